//! The currents and potentials of a grid, and the potential of the soil around it.

use super::potential::{Field, Solved};
use crate::grounding::grid::checks::{OBJECT, kept, point_of, room};
use crate::grounding::grid::geometry::{Point, Tree};
use crate::grounding::grid::mesh::Segment;
use crate::grounding::grid::steady::Model;
use crate::{Caveat, Complex64, Error, Matrix, Result, Run, check};
use std::fmt;
use std::sync::{Arc, OnceLock};

/// The most points in one call.
const MAX_POINTS: usize = 10_000_000;

/// The state of a [`Grid`](crate::grounding::Grid) for one current. Points are `[x, y, height]`, and places on the surface
/// are `[x, y]`, in m. Potentials are against remote earth.
#[derive(Clone)]
pub struct GridSolution {
    model: Arc<Model>,
    pub(crate) field: Arc<Field>,
    current: Complex64,
    leakage: Vec<Complex64>,
    /// The bare segments of each electrode.
    within_reach: Arc<[OnceLock<Tree>]>,
}

impl fmt::Debug for GridSolution {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("GridSolution")
            .field("impedance", &self.impedance())
            .field("current", &self.current)
            .finish_non_exhaustive()
    }
}

impl GridSolution {
    pub(crate) fn new(model: &Arc<Model>, solved: Solved, current: Complex64) -> Result<Self> {
        check::finite_complex(OBJECT, "current", current)?;
        check::between(OBJECT, "current", current.norm(), 0.0, 1e30, "A")?;
        room::<Complex64>(model.conductors.len() + 4 * model.names.len())?;
        let mut leakage = vec![Complex64::ZERO; model.conductors.len()];
        for (segment, share) in solved.mesh.leaking().iter().zip(&solved.flow.leakage) {
            leakage[segment.line.conductor] += share * current;
        }
        let (field, within_reach) =
            (Field::new(&model.soil, solved)?, model.names.iter().map(|_| OnceLock::new()).collect());
        Ok(Self { model: model.clone(), field: Arc::new(field), current, leakage, within_reach })
    }

    /// Why the result may be off. An ordinary one has none.
    pub fn caveats(&self) -> &[Caveat] {
        &self.field.solved.caveats
    }

    /// The impedance from the feed to remote earth, ohm.
    pub fn impedance(&self) -> Complex64 {
        self.field.solved.impedance()
    }

    /// The potential rise at the feed, V.
    pub fn rise(&self) -> Complex64 {
        self.impedance() * self.current
    }

    /// The current from each conductor into the soil, A.
    pub fn leakage(&self) -> &[Complex64] {
        &self.leakage
    }

    /// The potential of an electrode where its modulus is highest, V. For a floating one, such as a
    /// fence or a pipe, that is the potential which it carries away.
    ///
    /// # Errors
    /// If no electrode has this name.
    pub fn transferred_potential(&self, electrode: &str) -> Result<Complex64> {
        let potentials = self
            .segments_of(self.electrode(electrode)?)
            .flat_map(|(_, segment)| segment.nodes)
            .map(|node| self.field.solved.flow.potentials[node]);
        Ok(potentials.max_by(|a, b| a.norm_sqr().total_cmp(&b.norm_sqr())).unwrap_or_default() * self.current)
    }

    /// The potential at a point on or below the surface, V. Within a bare conductor it is the metal's.
    ///
    /// # Errors
    /// If the point is in the air or not finite.
    pub fn potential(&self, point: [f64; 3]) -> Result<Complex64> {
        self.potential_at(point_of("grid potential", point)?)
    }

    /// [`GridSolution::potential`] at each of these points.
    ///
    /// # Errors
    /// If a point is in the air or not finite, there are over ten million, or `run` cancels.
    pub fn potentials(&self, points: &[[f64; 3]], run: &Run) -> Result<Vec<Complex64>> {
        let count = check::count(OBJECT, "points", points.len(), MAX_POINTS)?;
        run.map(count, |k| self.potential_at(point_of(format_args!("point {k}"), points[k])?))
    }

    /// The surface potential with a row for each `x` and a column for each `y`, V.
    ///
    /// # Errors
    /// If a coordinate is not finite, there are over ten million places, or `run` cancels.
    pub fn surface_map(&self, x: &[f64], y: &[f64], run: &Run) -> Result<Matrix> {
        map(x, y, run, |place| self.potential_at(place))
    }

    /// The modulus of the voltage from the nearest part of an electrode to the surface at a place, V.
    ///
    /// # Errors
    /// If no electrode has this name, or the place is not finite.
    pub fn touch_voltage(&self, electrode: &str, [x, y]: [f64; 2]) -> Result<f64> {
        self.touch_at(self.electrode(electrode)?, point_of("touch voltage", [x, y, 0.0])?)
    }

    /// [`GridSolution::touch_voltage`] with a row for each `x` and a column for each `y`.
    ///
    /// # Errors
    /// As for [`GridSolution::surface_map`], or if no electrode has this name.
    pub fn touch_map(&self, electrode: &str, x: &[f64], y: &[f64], run: &Run) -> Result<Matrix<f64>> {
        let electrode = self.electrode(electrode)?;
        map(x, y, run, |place| self.touch_at(electrode, place))
    }

    pub(crate) fn electrode(&self, name: &str) -> Result<usize> {
        let names = &self.model.names;
        let unknown = || {
            Error::invalid(format!(
                "{OBJECT}: no electrode is called \"{name}\"; there are {:?}",
                &names[..names.len().min(20)]
            ))
        };
        names.iter().position(|known| known == name).ok_or_else(unknown)
    }

    fn segments_of(&self, electrode: usize) -> impl Iterator<Item = (usize, &Segment)> {
        self.field
            .solved
            .mesh
            .segments
            .iter()
            .enumerate()
            .filter(move |(_, segment)| segment.line.electrode == electrode)
    }

    pub(crate) fn potential_at(&self, point: Point) -> Result<Complex64> {
        Ok(self.field.potential(point)? * self.current)
    }

    /// The potential of an electrode's nearest bare metal.
    fn held(&self, electrode: usize, place: Point) -> Result<Complex64> {
        let bare = self.segments_of(electrode).filter(|(_, segment)| segment.line.bare);
        let tree =
            kept(&self.within_reach[electrode], || Tree::new(bare.map(|(k, segment)| (k, segment.line.span.bounds))))?;
        let segments = &self.field.solved.mesh.segments;
        let nearest = tree.nearest(place, |k| segments[k].line.span.nearest(place).1).map(|k| &segments[k]);
        let metal = |segment: &Segment| self.field.metal(segment, segment.line.span.nearest(place).0);
        Ok(nearest.map_or(Complex64::ZERO, metal) * self.current)
    }

    pub(crate) fn touch_at(&self, electrode: usize, place: Point) -> Result<f64> {
        Ok((self.held(electrode, place)? - self.potential_at(place)?).norm())
    }
}

fn map<T: Copy + Send>(
    x: &[f64],
    y: &[f64],
    run: &Run,
    value: impl Fn(Point) -> Result<T> + Sync,
) -> Result<Matrix<T>> {
    let count = check::count(OBJECT, "points", x.len().saturating_mul(y.len()), MAX_POINTS)?;
    let values = run.map(count, |k| value(point_of("grid map", [x[k % x.len()], y[k / x.len()], 0.0])?))?;
    Matrix::from_column_major(x.len(), y.len(), values)
}
