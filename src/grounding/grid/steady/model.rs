//! What a grid shares with its solutions, and the rounds that refine its mesh.

use super::refine::refinement;
use super::resistances::{Resistances, Soil};
use crate::conductor::Conductor;
use crate::earth::Earth;
use crate::grounding::grid::checks::room;
use crate::grounding::grid::soil::Dispersion;
use crate::grounding::network::Flow;
use crate::{Complex64, Result, Run};
use std::sync::Arc;

#[derive(Debug)]
pub(crate) struct Model {
    pub earth: Earth,
    pub soil: Arc<Soil>,
    /// The electrodes' names, in order.
    pub names: Vec<String>,
    pub conductors: Vec<Conductor>,
    pub dispersion: Option<Dispersion>,
}

impl Model {
    pub(crate) fn accuracy(&self) -> f64 {
        self.soil.accuracy
    }

    /// Cuts segments until the state that `solve` gives meets the accuracy. That gets the leakage so far.
    pub(crate) fn refine(
        &self,
        mut resistances: Arc<Resistances>,
        accuracy: f64,
        solve: impl Fn(&Resistances, &[Complex64]) -> Result<Flow>,
        run: &Run,
    ) -> Result<(Arc<Resistances>, Flow)> {
        let mut guess = Vec::new();
        // Each round adds segments, so their limit ends the loop.
        loop {
            let flow = solve(&resistances, &guess)?;
            let cuts = refinement(&self.soil.strata, &resistances, &flow, accuracy)?;
            if cuts.iter().all(Vec::is_empty) {
                return Ok((resistances, flow));
            }
            room::<[Complex64; 6]>(cuts.len())?;
            guess = resistances.mesh.spread(&flow.leakage, &cuts);
            resistances = Arc::new(resistances.cut(&cuts, run)?);
        }
    }
}
