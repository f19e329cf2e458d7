//! What induction and propagation add to the steady coupling of two spans.
//!
//! The steady singular parts are integrated exactly elsewhere. The rest is smooth: the direct wave has
//! a closed form, and all that the layers and the air send back is tabulated over the distance in
//! plan, between a few levels of depth.

use crate::grounding::checks::method_limit;
use crate::grounding::grid::checks::{OBJECT, room};
use crate::grounding::grid::geometry::{Bounds, Point, Span, distance, dot, level_distance, minus};
use crate::grounding::grid::mesh::Mesh;
use crate::grounding::grid::soil::{Ladder, Level, Medium};
use crate::numeric::hankel::Radii;
use crate::numeric::quadrature::gauss_legendre;
use crate::units::MU0;
use crate::{Complex64, Result, check};
use std::f64::consts::{PI, TAU};
use std::sync::{Arc, LazyLock};

/// Up to this many depths of horizontal conductors in a layer are levels themselves.
const EXACT_DEPTHS: usize = 12;
const MAX_LEVELS: usize = 200;
/// The farthest that a table reaches, in wavelengths.
const MAX_WAVES: f64 = 150.0;
/// Spans whose middles are this many lengths apart couple as two points do.
const FAR: f64 = 3.0;

static RULES: LazyLock<[Vec<(f64, f64)>; 2]> = LazyLock::new(|| [2, 4].map(gauss_legendre));

/// What couples to what. Leakages couple in ohm, and currents in ohm for each metre of each.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kernel {
    Leakages,
    Horizontal,
    Vertical,
    /// The leakage of the first span, and the downward current of the second.
    Cross,
}

/// The additions at one frequency.
#[derive(Debug)]
pub(crate) struct Induced {
    pub medium: Arc<Medium>,
    levels: Vec<Level>,
    /// The box around the conductors, and the least radius.
    extent: (Bounds, f64),
    /// 5 if some current is not horizontal, and otherwise 2.
    kernels: usize,
    /// From a point, a span up to this long is short enough to be read at its middle, m.
    short: f64,
    radii: Radii,
    /// Where the tables of each pair of levels begin.
    starts: Vec<usize>,
    tables: Vec<Complex64>,
    /// For each level with itself, the first two kernels with the direct wave in them.
    flat: Vec<[Vec<Complex64>; 2]>,
}

impl Induced {
    /// For any parts of these segments, at an `s` that is not 0.
    pub(crate) fn new(medium: Arc<Medium>, mesh: &Mesh, accuracy: f64) -> Result<Self> {
        let lines = || mesh.segments.iter().map(|segment| &segment.line);
        let bounds = Bounds::of(lines().flat_map(|line| line.span.ends()));
        let extent = (bounds, lines().map(|line| line.radius).fold(f64::MAX, f64::min));
        let kernels = if lines().any(|line| line.span.direction[2] != 0.0) { 5 } else { 2 };
        let mut growth = 2.5 * accuracy.sqrt().min(0.1);
        let levels = loop {
            match levels(&medium, mesh, growth) {
                levels if levels.len() <= 48 || growth > 0.5 => break levels,
                _ => growth *= 1.3,
            }
        };
        check::count(OBJECT, "levels of depth", levels.len(), MAX_LEVELS)?;
        let reach = level_distance(bounds.low, bounds.high) + lines().map(|line| line.radius).fold(0.0, f64::max);
        let short = if mismatch(&medium) < 0.01 * accuracy { 0.1 * accuracy.sqrt() } else { 0.0 };
        let short = short / medium.range(|layer| layer.gamma.norm())[1];
        Ok(Self { short, ..Self::tabulate(medium, levels, extent, kernels, reach, None)? })
    }

