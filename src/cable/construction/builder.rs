//! Entering a cable as its datasheet lists it, and the checks of that.

use super::bundle::{Bundle, Core};
use super::cable::Cable;
use super::dielectric::{Cover, Dielectric};
use super::layer::{Layer, Part, close};
use super::metal::{Metal, Wires};
use super::rows::MAX_METALS;
use super::stack::Stack;
use crate::cable::field::multipole::{self, TOUCHING};
use crate::conductor::{Conductor, Material};
use crate::{Error, Result, check};
use std::f64::consts::TAU;

const MAX_LAYERS: usize = 64;
const MAX_CORES: usize = 64;

/// A cable or a plain conductor that is laid inside another cable.
#[derive(Clone, Debug)]
enum Inner {
    Cable(Cable),
    Conductor(Conductor),
}

/// Collects a cable's layers from the inside out. Each starts where the last one ended, and is given
/// by its outer radius in m.
///
/// The first metal over the core is the sheath and the second is the armour. The last insulation is
/// the jacket. A [`Material`] holds the resistivity at the working temperature.
///
/// In place of one core there may be several cables side by side. The first layer then fills the space around them.
///
/// ```
/// # use earthline::{cable::Cable, conductor::*, units::MM};
/// let (copper, steel) = (Material::new(1.72e-8, 1.0), Material::new(1.4e-7, 300.0));
/// let core = Cable::builder().core(&Conductor::solid(9.0 * MM, copper)).insulation(15.0 * MM, 2.3).build()?;
/// let belted = Cable::builder()
///     .trefoil(&core, 0.0, 0.0, 30.0 * MM)
///     .insulation(34.0 * MM, 2.3)
///     .tape(34.2 * MM, 0.2, copper)
///     .insulation(36.0 * MM, 2.3)
///     .wires(40.0 * MM, 55, 2.0 * MM, 0.2, steel)
///     .build()?;
/// assert!(belted.conductors().eq(["a.core", "b.core", "c.core", "sheath", "armour"]));
/// # Ok::<(), earthline::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct CableBuilder {
    cores: Vec<(String, Inner, f64, f64)>,
    lay_length: Option<f64>,
    layers: Vec<(f64, Layer)>,
    /// Each name, and how many layers came before it.
    names: Vec<(String, usize)>,
}

impl Cable {
    /// A cable with no layers yet.
    pub fn builder() -> CableBuilder {
        CableBuilder::default()
    }
}

impl CableBuilder {
    fn layer(mut self, outer_radius: f64, layer: Layer) -> Self {
        self.layers.push((outer_radius, layer));
        self
    }

    /// Lays a single-core cable inside this one, with its centre at `x` and `height` from the axis, in m.
    /// Under the name `a`, its metals are `a.core` and `a.sheath`.
    #[must_use]
    pub fn cable(mut self, name: &str, cable: &Cable, x: f64, height: f64) -> Self {
        self.cores.push((name.into(), Inner::Cable(cable.clone()), x, height));
        self
    }

    /// Lays a plain conductor inside, such as an earth wire or the steel tube of optical fibres. It keeps its name as it is.
    #[must_use]
    pub fn conductor(mut self, name: &str, conductor: &Conductor, x: f64, height: f64) -> Self {
        self.cores.push((name.into(), Inner::Conductor(conductor.clone()), x, height));
        self
    }

    /// Lays cables `a`, `b` and `c` inside, in a triangle about this point, with `b` on top and `spacing` m between
    /// their axes.
    #[must_use]
    pub fn trefoil(self, cable: &Cable, x: f64, height: f64, spacing: f64) -> Self {
        let places = multipole::trefoil(x, height, spacing).into_iter();
        places.fold(self, |builder, (name, x, height)| builder.cable(name, cable, x, height))
    }

    /// The length in m over which what is laid inside turns once about the axis. It is positive for the hand of wires
    /// with a positive lay angle, and negative for the other. Without it the cores are straight.
    #[must_use]
    pub fn lay_length(mut self, length: f64) -> Self {
        self.lay_length = Some(length);
        self
    }

    /// Calls the last layer, which must be a sheath or armour, by this name, such as `pipe`.
    #[must_use]
    pub fn named(mut self, name: &str) -> Self {
        self.names.push((name.into(), self.layers.len()));
        self
    }

    /// The core: any bare conductor, such as a solid or a hollow one.
    #[must_use]
    pub fn core(self, conductor: &Conductor) -> Self {
        self.layer(conductor.radius(), Layer::Core(conductor.clone()))
    }

