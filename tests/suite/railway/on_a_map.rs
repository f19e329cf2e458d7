//! A network as the source of a study on a map.

use super::lines::*;
use crate::support::*;
use earthline::Alignment;
use earthline::induction::{Source, Study, Victim};
use earthline::line::CrossSection;
use earthline::railway::*;
use earthline::units::KM;

#[test]
fn a_train_on_a_branch_induces_what_it_would_on_one_line_along_its_way() {
    // With no leakage the main line carries no current beyond the junction, and at 16.7 Hz next to no charging current.
    let line = |name, length| {
        let track = Track::new(name, 0.0, &earthline::conductor::Rail::kg50().at_current(100.0), 1.13, 0.0);
        Railway::builder(&earth(), 16.7, 0.0, length).track(track.wire(Role::Contact, &copper(), 0.0, 5.7))
    };
    let fed = |length| {
        line("main", length)
            .substation(Substation::new("feed", 0.0, 3e3, 0.1))
            .earthing(0.0, 0.5)
            .cross_bonds([4.0 * KM])
    };
    let network = fed(8.0 * KM).line("spur", line("branch", 5.0 * KM).earthing(5.0 * KM, 0.5));
    let network = network.junction(Junction::new("main", 4.0 * KM, "branch", 0.0)).build().unwrap();
    let bent = fed(9.0 * KM).earthing(9.0 * KM, 0.5).build().unwrap();
    let path = |points: &[(f64, f64)]| Alignment::new(points).unwrap();
    let (start, fork, end) = ((0.0, 0.0), (4e3, 0.0), (8e3, 3e3));
    let induced = |source: Source, train: Train| {
        let wire =
            CrossSection::builder(&earth()).conductor("wire", &copper().leakage(1.0 / KM), 0.0, -1.0).build().unwrap();
        let victim = Victim::along(&path(&[(1e3, 200.0), (3.9e3, 200.0), (7.1e3, 2.6e3)]), &wire);
        let induced = Study::on_map(source).victim(victim).tolerance(1e-4).build().unwrap().solve(train).unwrap();
        induced.current("wire", 5.0 * KM).unwrap()
    };
    let branched =
        Source::railway(&network).along(&path(&[start, (8e3, 0.0)])).route_along("spur", &path(&[fork, end]));
    let ours = induced(branched, Train::current("train", "branch", 4.0 * KM, 200.0));
    let single = induced(
        Source::railway(&bent).along(&path(&[start, fork, end])),
        Train::current("train", "main", 8.0 * KM, 200.0),
    );
    assert!(single.norm() > 0.1);
    assert_close(ours, single, 2e-3);
}
