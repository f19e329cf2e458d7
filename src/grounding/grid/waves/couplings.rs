//! The impedances among the segments of one mesh at one frequency, and their direct solution.

use super::induced::{Induced, Kernel, far_inverse};
use crate::grounding::grid::checks::{OBJECT, room};
use crate::grounding::grid::mesh::Mesh;
use crate::grounding::grid::soil::{Images, Medium};
use crate::grounding::grid::steady::Resistances;
use crate::grounding::network::{Flow, Network};
use crate::units::MU0;
use crate::{Complex64, Result, Run};
use std::f64::consts::PI;

/// A conductor at one frequency.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Metal {
    /// Along it within its outer radius, ohm/m.
    pub enclosed: Complex64,
    /// Through its insulation, ohm m. It is 0 if it is bare.
    pub insulation: Complex64,
}

pub(crate) struct Couplings<'a> {
    pub resistances: &'a Resistances,
    pub medium: &'a Medium,
    /// There is none at DC.
    pub induced: Option<&'a Induced>,
    pub metals: &'a [Metal],
    pub free_space: Images,
}

impl Couplings<'_> {
    pub(crate) fn mesh(&self) -> &Mesh {
        &self.resistances.mesh
    }

    pub(crate) fn accuracy(&self) -> f64 {
        self.resistances.soil.accuracy
    }

    #[inline]
    fn added(&self, kernel: Kernel, i: usize, j: usize) -> Complex64 {
        let (a, b) = (&self.mesh().segments[i].line, &self.mesh().segments[j].line);
        self.induced.map_or(Complex64::ZERO, |induced| induced.mean(kernel, &a.span, &b.span, a.thickness(b)))
    }

    /// Between the leakages of two segments, ohm.
    #[inline]
    pub(crate) fn leakages(&self, i: usize, j: usize, scratch: &mut Vec<f64>) -> Complex64 {
        let (a, b, layers) = (&self.mesh().segments[i], &self.mesh().segments[j], &self.medium.layers);
        let soil = layers[a.layer].scale * layers[b.layer].scale * self.resistances.between(i, j, scratch);
        let through =
            if i == j { self.metals[a.line.conductor].insulation / a.line.span.length } else { Complex64::ZERO };
        soil + through + self.added(Kernel::Leakages, i, j)
    }

    /// Between the horizontal or the vertical parts of their currents, ohm/m^2.
    #[inline]
    pub(crate) fn currents(&self, kernel: Kernel, i: usize, j: usize, scratch: &mut Vec<f64>) -> Complex64 {
        let (a, b) = (&self.mesh().segments[i].line, &self.mesh().segments[j].line);
        let near =
            || self.resistances.soil.integrator.mean(&self.free_space, &a.span, &b.span, a.thickness(b), scratch);
        self.medium.s * (MU0 / (4.0 * PI) * far_inverse(&a.span, &b.span).unwrap_or_else(near))
            + self.added(kernel, i, j)
    }

    /// Between the leakage of one and the downward part of the other's current, ohm/m.
    pub(crate) fn cross(&self, leak: usize, segment: usize) -> Complex64 {
        self.added(Kernel::Cross, leak, segment)
    }

    /// Within a segment's outer radius, ohm.
    pub(crate) fn internal(&self, segment: usize) -> Complex64 {
        let line = &self.mesh().segments[segment].line;
        self.metals[line.conductor].enclosed * line.span.length
    }

    /// Between their whole currents, ohm.
    pub(crate) fn series(&self, i: usize, j: usize, scratch: &mut Vec<f64>) -> Complex64 {
        let (a, b) = (&self.mesh().segments[i].line.span, &self.mesh().segments[j].line.span);
        let [x, y, z] = [0, 1, 2].map(|k| a.direction[k] * b.direction[k] * a.length * b.length);
        let parts = [(Kernel::Horizontal, x + y), (Kernel::Vertical, z)].into_iter();
        let own = if i == j { self.internal(i) } else { Complex64::ZERO };
        let parts = parts.filter(|part| part.1 != 0.0 && self.induced.is_some());
        parts.fold(own, |sum, (kernel, lengths)| sum + self.currents(kernel, i, j, scratch) * lengths)
    }

    /// The state for 1 A at the feed, from the whole matrix.
    pub(crate) fn solve_directly(&self, run: &Run) -> Result<Flow> {
        let (mesh, count) = (self.mesh(), self.mesh().segments.len());
        let columns = run.map(count, |j| {
            let (span, mut scratch) = (&mesh.segments[j].line.span, Vec::new());
            let end = if self.induced.is_some() { count } else { j + 1 };
            let sloping = if span.direction[2] != 0.0 && self.induced.is_some() { mesh.leaks } else { 0 };
            room::<Complex64>(end - j + sloping + mesh.leaks.saturating_sub(j))?;
            let series: Vec<_> = (j..end).map(|i| self.series(i, j, &mut scratch)).collect();
            let cross: Vec<_> = (0..sloping).map(|i| self.cross(i, j) * (span.direction[2] * span.length)).collect();
            Ok((series, (cross, (j..mesh.leaks).map(|i| self.leakages(i, j, &mut scratch)).collect::<Vec<_>>())))
        })?;
        let (series, (cross, soil)): (Vec<_>, (Vec<_>, Vec<_>)) = columns.into_iter().unzip();
        let sizes: Vec<f64> = series.iter().map(|column| column[0].norm()).collect();
        let branches: Vec<[usize; 2]> = mesh.segments.iter().map(|segment| segment.nodes).collect();
        let network = Network::new(mesh.nodes, &mesh.feeds, &branches, &sizes, &branches[..mesh.leaks]);
        network.solve(OBJECT, |i, j| soil[j][i - j], &series, &cross)
    }
}
