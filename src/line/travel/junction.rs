//! The reflection and refraction of travelling waves where lines meet (Imai 1967, section 3).

use super::Waves;
use crate::line::caveats;
use crate::numeric::dense::{self, Lu};
use crate::{Caveat, Complex64, Error, ErrorKind, Impedance, Matrix, Result, check, memory};
use std::f64::consts::TAU;

const MAX_UNKNOWNS: usize = 3000;

/// A connection's two ends, of which the second may be earth, and its impedance.
type Link<Z> = (usize, Option<usize>, Z);

/// A line that leaves a junction.
#[derive(Clone, Debug)]
struct Leaving {
    waves: Waves,
    /// Arriving and leaving conductors, and whether they must form a permutation.
    pairs: Vec<(usize, usize)>,
    whole: bool,
}

/// What a junction does to the waves that arrive on one line.
///
/// Each matrix has a column for each arriving conductor. A refraction matrix has a row for each conductor
/// of the lines that leave, each line in its own order. Currents count towards the junction on the arriving
/// line, and away from it on the others.
#[derive(Clone, Debug)]
pub struct Junction {
    voltage_reflection: Matrix,
    voltage_refraction: Matrix,
    current_reflection: Matrix,
    current_refraction: Matrix,
    caveats: Vec<Caveat>,
}

/// Gathers the lines and impedances of a [`Junction`]. A conductor with no connection is open.
#[derive(Clone, Debug)]
#[must_use]
pub struct JunctionBuilder {
    arriving: Waves,
    lines: Vec<Leaving>,
    impedances: Vec<Link<Impedance>>,
}

impl Junction {
    /// Starts a junction at the end of the line with these waves.
    pub fn builder(arriving: &Waves) -> JunctionBuilder {
        JunctionBuilder { arriving: arriving.clone(), lines: Vec::new(), impedances: Vec::new() }
    }

    pub(crate) fn check_size(count: usize) -> Result<usize> {
        check::count("junction", "conductors and connections", count, MAX_UNKNOWNS)
    }

    /// The reflected voltages for a unit of arriving voltage.
    pub fn voltage_reflection(&self) -> &Matrix {
        &self.voltage_reflection
    }

    /// The voltages that travel on, for a unit of arriving voltage.
    pub fn voltage_refraction(&self) -> &Matrix {
        &self.voltage_refraction
    }

    /// The reflected currents for a unit of arriving current.
    pub fn current_reflection(&self) -> &Matrix {
        &self.current_reflection
    }

    /// The currents that travel on, for a unit of arriving current.
    pub fn current_refraction(&self) -> &Matrix {
        &self.current_refraction
    }

    /// Why the constants of its lines may be off at their frequency.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }
}

impl JunctionBuilder {
    /// Adds a line of as many conductors, in which arriving conductor `k` continues as `wiring[k]`.
    /// With three cables in the order core, sheath, a cross-bond is `[0, 3, 2, 5, 4, 1]`.
    pub fn line(mut self, leaving: &Waves, wiring: &[usize]) -> Self {
        self.lines.push(Leaving {
            waves: leaving.clone(),
            pairs: wiring.iter().copied().enumerate().collect(),
            whole: true,
        });
        self
    }

    /// Adds a line of any size, joined by `(arriving, leaving)` pairs of conductors.
    pub fn branch(mut self, leaving: &Waves, pairs: &[(usize, usize)]) -> Self {
        self.lines.push(Leaving { waves: leaving.clone(), pairs: pairs.to_vec(), whole: false });
        self
    }

    /// Adds an impedance in ohm, which may be zero, between two conductors.
    /// The arriving conductors count first, and then those of each leaving line in turn.
    pub fn impedance(mut self, from: usize, to: usize, impedance: impl Into<Impedance>) -> Self {
        self.impedances.push((from, Some(to), impedance.into()));
        self
    }

    /// Adds an impedance in ohm, which may be zero, from a conductor to earth.
    pub fn earth(mut self, conductor: usize, impedance: impl Into<Impedance>) -> Self {
        self.impedances.push((conductor, None, impedance.into()));
        self
    }

    fn all_lines(&self) -> impl Iterator<Item = &Waves> {
        [&self.arriving].into_iter().chain(self.lines.iter().map(|line| &line.waves))
    }

