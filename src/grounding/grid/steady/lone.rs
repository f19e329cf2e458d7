//! One vertical rod by itself, from which a rod array learns where its rods leak.

use super::caveats::thin_wire_caveats;
use super::model::Model;
use super::resistances::{Resistances, Soil};
use crate::earth::Earth;
use crate::earth::potential::Leak;
use crate::grounding::grid::geometry::Span;
use crate::grounding::grid::mesh::{Layout, Line, Mesh, Segment};
use crate::{Caveat, Result, Run};
use std::sync::Arc;

const ACCURACY: f64 = 0.005;

/// An earth, prepared for rods of any size.
pub(crate) struct LoneRods(Model);

impl LoneRods {
    pub(crate) fn new(earth: &Earth) -> Self {
        let (earth, soil) = (earth.clone(), Arc::new(Soil::new(earth, ACCURACY)));
        Self(Model { earth, soil, names: Vec::new(), conductors: Vec::new(), dispersion: None })
    }

    /// The resistance of a rod that is driven from the surface, its leakage, and its caveats.
    pub(crate) fn solve(&self, radius: f64, length: f64) -> Result<(f64, Vec<Leak>, Vec<Caveat>)> {
        let (Self(model), run) = (self, Run::new());
        let line =
            Line { span: Span::new([0.0; 3], [0.0, 0.0, length]), radius, bare: true, conductor: 0, electrode: 0 };
        let layout = Layout { pieces: vec![(line, [0, 1])], nodes: 2, feeds: vec![(0, 1.0.into())], fed_electrode: 0 };
        let coarse = Resistances::new(&model.soil, Mesh::new(&layout, &model.soil.strata, 1, f64::MAX)?, &run)?;
        let (fine, flow) =
            model.refine(Arc::new(coarse), ACCURACY, |mesh, guess| mesh.equipotential(1, guess, &run), &run)?;
        let leak = |(Segment { line, .. }, share): (&Segment, &crate::Complex64)| Leak {
            depths: [line.span.bounds.low[2], line.span.bounds.high[2]],
            share: share.re,
        };
        // A rod array states no accuracy that a stout rod could miss.
        let caveats = thin_wire_caveats(&model.soil.strata, &fine.mesh, &flow, f64::MAX);
        Ok((flow.potentials[0].re, fine.mesh.leaking().iter().zip(&flow.leakage).map(leak).collect(), caveats))
    }
}
