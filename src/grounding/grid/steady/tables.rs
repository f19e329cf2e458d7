//! A short cut for the many pairs of segments that lie well apart. Horizontal and vertical segments
//! share a few ranges of depth, and between two such ranges the sum over all images is a function of
//! the distance in plan alone.

use crate::grounding::grid::geometry::Span;
use crate::grounding::grid::mesh::Segment;
use crate::grounding::grid::soil::{Images, Integrator};
use std::collections::BTreeMap;
use std::sync::OnceLock;

/// The most ranges of depth that get tables.
const MAX_TIERS: usize = 64;
/// The tables cover the squared distances in these octaves: 1 mm to 67,000 km.
const OCTAVES: std::ops::Range<i32> = -20..52;
/// Each octave has 2^3 cubics, which follow 1 / distance within 1e-5.
const CELL_BITS: u32 = 3;
const CELLS: usize = 1 << CELL_BITS;
const MANTISSA_BITS: u32 = f64::MANTISSA_DIGITS - 1;

/// A range of depth, and how many segments have it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Tier {
    pub depths: [f64; 2],
    pub layer: usize,
    pub members: usize,
}

/// The commonest tiers, and the one that each segment belongs to, if any.
pub(crate) fn tiers(segments: &[Segment]) -> (Vec<Tier>, Vec<Option<usize>>) {
    let mut members: BTreeMap<_, Vec<usize>> = BTreeMap::new();
    for (k, Segment { line, layer, .. }) in segments.iter().enumerate() {
        let Span { direction: [x, y, z], bounds, .. } = line.span;
        if z == 0.0 || [x, y] == [0.0; 2] {
            members.entry(([bounds.low[2], bounds.high[2]].map(f64::to_bits), *layer)).or_default().push(k);
        }
    }
    let mut groups: Vec<_> = members.into_iter().collect();
    groups.sort_by_key(|(_, members)| std::cmp::Reverse(members.len()));
    let (mut tiers, mut tier_of) = (Vec::new(), vec![None; segments.len()]);
    for ((depths, layer), members) in groups.into_iter().take(MAX_TIERS) {
        members.iter().for_each(|&k| tier_of[k] = Some(tiers.len()));
        tiers.push(Tier { depths: depths.map(f64::from_bits), layer, members: members.len() });
    }
    (tiers, tier_of)
}

/// A horizontal or a vertical span as it looks in plan from afar.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Plan {
    middle: [f64; 2],
    extent: [f64; 2],
    /// A twelfth of its squared length, and the least squared distance that is afar.
    moment: f64,
    afar: f64,
}

impl Plan {
    #[inline]
    pub(crate) fn new(integrator: &Integrator, span: &Span, thickness: f64) -> Self {
        let ([x, y, _], extent) =
            (span.at(0.5 * span.length), [span.direction[0] * span.length, span.direction[1] * span.length]);
        let square = extent[0] * extent[0] + extent[1] * extent[1];
        Self { middle: [x, y], extent, moment: square / 12.0, afar: integrator.far * square + 400.0 * thickness + 1e-6 }
    }
}

/// The mutual resistance of two tiers against their squared distance. An octave is filled when it is first read.
#[derive(Debug)]
pub(crate) struct Table {
    images: Images,
    seen: [f64; 2],
    source: [f64; 2],
    octaves: Vec<OnceLock<Box<[[f64; 4]; CELLS]>>>,
}

impl Table {
    /// `images` are those of the `source` depths, as seen from the others.
    pub(crate) fn new(images: Images, seen: [f64; 2], source: [f64; 2]) -> Self {
        Self { images, seen, source, octaves: OCTAVES.map(|_| OnceLock::new()).collect() }
    }

    /// The mutual resistance of a span from each tier to the second order in their lengths, if they are far apart.
    #[inline(always)]
    pub(crate) fn afar(&self, integrator: &Integrator, a: &Plan, b: &Plan) -> Option<f64> {
        let [x, y] = [a.middle[0] - b.middle[0], a.middle[1] - b.middle[1]];
        let square = x * x + y * y;
        if square <= a.afar + b.afar {
            return None;
        }
        let ([p, q, r, s], t, rate) = self.cell(integrator, square);
        let lean = (x * a.extent[0] + y * a.extent[1]).powi(2) + (x * b.extent[0] + y * b.extent[1]).powi(2);
        let (slope, bend) = (q + t * (2.0 * r + 3.0 * t * s), r * (1.0 / 3.0) + t * s);
        Some((p + t * q) + t * t * (r + t * s) + rate * (slope * (a.moment + b.moment) + rate * bend * lean))
    }

