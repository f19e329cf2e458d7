//! Line charts for the examples, stacked in one SVG file.
#![allow(dead_code, reason = "each example uses a part")]

use plotters::prelude::*;
use std::error::Error;

const COLOURS: [RGBColor; 6] = [
    RGBColor(0, 114, 178),
    RGBColor(213, 94, 0),
    RGBColor(0, 158, 115),
    RGBColor(204, 121, 167),
    RGBColor(230, 159, 0),
    RGBColor(60, 60, 60),
];

enum Style {
    Line,
    Dots,
    /// The points run round an area.
    Band,
}

struct Series {
    label: String,
    points: Vec<(f64, f64)>,
    style: Style,
}

/// One chart.
pub struct Chart {
    title: String,
    labels: [String; 2],
    logarithmic: [bool; 2],
    series: Vec<Series>,
}

impl Chart {
    pub fn new(title: &str, x_label: &str, y_label: &str) -> Self {
        Self {
            title: title.into(),
            labels: [x_label.into(), y_label.into()],
            logarithmic: [false; 2],
            series: Vec::new(),
        }
    }

    pub fn log_x(mut self) -> Self {
        self.logarithmic[0] = true;
        self
    }

    pub fn log_y(mut self) -> Self {
        self.logarithmic[1] = true;
        self
    }

    pub fn line(mut self, label: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        self.series.push(Series { label: label.into(), points: points.into_iter().collect(), style: Style::Line });
        self
    }

    pub fn dots(mut self, label: &str, points: impl IntoIterator<Item = (f64, f64)>) -> Self {
        self.series.push(Series { label: label.into(), points: points.into_iter().collect(), style: Style::Dots });
        self
    }

    /// The area between a low and a high value at each x.
    pub fn band(mut self, label: &str, rows: &[(f64, [f64; 2])]) -> Self {
        let edge = |side: usize| rows.iter().map(move |row| (row.0, row.1[side]));
        self.series.push(Series {
            label: label.into(),
            points: edge(0).chain(edge(1).rev()).collect(),
            style: Style::Band,
        });
        self
    }

    fn place(&self, (x, y): (f64, f64)) -> (f64, f64) {
        let scaled = |value: f64, axis: usize| if self.logarithmic[axis] { value.log10() } else { value };
        (scaled(x, 0), scaled(y, 1))
    }

    fn tick(&self, value: f64, axis: usize) -> String {
        let value = if self.logarithmic[axis] { 10f64.powf(value) } else { (value * 1e12).round() / 1e12 + 0.0 };
        let digits = if self.logarithmic[axis] { 2 } else { 5 };
        format!("{value:.digits$e}").parse::<f64>().unwrap_or(value).to_string()
    }

    fn draw(&self, area: &DrawingArea<SVGBackend, plotters::coord::Shift>) -> Result<(), Box<dyn Error>> {
        let points = || self.series.iter().flat_map(|series| &series.points).map(|&point| self.place(point));
        let span = |values: Vec<f64>, below: f64, above: f64| {
            let finite = || values.iter().copied().filter(|value| value.is_finite());
            let (low, high) = (finite().fold(f64::MAX, f64::min), finite().fold(f64::MIN, f64::max));
            let width = if high > low { high - low } else { 1.0 };
            low - below * width..high + above * width
        };
        // The legend sits in the room left above the curves.
        let (x, y) =
            (span(points().map(|p| p.0).collect(), 0.01, 0.01), span(points().map(|p| p.1).collect(), 0.03, 0.3));
        let mut chart = ChartBuilder::on(area)
            .caption(&self.title, ("sans-serif", 20))
            .margin(14)
            .x_label_area_size(42)
            .y_label_area_size(70)
            .build_cartesian_2d(x, y)?;
        chart
            .configure_mesh()
            .max_light_lines(0)
            .label_style(("sans-serif", 15))
            .x_desc(&self.labels[0])
            .y_desc(&self.labels[1])
            .x_label_formatter(&|&value| self.tick(value, 0))
            .y_label_formatter(&|&value| self.tick(value, 1))
            .draw()?;
        for (series, &colour) in self.series.iter().zip(COLOURS.iter().cycle()) {
            let points = series.points.iter().map(|&point| self.place(point)).filter(|(x, y)| (x + y).is_finite());
            if let Style::Band = series.style {
                let fill = colour.mix(0.35).filled();
                chart
                    .draw_series([Polygon::new(points.collect::<Vec<_>>(), fill)])?
                    .label(&series.label)
                    .legend(move |(x, y)| Rectangle::new([(x, y - 5), (x + 18, y + 5)], fill));
            } else if let Style::Line = series.style {
                let style = colour.stroke_width(2);
                chart
                    .draw_series(LineSeries::new(points, style))?
                    .label(&series.label)
                    .legend(move |(x, y)| PathElement::new([(x, y), (x + 18, y)], style));
            } else {
                let dot = move |point| Circle::new(point, 4, colour.filled());
                chart
                    .draw_series(points.map(dot))?
                    .label(&series.label)
                    .legend(move |(x, y)| Circle::new((x + 9, y), 4, colour.filled()));
            }
        }
        chart
            .configure_series_labels()
            .position(SeriesLabelPosition::UpperRight)
            .label_font(("sans-serif", 15))
            .background_style(WHITE.mix(0.85))
            .draw()?;
        Ok(())
    }
}

/// Writes the charts to `path`, one above another.
pub fn save(path: &str, charts: &[Chart]) -> Result<(), Box<dyn Error>> {
    let root = SVGBackend::new(path, (860, 340 * charts.len() as u32)).into_drawing_area();
    root.fill(&WHITE)?;
    for (chart, area) in charts.iter().zip(root.split_evenly((charts.len(), 1))) {
        chart.draw(&area)?;
    }
    root.present()?;
    println!("wrote {path}");
    Ok(())
}
