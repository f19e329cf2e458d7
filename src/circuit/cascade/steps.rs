//! The inner loop of a cascade: one more span and joint before the near end of a network.

use super::lanes::{Complexes, Reals, keep_lanes, vectorised};
use super::scattering::{Element, Scattering, dot};

/// The propagation constants of the modes, 1/m.
pub(super) struct Delays {
    /// The smallest attenuation constant.
    pub least: Reals,
    /// Each propagation constant less that.
    pub excess: Vec<Complexes>,
}

impl Scattering {
    /// Puts a length of line before the near end, if one is given, and then each element before that.
    /// `scratch` has room for twice the modes.
    pub(super) fn extend(&mut self, line: Option<(&Delays, f64)>, elements: &[Element], scratch: &mut [Complexes]) {
        vectorised(
            #[inline(always)]
            || {
                if let Some((delays, length)) = line {
                    self.add_line(delays, length, scratch);
                }
                for element in elements {
                    self.add_element(element, scratch);
                }
            },
        );
    }

    /// An element changes the matrix by rank one, with no system to solve.
    #[inline(always)]
    fn add_element(&mut self, element: &Element, scratch: &mut [Complexes]) {
        let (n, size) = (self.near, self.waves.rows());
        let (waves, tap, out) = (self.waves.as_mut_slice(), &element.tap[..n], &mut scratch[..size]);
        // The waves that leave when the element is driven.
        for j in 0..size {
            let mut sum = if j < n { tap[j] * Reals::all(element.sign) } else { Complexes::default() };
            for i in 0..n {
                keep_lanes();
                sum = waves[i.max(j) * size + i.min(j)].mul_add(tap[i], sum);
            }
            out[j] = sum;
        }
        let factor = (dot(tap, out) + element.value * Reals::all(2.0 * element.sign)).inverse() * Reals::all(-1.0);
        for j in 0..size {
            let drive = out[j].times(factor);
            for i in 0..j + 1 {
                keep_lanes();
                let drive = if i < n { drive } else { drive * self.weight };
                waves[j * size + i] = out[i].mul_add(drive, waves[j * size + i]);
            }
        }
    }

    /// A line only delays each wave.
    #[inline(always)]
    fn add_line(&mut self, delays: &Delays, length: f64, scratch: &mut [Complexes]) {
        let (n, size) = (self.near, self.waves.rows());
        let waves = self.waves.as_mut_slice();
        let (common, excess) = (delays.least * Reals::all(-length), &delays.excess[..n]);
        let (factors, round_trip) = (&mut scratch[..n], (common + common).exp());
        for (factor, gamma) in factors.iter_mut().zip(excess) {
            keep_lanes();
            factor.set_exp(gamma, -length);
        }
        for j in 0..n {
            let returned = factors[j] * round_trip;
            for i in 0..j + 1 {
                keep_lanes();
                waves[j * size + i] = waves[j * size + i].times(factors[i]).times(returned);
            }
        }
        for j in n..size {
            for i in 0..n {
                keep_lanes();
                waves[j * size + i] = waves[j * size + i].times(factors[i]);
            }
        }
        (self.log_scale, self.weight) = (self.log_scale + common, self.weight * round_trip);
    }

    /// Moves the size of the crossing block into `log_scale`.
    #[inline(always)]
    pub(super) fn normalise(&mut self) {
        let (n, size) = (self.near, self.waves.rows());
        let (far, mut largest) = (&mut self.waves.as_mut_slice()[n * size..], Reals::all(1e-100));
        for column in far.chunks_exact(size) {
            for entry in &column[..n] {
                keep_lanes();
                largest = entry.size().max(largest);
            }
        }
        let (factor, log) = largest.normaliser();
        for column in far.chunks_exact_mut(size) {
            for entry in &mut column[..n] {
                keep_lanes();
                *entry = *entry * factor;
            }
        }
        self.log_scale = self.log_scale + log;
        self.weight = (self.log_scale + self.log_scale).exp();
    }
}
