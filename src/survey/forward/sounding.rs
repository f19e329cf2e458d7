//! The apparent resistivities of many electrode arrays, which share their samples of the earth's kernel.

use super::electrodes::{Electrodes, Geometry};
use super::filter::{self, Weights, dot};
use super::ladder::Ladder;
use crate::earth::Earth;
use crate::numeric::fit::MAX_UNKNOWNS;
use crate::{Error, ErrorKind, Result, check, memory};
use std::sync::LazyLock;

pub(crate) const MAX_ARRAYS: usize = 10_000;
/// The filter's error against the sum of the sizes of its terms, and the most that a result may have.
const ROUNDING: f64 = 1e-13;
const ALLOWED: f64 = 1e-4;

/// Electrode arrays, prepared once for any number of earths.
///
/// ```
/// use earthline::earth::Earth;
/// use earthline::survey::{Electrodes, Sounding};
///
/// let sounding = Sounding::new(&[2.0, 6.0, 10.0].map(Electrodes::wenner))?;
/// let curve = sounding.apparent_resistivities(&Earth::layered(&[100.0, 300.0], &[5.0])?)?;
/// assert!((curve[2] - 163.95).abs() < 0.01);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Sounding {
    groups: Vec<Group>,
    count: usize,
}

/// The arrays at one depth.
#[derive(Clone, Debug)]
struct Group {
    depth: f64,
    wavenumbers: Vec<f64>,
    rows: Vec<Row>,
}

#[derive(Clone, Debug)]
struct Row {
    index: usize,
    /// Where its weights start among the group's wavenumbers.
    from: usize,
    weights: Vec<f64>,
    /// The sum of the weights' sizes.
    gain: f64,
}

impl Sounding {
    /// Prepares up to 10,000 arrays, in any order. They may repeat.
    ///
    /// # Errors
    /// If there are none or too many, or one fails as for [`Electrodes::geometric_factor`].
    pub fn new(arrays: &[Electrodes]) -> Result<Self> {
        if check::count("sounding", "arrays", arrays.len(), MAX_ARRAYS)? == 0 {
            return Err(Error::invalid("sounding: it has no arrays; it needs at least one"));
        }
        Self::make_room(arrays.len())?;
        let geometry = |(k, array): (usize, &Electrodes)| {
            array.geometry().map_err(|error| error.within(format_args!("sounding: array {k}")))
        };
        Ok(Self::of(&arrays.iter().enumerate().map(geometry).collect::<Result<Vec<_>>>()?))
    }

    /// For the weights and the wavenumbers of so many arrays, of which each has under a thousand.
    pub(in crate::survey) fn make_room(arrays: usize) -> Result<()> {
        memory::room::<[f64; 1000]>("sounding", arrays)
    }

    pub(in crate::survey) fn of(arrays: &[Geometry]) -> Self {
        Self::trimmed(arrays, 1e-14)
    }

    /// A shorter filter, whose error is near `negligible` times the earth's highest resistivity.
    pub(in crate::survey) fn trimmed(arrays: &[Geometry], negligible: f64) -> Self {
        let mut order: Vec<usize> = (0..arrays.len()).collect();
        order.sort_by(|&a, &b| arrays[a].depth.total_cmp(&arrays[b].depth));
        let group = |indexes: &[usize]| {
            let all: Vec<Weights> = indexes.iter().map(|&k| Weights::new(&arrays[k], negligible)).collect();
            let first = all.iter().map(|weights| weights.first).min().unwrap_or(0);
            let wavenumbers = filter::wavenumbers(first..all.iter().map(Weights::end).max().unwrap_or(0));
            let row = |(&index, Weights { first: own, values }): (&usize, Weights)| {
                let gain = values.iter().map(|weight| weight.abs()).sum();
                Row { index, from: (own - first) as usize, weights: values, gain }
            };
            Group { depth: arrays[indexes[0]].depth, wavenumbers, rows: indexes.iter().zip(all).map(row).collect() }
        };
        let groups = order.chunk_by(|&a, &b| arrays[a].depth == arrays[b].depth).map(group).collect();
        Self { groups, count: arrays.len() }
    }

    /// What each array reads in this earth, ohm m.
    ///
    /// # Errors
    /// If rounding could spoil a value's fourth digit. With a Wenner array that takes a top layer some
    /// 1e8 times as resistive as the reading.
    pub fn apparent_resistivities(&self, earth: &Earth) -> Result<Vec<f64>> {
        self.curve(earth.resistivities(), earth.thicknesses())
    }

    fn curve(&self, resistivities: &[f64], thicknesses: &[f64]) -> Result<Vec<f64>> {
        let mut values = vec![resistivities[0]; self.count];
        if thicknesses.is_empty() {
            return Ok(values);
        }
        let (mut ladder, highest) = (Ladder::default(), resistivities.iter().copied().fold(0.0, f64::max));
        for group in &self.groups {
            ladder.solve::<false>(&group.wavenumbers, resistivities, thicknesses, group.depth);
            for row in &group.rows {
                let kernel = ladder.row(0, row.from);
                let value = dot(&row.weights, kernel);
                let spoilt = |terms: f64| ROUNDING * terms > ALLOWED * value.abs();
                if spoilt(row.gain * highest) && spoilt(row.weights.iter().zip(kernel).map(|(w, g)| w.abs() * g).sum())
                {
                    let message = format!(
                        "apparent resistivity: under a layer of {} ohm m it is lost in rounding; the contrast must be smaller",
                        check::Number(highest)
                    );
                    return Err(Error::new(ErrorKind::OutOfRange, message));
                }
                values[row.index] = value;
            }
        }
        Ok(values)
    }

