//! The three matrices between a map's systems: through the magnetic field, through the soil and through the air.

use super::leaves::{Kernel, Leaf, Strand};
use super::nested::Nested;
use super::outline::PARTS;
use crate::earth::{Earth, Ring};
use crate::induction::coupling::lanes::{Lane, Owner};
use crate::induction::coupling::sites::NEAREST_ELECTRODE;
use crate::induction::coupling::soils::{Between, Soils};
use crate::induction::paths::index_in;
use crate::induction::setup::{Part, Setup};
use crate::line::spread::TERMS;
use crate::units::EPSILON0;
use crate::{Complex64, Result, check, memory};
use std::f64::consts::PI;
use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

/// The limits on the distinct heights, radii and soils, and on the pairs of them that couple.
const MAX_LEVELS: usize = 1000;
const MAX_KERNELS: usize = 4000;
/// The least distance at which an earth sees a wire that is [on offer](Setup::offered), m.
const AFAR: f64 = 50.0;

/// The kernel between two levels.
struct Law {
    form: Form,
    /// The square of the least distance in plan: a conductor is no nearer than its radius.
    least: f64,
    gap: f64,
}

enum Form {
    Absent,
    Series(Between),
    Soil(Between),
    /// A charge and its image: the squares of their heights over the other level, and the factor for a current.
    Air([f64; 2], Complex64),
}

impl Kernel for Law {
    #[inline]
    fn at(&self, square: f64) -> Complex64 {
        let square = square.max(self.least);
        match &self.form {
            Form::Absent => Complex64::ZERO,
            Form::Series(between) => between.p(square),
            Form::Soil(between) => between.q(square),
            Form::Air(heights, factor) => {
                let [near, far] = heights.map(|height| (square + height).sqrt());
                factor * ((heights[1] - heights[0]) / (near * far * (near + far)))
            }
        }
    }

    fn gap(&self) -> f64 {
        self.gap
    }
}

/// An earth's index, a height and a radius.
type Level = (usize, f64, f64);

/// Where the currents of one part are.
#[derive(Debug, Default, PartialEq)]
pub(super) struct Layout {
    earths: Vec<Earth>,
    levels: Vec<Level>,
    leaves: Vec<Leaf>,
    /// The leaves of each lane so far.
    lanes: Vec<Range<usize>>,
}

impl Layout {
    fn level(&mut self, earth: &Earth, ring: &Ring) -> Result<usize> {
        let level = (index_in(&mut self.earths, earth), ring.height, ring.radius);
        check::count("study", "distinct heights, radii and soils", index_in(&mut self.levels, &level), MAX_LEVELS)
    }

    /// Starts the next lane.
    pub(super) fn start_lane(&mut self) {
        self.lanes.push(self.leaves.len()..self.leaves.len());
    }

    fn push(&mut self, leaf: Leaf) -> Result<()> {
        memory::grow("study", &mut self.leaves, 1)?;
        self.leaves.push(leaf);
        self.lanes.last_mut().into_iter().for_each(|lane| lane.end += 1);
        Ok(())
    }

    pub(super) fn add_span(
        &mut self,
        lane: &Lane,
        ends: [f64; 2],
        earth: &Earth,
        rings: &[(Ring, f64)],
        part: Part,
    ) -> Result<()> {
        let levels = rings.iter().map(|(ring, _)| self.level(earth, ring)).collect::<Result<Vec<_>>>()?;
        let mut strands = Vec::new();
        memory::grow("study", &mut strands, lane.plan.reaching(ends).len() * rings.len())?;
        for leg in lane.plan.between(ends) {
            let fractions = leg.distances.map(|distance| (distance - ends[0]) / (ends[1] - ends[0]));
            for (member, ((ring, _), &level)) in rings.iter().zip(&levels).enumerate() {
                let ends = leg.beside(ring.x);
                let weight = if part == Part::Magnetic { ends[1] - ends[0] } else { leg.length().into() };
                strands.push(Strand { ends, fractions, weight, level, member });
            }
        }
        self.push(Leaf { strands, members: rings.len(), terms: TERMS })
    }

    pub(super) fn add_electrode(&mut self, lane: &Lane, position: f64, earth: &Earth, ring: &Ring) -> Result<()> {
        let (ends, level) = ([lane.plan.point(position, ring.x); 2], self.level(earth, ring)?);
        let strand = Strand { ends, fractions: [0.0; 2], weight: Complex64::ONE, level, member: 0 };
        self.push(Leaf { strands: vec![strand], members: 1, terms: 1 })
    }

