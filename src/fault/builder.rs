//! The description of a network, and its checks.

use super::caveats::of_earth;
use super::line::{Line, MAX_SPANS, Step};
use super::network::{Network, OBJECT, find};
use super::route::{Route, earthing};
use super::source::Source;
use super::wiring::Substation;
use crate::numeric::sets::Sets;
use crate::{Error, Impedance, Result, check, memory};

const MAX_SUBSTATIONS: usize = 1000;

/// Gathers the substations, sources and lines of a [`Network`], in any order.
#[derive(Clone, Debug)]
#[must_use]
pub struct NetworkBuilder {
    frequency: f64,
    substations: Vec<(String, Impedance)>,
    sources: Vec<(String, Source)>,
    lines: Vec<(String, [String; 2], Line)>,
}

impl Network {
    /// Starts a network at this frequency, from 1 Hz to 10 kHz.
    pub fn builder(frequency: f64) -> NetworkBuilder {
        NetworkBuilder { frequency, substations: Vec::new(), sources: Vec::new(), lines: Vec::new() }
    }
}

impl NetworkBuilder {
    /// Adds a bus with its grid's impedance to remote earth, ohm: a number, or the `to_impedance` of a
    /// [`Grid`](crate::grounding::Grid) or a rod array. A tee is a substation with a tower's footing.
    pub fn substation(mut self, name: &str, earthing: impl Into<Impedance>) -> Self {
        self.substations.push((name.into(), earthing.into()));
        self
    }

    /// Puts a source on a substation's bus.
    pub fn source(mut self, substation: &str, source: Source) -> Self {
        self.sources.push((substation.into(), source));
        self
    }

    /// Lays a line from one substation to another.
    pub fn line(mut self, name: &str, from: &str, to: &str, line: &Line) -> Self {
        self.lines.push((name.into(), [from.into(), to.into()], line.clone()));
        self
    }

    pub(crate) fn check_frequency(&self) -> Result<f64> {
        check::between(OBJECT, "frequency", self.frequency, 1.0, 1e4, "Hz")
    }

    /// Checks the network and factors its equations, once for all faults.
    ///
    /// # Errors
    /// If a value is impossible, a name is unknown or used twice, a line does not begin and end with a
    /// span, no source reaches a substation, or there are over 1,000 substations or 100,000 spans.
    pub fn build(&self) -> Result<Network> {
        let frequency = self.check_frequency()?;
        check::count(OBJECT, "substations", self.substations.len(), MAX_SUBSTATIONS)?;
        let spans = self.lines.iter().map(|line| line.2.spans()).fold(0, usize::saturating_add);
        check::count(OBJECT, "spans", spans, MAX_SPANS)?;
        // Each span has a stop, with its fittings and any joint of its own.
        memory::room::<[u8; 400]>(OBJECT, spans)?;
        let (mut substations, mut caveats) = (Vec::new(), Vec::new());
        for (name, impedance) in by_name("substation", &self.substations, |substation| &substation.0)? {
            let earthing = earthing(format_args!("substation \"{name}\""), impedance, frequency)?;
            caveats.push(of_earth(format_args!("substation \"{name}\""), impedance, frequency));
            substations.push(Substation { name: name.as_str().into(), earthing, sources: Vec::new() });
        }
        let names: Vec<_> = substations.iter().map(|substation| substation.name.clone()).collect();
        let index = |name: &str| find("substation", names.iter(), name);
        let mut joined = Sets::new(names.len() + 1);
        for (name, source) in &self.sources {
            source.sequences(format_args!("source at \"{name}\""))?;
            substations[index(name)?].sources.push(*source);
            joined.join(index(name)?, names.len());
        }
        let mut routes = Vec::new();
        for (name, [from, to], line) in by_name("line", &self.lines, |line| &line.0)? {
            let (object, ends) = (format!("line \"{name}\""), [index(from)?, index(to)?]);
            if from == to {
                return Err(Error::invalid(format!("{object}: both ends are at \"{from}\"; they must differ")));
            }
            line.validate(&object)?;
            routes.push(Route::new(name, ends, line, frequency).map_err(|error| error.within(&object))?);
            joined.join(ends[0], ends[1]);
            let of_footing = |step: &Step| match step {
                Step::Tower(footing) | Step::Towers(.., footing) => of_earth(&object, footing, frequency),
                _ => Vec::new(),
            };
            caveats.extend(line.steps.iter().map(of_footing).find(|caveats| !caveats.is_empty()));
        }
        if self.sources.is_empty() {
            return Err(Error::invalid(format!("{OBJECT}: it has no source")));
        }
        if let Some(dead) = (0..names.len()).find(|&k| joined.find(k) != joined.find(names.len())) {
            return Err(Error::invalid(format!("{OBJECT}: no source reaches substation \"{}\"", names[dead])));
        }
        Network::new(frequency, substations, routes, caveats.concat())
    }
}

/// Sorts things by their names, which must differ.
fn by_name<'a, T>(kind: &str, things: &'a [T], name: impl Fn(&T) -> &String) -> Result<Vec<&'a T>> {
    let mut sorted: Vec<&T> = things.iter().collect();
    sorted.sort_by(|a, b| name(a).cmp(name(b)));
    if sorted.first().is_some_and(|first| name(first).is_empty()) {
        return Err(Error::invalid(format!("{OBJECT}: the name of a {kind} is empty")));
    }
    match sorted.windows(2).find(|pair| name(pair[0]) == name(pair[1])) {
        Some(pair) => Err(Error::invalid(format!("{OBJECT}: two {kind}s are named \"{}\"", name(pair[0])))),
        None => Ok(sorted),
    }
}