    /// Tells `each` of every array's index, its value, and its derivatives by the logarithms of
    /// resistivity 0, thickness 0, resistivity 1 and so on.
    #[inline(always)]
    pub(in crate::survey) fn gradients(
        &self,
        ladder: &mut Ladder,
        (resistivities, thicknesses): (&[f64], &[f64]),
        mut each: impl FnMut(usize, f64, &mut [f64]),
    ) {
        let gradient = &mut [0.0; MAX_UNKNOWNS][..resistivities.len() + thicknesses.len()];
        for group in &self.groups {
            ladder.solve::<true>(&group.wavenumbers, resistivities, thicknesses, group.depth);
            for row in &group.rows {
                for (k, part) in gradient.iter_mut().enumerate() {
                    *part = dot(&row.weights, ladder.row(k + 1, row.from));
                }
                // The value is of the first degree in the resistivities, so their parts add up to it.
                each(row.index, gradient.iter().step_by(2).sum(), gradient);
            }
        }
    }
}

impl Electrodes {
    /// The apparent resistivity that they read in this earth, ohm m.
    ///
    /// # Errors
    /// As for [`Electrodes::geometric_factor`] and [`Sounding::apparent_resistivities`].
    pub fn apparent_resistivity(&self, earth: &Earth) -> Result<f64> {
        Ok(Sounding::of(&[self.geometry()?]).apparent_resistivities(earth)?[0])
    }
}

impl Earth {
    /// The apparent resistivity that a Wenner array on the surface reads, ohm m. Neighbouring
    /// electrodes are `spacing` m apart. [`Electrodes`] has the other arrays, and probe depth.
    ///
    /// # Errors
    /// Unless the spacing is from 1e-6 to 1e7 m, and as for [`Sounding::apparent_resistivities`].
    pub fn wenner_resistivity(&self, spacing: f64) -> Result<f64> {
        static UNIT: LazyLock<Result<Sounding>> = LazyLock::new(|| Sounding::new(&[Electrodes::wenner(1.0)]));
        Electrodes::wenner(spacing).geometry()?;
        let thicknesses: Vec<f64> = self.thicknesses().iter().map(|thickness| thickness / spacing).collect();
        Ok(UNIT.as_ref().map_err(Error::clone)?.curve(self.resistivities(), &thicknesses)?[0])
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::earth::potential;

    const LAYERS: [f64; 7] = [300.0, 0.4, 20.0, 1.5, 4000.0, 6.0, 90.0];

    fn earth(x: [f64; 7]) -> Earth {
        Earth::layered(&[x[0], x[2], x[4], x[6]], &[x[1], x[3], x[5]]).unwrap()
    }

    fn arrays() -> Vec<Electrodes> {
        let skew = Electrodes::general([0.0, 0.0], [-900.0, 50.0], [3.0, 1.0], [7.0, -2.0]);
        let shapes = [Electrodes::wenner(0.7), Electrodes::schlumberger(40.0, 1.0), skew];
        [0.0, 0.3, 1.0, 2.5, 9.0].iter().flat_map(|&depth| shapes.map(|array| array.depth(depth))).collect()
    }

    #[test]
    fn the_filter_agrees_with_the_complex_ray() {
        for array in arrays() {
            let Geometry { depth, distances, factor } = array.geometry().unwrap();
            let sum = |pair: [f64; 2]| pair.iter().map(|&r| potential::point(&earth(LAYERS), depth, depth, r)).sum();
            let [rising, falling]: [f64; 2] = distances.map(sum);
            let ratio = array.apparent_resistivity(&earth(LAYERS)).unwrap() / (factor.abs() * (rising - falling));
            assert!((ratio - 1.0).abs() < 1e-9, "{array:?}: {ratio}");
        }
    }

    #[test]
    fn the_gradient_is_the_slope_of_the_curve() {
        let (sounding, middle, mut seen) = (Sounding::new(&arrays()).unwrap(), earth(LAYERS), 0);
        let moved = |k: usize, step: f64| {
            let x = std::array::from_fn(|j| if j == k { LAYERS[j] * step.exp() } else { LAYERS[j] });
            sounding.apparent_resistivities(&earth(x)).unwrap()
        };
        let layers = (middle.resistivities(), middle.thicknesses());
        sounding.gradients(&mut Ladder::default(), layers, |index, value, gradient| {
            assert!((value / moved(0, 0.0)[index] - 1.0).abs() < 1e-10);
            for (k, part) in gradient.iter().enumerate() {
                let slope = (moved(k, 1e-5)[index] - moved(k, -1e-5)[index]) / 2e-5;
                assert!((part - slope).abs() < 1e-6 * value, "array {index}, unknown {k}: {part} for {slope}");
                seen += 1;
            }
        });
        assert_eq!(seen, 15 * 7);
    }
}