    fn law(&self, part: Part, soils: &Soils, [a, b]: [&Level; 2], nearest: f64) -> Result<Law> {
        let (radius, between) =
            (a.2.max(b.2).max(nearest), || soils.between([&self.earths[a.0], &self.earths[b.0]], [a.1, b.1]));
        let (form, apart) = match part {
            Part::Magnetic => (Form::Series(between()?), a.1 - b.1),
            Part::Conductive => (Form::Soil(between()?), a.1.min(0.0) - b.1.min(0.0)),
            Part::Electrostatic => (
                Form::Air([(a.1 - b.1).powi(2), (a.1 + b.1).powi(2)], (4.0 * PI * EPSILON0 * soils.s).inv()),
                a.1 - b.1,
            ),
        };
        Ok(Law { form, least: (radius * radius - apart * apart).max(0.0), gap: apart.abs().max(radius) })
    }

    fn matrix(&self, part: Part, setup: &Setup, lanes: &[Lane], soils: &Soils, error: f64) -> Result<Nested> {
        let with_source = |lane: usize| match lanes[lane].owner {
            Owner::Source(_) => true,
            Owner::Victim(index) => setup.victims[index].with_source,
        };
        let couples = |[a, b]: [usize; 2]| {
            lanes[a].owner != lanes[b].owner && (setup.takes(part) || with_source(a) == with_source(b))
        };
        // A level's one owner, or `None` if it has several.
        let (count, mut owners) = (self.levels.len(), vec![None; self.levels.len()]);
        for (lane, leaves) in lanes.iter().zip(&self.lanes) {
            for strand in self.leaves[leaves.clone()].iter().flat_map(|leaf| &leaf.strands[..leaf.members]) {
                let own = owners[strand.level].get_or_insert(Some(lane.owner));
                *own = own.filter(|&owner| owner == lane.owner);
            }
        }
        let meet = |a: usize, b: usize| owners[a] != owners[b] || owners[a] == Some(None);
        let pairs = || (0..count).flat_map(|b| (0..count).map(move |a| (a, b)));
        check::count(
            "study",
            "pairs of heights and soils",
            pairs().filter(|&(a, b)| a <= b && meet(a, b)).count(),
            MAX_KERNELS,
        )?;
        let is_afar = |earth: usize, wire: usize| {
            let is_victims = !matches!(owners[earth], Some(Some(Owner::Source(_))));
            let is_offered = |ring: &Ring| (ring.height, ring.radius) == (self.levels[wire].1, self.levels[wire].2);
            is_victims && self.levels[earth].2 == NEAREST_ELECTRODE && setup.offered.iter().any(is_offered)
        };
        let nearest = |a: usize, b: usize| if is_afar(a, b) || is_afar(b, a) { AFAR } else { 0.0 };
        let law = |(a, b): (usize, usize)| match meet(a, b) {
            true => self.law(part, soils, [&self.levels[a], &self.levels[b]], nearest(a, b)),
            false => Ok(Law { form: Form::Absent, least: 0.0, gap: 1.0 }),
        };
        memory::room::<[Law; 3]>("study", count * count)?;
        let laws = pairs().map(law).collect::<Result<Vec<_>>>()?;
        Nested::new(&self.leaves, &self.lanes, couples, |[a, b]| &laws[a + b * count], error)
    }
}

/// The matrices that a study made last. A case that changes a circuit but not its geometry, as a fault at one tower
/// after another does, needs no new ones.
#[derive(Debug, Default)]
pub(crate) struct Kept(Mutex<Vec<(Key, Arc<Nested>)>>);

/// A part, its layout, `s` and the error.
type Key = (Part, Layout, Complex64, f64);

impl Kept {
    /// The matrix of each of the [`PARTS`].
    pub(super) fn matrices(
        &self,
        layouts: [Layout; 3],
        setup: &Setup,
        lanes: &[Lane],
        soils: &Soils,
        error: f64,
    ) -> Result<Vec<Arc<Nested>>> {
        let kept = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let matrix = |(part, layout): (Part, Layout)| {
            let key = (part, layout, soils.s, error);
            if let Some(known) = kept().iter().find(|known| known.0 == key) {
                return Ok(known.1.clone());
            }
            let (matrix, mut kept) = (Arc::new(key.1.matrix(part, setup, lanes, soils, error)?), kept());
            // Two levels of division may alternate.
            if kept.len() == 2 * PARTS.len() {
                kept.remove(0);
            }
            kept.push((key, matrix.clone()));
            Ok(matrix)
        };
        PARTS.into_iter().zip(layouts).map(matrix).collect()
    }
}
