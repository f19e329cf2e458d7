//! The geometry of lines that lie side by side: their clearance, their division into cells, and each cell's coupling.

use super::cell::{Cell, Member};
use super::mutuals::Mutuals;
use crate::alignment::carry;
use crate::circuit::SAME_PLACE;
use crate::earth::{Earth, Ring};
use crate::induction::paths::Steel;
use crate::induction::paths::placement;
use crate::induction::setup::{MAX_PAIRS, Part};
use crate::line::CrossSection;
use crate::units::EPSILON0;
use crate::{Error, Matrix, Result, check, memory};
use std::f64::consts::TAU;

/// Gauss's rule of three points on [0, 1].
const GAUSS: [(f64, f64); 3] =
    [(0.112_701_665_379_258_3, 5.0 / 18.0), (0.5, 8.0 / 18.0), (0.887_298_334_620_741_7, 5.0 / 18.0)];

/// The source or a leg of a victim, between two bounds on one of the circuit's routes.
#[derive(Clone, Debug)]
pub(super) struct Body<'a> {
    pub cross_section: &'a CrossSection,
    pub rings: &'a [Ring],
    /// The victim and its piece.
    pub piece: Option<(usize, usize)>,
    pub with_source: bool,
    pub exposed: bool,
    /// Its x at the lower and the higher bound.
    pub xs: [f64; 2],
    /// Its length for each metre of the circuit's route.
    pub stretch: f64,
    /// Its length for each metre along the source, which is infinite at right angles.
    pub secant: f64,
    /// The sign of its rings' offsets.
    pub hand: f64,
    pub armour: Option<Steel>,
}

impl Body<'_> {
    /// How far its conductors reach from its route.
    fn reach(&self) -> f64 {
        self.rings.iter().map(|ring| ring.x.abs() + ring.radius).fold(0.0, f64::max)
    }
}

/// Two bodies that couple, the earlier first.
struct Pair<'a> {
    bodies: [&'a Body<'a>; 2],
    indexes: [usize; 2],
    /// For two legs of one victim, how far apart they are taken to stay where they meet.
    apart: Option<f64>,
}

impl Pair<'_> {
    /// The horizontal distance from a ring of the first to a ring of the second, at right angles to the
    /// less oblique of them, at the fraction `t` of the way between the bounds.
    fn offset(&self, rings: [&Ring; 2], t: f64) -> f64 {
        let ([a, b], secant) = (self.bodies, self.bodies[0].secant.min(self.bodies[1].secant));
        let mut centres = (carry(t, [0.0, 1.0], b.xs) - carry(t, [0.0, 1.0], a.xs)) / secant;
        if let Some(apart) = self.apart {
            centres = centres.abs().max(apart).copysign(centres);
        }
        let aside =
            |body: &Body, ring: &Ring| ring.x * body.hand * if self.is_across() { 1.0 } else { secant / body.secant };
        centres + (aside(b, rings[1]) - aside(a, rings[0]))
    }

    /// Whether both are at right angles to the source, and so parallel to each other.
    fn is_across(&self) -> bool {
        self.bodies.iter().all(|body| body.secant.is_infinite())
    }

    fn rings(&self) -> impl Iterator<Item = ([usize; 2], [&Ring; 2])> {
        let [a, b] = self.bodies.map(|body| body.rings);
        a.iter().enumerate().flat_map(move |(i, a)| b.iter().enumerate().map(move |(j, b)| ([i, j], [a, b])))
    }

    /// The least distance between two rings' centres from `t[0]` to `t[1]`, and how far their offset moves.
    fn approach(&self, rings: [&Ring; 2], t: [f64; 2]) -> (f64, f64) {
        let [from, to] = t.map(|t| self.offset(rings, t));
        let least = if from * to < 0.0 && self.apart.is_none() { 0.0 } else { from.abs().min(to.abs()) };
        (least.hypot(rings[0].height - rings[1].height), (to - from).abs())
    }

    /// The length over which they couple magnetically, for each metre of the circuit's route.
    fn projection(&self) -> f64 {
        let [a, b] = self.bodies;
        match () {
            _ if self.is_across() => 1.0,
            _ if a.secant.max(b.secant).is_infinite() => 0.0,
            _ if (a.xs[1] - a.xs[0]) * (b.xs[1] - b.xs[0]) <= 0.0 => 1.0,
            _ => 1.0 + ((a.secant - 1.0).max(0.0) * (b.secant - 1.0).max(0.0)).sqrt(),
        }
    }
}

/// Makes cells, and lists what they will need.
pub(super) struct Divider {
    pub mutuals: Mutuals,
    part: Option<Part>,
    /// The most that a distance may change within a cell, as a share of itself.
    change: f64,
    /// The limit on that change times the cell's length, m.
    misplaced: f64,
    pairs: usize,
}

impl Divider {
    /// Gauss's rule misses the mean of a coupling that falls as 1/d^2 by change^6 / 400. Taking the mean
    /// moves an EMF of up to length * change / 4 metres of exposure within the cell.
    pub(super) fn new(tolerance: f64, exposure: f64, part: Option<Part>) -> Self {
        // The factor keeps round numbers off the thresholds, where rounding would decide.
        let tolerance = tolerance * (1.0 - 1e-6);
        let (change, misplaced) = ((100.0 * tolerance).powf(1.0 / 6.0), 4.0 * tolerance * exposure.min(5e3));
        Self { mutuals: Mutuals::default(), part, change, misplaced, pairs: 0 }
    }