    /// How far from the conductors a table must reach for a point. Points at like distances share one.
    pub(crate) fn reach_for(&self, point: Point) -> f64 {
        let Bounds { low, high } = self.extent.0;
        let [x, y] = [0, 1].map(|k| (point[k] - low[k]).max(high[k] - point[k]));
        let (needed, longest) = (x.hypot(y), MAX_WAVES * TAU / self.medium.wavenumber());
        let least = 2.0 * level_distance(low, high) + 10.0;
        (least * 4f64.powf((needed / least).log(4.0).ceil().max(0.0))).min(longest).max(needed)
    }

    /// The additions between these conductors and points at one depth within `reach` of them all.
    pub(crate) fn seen_from(&self, depth: f64, reach: f64) -> Result<Self> {
        let (level, mut levels) = (self.medium.level(depth), self.levels.clone());
        let place = levels.partition_point(|other| *other < level);
        if levels.get(place) != Some(&level) {
            levels.insert(place, level);
        }
        Ok(Self {
            short: self.short,
            ..Self::tabulate(self.medium.clone(), levels, self.extent, self.kernels, reach, Some(place))?
        })
    }

    fn tabulate(
        medium: Arc<Medium>,
        levels: Vec<Level>,
        extent: (Bounds, f64),
        kernels: usize,
        reach: f64,
        only: Option<usize>,
    ) -> Result<Self> {
        let (wavenumber, count) = (medium.wavenumber(), levels.len());
        let (waves, name) = (wavenumber * reach / TAU, "the distance across it in wavelengths");
        method_limit(check::require(
            OBJECT,
            name,
            waves,
            waves <= 1.001 * MAX_WAVES,
            format_args!("at most {MAX_WAVES}"),
        ))?;
        let (radii, wanted) =
            (Radii::new(extent.1, reach, wavenumber), |p: usize, q: usize| only.is_none_or(|k| k == p || k == q));
        let (mut starts, mut functions) = (vec![0; count * count], 0);
        for (p, q) in (0..count).flat_map(|p| (p..count).map(move |q| (p, q))).filter(|&(p, q)| wanted(p, q)) {
            starts[p * count + q] = functions * radii.count;
            functions += kernels;
        }
        check::count(OBJECT, "entries in the tables of its field", functions * radii.count, check::MAX_RESULTS / 4)?;
        // The kernels are sampled along a path, which has under twice as many nodes as a table has entries, and 300 more.
        room::<Complex64>((functions + 2 * count) * (3 * radii.count + 300))?;
        let mut ladder = Ladder::new(&medium, &levels);
        let tables = radii.transform(medium.range(|layer| layer.gamma.norm())[0], functions, |l, values| {
            let mut pairs = values.chunks_exact_mut(kernels);
            ladder.sample(l, wanted, |all| {
                pairs.next().into_iter().for_each(|pair| pair.copy_from_slice(&all[..kernels]))
            });
        });
        check::results(OBJECT, &tables)?;
        let mut induced = Self { medium, levels, extent, kernels, short: 0.0, radii, starts, tables, flat: Vec::new() };
        let distances: Vec<f64> = radii.distances().collect();
        let flat = |p: usize, kernel: Kernel| {
            let table = induced.table(kernel, p, p).iter().zip(&distances);
            table.map(|(entry, &r)| entry + induced.direct(kernel, induced.levels[p].layer, r)).collect()
        };
        induced.flat =
            (0..count).map(|p| [Kernel::Leakages, Kernel::Horizontal].map(|kernel| flat(p, kernel))).collect();
        Ok(induced)
    }

    #[inline]
    fn table(&self, kernel: Kernel, p: usize, q: usize) -> &[Complex64] {
        let which = kernel as usize + usize::from(kernel == Kernel::Cross && p > q);
        &self.tables[self.starts[p.min(q) * self.levels.len() + p.max(q)] + which * self.radii.count..]
            [..self.radii.count]
    }

    /// The direct wave within a layer, less its steady part.
    fn direct(&self, kernel: Kernel, layer: usize, apart: f64) -> Complex64 {
        let layer = &self.medium.layers[layer];
        let x = layer.gamma * -apart;
        let wave = if x.norm_sqr() < 1e-3 { x * (1.0 + x * (0.5 + x * (1.0 / 6.0))) } else { x.exp() - 1.0 };
        wave * (if kernel == Kernel::Leakages { layer.resistivity } else { self.medium.s * MU0 }) / (4.0 * PI * apart)
    }

