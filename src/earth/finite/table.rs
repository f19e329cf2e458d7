//! A function of the distance as polynomials that the bits of its square pick out, so that a reading needs no
//! logarithm and no root.

use crate::Complex64;
use std::f64::consts::{LN_2, PI};
use std::sync::LazyLock;

/// The samples in each octave of the square of the distance, and their step in ln r.
const SAMPLES: usize = 3;
pub(super) const STEP: f64 = 0.5 * LN_2 / SAMPLES as f64;
/// The table runs from 2^-20 m, a micrometre, to 2^28 m. Outside that it keeps the value at its end.
const FIRST_OCTAVE: i32 = -40;
const OCTAVES: usize = 96;
/// Each polynomial follows the function to about 1e-7 over an eighth of an octave.
const PIECE_BITS: u32 = 3;
const TERMS: usize = 5;
/// The samples that give one octave's polynomials, and how many of them lie before it.
const STENCIL: usize = 14;
const BEFORE: usize = 5;

/// The distances at which a table needs its samples, m.
pub(super) fn distances() -> impl ExactSizeIterator<Item = f64> {
    let first = 0.5 * LN_2 * f64::from(FIRST_OCTAVE) - BEFORE as f64 * STEP;
    (0..SAMPLES * (OCTAVES - 1) + STENCIL).map(move |k| (first + STEP * k as f64).exp())
}

/// For each piece of an octave and each power, the weight of each sample of the stencil.
static WEIGHTS: LazyLock<Vec<[[f64; STENCIL]; TERMS]>> = LazyLock::new(|| {
    let nodes: [f64; TERMS] = std::array::from_fn(|k| 0.5 + 0.5 * (PI * (k as f64 + 0.5) / TERMS as f64).cos());
    let pieces = 1u32 << PIECE_BITS;
    let piece = |piece: u32| {
        let mut weights = [[0.0; STENCIL]; TERMS];
        for (k, node) in nodes.iter().enumerate() {
            // Lagrange's polynomial of this node, by its powers.
            let mut powers = [0.0; TERMS];
            powers[0] = 1.0;
            for other in nodes.iter().enumerate().filter(|other| other.0 != k).map(|other| other.1) {
                powers = std::array::from_fn(|n| {
                    (if n > 0 { powers[n - 1] } else { 0.0 } - other * powers[n]) / (node - other)
                });
            }
            let place = BEFORE as f64 + 0.5 * (1.0 + (f64::from(piece) + node) / f64::from(pieces)).ln() / STEP;
            for sample in 0..STENCIL {
                let others = (0..STENCIL).filter(|&other| other != sample).map(|other| other as f64);
                let share: f64 = others.map(|other| (place - other) / (sample as f64 - other)).product();
                weights.iter_mut().zip(powers).for_each(|(weights, power)| weights[sample] += share * power);
            }
        }
        weights
    };
    (0..pieces).map(piece).collect()
});

#[derive(Debug)]
pub(crate) struct Table(Vec<[Complex64; TERMS]>);

impl Table {
    /// From the values at [`distances`].
    pub(super) fn new(samples: &[Complex64]) -> Self {
        let polynomial = |stencil: &[Complex64], weights: &[[f64; STENCIL]; TERMS]| {
            weights.each_ref().map(|weights| stencil.iter().zip(weights).map(|(sample, weight)| sample * weight).sum())
        };
        let octaves = samples.windows(STENCIL).step_by(SAMPLES);
        Self(octaves.flat_map(|stencil| WEIGHTS.iter().map(move |weights| polynomial(stencil, weights))).collect())
    }

    /// The value at a distance, given its square in m².
    #[inline]
    pub(crate) fn at(&self, square: f64) -> Complex64 {
        const REST: u32 = 52 - PIECE_BITS;
        const FIRST: u64 = ((1023 + FIRST_OCTAVE) as u64) << 52;
        let bits = square.to_bits().clamp(FIRST, FIRST + ((OCTAVES as u64) << 52) - 1) - FIRST;
        let (t, [a, b, c, d, e]) =
            ((bits & ((1 << REST) - 1)) as i64 as f64 / (1u64 << REST) as f64, &self.0[(bits >> REST) as usize]);
        let square = t * t;
        a + b * t + (c + d * t + e * square) * square
    }
}
