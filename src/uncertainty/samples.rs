//! The plan of samples: a Latin hypercube, in which each input has a random stream of its own.

use super::input::{Input, Kind};
use crate::earth::Earth;
use crate::numeric::random::Random;
use crate::{Caveat, Error, Result, Run, check, memory};
use std::cmp::Ordering;
use std::sync::Arc;

pub(super) const OBJECT: &str = "samples";
pub(crate) const MAX_INPUTS: usize = 1000;
/// The most soils that are drawn from a fit.
const FITTED: usize = 10_000;
const COUNTS: (usize, usize) = (4, 1_000_000);

/// Values of some inputs, drawn so that each input's range is evenly covered. A clone is cheap.
///
/// ```
/// use earthline::uncertainty::{Distribution, Input, Samples};
/// let run = earthline::Run::new();
/// let samples = Samples::new(&[Input::new("side", Distribution::uniform(0.0, 2.0))], 1000, 1, &run)?;
/// let area = samples.evaluate(|sample| Ok(sample.value("side")?.powi(2)), &run)?;
/// assert!((area.percentile(50.0)?.value() - 1.0).abs() < 0.01);
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Samples {
    count: usize,
    /// In order of name.
    pub(super) columns: Arc<[Column]>,
    caveats: Arc<[Caveat]>,
}

/// What was drawn of one input.
#[derive(Debug)]
pub(super) struct Column {
    pub input: Input,
    /// Each sample's number, or none for soils.
    pub values: Vec<f64>,
    pub earths: Vec<Earth>,
    /// Each sample's group. Those of one group have the same soil, or neighbouring numbers.
    pub groups: Vec<u32>,
    /// Whether its soils are only a draw from more.
    is_subset: bool,
}

impl Column {
    fn draw(input: &Input, count: usize, seed: u64, run: &Run, caveats: &mut Vec<Caveat>) -> Result<Self> {
        memory::room::<(f64, [u32; 2])>(OBJECT, count)?;
        let mut random = Random::new(seed, &input.name);
        let mut strata: Vec<u32> = (0..count as u32).collect();
        random.shuffle(&mut strata);
        // Each soil serves twice at least, or its share of the variance could not be told from the others'.
        let (mut values, mut earths, most) = (Vec::new(), Vec::new(), count / 2);
        let (groups, is_subset) = match &input.kind {
            Kind::Number(_, distribution) => {
                let chance = |&stratum: &u32| (f64::from(stratum) + random.uniform()) / count as f64;
                let value = |chance: f64| distribution.quantile(chance.min(1f64.next_down()));
                values = strata.iter().map(chance).map(value).collect();
                (if distribution.is_fixed() { 1 } else { count / (count as f64).cbrt().round() as usize }, false)
            }
            Kind::Earths(given) => {
                memory::room::<u8>(OBJECT, given.iter().map(Input::bytes).sum())?;
                earths = given.to_vec();
                earths.sort_by(by_layers);
                random.shuffle(&mut earths);
                earths.truncate(most);
                (earths.len(), given.len() > most)
            }
            Kind::Fitted(fit) => {
                let doubt;
                (earths, doubt) = fit.equivalents.draw(most.min(FITTED), random, run)?;
                caveats.extend(fit.caveats().iter().chain(&doubt).map(|own| input.adopt(own)));
                (earths.len(), true)
            }
        };
        strata.iter_mut().for_each(|stratum| *stratum = (u64::from(*stratum) * groups as u64 / count as u64) as u32);
        Ok(Self { input: input.clone(), values, earths, groups: strata, is_subset })
    }
}

/// An order that does not depend on the caller's.
fn by_layers(a: &Earth, b: &Earth) -> Ordering {
    let [own, other] = [a, b].map(|earth| (earth.resistivities(), earth.thicknesses()));
    match own.partial_cmp(&other) {
        Some(Ordering::Equal) if a != b => format!("{a:?}").cmp(&format!("{b:?}")),
        order => order.unwrap_or(Ordering::Equal),
    }
}

