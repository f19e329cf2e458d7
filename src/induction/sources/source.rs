//! A source, the paths that it follows, and the one circuit that several make together.

use crate::check::same_frequency;
use crate::circuit::terminal::{Place, Route, route_named};
use crate::circuit::{Circuit, CircuitBuilder, Element, Terminal};
use crate::railway::Railway;
use crate::{Alignment, Error, Result, check};
use std::fmt::{self, Display};
use std::sync::Arc;

const MAX_SOURCES: usize = 1000;

/// A railway or any circuit, and the paths that its routes follow on a map. It is checked when a study is built.
///
/// A position on a route is the chainage of its path, so the path must cover the route.
#[derive(Clone, Debug)]
#[must_use]
pub struct Source {
    pub(crate) circuit: Circuit,
    pub(crate) frequency: f64,
    pub(crate) railway: Option<Railway>,
    pub(super) name: Option<Arc<str>>,
    /// By its own names for its routes.
    pub(crate) paths: Vec<(Route, Alignment)>,
}

impl Source {
    /// A railway. Each case gives its trains and faults.
    pub fn railway(railway: &Railway) -> Self {
        Self { railway: Some(railway.clone()), ..Self::circuit(railway.circuit(), railway.frequency()) }
    }

    /// Any circuit, such as a power line or a cable, whose own sources run at a frequency in Hz.
    pub fn circuit(circuit: &Circuit, frequency: f64) -> Self {
        Self { circuit: circuit.clone(), frequency, railway: None, name: None, paths: Vec::new() }
    }

    /// Lays its main route along a path.
    pub fn along(self, alignment: &Alignment) -> Self {
        self.route_along("", alignment)
    }

    /// Lays a named route along a path, in place of any that it had.
    pub fn route_along(mut self, route: &str, alignment: &Alignment) -> Self {
        let route = route_named(route);
        self.paths.retain(|path| path.0 != route);
        self.paths.push((route, alignment.clone()));
        self
    }

    /// Names it, as all but one source of a study must be. In that study its main route is then `name`, and its
    /// other routes, its nodes and its elements are `name/` and their own names.
    pub fn named(mut self, name: &str) -> Self {
        self.name = route_named(name);
        self
    }

    /// The study's name for one of its routes.
    pub(crate) fn route(&self, own: &Route) -> Route {
        own.as_ref().map(|own| self.prefixed(own)).or_else(|| self.name.clone())
    }

    pub(super) fn prefixed(&self, own: &Arc<str>) -> Arc<str> {
        self.name.as_ref().map_or(own.clone(), |name| format!("{name}/{own}").into())
    }

    /// The study's terminal for one of its own.
    pub(super) fn terminal(&self, mut terminal: Terminal) -> Terminal {
        match &mut terminal.0 {
            Place::Conductor { route, .. } => *route = self.route(route),
            Place::Node(name) => *name = self.prefixed(name),
            Place::Earth => {}
        }
        terminal
    }

    /// Whether it can take added elements in as parts of its own, so that its non-linear parts answer to them.
    pub(crate) fn absorbs_elements(sources: &[Self]) -> bool {
        matches!(sources, [Self { railway: Some(_), name: None, .. }])
    }

    /// The same source with more elements, if it [absorbs](Source::absorbs_elements) them.
    pub(crate) fn with_elements(&self, elements: Vec<Element>) -> Result<Self> {
        let Some(railway) = self.railway.as_ref().filter(|_| !elements.is_empty()) else { return Ok(self.clone()) };
        Ok(Self {
            name: self.name.clone(),
            paths: self.paths.clone(),
            ..Self::railway(&railway.with_elements(elements)?)
        })
    }

    /// Checks that some sources can be in one study, and gives their frequency.
    pub(crate) fn check_together(sources: &[Self]) -> Result<f64> {
        check::count("study", "sources", sources.len(), MAX_SOURCES)?;
        for (k, source) in sources.iter().enumerate() {
            check::frequency("study", source.frequency)?;
            let cause = match &source.name {
                None if sources[..k].iter().any(|other| other.name.is_none()) => "two sources have no name".into(),
                Some(_) if sources[..k].iter().any(|other| other.name == source.name) => {
                    format!("{source} is given twice")
                }
                Some(name) if name.contains('/') => format!("{source} has a \"/\" in its name"),
                _ if !same_frequency(source.frequency, sources[0].frequency) => format!(
                    "{} runs at {} Hz and {source} at {} Hz; each frequency needs a study of its own",
                    sources[0], sources[0].frequency, source.frequency
                ),
                _ => continue,
            };
            return Err(Error::invalid(format!("study: {cause}")));
        }
        Ok(sources[0].frequency)
    }
}

impl Display for Source {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.name {
            Some(name) => write!(f, "source \"{name}\""),
            None => f.write_str("the source"),
        }
    }
}

/// The circuits of some sources as one, under the study's names. Their elements follow each other in order.
pub(crate) fn joined<'a>(parts: impl Iterator<Item = (&'a Source, &'a Circuit)>) -> Result<Circuit> {
    let parts: Vec<_> = parts.collect();
    if let [(Source { name: None, .. }, only)] = parts[..] {
        return Ok(only.clone());
    }
    let mut whole = CircuitBuilder::default();
    for (source, circuit) in parts {
        let CircuitBuilder { mut spans, cuts, mut elements } = circuit.to_builder();
        spans.iter_mut().for_each(|span| span.route = source.route(&span.route));
        for element in &mut elements {
            element.name = element.name.as_ref().map(|name| source.prefixed(name));
            element.terminals = element.terminals.drain(..).map(|terminal| source.terminal(terminal)).collect();
        }
        whole.spans.extend(spans);
        whole.cuts.extend(cuts.into_iter().map(|cut| source.terminal(cut)));
        whole.elements.extend(elements);
    }
    whole.build()
}
