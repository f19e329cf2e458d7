//! A telecom cable: thin cores inside one metal sheath.

use crate::conductor::Conductor;
use crate::earth::Earth;
use crate::induction::WORTH;
use crate::line::CrossSection;
use crate::line::model::{LineModel, Placement};
use crate::numeric::dense::Cholesky;
use crate::units::{EPSILON0, MU0};
use crate::{Caveat, CaveatKind, Complex64, Error, Matrix, Result, check, memory};
use std::f64::consts::TAU;
use std::sync::Arc;

/// Cores in a sheath, to lay as a [`Victim`](crate::induction::Victim). Its values are checked when it is placed.
///
/// The sheath screens the cores from electric fields. It screens them from magnetic ones as far as its
/// earths let it carry a current. All cores couple alike to the outside, as twisted ones do.
#[derive(Clone, Debug)]
#[must_use]
pub struct SheathedCable {
    sheath: (Arc<str>, Conductor),
    relative_permittivity: f64,
    cores: Vec<(Arc<str>, Conductor, Complex64)>,
}

impl SheathedCable {
    /// A sheath of this name, filled with a dielectric. It is a [`Conductor::tube`], with any jacket or leakage.
    pub fn new(name: &str, sheath: &Conductor, relative_permittivity: f64) -> Self {
        Self { sheath: (name.into(), sheath.clone()), relative_permittivity, cores: Vec::new() }
    }

    /// Adds a bare core at `(x, y)` from the cable's axis, m. Its leakage, if it has any, is to the sheath.
    pub fn core(mut self, name: &str, conductor: &Conductor, x: f64, y: f64) -> Self {
        self.cores.push((name.into(), conductor.clone(), Complex64::new(x, y)));
        self
    }

    /// The cable with its axis at `x` and a height in m, which is negative if it is buried.
    /// Its conductors are the cores in their order, and then the sheath.
    ///
    /// # Errors
    /// If a value is impossible, the sheath is not a tube, there is no core, or a core touches another or the sheath.
    pub fn cross_section(&self, earth: &Earth, x: f64, height: f64) -> Result<CrossSection> {
        let ((name, sheath), cores) = (&self.sheath, &self.cores);
        let object = format_args!("the cable of sheath \"{name}\"");
        let size = CrossSection::check_size(cores.len() + 1)?;
        check::require(object, "the number of cores", cores.len() as f64, size > 1, "at least 1")?;
        check::between(object, "relative permittivity", self.relative_permittivity, 1.0, 1e6, "")?;
        let outside = CrossSection::builder(earth).conductor(name, sheath, x, height).build()?;
        let bore = sheath.round_metal().map_or(0.0, |metal| metal.0);
        check::require(object, "the sheath's inner radius", bore, bore > 0.0, "positive, as a tube's is")?;
        for (i, (core, conductor, centre)) in cores.iter().enumerate() {
            let (object, radius) = (format_args!("core \"{core}\""), conductor.radius());
            conductor.validate(object)?;
            let allowed = "its metal's own, since the cable's dielectric fills the sheath";
            check::require(
                object,
                "its outer radius",
                conductor.outer_radius(),
                conductor.outer_radius() == radius,
                allowed,
            )?;
            let allowed = format_args!("below {} m, to clear the sheath", bore - radius);
            check::require(
                object,
                "its distance from the axis",
                centre.norm(),
                centre.norm() + radius < bore,
                allowed,
            )?;
            if let Some(other) = cores[..i].iter().find(|other| (other.2 - centre).norm() <= other.1.radius() + radius)
            {
                return Err(Error::invalid(format!("{object}: it touches core \"{}\"", other.0)));
            }
        }
        memory::room::<f64>(object, 5 * size * size)?;
        // Each core has its image in the sheath's bore.
        let logarithms = Matrix::from_fn(size - 1, size - 1, |i, j| {
            let (a, b) = (cores[i].2, cores[j].2);
            ((bore * bore - a * b.conj()).norm() / (bore * if i == j { cores[i].1.radius() } else { (a - b).norm() }))
                .ln()
        });
        let crowded = || Error::invalid(format!("{object}: its cores are too crowded to be taken as thin wires"));
        let inverse = Cholesky::new(logarithms.clone()).ok_or_else(crowded)?.inverse();
        let capacitance = inverse.map(|entry| entry * TAU * EPSILON0 * self.relative_permittivity);
        let ring = crate::earth::Ring { x, height, radius: sheath.outer_radius() };
        let screened = (1..=size).map(|row| row < size).collect();
        let placement = Placement { earth: earth.clone(), rings: vec![ring; size], screened };
        let names: Vec<&Arc<str>> = cores.iter().map(|core| &core.0).chain([name]).collect();
        CrossSection::from_model(
            &names,
            Arc::new(Model { cable: self.clone(), outside, logarithms, capacitance, placement }),
        )
    }
}

