//! The electric field between members: their admittance to each other and to earth. Its matrices have a row for each member.

use super::member::{self, Member, Options, Surroundings};
use super::soil::Soil;
use crate::cable::construction::cable::Cable;
use crate::cable::field::enclosure::Enclosure;
use crate::cable::field::multipole::{self, Circle, TOUCHING_ORDERS};
use crate::cable::field::wall::Wall;
use crate::line::shunt::Shunt;
use crate::line::wires::Wire;
use crate::{Complex64, Matrix, Result};

/// Each member is in one of three groups, which do not couple.
#[derive(Debug)]
pub(super) struct Electric {
    /// Those whose surfaces are wires of a cross-section: all in air, and buried ones where there is no `soil`.
    open: Vec<usize>,
    shunt: Option<Shunt>,
    soil: Option<Soil>,
    /// Those whose jacket ends on a perfect earth.
    earthed: Vec<usize>,
}

impl Electric {
    /// Without `leaks` nothing conducts to earth, which leaves the capacitances.
    pub(super) fn new(surroundings: &Surroundings, members: &[Member], options: Options, leaks: bool) -> Result<Self> {
        let all = || 0..members.len();
        let wires = |indexes: &[usize]| -> Vec<Wire> {
            let sealed =
                |wire: Wire| if leaks { wire } else { Wire { conductor: wire.conductor.leakage(0.0), ..wire } };
            indexes.iter().map(|&k| sealed(members[k].surface())).collect()
        };
        let earth = match surroundings {
            Surroundings::Earth(earth) => earth,
            Surroundings::Tunnel(wall) => {
                let (open, air) =
                    (all().collect::<Vec<_>>(), coefficients(members.iter(), Some(wall), options.proximity)?);
                let shunt = Some(Shunt::in_air(&wires(&open), air)?);
                return Ok(Self { open, shunt, soil: None, earthed: Vec::new() });
            }
            Surroundings::Concentric => {
                return Ok(Self { open: Vec::new(), shunt: None, soil: None, earthed: all().collect() });
            }
        };
        let is_buried = |k: usize| members[k].ring().is_buried();
        let is_jacketed = |k: usize| is_buried(k) && members[k].plain.is_none() && members[k].cable.is_insulated();
        let with_soil = leaks && options.soil_admittance && all().any(is_jacketed);
        // The leakage that is given for a bare conductor stands for its soil.
        let in_soil =
            |&k: &usize| with_soil && is_buried(k) && (members[k].cable.is_insulated() || members[k].leakage.is_none());
        let (buried, others): (Vec<usize>, Vec<usize>) = all().partition(in_soil);
        let (earthed, open): (Vec<usize>, Vec<usize>) = others.into_iter().partition(|&k| is_jacketed(k));
        let above = members.iter().filter(|member| !member.ring().is_buried());
        let air = options.proximity.then(|| coefficients(above, None, true)).transpose()?;
        let shunt = (!open.is_empty()).then(|| Shunt::crowded(earth, &wires(&open), air)).transpose()?;
        let soil = with_soil.then(|| Soil::new(earth, members, buried, options.proximity)).transpose()?;
        Ok(Self { open, shunt, soil, earthed })
    }

    /// Whether this member sheds its current into the soil that is solved here.
    pub(super) fn has_soil_around(&self, member: usize) -> bool {
        self.soil.as_ref().is_some_and(|soil| soil.members.contains(&member))
    }

    /// The admittance through the jackets, S/m, of members whose outermost conductors have the series impedance `z`.
    /// `jacket` gives a member's radial impedance.
    pub(super) fn admittance(
        &self,
        members: &[Member],
        s: Complex64,
        z: &Matrix,
        jacket: impl Fn(usize) -> Result<Option<Complex64>>,
    ) -> Result<Matrix> {
        let n = members.len();
        let open = |shunt: &Shunt, z: &Matrix| {
            let mut y = shunt.admittance(s, z)?;
            for (a, &k) in self.open.iter().enumerate().filter(|(_, k)| members[**k].plain.is_none()) {
                // A jacket is open only at DC, where the air passes nothing either.
                jacket(k)?.into_iter().for_each(|jacket| put_in_series(&mut y, a, jacket));
            }
            Ok(y)
        };
        if let Some(shunt) = self.shunt.as_ref().filter(|_| self.open.len() == n) {
            return open(shunt, z);
        }
        let mut y = Matrix::zeros(n, n);
        let mut place = |indexes: &[usize], block: Matrix| {
            for (a, &i) in indexes.iter().enumerate() {
                indexes.iter().enumerate().for_each(|(b, &j)| y[(i, j)] = block[(a, b)]);
            }
        };
        if let Some(shunt) = &self.shunt {
            place(&self.open, open(shunt, &z.select(&self.open, &self.open))?);
        }
        if let Some(soil) = &self.soil {
            let jackets = soil.members.iter().map(|&k| jacket(k)).collect::<Result<Vec<_>>>()?;
            place(&soil.members, soil.admittance(members, s, &z.select(&soil.members, &soil.members), &jackets)?);
        }
        for &k in &self.earthed {
            y[(k, k)] = jacket(k)?.map_or(Complex64::ZERO, Complex64::finv);
        }
        for &k in self.soil.iter().flat_map(|soil| &soil.members).chain(&self.earthed) {
            y[(k, k)] += members[k].leakage.unwrap_or(0.0);
        }
        Ok(y)
    }
}

/// Puts an impedance in series with node `k` of a nodal admittance matrix.
fn put_in_series(y: &mut Matrix, k: usize, impedance: Complex64) {
    let (column, factor) = (y.column(k).to_vec(), impedance.fdiv(1.0 + impedance * y[(k, k)]));
    for (j, right) in column.iter().enumerate() {
        y.column_mut(j).iter_mut().zip(&column).for_each(|(entry, left)| *entry -= left * right * factor);
    }
}

/// The potential coefficients of the surfaces of members in air, inside a wall or else above the ground, times 2 pi epsilon0.
fn coefficients<'a>(
    members: impl Iterator<Item = &'a Member>,
    wall: Option<&Wall>,
    proximity: bool,
) -> Result<Matrix<f64>> {
    let members: Vec<&Member> = members.collect();
    let boundary = |body: &Circle| wall.map_or(body.centre.im / body.radius, |wall| wall.clearance(body));
    let [of_metals, of_jackets] = [Cable::electric_radius, Cable::outer_radius]
        .map(|radius| multipole::orders_among(&member::circles(&members, radius), boundary));
    let mut orders = vec![0; members.len()];
    for (k, member) in members.iter().enumerate().filter(|_| proximity) {
        orders[k] = multipole::check_orders(member.object(), of_metals[k])?.max(of_jackets[k].min(TOUCHING_ORDERS));
    }
    let basis = member::basis(&members, orders)?;
    let enclosure = match wall {
        Some(wall) => wall.enclose(&basis)?,
        None => Enclosure::of_plane(&basis)?,
    };
    let responses: Vec<_> =
        members.iter().zip(&basis.orders).map(|(member, &n)| member.cable.response_in_air(n)).collect();
    Ok(basis.total(&enclosure.conducting()?, &responses)?.map(|entry| entry.re))
}
