//! The potential of the soil around a solved grid, for 1 A at its feed.

use super::patches::Patches;
use crate::grounding::grid::checks::{kept, room};
use crate::grounding::grid::geometry::{Bounds, Point, Span, Tree, distance};
use crate::grounding::grid::mesh::{BETTER, Band, Line, Mesh, SHORTEST, Segment, Tip};
use crate::grounding::grid::steady::{Soil, Table};
use crate::grounding::grid::waves::{Induced, Kernel};
use crate::grounding::network::Flow;
use crate::numeric::dense::Lu;
use crate::{Caveat, Complex64, Matrix, Result};
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// Within this many radii of a conductor, the soil's potential is drawn to the metal's.
const BESIDE: f64 = 30.0;
/// With more than this many segments, the surface is read through patches.
const MANY: usize = 400;
/// The most tables for depths that are kept.
const KEPT: usize = 64;

/// The state of a grid for 1 A at its feed.
#[derive(Clone, Debug)]
pub(crate) struct Solved {
    pub mesh: Arc<Mesh>,
    pub flow: Flow,
    /// There is none at DC.
    pub induced: Option<Arc<Induced>>,
    pub caveats: Vec<Caveat>,
}

impl Solved {
    pub(crate) fn impedance(&self) -> Complex64 {
        self.flow.potentials[self.mesh.feed()]
    }
}

/// What is added at a tip: the thin wire's leakage there with its sign turned, and that of the bands.
struct Cap {
    thin: Vec<(Segment, Complex64)>,
    bands: Vec<(Band, Complex64)>,
}

pub(crate) struct Field {
    soil: Arc<Soil>,
    pub solved: Solved,
    surface: Vec<Option<Arc<Table>>>,
    patches: Option<Patches>,
    /// The metal that meets the soil, and its greatest radius.
    bare: (Tree, f64),
    tips: Tree,
    /// For each tip. There is none where the bands have no solution.
    caps: Vec<OnceLock<Option<Cap>>>,
    /// What is induced at a depth, within a reach.
    views: Mutex<BTreeMap<[u64; 2], Arc<Induced>>>,
    /// Whether there is one feed and nothing is induced, so that no potential is above the feed's.
    steady: bool,
}

impl Field {
    pub(crate) fn new(soil: &Arc<Soil>, solved: Solved) -> Result<Self> {
        room::<[u8; 48]>(solved.mesh.segments.len() + 2 * solved.mesh.tips.len())?;
        let real = solved.flow.potentials.iter().all(|potential| potential.im == 0.0);
        let steady = real && solved.induced.is_none() && solved.mesh.feeds.len() == 1;
        let surface = soil.surface_tables(solved.mesh.leaking());
        let wavenumber = solved.induced.as_ref().map_or(0.0, |induced| induced.medium.wavenumber());
        let segments = &solved.mesh.segments;
        let patches = (segments.len() > MANY).then(|| Patches::new(segments, soil.accuracy, wavenumber));
        let caps = solved.mesh.tips.iter().map(|_| OnceLock::new()).collect();
        let bare = solved.mesh.leaking().iter().enumerate().filter(|(_, segment)| segment.metal && segment.line.bare);
        let thickest = bare.clone().map(|(_, segment)| segment.line.radius).fold(0.0, f64::max);
        let bare = (Tree::new(bare.map(|(k, segment)| (k, segment.line.span.bounds)))?, thickest);
        let around = |Tip { line: Line { span, .. }, .. }: &Tip| {
            Bounds::of([-1.0, 1.0].map(|side| span.from.map(|x| x + side * span.length)))
        };
        let tips = Tree::new(solved.mesh.tips.iter().map(around).enumerate())?;
        Ok(Self { soil: soil.clone(), solved, surface, patches, bare, tips, caps, views: Mutex::default(), steady })
    }

    /// The metal's potential, `along` m from the segment's start.
    pub(crate) fn metal(&self, segment: &Segment, along: f64) -> Complex64 {
        let [start, end] = segment.nodes.map(|node| self.solved.flow.potentials[node]);
        start + (end - start) * (along / segment.line.span.length)
    }

