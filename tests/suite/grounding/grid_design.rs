//! The cheapest grid within an outline.

use super::{built, layered, uniform, wire};
use crate::support::{assert_close, assert_error};
use earthline::ErrorKind::{Cancelled, InvalidInput, TooLarge};
use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::grounding::{Area, Grid, GridBuilder, GridDesign, GridSite};
use earthline::limits::ieee80::{Body, StandingSurface};
use earthline::limits::{Limit, Quantity};
use earthline::{CaveatKind, Result, Run};
use std::cell::RefCell;
use std::ops::ControlFlow;

const HEIGHT: f64 = -0.5;
const L_SHAPE: [[f64; 2]; 6] = [[0.0, 0.0], [24.0, 0.0], [24.0, 9.0], [10.0, 9.0], [10.0, 18.0], [0.0, 18.0]];

fn site(earth: &Earth, corners: &[[f64; 2]]) -> GridSite {
    GridSite::new(earth, &Area::polygon(corners).unwrap(), &wire(), HEIGHT, 1.0)
}

fn square(side: f64) -> [[f64; 2]; 4] {
    [[0.0, 0.0], [side, 0.0], [side, side], [0.0, side]]
}

fn seek(site: &GridSite, current: f64, limits: [f64; 2], run: &Run) -> Result<GridDesign> {
    let [touch, step] = limits.map(|limit| Limit::new("own rule", Quantity::Voltage, limit).unwrap());
    site.cheapest(current, &touch, &step, run)
}

/// For 100 A, with no limit on steps to speak of.
fn design(site: &GridSite, touch: f64) -> GridDesign {
    seek(site, 100.0, [touch, 1e6], &Run::new()).unwrap()
}

/// What a contractor would build from the design's lists.
fn installed(earth: &Earth, design: &GridDesign, rod: f64) -> GridBuilder {
    let buried = |[x, y]: [f64; 2]| [x, y, HEIGHT];
    let lay =
        |grid: GridBuilder, &[from, to]: &[[f64; 2]; 2]| grid.conductor("grid", &wire(), buried(from), buried(to));
    let grid = design.conductors().iter().fold(Grid::builder(earth), lay).feed(buried(design.conductors()[0][0]));
    design.rods().iter().fold(grid, |grid, &top| grid.rod("grid", &wire(), buried(top), rod))
}

fn worst_touch(grid: GridBuilder, current: f64, corners: &[[f64; 2]]) -> f64 {
    let (state, area) = (built(grid).equipotential(current).unwrap(), Area::polygon(corners).unwrap());
    state.worst_touch("grid", &area, &Run::new()).unwrap().voltage()
}

/// The gaps between the conductors that run along y.
fn gaps(design: &GridDesign) -> Vec<f64> {
    let upright = design.conductors().iter().filter(|[from, to]| (from[0] - to[0]).abs() < 1e-9);
    let mut x: Vec<f64> = upright.map(|[from, _]| from[0]).collect();
    x.sort_by(f64::total_cmp);
    x.windows(2).map(|pair| pair[1] - pair[0]).collect()
}

/// The example's first trial has 1,540 m in even meshes, and fails. Its figures are from public transcriptions.
#[test]
fn the_site_of_ieee_80_annex_b_passes_with_less_than_its_failing_trial() {
    let (earth, rock) = (uniform(400.0), StandingSurface::surface_layer(400.0, 2500.0, 0.102).unwrap());
    let (touch, step) = (rock.touch_limit(Body::Kg70, 0.5).unwrap(), rock.step_limit(Body::Kg70, 0.5).unwrap());
    let even = Grid::builder(&earth).rectangle("grid", &wire(), [0.0, 0.0, HEIGHT], [70.0; 2], [10; 2]);
    let trial = worst_touch(even.feed([0.0, 0.0, HEIGHT]), 1908.0, &square(70.0));
    assert_close(trial, 1002.1, 0.05);

    let design = site(&earth, &square(70.0)).cheapest(1908.0, &touch, &step, &Run::new()).unwrap();
    println!("even meshes give {trial:.1} V; the design has {design}");
    assert!(design.passes() && design.conductor_length() < 1540.0 && design.caveats().is_empty(), "{design}");
    assert!(worst_touch(installed(&earth, &design, 0.0).accuracy(0.002), 1908.0, &square(70.0)) <= touch.value());
    let gaps = gaps(&design);
    assert!(gaps[0] < 0.7 * gaps[gaps.len() / 2], "the meshes are no denser at the edge: {gaps:?}");
}

