//! Seeded random numbers. The generator is PCG's XSL RR 128/64, whose stream is fixed by its definition. The steps from its
//! bits to numbers are here, so that no new version of a crate changes a result.

use rand_pcg::Pcg64;
use rand_pcg::rand_core::{Rng, SeedableRng};
use std::f64::consts::TAU;

/// One stream of random numbers.
#[derive(Clone)]
pub(crate) struct Random(Pcg64);

impl Random {
    /// Each pair of a seed and a name has a stream of its own.
    pub(crate) fn new(seed: u64, name: &str) -> Self {
        let stir = |mut stream: Pcg64, byte: u8| Pcg64::seed_from_u64(stream.next_u64() ^ u64::from(byte));
        Self(name.bytes().fold(Pcg64::seed_from_u64(seed), stir))
    }

    /// A stream of its own, for a part of the work.
    pub(crate) fn split(&mut self) -> Self {
        Self(Pcg64::from_rng(&mut self.0))
    }

    /// Evenly spread between 0 and 1, and never at either.
    pub(crate) fn uniform(&mut self) -> f64 {
        ((self.0.next_u64() >> 12) as f64 + 0.5) / (1u64 << 52) as f64
    }

    /// A whole number from 0 to `count - 1`.
    pub(crate) fn below(&mut self, count: usize) -> usize {
        ((u128::from(self.0.next_u64()) * count as u128) >> 64) as usize
    }

    /// Normal, with a mean of 0 and a variance of 1, by Box and Muller's transform.
    pub(crate) fn normal(&mut self) -> f64 {
        (-2.0 * self.uniform().ln()).sqrt() * (TAU * self.uniform()).cos()
    }

    /// Puts values in an order that is as likely as any other.
    pub(crate) fn shuffle<T>(&mut self, values: &mut [T]) {
        for last in (1..values.len()).rev() {
            values.swap(last, self.below(last + 1));
        }
    }
}