#[derive(Debug)]
struct Model {
    cable: SheathedCable,
    /// The sheath by itself.
    outside: CrossSection,
    /// The cores' potential coefficients against the sheath, in units of 1 / (2 pi epsilon).
    logarithms: Matrix<f64>,
    capacitance: Matrix<f64>,
    placement: Placement,
}

impl LineModel for Model {
    /// The loops inside and outside the sheath couple only through its transfer impedance (Schelkunoff 1934).
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let (cores, wall) = (&self.cable.cores, self.cable.sheath.1.surfaces(s)?);
        let ((outer, to_earth), n) = (self.outside.model().constants(s)?, cores.len());
        memory::room::<Complex64>("sheathed cable", 3 * (n + 1) * (n + 1))?;
        let mut z = Matrix::from_fn(n + 1, n + 1, |i, j| match (i < n, j < n) {
            (true, true) => wall.inner() - 2.0 * wall.transfer() + s * (MU0 / TAU * self.logarithms[(i, j)]),
            (false, false) => Complex64::ZERO,
            _ => -wall.transfer(),
        })
        .map(|entry| entry + outer[(0, 0)]);
        let mut y = Matrix::zeros(n + 1, n + 1);
        y[(n, n)] = to_earth[(0, 0)];
        for (i, (_, conductor, _)) in cores.iter().enumerate() {
            z[(i, i)] += conductor.surfaces(s)?.outer();
            for j in 0..n {
                let leakage = conductor.given_leakage().filter(|_| i == j).unwrap_or(0.0);
                let entry = s * self.capacitance[(i.max(j), i.min(j))] + leakage;
                for (place, sign) in [((i, j), 1.0), ((i, n), -1.0), ((n, j), -1.0), ((n, n), 1.0)] {
                    y[place] += entry * sign;
                }
            }
        }
        Ok((z, y))
    }

    /// Two thin wires have ln(d / r) where round ones have acosh(d / 2r).
    fn caveats(&self, s: Complex64) -> Vec<Caveat> {
        let cores = &self.cable.cores;
        let pairs = cores.iter().enumerate().flat_map(|(k, a)| cores[..k].iter().map(move |b| (a, b)));
        let gaps = pairs.map(|(a, b)| (a.2 - b.2).norm() / (a.1.radius() + b.1.radius()));
        let error = gaps.reduce(f64::min).map_or(0.0, |gap| 1.0 - gap.acosh() / (2.0 * gap).ln());
        let text = format!(
            "its cores are taken as thin wires, so the capacitance of the closest two is about {:.0} % too low",
            100.0 * error
        );
        let object = format!("the cable of sheath \"{}\"", self.cable.sheath.0);
        let crowded =
            (error > WORTH && s != Complex64::ZERO).then(|| Caveat::new(CaveatKind::Approximation, object, text));
        self.outside.model().caveats(s).into_iter().chain(crowded).collect()
    }

    fn placement(&self) -> Option<&Placement> {
        Some(&self.placement)
    }

    fn in_earth(&self, earth: &Earth) -> Result<Arc<dyn LineModel>> {
        let ring = self.placement.rings[0];
        Ok(self.cable.cross_section(earth, ring.x, ring.height)?.model().clone())
    }
}
