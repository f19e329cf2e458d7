//! Lumped elements.

use super::terminal::{earthline_terminal, route_of, terminal_of, terminals_of};
use crate::Complex64;
use crate::Impedance;

use crate::circuit::{Element, Winding};
use crate::ffi::line::earthline_cross_section;
use crate::ffi::prelude::*;

/// A lumped part of a circuit. Each constructor takes a name by which to read its currents, or NULL.
pub struct earthline_element(pub(in crate::ffi) Element);

/// One winding of a transformer. Only the ratios of the turns matter.
#[repr(C)]
pub struct earthline_winding {
    pub dotted: earthline_terminal,
    pub other: earthline_terminal,
    pub turns: f64,
    /// In series with this winding, in its own ohm. It may be a zero impedance, but not NULL.
    pub leakage: *const earthline_impedance,
}

/// A copy of the element in a handle.
pub(in crate::ffi) unsafe fn element_of(handle: *const earthline_element) -> Outcome<Element> {
    Ok(unsafe { borrow(handle, "element") }?.0.clone())
}

unsafe fn give(name: *const c_char, mut element: Element, out: *mut *mut earthline_element) -> Outcome {
    if let Some(name) = unsafe { optional_text(name, "name") }? {
        element = element.named(name);
    }
    element.validate()?;
    unsafe { Out::new(out, "out") }?.give(earthline_element(element))
}

exports!(
    /// Joins from 2 to 2000 terminals with no impedance at all. `name` may be NULL.
    fn earthline_element_new_bond(
        name: *const c_char,
        terminals: *const earthline_terminal,
        count: usize,
        out: *mut *mut earthline_element,
    ) {
        give(name, Element::bond(terminals_of(terminals, Element::check_size("bond", count)?, "terminals")?), out)
    }

    /// An impedance between two terminals, ohm. With remote earth as one of them, it is an earth.
    /// `name` may be NULL.
    fn earthline_element_new_impedance(
        name: *const c_char,
        from: *const earthline_terminal,
        to: *const earthline_terminal,
        impedance: Impedance,
        out: *mut *mut earthline_element,
    ) {
        give(name, Element::impedance(terminal_of(from, "from")?, terminal_of(to, "to")?, impedance), out)
    }

    /// An EMF in V behind an impedance, which may be zero. It is the same at every frequency.
    /// `name` may be NULL.
    fn earthline_element_new_voltage_source(
        name: *const c_char,
        plus: *const earthline_terminal,
        minus: *const earthline_terminal,
        emf: Complex64,
        impedance: Impedance,
        out: *mut *mut earthline_element,
    ) {
        let (plus, minus) = (terminal_of(plus, "plus")?, terminal_of(minus, "minus")?);
        give(name, Element::voltage_source(plus, minus, emf, impedance), out)
    }

    /// Draws a current in A from one terminal and delivers it to another. It is the same at every frequency.
    /// `name` may be NULL.
    fn earthline_element_new_current_source(
        name: *const c_char,
        from: *const earthline_terminal,
        to: *const earthline_terminal,
        current: Complex64,
        out: *mut *mut earthline_element,
    ) {
        give(name, Element::current_source(terminal_of(from, "from")?, terminal_of(to, "to")?, current), out)
    }

    /// From 2 to 1000 windings on one core, with a magnetising impedance as the first winding sees it.
    /// If that is NULL the core is ideal, and transforms even DC. `name` may be NULL.
    /// @optional magnetising
    fn earthline_element_new_transformer(
        name: *const c_char,
        windings: *const earthline_winding,
        count: usize,
        magnetising: *const earthline_impedance,
        out: *mut *mut earthline_element,
    ) {
        Element::check_size("transformer", count.saturating_mul(2))?;
        let winding = |w: &earthline_winding| {
            Ok(Winding::new(
                terminal_of(&w.dotted, "dotted")?,
                terminal_of(&w.other, "other")?,
                w.turns,
                impedance_of(w.leakage, "leakage")?,
            ))
        };
        let windings = array(windings, count, "windings")?.iter().map(winding).collect::<Outcome<Vec<Winding>>>()?;
        give(name, Element::transformer(windings, optional(magnetising).map(|handle| handle.0.clone())), out)
    }

    /// An endless line of this cross-section, joined at `position` on `route` (NULL for the main one) to
    /// the conductors of the same names. `name` may be NULL.
    fn earthline_element_new_matched_end(
        name: *const c_char,
        cross_section: &earthline_cross_section,
        route: *const c_char,
        position: f64,
        out: *mut *mut earthline_element,
    ) {
        give(name, Element::matched_end(&cross_section.0, position).on(route_of(route)?), out)
    }

    /// Frees an element.
    fn earthline_element_free(element: *mut earthline_element);
);