    /// The tables that serve a point.
    fn view(&self, point: Point) -> Result<Option<Arc<Induced>>> {
        let Some(induced) = &self.solved.induced else { return Ok(None) };
        let reach = induced.reach_for(point);
        let (key, views) =
            ([point[2], reach].map(f64::to_bits), || self.views.lock().unwrap_or_else(PoisonError::into_inner));
        if let Some(view) = views().get(&key) {
            return Ok(Some(view.clone()));
        }
        let (view, mut views) = (Arc::new(induced.seen_from(point[2], reach)?), views());
        if views.len() >= KEPT {
            views.pop_last();
        }
        views.insert(key, view.clone());
        Ok(Some(view))
    }

    /// What the frequency multiplies a steady coupling between two layers by.
    #[inline]
    fn scale(&self, a: usize, b: usize) -> Complex64 {
        self.solved
            .induced
            .as_ref()
            .map_or(Complex64::ONE, |induced| induced.medium.layers[a].scale * induced.medium.layers[b].scale)
    }

    /// What one segment gives at a point in `layer`.
    #[inline]
    fn part(
        &self,
        (place, layer): (&Span, usize),
        k: usize,
        view: Option<&Induced>,
        scratch: &mut Vec<f64>,
    ) -> Result<Complex64> {
        let (Solved { mesh, flow, .. }, mut sum) = (&self.solved, Complex64::ZERO);
        let (segment, span) = (&mesh.segments[k], &mesh.segments[k].line.span);
        let thickness = segment.line.radius.powi(2);
        if k < mesh.leaks {
            let table = self.surface[k].as_deref().filter(|_| place.from[2] == 0.0);
            let steady = self.soil.mutual((place, layer), segment, thickness, table, scratch)?;
            sum = match view {
                None => flow.leakage[k] * steady,
                Some(view) => {
                    let scale = self.scale(layer, segment.layer);
                    flow.leakage[k] * (scale * steady + view.mean(Kernel::Leakages, place, span, thickness))
                }
            };
        }
        if let Some(view) = view.filter(|_| span.direction[2] != 0.0) {
            sum += flow.along[k] * view.mean(Kernel::Cross, place, span, thickness) * (span.direction[2] * span.length);
        }
        Ok(sum)
    }

    fn sum(&self, point: Point, view: Option<&Induced>, segments: impl Iterator<Item = usize>) -> Result<Complex64> {
        let (place, layer) = (Span::point(point), self.soil.strata.layer_at(point[2]));
        let mut scratch = Vec::new();
        segments.map(|k| self.part((&place, layer), k, view, &mut scratch)).sum()
    }

    /// The sum over all segments.
    fn summed(&self, point: Point) -> Result<Complex64> {
        let segments = &self.solved.mesh.segments;
        match self.patches.as_ref().filter(|_| point[2] == 0.0) {
            Some(patches) => patches
                .at(point, segments, |point, some| self.sum(point, self.view(point)?.as_deref(), some.iter().copied())),
            None => self.sum(point, self.view(point)?.as_deref(), 0..segments.len()),
        }
    }

    /// The same on a conductor, where the tables of the solution itself serve.
    fn summed_on_metal(&self, point: Point) -> Result<Complex64> {
        self.sum(point, self.solved.induced.as_deref(), 0..self.solved.mesh.segments.len())
    }

    pub(crate) fn potential(&self, point: Point) -> Result<Complex64> {
        let sum = self.summed(point)?;
        let (mut potential, tips) = (self.drawn_to_metal(point, sum)?, &self.solved.mesh.tips);
        let near = self.tips.near(&Bounds::of([point]), 0.0);
        let weights = near.into_iter().map(|k| (tips[k].weight(point), k)).filter(|(weight, _)| *weight > 0.0);
        if let Some((weight, k)) = weights.max_by(|a, b| a.0.total_cmp(&b.0)) {
            let (tip, [aside, back]) = (&tips[k], tips[k].meridian(point));
            if aside <= tip.line.radius && back >= 0.0 {
                potential =
                    self.metal_near(point).map_or(potential, |(_, segment, along, _)| self.metal(segment, along));
            } else if let Some(cap) = kept(&self.caps[k], || self.cap(tip))? {
                potential += weight * (sum + self.capped(tip, cap, point)? - potential);
            }
        }
        // Even leakage is right on a segment's average, so close to it the sum may overshoot a
        // little. The true potential lies between these bounds, and so the bound is the nearer.
        if self.steady {
            potential.re = potential.re.min(self.solved.impedance().re).max(0.0);
        }
        Ok(potential)
    }

