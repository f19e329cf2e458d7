//! Grids of buried conductors.

use super::rods::earthline_rod_array;
use super::solution::earthline_grid_solution;
use crate::Complex64;
use crate::Run;
use crate::ffi::conductor::{conductor_of, earthline_conductor};
use crate::ffi::earth::earthline_earth;
use crate::ffi::prelude::*;
use crate::grounding::{Dispersion, Grid, GridBuilder, Shape};

/// Describes a grid. It needs a conductor and a feed.
///
/// Lengths are in m, and a height is negative below the surface. Each conductor belongs to a named
/// electrode. Conductors join wherever they touch, and an electrode must be in one piece. An insulated
/// conductor does not leak and joins only at its ends. Conductors are numbered from 0 as they are added.
pub struct earthline_grid_builder(GridBuilder);

/// Buried conductors in one or more electrodes, each of which is fed or floats.
pub struct earthline_grid(pub(super) Grid);

/// The mean of the soils that Alipio and Visacro measured.
pub const EARTHLINE_DISPERSION_MEAN: i32 = 1;
/// Their relatively conservative set, with less change.
pub const EARTHLINE_DISPERSION_RELATIVELY_CONSERVATIVE: i32 = 2;
/// Their conservative set, with the least change.
pub const EARTHLINE_DISPERSION_CONSERVATIVE: i32 = 3;

unsafe fn add(
    builder: *mut earthline_grid_builder,
    electrode: *const c_char,
    conductor: *const earthline_conductor,
    shape: Shape,
) -> earthline_status {
    guard(|| unsafe {
        let (electrode, conductor) = (text(electrode, "electrode")?, conductor_of(conductor, "conductor")?);
        Ok(borrow_mut(builder, "builder")?.0.try_add(electrode, conductor, shape)?)
    })
}

unsafe fn set(builder: *mut earthline_grid_builder, option: impl FnOnce(GridBuilder) -> GridBuilder) -> Outcome {
    Ok(unsafe { borrow_mut(builder, "builder") }?.0.try_set(option)?)
}

/// Adds a straight conductor between two points, in any direction.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_grid_builder_add_conductor(
    builder: *mut earthline_grid_builder,
    electrode: *const c_char,
    conductor: *const earthline_conductor,
    x_1: f64,
    y_1: f64,
    height_1: f64,
    x_2: f64,
    y_2: f64,
    height_2: f64,
) -> earthline_status {
    unsafe { add(builder, electrode, conductor, Shape::Straight([[x_1, y_1, height_1], [x_2, y_2, height_2]])) }
}

/// Adds a vertical rod that reaches `length` down from its top at this point.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_grid_builder_add_rod(
    builder: *mut earthline_grid_builder,
    electrode: *const c_char,
    conductor: *const earthline_conductor,
    x: f64,
    y: f64,
    height: f64,
    length: f64,
) -> earthline_status {
    unsafe { add(builder, electrode, conductor, Shape::Rod { top: [x, y, height], length }) }
}

/// Adds a horizontal ring of this radius about a point. It counts as one conductor.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_grid_builder_add_ring(
    builder: *mut earthline_grid_builder,
    electrode: *const c_char,
    conductor: *const earthline_conductor,
    x: f64,
    y: f64,
    height: f64,
    radius: f64,
) -> earthline_status {
    unsafe { add(builder, electrode, conductor, Shape::Ring { centre: [x, y, height], radius }) }
}

/// Adds a horizontal rectangle that extends `size_x` and `size_y` from a corner, with this many meshes along
/// each. Its conductors are the `meshes_y` + 1 along x, and then the `meshes_x` + 1 along y.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn earthline_grid_builder_add_rectangle(
    builder: *mut earthline_grid_builder,
    electrode: *const c_char,
    conductor: *const earthline_conductor,
    x: f64,
    y: f64,
    height: f64,
    size_x: f64,
    size_y: f64,
    meshes_x: usize,
    meshes_y: usize,
) -> earthline_status {
    let shape = Shape::Rectangle { corner: [x, y, height], size: [size_x, size_y], meshes: [meshes_x, meshes_y] };
    unsafe { add(builder, electrode, conductor, shape) }
}