    /// A core of strands with `area` m^2 of metal between two radii. The inner one is 0 unless there is a duct.
    #[must_use]
    pub fn stranded_core(self, inner_radius: f64, outer_radius: f64, area: f64, material: Material) -> Self {
        self.layer(outer_radius, Layer::Stranded { inner_radius, area, material })
    }

    /// A semiconducting screen that passes the charging current with no drop of voltage.
    #[must_use]
    pub fn screen(self, outer_radius: f64) -> Self {
        self.layer(outer_radius, Layer::Cover(Dielectric::Screen))
    }

    /// A semiconducting screen of known resistivity in ohm m, which damps the fastest fronts.
    #[must_use]
    pub fn lossy_screen(self, outer_radius: f64, resistivity: f64, relative_permittivity: f64) -> Self {
        self.layer(outer_radius, Layer::Cover(Dielectric::LossyScreen { resistivity, relative_permittivity }))
    }

    /// Lossless insulation, bedding or jacket.
    #[must_use]
    pub fn insulation(self, outer_radius: f64, relative_permittivity: f64) -> Self {
        self.layer(outer_radius, Layer::Cover(Dielectric::lossless(relative_permittivity)))
    }

    /// Insulation with this permittivity and tangent of its loss angle at `frequency` Hz.
    ///
    /// The loss angle is nearly the same at all frequencies. As causality demands, the permittivity
    /// then falls slowly: by about 1.5 `loss_tangent` of itself in a decade.
    #[must_use]
    pub fn lossy_insulation(
        self,
        outer_radius: f64,
        relative_permittivity: f64,
        loss_tangent: f64,
        frequency: f64,
    ) -> Self {
        self.layer(
            outer_radius,
            Layer::Cover(Dielectric::Insulation { relative_permittivity, loss_tangent, frequency }),
        )
    }

    /// A sheath or armour of solid metal.
    #[must_use]
    pub fn tube(self, outer_radius: f64, material: Material) -> Self {
        self.layer(outer_radius, Layer::Tube(material))
    }

    /// A sheath or armour of helical tape, as thick as the layer, whose turns overlap by this share of
    /// its width. It conducts as a tube of 1 / sqrt(2 (1 - overlap)) times the layer's area.
    #[must_use]
    pub fn tape(self, outer_radius: f64, overlap: f64, material: Material) -> Self {
        self.layer(outer_radius, Layer::Tape { overlap, material })
    }

    /// A sheath, concentric neutral or armour of `count` round wires that reach out to `outer_radius`.
    /// They lie at `lay_angle` radians to the axis, whose sign is the hand of their helix.
    #[must_use]
    pub fn wires(self, outer_radius: f64, count: usize, wire_radius: f64, lay_angle: f64, material: Material) -> Self {
        self.layer(outer_radius, Layer::Wires(Wires { count, radius: wire_radius, lay_angle, material }))
    }

    /// Checks the layers and gives the cable.
    ///
    /// # Errors
    /// If a value is impossible, the core is not first, a radius is not above the one before it, two
    /// metals have no insulation between them, or there are more than three metals or 64 layers.
    /// If there are more than 64 cores, or they overlap, or the first layer does not hold them.
    pub fn build(&self) -> Result<Cable> {
        if self.layers.is_empty() {
            let needed = if self.cores.is_empty() { "a core" } else { "a filler around its cores" };
            return Err(Error::invalid(format!("cable: it has no layers; it needs at least {needed}")));
        }
        let (bundle, stack) = self.checked()?;
        Cable::new(bundle, stack)
    }

    /// Checks all that has been entered so far.
    pub(crate) fn check(&self) -> Result<()> {
        self.checked().map(drop)
    }

