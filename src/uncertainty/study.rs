//! The samples put through an induction study.

use super::input::{Input, Kind, Meaning};
use super::samples::{Sample, Samples};
use super::summary::Summary;
use crate::earth::Earth;
use crate::induction::{Case, Measure, Mitigation, Study, Variable, Variation};
use crate::limits::Limit;
use crate::{Caveat, Error, ErrorKind, Result, Run, memory};

/// The percentiles whose samples stand for all, when the study's own caveats are sought.
const INSPECTED: [f64; 3] = [95.0, 50.0, 5.0];

/// What each input changes in a study: an earth, or the names of some tracks or pipes.
enum Target {
    Nothing,
    Earth(Earth),
    Parts(Vec<String>),
}

impl Target {
    fn of(input: &Input, variable: &Variable) -> Result<Self> {
        let (mut names, what) = match input.kind {
            Kind::Number(Meaning::Own, _) => return Ok(Self::Nothing),
            Kind::Number(Meaning::Leakage, _) => (variable.tracks.clone(), "railway track"),
            Kind::Number(Meaning::Coating, _) => (variable.pipes.clone(), "coated pipe"),
            _ => return Self::earth(input, &variable.earths),
        };
        match &input.part {
            Some(part) if names.iter().any(|name| **name == **part) => names = vec![part.to_string()],
            Some(part) => {
                return Err(Error::invalid(format!("{input}: the study has no {what} \"{part}\"; it has {names:?}")));
            }
            None if names.is_empty() => return Err(Error::invalid(format!("{input}: the study has no {what}"))),
            None => {}
        }
        Ok(Self::Parts(names))
    }

    fn earth(input: &Input, earths: &[Earth]) -> Result<Self> {
        let cause = match (&input.replaces, earths) {
            (Some(earth), _) if earths.contains(earth) => return Ok(Self::Earth(earth.clone())),
            (None, [earth]) => return Ok(Self::Earth(earth.clone())),
            (Some(_), _) => "the earth that it is in place of is not in the study",
            (None, _) => "the study has several earths, so say which one it is in place of",
        };
        let layers: Vec<_> = earths.iter().map(Earth::resistivities).collect();
        Err(Error::invalid(format!("{input}: {cause}; the study's have {layers:?} ohm m")))
    }

    /// Whether two inputs would set the same thing.
    fn clashes((a, own): (&Input, &Self), (b, other): (&Input, &Self)) -> bool {
        match (own, other, &a.kind, &b.kind) {
            (Self::Earth(own), Self::Earth(other), ..) => own == other,
            (Self::Parts(own), Self::Parts(other), Kind::Number(a, _), Kind::Number(b, _)) => {
                a == b && own.iter().any(|name| other.contains(name))
            }
            _ => false,
        }
    }
}

/// A study, and what the inputs of some samples change in it.
pub(super) struct Applied<'a> {
    study: &'a Study,
    targets: Vec<Target>,
}

impl<'a> Applied<'a> {
    fn new(samples: &Samples, study: &'a Study) -> Result<Self> {
        let inputs = || samples.columns.iter().map(|column| &column.input);
        let variable = study.variable();
        let targets = inputs().map(|input| Target::of(input, &variable)).collect::<Result<Vec<_>>>()?;
        for (k, own) in inputs().zip(&targets).enumerate() {
            if let Some(other) = inputs().zip(&targets).take(k).find(|&other| Target::clashes(own, other)) {
                return Err(Error::invalid(format!(
                    "samples: {} and {} set the same part of the study",
                    other.0, own.0
                )));
            }
        }
        Ok(Self { study, targets })
    }

    /// For a call in which the caller has no chance to apply an input.
    pub(super) fn wholly(samples: &Samples, study: &'a Study) -> Result<Self> {
        let applied = Self::new(samples, study)?;
        match applied.targets.iter().position(|target| matches!(target, Target::Nothing)) {
            None => Ok(applied),
            Some(k) => Err(Error::invalid(format!(
                "{}: it is not a soil, a leakage or a coating, so it would change nothing; apply it to each sample's study yourself",
                samples.columns[k].input
            ))),
        }
    }

    fn study(&self, sample: Sample) -> Result<Study> {
        self.study.varied(&self.variation(sample)?)
    }

