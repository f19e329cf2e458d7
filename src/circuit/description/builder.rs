//! The description of a circuit, before it is checked.

use super::element::Element;
use super::terminal::{Route, SAME_PLACE, Terminal, route_named};
use crate::line::CrossSection;
use crate::line::section::MAX_LENGTH;
use crate::{Result, check, memory};

/// A stretch of a route with one cross-section.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    pub route: Route,
    pub cross_section: CrossSection,
    pub from: f64,
    pub to: f64,
}

impl Span {
    pub(crate) fn check_ends(from: f64, to: f64) -> Result<()> {
        check::between("section", "its start", from, -0.5 * MAX_LENGTH, 0.5 * MAX_LENGTH, "m")?;
        check::between("section", "its end", to, -0.5 * MAX_LENGTH, 0.5 * MAX_LENGTH, "m")?;
        check::require(
            "section",
            "its end",
            to,
            to - from > 5.0 * SAME_PLACE,
            format_args!("more than 5e-6 m past its start at {from} m"),
        )
        .map(drop)
    }
}

/// Gathers the sections, cuts and elements of a [`Circuit`](crate::circuit::Circuit), in any order.
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct CircuitBuilder {
    pub(crate) spans: Vec<Span>,
    pub(crate) cuts: Vec<Terminal>,
    pub(crate) elements: Vec<Element>,
}

impl CircuitBuilder {
    /// Lays a cross-section along the main route between two positions, m.
    ///
    /// A route's sections must meet end to end. A conductor continues into the next section if that
    /// has one of the same name; otherwise it ends there, open.
    pub fn section(self, cross_section: &CrossSection, from: f64, to: f64) -> Self {
        self.section_on("", cross_section, from, to)
    }

    /// Lays a cross-section along a named route, which has positions of its own.
    ///
    /// Routes have no field coupling to each other. Bonds between them make branches and loops.
    pub fn section_on(mut self, route: &str, cross_section: &CrossSection, from: f64, to: f64) -> Self {
        self.spans.push(Span { route: route_named(route), cross_section: cross_section.clone(), from, to });
        self
    }

    /// Breaks a conductor at this place, as an insulated joint does.
    pub fn cut(mut self, place: Terminal) -> Self {
        self.cuts.push(place);
        self
    }

    /// Adds an element. It may lie anywhere, inside a section too.
    pub fn element(mut self, element: Element) -> Self {
        self.elements.push(element);
        self
    }

    /// Adds several elements.
    pub fn elements(mut self, elements: impl IntoIterator<Item = Element>) -> Self {
        self.elements.extend(elements);
        self
    }

    /// A clone, unless there is no memory for it.
    pub(crate) fn copy(&self) -> Result<Self> {
        let Self { spans, cuts, elements } = self;
        let terminals = cuts.len() + elements.iter().map(|element| 2 * element.terminals.len()).sum::<usize>();
        let lists = size_of_val(&spans[..]) + size_of_val(&elements[..]);
        memory::room::<u8>("circuit", lists + terminals * size_of::<Terminal>()).map(|()| self.clone())
    }
}
