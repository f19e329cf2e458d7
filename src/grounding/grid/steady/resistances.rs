//! The resistances between segments through the soil, by Galerkin's method.

use super::tables::{Plan, Table, Tier, tiers};
use crate::earth::Earth;
use crate::grounding::grid::checks::room;
use crate::grounding::grid::geometry::Span;
use crate::grounding::grid::mesh::{Cuts, Mesh, Segment};
use crate::grounding::grid::soil::{Integrator, Strata};
use crate::{Matrix, Result, Run};
use std::collections::BTreeSet;
use std::sync::Arc;

/// A table pays for itself after about this many readings.
const TABLE_COST: usize = 600;
/// Up to this many segments, all resistances are kept.
const SMALL: usize = 1500;

/// The earth, prepared for one accuracy.
#[derive(Debug)]
pub(crate) struct Soil {
    pub strata: Strata,
    pub integrator: Integrator,
    pub accuracy: f64,
}

impl Soil {
    pub(crate) fn new(earth: &Earth, accuracy: f64) -> Self {
        Self { strata: Strata::new(earth, 0.01 * accuracy), integrator: Integrator::new(0.02 * accuracy), accuracy }
    }

    /// The error allowed in a compressed block. Any less, and it would follow the errors of the integrals.
    pub(crate) fn compression(&self) -> f64 {
        0.02 * self.accuracy.min(0.03)
    }

    /// The mutual resistance of a span in `layer` and a segment, from their tiers' `table` if it serves.
    #[inline]
    pub(crate) fn mutual(
        &self,
        (span, layer): (&Span, usize),
        segment: &Segment,
        thickness: f64,
        table: Option<&Table>,
        scratch: &mut Vec<f64>,
    ) -> Result<f64> {
        let other = &segment.line.span;
        if let Some(resistance) = table.and_then(|table| table.mean(&self.integrator, span, other, thickness)) {
            return Ok(resistance);
        }
        let images = self.strata.images(layer.min(segment.layer), layer.max(segment.layer))?;
        let (seen, source) = if layer >= segment.layer { (span, other) } else { (other, span) };
        Ok(self.integrator.mean(images, seen, source, thickness, scratch))
    }

    /// There is none if it would not pay, or if there are no images; [`Soil::mutual`] then tells why.
    fn table(&self, a: &Tier, b: &Tier) -> Option<Table> {
        let (seen, source) = if a.layer >= b.layer { (a, b) } else { (b, a) };
        let images = (a.members * b.members >= TABLE_COST).then(|| self.strata.images(source.layer, seen.layer))?;
        Some(Table::new(images.ok()?.clone(), seen.depths, source.depths))
    }

    /// For each segment, any table of its potential on the surface.
    pub(crate) fn surface_tables(&self, segments: &[Segment]) -> Vec<Option<Arc<Table>>> {
        let (surface, (tiers, tier_of)) = (Tier { depths: [0.0; 2], layer: 0, members: TABLE_COST }, tiers(segments));
        let tables: Vec<_> = tiers.iter().map(|tier| self.table(tier, &surface).map(Arc::new)).collect();
        tier_of.into_iter().map(|tier| tables[tier?].clone()).collect()
    }
}

/// A mesh with its resistances.
#[derive(Debug)]
pub(crate) struct Resistances {
    pub soil: Arc<Soil>,
    pub mesh: Arc<Mesh>,
    /// Each leaking segment's tier and plan, if it has a tier.
    plans: Vec<Option<(usize, Plan)>>,
    /// For each tier, with every tier.
    tables: Vec<Vec<Option<Arc<Table>>>>,
    /// In a small mesh, each leaking segment's resistance with itself and with those after it.
    pub columns: Vec<Vec<f64>>,
}

impl Resistances {
    pub(crate) fn new(soil: &Arc<Soil>, mesh: Mesh, run: &Run) -> Result<Self> {
        Self::fill(soil, mesh, None, run)
    }

    /// The resistances after these cuts. Those between uncut segments are kept.
    pub(crate) fn cut(&self, cuts: &Cuts, run: &Run) -> Result<Self> {
        Self::fill(&self.soil, self.mesh.cut(cuts)?, Some((self, cuts)), run)
    }

