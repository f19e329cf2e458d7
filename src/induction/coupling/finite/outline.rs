//! A cross-section as other systems see it at one frequency: rings that carry, leak and hold charge.

use crate::earth::{Earth, Ring};
use crate::induction::paths::placement;
use crate::induction::setup::Part;
use crate::line::spread::Taps;
use crate::line::{CrossSection, LineConstants};
use crate::numeric::dense;
use crate::{Complex64, Matrix, Result, memory};
use std::sync::Arc;

/// The three ways in which systems couple, in the order of their fields.
pub(super) const PARTS: [Part; 3] = [Part::Magnetic, Part::Conductive, Part::Electrostatic];

/// The conductors of a ring share its fields. The soil's potential stands behind all of a ring's admittance, and the
/// potential from other charges behind its capacitance in the air.
#[derive(Debug)]
pub(super) struct Outline {
    pub earth: Earth,
    /// The rings in each of the [`PARTS`], and the size of each one's own admittance to that part's field.
    pub rings: [Vec<(Ring, f64)>; 3],
    pub taps: Arc<Taps>,
    /// What the shunt fields add to the shunt currents by themselves, S/m.
    pub own: Matrix,
}

impl Outline {
    /// A source's wires in the air shed too little to raise the soil, while a `victim`'s must follow it.
    /// Only a `charged` line takes part in electrostatic coupling.
    pub(super) fn new(cross_section: &CrossSection, s: Complex64, victim: bool, charged: bool) -> Result<Self> {
        memory::room::<Complex64>("study", 30 * cross_section.size().pow(2))?;
        let (place, line) = (placement(cross_section)?, LineConstants::new(cross_section.model().clone(), s)?);
        let ((rings, owners), n) = (place.distinct(), cross_section.size());
        let aloft = |i: usize| !place.rings[i].is_buried();
        let air =
            Matrix::from_fn(n, n, |i, j| Complex64::new(0.0, line.y[(i, j)].im * f64::from(aloft(i) && aloft(j))));
        let members = |ring: usize| (0..n).filter(|&i| owners[i] == ring).collect::<Vec<_>>();
        // What is left of a sum that cancels, as within a cable, is rounding.
        let total = |matrix: &Matrix, ring: usize| {
            let own = matrix.select(&members(ring), &members(ring));
            Some(own.as_slice().iter().sum::<Complex64>().norm()).filter(|&sum| sum > 1e-13 * dense::norm(&own))
        };
        let (alternating, leaking) = (s != Complex64::ZERO, Matrix::from_fn(n, n, |i, j| line.y[(i, j)] - air[(i, j)]));
        let size = |part: Part, ring: usize| match part {
            Part::Magnetic if alternating => {
                members(ring).iter().map(|&i| 1.0 / line.z[(i, i)].norm()).reduce(f64::max)
            }
            Part::Conductive => total(if victim { &line.y } else { &leaking }, ring),
            Part::Electrostatic if charged => total(&air, ring),
            _ => None,
        };
        let chosen =
            PARTS.map(|part| (0..rings.len()).filter_map(|ring| Some((ring, size(part, ring)?))).collect::<Vec<_>>());
        let select = |chosen: &[(usize, f64)]| {
            Matrix::from_fn(n, chosen.len(), |i, k| f64::from(owners[i] == chosen[k].0).into())
        };
        let (shunt, soil) = (select(&[&chosen[1][..], &chosen[2]].concat()), chosen[1].len());
        let [whole, in_air] = [&line.y, &air].map(|y| dense::product(y, &shunt));
        let feeds = Matrix::from_fn(n, shunt.columns(), |i, k| if k < soil { whole[(i, k)] } else { in_air[(i, k)] });
        let [whole, in_air] = [whole, in_air].map(|y| dense::product(&shunt.transposed(), &y));
        Ok(Self {
            earth: place.earth.clone(),
            own: Matrix::from_fn(whole.rows(), whole.rows(), |i, j| {
                -if i.max(j) < soil { whole[(i, j)] } else { in_air[(i, j)] }
            }),
            taps: Arc::new(Taps::new(&line, &select(&chosen[0]), feeds)?),
            rings: chosen.map(|chosen| chosen.into_iter().map(|(ring, size)| (rings[ring], size)).collect()),
        })
    }
}