#[test]
fn the_lists_give_the_grid_and_stay_within_the_outline() {
    let earth = layered(&[300.0, 60.0], &[2.0]);
    let design = design(&site(&earth, &L_SHAPE).pitch(1.0).rods(&wire(), 3.0, 9.0), 45.0);
    assert!(design.passes() && design.rods().len() > 2 && design.conductors().len() > 6, "{design}");
    let within =
        |[x, y]: [f64; 2]| x.min(y) > -1e-9 && (x < 24.000001 && y < 9.000001 || x < 10.000001 && y < 18.000001);
    let mut length = 0.0;
    for &[from, to] in design.conductors() {
        assert!((0..=20).all(|k| within([0, 1].map(|i| from[i] + 0.05 * f64::from(k) * (to[i] - from[i])))));
        length += (from[0] - to[0]).hypot(from[1] - to[1]);
    }
    for (k, a) in design.rods().iter().enumerate() {
        assert!(within(*a) && design.rods()[..k].iter().all(|b| (a[0] - b[0]).hypot(a[1] - b[1]) > 2.999));
    }
    assert_close(design.conductor_length(), length, 1e-12);
    assert_close(design.cost(), length + 9.0 * design.rods().len() as f64, 1e-12);
    assert_close(worst_touch(installed(&earth, &design, 3.0), 100.0, &L_SHAPE), design.touch().voltage(), 1e-6);
    assert_eq!(design.grid().conductors(), design.conductors().len() + design.rods().len());
}

#[test]
fn a_design_does_not_depend_on_how_its_outline_is_entered_or_on_threads() {
    let find = |corners: &[[f64; 2]], run: &Run| {
        seek(&site(&uniform(100.0), corners).pitch(2.0).accuracy(0.03), 100.0, [70.0, 1e6], run).unwrap()
    };
    let (first, mut other) = (find(&L_SHAPE, &Run::new()), L_SHAPE.to_vec());
    other.insert(1, [7.0, 0.0]);
    other.reverse();
    other.rotate_left(2);
    other.push(other[0]);
    let second = find(&other, &Run::new().threads(3));
    assert!(first.passes() && first.conductors().len() > 6);
    assert_eq!((first.conductors(), first.touch()), (second.conductors(), second.touch()));
    // Turned, and surveyed to a millimetre on a national grid.
    let surveyed =
        |[x, y]: [f64; 2]| [5e5 + 0.8 * x - 0.6001 * y, 6e6 + 0.6001 * x + 0.8 * y].map(|at| (at * 1e3).round() / 1e3);
    assert_close(find(&L_SHAPE.map(surveyed), &Run::new()).cost(), first.cost(), 0.01);
}

#[test]
fn any_simple_outline_has_a_design() {
    let round: Vec<_> = (0..24).map(|k| (0.2618 * f64::from(k)).sin_cos()).map(|(s, c)| [7.0 * c, 5.0 * s]).collect();
    let u_shape = [[0., 0.], [15., 0.], [15., 12.], [10., 12.], [10., 4.], [5., 4.], [5., 12.], [0., 12.]];
    for corners in [&round[..], &u_shape, &[[0.0, 0.0], [30.0, 0.0], [26.0, 6.0]]] {
        let site = site(&uniform(100.0), corners).pitch(1.0).accuracy(0.05);
        let bare = design(&site, 1e6);
        assert_eq!(bare.conductors().len(), corners.len());
        let better = design(&site, 0.88 * bare.touch().voltage());
        assert!(better.passes() && better.cost() > bare.cost(), "{better}");
    }
}

#[test]
fn rods_that_reach_better_soil_are_bought_unless_they_are_dear() {
    let site = site(&layered(&[200.0, 10.0], &[2.0]), &square(16.0)).pitch(2.0).accuracy(0.05);
    let limit = 0.6 * design(&site, 1e6).touch().voltage();
    let [cheap, dear] = [5.0, 1e3].map(|cost| design(&site.clone().rods(&wire(), 3.0, cost), limit));
    assert!(cheap.passes() && !cheap.rods().is_empty() && cheap.cost() < dear.cost(), "{cheap}");
    assert!(dear.passes() && dear.rods().is_empty(), "{dear}");
}

#[test]
fn spacings_hold() {
    let site = site(&uniform(100.0), &square(20.0)).pitch(1.0).accuracy(0.05).minimum_spacing(4.0).maximum_spacing(7.0);
    assert_close(design(&site, 1e6).conductor_length(), 8.0 * 20.0, 1e-12);
    let fullest = design(&site, 1.0);
    assert!(gaps(&fullest).iter().all(|gap| (3.999..7.001).contains(gap)), "{:?}", gaps(&fullest));
}

#[test]
fn the_closest_design_names_the_limit_and_the_place_that_stop_it() {
    let site = site(&uniform(100.0), &square(12.0)).minimum_spacing(3.0).pitch(1.5).accuracy(0.03);
    let closest = seek(&site, 100.0, [1e3, 5.0], &Run::new()).unwrap();
    assert!(!closest.passes() && closest.touch_margin().passes() && !closest.step_margin().passes());
    assert_close(closest.conductor_length(), 10.0 * 12.0, 1e-12);
    assert!(closest.step().feet()[0].iter().all(|at| ((at - 6.0).abs() - 6.0).abs() < 1.0), "{closest}");
    let [caveat] = closest.caveats() else { panic!("{:?}", closest.caveats()) };
    assert!(
        caveat.kind() == CaveatKind::Accuracy
            && ["step at", "own rule"].iter().all(|word| caveat.text().contains(word))
    );
}

