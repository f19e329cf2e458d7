//! Timed jobs: rows of rods and grids, each from its description to its answer.

use super::{Case, Timing, best};
use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::grounding::{Area, Grid, GridBuilder, GridSite, Rod, RodArray};
use earthline::limits::ieee80::{Body, StandingSurface};
use earthline::{Complex64, Result, Run};

pub const CASES: &[Case] = &[
    ("rods-1000", || row(1000)),
    ("rods-4000", || row(4000)),
    ("rods-100000", || row(100_000)),
    ("grid", || grid(0.1)),
    ("grid-fine", || grid(0.01)),
    ("grid-worst", grid_worst),
    ("grid-5000", || large_grid(None)),
    ("grid-5000-ac", || large_grid(Some(50.0))),
    ("grid-large-tenth", || farm(25, None)),
    ("grid-large", || farm(119, None)),
    ("grid-large-ac-tenth", || farm(10, Some(50.0))),
    ("grid-large-ac", || farm(37, Some(50.0))),
    ("grid-large-worst", farm_worst),
    ("grid-design", || design(70.0, 1908.0)),
    ("grid-design-large", || design(220.0, 8000.0)),
    ("grid-lightning", || lightning(1000.0)),
    ("grid-lightning-100", || lightning(100.0)),
];

const COPPER: Material = Material::new(1.72e-8, 1.0);
const FAULT: f64 = 744.8;

/// Ohya and Mori's rods 5 m apart on their wire at 50 Hz, fed at the middle.
fn row(count: usize) -> Result<Timing> {
    let (seconds, z) = best(|| {
        let rods = RodArray::row(&Earth::uniform(100.0)?, Rod::new(0.007, 1.5), count, 5.0);
        rods.wire_impedance(Complex64::new(0.5133e-3, 0.7938e-3)).feed(count / 2).build()?.impedance(50.0)
    })?;
    Ok(Timing { seconds, answer: vec![z.re, z.im] })
}

/// A square of 14 m meshes with a rod at each node of its edge. With 5 it is grid 3 of IEEE 80's Annex H.
fn square(meshes: usize) -> Result<GridBuilder> {
    let (wire, rod) = (Conductor::solid(0.00525, COPPER), Conductor::solid(0.00795, COPPER));
    let (earth, corner) = (Earth::layered(&[300.0, 100.0], &[6.096])?, [0.0, 0.0, -0.5]);
    let grid = Grid::builder(&earth).rectangle("grid", &wire, corner, [14.0 * meshes as f64; 2], [meshes; 2]);
    let edge = (0..=meshes).flat_map(|i| (0..=meshes).map(move |j| [i, j]));
    let tops = edge.filter(|[i, j]| i % meshes == 0 || j % meshes == 0).map(|node| node.map(|k| 14.0 * k as f64));
    Ok(tops.fold(grid, |grid, [x, y]| grid.rod("grid", &rod, [x, y, -0.5], 7.5)).feed(corner))
}

/// The resistance and the touch voltage in a corner mesh. An accuracy of 0.1 is enough for the published
/// figures, and 0.01 is the default.
fn grid(accuracy: f64) -> Result<Timing> {
    let (seconds, answer) = best(|| {
        let grid = square(5)?.accuracy(accuracy).build(&Run::new())?;
        Ok(vec![grid.resistance(), grid.equipotential(FAULT)?.touch_voltage("grid", [7.0, 7.0])?])
    })?;
    Ok(Timing { seconds, answer })
}

/// The search for the worst touch and step voltage.
fn grid_worst() -> Result<Timing> {
    let (run, yard) = (Run::new(), Area::rectangle([0.0, 0.0], [70.0, 70.0])?);
    let fault = square(5)?.build(&run)?.equipotential(FAULT)?;
    let (seconds, answer) =
        best(|| Ok(vec![fault.worst_touch("grid", &yard, &run)?.voltage(), fault.worst_step(&yard, &run)?.voltage()]))?;
    Ok(Timing { seconds, answer })
}

/// The number of segments and the impedance: at one potential, or at a frequency.
fn large_grid(frequency: Option<f64>) -> Result<Timing> {
    let (seconds, answer) = best(|| {
        let grid = square(24)?.accuracy(0.05).longest_segment(3.5).build(&Run::new())?;
        let z = frequency.map_or_else(|| grid.equipotential(1.0), |f| grid.solve(f, 1.0, &Run::new()))?.impedance();
        Ok(vec![grid.segments() as f64, z.re, z.im])
    })?;
    Ok(Timing { seconds, answer })
}

/// A square with this many meshes along each side, at the default accuracy, with no segment over 5 m.
fn farm(meshes: usize, frequency: Option<f64>) -> Result<Timing> {
    let (seconds, answer) = best(|| {
        let grid = square(meshes)?.longest_segment(5.0).build(&Run::new())?;
        let z = frequency.map_or_else(|| grid.equipotential(1.0), |f| grid.solve(f, 1.0, &Run::new()))?.impedance();
        Ok(vec![grid.segments() as f64, z.re, z.im])
    })?;
    Ok(Timing { seconds, answer })
}

/// The search for the worst touch and step voltage over 20,000 segments.
fn farm_worst() -> Result<Timing> {
    let (run, yard) = (Run::new(), Area::rectangle([0.0, 0.0], [518.0, 518.0])?);
    let fault = square(37)?.longest_segment(5.0).build(&run)?.equipotential(FAULT)?;
    let (seconds, answer) =
        best(|| Ok(vec![fault.worst_touch("grid", &yard, &run)?.voltage(), fault.worst_step(&yard, &run)?.voltage()]))?;
    Ok(Timing { seconds, answer })
}

/// The cheapest square grid in the soil and under the rock of IEEE 80's Annex B, whose side is 70 m and whose current is
/// 1908 A. A rod costs as much as its length of conductor. The answer is the metres, the rods and the touch voltage.
fn design(side: f64, current: f64) -> Result<Timing> {
    let (wire, rock) = (Conductor::solid(0.005, COPPER), StandingSurface::surface_layer(400.0, 2500.0, 0.102)?);
    let (touch, step) = (rock.touch_limit(Body::Kg70, 0.5)?, rock.step_limit(Body::Kg70, 0.5)?);
    let site = GridSite::new(&Earth::uniform(400.0)?, &Area::rectangle([0.0; 2], [side; 2])?, &wire, -0.5, 1.0)
        .rods(&wire, 7.5, 7.5);
    let (seconds, design) = best(|| site.cheapest(current, &touch, &step, &Run::new()))?;
    Ok(Timing {
        seconds,
        answer: vec![design.conductor_length(), design.rods().len() as f64, design.touch().voltage()],
    })
}

/// A 60 m grid of 10 m meshes, fed at a corner, at 100 frequencies from 100 Hz to 2 MHz.
fn lightning(resistivity: f64) -> Result<Timing> {
    let frequencies: Vec<f64> = (0..100).map(|k| 100.0 * 2e4f64.powf(f64::from(k) / 99.0)).collect();
    let (seconds, z) = best(|| {
        let (earth, corner) = (Earth::uniform(resistivity)?.with_permittivity(10.0)?, [0.0, 0.0, -0.5]);
        let grid = Grid::builder(&earth).rectangle("grid", &Conductor::solid(0.007, COPPER), corner, [60.0; 2], [6; 2]);
        grid.feed(corner).build(&Run::new())?.sweep(&frequencies, &Run::new())
    })?;
    Ok(Timing { seconds, answer: vec![z[0].re, z[0].im, z[99].re, z[99].im] })
}
