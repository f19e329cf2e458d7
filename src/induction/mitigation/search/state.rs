//! The model with one design installed.

use super::goal::Set;
use super::model::Model;
use crate::induction::mitigation::model::{Gauge, Trial, Variant};
use crate::{Complex64, Result, memory};

/// After so many changes the tableaus are made anew, so that rounding cannot gather.
const FRESH: usize = 400;

pub(super) struct State<'a> {
    pub model: &'a Model,
    pub variants: Vec<Variant>,
    pub set: Set,
    changes: usize,
    /// That of all its exchanges, in about complex products.
    pub work: f64,
}

impl<'a> State<'a> {
    pub(super) fn new(model: &'a Model) -> Result<Self> {
        // A trial and the weights of a walk take as much as a few columns of each gauge.
        let size =
            |gauge: &Gauge| gauge.size() + 8 * (gauge.places + gauge.cases.len() * gauge.tableaus.len().min(100));
        let largest = model.gauges().map(Gauge::size).max().unwrap_or(0);
        memory::room::<Complex64>("mitigation", model.gauges().map(size).sum::<usize>() + largest)?;
        Ok(Self { model, variants: model.variants.clone(), set: Vec::new(), changes: 0, work: 0.0 })
    }

    pub(super) fn has(&self, remedy: usize) -> bool {
        self.set.binary_search(&remedy).is_ok()
    }

    fn exchange(&mut self, remedy: usize) {
        for Variant { gauges, ranges } in &mut self.variants {
            gauges.iter_mut().for_each(|gauge| ranges[remedy].clone().for_each(|port| gauge.exchange(port)));
            self.work += (ranges[remedy].len() * gauges.iter().map(Gauge::size).sum::<usize>()) as f64;
        }
    }

    /// Installs a remedy, or takes it out.
    pub(super) fn change(&mut self, remedy: usize) {
        match self.set.binary_search(&remedy) {
            Ok(index) => drop(self.set.remove(index)),
            Err(index) => self.set.insert(index, remedy),
        }
        self.changes += 1;
        if self.changes < FRESH + 4 * self.set.len() {
            return self.exchange(remedy);
        }
        let tableaus = self.variants.iter_mut().flat_map(|own| &mut own.gauges).flat_map(|own| &mut own.tableaus);
        let first = self.model.gauges().flat_map(|gauge| &gauge.tableaus);
        tableaus.zip(first).for_each(|(own, first)| own.as_mut_slice().copy_from_slice(first.as_slice()));
        self.changes = 0;
        self.set.clone().into_iter().for_each(|remedy| self.exchange(remedy));
    }

    pub(super) fn move_to(&mut self, set: &[usize]) {
        let differing: Vec<usize> = (0..self.model.costs.len()).filter(|&k| self.has(k) != set.contains(&k)).collect();
        differing.into_iter().for_each(|remedy| self.change(remedy));
    }

    /// For each gauge of a variant with some remedies changed, the highest square at each place and its case.
    pub(super) fn worst(&self, variant: usize, changed: &[usize]) -> Vec<(Vec<f64>, Vec<usize>)> {
        let ports = self.variants[variant].ports(changed);
        self.variants[variant].gauges.iter().map(|gauge| Trial::new(gauge, &ports).worst()).collect()
    }
}
