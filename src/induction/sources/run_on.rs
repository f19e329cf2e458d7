//! The endless lines behind a source's matched ends.

use crate::alignment::RESOLUTION;
use crate::circuit::element::Kind;
use crate::circuit::terminal::Place;
use crate::circuit::{CircuitBuilder, SAME_PLACE, Span, Terminal};
use crate::induction::paths::{MAX_REACH, placement};
use crate::{Error, ErrorKind, Result};

/// How far an endless source is followed past the victims, m. Its leakage there still raises the soil.
const RUN_ON: f64 = 50e3;

/// Lays out the endless lines of the source's matched ends, since their currents induce too.
pub(crate) fn run_on(builder: &mut CircuitBuilder, spans: &mut Vec<Span>, reach: [f64; 2]) -> Result<()> {
    let (route, ends) = (spans[0].route.clone(), [spans[0].from, spans[spans.len() - 1].to]);
    for (end, far) in [(ends[0], reach[0].min(ends[0]) - RUN_ON), (ends[1], reach[1].max(ends[1]) + RUN_ON)] {
        let is_here = |terminal: &Terminal| matches!(&terminal.0, Place::Conductor { route: own, position, .. } if *own == route && (position - end).abs() <= SAME_PLACE);
        let mut endless = builder.elements.iter_mut().filter_map(|element| match &element.kind {
            Kind::MatchedEnd(line) if is_here(&element.terminals[0]) => Some((line.clone(), element)),
            _ => None,
        });
        let Some((cross_section, element)) = endless.next() else { continue };
        let overrun = if far < end { end - reach[0] } else { reach[1] - end };
        if endless.next().is_none() && placement(&cross_section).is_ok() && far.abs() < 2.0 * MAX_REACH {
            let moved = cross_section.names().map(|name| Terminal::of(route.clone(), name.into(), far));
            element.terminals = moved.collect();
            builder.cuts.retain(|cut| !is_here(cut));
            let span = Span { route: route.clone(), cross_section, from: end.min(far), to: end.max(far) };
            spans.insert(if far < end { 0 } else { spans.len() }, span);
        } else if overrun >= RESOLUTION {
            let message = format!(
                "study: a victim may feel the endless line past the source's end at {end} m; that needs a single matched end there, of a cross-section with a geometry"
            );
            return Err(Error::new(ErrorKind::OutOfRange, message));
        }
    }
    Ok(())
}