exports!(
    /// Starts a grid in this earth.
    fn earthline_grid_builder_new(earth: &earthline_earth, out: New<earthline_grid_builder>) {
        out.give(earthline_grid_builder(Grid::builder(&earth.0)))
    }

    /// The rods of an array as the electrode `rods` of a grid, which reaches lightning frequencies. They are of
    /// perfect metal, and `wire` joins their tops along the surface in place of the array's wire.
    fn earthline_rod_array_to_grid(
        rods: &earthline_rod_array,
        wire: *const earthline_conductor,
        out: New<earthline_grid_builder>,
    ) {
        let grid = rods.0.to_grid(&conductor_of(wire, "wire")?)?;
        out.give(earthline_grid_builder(grid))
    }

    /// Feeds the current at a point on a conductor. An electrode with no feed floats.
    fn earthline_grid_builder_set_feed(builder: *mut earthline_grid_builder, x: f64, y: f64, height: f64) {
        set(builder, |builder| builder.feed([x, y, height]))
    }

    /// Also feeds `share` times the current at a point on any electrode. A share of -1 makes a return electrode.
    /// The impedance is then the feed's rise over its own current, with all feeds at work.
    fn earthline_grid_builder_add_extra_feed(
        builder: *mut earthline_grid_builder,
        x: f64,
        y: f64,
        height: f64,
        share: Complex64,
    ) {
        set(builder, |builder| builder.also_feed([x, y, height], share))
    }

    /// Lets each layer's conductivity and permittivity change with frequency, by one of the `EARTHLINE_DISPERSION_`
    /// constants. The earth's resistivities are those at DC, and it must have no permittivity of its own.
    fn earthline_grid_builder_set_dispersion(builder: *mut earthline_grid_builder, dispersion: i32) {
        let dispersion = match dispersion {
            EARTHLINE_DISPERSION_MEAN => Dispersion::Mean,
            EARTHLINE_DISPERSION_RELATIVELY_CONSERVATIVE => Dispersion::RelativelyConservative,
            EARTHLINE_DISPERSION_CONSERVATIVE => Dispersion::Conservative,
            _ => return Err(unknown("dispersion", dispersion)),
        };
        set(builder, |builder| builder.dispersion(dispersion))
    }

    /// Asks for a mesh that gives the impedance within this fraction, and the surface potential within this
    /// fraction of the rise. It may be from 1e-4 to 0.1, and is otherwise 0.01.
    fn earthline_grid_builder_set_accuracy(builder: *mut earthline_grid_builder, accuracy: f64) {
        set(builder, |builder| builder.accuracy(accuracy))
    }

    /// Also keeps every segment of the mesh within this length.
    fn earthline_grid_builder_set_longest_segment(builder: *mut earthline_grid_builder, length: f64) {
        set(builder, |builder| builder.longest_segment(length))
    }

    /// Frees a builder.
    fn earthline_grid_builder_free(builder: *mut earthline_grid_builder);

    /// Checks the grid that a builder describes, and refines its mesh to at most 250,000 segments.
    fn earthline_grid_new(builder: &earthline_grid_builder, run: Run, out: New<earthline_grid>) {
        out.give(earthline_grid(builder.0.build(&run)?))
    }

    /// The number of conductors, and of segments in the mesh.
    fn earthline_grid_counts(grid: &earthline_grid, conductors: Out<usize>, segments: Out<usize>) {
        let grid = &grid.0;
        conductors.set(grid.conductors())?;
        segments.set(grid.segments())
    }

    /// The fed electrode's resistance to remote earth, were its metal a perfect conductor, ohm.
    fn earthline_grid_resistance(grid: &earthline_grid, out: Out<f64>) {
        out.set(grid.0.resistance())
    }

    /// Why the resistance, and every other result of this grid, may be off. An ordinary grid has none.
    fn earthline_grid_caveats(grid: &earthline_grid, out: *mut *mut earthline_caveats) {
        give_caveats(grid.0.caveats(), out)
    }

    /// The state for a current in A when each electrode has one potential throughout, as IEEE 80 takes it.
    fn earthline_grid_equipotential(grid: &earthline_grid, current: Complex64, out: New<earthline_grid_solution>) {
        let grid = &grid.0;
        out.give(earthline_grid_solution(grid.equipotential(current)?))
    }

    /// The state for a current in A at a frequency from 0 to 10 MHz, with the conductors' own and mutual
    /// impedance and the waves in the soil.
    fn earthline_grid_solve(
        grid: &earthline_grid,
        frequency: f64,
        current: Complex64,
        run: Run,
        out: New<earthline_grid_solution>,
    ) {
        let grid = &grid.0;
        out.give(earthline_grid_solution(grid.solve(frequency, current, &run)?))
    }

    /// The impedance at the feed for each of `count` frequencies in Hz, ohm. Of more than 20 it solves as many
    /// as the curve needs, and interpolates the others within the accuracy.
    fn earthline_grid_sweep(
        grid: &earthline_grid,
        frequencies: *const f64,
        count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, count, "out")?;
        out.fill(grid.0.sweep(array(frequencies, count, "frequencies")?, &run)?)
    }

    /// The caveats of a sweep at `count` frequencies in Hz, which are those of the highest. It solves nothing.
    ///
    /// @covers earthline_grid_sweep
    fn earthline_grid_sweep_caveats(
        grid: &earthline_grid,
        frequencies: *const f64,
        count: usize,
        out: *mut *mut earthline_caveats,
    ) {
        give_caveats(&grid.0.sweep_caveats(array(frequencies, count, "frequencies")?)?, out)
    }

    /// The grid as an earth for any circuit. It has no waveform.
    fn earthline_grid_to_impedance(grid: &earthline_grid, out: New<earthline_impedance>) {
        out.give(earthline_impedance(grid.0.to_impedance()))
    }

    /// Frees a grid.
    fn earthline_grid_free(grid: *mut earthline_grid);
);