    fn fill(soil: &Arc<Soil>, mesh: Mesh, before: Option<(&Self, &Cuts)>, run: &Run) -> Result<Self> {
        let layers: BTreeSet<usize> = mesh.leaking().iter().map(|segment| segment.layer).collect();
        for &lower in &layers {
            room::<[u8; 8000]>(layers.len())?;
            layers.range(..=lower).try_for_each(|&upper| soil.strata.images(upper, lower).map(drop))?;
        }
        room::<[u8; 48]>(mesh.leaks)?;
        let ((tiers, tier_of), count) = (tiers(mesh.leaking()), mesh.leaks);
        // A table grows to a few kilobytes as it is read.
        room::<u8>(64 * count + 4000 * tiers.len().pow(2))?;
        let row = |a: usize| tiers[..=a].iter().map(|b| soil.table(&tiers[a], b).map(Arc::new)).collect();
        let lower: Vec<Vec<_>> = (0..tiers.len()).map(row).collect();
        let tables =
            (0..tiers.len()).map(|a| (0..tiers.len()).map(|b| lower[a.max(b)][a.min(b)].clone()).collect()).collect();
        let plan = |(Segment { line, .. }, tier): (&Segment, Option<usize>)| {
            Some((tier?, Plan::new(&soil.integrator, &line.span, 0.5 * line.radius * line.radius)))
        };
        let plans = mesh.leaking().iter().zip(tier_of).map(plan).collect();
        let mut resistances = Self { soil: soil.clone(), mesh: Arc::new(mesh), plans, tables, columns: Vec::new() };
        if count <= SMALL {
            room::<f64>(count * count / 2)?;
            let parts = before.iter().flat_map(|(_, cuts)| cuts.iter().enumerate());
            let was = parts.flat_map(|(k, cuts)| std::iter::repeat_n(cuts.is_empty().then_some(k), cuts.len() + 1));
            let was: Vec<Option<usize>> = was.chain(std::iter::repeat(None)).take(count).collect();
            resistances.columns = run.map(count, |j| {
                let (mut scratch, old) = (Vec::new(), before.zip(was[j]).map(|((old, _), j)| (&old.columns[j], j)));
                let mut column = vec![0.0; count - j];
                for (entry, i) in column.iter_mut().zip(j..) {
                    *entry = match (old, was[i]) {
                        (Some((column, j)), Some(i)) => column[i - j],
                        _ => resistances.compute(i, j, &mut scratch),
                    };
                }
                Ok(column)
            })?;
        }
        Ok(resistances)
    }

    #[inline(always)]
    fn compute(&self, i: usize, j: usize, scratch: &mut Vec<f64>) -> f64 {
        let (Some((a, ours)), Some((b, theirs))) = (&self.plans[j], &self.plans[i]) else {
            return self.integrate(i, j, None, scratch);
        };
        let table = self.tables[*a][*b].as_deref();
        if let Some(table) = table
            && let Some(resistance) = table.afar(&self.soil.integrator, ours, theirs)
        {
            return resistance;
        }
        self.integrate(i, j, table, scratch)
    }

    #[inline(never)]
    fn integrate(&self, i: usize, j: usize, table: Option<&Table>, scratch: &mut Vec<f64>) -> f64 {
        let (Segment { line, layer, series, .. }, other) = (&self.mesh.segments[j], &self.mesh.segments[i]);
        // The images of every pair of layers were found when the mesh was taken in.
        let mutual = self.soil.mutual((&line.span, *layer), other, line.thickness(&other.line), table, scratch);
        mutual.unwrap_or(f64::NAN) + if i == j { *series } else { 0.0 }
    }

    /// The mutual resistance of two leaking segments, ohm.
    #[inline]
    pub(crate) fn between(&self, i: usize, j: usize, scratch: &mut Vec<f64>) -> f64 {
        let (i, j) = (i.max(j), i.min(j));
        self.columns.get(j).map_or_else(|| self.compute(i, j, scratch), |column| column[i - j])
    }

    pub(crate) fn at(&self, i: usize, j: usize) -> f64 {
        self.between(i, j, &mut Vec::new())
    }

    pub(crate) fn lower_triangle(&self) -> Matrix<f64> {
        let (mut matrix, mut scratch) = (Matrix::zeros(self.mesh.leaks, self.mesh.leaks), Vec::new());
        for j in 0..self.mesh.leaks {
            let column = matrix.column_mut(j).iter_mut().enumerate().skip(j);
            column.for_each(|(i, entry)| *entry = self.between(i, j, &mut scratch));
        }
        matrix
    }
}
