//! Finds the cheapest grid for an L-shaped substation in two layers, lists what to install, and draws it.

use earthline::conductor::{Conductor, Material};
use earthline::earth::Earth;
use earthline::grounding::{Area, GridDesign, GridSite};
use earthline::limits::ieee80::{Body, StandingSurface};
use earthline::{Run, units::MM};
use plotters::prelude::*;
use std::error::Error;

fn main() -> Result<(), Box<dyn Error>> {
    let earth = Earth::layered(&[300.0, 80.0], &[4.0])?;
    let outline = Area::polygon(&[[0.0, 0.0], [48.0, 0.0], [48.0, 20.0], [26.0, 20.0], [26.0, 36.0], [0.0, 36.0]])?;
    let [wire, rod] = [5.25, 7.95].map(|radius| Conductor::solid(radius * MM, Material::new(1.72e-8, 1.0)));
    let rock = StandingSurface::surface_layer(300.0, 2500.0, 0.1)?;
    let (touch, step) =
        (rock.touch_limit(Body::Kg50, 0.5)?, StandingSurface::bare(300.0)?.step_limit(Body::Kg50, 0.5)?);

    // A metre of trench and copper costs 30, and a driven rod of 6 m costs 400.
    let site =
        GridSite::new(&earth, &outline, &wire, -0.5, 30.0).rods(&rod, 6.0, 400.0).maximum_spacing(15.0).pitch(0.5);
    let design = site.cheapest(1800.0, &touch, &step, &Run::new())?;
    println!("{design}\nIts resistance is {:.2} ohm.", design.grid().resistance());
    design.caveats().iter().for_each(|caveat| println!("Caveat: {caveat}"));
    for [from, to] in design.conductors() {
        println!("Lay a conductor from {from:.1?} to {to:.1?}");
    }
    for place in design.rods() {
        println!("Drive a rod at {place:.1?}");
    }
    draw("grid_design.svg", &design)
}

fn draw(path: &str, design: &GridDesign) -> Result<(), Box<dyn Error>> {
    let root = SVGBackend::new(path, (860, 700)).into_drawing_area();
    root.fill(&WHITE)?;
    let mut plan = ChartBuilder::on(&root)
        .caption("Conductors and rods; the cross marks the worst touch voltage", ("sans-serif", 20))
        .margin(14)
        .x_label_area_size(42)
        .y_label_area_size(60)
        .build_cartesian_2d(-3.0..51.0, -3.0..39.0)?;
    plan.configure_mesh().disable_mesh().label_style(("sans-serif", 15)).x_desc("x, m").y_desc("y, m").draw()?;
    let copper = RGBColor(213, 94, 0).stroke_width(2);
    plan.draw_series(design.conductors().iter().map(|ends| PathElement::new(ends.map(|[x, y]| (x, y)), copper)))?;
    plan.draw_series(design.rods().iter().map(|&[x, y]| Circle::new((x, y), 5, BLACK.filled())))?;
    plan.draw_series([Cross::new(design.touch().place().into(), 7, BLUE.stroke_width(2))])?;
    root.present()?;
    println!("wrote {path}");
    Ok(())
}
