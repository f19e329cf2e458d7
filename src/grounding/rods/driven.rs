//! A rod in its earth: where along its length it leaks, and the resistances that follow.
//!
//! Each metre leaks in proportion to the conductivity around it, which is the paper's even leakage in
//! a uniform earth. Near a better layer below, that can double the resistance. The leakage then moves
//! toward that of the grid solver, until the resistance errs about as little as in a uniform earth.
//! Neighbours screen a rod's shaft more than its tip, which moves the leakage further down.

use super::rod::Rod;
use crate::earth::Earth;
use crate::earth::potential::{Coupling, Leak, Probe, interfaces};
use crate::grounding::checks::method_limit;
use crate::grounding::even::uniform;
use crate::grounding::grid::{BETTER, LoneRods};
use crate::{Caveat, Result, check};
use std::cell::{Cell, OnceCell, RefCell};

/// How much further a resistance may err than in a uniform earth.
const SLACK: f64 = 1.005;
/// The most layers that a rod may reach where the grid solver is needed, since each pair costs a fit.
const MAX_LAYERS: usize = 20;

impl Rod {
    /// The resistance of this rod alone, ohm. In a uniform earth it is Ohya and Mori's eq. (1).
    ///
    /// # Errors
    /// Unless the radius is from 1e-6 to 100 m, and the length from two radii to 10 km. If a better layer
    /// lies below a poorer one, the rod must not reach over 20 layers, or cross one thinner than its radius.
    pub fn resistance(&self, earth: &Earth) -> Result<f64> {
        self.validate("rod")?;
        Ok(Driver::new(earth).drive(*self)?.resistance)
    }

    /// Why [`Rod::resistance`] and [`Rod::mutual_resistance`] may be off in this earth. An ordinary rod has none.
    ///
    /// # Errors
    /// As for [`Rod::resistance`].
    pub fn caveats(&self, earth: &Earth) -> Result<Vec<Caveat>> {
        self.validate("rod")?;
        let driver = Driver::new(earth);
        driver.drive(*self)?;
        Ok(driver.caveats.take())
    }

    /// The potential of `other` for each ampere in this rod, with their axes `distance` m apart, ohm.
    /// For equal rods in a uniform earth it is Ohya and Mori's eq. (3).
    ///
    /// # Errors
    /// If a rod is impossible, or they overlap.
    pub fn mutual_resistance(&self, other: Rod, earth: &Earth, distance: f64) -> Result<f64> {
        self.validate("rod")?;
        other.validate("the other rod")?;
        self.check_apart(other, "rods", "distance", distance)?;
        let driver = Driver::new(earth);
        Ok(driver.drive(*self)?.mutual(&driver.drive(other)?, distance))
    }
}

/// Drives rods into one earth.
pub(super) struct Driver<'a> {
    pub earth: &'a Earth,
    /// Solvers for this earth, and for one of 1 ohm m.
    solvers: OnceCell<[LoneRods; 2]>,
    /// Whether neighbours may move a rod's leakage, and whether they have.
    heeds_crowds: bool,
    crowded: Cell<bool>,
    /// Those of the first rod that had any.
    pub caveats: RefCell<Vec<Caveat>>,
}

/// A rod with its leakage.
pub(super) struct Driven<'a> {
    earth: &'a Earth,
    length: f64,
    leaks: Vec<Leak>,
    pub resistance: f64,
}

impl<'a> Driver<'a> {
    pub(super) fn new(earth: &'a Earth) -> Self {
        Self {
            earth,
            solvers: OnceCell::new(),
            heeds_crowds: true,
            crowded: Cell::new(false),
            caveats: RefCell::default(),
        }
    }

    /// A driver that takes each rod by itself, if that would differ for any rod so far.
    pub(super) fn without_crowds(self) -> Option<Self> {
        self.crowded.get().then_some(Self { heeds_crowds: false, ..self })
    }