    /// The mutual resistance of a span from each tier, unless they are too close for a Gauss rule
    /// or for their `thickness` to be left out.
    #[inline]
    pub(crate) fn mean(&self, integrator: &Integrator, a: &Span, b: &Span, thickness: f64) -> Option<f64> {
        let (ours, theirs) = (Plan::new(integrator, a, 0.0), Plan::new(integrator, b, thickness));
        self.afar(integrator, &ours, &theirs).or_else(|| self.by_rule(integrator, a, b, thickness))
    }

    fn by_rule(&self, integrator: &Integrator, a: &Span, b: &Span, thickness: f64) -> Option<f64> {
        let [x, y, z] = a.bounds.gaps(&b.bounds);
        let in_plan = |span: &Span| if span.direction[2] == 0.0 { span.length } else { 0.0 };
        let (level, [p, q]) = (x * x + y * y, [in_plan(a), in_plan(b)]);
        let apart = level + z * z;
        if level < 400.0 * thickness + 1e-6 || apart < p * p || apart < q * q {
            return None;
        }
        let (mut sum, inner) = (0.0, integrator.rule(q, apart));
        for &(node, share) in integrator.rule(p, apart) {
            let here = a.at(node * p);
            for &(node, other_share) in inner {
                let there = b.at(node * q);
                sum += share
                    * other_share
                    * self.at(integrator, (here[0] - there[0]).powi(2) + (here[1] - there[1]).powi(2));
            }
        }
        Some(sum)
    }

    #[inline]
    fn at(&self, integrator: &Integrator, square: f64) -> f64 {
        let ([a, b, c, d], t, _) = self.cell(integrator, square);
        (a + t * b) + t * t * (c + t * d)
    }

    /// A squared distance's cubic, its place in that, and the rate of that place. Its exponent names the
    /// octave, and the leading bits of its mantissa the cell.
    #[inline(always)]
    fn cell(&self, integrator: &Integrator, square: f64) -> ([f64; 4], f64, f64) {
        const REST: u32 = MANTISSA_BITS - CELL_BITS;
        let bits = square.to_bits();
        let octave = (bits >> MANTISSA_BITS) as i32 - (f64::MAX_EXP - 1);
        let cells = self.octaves[(octave - OCTAVES.start) as usize].get_or_init(|| self.fill(integrator, octave));
        let rate = f64::from_bits(((f64::MAX_EXP - 1 + CELL_BITS as i32 - octave) as u64) << MANTISSA_BITS);
        (cells[(bits >> REST) as usize % CELLS], (square - f64::from_bits(bits >> REST << REST)) * rate, rate)
    }

    /// Each cell's cubic passes through four even steps.
    #[cold]
    fn fill(&self, integrator: &Integrator, octave: i32) -> Box<[[f64; 4]; CELLS]> {
        let (upright, mut scratch) =
            (|x: f64, [top, bottom]: [f64; 2]| Span::new([x, 0.0, top], [x, 0.0, bottom]), Vec::new());
        let values: [f64; 3 * CELLS + 1] = std::array::from_fn(|k| {
            let distance = (2f64.powi(octave) * (1.0 + k as f64 / (3 * CELLS) as f64)).sqrt();
            integrator.mean(&self.images, &upright(distance, self.seen), &upright(0.0, self.source), 0.0, &mut scratch)
        });
        Box::new(std::array::from_fn(|cell| {
            let [a, b, c, d] = [0, 1, 2, 3].map(|k| values[3 * cell + k]);
            let (first, second, third) = (b - a, c - 2.0 * b + a, d - 3.0 * (c - b) - a);
            [a, 3.0 * first - 1.5 * second + third, 4.5 * (second - third), 4.5 * third]
        }))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::earth::Earth;
    use crate::grounding::grid::soil::Strata;

    #[test]
    fn a_table_gives_what_the_images_give() {
        let strata = Strata::new(&Earth::layered(&[300.0, 20.0], &[2.0]).unwrap(), 1e-5);
        let (images, integrator) = (strata.images(0, 1).unwrap(), Integrator::new(1e-7));
        let (table, wire) =
            (Table::new(images.clone(), [2.0, 5.0], [0.5; 2]), Span::new([0.0, 0.0, 0.5], [-0.3, 0.4, 0.5]));
        for x in (-4..45).map(|k| 1.45f64.powi(k)) {
            let rod = Span::new([x, 0.0, 2.0], [x, 0.0, 5.0]);
            let direct = integrator.mean(images, &rod, &wire, 0.0, &mut Vec::new());
            assert!((table.mean(&integrator, &wire, &rod, 1e-5).unwrap() / direct - 1.0).abs() < 1e-5, "{x}");
        }
    }
}
