//! A 25 kV network with a branch and a chord, which OpenDSS solves too. The benchmarks use this file as well.

use earthline::conductor::{Conductor, Material, Rail};
use earthline::railway::{Junction, Railway, Role, Snapshot, Substation, Track, Train};
use earthline::units::KM;
use earthline::{Complex64, Result, earth::Earth};

pub fn wire() -> Conductor {
    Conductor::solid(0.0069, Material::new(2.2e-8, 1.0))
}

pub fn rail() -> Conductor {
    Conductor::solid(0.05, Material::new(2.1e-7, 70.0))
}

/// The main line runs for 20 km, with a return wire over its first 8. The branch leaves it at km 8 for 12 km, over
/// another earth from its km 5 on. A chord of 6 km joins the main line's km 14 to the branch's km 5.
pub fn branched_line() -> Result<Railway> {
    let (earth, rock) = (Earth::uniform(100.0)?, Earth::uniform(2000.0)?);
    let track = |name| {
        Track::new(name, 0.0, &Rail::round(&rail()), 1.5, 0.2 / KM).rail_height(0.5).wire(
            Role::Contact,
            &wire(),
            0.0,
            5.3,
        )
    };
    let line = |track, length| Railway::builder(&earth, 50.0, 0.0, length).track(track);
    line(track("main").wire_between(Role::ReturnWire, &wire(), 3.0, 6.0, 0.0, 8.0 * KM), 20.0 * KM)
        .substation(Substation::new("feed", 0.0, 27.5e3, Complex64::new(0.2, 2.5)))
        .line("branch", line(track("branch"), 12.0 * KM).earth_between(5.0 * KM, 12.0 * KM, &rock))
        .line("chord", line(track("chord"), 6.0 * KM))
        .junction(Junction::new("main", 8.0 * KM, "branch", 0.0))
        .junction(Junction::new("main", 14.0 * KM, "chord", 0.0))
        .junction(Junction::new("chord", 6.0 * KM, "branch", 5.0 * KM))
        .build()
}

/// The pantograph voltage and the rail potential of a train of constant power on each line.
pub fn readings(railway: &Railway) -> Result<Vec<Complex64>> {
    let trains = [("main", 17.0 * KM, 6e6, 1.5e6), ("branch", 10.0 * KM, 5e6, 1e6), ("chord", 2.0 * KM, -3e6, 0.5e6)];
    let train = |(name, position, watts, vars)| Train::power(name, name, position, Complex64::new(watts, vars));
    let state = railway.solve(&trains.into_iter().map(train).collect::<Snapshot>())?;
    trains
        .iter()
        .flat_map(|train| [state.pantograph_voltage(train.0), state.rail_potential(train.0, train.1)])
        .collect()
}
