//! A slow load flow to check the fast one by. It takes tiny explicit steps on port impedances of the public circuit.

use earthline::circuit::{Element, Port, Terminal};
use earthline::railway::{Railway, Snapshot, Train};
use earthline::{Complex64, Run};

/// What is connected at a port. Each track has the name of its line, but for those of the first line.
#[derive(Clone, Copy, Debug)]
pub enum Part {
    /// Its power, and the voltages at which it has all of it and none.
    Train(Complex64, Option<(f64, f64)>),
    /// Its EMF and resistance.
    Rectifier(f64, f64),
    /// Its threshold and resistance.
    Limiter(f64, f64),
}

#[derive(Clone, Copy, Debug)]
pub struct Placed {
    pub line: &'static str,
    pub track: &'static str,
    pub position: f64,
    pub part: Part,
}

impl Part {
    /// What it draws from the bare circuit, in which a rectifier conducts both ways.
    pub fn current(self, u: Complex64) -> Complex64 {
        let size = u.norm_sqr().sqrt();
        match self {
            Self::Train(power, limit) => {
                (power / u).conj() * limit.map_or(1.0, |(all, none)| ((none - size) / (none - all)).clamp(0.0, 1.0))
            }
            Self::Rectifier(emf, resistance) => ((emf - u.re) / resistance).min(0.0).into(),
            Self::Limiter(threshold, resistance) => u * (1.0 - threshold / size.max(threshold)) / resistance,
        }
    }
}

/// The trains among some parts, each named by its index.
pub fn snapshot(parts: &[Placed]) -> Snapshot {
    let train = |(k, placed): (usize, &Placed)| {
        let Part::Train(power, limit) = placed.part else { return None };
        let train = Train::power(&k.to_string(), placed.track, placed.position, power);
        Some(match limit {
            Some((all, none)) if none > all => train.braking_limit(all, none),
            Some((all, none)) => train.traction_limit(all, none),
            None => train,
        })
    };
    parts.iter().enumerate().filter_map(train).collect()
}

/// The voltage of each part, or `None` if the steps collapse or do not come to rest.
///
/// At AC each current follows its law with a lag, from nothing. At DC each port has a capacitor, which is charged
/// to the highest braking limit and then let go, so the line sinks to its highest stable state.
pub fn voltages(railway: &Railway, parts: &[Placed]) -> Option<Vec<Complex64>> {
    const CAPACITOR: f64 = 25.0;
    let (frequency, mut circuit, mut ends) = (railway.frequency(), railway.circuit().to_builder(), Vec::new());
    for placed in parts {
        let at = |name: &str| Terminal::at(&format!("{} {name}", placed.track), placed.position).on(placed.line);
        circuit = circuit.element(Element::bond([at("left rail"), at("right rail")]));
        let is_limiter = matches!(placed.part, Part::Limiter(..));
        let [plus, minus] =
            if is_limiter { [at("left rail"), Terminal::EARTH] } else { [at("contact"), at("left rail")] };
        if frequency == 0.0 {
            circuit = circuit.element(Element::impedance(plus.clone(), minus.clone(), 1.0 / CAPACITOR));
        }
        ends.push([plus, minus]);
    }
    let (circuit, n) = (circuit.build().unwrap(), parts.len());
    let ports: Vec<Port> = ends.iter().map(|[plus, minus]| Port::new(plus.clone(), minus.clone())).collect();
    let z = circuit.port_impedances(&ports, &[frequency], &Run::new()).unwrap().remove(0).as_slice().to_vec();
    let unloaded = circuit.solve(frequency).unwrap();
    let open: Vec<Complex64> =
        ends.iter().map(|[plus, minus]| unloaded.voltage(plus).unwrap() - unloaded.voltage(minus).unwrap()).collect();
    let highest = |placed: &Placed| match placed.part {
        Part::Train(power, Some((_, none))) if power.re < 0.0 => none,
        Part::Rectifier(emf, _) => emf,
        _ => 0.0,
    };
    let top = parts.iter().map(highest).fold(0.0, f64::max);
    let charged = |placed: &Placed| Complex64::from(if matches!(placed.part, Part::Limiter(..)) { 0.0 } else { top });
    let mut u: Vec<Complex64> = if frequency == 0.0 { parts.iter().map(charged).collect() } else { open.clone() };
    let mut currents = vec![Complex64::ZERO; n];
    for _ in 0..60_000 {
        let mut change = 0.0f64;
        for k in 0..n {
            let law = parts[k].part.current(u[k]);
            let step =
                if frequency == 0.0 { law - CAPACITOR * u[k] - currents[k] } else { 0.004 * (law - currents[k]) };
            (currents[k], change) = (currents[k] + step, change.max(step.norm_sqr()));
            if matches!(parts[k].part, Part::Train(..)) && u[k].norm_sqr() < 100.0 * 100.0 {
                return None;
            }
        }
        for k in 0..n {
            u[k] = open[k];
            for j in 0..n {
                u[k] -= z[k * n + j] * currents[j];
            }
        }
        if change < 1e-14 {
            return Some(u);
        }
    }
    None
}
