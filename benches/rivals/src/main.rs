//! The hand-written kernels of `src/numeric` beside the crates that could replace them, on problems of the shapes that
//! the models give: `cargo run --release --manifest-path benches/rivals/Cargo.toml`.
//!
//! It prints `kernel,ours_s,rival,rival_s,ratio`, and stops if two answers disagree.

mod descent;
mod matrices;

/// The kernels are private to the library, so their source is compiled here as it is.
#[allow(dead_code, unused_imports, reason = "only the kernels are called")]
#[path = "../../../src"]
mod library {
    pub mod error;
    pub mod matrix;
    pub mod memory;
    pub mod numeric {
        pub mod dense;
        pub mod eigen;
        pub mod fit;
        pub mod linear;
        pub mod sparse;
        pub mod toeplitz;
        pub mod vector;
    }
}

use library::error::{Error, Result};
use library::{matrix::Matrix, memory, numeric};
use num_complex::Complex64;
use std::hint::black_box;
use std::time::Instant;

/// The shortest time of `work` in as many runs as fit in half a second, at least three, and its result.
fn best<T>(mut work: impl FnMut() -> T) -> (f64, T) {
    let (begun, mut shortest, mut runs) = (Instant::now(), f64::INFINITY, 0);
    loop {
        let start = Instant::now();
        let result = black_box(work());
        (shortest, runs) = (shortest.min(start.elapsed().as_secs_f64()), runs + 1);
        if runs >= 3 && begun.elapsed().as_secs_f64() > 0.5 {
            return (shortest, result);
        }
    }
}

/// Times two ways to the same number.
fn compare(kernel: &str, ours: impl FnMut() -> f64, rival: &str, theirs: impl FnMut() -> f64) {
    let ((own, answer), (other, check)) = (best(ours), best(theirs));
    assert!((answer - check).abs() <= 1e-6 * check.abs(), "{kernel}: {answer:e} against {check:e}");
    println!("{kernel},{own:.2e},{rival},{other:.2e},{:.1}", other / own);
}

/// A number from -1 to 1 that looks random.
fn noise(index: usize) -> f64 {
    (1e4 * (index as f64 + 0.5).sin()).fract()
}

fn main() {
    faer::set_global_parallelism(faer::Par::Seq);
    println!("kernel,ours_s,rival,rival_s,ratio");
    [(6, 1000), (15, 200)].into_iter().for_each(|(size, sections)| matrices::chain(size, sections));
    [3, 6, 15, 40, 150].into_iter().for_each(matrices::eigenvectors);
    matrices::linear_fit();
    descent::descend();
    [100, 1000].into_iter().for_each(matrices::row_of_rods);
}
