//! A railway's cross-sections, and the circuit that they make with its cuts and elements.

use super::plan::{Make, Plan};
use crate::circuit::{Circuit, Element, SAME_PLACE, Terminal};
use crate::line::CrossSection;
use crate::railway::description::{Role, stretch_at};
use crate::{Error, Result, memory};
use std::collections::HashMap;
use std::collections::hash_map::Entry;

impl Plan {
    /// A line's cross-section at a position that is no conductor's end, or that of its rails alone.
    /// `current(conductor)` is what each rail carries.
    pub(in crate::railway) fn cross_section(
        &self,
        (line, position): (usize, f64),
        current: impl Fn(usize) -> f64,
        rails_alone: bool,
    ) -> Result<CrossSection> {
        let (own, mut is_empty) = (&self.description.lines[line], true);
        let mut builder = CrossSection::builder(own.earth_at(position));
        for conductor in self.corridor.routes[line].members.clone().filter(|&k| self.corridor.touches(k, position)) {
            let name = &self.corridor.members[conductor].name;
            match self.makes[conductor] {
                Make::Wires(_) if rails_alone => continue,
                Make::Wires(ref wires) => {
                    let wire = &wires[wires.partition_point(|wire| wire.0 <= position).max(1) - 1].2;
                    builder.push(name, &wire.conductor, wire.x, wire.height);
                }
                Make::Rail { track: index, side } => {
                    let track = &self.description.tracks[index];
                    let Some(rail) = &track.rail else { continue };
                    let steel = rail.carrying(current(conductor)).leakage(self.leakage(index, position) / 2.0);
                    let x = track.x + (side as f64 - 0.5) * track.rail_spacing;
                    builder.push(name, &steel, x, track.rail_height.unwrap_or(rail.radius()));
                }
            }
            is_empty = false;
        }
        if is_empty {
            let lack = if rails_alone { "no track runs on without end" } else { "it has no conductor" };
            return Err(Error::invalid(format!("{own}: {lack} near {position} m")));
        }
        builder.build().map_err(|error| if own.name.is_some() { error.within(own) } else { error })
    }

    /// The places on a line where a wire begins or ends, in order.
    fn wire_ends(&self, line: usize) -> Vec<f64> {
        let mut ends = Vec::new();
        for conductor in self.corridor.routes[line].members.clone() {
            ends.extend(<[f64; 2]>::from(self.corridor.members[conductor].extent));
            if let Make::Wires(wires) = &self.makes[conductor] {
                ends.extend(wires.iter().map(|wire| wire.0));
            }
        }
        ends.sort_by(f64::total_cmp);
        ends
    }

    /// The circuit whose rails carry `current(line, cell, conductor)` between each line's `bounds`. Every change of
    /// wires, leakage or earth must be a bound.
    pub(in crate::railway) fn circuit(
        &self,
        bounds: &[Vec<f64>],
        current: impl Fn(usize, usize, usize) -> f64,
    ) -> Result<Circuit> {
        let terminals = self.skeleton.elements.iter().map(|element| 3 + element.terminals.len()).sum::<usize>();
        memory::room::<Terminal>("railway", terminals + self.skeleton.cuts.len())?;
        let mut circuit = self.skeleton.clone();
        for ((line, own), bounds) in self.description.lines.iter().enumerate().zip(bounds) {
            let (route, ends, cells) = (own.name.as_deref().unwrap_or(""), self.wire_ends(line), bounds.len() - 1);
            let (tracks, middle) = (self.tracks_on(line), |cell: usize| 0.5 * (bounds[cell] + bounds[cell + 1]));
            let rails = self.gather(tracks.clone(), &[Role::Rail]);
            let key = |cell: usize| {
                let leakages = tracks.clone().map(|track| self.leakage(track, middle(cell)));
                let values = leakages.chain(rails.iter().map(|&rail| current(line, cell, rail))).map(f64::to_bits);
                let wires = ends.partition_point(|&end| end < middle(cell));
                (wires, stretch_at(&own.earths, middle(cell)), values.collect::<Vec<_>>())
            };
            let (mut known, mut first) = (HashMap::new(), 0);
            while first < cells {
                memory::room::<[u8; 600]>("railway", 1 + self.corridor.routes[line].members.len())?;
                memory::grow("railway", &mut circuit.spans, 1)?;
                let first_key = key(first);
                let end = (first + 1..cells).find(|&cell| key(cell) != first_key).unwrap_or(cells);
                let cross_section = match known.entry(first_key) {
                    Entry::Occupied(entry) => entry.into_mut(),
                    Entry::Vacant(entry) => {
                        entry.insert(self.cross_section((line, middle(first)), |k| current(line, first, k), false)?)
                    }
                };
                circuit = circuit.section_on(route, cross_section, bounds[first], bounds[end]);
                first = end;
            }
            for (end, cell) in [(0, 0), (1, cells - 1)].into_iter().filter(|end| own.endless[end.0]) {
                let rails = self.cross_section((line, middle(cell)), |_| 0.0, true)?;
                circuit = circuit.element(Element::matched_end(&rails, bounds[cell + end]).on(route));
            }
        }
        circuit.build()
    }

    pub(in crate::railway) fn bare_circuit(&self) -> Result<Circuit> {
        let bounds = |line: usize| {
            let leakages = self.description.tracks[self.tracks_on(line)].iter().flat_map(|track| &track.stretches);
            let earths = self.description.lines[line].earths.iter().map(|stretch| [stretch.0, stretch.1]);
            let changes = leakages.map(|stretch| [stretch.0, stretch.1]).chain(earths).flatten();
            self.corridor.bounds(line, changes.chain(self.wire_ends(line)), 10.0 * SAME_PLACE)
        };
        self.circuit(&self.lines().map(bounds).collect::<Vec<_>>(), |_, _, _| 0.0)
    }
}
