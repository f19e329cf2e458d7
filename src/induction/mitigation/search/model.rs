//! The variants of a study that a design must hold in, and the costs of its remedies.

use crate::induction::mitigation::model::{Gauge, Trial, Variant};

#[derive(Debug)]
pub(crate) struct Model {
    pub variants: Vec<Variant>,
    /// How many of them must pass.
    pub needed: usize,
    pub costs: Vec<f64>,
}

impl Variant {
    pub(super) fn ports(&self, remedies: &[usize]) -> Vec<usize> {
        remedies.iter().flat_map(|&remedy| self.ranges[remedy].clone()).collect()
    }

    /// The share of its limit that each case of each limit uses in a design.
    pub(crate) fn utilisations(&self, set: &[usize]) -> Vec<Vec<f64>> {
        let ports = self.ports(set);
        let of = |gauge: &Gauge| {
            let (mut trial, mut squares) = (Trial::new(gauge, &ports), vec![0.0; gauge.places]);
            let highest = |case: usize| {
                trial.squares(case, 0..gauge.places, &mut squares);
                squares.iter().fold(0.0, |most: f64, &square| most.max(square)).sqrt()
            };
            (0..gauge.cases.len()).map(highest).collect()
        };
        self.gauges.iter().map(of).collect()
    }
}

impl Model {
    pub(crate) fn cost(&self, set: &[usize]) -> f64 {
        set.iter().fold(0.0, |sum, &remedy| sum + self.costs[remedy])
    }

    pub(super) fn gauges(&self) -> impl Iterator<Item = &Gauge> {
        self.variants.iter().flat_map(|variant| &variant.gauges)
    }

    /// The lowest `needed` of the variants' values, in order.
    pub(super) fn counted(&self, values: impl Iterator<Item = f64>) -> Vec<f64> {
        let mut values: Vec<f64> = values.collect();
        values.sort_by(f64::total_cmp);
        values.truncate(self.needed);
        values
    }
}