    /// The level at or above a depth in its layer, and the share that goes to the next.
    #[inline]
    fn locate(&self, depth: f64) -> (usize, f64) {
        let level = self.medium.level(depth);
        let next = self.levels.partition_point(|other| *other <= level);
        let within = |k: usize| self.levels.get(k).filter(|other| other.layer == level.layer);
        match (within(next.wrapping_sub(1)), within(next)) {
            (Some(above), Some(below)) => (next - 1, (depth - above.depth) / (below.depth - above.depth)),
            (None, Some(_)) => (next, 0.0),
            _ => (next.saturating_sub(1), 0.0),
        }
    }

    fn between_points(&self, kernel: Kernel, a: Point, b: Point, thickness: f64) -> Complex64 {
        let level = (a[0] - b[0]).powi(2) + (a[1] - b[1]).powi(2) + thickness;
        let (stencil, (p, ours), (q, theirs)) =
            (self.radii.stencil(level.sqrt()), self.locate(a[2]), self.locate(b[2]));
        let mut sum = Complex64::ZERO;
        for (p, ours) in [(p, 1.0 - ours), (p + 1, ours)] {
            for (q, theirs) in [(q, 1.0 - theirs), (q + 1, theirs)] {
                if ours * theirs > 0.0 {
                    sum += stencil.read(self.table(kernel, p, q)) * (ours * theirs);
                }
            }
        }
        if kernel != Kernel::Cross && self.levels[p].layer == self.levels[q].layer {
            sum += self.direct(kernel, self.levels[p].layer, (level + (a[2] - b[2]).powi(2)).sqrt());
        }
        sum
    }

    /// The mean of an addition over two spans, of which the first may be a point.
    #[inline]
    pub(crate) fn mean(&self, kernel: Kernel, a: &Span, b: &Span, thickness: f64) -> Complex64 {
        if a.length == 0.0 && b.length < self.short {
            return self.between_points(kernel, a.from, b.at(0.5 * b.length), thickness + b.length * b.length / 30.0);
        }
        let level = a.direction[2] == 0.0 && b.direction[2] == 0.0 && a.from[2] == b.from[2] && (kernel as usize) < 2;
        let flat = level.then(|| self.locate(a.from[2])).filter(|place| place.1 == 0.0);
        match (flat.map(|(p, _)| &self.flat[p][kernel as usize]), far_inverse(a, b)) {
            // At this mean distance the addition cancels the steady part as it should, far beyond the skin depth.
            (Some(table), Some(inverse)) => self.radii.stencil(1.0 / inverse).read(table),
            (Some(table), None) => near_mean(a, b, thickness, |p, q| {
                self.radii.stencil((dot(minus(p, q), minus(p, q)) + thickness).sqrt()).read(table)
            }),
            (None, Some(inverse)) => {
                let (p, q) = (a.at(0.5 * a.length), b.at(0.5 * b.length));
                self.between_points(kernel, p, q, thickness) * (inverse * distance(p, q))
            }
            (None, None) => near_mean(a, b, thickness, |p, q| self.between_points(kernel, p, q, thickness)),
        }
    }
}

/// The mean of 1 / distance over two spans that are far apart, to the second order in their lengths.
#[inline]
pub(crate) fn far_inverse(a: &Span, b: &Span) -> Option<f64> {
    let offset = minus(a.at(0.5 * a.length), b.at(0.5 * b.length));
    let (square, longest) = (dot(offset, offset), a.length.max(b.length));
    (square > FAR * FAR * longest * longest).then(|| {
        let inverse = 1.0 / square;
        let spread =
            |span: &Span| span.length * span.length * (3.0 * dot(offset, span.direction).powi(2) * inverse - 1.0);
        inverse.sqrt() * (1.0 + (spread(a) + spread(b)) * inverse * (1.0 / 24.0))
    })
}

