//! A grid at a frequency: the mesh that its waves need, the choice of solver, and what is left out.

use super::couplings::{Couplings, Metal};
use super::induced::Induced;
use super::iterative;
use crate::grounding::checks::method_limit;
use crate::grounding::grid::checks::{OBJECT, room};
use crate::grounding::grid::mesh::{Cuts, Mesh, SHORTEST, Segment, check_size, distances};
use crate::grounding::grid::soil::{Images, Medium};
use crate::grounding::grid::steady::{Model, Resistances};
use crate::grounding::network::Flow;
use crate::units::{EPSILON0, MU0};
use crate::{Caveat, CaveatKind, Complex64, Error, ErrorKind, Result, Run, check};
use std::f64::consts::TAU;
use std::sync::Arc;

/// The equations are complex, and denser than those of the soil alone.
const MAX_SEGMENTS: usize = 100_000;
/// Up to the first many segments the direct solution is the quicker. Up to the second it can stand in.
const DIRECT: (usize, usize) = (300, 6000);
/// Past this many nepers from a feed, segments may grow. They grow at most by the second.
const FADED: (f64, f64) = (1.5, 16.0);

/// What the equations need at one frequency.
pub(crate) struct Series<'a> {
    model: &'a Model,
    pub medium: Arc<Medium>,
    skin_depth: f64,
    /// There is none at DC.
    pub induced: Option<Arc<Induced>>,
    metals: Vec<Metal>,
    /// About the feed's potential at DC, V.
    rise: f64,
    /// About the share of the current that passes through insulation.
    charging: f64,
}

impl<'a> Series<'a> {
    pub(crate) fn new(model: &'a Model, mesh: &Mesh, rise: f64, s: Complex64) -> Result<Self> {
        let series = Self::without_tables(model, mesh, rise, s)?;
        let tables = || Induced::new(series.medium.clone(), mesh, model.accuracy()).map(Arc::new);
        Ok(Self { induced: (series.medium.s != Complex64::ZERO).then(tables).transpose()?, ..series })
    }

    /// Enough to tell the caveats.
    pub(crate) fn without_tables(model: &'a Model, mesh: &Mesh, rise: f64, s: Complex64) -> Result<Self> {
        let s = if s.norm() < 1e-100 { Complex64::ZERO } else { s };
        let medium = Arc::new(Medium::new(&model.soil.strata, model.dispersion, s));
        let skin_depth = if s == Complex64::ZERO { f64::INFINITY } else { medium.skin_depth() };
        let metal = |(k, conductor): (usize, &crate::conductor::Conductor)| {
            let (object, thick) = (format_args!("grid conductor {k}"), 10.0 * conductor.outer_radius());
            let allowed =
                format_args!("within the earth's skin depth, which is {skin_depth:.3e} m at {} Hz", s.im / TAU);
            method_limit(check::require(object, "ten times its radius", thick, thick <= skin_depth, allowed))?;
            let coefficient = conductor.insulation_coefficient().filter(|_| s != Complex64::ZERO);
            Ok(Metal {
                enclosed: conductor.enclosed_impedance(s).map_err(|error| error.within(object))?,
                insulation: coefficient
                    .map_or(Complex64::ZERO, |coefficient| coefficient * (s * (TAU * EPSILON0)).finv()),
            })
        };
        room::<[Metal; 2]>(model.conductors.len())?;
        let metals = model.conductors.iter().enumerate().map(metal).collect::<Result<Vec<_>>>()?;
        check::results(OBJECT, metals.iter().map(|metal| &metal.enclosed))?;
        let (mut admittance, mut impedance) = (0.0, rise);
        for Segment { line, .. } in mesh.segments.iter().filter(|segment| !segment.line.bare && s != Complex64::ZERO) {
            admittance += line.span.length / metals[line.conductor].insulation.norm();
            impedance += line.span.length * (s.norm() * MU0 + metals[line.conductor].enclosed.norm());
        }
        Ok(Self { model, medium, skin_depth, induced: None, metals, rise, charging: admittance * impedance })
    }

    /// The mesh of the steady state, with what this frequency needs.
    pub(crate) fn prepare(&self, steady: &Arc<Resistances>, run: &Run) -> Result<Arc<Resistances>> {
        if self.medium.air != Complex64::ZERO && self.charging > 0.01 * self.model.accuracy() {
            let mesh = steady.mesh.charged(&self.model.soil.strata)?;
            return Ok(Arc::new(Resistances::new(&self.model.soil, mesh.cut(&self.cuts(&mesh)?)?, run)?));
        }
        let cuts = self.cuts(&steady.mesh)?;
        Ok(if cuts.iter().all(Vec::is_empty) { steady.clone() } else { Arc::new(steady.cut(&cuts, run)?) })
    }

    /// The longest that a segment may be. Its error goes as the square of its length over the
    /// length in which a wave along it decays.
    fn longest(&self, segment: &Segment, leaks: bool) -> f64 {
        let (metal, layer) = (&self.metals[segment.line.conductor], &self.medium.layers[segment.layer]);
        let impedance = self.medium.s.norm() * MU0 + metal.enclosed.norm();
        let along = if leaks { impedance / (layer.resistivity.norm() + metal.insulation.norm()) } else { 0.0 };
        (6.0 * self.model.accuracy() / along.max(2.0 / self.skin_depth.powi(2))).sqrt()
    }

