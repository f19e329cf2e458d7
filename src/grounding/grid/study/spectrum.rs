//! A grid's impedance at many frequencies, from solutions at as few of them as its curve needs.

use super::grid::Grid;
use crate::grounding::grid::checks::room;

use crate::grounding::grid::soil::Medium;
use crate::{Complex64, Result, Run};
use std::collections::BTreeMap;

/// The widest gap between the first solutions, in the logarithm of the frequency.
const FIRST_GAP: f64 = 2.4;

impl Grid {
    /// The impedance at each of these `s`. `places` rise with them, as
    /// the logarithm of the frequency does, and the impedance is smooth in them.
    ///
    /// A gap is halved until the cubic through its neighbours foretells its middle within the accuracy.
    /// With that middle known too, the cubics err about a tenth as much.
    pub(super) fn spectrum(&self, s: &[Complex64], places: &[f64], run: &Run) -> Result<Vec<Complex64>> {
        let (mut known, mut wanted) = (BTreeMap::new(), vec![s.len() - 1]);
        while let Some(&upper) = wanted.last().filter(|&&upper| upper > 0) {
            wanted.push(places.partition_point(|&place| place < places[upper] - FIRST_GAP).min(upper - 1));
        }
        let mut gaps: Vec<[usize; 2]> = wanted.windows(2).map(|pair| [pair[1], pair[0]]).collect();
        let mut halved: Vec<([usize; 3], Complex64)> = Vec::new();
        while !wanted.is_empty() {
            let impedances = run.map(wanted.len(), |k| Ok(self.solve_at(s[wanted[k]], &Run::new())?.impedance()))?;
            known.extend(wanted.iter().copied().zip(impedances));
            for ([low, middle, high], foretold) in halved {
                let missed = (foretold - known[&middle]).norm() > self.model.accuracy() * known[&middle].norm();
                let halves = [[low, middle], [middle, high]].into_iter();
                gaps.extend(halves.filter(|&[low, high]| missed || self.may_hide_an_echo(s[low], s[high])));
            }
            let halve = |[low, high]: [usize; 2]| {
                let middle = places.partition_point(|&place| place < places[low].midpoint(places[high]));
                let middle = middle.clamp(low + 1, high - 1);
                ([low, middle, high], interpolate(&known, places, middle))
            };
            halved = gaps.drain(..).filter(|[low, high]| high - low > 1).map(halve).collect();
            wanted = halved.iter().map(|([_, middle, _], _)| *middle).collect();
        }
        let value = |k: usize| known.get(&k).copied().unwrap_or_else(|| interpolate(&known, places, k));
        room::<Complex64>(s.len())?;
        Ok((0..s.len()).map(value).collect())
    }

    /// Whether a wave that comes back from as far as it can turns by over two radians between two `s`.
    fn may_hide_an_echo(&self, low: Complex64, high: Complex64) -> bool {
        let [low, high] = [low, high].map(|s| Medium::new(&self.model.soil.strata, self.model.dispersion, s));
        let size = self.layout.size();
        let mut layers = low.layers.iter().zip(&high.layers);
        layers.any(|(low, high)| (high.gamma.im - low.gamma.im) * size.min(2.0 / high.gamma.re) > 1.0)
    }
}

/// The polynomial in the logarithm of the impedance, through up to two known values on each side, or three at an end.
fn interpolate(known: &BTreeMap<usize, Complex64>, places: &[f64], at: usize) -> Complex64 {
    let (below, above) = (known.range(..at).rev(), known.range(at..));
    let [before, after] = [above.clone().take(2).count(), below.clone().take(2).count()].map(|other| 4 - other);
    let nodes: Vec<(f64, Complex64)> =
        below.take(before).chain(above.take(after)).map(|(&k, &z)| (places[k], z)).collect();
    let term = |&(place, z): &(f64, Complex64)| {
        let others = nodes.iter().filter(|other| other.0 != place);
        (z / nodes[0].1).ln() * others.map(|other| (places[at] - other.0) / (place - other.0)).product::<f64>()
    };
    nodes[0].1 * nodes.iter().map(term).sum::<Complex64>().exp()
}
