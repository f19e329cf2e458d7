//! Surges on a cross-bonded route, each from its cross-section to its waveforms.

use super::{Case, Timing, best};
use earthline::circuit::{Limiter, Terminal, Transient, Waveforms};
use earthline::line::CrossSection;
use earthline::{Result, Run};
use reference_route::{LENGTHS, buried, imai, impulse, route, study, terminated};

#[path = "../../tests/suite/reference_route.rs"]
mod reference_route;

pub const CASES: &[Case] = &[
    ("surge", || sections(imai, 3)),
    ("surge-12", || sections(imai, 12)),
    ("surge-120", || sections(imai, 120)),
    ("surge-lossy", lossy),
    ("surge-lossy-12", || sections(buried, 12)),
    ("surge-lossy-120", || sections(buried, 120)),
    ("surge-limiters", || limiters(3)),
    ("surge-limiters-12", || limiters(12)),
];

/// The impulse of 1 V for 40 us, at the default tolerance.
fn reference() -> Transient {
    study(40e-6, impulse(1.0))
}

fn solve(line: fn() -> Result<CrossSection>, sections: usize, study: &Transient) -> Result<Waveforms> {
    let route = route(&line()?, &LENGTHS.repeat(sections / 3)).build()?;
    terminated(&route).build()?.transient(study, &Run::new())
}

fn values(waveforms: &Waveforms) -> Vec<f64> {
    waveforms.readings().iter().flat_map(|waveform| waveform.values()).copied().collect()
}

/// The answer is one waveform after another.
fn sections(line: fn() -> Result<CrossSection>, count: usize) -> Result<Timing> {
    let (seconds, waveforms) = best(|| solve(line, count, &reference()))?;
    Ok(Timing { seconds, answer: values(&waveforms) })
}

/// The answer is the largest difference in V from a solution on the finest steps.
fn lossy() -> Result<Timing> {
    let (Timing { seconds, answer }, fine) = (sections(buried, 3)?, solve(buried, 3, &reference().tolerance(0.0))?);
    let error = answer.iter().zip(values(&fine)).map(|(ours, fine)| (ours - fine).abs()).fold(0.0, f64::max);
    Ok(Timing { seconds, answer: vec![error] })
}

/// 200 kV on the buried route, with three limiters at every cross-bond. The answer is the first one's energy in J.
fn limiters(sections: usize) -> Result<Timing> {
    let (mut study, limiter, mut position) = (study(40e-6, impulse(2e5)), Limiter::power_law(1e3, 1e4, 15.0)?, 0.0);
    for k in 0..sections {
        position += LENGTHS[k % 3];
        for sheath in ["a.sheath", "b.sheath", "c.sheath"].into_iter().filter(|_| k % 3 < 2) {
            study = study.limiter(Terminal::at(sheath, position).before(), Terminal::EARTH, &limiter);
        }
    }
    let (seconds, waveforms) = best(|| solve(buried, sections, &study))?;
    Ok(Timing { seconds, answer: vec![waveforms.limiters()[0].energy()] })
}
