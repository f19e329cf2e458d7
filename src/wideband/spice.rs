//! A fitted line as the text of a SPICE subcircuit.
//!
//! Every signal is the voltage of a node with 1 ohm to ground, into which controlled sources feed its terms. A
//! capacitor on such a node makes a lag, and a matched lossless line a delay.

use super::model::{FittedLine, OBJECT};
use crate::{Error, Matrix, Result, memory};
use std::fmt::{Arguments, Write};

const MAX_NAME: usize = 64;
/// No line of the text but a conductor's name is longer.
const LINE: usize = 80;

impl FittedLine {
    /// A subcircuit of this name. Its pins are the conductors at the start, those at the end, and remote earth.
    ///
    /// # Errors
    /// Unless the name is an ASCII letter and then letters, digits and underscores, 64 in all at most.
    pub fn spice(&self, name: &str) -> Result<String> {
        let plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_');
        if !plain || name.len() > MAX_NAME || !name.starts_with(|first: char| first.is_ascii_alphabetic()) {
            let shown: String = name.chars().take(2 * MAX_NAME).collect();
            return Err(Error::invalid(format!(
                "{OBJECT}: the subcircuit's name is {shown:?}; it must be a letter and then letters, digits and underscores, {MAX_NAME} in all at most"
            )));
        }
        let n = self.line.size();
        let quoted = self.names().map(str::len).chain(self.caveats.iter().map(|caveat| caveat.to_string().len()));
        let bytes = LINE * (2 * n * (n + 4) * (self.matrices() + 2) + 32) + 3 * quoted.sum::<usize>();
        memory::room::<u8>(OBJECT, bytes)?;
        // Currents are carried as the voltages that they make in about the surge impedance.
        let ohms = 1.0 / (0..n).map(|i| self.admittance.constant[(i, i)]).fold(0.0, f64::max);
        let mut netlist = Netlist { text: String::with_capacity(bytes), elements: 0, size: n };
        netlist.heading(self, name);
        for (here, there) in [('a', 'b'), ('b', 'a')] {
            netlist.admittance(self, here, ohms);
            netlist.propagation(self, here, there);
            netlist.terminals(here, ohms);
        }
        // SPICE's lossy line is the one element that bounds the time step, here to the shortest delay.
        let delay = self.propagation[0].delay;
        netlist.line(format_args!("Opace pace_1 0 pace_2 0 pace\nRpace_1 pace_1 0 1\nRpace_2 pace_2 0 1"));
        netlist.line(format_args!(".model pace ltra r=0 g=0 l={delay:e} c={delay:e} len=1\n.ends {name}"));
        netlist.text.shrink_to_fit();
        Ok(netlist.text)
    }
}

/// Text that can stand in a comment: any byte that SPICE might act on is written as in a URL.
fn escaped(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b" ._-,:".contains(&byte) {
            safe.push(byte.into());
        } else {
            let _ = write!(safe, "%{byte:02X}");
        }
    }
    safe
}

/// A bus is a node for each conductor: `bus_1`, `bus_2` and so on.
struct Netlist {
    text: String,
    elements: usize,
    size: usize,
}

impl Netlist {
    fn line(&mut self, line: Arguments) {
        let _ = writeln!(self.text, "{line}");
    }

    fn element(&mut self, kind: char, rest: Arguments) {
        self.elements += 1;
        let _ = writeln!(self.text, "{kind}{} {rest}", self.elements);
    }