    /// A valid rod by itself.
    pub(super) fn drive(&self, rod: Rod) -> Result<Driven<'a>> {
        self.drive_among(rod, std::iter::empty())
    }

    /// A valid rod among others like it. `crowd` has their distances, and how many stand at each on average.
    pub(super) fn drive_among(&self, rod: Rod, crowd: impl Iterator<Item = (f64, f64)> + Clone) -> Result<Driven<'a>> {
        let (earth, radius, length) = (self.earth, rod.radius(), rod.length());
        let (rho, tops) = (earth.resistivities(), [vec![0.0], interfaces(earth)].concat());
        let leak = |k: usize| {
            let bottom = tops.get(k + 1).map_or(length, |next| next.min(length));
            Leak { depths: [tops[k], bottom], share: (bottom - tops[k]) / rho[k] }
        };
        let mut leaks: Vec<Leak> = (0..tops.partition_point(|&top| top < length)).map(leak).collect();
        let (reached, total) = (leaks.len(), leaks.iter().map(|leak| leak.share).sum::<f64>());
        leaks.iter_mut().for_each(|leak| leak.share /= total);
        let mut driven = Driven { earth, length, leaks, resistance: 0.0 };
        driven.resistance = driven.mutual(&driven, radius);
        if !(1..rho.len()).any(|k| tops[k] < 2.0 * length && rho[k - 1] > BETTER * rho[k]) {
            return Ok(driven);
        }

        let object = format_args!("a rod {length} m long, near a better layer");
        let allowed = format_args!("at most {MAX_LAYERS}");
        method_limit(check::require(object, "the layers it reaches", reached as f64, reached <= MAX_LAYERS, allowed))?;
        let unit = Earth::uniform(1.0)?;
        let [layered, even] = self.solvers.get_or_init(|| [earth, &unit].map(LoneRods::new));
        let (least, exact, doubts) = layered.solve(radius, length).map_err(|error| error.within(object))?;
        if self.caveats.borrow().is_empty() {
            let own = |doubt: Caveat| Caveat::new(doubt.kind(), format_args!("rod of {length} m"), doubt.text());
            self.caveats.replace(doubts.into_iter().map(own).collect());
        }
        let allowed = SLACK * least * (uniform(1.0, [length; 2], radius) / even.solve(radius, length)?.0).max(1.0);
        if driven.resistance > allowed {
            // The resistance is least for the exact leakage, and rises as the square of any departure.
            let kept = ((allowed - least) / (driven.resistance - least)).sqrt();
            driven.leaks.iter_mut().for_each(|leak| leak.share *= kept);
            driven.leaks.extend(scaled(&exact, 1.0 - kept));
            driven.resistance = allowed;
        }

        let far = crowd.clone().map(|(distance, _)| distance).reduce(f64::max);
        let Some(far) = far.filter(|_| self.heeds_crowds) else { return Ok(driven) };
        // The tip is what lies past the greatest step that the rod meets, or else its last quarter.
        let steps = (1..rho.len()).filter(|&k| tops[k] < length + radius && rho[k - 1] > BETTER * rho[k]);
        let step = steps.max_by(|&j, &k| (rho[j - 1] / rho[j]).total_cmp(&(rho[k - 1] / rho[k])));
        let split = step.map_or(0.75 * length, |k| tops[k]);
        let (shaft, tip): (Vec<Leak>, Vec<Leak>) =
            exact.iter().partition(|leak| leak.depths[0].midpoint(leak.depths[1]) < split);
        let alone: f64 = tip.iter().map(|leak| leak.share).sum();
        if !(1e-6..1.0 - 1e-6).contains(&alone) {
            return Ok(driven);
        }
        let part = |leaks: Vec<Leak>, resistance: f64| Driven { earth, length, leaks, resistance };
        let (shaft, tip) =
            (part(scaled(&shaft, 1.0 / (1.0 - alone)).collect(), 0.0), part(scaled(&tip, 1.0 / alone).collect(), 0.0));
        let crowded = |a: &Driven, b: &Driven| {
            let mutual = a.mutuals(b, radius, far);
            crowd.clone().map(|(distance, count)| count * mutual(distance)).sum::<f64>()
        };
        // Both the rod's own resistance and the crowd's are quadratic in the tip's share.
        let stiffness = (least - shaft.mutual(&tip, radius)).max(0.0) / (alone * (1.0 - alone));
        let (above, between, below) = (crowded(&shaft, &shaft), crowded(&shaft, &tip), crowded(&tip, &tip));
        let share =
            ((alone * stiffness + above - between) / (stiffness + above - 2.0 * between + below)).clamp(0.0, 1.0);
        let own = allowed + stiffness * (share - alone).powi(2);
        let whole = own + (1.0 - share) * ((1.0 - share) * above + 2.0 * share * between) + share * share * below;
        if whole < driven.resistance + crowded(&driven, &driven) {
            self.crowded.set(true);
            driven = part(scaled(&shaft.leaks, 1.0 - share).chain(scaled(&tip.leaks, share)).collect(), own);
        }
        Ok(driven)
    }
}

fn scaled(leaks: &[Leak], factor: f64) -> impl Iterator<Item = Leak> {
    leaks.iter().map(move |&leak| Leak { share: factor * leak.share, ..leak })
}

impl Driven<'_> {
    fn coupling(&self, other: &Self) -> Coupling {
        Coupling::new(self.earth, Probe::Rod(&self.leaks), Probe::Rod(&other.leaks))
    }

    /// The mutual resistance with the axes this far apart.
    pub(super) fn mutual(&self, other: &Self, distance: f64) -> f64 {
        match self.earth.resistivities() {
            &[resistivity] => uniform(resistivity, [self.length, other.length], distance),
            _ => self.coupling(other).at(distance),
        }
    }

    /// [`Driven::mutual`] for many distances from `near` to `far`.
    pub(super) fn mutuals(&self, other: &Self, near: f64, far: f64) -> impl Fn(f64) -> f64 + use<> {
        let (resistivities, lengths) = (self.earth.resistivities(), [self.length, other.length]);
        let (rho, profile) =
            (resistivities[0], (resistivities.len() > 1).then(|| self.coupling(other).profile(near, far)));
        move |distance| profile.as_ref().map_or_else(|| uniform(rho, lengths, distance), |table| table.at(distance))
    }
}