/// The mean of a function over two spans. Where they nearly meet, the nodes on the longer crowd so that
/// they would be exact for 1 / distance.
fn near_mean(a: &Span, b: &Span, thickness: f64, function: impl Fn(Point, Point) -> Complex64) -> Complex64 {
    let ([two, four], swapped) = (&*RULES, a.length > b.length);
    let (short, long) = if swapped { (b, a) } else { (a, b) };
    let mut sum = Complex64::ZERO;
    for &(node, share) in if short.length == 0.0 { &[(0.0, 1.0)][..] } else { two } {
        let here = short.at(node * short.length);
        let value = |along: f64| if swapped { function(long.at(along), here) } else { function(here, long.at(along)) };
        let (foot, apart) = long.nearest(here);
        if apart > 0.7 * long.length {
            sum += two.iter().map(|&(node, weight)| value(node * long.length) * (share * weight)).sum::<Complex64>();
            continue;
        }
        let apart = (apart * apart + thickness).sqrt();
        for side in [-foot, long.length - foot].into_iter().filter(|side| side.abs() > 1e-9 * long.length) {
            let (end, mut part, mut total) = ((side / apart).asinh(), Complex64::ZERO, 0.0);
            for &(node, weight) in if end.abs() < 1.0 { two } else { four } {
                let growth = (node * end).exp();
                let (sinh, cosh) = (0.5 * (growth - 1.0 / growth), 0.5 * (growth + 1.0 / growth));
                (part, total) = (part + value(foot + apart * sinh) * (weight * cosh), total + weight * cosh);
            }
            sum += part * (share * side.abs() / (long.length * total));
        }
    }
    sum
}

/// About how much the permittivities change the steady images, which are sharper than any wave.
fn mismatch(medium: &Medium) -> f64 {
    medium.range(|layer| (layer.scale - medium.layers[0].scale).norm() + (medium.air * layer.resistivity).norm())[1]
}

/// Levels that span the conductors in each layer. What a boundary sends back changes on the scale of
/// the distance from it, or of the wave if that is less, and `growth` is the step as a share of that.
fn levels(medium: &Medium, mesh: &Mesh, growth: f64) -> Vec<Level> {
    let finest = 0.04 * growth / medium.range(|layer| layer.gamma.norm())[1].max(mismatch(medium).sqrt());
    let mut levels = Vec::new();
    for (k, layer) in medium.layers.iter().enumerate() {
        let bottom = medium.layers.get(k + 1).map_or(f64::INFINITY, |next| next.top);
        let (mut depths, mut range) = (Vec::new(), [f64::MAX, f64::MIN]);
        for Bounds { low: [.., low], high: [.., high] } in mesh.segments.iter().map(|segment| segment.line.span.bounds)
        {
            if low > bottom || (k > 0 && high <= layer.top) {
                continue;
            }
            if low == high && (depths.contains(&low) || depths.len() < EXACT_DEPTHS) {
                depths.extend((!depths.contains(&low)).then_some(low));
            } else {
                range = [range[0].min(low.max(layer.top)), range[1].max(high.min(bottom))];
            }
        }
        let mut depth = range[0];
        while depth < range[1] {
            depths.push(depth);
            let apart = (depth - layer.top).min(bottom - depth);
            let wave = (0.5 * layer.gamma.re * apart).exp() / layer.gamma.norm();
            depth += (growth * apart.min(wave))
                .max(finest)
                .min(0.51 * (range[1] - range[0]))
                .max(1e-3 * (range[1] - range[0]));
            depth = depth.max(depths[depths.len() - 1].next_up());
        }
        depths.extend((range[0] <= range[1]).then_some(range[1]));
        depths.sort_by(f64::total_cmp);
        depths.dedup();
        levels.extend(depths.into_iter().map(|depth| Level { layer: k, depth }));
    }
    levels
}
