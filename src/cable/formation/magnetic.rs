//! The magnetic field between members: the impedance outside their outer surfaces. Its matrices have a row for each member.

use super::member::{self, Member, Options, Surroundings};
use crate::cable::construction::cable::Cable;
use crate::cable::field::enclosure::{Enclosure, Open};
use crate::cable::field::multipole::{self, Basis, Circle, MAX_ORDER, TOUCHING_ORDERS};
use crate::cable::field::wall::Wall;
use crate::earth::{Earth, Formula, ReturnPaths, Ring};
use crate::units::MU0;
use crate::{Complex64, Error, ErrorKind, Matrix, Result};
use std::f64::consts::TAU;

#[derive(Debug)]
pub(super) enum Magnetic {
    Earth(Box<InEarth>),
    Tunnel(Wall, Basis, Box<Enclosure>),
    Concentric,
}

/// The earth acts on the line currents, and the multipoles couple as in empty space.
#[derive(Debug)]
pub(super) struct InEarth {
    earth: Earth,
    formula: Formula,
    rings: Vec<Ring>,
    paths: ReturnPaths,
    proximity: Option<Open>,
    limit: Option<(f64, usize)>,
}

/// The |s| above which the soil's own eddy currents shape the field between close cables, and the member
/// that sets it. There the earth's depth of penetration, plus any air below the cable, is down to its radius.
fn soil_limit(earth: &Earth, members: &[Member], basis: &Basis) -> Option<(f64, usize)> {
    let limit = |(k, member): (usize, &Member)| {
        let (radius, height) = (member.cable.outer_radius(), member.centre.im);
        let close = |(l, other): (usize, &Member)| l != k && (other.centre - member.centre).norm() < 10.0 * radius;
        let reach = radius - (height - radius).max(0.0);
        (reach > 0.0 && basis.orders[k] > 0 && members.iter().enumerate().any(close))
            .then(|| (earth.resistivities()[earth.layer_at(-height)] / (MU0 * reach * reach), k))
    };
    members.iter().enumerate().filter_map(limit).min_by(|a, b| a.0.total_cmp(&b.0))
}

/// Each member's factors. Twins share the work.
fn responses(members: &[Member], twins: &[usize], basis: &Basis, s: Complex64) -> Result<Vec<Vec<Complex64>>> {
    let mut most = vec![0; members.len()];
    twins.iter().zip(&basis.orders).for_each(|(&twin, &orders)| most[twin] = orders.max(most[twin]));
    let first = members.iter().zip(most).map(|(member, orders)| member.cable.magnetic_response(s, orders));
    let first = first.collect::<Result<Vec<_>>>()?;
    Ok(twins.iter().zip(&basis.orders).map(|(&twin, &orders)| first[twin][..orders].to_vec()).collect())
}

impl Magnetic {
    pub(super) fn new(surroundings: &Surroundings, members: &[Member], options: Options) -> Result<Self> {
        let basis = |wall: Option<&Wall>| {
            let all: Vec<&Member> = members.iter().collect();
            let boundary = |body: &Circle| wall.map_or(f64::INFINITY, |wall| wall.clearance(body));
            let needed = multipole::orders_among(&member::circles(&all, Cable::magnetic_radius), boundary);
            let bounded = |orders: usize| if orders > MAX_ORDER { TOUCHING_ORDERS } else { orders };
            member::basis(
                &all,
                needed.into_iter().map(|orders| bounded(orders) * usize::from(options.proximity)).collect(),
            )
        };
        Ok(match surroundings {
            Surroundings::Earth(earth) => {
                let rings: Vec<Ring> = members.iter().map(Member::ring).collect();
                options.formula.approximation(earth, &rings, Complex64::ZERO)?;
                let (paths, basis) =
                    (ReturnPaths::new(earth, &rings)?, options.proximity.then(|| basis(None)).transpose()?);
                let limit = basis.as_ref().and_then(|basis| soil_limit(earth, members, basis));
                let proximity = basis.map(Open::new).transpose()?;
                Self::Earth(Box::new(InEarth {
                    earth: earth.clone(),
                    formula: options.formula,
                    rings,
                    paths,
                    proximity,
                    limit,
                }))
            }
            Surroundings::Tunnel(wall) => {
                let basis = basis(Some(wall))?;
                let enclosure = wall.enclose_currents(&basis)?;
                Self::Tunnel(wall.clone(), basis, Box::new(enclosure))
            }
            Surroundings::Concentric => Self::Concentric,
        })
    }

    /// The impedance outside the outer radii, with the eddy currents that the members cause in each other, ohm/m.
    /// `twins` has the first member that is like each.
    pub(super) fn impedance(&self, members: &[Member], twins: &[usize], s: Complex64) -> Result<Matrix> {
        let unit = s * (MU0 / TAU);
        match self {
            Self::Earth(field) => {
                field.check_limit(members, s)?;
                let mut z = match field.formula.approximation(&field.earth, &field.rings, s)? {
                    Some(z) => z,
                    None => field.paths.impedance(s)?,
                };
                if let Some(open) = &field.proximity {
                    open.add_proximity(&responses(members, twins, &open.basis, s)?, unit, &mut z)?;
                }
                Ok(z)
            }
            Self::Tunnel(wall, basis, enclosure) if s != Complex64::ZERO => {
                let (coupling, ground) = wall.magnetic_coupling(enclosure, s)?;
                Ok(basis.total(&coupling, &responses(members, twins, basis, s)?)?.map(|entry| unit * (entry + ground)))
            }
            _ => Ok(Matrix::zeros(members.len(), members.len())),
        }
    }
}

impl InEarth {
    fn check_limit(&self, members: &[Member], s: Complex64) -> Result<()> {
        let Some((limit, k)) = self.limit.filter(|(limit, _)| s.norm() > *limit) else { return Ok(()) };
        let message = format!(
            "{}: at {:.3e} Hz the earth conducts too well for the proximity effect, which holds up to {:.3e} Hz here; turn it off",
            members[k].object(),
            s.norm() / TAU,
            limit / TAU
        );
        Err(Error::new(ErrorKind::OutOfRange, message))
    }
}
