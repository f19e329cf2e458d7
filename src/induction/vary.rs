//! A study made anew with other soils, rail leakages and coatings.

use super::mitigation::Mitigation;
use super::paths::index_in;
use super::study::Study;
use super::victims::Victim;
use crate::Result;
use crate::circuit::Element;
use crate::circuit::element::Kind;
use crate::earth::Earth;

use crate::line::CrossSection;
use crate::line::model::LineModel;
use std::collections::HashMap;
use std::sync::Arc;

/// What there is to vary in a study, each once.
pub(crate) struct Variable {
    pub earths: Vec<Earth>,
    pub tracks: Vec<String>,
    pub pipes: Vec<String>,
}

/// What to change in a study.
#[derive(Default)]
pub(crate) struct Variation<'a> {
    /// Each earth, and the one that takes its place.
    pub earths: Vec<(&'a Earth, Earth)>,
    /// By the name of a track, S/m.
    pub leakages: HashMap<&'a str, f64>,
    /// By the name of a pipe, ohm m2.
    pub coatings: HashMap<&'a str, f64>,
}

impl Variation<'_> {
    fn earth(&self, old: &Earth) -> Option<&Earth> {
        self.earths.iter().find(|change| change.0 == old).map(|change| &change.1)
    }

    /// A request whose wires on offer lie in the new earths.
    pub(crate) fn applied_to(&self, mitigation: &Mitigation) -> Result<Mitigation> {
        let mut rebuilder = Rebuilder { variation: self, coatings: HashMap::new(), built: HashMap::new() };
        mitigation.varied(|wires| {
            let mut wires = wires.clone();
            rebuilder.victim(&mut wires).map(|()| wires)
        })
    }

    fn replace(&self, earth: &mut Earth) {
        self.earth(earth).into_iter().for_each(|new| *earth = new.clone());
    }
}

/// Builds cross-sections anew, and only once those that share a model.
struct Rebuilder<'a> {
    variation: &'a Variation<'a>,
    /// By the name of a conductor, the old and the new coating of its victim.
    coatings: HashMap<Arc<str>, [f64; 2]>,
    /// By an old model's address, and the coating that it gets. The study keeps those models alive.
    built: HashMap<(usize, Option<u64>), Arc<dyn LineModel>>,
}

impl Rebuilder<'_> {
    fn cross_section(&mut self, cross_section: &mut CrossSection) -> Result<()> {
        let mut model = cross_section.model().clone();
        let change = cross_section.names().find_map(|name| self.coatings.get(name));
        let coating = model.coating_resistance().zip(change).map(|(own, [old, new])| new * (own / old));
        let key = (Arc::as_ptr(&model).addr(), coating.map(f64::to_bits));
        if !self.built.contains_key(&key) {
            let named = |error: crate::Error| error.within(format_args!("conductor \"{}\"", cross_section.name(0)));
            if let Some(earth) = model.placement().and_then(|placement| self.variation.earth(&placement.earth)) {
                model = model.in_earth(earth).map_err(named)?;
            }
            if let Some(coating) = coating {
                model = model.with_coating_resistance(coating)?;
            }
            self.built.insert(key, model);
        }
        *cross_section = cross_section.with_model(self.built[&key].clone());
        Ok(())
    }

    fn victim(&mut self, victim: &mut Victim) -> Result<()> {
        victim.cross_sections_mut().try_for_each(|(_, own)| self.cross_section(own))?;
        victim.elements.iter_mut().try_for_each(|element| self.element(element))
    }

    fn element(&mut self, element: &mut Element) -> Result<()> {
        match &mut element.kind {
            Kind::MatchedEnd(line) => self.cross_section(line),
            _ => Ok(()),
        }
    }
}

/// The name and the coating of a victim's own pipe, or else of its first section that is one.
fn pipe(victim: &Victim) -> Option<(Arc<str>, f64)> {
    let mut victim = victim.clone();
    let pipes =
        victim.cross_sections_mut().filter_map(|(from, own)| Some((from, own.model().coating_resistance()?, own)));
    pipes.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, coating, own)| (own.name(0).clone(), coating))
}

impl Study {
    pub(crate) fn variable(&self) -> Variable {
        let (setup, mut earths) = (self.setup(), Vec::new());
        let sources = setup.circuit.description().spans.iter().map(|span| &span.cross_section);
        let lines = sources.chain(setup.victims.iter().flat_map(Victim::cross_sections));
        let placed = lines.filter_map(|line| line.model().placement()).map(|placement| &placement.earth);
        for earth in placed.chain(setup.earths.iter().map(|stretch| &stretch.1)) {
            index_in(&mut earths, earth);
        }
        let railways = setup.sources.iter().flat_map(|source| &source.railway);
        let mut tracks: Vec<String> = railways.flat_map(|railway| railway.track_names()).map(String::from).collect();
        tracks.sort();
        tracks.dedup();
        let pipes = setup.victims.iter().filter_map(pipe).map(|pipe| pipe.0.to_string()).collect();
        Variable { earths, tracks, pipes }
    }

    pub(crate) fn varied(&self, variation: &Variation) -> Result<Self> {
        let mut builder = self.to_builder();
        let (setup, mut coatings) = (&mut builder.0, HashMap::new());
        for victim in setup.victims.iter().filter(|_| !variation.coatings.is_empty()) {
            if let Some(change) = pipe(victim).and_then(|(name, old)| Some([old, *variation.coatings.get(&*name)?])) {
                coatings.extend(victim.cross_sections().map(|own| (own.name(0).clone(), change)));
            }
        }
        let mut rebuilder = Rebuilder { variation, coatings, built: HashMap::new() };
        for source in setup.sources.iter_mut().filter(|_| variation.earths.len() + variation.leakages.len() > 0) {
            if let Some(railway) = &mut source.railway {
                let leakage = |track: &str| variation.leakages.get(track).copied();
                *railway = railway.varied(|earth| variation.replace(earth), leakage, |own| rebuilder.element(own))?;
                source.circuit = railway.circuit().clone();
            } else if !variation.earths.is_empty() {
                let mut circuit = source.circuit.to_builder();
                circuit.spans.iter_mut().try_for_each(|span| rebuilder.cross_section(&mut span.cross_section))?;
                circuit.elements.iter_mut().try_for_each(|element| rebuilder.element(element))?;
                source.circuit = circuit.build()?;
            }
        }
        setup.victims.iter_mut().try_for_each(|victim| rebuilder.victim(victim))?;
        setup.elements.iter_mut().try_for_each(|element| rebuilder.element(element))?;
        setup.earths.iter_mut().for_each(|stretch| variation.replace(&mut stretch.1));
        builder.build()
    }
}
