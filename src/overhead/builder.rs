//! Entering a tower: where each wire and cable is, and what it is for.

use super::roles::{Marks, Roles};
use super::tower::Tower;
use crate::cable::{Body, Cable, Layout, Member, Options, Surroundings};
use crate::conductor::Conductor;
use crate::earth::{Earth, Formula, MAX_COORDINATE, Ring};
use crate::line::CrossSection;
use crate::line::wires::check_rings;
use crate::{Error, Result, check};
use std::f64::consts::{FRAC_PI_2, PI};
use std::sync::Arc;

const MAX_BUNDLE: usize = 64;

/// A conductor or a bundle in its place on a tower.
#[derive(Clone, Debug)]
pub struct Wire {
    body: Body,
    x: f64,
    height: f64,
    sag: f64,
    count: usize,
    spacing: f64,
}

impl Wire {
    /// A conductor whose centre is held at `x` across the route and at `height`, in m.
    pub fn new(conductor: &Conductor, x: f64, height: f64) -> Self {
        Self::of(Body::Conductor(conductor.clone()), x, height)
    }

    /// A cable, such as a concentric-neutral or a tape-shielded one. Under the name `n`, its
    /// conductors are `n.core`, `n.sheath` and so on, after [`Cable::conductors`]. A buried one has a negative height.
    pub fn cable(cable: &Cable, x: f64, height: f64) -> Self {
        Self::of(Body::Cable(cable.clone()), x, height)
    }

    fn of(body: Body, x: f64, height: f64) -> Self {
        Self { body, x, height, sag: 0.0, count: 1, spacing: 0.0 }
    }

    /// How far it hangs below its height at midspan, m. It then acts at its mean height, two thirds
    /// of the sag down.
    #[must_use]
    pub fn sag(mut self, sag: f64) -> Self {
        self.sag = sag;
        self
    }

    /// Makes it a bundle of up to 64 conductors, on a regular polygon with sides of `spacing` m
    /// and a level top. Under the name `n`, they are `n.0`, `n.1` and so on.
    #[must_use]
    pub fn bundle(mut self, count: usize, spacing: f64) -> Self {
        (self.count, self.spacing) = (count, spacing);
        self
    }

    /// Each conductor's or cable's outer surface at the tower.
    fn rings(&self, name: &str) -> Result<Vec<Ring>> {
        let object = format!("wire \"{name}\"");
        if let Body::Conductor(conductor) = &self.body {
            conductor.validate(&object)?;
        }
        check::between(&object, "x", self.x, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        check::between(&object, "height", self.height, -MAX_COORDINATE, MAX_COORDINATE, "m")?;
        check::non_negative(&object, "sag", self.sag)?;
        let most = if matches!(self.body, Body::Conductor(_)) { MAX_BUNDLE } else { 1 };
        check::between(&object, "the bundle's count", self.count as f64, 1.0, most as f64, "")?;
        let (radius, half_turn) = (self.body.outer_radius(), PI / self.count as f64);
        let mut circle = 0.0;
        check::non_negative(&object, "the bundle's spacing", self.spacing)?;
        if self.count > 1 {
            check::between(&object, "the bundle's spacing", self.spacing, 2.0 * radius, 100.0, "m")?;
            circle = 0.5 * self.spacing / half_turn.sin();
        }
        let ring = |k: usize| {
            let (sin, cos) = (FRAC_PI_2 + half_turn * (2 * k + 1) as f64).sin_cos();
            Ring { x: self.x + circle * cos, height: self.height + circle * sin, radius }
        };
        let rings: Vec<Ring> = (0..self.count).map(ring).collect();
        let clearance = rings.iter().map(|ring| ring.height - radius).fold(f64::INFINITY, f64::min);
        let allowed = format_args!("below the clearance of {clearance} m at the tower, or the wire reaches the ground");
        check::require(&object, "sag", self.sag, self.sag == 0.0 || self.sag < clearance, allowed)?;
        Ok(rings)
    }
}

/// Gathers the wires of a [`Tower`] and their roles, in any order.
#[derive(Clone, Debug)]
#[must_use]
pub struct TowerBuilder {
    earth: Earth,
    options: Options,
    wires: Vec<(String, Wire)>,
    marks: Marks,
}

impl Tower {
    /// Starts a tower that stands on this earth.
    pub fn builder(earth: &Earth) -> TowerBuilder {
        let options = Options { proximity: false, soil_admittance: true, formula: Formula::Exact };
        TowerBuilder { earth: earth.clone(), options, wires: Vec::new(), marks: Marks::default() }
    }
}

impl TowerBuilder {
    /// Adds a wire, a bundle or a cable. It must also get a role, as a phase or as earthed.
    pub fn wire(mut self, name: &str, wire: Wire) -> Self {
        self.wires.push((name.into(), wire));
        self
    }

