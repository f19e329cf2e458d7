//! One or two even rows of equal rods, in O(n log n) time and O(n) memory.
//!
//! The unknowns are the wire's currents. The rods' currents are their differences D J, so the
//! equations are (D^T R D + z) J = b: a Toeplitz matrix wherever the feed is, which a sine transform
//! nearly inverts. A second row hangs on the first by a tie at each rod, and adds the ties' currents.

use super::driven::Driver;
use super::rod::Rod;

use crate::grounding::network::Flow;
use crate::numeric::toeplitz::{self, Circulant, Symmetric, Workspace};
use crate::{Complex64, Error, ErrorKind, Result, memory};

/// The impedance is stationary in the currents, so they are right to the square root of this.
const TOLERANCE: f64 = 1e-21;
const ZERO: Complex64 = Complex64::ZERO;

/// The shape of the rows.
#[derive(Clone, Copy, Debug)]
pub(super) struct RowShape {
    pub rod: Rod,
    /// The rods in each row.
    pub count: usize,
    pub spacing: f64,
    /// The distance to the second row, if there is one.
    pub separation: Option<f64>,
}

impl RowShape {
    pub(super) fn rods(&self) -> usize {
        self.count.saturating_mul(1 + usize::from(self.separation.is_some()))
    }
}

/// The rows with the spectra of their resistances, which serve all frequencies.
#[derive(Debug)]
pub(super) struct Rows {
    pub shape: RowShape,
    circulant: Circulant,
    within: Vec<f64>,
    /// Empty for one row.
    across: Vec<f64>,
    second_difference: Vec<f64>,
}

impl Rows {
    pub(super) fn new(driver: &Driver, shape: RowShape) -> Result<Self> {
        let RowShape { rod, count, spacing, separation } = shape;
        let circulant = Circulant::new(count);
        let far = spacing * circulant.size() as f64 + separation.unwrap_or(0.0);
        let crowd = (0..count).flat_map(move |k| {
            let (along, pairs) =
                (spacing * k as f64, if k == 0 { 1.0 } else { 2.0 * (count - k) as f64 / count as f64 });
            (k > 0).then_some((along, pairs)).into_iter().chain(separation.map(|gap| (gap.hypot(along), pairs)))
        });
        let driven = driver.drive_among(rod, crowd)?;
        let mutual = driven.mutuals(&driven, rod.radius(), far);
        let within = circulant.spectrum(|k| if k == 0 { driven.resistance } else { mutual(spacing * k as f64) });
        let across = separation.map(|gap| circulant.spectrum(|k| mutual(gap.hypot(spacing * k as f64))));
        Ok(Self {
            shape,
            within,
            across: across.unwrap_or_default(),
            second_difference: circulant.second_difference(),
            circulant,
        })
    }

    /// The state for 1 A into rod `feed`, with a wire of `wire` ohm/m.
    pub(super) fn solve(&self, wire: Complex64, feed: usize) -> Result<Flow> {
        memory::room::<[Complex64; 8]>("rod array", self.shape.rods() + self.shape.count)?;
        let mut system = System::new(self, wire, feed);
        let mut b = vec![ZERO; self.shape.rods() - 1];
        let alone = system.evaluate(&b.clone(), 1.0, &mut b);
        b.iter_mut().for_each(|b| *b = -*b);
        let Some(x) = toeplitz::stationary_point(&mut system, alone, b, TOLERANCE) else {
            let message = format!("rod array: the currents did not settle with a wire of {wire:e} ohm/m");
            return Err(Error::new(ErrorKind::NotConverged, message));
        };
        let impedance = system.evaluate(&x, 1.0, &mut x.clone());
        system.potentials[feed] = impedance;
        Ok(Flow { leakage: system.currents, potentials: system.potentials, along: Vec::new() })
    }
}

