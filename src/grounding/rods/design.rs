//! The fewest rods that meet a target on a strip of land: section 4 of Ohya and Mori's paper.

use super::rows::RowShape;
use super::{Rod, RodArray, RodArrayBuilder, Wire};
use crate::conductor::Conductor;
use crate::earth::{Earth, MAX_COORDINATE};
use crate::{Caveat, Complex64, Error, ErrorKind, Impedance, Result, check};

const OBJECT: &str = "site";
/// The most places along a site that are tried.
const MAX_PLACES: usize = 100_000;
/// Every count up to this is tried, since among few rods a long wire can make one more do harm.
const SCANNED: usize = 32;

/// How rods stand at each of the evenly spaced places along a site.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Arrangement {
    /// One rod.
    Single,
    /// Two rods, coupled end to end into one of twice the length.
    Doubled,
    /// Two rods side by side, as in [`RodArray::two_rows`].
    TwoRows {
        /// The distance between the rows, m.
        separation: f64,
    },
}

/// A strip of land, and the kind of rod to be driven along it.
///
/// The rods span its whole length and are fed at the middle. Until a wire is given, a design is for
/// the resistance of rods at one potential: Ohya and Mori's eq. (15).
///
/// ```
/// use earthline::earth::Earth;
/// use earthline::grounding::{Arrangement, Rod, Site};
/// let site = Site::new(&Earth::uniform(100.0)?, Rod::new(0.007, 1.5), 30.0);
/// assert_eq!(site.fewest_rods(Arrangement::Doubled, 5.0)?.places(), 11);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Site {
    earth: Earth,
    rod: Rod,
    length: f64,
    minimum_spacing: Option<f64>,
    wire: Wire,
    frequency: f64,
}

impl Site {
    /// A site of this length, m. Its values are checked when a design is sought.
    pub fn new(earth: &Earth, rod: Rod, length: f64) -> Self {
        Self { earth: earth.clone(), rod, length, minimum_spacing: None, wire: Wire::Given(0.0.into()), frequency: 0.0 }
    }

    /// Keeps the places at least this far apart, m. Otherwise rods may stand so close that they touch.
    #[must_use]
    pub fn minimum_spacing(self, spacing: f64) -> Self {
        Self { minimum_spacing: Some(spacing), ..self }
    }

    /// Designs for the impedance at a frequency in Hz, with a wire of this impedance, ohm/m.
    #[must_use]
    pub fn wire_impedance(self, impedance: impl Into<Impedance>, frequency: f64) -> Self {
        Self { wire: Wire::Given(impedance.into()), frequency, ..self }
    }

    /// Designs for the impedance at a frequency in Hz, with a wire as in [`RodArrayBuilder::wire_conductor`].
    #[must_use]
    pub fn wire_conductor(self, conductor: &Conductor, height: f64, frequency: f64) -> Self {
        Self { wire: Wire::Laid(conductor.clone(), height), frequency, ..self }
    }

    /// The design with the fewest rods whose impedance has at most the modulus `target`, ohm.
    ///
    /// # Errors
    /// [`ErrorKind::Infeasible`] if no number of rods will do. Its text gives the best that the site
    /// allows, and so does [`Site::best`]. Otherwise if a value of the site is impossible.
    pub fn fewest_rods(&self, arrangement: Arrangement, target: f64) -> Result<Design> {
        check::positive(OBJECT, "target", target)?;
        let best = self.search(arrangement, target)?;
        if best.impedance.norm() <= target {
            return Ok(best);
        }
        let (target, reached) = (check::Number(target), best.impedance.norm());
        let message = format!(
            "{OBJECT}: no number of rods reaches {target} ohm within {} m; the best is {reached:.4} ohm, from {} rods {:.4} m apart",
            self.length, best.rods, best.spacing
        );
        Err(Error::new(ErrorKind::Infeasible, message))
    }

    /// The design with the lowest impedance that the site allows, with up to 100,000 places.
    ///
    /// # Errors
    /// If a value of the site is impossible.
    pub fn best(&self, arrangement: Arrangement) -> Result<Design> {
        self.search(arrangement, 0.0)
    }