    /// What a cap adds to the sum at a point.
    fn capped(&self, tip: &Tip, cap: &Cap, point: Point) -> Result<Complex64> {
        let (layer, mut sum) = (self.soil.strata.layer_at(point[2]), Complex64::ZERO);
        for (segment, current) in &cap.thin {
            let steady = self.soil.mutual(
                (&Span::point(point), layer),
                segment,
                segment.line.radius.powi(2),
                None,
                &mut Vec::new(),
            )?;
            sum += current * self.scale(layer, segment.layer) * steady;
        }
        for bands in cap.bands.chunk_by(|a, b| a.0.layer == b.0.layer) {
            sum += self.scale(layer, bands[0].0.layer) * tip.potential(&self.soil.strata, bands, point, layer)?;
        }
        Ok(sum)
    }

    fn cap(&self, tip: &Tip) -> Result<Option<Cap>> {
        let (Solved { mesh, flow, .. }, strata) = (&self.solved, &self.soil.strata);
        let mut cap = Cap { thin: Vec::new(), bands: Vec::new() };
        for (segment, current) in mesh.leaking().iter().zip(&flow.leakage) {
            let (span, banded) = (segment.line.span, tip.line.span.length);
            let [start, end] = span.ends().map(|end| tip.meridian(end)[1]);
            if segment.line.conductor == tip.line.conductor && start.min(end) < banded * (1.0 - 1e-6) {
                let share = ((banded - start.min(end)) / (end - start).abs()).min(1.0);
                let span = if start < end {
                    span.part(0.0, share * span.length)
                } else {
                    span.part((1.0 - share) * span.length, span.length)
                };
                cap.thin.push((Segment { line: Line { span, ..segment.line }, ..*segment }, -current * share));
            }
        }
        let bands = tip.bands(strata);
        room::<Complex64>(bands.len() * (bands.len() + 8))?;
        let (mut matrix, mut lacks) = (Matrix::zeros(bands.len(), bands.len()), Matrix::zeros(bands.len(), 1));
        for (i, band) in bands.iter().enumerate() {
            let middles = tip.middles(band);
            for point in middles {
                let metal = self
                    .metal_near(point)
                    .map_or(flow.potentials[tip.node], |(_, segment, along, _)| self.metal(segment, along));
                lacks[(i, 0)] += 0.5 * (metal - self.summed_on_metal(point)? - self.capped(tip, &cap, point)?);
            }
            for (j, other) in bands.iter().enumerate() {
                matrix[(i, j)] = self.scale(band.layer, other.layer)
                    * tip.potential(strata, &[(*other, Complex64::ONE)], middles[0], band.layer)?;
            }
        }
        Ok(Lu::new(matrix).map(|factors| {
            factors.solve(&mut lacks);
            Cap { bands: bands.into_iter().zip(lacks.as_slice().iter().copied()).collect(), ..cap }
        }))
    }

    /// The clearance in radii of any bare metal close by, its segment, how far along that, and the nearest point on it.
    fn metal_near(&self, point: Point) -> Option<(f64, &Segment, f64, Point)> {
        let (segments, (tree, thickest)) = (self.solved.mesh.leaking(), &self.bare);
        let nearest = tree.near(&Bounds::of([point]), (BESIDE + 1.0) * thickest).into_iter().map(|k| {
            let (along, on_metal) = segments[k].line.span.nearest_within(segments[k].line.radius, point);
            (distance(point, on_metal) / segments[k].line.radius, &segments[k], along, on_metal)
        });
        nearest.min_by(|a, b| a.0.total_cmp(&b.0))
    }

    fn drawn_to_metal(&self, point: Point, sum: Complex64) -> Result<Complex64> {
        let strata = &self.soil.strata;
        let resistivity = |depth: f64| strata.resistivities[strata.layer_at(depth)];
        Ok(match self.metal_near(point) {
            Some((0.0, segment, along, _)) => self.metal(segment, along),
            // The sum misses the metal's potential a little. The shortfall fades more slowly beside
            // a long segment, by a power that was set against finite volumes, and it ends at a better layer.
            Some((clearance, segment, along, [x, y, depth]))
                if clearance < BESIDE && resistivity(depth) <= BETTER * resistivity(point[2]) =>
            {
                let radii = (segment.line.span.length / segment.line.radius).max(SHORTEST);
                let share = (1.0 + clearance).powf(-3.0 / radii.ln_1p()) * (1.0 - clearance / BESIDE);
                sum + share * (self.metal(segment, along) - self.summed_on_metal([x, y, depth.max(0.0)])?)
            }
            _ => sum,
        })
    }
}
