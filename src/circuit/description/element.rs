//! Lumped elements, and their equations.

use super::terminal::{Place, Terminal};
use crate::line::CrossSection;
use crate::{Complex64, Error, Impedance, Matrix, Result, check};
use std::fmt;
use std::sync::Arc;

const MAX_TERMINALS: usize = 2000;

/// A lumped part of a circuit. Its values are checked when the circuit is built.
///
/// Give it a name to read its currents, which always flow into it at its terminals.
#[derive(Clone, Debug)]
pub struct Element {
    pub(crate) name: Option<Arc<str>>,
    pub(crate) terminals: Vec<Terminal>,
    pub(crate) kind: Kind,
}

#[derive(Clone, Debug)]
pub(crate) enum Kind {
    Bond,
    /// An impedance, in series with an EMF if it is a source.
    Branch {
        impedance: Impedance,
        emf: Option<Complex64>,
    },
    Current(Complex64),
    /// Each winding's turns and leakage impedance.
    Transformer {
        windings: Vec<(f64, Impedance)>,
        magnetising: Option<Impedance>,
    },
    MatchedEnd(CrossSection),
}

/// One winding of a transformer.
#[derive(Clone, Debug)]
pub struct Winding {
    ends: [Terminal; 2],
    turns: f64,
    leakage: Impedance,
}

impl Winding {
    /// A winding from its dotted end to its other end. Only the ratios of the turns matter. The
    /// leakage impedance is in series with this winding, in its own ohm, and may be zero.
    pub fn new(dotted: Terminal, other: Terminal, turns: f64, leakage: impl Into<Impedance>) -> Self {
        Self { ends: [dotted, other], turns, leakage: leakage.into() }
    }
}

impl Element {
    fn new(terminals: impl IntoIterator<Item = Terminal>, kind: Kind) -> Self {
        Self { name: None, terminals: terminals.into_iter().collect(), kind }
    }

    /// Joins terminals with no impedance at all. Bonds may repeat each other or form loops.
    pub fn bond(terminals: impl IntoIterator<Item = Terminal>) -> Self {
        Self::new(terminals, Kind::Bond)
    }

    /// An impedance between two terminals, ohm.
    pub fn impedance(from: Terminal, to: Terminal, impedance: impl Into<Impedance>) -> Self {
        Self::new([from, to], Kind::Branch { impedance: impedance.into(), emf: None })
    }

    /// An impedance to remote earth, ohm.
    pub fn earth(terminal: Terminal, impedance: impl Into<Impedance>) -> Self {
        Self::impedance(terminal, Terminal::EARTH, impedance)
    }

    /// An EMF in V behind an impedance, which may be zero. It is the same at every frequency.
    /// The current that it delivers flows into it at `minus`.
    pub fn voltage_source(
        plus: Terminal,
        minus: Terminal,
        emf: impl Into<Complex64>,
        impedance: impl Into<Impedance>,
    ) -> Self {
        Self::new([plus, minus], Kind::Branch { impedance: impedance.into(), emf: Some(emf.into()) })
    }

    /// Draws a current in A from one terminal and delivers it to another. It is the same at every frequency.
    pub fn current_source(from: Terminal, to: Terminal, current: impl Into<Complex64>) -> Self {
        Self::new([from, to], Kind::Current(current.into()))
    }

    /// Windings on one core, with a magnetising impedance as the first winding sees it.
    ///
    /// With `None` the core is ideal and transforms even DC; give an inductance if it must not.
    /// The terminals are each winding's dotted and other end in turn.
    pub fn transformer(windings: impl IntoIterator<Item = Winding>, magnetising: Option<Impedance>) -> Self {
        let (ends, windings): (Vec<[Terminal; 2]>, _) =
            windings.into_iter().map(|winding| (winding.ends, (winding.turns, winding.leakage))).unzip();
        Self::new(ends.into_iter().flatten(), Kind::Transformer { windings, magnetising })
    }

    /// An endless line of this cross-section, joined at `position` to the conductors of the same names.
    /// To let only some conductors run on, give a cross-section of only those.
    pub fn matched_end(cross_section: &CrossSection, position: f64) -> Self {
        let terminals = (0..cross_section.size()).map(|i| Terminal::of(None, cross_section.name(i).clone(), position));
        Self::new(terminals, Kind::MatchedEnd(cross_section.clone()))
    }

    /// Names the element. Names must differ within a circuit.
    #[must_use]
    pub fn named(mut self, name: &str) -> Self {
        self.name = Some(name.into());
        self
    }

    /// Moves all its terminals to a named route.
    #[must_use]
    pub fn on(mut self, route: &str) -> Self {
        self.terminals = self.terminals.into_iter().map(|terminal| terminal.on(route)).collect();
        self
    }

    pub(crate) fn check_size(object: impl fmt::Display, terminals: usize) -> Result<usize> {
        check::count(object, "terminals", terminals, MAX_TERMINALS)
    }

    pub(crate) fn validate(&self) -> Result<()> {
        Self::check_size(self, self.terminals.len())?;
        if let Some(value) = self.source() {
            check::finite_complex(self, "its phasor", value)?;
        }
        match &self.kind {
            Kind::Bond if self.terminals.len() < 2 => {
                Err(Error::invalid(format!("{self}: it must join at least two terminals")))
            }
            Kind::Transformer { windings, .. } if windings.len() < 2 => {
                Err(Error::invalid(format!("{self}: it must have at least two windings")))
            }
            Kind::Transformer { windings, magnetising } => {
                for (k, (turns, leakage)) in windings.iter().enumerate() {
                    check::between(format_args!("{self}, winding {k}"), "turns", *turns, 1e-9, 1e9, "")?;
                    leakage.validate(format_args!("{self}, winding {k}"))?;
                }
                magnetising
                    .iter()
                    .try_for_each(|impedance| impedance.validate(format_args!("{self}, magnetising impedance")))
            }
            Kind::Branch { impedance, .. } => impedance.validate(self),
            _ => Ok(()),
        }
    }