    /// Cuts that bring each segment within its longest length, which grows where the wave has died away.
    fn cuts(&self, mesh: &Mesh) -> Result<Cuts> {
        let decay = self.medium.range(|layer| layer.gamma.re)[0];
        let fading = |segment: &Segment| if segment.line.bare { decay } else { 0.0 };
        let links = mesh.segments.iter().map(|segment| (segment.nodes, fading(segment) * segment.line.span.length));
        let nepers = distances(mesh.nodes, links, mesh.feeds.iter().map(|feed| feed.0))?;
        let (mut all, mut count) = (Vec::with_capacity(mesh.segments.len()), 0);
        for (k, segment) in mesh.segments.iter().enumerate() {
            let (length, longest) = (segment.line.span.length, self.longest(segment, k < mesh.leaks));
            let [start, end] = segment.nodes.map(|node| nepers[node]);
            let (mut cuts, mut along) = (Vec::new(), 0.0);
            while along < length * (1.0 - 1e-9) {
                let faded = (start + fading(segment) * along).min(end + fading(segment) * (length - along));
                let growth = if faded.is_finite() { (0.5 * (faded - FADED.0)).exp().clamp(1.0, FADED.1) } else { 1.0 };
                along += (growth * longest).max(2.0 * SHORTEST * segment.line.radius).min(length);
                cuts.push(along);
                count = check_size(count + 1, MAX_SEGMENTS)?;
            }
            cuts.pop();
            cuts.iter_mut().for_each(|cut| *cut *= length / along);
            all.push(cuts);
        }
        Ok(all)
    }

    pub(crate) fn couplings<'b>(&'b self, resistances: &'b Resistances) -> Couplings<'b> {
        let (medium, induced, metals) = (&*self.medium, self.induced.as_deref(), &self.metals[..]);
        Couplings { resistances, medium, induced, metals, free_space: Images::direct(1.0) }
    }

    /// The state for 1 A at the feed.
    pub(crate) fn solve(&self, resistances: &Resistances, run: &Run) -> Result<Flow> {
        let (count, couplings) =
            (check_size(resistances.mesh.segments.len(), MAX_SEGMENTS)?, self.couplings(resistances));
        let flow = match if count > DIRECT.0 { iterative::solve(&couplings, self.rise, run)? } else { None } {
            Some(flow) => flow,
            None if count <= DIRECT.1 => couplings.solve_directly(run)?,
            None => return Err(Error::new(ErrorKind::NotConverged, format!("{OBJECT}: its currents did not settle"))),
        };
        check::results(OBJECT, flow.leakage.iter().chain(&flow.potentials))?;
        Ok(flow)
    }

    /// What the model leaves out that matters at this frequency.
    pub(crate) fn caveats(&self) -> Vec<Caveat> {
        let (s, mut caveats) = (self.medium.s, Vec::new());
        let mut doubt = |text: String| {
            caveats.push(Caveat::new(CaveatKind::Approximation, OBJECT, format!("at {:.3e} Hz {text}", s.im / TAU)));
        };
        let displaced = s.norm() * 10.0 * EPSILON0 * self.medium.range(|layer| layer.steady)[1];
        if self.medium.air == Complex64::ZERO {
            let cause = "displacement current is left out, since the earth has no permittivity";
            if displaced > 0.02 {
                doubt(format!(
                    "{cause}; at a relative permittivity of 10 it would be {displaced:.2} of the conducted current"
                ));
            }
            if self.charging > 0.02 {
                doubt(format!(
                    "{cause}; that through the insulation may be {:.2} of the fed current",
                    self.charging.min(1.0)
                ));
            }
        }
        if !self.model.earth.resistivity_scale(Complex64::new(0.0, s.im)).is_ok_and(|scale| scale == 1.0) {
            doubt("the earth's power law is left out, and its resistivities are taken as given".into());
        }
        caveats
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::conductor::{Conductor, Material};
    use crate::{earth::Earth, grounding::Grid};

    #[test]
    fn the_compressed_solution_is_the_direct_one() {
        let (wire, run) = (Conductor::solid(0.005, Material::new(1.8e-7, 100.0)), Run::new());
        let earth = Earth::layered(&[500.0, 80.0], &[2.0]).unwrap().with_permittivity(10.0).unwrap();
        let grid = Grid::builder(&earth).rectangle("grid", &wire, [0.0, 0.0, -0.5], [60.0, 40.0], [6, 4]).conductor(
            "pipe",
            &wire,
            [-20.0, -9.0, -1.0],
            [80.0, -4.0, -3.0],
        );
        let grid = (0..7).fold(grid, |grid, k| grid.rod("grid", &wire, [10.0 * f64::from(k), 0.0, -0.5], 6.0));
        let grid = grid.feed([0.0, 0.0, -0.5]).also_feed([80.0, -4.0, -3.0], Complex64::new(-0.3, 0.2));
        let grid = grid.longest_segment(2.0).build(&run).unwrap();
        for frequency in [0.0, 50.0, 5e5] {
            let series =
                Series::new(&grid.model, &grid.resistances.mesh, 1.0, Complex64::new(0.0, TAU * frequency)).unwrap();
            let couplings = series.couplings(&grid.resistances);
            let (ours, exact) =
                (iterative::solve(&couplings, 1.0, &run).unwrap().unwrap(), couplings.solve_directly(&run).unwrap());
            for (ours, exact, share) in [(ours.potentials, exact.potentials, 5e-4), (ours.leakage, exact.leakage, 5e-3)]
            {
                let allowed = share * exact.iter().map(|value| value.norm()).fold(0.0, f64::max);
                ours.iter()
                    .zip(&exact)
                    .for_each(|(a, b)| assert!((a - b).norm() < allowed, "{frequency}: {a} for {b}"));
            }
        }
    }
}
