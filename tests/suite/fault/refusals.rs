//! Impossible and extreme networks.

use super::*;
use crate::support::*;
use earthline::ErrorKind::*;
use earthline::fault::Fault;
use earthline::{Result, Run};
use proptest::prelude::*;

#[test]
fn impossible_networks_are_named() {
    let start = || Line::overhead(&shielded()).span(300.0);
    let refused = |line: Line, words: &[&str]| assert_error(radial(&line).build(), InvalidInput, words);
    refused(start().tower(10.0), &["line \"line\"", "end with a span"]);
    refused(start().tower(10.0).tower(5.0).span(9.0), &["two towers"]);
    refused(start().span(-1.0), &["a span is -1"]);
    refused(start().tower(0.0).span(9.0), &["footing", "impedance to earth is 0"]);
    refused(start().cross_bond().span(9.0), &["at 300 m", "sheath"]);
    refused(start().open("a"), &["no earthed conductor \"a\""]);
    refused(Line::cables(&cables(), ["a.core", "b.core", "a.core"]).span(9.0), &["must differ"]);
    assert_error(radial(&start().towers(usize::MAX, 1.0, 1.0)).build(), TooLarge, &["spans"]);
    let refused = |network: NetworkBuilder, words: &[&str]| assert_error(network.build(), InvalidInput, words);
    refused(radial(&start()).substation("far", 1.0), &["two substations", "far"]);
    refused(radial(&start()).substation("island", 1.0), &["no source reaches", "island"]);
    refused(radial(&start()).line("spur", "far", "nowhere", &start()), &["no substation", "nowhere"]);
    refused(radial(&start()).source("far", Source::fault_levels(1e5, 1e4, 9.0, 2e4, 9.0)), &["zero-sequence"]);
    refused(Network::builder(50.0), &["no source"]);
    let network = radial(&start().tower(5.0).span(9.0)).build().unwrap();
    assert_error(network.solve(&Fault::at_tower("line", 1, 0, 0.0)), InvalidInput, &["tower is 1", "below 1"]);
    assert_error(network.solve(&Fault::at_bus("far", 3, 0.0)), InvalidInput, &["phase is 3"]);
    assert_error(network.sweep(-1.0, &Run::new()), InvalidInput, &["resistance is -1"]);
    assert_error(
        network.solve(&Fault::at_bus("far", 0, 0.0)).unwrap().span_currents("line", "x"),
        InvalidInput,
        &["shield"],
    );
}

fn drive([frequency, grid, span, footing, voltage, level, resistance]: [f64; 7]) -> Result<()> {
    let line = Line::overhead(&shielded()).towers(2, span, footing).span(100.0);
    let network = Network::builder(frequency).substation("a", grid).substation("b", 1.0).line("line", "a", "b", &line);
    let network = network.source("a", Source::fault_levels(voltage, level, 10.0, 0.8 * level, 10.0)).build()?;
    let sweep = network.sweep(resistance, &Run::new())?;
    assert!(network.solve(sweep.worst_for("b")?)?.split_factor("b")?.is_finite());
    Ok(())
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn absurd_networks_give_an_error_or_finite_results(values in with_extremes([50.0, 0.5, 300.0, 10.0, 132e3, 2e4, 1.0])) {
        drive(values).ok();
    }
}
