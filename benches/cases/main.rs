//! Whole jobs, timed on one thread: `cargo bench --bench cases -- CASE...`, or all with no name.
//!
//! Each prints `case,seconds,peak_megabytes,answer...`. `benches/peers/run` sets some beside peers.

mod cable;
mod carrier;
mod constructions;
mod engine;
mod fault;
mod grounding;
mod induction;
mod map;
mod mitigation;
mod railway;
mod survey;
mod uncertainty;
mod wideband;

use std::hint::black_box;
use std::time::Instant;

/// A case's name, and the function that times it.
type Case = (&'static str, fn() -> earthline::Result<Timing>);

/// The time of one unit of work, and the numbers that a peer can check.
struct Timing {
    seconds: f64,
    answer: Vec<f64>,
}

/// The shortest time of `work` in as many runs as fit in a second, and its result.
fn best<T>(mut work: impl FnMut() -> earthline::Result<T>) -> earthline::Result<(f64, T)> {
    let (begun, mut shortest) = (Instant::now(), f64::INFINITY);
    loop {
        let start = Instant::now();
        let result = black_box(work()?);
        shortest = shortest.min(start.elapsed().as_secs_f64());
        if begun.elapsed().as_secs_f64() > 1.0 {
            return Ok((shortest, result));
        }
    }
}

/// The process's peak resident memory, where Linux tells it. Run a case alone to read its own.
fn peak_megabytes() -> Option<f64> {
    let status = std::fs::read_to_string("/proc/self/status").ok()?;
    let line = status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?;
    Some(line.split_whitespace().next()?.parse::<f64>().ok()? * 1024e-6)
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let cases = [
        engine::CASES,
        railway::CASES,
        survey::CASES,
        grounding::CASES,
        fault::CASES,
        induction::CASES,
        map::CASES,
        cable::CASES,
        carrier::CASES,
        constructions::CASES,
        wideband::CASES,
        mitigation::CASES,
        uncertainty::CASES,
    ]
    .concat();
    let wanted: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with("--")).collect();
    if let Some(unknown) = wanted.iter().find(|name| cases.iter().all(|case| case.0 != *name)) {
        let known: Vec<&str> = cases.iter().map(|case| case.0).collect();
        return Err(format!("no case is called {unknown}; there are {}", known.join(", ")).into());
    }
    for (name, run) in cases.iter().filter(|case| wanted.is_empty() || wanted.iter().any(|name| name == case.0)) {
        let Timing { seconds, answer } = run()?;
        let memory = peak_megabytes().map_or(String::new(), |megabytes| format!("{megabytes:.1}"));
        let answer: String = answer.iter().map(|value| format!(",{value:e}")).collect();
        println!("{name},{seconds:.4e},{memory}{answer}");
    }
    Ok(())
}
