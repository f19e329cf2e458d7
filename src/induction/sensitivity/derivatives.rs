//! The lumped impedances of a study, and the derivative with respect to each.

use super::adjoint::Term;
use crate::circuit::element::Kind;
use crate::circuit::{Element, Terminal};
use crate::induction::coupling::Exposure;
use crate::induction::setup::GAUGE;
use crate::{Complex64, Result, check, memory};
use std::collections::{BTreeMap, HashMap};

/// How a reading changes with one lumped impedance, in the reading's unit for each ohm.
#[derive(Clone, Debug, PartialEq)]
pub struct Derivative {
    name: String,
    /// Its product with a change of the impedance has the reading's change for its real part.
    slope: Complex64,
}

impl Derivative {
    /// The name of its element. One that has none is described by its terminals, as in
    /// `impedance at conductor "pipe" at 500 m`. A transformer's name is followed by `, winding 0` or `, core`.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// With respect to its resistance.
    pub fn by_resistance(&self) -> f64 {
        self.slope.re
    }

    /// With respect to its reactance.
    pub fn by_reactance(&self) -> f64 {
        -self.slope.im
    }
}

/// An element's name, or else its terminals in the user's own places.
fn label(element: &Element, terminals: &[Terminal], is_earth: impl Fn(&Terminal) -> bool) -> String {
    let mut places = terminals.iter().filter(|terminal| !is_earth(terminal));
    match (&element.name, &element.kind, places.next().unwrap_or(&Terminal::EARTH), places.next()) {
        (Some(name), ..) => name.to_string(),
        (None, Kind::Transformer { .. }, first, _) => format!("transformer at {first}"),
        (None, _, first, None) => format!("impedance at {first}"),
        (None, _, first, Some(second)) => format!("impedance from {first} to {second}"),
    }
}

/// Each impedance's name and its share of one term.
fn shares(term: &Term) -> Result<Vec<(String, Complex64)>> {
    let Exposure { circuit, sites, given, .. } = term.solutions[0].exposure();
    let (elements, mut shares) = (&circuit.description().elements, Vec::new());
    memory::room::<[u8; 1000]>("sensitivity", elements.iter().map(|element| element.terminals.len()).sum())?;
    // On a map the leads come last, and each holds a node that stands for the earth.
    let (elements, leads) = elements.split_at(sites.first().and_then(|site| site.lead).unwrap_or(elements.len()));
    let soil: HashMap<usize, &Terminal> = sites
        .iter()
        .zip(leads)
        .flat_map(|(site, lead)| site.members.iter().map(|member| (member.0, &lead.terminals[0])))
        .collect();
    for (index, element) in elements.iter().enumerate().filter(|own| own.1.name.as_deref() != Some(GAUGE)) {
        if !matches!(element.kind, Kind::Branch { .. } | Kind::Transformer { .. }) {
            continue;
        }
        let added = given.binary_search_by_key(&index, |own| own.0).ok().map(|k| &given[k].1);
        let is_earth = |terminal: &Terminal| *terminal == Terminal::EARTH || soil.get(&index) == Some(&terminal);
        let name = label(element, added.unwrap_or(&element.terminals), is_earth);
        let weight = if term.sources_only && added.is_some() { Complex64::ZERO } else { term.weight };
        let [a, b] = term.solutions.each_ref().map(|own| own.solution.currents_of(index));
        let (a, b) = (a?, b?);
        let Kind::Transformer { windings, magnetising } = &element.kind else {
            shares.push((name, weight * a[0] * b[0]));
            continue;
        };
        shares.extend((0..windings.len()).map(|k| (format!("{name}, winding {k}"), weight * a[2 * k] * b[2 * k])));
        let core = |currents: &[Complex64]| -> Complex64 {
            windings.iter().zip(currents.iter().step_by(2)).map(|(own, current)| current * own.0 / windings[0].0).sum()
        };
        shares.extend(magnetising.iter().map(|_| (format!("{name}, core"), weight * core(&a) * core(&b))));
    }
    Ok(shares)
}

/// The sum of some terms for every impedance, in order of name.
pub(super) fn derivatives(terms: &[Term]) -> Result<Vec<Derivative>> {
    // Impedances that are described alike are told apart by their order.
    let mut sums: BTreeMap<(String, usize), Complex64> = BTreeMap::new();
    for term in terms {
        let mut seen: HashMap<String, usize> = HashMap::new();
        for (name, share) in shares(term)? {
            let count = *seen.entry(name.clone()).and_modify(|count| *count += 1).or_default();
            *sums.entry((name, count)).or_default() += share;
        }
    }
    check::results("sensitivity", sums.values())?;
    let mut all: Vec<Derivative> = sums.into_iter().map(|((name, _), slope)| Derivative { name, slope }).collect();
    all.sort_by(|a, b| a.name.cmp(&b.name).then(a.slope.re.total_cmp(&b.slope.re)));
    Ok(all)
}