impl Samples {
    /// Draws from 4 to 1,000,000 samples of up to 1000 inputs. An input's values follow from its name, the count and the
    /// seed alone. Only the soils of a fit take long enough to need `run`.
    ///
    /// # Errors
    /// If there is no input, a name is empty or used twice, a range is impossible, there would be over 5e7 values,
    /// or the run is cancelled.
    pub fn new(inputs: &[Input], count: usize, seed: u64, run: &Run) -> Result<Self> {
        if check::count(OBJECT, "inputs", inputs.len(), MAX_INPUTS)? == 0 {
            return Err(Error::invalid("samples: there are no inputs; give at least one"));
        }
        check::count(OBJECT, "samples", count, COUNTS.1)?;
        check::require(OBJECT, "their number", count as f64, count >= COUNTS.0, format_args!("at least {}", COUNTS.0))?;
        check::count(OBJECT, "values", count * inputs.len(), check::MAX_RESULTS)?;
        let mut inputs: Vec<&Input> = inputs.iter().collect();
        inputs.sort_by_key(|input| &input.name);
        inputs.iter().try_for_each(|input| input.validate())?;
        if let Some(pair) = inputs.windows(2).find(|pair| pair[0].name == pair[1].name) {
            return Err(Error::invalid(format!("samples: two inputs are named \"{}\"", pair[0].name)));
        }
        run.validate()?;
        let mut caveats = Vec::new();
        let columns = inputs.into_iter().map(|input| Column::draw(input, count, seed, run, &mut caveats));
        Ok(Self { count, columns: columns.collect::<Result<_>>()?, caveats: caveats.into() })
    }

    /// How many samples there are.
    pub fn count(&self) -> usize {
        self.count
    }

    /// One input's value in each sample.
    ///
    /// # Errors
    /// If no input has this name, or it is a set of soils.
    pub fn values(&self, input: &str) -> Result<&[f64]> {
        match &self.columns[self.find(input)?] {
            column if column.earths.is_empty() => Ok(&column.values),
            column => Err(Error::invalid(format!("{}: it is a set of soils; ask for a sample's earth", column.input))),
        }
    }

    /// One sample.
    ///
    /// # Errors
    /// If the index is not below the count.
    pub fn sample(&self, index: usize) -> Result<Sample<'_>> {
        check::require(OBJECT, "index", index as f64, index < self.count, format_args!("below {}", self.count))?;
        Ok(Sample { samples: self, index })
    }

    /// Those of the fits that soils were drawn from. Every summary repeats them.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    pub(super) fn find(&self, input: &str) -> Result<usize> {
        self.columns.binary_search_by(|column| (*column.input.name).cmp(input)).map_err(|_| {
            let names: Vec<&str> = self.columns.iter().map(|column| &*column.input.name).collect();
            Error::invalid(format!("samples: there is no input \"{input}\"; the inputs are {names:?}"))
        })
    }

    /// How many samples count as one in a sampling error: all that share a soil which was drawn at random.
    pub(super) fn repeats(&self) -> usize {
        let subsets = self.columns.iter().filter(|column| column.is_subset);
        subsets.map(|column| self.count / column.earths.len()).max().unwrap_or(1)
    }
}

/// One value of each input.
#[derive(Clone, Copy, Debug)]
pub struct Sample<'a> {
    pub(super) samples: &'a Samples,
    pub(super) index: usize,
}

impl<'a> Sample<'a> {
    /// Its place among the samples.
    pub fn index(&self) -> usize {
        self.index
    }

    /// Its value of an input.
    ///
    /// # Errors
    /// If no input has this name, or it is a set of soils.
    pub fn value(&self, input: &str) -> Result<f64> {
        Ok(self.samples.values(input)?[self.index])
    }

    /// Its soil, from an input that is a set of them.
    ///
    /// # Errors
    /// If no input has this name, or it is a number.
    pub fn earth(&self, input: &str) -> Result<&'a Earth> {
        let column = &self.samples.columns[self.samples.find(input)?];
        let absent = || Error::invalid(format!("{}: it is a number; ask for its value", column.input));
        column.earths.get(column.groups[self.index] as usize).ok_or_else(absent)
    }
}
