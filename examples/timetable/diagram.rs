//! The time-distance diagram.

use earthline::railway::{Operation, Trace};
use earthline::units::KM;
use plotters::prelude::*;
use std::error::Error;

/// Each band of voltage by its lower end in V, from the lowest.
const BANDS: [(f64, RGBColor); 6] = [
    (0.0, RGBColor(165, 0, 38)),
    (1200.0, RGBColor(244, 109, 67)),
    (1350.0, RGBColor(240, 190, 70)),
    (1500.0, RGBColor(150, 190, 200)),
    (1650.0, RGBColor(69, 117, 180)),
    (1750.0, RGBColor(39, 44, 129)),
];

pub fn save(path: &str, title: &str, operation: &Operation, trains: &[String]) -> Result<(), Box<dyn Error>> {
    let root = SVGBackend::new(path, (1000, 620)).into_drawing_area();
    root.fill(&WHITE)?;
    // The legend sits in the room to the right of the trains.
    let mut chart = ChartBuilder::on(&root)
        .caption(title, ("sans-serif", 20))
        .margin(14)
        .x_label_area_size(42)
        .y_label_area_size(56)
        .build_cartesian_2d(0.0..36.0, -0.2..16.2)?;
    chart
        .configure_mesh()
        .max_light_lines(0)
        .label_style(("sans-serif", 15))
        .x_desc("Time, min")
        .y_desc("Position, km")
        .draw()?;
    let mut pieces = vec![Vec::new(); BANDS.len()];
    for train in trains {
        let [times, positions, voltages] =
            [Trace::Time, Trace::Position, Trace::Voltage].map(|trace| operation.trace(train, trace));
        let (times, positions, voltages) = (times?, positions?, voltages?);
        let (band, mut first) = (|voltage: &f64| BANDS.partition_point(|band| band.0 <= *voltage) - 1, 0);
        for steps in voltages.chunk_by(|a, b| band(a) == band(b)) {
            let points =
                (first..times.len().min(first + steps.len() + 1)).map(|k| (times[k] / 60.0, positions[k] / KM));
            pieces[band(&steps[0])].push(points.collect::<Vec<_>>());
            first += steps.len();
        }
    }
    for (k, pieces) in pieces.into_iter().enumerate().rev() {
        let style = BANDS[k].1.stroke_width(3);
        chart
            .draw_series(pieces.into_iter().map(|points| PathElement::new(points, style)))?
            .label(if k == 0 { format!("under {} V", BANDS[1].0) } else { format!("from {} V", BANDS[k].0) })
            .legend(move |(x, y)| PathElement::new([(x, y), (x + 18, y)], style));
    }
    chart
        .configure_series_labels()
        .position(SeriesLabelPosition::MiddleRight)
        .label_font(("sans-serif", 15))
        .background_style(WHITE)
        .draw()?;
    root.present()?;
    println!("wrote {path}");
    Ok(())
}