#[test]
fn touch_is_held_in_the_area_that_is_asked_for() {
    let site = site(&uniform(100.0), &square(16.0)).pitch(2.0).accuracy(0.05);
    let within =
        |low: f64, high: f64| design(&site.clone().touch_area(&Area::rectangle([low; 2], [high; 2]).unwrap()), 75.0);
    let (plant, yard, fence) = (within(1.0, 4.0), design(&site, 75.0), within(-1.0, 17.0));
    assert!(plant.passes() && yard.passes() && plant.cost() < yard.cost(), "{plant}\n{yard}");
    assert!(!fence.passes() && fence.touch().place().iter().all(|at| ((at - 8.0).abs() - 9.0).abs() < 0.01), "{fence}");
}

#[test]
fn the_drop_along_steel_is_told_or_designed_for() {
    let (steel, yard) = (Conductor::solid(0.005, Material::new(1.8e-7, 300.0)), Area::polygon(&square(40.0)).unwrap());
    let site = GridSite::new(&uniform(5.0), &yard, &steel, HEIGHT, 1.0).pitch(10.0).accuracy(0.05);
    let (level, fed) = (design(&site, 2.2), design(&site.feed([-3.0, -3.0], 50.0), 2.2));
    assert!(level.passes() && level.caveats()[0].text().contains("one potential"), "{level}");
    let state = level.grid().solve(50.0, 100.0, &Run::new()).unwrap();
    assert!(state.worst_touch("grid", &yard, &Run::new()).unwrap().voltage() > 2.2);
    assert!(fed.cost() > level.cost() && fed.solution().impedance().im > 0.0, "{fed}");
}

#[test]
fn progress_rises_and_can_cancel() {
    let (site, heard) = (site(&uniform(100.0), &square(10.0)).pitch(2.5).accuracy(0.05), RefCell::new(Vec::new()));
    let listen = |done: usize, total: usize| {
        heard.borrow_mut().push([done, total]);
        ControlFlow::Continue(())
    };
    seek(&site, 100.0, [130.0, 1e6], &Run::new().progress(listen)).unwrap();
    assert!(heard.borrow().is_sorted() && heard.borrow().len() > 5 && heard.borrow().last() == Some(&[100, 100]));
    assert_error(seek(&site, 100.0, [130.0, 1e6], &Run::new().progress(|_, _| ControlFlow::Break(()))), Cancelled, &[]);
}

#[test]
fn impossible_sites_are_refused() {
    let (earth, yard) = (uniform(100.0), Area::polygon(&square(10.0)).unwrap());
    let (sound, run) = (|| site(&earth, &square(10.0)), Run::new());
    for (site, kind, word) in [
        (site(&earth, &[[0.0, 0.0], [9.0, 9.0], [9.0, 0.0], [0.0, 9.0]]), InvalidInput, "crosses"),
        (site(&earth, &[[0.0, 0.0], [9.0, 0.0], [9.0, 9.0], [9.0, 4.0]]), InvalidInput, "touches"),
        (site(&earth, &[[0.0, 0.0], [9.0, 0.0], [9.0, 0.01], [0.0, 9.0]]), InvalidInput, "edge"),
        (GridSite::new(&earth, &yard, &wire(), 0.5, 1.0), InvalidInput, "in the air"),
        (GridSite::new(&earth, &yard, &wire(), HEIGHT, 0.0), InvalidInput, "cost of a metre"),
        (GridSite::new(&earth, &yard, &wire().insulated(0.01, 3.0), HEIGHT, 1.0), InvalidInput, "bare"),
        (sound().rods(&wire(), f64::NAN, 1.0), InvalidInput, "length"),
        (sound().rods(&wire(), 3.0, -1.0), InvalidInput, "cost of a rod"),
        (sound().minimum_spacing(4.0).maximum_spacing(4.5), InvalidInput, "spacing"),
        (sound().minimum_spacing(0.15).maximum_spacing(0.18).pitch(0.01), TooLarge, "meshes"),
        (site(&earth, &square(1e3)).pitch(0.01), TooLarge, "pitch"),
        (site(&earth, &square(1e3)).rods(&wire(), 3.0, 1.0).rod_spacing(1.0), TooLarge, "rods"),
        (sound().feed([0.0; 2], -1.0), InvalidInput, "frequency"),
        (sound().accuracy(0.5), InvalidInput, "accuracy"),
    ] {
        assert_error(seek(&site, 100.0, [50.0; 2], &run), kind, &["grid site", word]);
    }
    assert_error(seek(&sound(), 0.0, [50.0; 2], &run), InvalidInput, &["current"]);
    let amperes = Limit::new("body", Quantity::Current, 0.1).unwrap();
    assert_error(sound().cheapest(100.0, &amperes, &amperes, &run), InvalidInput, &["Voltage"]);
}
