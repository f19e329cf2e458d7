//! The currents and potentials of a grid, and the touch and step voltages over it.

use crate::Run;
use crate::ffi::prelude::*;
use crate::grounding::{Area, GridSolution};

/// The state of a grid for one current. Coordinates are in m, and potentials are against remote earth.
pub struct earthline_grid_solution(pub(super) GridSolution);

pub(super) unsafe fn area_of(corners: *const f64, count: usize) -> Outcome<Area> {
    Ok(Area::polygon(unsafe { array(corners, count.saturating_mul(2), "corners") }?.as_chunks().0)?)
}

exports!(
    /// The impedance from the feed to remote earth, ohm.
    fn earthline_grid_solution_impedance(solution: &earthline_grid_solution, out: Out<earthline_complex>) {
        out.set(solution.0.impedance())
    }

    /// Why the result may be off. An ordinary one has none.
    fn earthline_grid_solution_caveats(solution: &earthline_grid_solution, out: *mut *mut earthline_caveats) {
        give_caveats(solution.0.caveats(), out)
    }

    /// The potential rise at the feed, V.
    fn earthline_grid_solution_rise(solution: &earthline_grid_solution, out: Out<earthline_complex>) {
        out.set(solution.0.rise())
    }

    /// The current from each conductor into the soil, A. `earthline_grid_counts` gives their number.
    fn earthline_grid_solution_leakage(solution: &earthline_grid_solution, out: *mut earthline_complex, length: usize) {
        let leakage = solution.0.leakage();
        Buffer::new(out, length, leakage.len(), "out")?.fill(leakage.iter().copied())
    }

    /// The potential of an electrode where its modulus is highest, V. For a floating one, such as a fence or a
    /// pipe, that is the potential which it carries away.
    fn earthline_grid_solution_transferred_potential(
        solution: &earthline_grid_solution,
        electrode: &str,
        out: Out<earthline_complex>,
    ) {
        out.set(solution.0.transferred_potential(electrode)?)
    }

    /// The potential at points on or below the surface, V. `points` holds x, y and height for each of `count`.
    /// Within a bare conductor the potential is the metal's.
    fn earthline_grid_solution_potentials(
        solution: &earthline_grid_solution,
        points: *const f64,
        count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, count, "out")?;
        let points = array(points, count.saturating_mul(3), "points")?.as_chunks().0;
        out.fill(solution.0.potentials(points, &run)?)
    }

    /// The surface potential, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`.
    fn earthline_grid_solution_surface_map(
        solution: &earthline_grid_solution,
        x: *const f64,
        x_count: usize,
        y: *const f64,
        y_count: usize,
        run: Run,
        out: *mut earthline_complex,
        length: usize,
    ) {
        let out = Buffer::new(out, length, x_count.saturating_mul(y_count), "out")?;
        let (x, y) = (array(x, x_count, "x")?, array(y, y_count, "y")?);
        out.fill(solution.0.surface_map(x, y, &run)?.as_slice().iter().copied())
    }

    /// The modulus of the voltage from the nearest bare part of an electrode to the surface at a place, V.
    fn earthline_grid_solution_touch_voltage(
        solution: &earthline_grid_solution,
        electrode: &str,
        x: f64,
        y: f64,
        out: Out<f64>,
    ) {
        out.set(solution.0.touch_voltage(electrode, [x, y])?)
    }

    /// The touch voltage to an electrode, V. That at `x[i]` and `y[j]` goes to `out[i + x_count * j]`.
    fn earthline_grid_solution_touch_map(
        solution: &earthline_grid_solution,
        electrode: &str,
        x: *const f64,
        x_count: usize,
        y: *const f64,
        y_count: usize,
        run: Run,
        out: *mut f64,
        length: usize,
    ) {
        let out = Buffer::new(out, length, x_count.saturating_mul(y_count), "out")?;
        let (x, y) = (array(x, x_count, "x")?, array(y, y_count, "y")?);
        let map = solution.0.touch_map(electrode, x, y, &run)?;
        out.fill(map.as_slice().iter().copied())
    }

    /// The highest touch voltage to an electrode from within a polygon, V. `corners` holds x and y for each of its
    /// `count` corners. `place` takes 2 values: x and y of where the person stands.
    fn earthline_grid_solution_worst_touch(
        solution: &earthline_grid_solution,
        electrode: &str,
        corners: *const f64,
        count: usize,
        run: Run,
        voltage: Out<f64>,
        place: *mut f64,
        length: usize,
    ) {
        let place = Buffer::new(place, length, 2, "place")?;
        let area = area_of(corners, count)?;
        let worst = solution.0.worst_touch(electrode, &area, &run)?;
        voltage.set(worst.voltage())?;
        place.fill(worst.place())
    }

    /// The highest voltage between two feet 1 m apart in any direction, with at least one in a polygon, V.
    /// `corners` holds x and y for each of its `count` corners. `feet` takes 4 values: x and y of a foot in the
    /// polygon, and then of the other.
    fn earthline_grid_solution_worst_step(
        solution: &earthline_grid_solution,
        corners: *const f64,
        count: usize,
        run: Run,
        voltage: Out<f64>,
        feet: *mut f64,
        length: usize,
    ) {
        let feet = Buffer::new(feet, length, 4, "feet")?;
        let worst = solution.0.worst_step(&area_of(corners, count)?, &run)?;
        voltage.set(worst.voltage())?;
        feet.fill(worst.feet().into_iter().flatten())
    }

    /// Frees a solution.
    fn earthline_grid_solution_free(solution: *mut earthline_grid_solution);
);