    fn heading(&mut self, model: &FittedLine, name: &str) {
        let FittedLine { length, highest_frequency, errors: [admittance, propagation], .. } = model;
        self.line(format_args!("* {length} m of line, fitted by earthline from DC to {highest_frequency} Hz."));
        self.line(format_args!("* Errors: {admittance:.1e} in Yc and {propagation:.1e} in H."));
        for caveat in &model.caveats {
            self.line(format_args!("* Caveat: {}", escaped(&caveat.to_string().replace('"', "").replace(';', ","))));
        }
        self.line(format_args!("* Pins: each conductor at the start (a), each at the end (b), and remote earth."));
        for (conductor, i) in model.names().zip(1..) {
            self.line(format_args!("* a_{i} and b_{i} are \"{}\"", escaped(conductor)));
        }
        self.line(format_args!(".subckt {name}"));
        for end in ['a', 'b'] {
            (1..=self.size).for_each(|i| self.line(format_args!("+ {end}_{i}")));
        }
        self.line(format_args!("+ earth"));
    }

    /// A bus that sums what it is fed, and lags at this rate in 1/s if there is one.
    fn bus(&mut self, bus: &str, rate: Option<f64>) {
        for i in 1..=self.size {
            self.element('R', format_args!("{bus}_{i} 0 1"));
            if let Some(rate) = rate {
                self.element('C', format_args!("{bus}_{i} 0 {:e}", 1.0 / rate));
            }
        }
    }

    /// Feeds a bus with a matrix times the voltages of another against `reference`.
    fn feed(&mut self, to: &str, gains: &Matrix<f64>, from: &str, reference: &str) {
        for (k, gain) in gains.as_slice().iter().enumerate().filter(|(_, gain)| gain.abs() > 1e-100) {
            let (i, j) = (k % self.size + 1, k / self.size + 1);
            self.element('G', format_args!("0 {to}_{i} {from}_{j} {reference} {gain:e}"));
        }
    }

    /// Bus `y` of one end is Yc v.
    fn admittance(&mut self, model: &FittedLine, end: char, ohms: f64) {
        let (pins, sum) = (end.to_string(), format!("{end}y"));
        self.bus(&sum, None);
        self.feed(&sum, &model.admittance.constant.map(|gain| gain * ohms), &pins, "earth");
        for (k, (rate, gains)) in model.admittance.lags().enumerate() {
            let lag = format!("{end}y{k}");
            self.bus(&lag, Some(rate));
            self.feed(&lag, &Matrix::identity(self.size), &pins, "earth");
            self.feed(&sum, &gains.map(|gain| gain * ohms), &lag, "0");
        }
    }

    /// Bus `h` of one end is H times the wave `w` that left the other. All delays share the lags of equal poles.
    fn propagation(&mut self, model: &FittedLine, end: char, other: char) {
        let (sum, mut rates) = (format!("{end}h"), Vec::new());
        self.bus(&sum, None);
        for (index, part) in model.propagation.iter().enumerate() {
            let (delayed, delay) = (format!("{end}d{index}"), part.delay);
            self.bus(&delayed, None);
            for i in 1..=self.size {
                // Loose REL and ABS keep the lines from setting breakpoints, which each reflection would multiply.
                self.element('T', format_args!("{other}w_{i} 0 {delayed}_{i} 0 Z0=1 TD={delay:e} REL=10 ABS=10"));
            }
            self.feed(&sum, &part.constant, &delayed, "0");
            for (rate, gains) in part.lags() {
                let k = rates.iter().position(|&known| known == rate).unwrap_or(rates.len());
                let lag = format!("{end}h{k}");
                if k == rates.len() {
                    rates.push(rate);
                    self.bus(&lag, Some(rate));
                    self.feed(&sum, &Matrix::identity(self.size), &lag, "0");
                }
                self.feed(&lag, &gains, &delayed, "0");
            }
        }
    }

    /// Each pin draws `y - h`, and the wave `w = 2 y - h` leaves.
    fn terminals(&mut self, end: char, ohms: f64) {
        for i in 1..=self.size {
            self.element('G', format_args!("{end}_{i} earth {end}y_{i} {end}h_{i} {:e}", 1.0 / ohms));
            self.element('E', format_args!("{end}w_{i} {end}m_{i} {end}y_{i} {end}h_{i} 1"));
            self.element('E', format_args!("{end}m_{i} 0 {end}y_{i} 0 1"));
        }
    }
}
