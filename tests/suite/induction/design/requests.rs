//! What a request for mitigation may be, and how it runs.

use super::*;
use earthline::ErrorKind::{Cancelled, InvalidInput, TooLarge};
use std::cell::RefCell;
use std::ops::ControlFlow;

fn request(limit: f64) -> Mitigation {
    Mitigation::new().require(&Measure::voltage("pipe"), &volts(limit), &trains(&[9.0 * KM]))
}

#[test]
fn a_study_that_passes_needs_nothing_and_one_with_no_offers_fails() {
    let (study, run) = (pipeline(false), Run::new());
    let found = study.mitigate(&request(1e4).offer([Remedy::earth("pipe", 0.0, 1.0, 1.0)]), &run).unwrap();
    assert!(found.passes() && found.remedies().is_empty() && found.cost() == 0.0);
    assert!(!study.mitigate(&request(1.0), &run).unwrap().passes());
}

#[test]
fn impossible_requests_are_refused_by_name() {
    let (study, run, joint) = (pipeline(false), Run::new(), Remedy::insulating_joint("pipe", KM, 1.0));
    let refused = |offers: &[Remedy], words: &[&str]| {
        assert_error(study.mitigate(&request(1.0).offer(offers.to_vec()), &run), InvalidInput, words);
    };
    refused(&[Remedy::earth("pipe", 0.0, 1.0, -1.0)], &["earth of 1", "cost is -1"]);
    refused(&[Remedy::earth("pipe", 0.0, -1.0, 1.0)], &["resistance is -1"]);
    refused(&[Remedy::earth("pipe", f64::NAN, 1.0, 1.0)], &["distance is NaN"]);
    refused(&[Remedy::electrode("pipe", 9e3, 1.0, 1.0)], &["electrode", "distance is 9000"]);
    refused(&[Remedy::earth("main", 0.0, 1.0, 1.0)], &["no victim has a conductor \"main\""]);
    refused(&[Remedy::insulating_joint("pipe", 0.0, 1.0)], &["neither ends nor is cut"]);
    refused(&[joint.clone(), joint.clone()], &["given twice"]);
    refused(&[Remedy::drainage_coil("pipe", "b", 0.0, 1.0, 1.0)], &["drainage coil", "\"b\" is absent"]);
    refused(&[Remedy::gradient_wire("pipe", KM, KM, &zinc(), 1.0)], &["1 m past its start"]);
    refused(
        &[2.0, 3.0].map(|to| Remedy::gradient_wire("pipe", KM, to * KM, &zinc(), 1.0)),
        &["laid at once", "touches"],
    );
    refused(&[Remedy::screening_conductor(wire(&parallel(KM, 9.0)), 1.0)], &["must have an earth"]);
    assert_error(study.mitigate(&Mitigation::new(), &run), InvalidInput, &["no limit"]);
    assert_error(study.mitigate(&request(1.0).offer(vec![joint; 3001]), &run), TooLarge, &["3001 remedies"]);
    let mismatched = Mitigation::new().require(&Measure::current("pipe"), &volts(1.0), &[Case::new()]);
    assert_error(study.mitigate(&mismatched, &run), InvalidInput, &["bounds Voltage"]);
}

#[test]
fn a_measure_keeps_to_its_stretch() {
    let (study, cases) = (pipeline(false), trains(&[9.0 * KM]));
    let induced = study.solve(cases[0].clone()).unwrap();
    let within = |from: f64, to: f64| Measure::voltage("pipe").within(from, to);
    for (from, to) in [(2500.0, 4100.0), (3333.0, 3333.0)] {
        let sampled =
            (0..=50).map(|k| induced.voltage("pipe", from + (to - from) * f64::from(k) / 50.0).unwrap().norm());
        assert_close(worst(&study, &within(from, to), Quantity::Voltage, &cases), sampled.fold(0.0, f64::max), 1e-9);
    }
    assert_error(
        study.assess(&within(2.0, 1.0), &volts(1.0), &cases, &Run::new()),
        InvalidInput,
        &["stretch's end is 1"],
    );
    assert_error(
        study.assess(&within(0.0, 9e3), &volts(1.0), &cases, &Run::new()),
        InvalidInput,
        &["distance is 9000"],
    );
}

#[test]
fn progress_rises_to_its_total_and_can_cancel_at_any_stage() {
    let (study, seen) = (pipeline(false), RefCell::new(Vec::new()));
    let request = request(20.0).offer((0..8).map(|k| Remedy::earth("pipe", f64::from(k) * KM, 1.0, 1.0)));
    let noting = Run::new().progress(|done, total| {
        seen.borrow_mut().push((done, total));
        ControlFlow::Continue(())
    });
    study.mitigate(&request, &noting).unwrap();
    let seen = seen.borrow();
    assert!(seen.len() > 20 && seen.is_sorted() && seen.last().is_some_and(|last| last.0 == last.1));
    for stop in [0, seen[seen.len() / 2].0, seen[seen.len() - 2].0] {
        let run = Run::new()
            .progress(|done, _| if done >= stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) });
        assert_error(study.mitigate(&request, &run), Cancelled, &["cancelled"]);
    }
}
