//! A counterpoise up to 4 MHz and under a subsequent stroke, in a constant soil and in one that changes with frequency.

mod plot;

use earthline::conductor::{Conductor, Material};
use earthline::grounding::{Dispersion, Grid, Stroke};
use earthline::{Run, earth::Earth, units::MM};
use plot::Chart;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (run, copper) = (Run::new(), Conductor::solid(5.0 * MM, Material::new(1.72e-8, 1.0)));
    let (earth, feed, stroke) = (Earth::uniform(1000.0)?, [0.0, 0.0, -0.5], Stroke::Subsequent.current(12e3));
    let soils = [
        ("Constant soil", Grid::builder(&earth.clone().with_permittivity(10.0)?)),
        ("Dispersive soil", Grid::builder(&earth).dispersion(Dispersion::Mean)),
    ];
    let frequencies: Vec<f64> = (0..=120).map(|k| 100.0 * 4e4f64.powf(f64::from(k) / 120.0)).collect();
    let mut spectra = Chart::new("60 m of counterpoise in 1000 ohm m", "Hz", "ohm").log_x();
    let mut waves = Chart::new("Its rise under a subsequent stroke of 12 kA", "µs", "kV");
    for (soil, grid) in soils {
        let grid = grid.conductor("wire", &copper, feed, [60.0, 0.0, -0.5]).feed(feed).build(&run)?;
        let (impedances, impulse) = (grid.sweep(&frequencies, &run)?, grid.impulse(&stroke, 5e-6, 1e-8, &run)?);
        let effective = grid.effective_length(&stroke, 5e-6, 1e-8, &run)?;
        println!(
            "{soil}: {:.1} ohm at DC, {:.1} ohm to the stroke, and {effective:.0} m count",
            grid.resistance(),
            impulse.impedance()
        );
        impulse.caveats().iter().for_each(|caveat| println!("  {caveat}"));
        spectra = spectra.line(soil, frequencies.iter().zip(impedances).map(|(&frequency, z)| (frequency, z.norm())));
        waves =
            waves.line(soil, impulse.times().iter().zip(impulse.rises()).map(|(time, rise)| (time * 1e6, rise / 1e3)));
    }
    plot::save("lightning.svg", &[spectra, waves])
}