    /// The names of its terminals that are nodes.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Arc<str>> {
        self.terminals.iter().filter_map(|terminal| match &terminal.0 {
            Place::Node(name) => Some(name),
            _ => None,
        })
    }

    /// The phasor of a source.
    pub(crate) fn source(&self) -> Option<Complex64> {
        match self.kind {
            Kind::Branch { emf, .. } => emf,
            Kind::Current(current) => Some(current),
            _ => None,
        }
    }

    /// How many unknowns it adds to its terminals' voltages.
    ///
    /// A branch keeps its current as an unknown. As an admittance, a small one would drown the
    /// weak paths by which a pair of conductors finds its voltage. One to earth cannot do that.
    pub(in crate::circuit) fn extra_unknowns(&self) -> usize {
        match &self.kind {
            Kind::Branch { impedance, .. } => {
                usize::from(!(impedance.is_resistive() && self.terminals.contains(&Terminal::EARTH)))
            }
            Kind::Transformer { windings, .. } => windings.len() + 1,
            _ => 0,
        }
    }

    /// Its equations, if they are the same at frequencies near this real `s`, so that it stores no energy.
    pub(in crate::circuit) fn static_equations(&self, s: f64) -> Option<Equations> {
        let [low, high] = [Complex64::new(s, 0.0), Complex64::new(7.0 * s, 3.0 * s)].map(|s| self.equations(s).ok());
        low.zip(high).filter(|(low, high)| low.block == high.block && low.drive == high.drive).map(|pair| pair.0)
    }

    /// The equations of a branch or a transformer at `s`. Other elements have none of their own.
    pub(in crate::circuit) fn equations(&self, s: Complex64) -> Result<Equations> {
        let value = |impedance: &Impedance| impedance.laplace(s).map_err(|error| error.within(self));
        let (ends, extras) = (self.terminals.len(), self.extra_unknowns());
        let mut equations = Equations { block: Matrix::zeros(0, 0), drive: [Complex64::ZERO; 3] };
        match &self.kind {
            Kind::Current(_) => equations.drive[..2].copy_from_slice(&[-Complex64::ONE, Complex64::ONE]),
            Kind::Branch { impedance, .. } if extras == 0 => {
                let y = value(impedance)?.map_or(Complex64::ZERO, Complex64::finv);
                equations = Equations {
                    block: Matrix::from_fn(2, 2, |i, j| if i == j { y } else { -y }),
                    drive: [y, -y, Complex64::ZERO],
                };
            }
            Kind::Branch { impedance, .. } => {
                equations.block = Matrix::zeros(3, 3);
                equations.drive[2] = f64::from(add_branch(&mut equations.block, 0, 2, value(impedance)?)).into();
            }
            Kind::Transformer { windings, magnetising } => {
                // The last unknown is the first winding's EMF, and its equation balances the ampere-turns.
                let (mut block, core) = (Matrix::zeros(ends + extras, ends + extras), ends + extras - 1);
                let mut closed = false;
                let (weight, admittance) = match magnetising.as_ref().map(value).transpose()?.flatten() {
                    None => (Complex64::ONE, Complex64::ZERO),
                    Some(z) if z.norm_sqr() < 1.0 => (z, Complex64::ONE),
                    Some(z) => (Complex64::ONE, z.finv()),
                };
                for (k, (turns, leakage)) in windings.iter().enumerate() {
                    if add_branch(&mut block, 2 * k, ends + k, value(leakage)?) {
                        let ratio = turns / windings[0].0;
                        (block[(ends + k, core)], block[(core, ends + k)], closed) =
                            ((-ratio).into(), -ratio * weight, true);
                    }
                }
                block[(core, core)] = if closed { admittance } else { Complex64::ONE };
                equations.block = block;
            }
            Kind::Bond | Kind::MatchedEnd(_) => {}
        }
        Ok(equations)
    }
}

/// `block x - drive * source` are the currents into the terminals, and then zeros.
#[derive(Debug)]
pub(in crate::circuit) struct Equations {
    pub block: Matrix,
    pub drive: [Complex64; 3],
}

/// Writes V(first) - V(first + 1) - z I = 0 for the unknown `current`, or I = 0 if the branch is open.
/// Tells whether it is closed.
fn add_branch(block: &mut Matrix, first: usize, current: usize, z: Option<Complex64>) -> bool {
    block[(current, current)] = z.map_or(Complex64::ONE, |z| -z);
    for (terminal, sign) in [(first, 1.0), (first + 1, -1.0)].into_iter().filter(|_| z.is_some()) {
        (block[(terminal, current)], block[(current, terminal)]) = (sign.into(), sign.into());
    }
    z.is_some()
}

impl fmt::Display for Element {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self.kind {
            Kind::Bond => "bond",
            Kind::Branch { emf: None, .. } => "impedance",
            Kind::Branch { .. } => "voltage source",
            Kind::Current(_) => "current source",
            Kind::Transformer { .. } => "transformer",
            Kind::MatchedEnd(_) => "matched end",
        })?;
        match (&self.name, self.terminals.first()) {
            (Some(name), _) => write!(f, " \"{name}\""),
            (None, Some(terminal)) => write!(f, " on {terminal}"),
            (None, None) => Ok(()),
        }
    }
}
