//! Transformers and coils that reduce the induction in a victim.

use super::victim::Victim;
use crate::Impedance;
use crate::circuit::{Element, Terminal, Winding};

impl Victim {
    /// Bridges two wires with an ideal coil whose centre is the node of this name. It draws equal
    /// currents from both. Two such taps on two pairs are the terminals of a phantom circuit.
    pub fn centre_tap(self, a: &str, b: &str, distance: f64, node: &str) -> Self {
        self.tapped(a, b, distance, Terminal::node(node), 0.0.into())
    }

    /// Earths the centre of a coil across two wires, which drains their common voltage and leaves
    /// speech alone. `impedance` is that to remote earth from both wires together, ohm: the earth,
    /// half of one half-winding, and any filter that tunes the coil to the power frequency.
    pub fn drainage_coil(self, a: &str, b: &str, distance: f64, impedance: impl Into<Impedance>) -> Self {
        let whole = impedance.into();
        self.tapped(a, b, distance, Terminal::EARTH, whole.clone().series(whole))
    }

    fn tapped(self, a: &str, b: &str, distance: f64, centre: Terminal, half: Impedance) -> Self {
        let upper = Winding::new(Terminal::at(a, distance), centre.clone(), 1.0, half.clone());
        self.element(Element::transformer([upper, Winding::new(centre, Terminal::at(b, distance), 1.0, half)], None))
    }

    /// Cuts a pair and joins its parts by an ideal 1:1 transformer, so that their EMFs no longer add.
    pub fn isolating_transformer(self, a: &str, b: &str, distance: f64) -> Self {
        let side = |side: fn(Terminal) -> Terminal| {
            Winding::new(side(Terminal::at(a, distance)), side(Terminal::at(b, distance)), 1.0, 0.0)
        };
        let transformer = Element::transformer([side(Terminal::before), side(Terminal::after)], None);
        self.cut(a, distance).cut(b, distance).element(transformer)
    }

    /// Puts equal windings on one core into each of these conductors. One of them, a pilot wire or a
    /// sheath, is earthed at both ends, and its current then cancels most of the EMF in the rest.
    /// `winding` is each one's own impedance and `magnetising` the core's, in ohm.
    pub fn neutralising_transformer(
        self,
        conductors: &[impl AsRef<str>],
        distance: f64,
        winding: impl Into<Impedance>,
        magnetising: impl Into<Impedance>,
    ) -> Self {
        let (own, names) = (winding.into(), conductors.iter().map(AsRef::as_ref));
        let places = names.clone().map(|name| Terminal::at(name, distance));
        let windings = places.map(|place| Winding::new(place.clone().before(), place.after(), 1.0, own.clone()));
        let transformer = Element::transformer(windings, Some(magnetising.into()));
        names.fold(self, |victim, name| victim.cut(name, distance)).element(transformer)
    }
}
