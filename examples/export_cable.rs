//! A 220 kV three-core cable brings an offshore wind farm's power ashore. Where do its losses arise, what does the lay of
//! its armour cost, and at which harmonics do 60 km of it resonate?

mod plot;

use earthline::cable::Cable;
use earthline::conductor::Material;
use earthline::overhead::{Tower, Wire};
use earthline::units::{KM, MM};
use earthline::{Complex64, Result, earth::Earth};
use plot::Chart;

const LENGTH: f64 = 60.0 * KM;

/// The cores turn once in `lay_length` m, against the armour if that is negative.
fn export_cable(lay_length: f64, armour: Material) -> Result<Cable> {
    let core = Cable::builder()
        .stranded_core(0.0, 17.5 * MM, 800.0 * MM * MM, Material::new(1.7241e-8, 1.0).at_temperature(90.0, 3.93e-3))
        .screen(19.0 * MM)
        .lossy_insulation(42.0 * MM, 2.5, 0.001, 50.0)
        .screen(44.0 * MM)
        .tube(46.5 * MM, Material::new(2.14e-7, 1.0).at_temperature(75.0, 4e-3))
        .screen(49.0 * MM) // semiconducting jackets, through which the lead sheaths are in contact
        .build()?;
    Cable::builder()
        .trefoil(&core, 0.0, 0.0, 2.0 * core.outer_radius())
        .lay_length(lay_length)
        .lossy_screen(108.0 * MM, 0.25, 81.0) // sea water fills the rest
        .wires(114.0 * MM, 110, 3.0 * MM, 0.22, armour)
        .build()
}

fn main() -> std::result::Result<(), Box<dyn std::error::Error>> {
    let (steel, stainless) = (Material::new(1.38e-7, 300.0).with_hysteresis(0.3, 50.0), Material::new(7.2e-7, 1.0));
    let currents = [0.0, -120.0, 120.0].map(|degrees: f64| Complex64::from_polar(800.0, degrees.to_radians()));
    let sea = Earth::layered(&[0.25, 1.0], &[30.0])?;
    let mut resistance = Chart::new("Positive-sequence resistance", "frequency, Hz", "ohm/km").log_x().log_y();
    let mut gain = Chart::new("Voltage at the open end of 60 km", "frequency, Hz", "times that at the shore").log_y();
    println!("armour              losses at 800 A, W/m: cores  sheaths  armour   Z1, ohm/km      Z0, ohm/km");
    for (name, lay_length, armour) in
        [("steel, opposite lay", -3.0, steel), ("steel, same lay", 3.6, steel), ("stainless", -3.0, stainless)]
    {
        let cable = export_cable(lay_length, armour)?;
        let losses = cable.bonded_losses(50.0, &currents)?;
        let lost_in = |metal: &str| {
            cable.metals().zip(&losses).filter(|(name, _)| name.ends_with(metal)).map(|(_, loss)| loss).sum::<f64>()
        };

        // The cable lies 1 m into the sea bed, which earths its sheaths and armour all along.
        let mut line =
            Tower::builder(&sea).wire("x", Wire::cable(&cable, 0.0, -31.0)).earthed(&["x.sheath", "x.armour"]);
        for phase in ["a", "b", "c"] {
            line = line.phase(phase, &[&format!("x.{phase}.core")]);
        }
        let line = line.build()?;
        let at_50_hz = line.sequences(50.0)?;
        let [positive, zero] =
            [at_50_hz.positive(0)?, at_50_hz.zero(0)?].map(|sequence| sequence.series_impedance() * KM);
        println!(
            "{name:41}{:6.1}{:9.1}{:8.1}   {positive:.4}  {zero:.4}",
            lost_in("core"),
            lost_in("sheath"),
            lost_in("armour")
        );
        at_50_hz.caveats().iter().for_each(|caveat| println!("  {caveat}"));

        let (mut ohms, mut gains) = (Vec::new(), Vec::new());
        for frequency in (1..=60).map(|harmonic| 50.0 * f64::from(harmonic)) {
            let positive = line.sequences(frequency)?.positive(0)?;
            let pi = positive.exact_pi(LENGTH)?;
            ohms.push((frequency, positive.series_impedance().re * KM));
            gains.push((frequency, 1.0 / (1.0 + pi.series_impedance() * pi.shunt_admittance_per_end()).norm()));
        }
        (resistance, gain) = (resistance.line(name, ohms), gain.line(name, gains));
    }
    plot::save("export_cable.svg", &[resistance, gain])
}