    /// Checks every connection, and gives those that are not open.
    pub(crate) fn links(&self) -> Result<Vec<Link<Complex64>>> {
        let total: usize = self.all_lines().map(Waves::size).sum();
        Junction::check_size(
            total + self.lines.iter().map(|line| line.pairs.len()).sum::<usize>() + self.impedances.len(),
        )?;
        let (n, s) = (self.arriving.size(), self.arriving.s);
        let below = |name: &str, index: usize, limit: usize| {
            check::require("junction", name, index as f64, index < limit, format_args!("below {limit}")).map(|_| index)
        };
        let (mut links, mut first) = (Vec::new(), n);
        for Leaving { waves: line, pairs, whole } in &self.lines {
            let (own, arriving) = (line.s.im / TAU, format_args!("the arriving line's {} Hz", s.im / TAU));
            check::require("junction", "a leaving line's frequency", own, line.s == s, arriving)?;
            let wiring: Vec<usize> = pairs.iter().map(|pair| pair.1).collect();
            if *whole && (line.size() != n || wiring.len() != n || !(0..n).all(|k| wiring.contains(&k))) {
                return Err(Error::invalid(format!(
                    "junction: the wiring {wiring:?} from {n} conductors to {} is no permutation; it must name each leaving conductor once",
                    line.size()
                )));
            }
            for &(from, to) in pairs {
                let to = first + below("a leaving conductor", to, line.size())?;
                links.push((below("an arriving conductor", from, n)?, Some(to), Complex64::ZERO));
            }
            first += line.size();
        }
        for (from, to, impedance) in &self.impedances {
            impedance.validate("junction")?;
            let to = to.map(|to| below("an impedance's conductor", to, total)).transpose()?;
            let from = below("an impedance's conductor", *from, total)?;
            links.extend(impedance.laplace(s)?.map(|z| (from, to, z)));
        }
        Ok(links)
    }

    /// Solves the junction.
    ///
    /// # Errors
    /// If a wiring is no permutation, a conductor is absent, the lines differ in frequency, or perfect
    /// connections form a loop.
    pub fn build(&self) -> Result<Junction> {
        let (links, n, total) = (self.links()?, self.arriving.size(), self.all_lines().map(Waves::size).sum::<usize>());
        memory::room::<Complex64>("junction", (total + links.len()) * (total + links.len() + 6 * n) + total * total)?;
        // Each line is its surge admittance, and an arriving wave a source of twice its current.
        let (mut system, mut first) = (Matrix::zeros(total + links.len(), total + links.len()), 0);
        for line in self.all_lines() {
            for k in 0..line.size() {
                system.column_mut(first + k)[first..][..line.size()].copy_from_slice(line.surge_admittance().column(k));
            }
            first += line.size();
        }
        for (&(from, to, z), k) in links.iter().zip(total..) {
            system[(k, k)] = -z;
            for (node, sign) in [(from, 1.0)].into_iter().chain(to.map(|to| (to, -1.0))) {
                system[(node, k)] += sign;
                system[(k, node)] += sign;
            }
        }
        let (near, far): (Vec<usize>, Vec<usize>) = ((0..n).collect(), (n..total).collect());
        let (own, leaving) = (self.arriving.surge_admittance(), system.select(&far, &far));
        let mut voltages =
            Matrix::from_fn(system.rows(), n, |i, j| if i < n { 2.0 * own[(i, j)] } else { Complex64::ZERO });
        let singular =
            || Error::new(ErrorKind::Singular, "junction: its perfect connections form a loop; leave one out");
        Lu::new(system).ok_or_else(singular)?.solve(&mut voltages);
        check::results("junction", voltages.as_slice())?;
        let voltage_reflection = Matrix::from_fn(n, n, |i, j| voltages[(i, j)] - f64::from(i == j));
        let voltage_refraction = voltages.select(&far, &near);
        let currents = |y: &Matrix, v: &Matrix| dense::product(y, &dense::product(v, self.arriving.surge_impedance()));
        Ok(Junction {
            current_reflection: currents(own, &voltage_reflection).map(|entry| -entry),
            current_refraction: currents(&leaving, &voltage_refraction),
            voltage_reflection,
            voltage_refraction,
            caveats: caveats::merged(self.all_lines().map(|line| line.caveats().to_vec())),
        })
    }
}
