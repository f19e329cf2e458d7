//! Rods of any size at any places on any wiring, by a dense solution.

use super::driven::Driver;
use super::rod::Rod;
use crate::earth::MAX_COORDINATE;
use crate::grounding::network::{Flow, Network};
use crate::numeric::sets::Sets;
use crate::{Complex64, Error, Impedance, Matrix, Result, check, memory};
use std::fmt::Display;

const MAX_RODS: usize = 4000;
const MAX_WIRES: usize = 6000;
/// In a layered earth each pair of sizes needs its own integral.
const MAX_LAYERED_SIZES: usize = 300;

/// A rod at its place.
#[derive(Clone, Copy, Debug)]
pub(super) struct Placed {
    pub rod: Rod,
    pub x: f64,
    pub y: f64,
}

impl Placed {
    fn distance(&self, other: &Self) -> f64 {
        (self.x - other.x).hypot(self.y - other.y)
    }

    pub(super) fn validate(&self, index: usize) -> Result<()> {
        check::count("rod array", "rods at places of their own", index + 1, MAX_RODS)?;
        let object = format_args!("rod {index}");
        check::between(object, "x", self.x, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        check::between(object, "y", self.y, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        self.rod.validate(object)
    }
}

/// A wire between two rods: a straight run of the array's wire, or an impedance of its own in ohm.
#[derive(Clone, Debug)]
pub(super) struct Link {
    pub ends: [usize; 2],
    pub impedance: Option<Impedance>,
}

impl Link {
    pub(super) fn validate(&self, index: usize, rods: usize) -> Result<()> {
        check::count("rod array", "wires", index + 1, MAX_WIRES)?;
        let (object, [from, to]) = (format_args!("wire {index}"), self.ends);
        check_index(object, "one end", from.max(to), rods)?;
        if from == to {
            return Err(Error::invalid(format!("{object}: both ends are rod {from}; they must differ")));
        }
        self.impedance.iter().try_for_each(|impedance| impedance.validate(object))
    }
}

/// The rods with their resistance matrix, which serves all frequencies.
#[derive(Debug)]
pub(super) struct Scattered {
    pub rods: Vec<Placed>,
    pub links: Vec<Link>,
    soil: Matrix<f64>,
}

impl Scattered {
    pub(super) fn new(driver: &Driver, rods: &[Placed], links: &[Link]) -> Result<Self> {
        check::require("rod array", "the number of rods", rods.len() as f64, !rods.is_empty(), "at least 1")?;
        for (j, b) in rods.iter().enumerate() {
            b.validate(j)?;
            for (i, a) in rods[..j].iter().enumerate() {
                a.rod.check_apart(b.rod, format_args!("rods {i} and {j}"), "distance", a.distance(b))?;
            }
        }
        let mut joined = Sets::new(rods.len());
        for (k, link) in links.iter().enumerate() {
            link.validate(k, rods.len())?;
            joined.join(link.ends[0], link.ends[1]);
        }
        let parts: Vec<usize> = (0..rods.len()).map(|rod| joined.find(rod)).collect();
        let main = parts.iter().rev().max_by_key(|&part| parts.iter().filter(|&other| other == part).count());
        if let Some((&main, lost)) = main.zip(parts.iter().position(|part| Some(part) != main)) {
            return Err(Error::invalid(format!(
                "rod array: no wire reaches rod {lost} from rod {main}; all must be joined"
            )));
        }
        Ok(Self { rods: rods.to_vec(), links: links.to_vec(), soil: resistances(driver, rods)? })
    }

    pub(super) fn rods(&self) -> usize {
        self.rods.len()
    }

    /// The distance across the rods, m.
    pub(super) fn size(&self) -> f64 {
        let farthest = |from: &Placed| self.rods.iter().max_by(|a, b| a.distance(from).total_cmp(&b.distance(from)));
        farthest(&self.rods[0]).and_then(|end| Some(farthest(end)?.distance(end))).unwrap_or(0.0)
    }

    pub(super) fn needs_wire(&self) -> bool {
        self.links.iter().any(|link| link.impedance.is_none())
    }

    /// The state for 1 A into rod `feed`, where the array's wire has `wire` ohm/m.
    pub(super) fn solve(&self, s: Complex64, wire: Complex64, feed: usize) -> Result<Flow> {
        let impedance = |(k, Link { ends: [from, to], impedance }): (usize, &Link)| match impedance {
            Some(own) => own.finite_at(s).map(|z| vec![z]).map_err(|error| error.within(format_args!("wire {k}"))),
            None => Ok(vec![wire * self.rods[*from].distance(&self.rods[*to])]),
        };
        let series = self.links.iter().enumerate().map(impedance).collect::<Result<Vec<_>>>()?;
        let sizes: Vec<f64> = series.iter().map(|own| own[0].norm()).collect();
        let branches: Vec<[usize; 2]> = self.links.iter().map(|link| link.ends).collect();
        let leaks: Vec<[usize; 2]> = (0..self.rods()).map(|rod| [rod; 2]).collect();
        Network::new(self.rods(), &[(feed, Complex64::ONE)], &branches, &sizes, &leaks).solve(
            "rod array",
            |i, j| self.soil[(i, j)].into(),
            &series,
            &[],
        )
    }
}

/// The lower triangle of the rods' resistances.
fn resistances(driver: &Driver, rods: &[Placed]) -> Result<Matrix<f64>> {
    let size = |rod: usize| [rods[rod].rod.length(), rods[rod].rod.radius()];
    let mut order: Vec<usize> = (0..rods.len()).collect();
    order.sort_by_key(|&rod| size(rod).map(f64::to_bits));
    let kinds: Vec<&[usize]> = order.chunk_by(|&a, &b| size(a) == size(b)).collect();
    if driver.earth.resistivities().len() > 1 {
        check::count("rod array", "different sizes in a layered earth", kinds.len(), MAX_LAYERED_SIZES)?;
    }

    let distance = |(i, j): (usize, usize)| rods[i].distance(&rods[j]);
    let drive = |kind: &&[usize]| {
        let alike = |&(i, j): &(usize, usize)| i != j && (0.8..1.25).contains(&(size(i)[0] / size(j)[0]));
        let pairs = kind.iter().flat_map(|&i| (0..rods.len()).map(move |j| (i, j))).filter(alike);
        driver.drive_among(rods[kind[0]].rod, pairs.map(|pair| (distance(pair), 1.0 / kind.len() as f64)))
    };
    let driven = kinds.iter().map(drive).collect::<Result<Vec<_>>>()?;
    memory::room::<f64>("rod array", rods.len() * rods.len())?;
    let mut soil = Matrix::zeros(rods.len(), rods.len());
    for (k, (first, ours)) in kinds.iter().zip(&driven).enumerate() {
        first.iter().for_each(|&i| soil[(i, i)] = ours.resistance);
        for (second, theirs) in kinds.iter().zip(&driven).skip(k) {
            let all = first.iter().flat_map(|&i| second.iter().map(move |&j| (i, j)));
            let pairs = all.filter(|(i, j)| i > j || first[0] != second[0]);
            let table = (first.len() * second.len() > 5).then(|| {
                let (near, far) = pairs.clone().map(distance).fold((f64::MAX, 0.0), |(n, f), d| (d.min(n), d.max(f)));
                ours.mutuals(theirs, near, far)
            });
            for (i, j) in pairs {
                let d = distance((i, j));
                soil[(i.max(j), i.min(j))] = table.as_ref().map_or_else(|| ours.mutual(theirs, d), |at| at(d));
            }
        }
    }
    Ok(soil)
}

pub(super) fn check_index(object: impl Display, name: &str, rod: usize, count: usize) -> Result<usize> {
    if rod < count {
        return Ok(rod);
    }
    Err(Error::invalid(format!("{object}: {name} is rod {rod}, which does not exist; there are {count}, from 0")))
}