    /// Counts cells of this many conductors against the limit.
    pub(super) fn claim(&mut self, conductors: usize) -> Result<()> {
        self.pairs += conductors.pow(2) + 30;
        check::count("exposure", "pairs of conductors in its cells", self.pairs, MAX_PAIRS)?;
        memory::room::<[u8; 128]>("exposure", 1 + conductors * (conductors + 4))
    }

    /// The cells between two `bounds` of a route, where the source's `positions` are. The bodies must be in a cell's order.
    pub(super) fn divide(
        &mut self,
        bodies: &[Body],
        bounds: [f64; 2],
        positions: [f64; 2],
        earth: Option<&Earth>,
    ) -> Result<Vec<([f64; 2], Cell)>> {
        let size = CrossSection::check_size(bodies.iter().map(|body| body.rings.len()).sum())?;
        let pairs = pairs(bodies);
        pairs.iter().try_for_each(|pair| check_clearance(pair, positions))?;
        let (mut cells, mut due, width) = (Vec::new(), vec![[0.0, 1.0]], bounds[1] - bounds[0]);
        while let Some(t) = due.pop() {
            let too_long = |pair: &Pair| {
                let change = pair.rings().map(|(_, rings)| pair.approach(rings, t)).map(|(least, moved)| moved / least);
                let (change, length) = (change.fold(0.0, f64::max), pair.bodies[1].stretch * width * (t[1] - t[0]));
                change > self.change || length * change.min(1.0) > self.misplaced
            };
            if width * (t[1] - t[0]) > 20.0 * SAME_PLACE && pairs.iter().any(too_long) {
                due.extend([[0.5 * (t[0] + t[1]), t[1]], [t[0], 0.5 * (t[0] + t[1])]]);
            } else {
                self.claim(size)?;
                memory::grow("exposure", &mut cells, 1)?;
                cells.push((t.map(|t| carry(t, [0.0, 1.0], bounds)), self.cell(bodies, &pairs, t, earth)?));
            }
        }
        Ok(cells)
    }

    fn cell(&mut self, bodies: &[Body], pairs: &[Pair], t: [f64; 2], earth: Option<&Earth>) -> Result<Cell> {
        let takes = |part: Part| self.part.is_none_or(|only| only == part);
        let (magnetic, electric) = (takes(Part::Magnetic), takes(Part::Electrostatic));
        let source: usize = bodies.iter().filter(|body| body.with_source).map(|body| body.rings.len()).sum();
        let (mut cell, mut size) = (Cell { members: Vec::new(), magnetic: Vec::new(), electric: None }, 0);
        for body in bodies {
            cell.members.push(Member {
                line: self.mutuals.line(body.cross_section, earth)?,
                rows: size..size + body.rings.len(),
                stretch: body.stretch,
                muted: if electric || body.with_source { 0 } else { source },
                armour: body.armour.clone(),
            });
            size += body.rings.len();
        }
        let earth = self.mutuals.earth(earth.unwrap_or(&placement(bodies[0].cross_section)?.earth));
        for pair in pairs {
            let [a, b] = pair.bodies;
            let oblique = a.xs[0] != a.xs[1] || b.xs[0] != b.xs[1];
            let projection = if magnetic || a.with_source == b.with_source { pair.projection() } else { 0.0 };
            for (rows, rings) in pair.rings() {
                let [i, j] = [0, 1].map(|k| cell.members[pair.indexes[k]].rows.start + rows[k]);
                for &(node, weight) in if oblique { &GAUSS[..] } else { &[(0.5, 1.0)] } {
                    let offset = pair.offset(rings, carry(node, [0.0, 1.0], t));
                    if projection > 0.0 {
                        let mutual = self.mutuals.mutual(earth, rings.map(|ring| ring.height), offset, oblique)?;
                        cell.magnetic.push((i, j, weight * projection, mutual));
                    }
                    if !rings[0].is_buried() && !rings[1].is_buried() {
                        let logarithm = Ring { x: 0.0, ..*rings[0] }.log_ratio(&Ring { x: offset, ..*rings[1] });
                        cell.electric.get_or_insert_with(|| Matrix::zeros(size, size))[(j, i)] +=
                            weight * logarithm / (TAU * EPSILON0);
                    }
                }
            }
        }
        Ok(cell)
    }
}

fn pairs<'a>(bodies: &'a [Body<'a>]) -> Vec<Pair<'a>> {
    let pair = |indexes: [usize; 2]| {
        let [a, b] = indexes.map(|index| &bodies[index]);
        let one_victim = a.piece.zip(b.piece).is_some_and(|(a, b)| a.0 == b.0);
        let apart = one_victim.then(|| a.reach() + b.reach());
        (a.exposed == b.exposed).then_some(Pair { bodies: [a, b], indexes, apart })
    };
    (0..bodies.len()).flat_map(|j| (0..j).map(move |i| [i, j])).filter_map(pair).collect()
}

fn check_clearance(pair: &Pair, [from, to]: [f64; 2]) -> Result<()> {
    for ([i, j], rings) in pair.rings().filter(|_| pair.apart.is_none()) {
        let (least, needed) = (pair.approach(rings, [0.0, 1.0]).0, rings[0].radius + rings[1].radius);
        if least <= needed {
            let (first, second) = (pair.bodies[0].cross_section.name(i), pair.bodies[1].cross_section.name(j));
            return Err(Error::invalid(format!(
                "the route of conductor \"{second}\" touches conductor \"{first}\" between positions {from} and {to} m: their centres come within {least:.4} m; they must stay more than {} m apart",
                check::Number(needed)
            )));
        }
    }
    Ok(())
}