    /// Marks these wires or cable conductors as one phase, which may share a name with one of them.
    pub fn phase(mut self, name: &str, wires: &[&str]) -> Self {
        self.marks.phases.push((name.into(), wires.iter().map(|&wire| wire.into()).collect()));
        self
    }

    /// Marks these wires or cable conductors as earthed: ground wires, neutrals and screens.
    pub fn earthed(mut self, wires: &[&str]) -> Self {
        self.marks.earthed.extend(wires.iter().map(|&wire| String::from(wire)));
        self
    }

    /// Marks three phases, in their order of rotation, as the next circuit. A tower with just three
    /// phases needs no mark: they are circuit 0.
    pub fn circuit(mut self, phases: [&str; 3]) -> Self {
        self.marks.circuits.push(phases.map(String::from));
        self
    }

    /// Uses an approximate earth formula in place of the exact one.
    pub fn formula(mut self, formula: Formula) -> Self {
        self.options.formula = formula;
        self
    }

    /// Whether current and charge may crowd to one side of a wire or a cable, as in a
    /// [`Formation`](crate::cable::Formation). They spread evenly unless this turns it on.
    pub fn proximity(mut self, included: bool) -> Self {
        self.options.proximity = included;
        self
    }

    /// Checks the tower and prepares its geometry for all frequencies.
    ///
    /// # Errors
    /// If a conductor is impossible, a sag reaches the ground, wires touch anywhere in the span, a
    /// phase has no conductor, a conductor has no role or two, a name is unknown or used twice, the
    /// formula does not hold, or there are more than 1000 conductors or 3000 multipoles.
    pub fn build(&self) -> Result<Tower> {
        let size = self.wires.iter().map(|(_, wire)| wire.count.min(MAX_BUNDLE) * wire.body.size()).sum();
        CrossSection::check_size(size).map_err(|error| error.within("tower"))?;
        // A unit is what takes one role: a wire, a whole bundle, or one metal of a cable.
        let (mut units, mut placed, mut sags) = (Vec::new(), Vec::new(), Vec::new());
        for (name, wire) in &self.wires {
            if name.is_empty() {
                return Err(Error::invalid("tower: the name of a wire is empty"));
            }
            let rings = wire.rings(name)?;
            let member = |k: usize| if wire.count == 1 { name.clone() } else { format!("{name}.{k}") };
            match &wire.body {
                Body::Conductor(_) => units.push((name.clone(), (0..wire.count).map(member).collect())),
                Body::Cable(_) => units.extend(wire.body.names(name).into_iter().map(|own| (own.clone(), vec![own]))),
            }
            sags.extend(rings.iter().map(|_| wire.sag));
            placed.extend(rings.into_iter().enumerate().map(|(k, ring)| (member(k), &wire.body, ring)));
        }
        let roles = Roles::new(&units, &self.marks)?;
        let rings: Vec<Ring> = placed.iter().map(|(_, _, ring)| *ring).collect();
        check_rings(&rings, |i| &placed[i].0)?;
        check_span(&rings, &sags, |i| &placed[i].0)?;
        let at_mean_height = |((name, body, ring), sag): (&(String, &Body, Ring), f64)| {
            Member::new(name, body, ring.x, ring.height - sag * (2.0 / 3.0))
        };
        let members = placed.iter().zip(sags).map(at_mean_height).collect::<Result<_>>()?;
        let layout = Layout::new(Surroundings::Earth(self.earth.clone()), members, self.options)?;
        Ok(Tower { layout: Arc::new(layout), roles: Arc::new(roles) })
    }
}

/// Refuses wires that are clear at the tower, but meet in the span because their sags differ.
fn check_span<'a>(rings: &[Ring], sags: &[f64], name: impl Fn(usize) -> &'a String) -> Result<()> {
    for (i, j) in (0..rings.len()).flat_map(|i| (0..i).map(move |j| (i, j))).filter(|&(i, j)| sags[i] != sags[j]) {
        let at_tower = rings[i].height - rings[j].height;
        let at_midspan = at_tower - (sags[i] - sags[j]);
        let closest = if at_tower * at_midspan <= 0.0 { 0.0 } else { at_tower.abs().min(at_midspan.abs()) };
        if closest.hypot(rings[i].x - rings[j].x) < rings[i].radius + rings[j].radius {
            return Err(Error::invalid(format!(
                "wires \"{}\" and \"{}\" meet in the span, with their sags of {} m and {} m",
                name(j),
                name(i),
                sags[j],
                sags[i]
            )));
        }
    }
    Ok(())
}