    pub(crate) fn validate(&self) -> Result<()> {
        self.rod.validate(OBJECT)?;
        check::between(OBJECT, "length", self.length, 0.0, MAX_COORDINATE, "m")?;
        self.minimum_spacing
            .map_or(Ok(()), |least| self.rod.check_apart(self.rod, OBJECT, "minimum spacing", least))?;
        check::frequency(OBJECT, self.frequency)?;
        self.wire.impedance(&self.earth).map(drop)
    }

    /// The first design that meets the target, or else the best of all.
    fn search(&self, arrangement: Arrangement, target: f64) -> Result<Design> {
        self.validate()?;
        let wire = self.wire.impedance(&self.earth)?;
        let design = |places: usize| self.design(arrangement, places, &wire);
        let spans = self.length / self.minimum_spacing.unwrap_or(2.0 * self.rod.radius());
        let most = ((spans * (1.0 + 1e-13)) as usize + 1).min(MAX_PLACES);
        // An even count has no middle rod, so each step looks at an odd and an even count.
        let better_of = |places: usize| -> Result<Design> {
            let (fewer, more) = (design((places - 1).max(1))?, design(places)?);
            let size = fewer.impedance.norm();
            Ok(if size <= target || size <= more.impedance.norm() { fewer } else { more })
        };
        let (mut best, mut failing) = (design(1)?, 1);
        while best.impedance.norm() > target && failing < most {
            let mut enough = if failing < SCANNED { failing + 2 } else { 2 * failing }.min(most);
            let mut found = better_of(enough)?;
            while found.impedance.norm() <= target && enough - failing > 2 {
                let middle = failing.midpoint(enough);
                match better_of(middle)? {
                    tried if tried.impedance.norm() <= target => (enough, found) = (middle, tried),
                    _ => failing = middle,
                }
            }
            failing = enough;
            if found.impedance.norm() < best.impedance.norm() {
                best = found;
            }
        }
        Ok(best)
    }

    fn design(&self, arrangement: Arrangement, places: usize, wire: &Impedance) -> Result<Design> {
        let (rod, separation, each) = match arrangement {
            Arrangement::Single => (self.rod, None, 1),
            Arrangement::Doubled => (Rod::new(self.rod.radius(), 2.0 * self.rod.length()), None, 2),
            Arrangement::TwoRows { separation } => (self.rod, Some(separation), 2),
        };
        let spacing = if places > 1 { self.length / (places - 1) as f64 } else { 0.0 };
        let shape = RowShape { rod, count: places, spacing: spacing.max(2.0 * rod.radius()), separation };
        let array =
            RodArrayBuilder::new(&self.earth, Some(shape)).wire_impedance(wire.clone()).feed(places / 2).build()?;
        let solution = array.solve(self.frequency, 1.0)?;
        let (impedance, caveats) = (solution.impedance(), solution.caveats().to_vec());
        Ok(Design { places, rods: each * places, spacing, impedance, array, caveats })
    }
}

/// Rods spread evenly over a [`Site`].
#[derive(Clone, Debug)]
pub struct Design {
    places: usize,
    rods: usize,
    spacing: f64,
    impedance: Complex64,
    array: RodArray,
    caveats: Vec<Caveat>,
}

impl Design {
    /// The number of places along the site.
    pub fn places(&self) -> usize {
        self.places
    }

    /// The number of the site's rods that it takes: two at each place, unless they are single.
    pub fn rods(&self) -> usize {
        self.rods
    }

    /// The distance between places, m. It is 0 if there is only one.
    pub fn spacing(&self) -> f64 {
        self.spacing
    }

    /// The impedance that it reaches, ohm.
    pub fn impedance(&self) -> Complex64 {
        self.impedance
    }

    /// Why the impedance may be off. An ordinary design has none.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// The array, fed at rod `places / 2`.
    pub fn array(&self) -> &RodArray {
        &self.array
    }
}
