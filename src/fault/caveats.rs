//! What the model of a network leaves out that matters for its lines and its earths.

use super::route::Route;
use super::wiring::Substation;
use crate::earth::Earth;
use crate::earth::potential::{Coupling, Probe};
use crate::units::MU0;
use crate::{Caveat, CaveatKind, Complex64, Impedance, Result};
use std::f64::consts::{PI, TAU};
use std::fmt::Display;

/// Coupling through the soil is told if it raises a substation's impedance to earth by about this share.
const COUPLED: f64 = 0.1;
/// A line is not as an endless one if it is shorter than this share of the earth's skin depth.
const SHORT: f64 = 0.25;

/// The caveats of a grid or a rod array that serves as the earth of `object`.
pub(super) fn of_earth(object: impl Display, earth: &Impedance, frequency: f64) -> Vec<Caveat> {
    let own = |caveat: Caveat| Caveat::new(caveat.kind(), format_args!("{object}, {}", caveat.object()), caveat.text());
    earth.caveats(Complex64::new(0.0, TAU * frequency)).into_iter().map(own).collect()
}

pub(super) fn of_layout(substations: &[Substation], routes: &[Route], frequency: f64) -> Result<Vec<Caveat>> {
    let (mut caveats, mut shares) = (Vec::new(), vec![0.0; substations.len()]);
    for route in routes {
        for (end, &bus) in route.ends.iter().enumerate() {
            shares[bus] += coupling(route, end, substations[bus].earthing.norm(), frequency)?;
        }
        let length = route.stops[route.spans.len()].position;
        let Some(placement) = route.makes[0].placed.model().placement() else { continue };
        let skin_depth = (apparent_resistivity(&placement.earth, length) / (PI * frequency * MU0)).sqrt();
        if length < SHORT * skin_depth {
            let text = format!(
                "it has the constants of an endless line, but is {length:.0} m long where the skin depth is {skin_depth:.0} m, \
                 so the reactance of its earth return is about {:.2} ohm/km too high",
                1e3 * frequency * MU0 * (skin_depth / length).ln_1p()
            );
            caveats.push(Caveat::new(CaveatKind::Approximation, format_args!("line \"{}\"", route.name), text));
        }
    }
    for (Substation { name, .. }, share) in substations.iter().zip(shares).filter(|(_, share)| *share > COUPLED) {
        let text = format!(
            "the towers or bare conductors next to it couple with its grid through the soil, which is left out, so its rise may \
             be {:.0} % higher; model them as a part of the grid",
            100.0 * share.min(1.0)
        );
        caveats.push(Caveat::new(CaveatKind::Approximation, format_args!("substation \"{name}\""), text));
    }
    Ok(caveats)
}

/// To the first order, the share by which the span and the tower at one end of a line raise a grid's impedance: twice
/// their mutual resistance with it, times their admittance. The grid counts as a hemisphere.
fn coupling(route: &Route, end: usize, grid: f64, frequency: f64) -> Result<f64> {
    let last = route.spans.len();
    let ((make, length), stop) = (route.spans[end * (last - 1)], &route.stops[[1, last - 1][end]]);
    let make = &route.makes[make];
    let Some(placement) = make.placed.model().placement() else { return Ok(0.0) };
    let resistivity = apparent_resistivity(&placement.earth, length);
    let radius = resistivity / (TAU * grid);
    let shielded = stop.joint.sides[end].contains(&route.phases);
    let tower =
        stop.footing.filter(|_| shielded).map_or(0.0, |footing| grid * radius / (radius + length) / footing.norm());
    let mut leakage = 0.0;
    if placement.rings.iter().any(|ring| ring.height < 0.0) {
        let constants = make.merged.constants(frequency)?;
        leakage = constants.shunt_admittance().as_slice().iter().map(|entry| entry.re).sum();
    }
    Ok(2.0 * (tower + leakage * grid * radius * (length / radius).ln_1p()))
}

/// That of the uniform earth in which a current gives the same potential at this distance, ohm m.
fn apparent_resistivity(earth: &Earth, distance: f64) -> f64 {
    TAU * distance * Coupling::new(earth, Probe::Point(0.0), Probe::Point(0.0)).at(distance)
}