    fn checked(&self) -> Result<(Option<Bundle>, Stack)> {
        check::count("cable", "layers", self.layers.len(), MAX_LAYERS)?;
        let (mut metals, mut covers, mut inner): (Vec<Metal>, Vec<Cover>, f64) = (Vec::new(), Vec::new(), 0.0);
        let common = !self.cores.is_empty();
        for (index, (outer, layer)) in self.layers.iter().enumerate() {
            let object = format!("cable layer {index} ({})", layer.name());
            self.check_order(&object, index, layer)?;
            let outer = check::between(&object, "outer radius", *outer, 1e-7, 100.0, "m")?;
            let allowed =
                format_args!("above the {inner} m of the layer before, as layers go in order from the inside out");
            check::require(&object, "outer radius", outer, outer * (1.0 - 1e-6) >= inner, allowed)?;
            match (layer.part(&object, inner, outer)?, metals.last_mut()) {
                (Part::Cover(cover), None) => covers.push(cover),
                (Part::Cover(mut cover), Some(below)) => {
                    if common && below.cover.is_empty() && cover.dielectric.insulates() {
                        cover.log += below.recesses()?[1];
                    }
                    below.cover.push(cover);
                }
                (Part::Metal(metal), below) => {
                    let room = (metal.faces()[0] / inner).ln();
                    match (below, covers.last()) {
                        (Some(below), _) => close(below, &object, room, &metal, common)?,
                        (None, Some(&last)) if room > TOUCHING => covers.push(Cover { log: room, ..last }),
                        _ => {}
                    }
                    let name = self.names.iter().rfind(|(_, after)| *after == index + 1).map(|(name, _)| name.clone());
                    metals.push(Metal { name, ..metal });
                }
            }
            inner = outer;
        }
        check::count("cable", "metal layers", metals.len(), MAX_METALS)?;
        check::count("cable", "names", self.names.len(), MAX_LAYERS)?;
        for (name, after) in &self.names {
            let layer = after.checked_sub(1).map(|index| &self.layers[index].1);
            if name.is_empty()
                || name == "core"
                || !matches!(layer, Some(Layer::Tube(_) | Layer::Tape { .. } | Layer::Wires(_)))
            {
                let rule = "a name follows a tube, a tape or wires, and is neither empty nor \"core\"";
                return Err(Error::invalid(format!("cable: the name \"{name}\" is out of place; {rule}")));
            }
        }
        Ok((self.bundle(&covers)?, Stack { metals, outer_radius: inner }))
    }

    fn check_order(&self, object: &str, index: usize, layer: &Layer) -> Result<()> {
        let is_core = matches!(layer, Layer::Core(_) | Layer::Stranded { .. });
        let fills = matches!(layer, Layer::Cover(Dielectric::Insulation { .. } | Dielectric::LossyScreen { .. }));
        let rule = match self.cores.is_empty() {
            true if is_core != (index == 0) => "the core comes first, and only once",
            false if is_core => "a cable with cores side by side has no core of its own",
            false if index == 0 && !fills => {
                "the first fills the space around the cores, and is insulation or a lossy screen"
            }
            _ => return Ok(()),
        };
        Err(Error::invalid(format!("{object}: the layers are out of order; {rule}")))
    }

    /// The checked cores within these covers, of which the first is their filler.
    fn bundle(&self, covers: &[Cover]) -> Result<Option<Bundle>> {
        check::count("cable", "cores", self.cores.len(), MAX_CORES)?;
        let (radius, mut cores) = (self.layers.first().map_or(f64::INFINITY, |layer| layer.0), Vec::new());
        for (name, inner, x, height) in &self.cores {
            let object = format!("cable, \"{name}\"");
            let stack = match inner {
                _ if name.is_empty() => Err("its name is empty"),
                Inner::Cable(cable) => {
                    cable.single_core().cloned().ok_or("a cable inside another must have a single core")
                }
                Inner::Conductor(conductor) if conductor.given_leakage().is_some() => {
                    Err("it cannot leak to earth in there")
                }
                Inner::Conductor(conductor) => {
                    Ok(conductor.validate(&object).map(|()| Stack::of_conductor(conductor))?)
                }
            };
            let stack = stack.map_err(|fault| Error::invalid(format!("{object}: {fault}")))?;
            let (centre, plain) = (multipole::point(&object, *x, *height)?, matches!(inner, Inner::Conductor(_)));
            let core = Core { name: name.clone(), stack, centre, plain };
            core.check_place(&cores, radius)?;
            cores.push(core);
        }
        let mut turn = 0.0;
        if let Some(length) = self.lay_length {
            // No helix is steeper than wires may be.
            let least = cores.iter().map(|core| 2.5 * core.centre.norm()).fold(1e-6, f64::max);
            let allowed = format_args!("at least {least} m, of either sign, and for cores side by side");
            let fits = length.abs() >= least && (self.layers.is_empty() || !cores.is_empty());
            turn = TAU / check::require("cable", "lay length", length, fits, allowed)?;
        }
        let bundle = |(filler, belt): (&Cover, &[Cover])| Bundle {
            cores,
            turn,
            filler: filler.dielectric,
            radius,
            belt: belt.into(),
        };
        Ok(covers.split_first().map(bundle))
    }
}