/// The equations at one frequency. The unknowns are the currents along the first row, towards
/// higher indexes, and then those in the ties, towards the second row.
struct System<'a> {
    rows: &'a Rows,
    feed: usize,
    span: Complex64,
    tie: Complex64,
    span_inverse: Vec<Complex64>,
    tie_inverse: Vec<Complex64>,
    currents: Vec<Complex64>,
    potentials: Vec<Complex64>,
    coupled: Vec<Complex64>,
    work: Workspace,
}

impl<'a> System<'a> {
    fn new(rows: &'a Rows, wire: Complex64, feed: usize) -> Self {
        let (span, tie) = (wire * rows.shape.spacing, wire * rows.shape.separation.unwrap_or(0.0));
        // Cutting the resistances off at half the circulant's size may leave an eigenvalue negative.
        let along = rows.within.iter().zip(&rows.second_difference).map(|(r, d)| span + r.abs() * d);
        let mut span_inverse: Vec<Complex64> = along.map(|z| z.inv()).collect();
        span_inverse[0] = ZERO;
        let tie_inverse =
            rows.within.iter().zip(&rows.across).map(|(r, m)| (tie + 2.0 * (r - m).abs()).inv()).collect();
        let (currents, potentials) = (vec![ZERO; rows.shape.rods()], vec![ZERO; rows.shape.rods()]);
        let (coupled, work) = (vec![ZERO; rows.shape.rods() - rows.shape.count], rows.circulant.workspace());
        Self { rows, feed, span, tie, span_inverse, tie_inverse, currents, potentials, coupled, work }
    }

    /// Sets the rods' state for wire currents `x` and a current `fed`, and writes the voltage that
    /// is left over around each wire. Gives the sum of z I^2 over the soil and the wires.
    fn evaluate(&mut self, x: &[Complex64], fed: f64, out: &mut [Complex64]) -> Complex64 {
        let (Rows { circulant, within, across, .. }, n) = (self.rows, self.rows.shape.count);
        let (along, ties) = x.split_at(n - 1);
        let (first, second) = self.currents.split_at_mut(n);
        first[0] = ZERO;
        first[1..].copy_from_slice(along);
        first.iter_mut().zip(along).for_each(|(current, onward)| *current -= onward);
        first.iter_mut().zip(ties).for_each(|(current, tie)| *current -= tie);
        second.copy_from_slice(ties);
        self.currents[self.feed] += fed;
        for (row, potentials) in self.potentials.chunks_mut(n).enumerate() {
            circulant.multiply(within, &self.currents[row * n..][..n], potentials, &mut self.work);
            if !ties.is_empty() {
                circulant.multiply(across, &self.currents[(1 - row) * n..][..n], &mut self.coupled, &mut self.work);
                potentials.iter_mut().zip(&self.coupled).for_each(|(potential, coupled)| *potential += coupled);
            }
        }
        let ((first, second), (spans, crossings)) = (self.potentials.split_at(n), out.split_at_mut(n - 1));
        for ((out, ends), current) in spans.iter_mut().zip(first.windows(2)).zip(along) {
            *out = ends[1] - ends[0] + self.span * current;
        }
        for (k, out) in crossings.iter_mut().enumerate() {
            *out = second[k] - first[k] + self.tie * ties[k];
        }
        if fed == 0.0 {
            return ZERO;
        }
        let wires = self.span * toeplitz::dot(along, along) + self.tie * toeplitz::dot(ties, ties);
        toeplitz::dot(&self.currents, &self.potentials) + wires
    }
}

impl Symmetric for System<'_> {
    fn multiply(&mut self, x: &[Complex64], out: &mut [Complex64]) {
        self.evaluate(x, 0.0, out);
    }

    fn precondition(&mut self, x: &[Complex64], out: &mut [Complex64]) {
        let (circulant, spans) = (&self.rows.circulant, self.rows.shape.count - 1);
        circulant.multiply_odd(&self.span_inverse, &x[..spans], &mut out[..spans], &mut self.work);
        if x.len() > spans {
            circulant.multiply(&self.tie_inverse, &x[spans..], &mut out[spans..], &mut self.work);
        }
    }
}