    /// A sample's study, and the request with its wires in that sample's soil.
    pub(super) fn request(&self, sample: Sample, mitigation: &Mitigation) -> Result<(Study, Mitigation)> {
        let variation = self.variation(sample)?;
        memory::room::<[u8; 2000]>("design", 50 + mitigation.remedies.len())?;
        Ok((self.study.varied(&variation)?, variation.applied_to(mitigation)?))
    }

    fn variation(&self, sample: Sample) -> Result<Variation<'_>> {
        let mut variation = Variation::default();
        for (column, target) in sample.samples.columns.iter().zip(&self.targets) {
            let (input, value) = (&column.input, || column.values[sample.index]);
            match (target, &input.kind) {
                (Target::Nothing, _) => {}
                (Target::Parts(names), kind) => {
                    let is_leakage = matches!(kind, Kind::Number(Meaning::Leakage, _));
                    let values = if is_leakage { &mut variation.leakages } else { &mut variation.coatings };
                    values.extend(names.iter().map(|name| (name.as_str(), value())));
                }
                (Target::Earth(old), kind) => {
                    let new = match kind {
                        Kind::Number(..) => {
                            let layers = old.resistivities().iter().map(|own| value() * (own / old.resistivities()[0]));
                            old.with_layers(&layers.collect::<Vec<_>>(), old.thicknesses())
                        }
                        Kind::Earths(_) => sample.earth(&input.name).cloned(),
                        Kind::Fitted(_) => sample
                            .earth(&input.name)
                            .and_then(|new| old.with_layers(new.resistivities(), new.thicknesses())),
                    };
                    variation.earths.push((old, new.map_err(|error| error.within(input))?));
                }
            }
        }
        Ok(variation)
    }

    /// What a sounding leaves unseen at the study's frequency. The rest of a fit's caveats are in every summary.
    pub(super) fn unseen_soil(&self, samples: &Samples) -> Result<Vec<Caveat>> {
        let mut caveats = Vec::new();
        for input in samples.columns.iter().map(|column| &column.input) {
            if let Kind::Fitted(fit) = &input.kind {
                caveats.extend(fit.unseen(self.study.setup().frequency)?.map(|caveat| input.adopt(&caveat)));
            }
        }
        Ok(caveats)
    }
}

impl Sample<'_> {
    /// A study made anew with this sample's soils, leakages and coatings, to take any reading of.
    ///
    /// # Errors
    /// If the study lacks what an input applies to, two inputs set the same thing, or a value is impossible.
    pub fn study(&self, study: &Study) -> Result<Study> {
        Applied::new(self.samples, study)?.study(*self)
    }
}

impl Samples {
    /// [Assesses](Study::assess) a study in each sample. The reading is that of the worst case, in the unit of the limit.
    ///
    /// The summary also has the study's own caveats in the samples at 5, 50 and 95 %.
    ///
    /// # Errors
    /// As for [`Sample::study`] and [`Samples::evaluate`], and if an input is [the caller's own](Input::new).
    pub fn assess(
        &self,
        study: &Study,
        measure: &Measure,
        limit: &Limit,
        cases: &[Case],
        run: &Run,
    ) -> Result<Summary> {
        let applied = Applied::wholly(self, study)?;
        // A request that no sample can answer is refused at once, in its own words.
        if let Err(error) = study.assess(measure, limit, cases, &run.silent())
            && error.kind() == ErrorKind::InvalidInput
        {
            return Err(error);
        }
        let assess = |sample: Sample| applied.study(sample)?.assess(measure, limit, cases, &Run::new());
        let mut summary = self.evaluate(|sample| Ok(assess(sample)?.margin().value()), run)?;
        let mut found: Vec<(usize, Caveat)> = Vec::new();
        for reading in INSPECTED.into_iter().filter_map(|percent| summary.percentile(percent).ok()) {
            let index = summary.readings().iter().position(|own| *own == Some(reading.value)).unwrap_or(0);
            let earlier = found.len();
            for caveat in assess(self.sample(index)?)?.caveats() {
                if !found[..earlier]
                    .iter()
                    .any(|(_, old)| (old.kind(), old.object()) == (caveat.kind(), caveat.object()))
                {
                    found.push((index, caveat.clone()));
                }
            }
        }
        let placed = |(index, own): &(usize, Caveat)| {
            Caveat::new(own.kind(), own.object(), format_args!("in sample {index}, {}", own.text()))
        };
        summary.caveats.extend(applied.unseen_soil(self)?.into_iter().chain(found.iter().map(placed)));
        summary.quantity = Some(limit.quantity());
        Ok(summary)
    }
}
