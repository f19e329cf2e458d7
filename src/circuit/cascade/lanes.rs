//! Numbers for several frequencies at once, laid out so that the compiler uses vector instructions.
//! No lane ever affects another, so a result does not depend on its neighbours in a sweep.

use crate::Complex64;
use std::f64::consts::{FRAC_1_PI, LN_2, LOG2_E};
use std::ops::{Add, Mul, Sub};

/// Two of the widest vectors, so that one is worked on while the other waits for a result.
pub(super) const LANES: usize = 16;

/// Runs `kernel` with the widest vector instructions of this processor. It must be `#[inline(always)]`,
/// as must all that it calls. Its result is the same to the last bit with any of them.
#[inline(always)]
#[allow(unsafe_code, reason = "a measured kernel")]
pub(super) fn vectorised(kernel: impl FnOnce()) {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx512f") {
        #[target_feature(enable = "avx512f")]
        fn widest(kernel: impl FnOnce()) {
            kernel();
        }
        // SAFETY: the processor has the one feature that `widest` needs.
        return unsafe { widest(kernel) };
    }
    pulp::Arch::new().dispatch(kernel);
}

/// Call it in an innermost loop. It does nothing, but stops the compiler from vectorising across the
/// loop's turns, which would gather single lanes at several times the cost.
#[inline(always)]
pub(super) fn keep_lanes() {
    std::hint::black_box(());
}

/// Adding this rounds to a whole number, and leaves that number in the lowest bits.
const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;
/// Below exp(this) a factor counts as zero, which keeps slow subnormal numbers out of the products.
const SMALLEST_EXPONENT: f64 = -200.0;

const INVERSE_FACTORIALS: [f64; 22] = {
    let (mut values, mut k) = ([1.0; 22], 1);
    while k < values.len() {
        values[k] = values[k - 1] / k as f64;
        k += 1;
    }
    values
};

/// The sum of x^k / (first + step k)! for k below `terms`.
#[inline(always)]
fn series(x: f64, first: usize, step: usize, terms: usize) -> f64 {
    let mut sum = INVERSE_FACTORIALS[first + step * (terms - 1)];
    for k in (0..terms - 1).rev() {
        sum = sum.mul_add(x, INVERSE_FACTORIALS[first + step * k]);
    }
    sum
}

/// exp to a few units of rounding, with no call or branch.
#[inline(always)]
fn exp(x: f64) -> f64 {
    // ln 2 in two parts, of which the first times a small whole number is exact.
    const HIGH: f64 = 0.693_145_751_953_125;
    const LOW: f64 = 1.428_606_820_309_417_3e-6;
    let rounded = x.mul_add(LOG2_E, ROUNDER);
    let rest = (rounded - ROUNDER).mul_add(-LOW, (rounded - ROUNDER).mul_add(-HIGH, x));
    let value = series(rest, 0, 1, 13) * f64::from_bits(rounded.to_bits().wrapping_add(1023) << 52);
    if x < SMALLEST_EXPONENT { 0.0 } else { value }
}

#[derive(Clone, Copy, Debug, Default)]
#[repr(align(64))]
pub(super) struct Reals(pub [f64; LANES]);

impl Reals {
    #[inline(always)]
    pub(super) const fn all(value: f64) -> Self {
        Self([value; LANES])
    }

    #[inline(always)]
    pub(super) fn zip(mut self, other: Self, f: impl Fn(f64, f64) -> f64) -> Self {
        for lane in 0..LANES {
            self.0[lane] = f(self.0[lane], other.0[lane]);
        }
        self
    }

    #[inline(always)]
    pub(super) fn max(self, other: Self) -> Self {
        self.zip(other, |a, b| if a > b { a } else { b })
    }

    /// self `b` + `c`, rounded once. It is fast only in a [`vectorised`] kernel.
    #[inline(always)]
    fn mul_add(mut self, b: Self, c: Self) -> Self {
        for lane in 0..LANES {
            self.0[lane] = self.0[lane].mul_add(b.0[lane], c.0[lane]);
        }
        self
    }

    #[inline(always)]
    fn negated(self) -> Self {
        self.zip(self, |x, _| -x)
    }

    /// exp, for arguments below 700.
    #[inline(always)]
    pub(super) fn exp(self) -> Self {
        let mut values = self;
        for lane in 0..LANES {
            values.0[lane] = exp(self.0[lane]);
        }
        values
    }

    /// The power of two that brings a positive number to between 1 and 2, and minus its logarithm.
    #[inline(always)]
    pub(super) fn normaliser(self) -> (Self, Self) {
        let factor = self.zip(self, |x, _| f64::from_bits(2046u64.wrapping_sub(x.to_bits() >> 52) << 52));
        let exponent = self.zip(self, |x, _| f64::from_bits(ROUNDER.to_bits() | (x.to_bits() >> 52)));
        (factor, (exponent - Self::all(ROUNDER + 1023.0)) * Self::all(LN_2))
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, $sign:tt) => {
        impl $trait for Reals {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                self.zip(other, |a, b| a $sign b)
            }
        }
    };
}
operator!(Add, add, +);
operator!(Sub, sub, -);
operator!(Mul, mul, *);

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Complexes {
    pub re: Reals,
    pub im: Reals,
}

impl From<f64> for Complexes {
    #[inline(always)]
    fn from(value: f64) -> Self {
        Self { re: Reals::all(value), im: Reals::all(0.0) }
    }
}

impl Complexes {
    pub(super) fn get(&self, lane: usize) -> Complex64 {
        Complex64::new(self.re.0[lane], self.im.0[lane])
    }

    pub(super) fn set(&mut self, lane: usize, value: Complex64) {
        (self.re.0[lane], self.im.0[lane]) = (value.re, value.im);
    }

    /// self `b` + `c`, in four instructions. It is fast only in a [`vectorised`] kernel, as is `times`.
    #[inline(always)]
    pub(super) fn mul_add(self, b: Self, c: Self) -> Self {
        Self {
            re: self.im.negated().mul_add(b.im, self.re.mul_add(b.re, c.re)),
            im: self.im.mul_add(b.re, self.re.mul_add(b.im, c.im)),
        }
    }

    #[inline(always)]
    pub(super) fn times(self, b: Self) -> Self {
        Self { re: self.im.negated().mul_add(b.im, self.re * b.re), im: self.im.mul_add(b.re, self.re * b.im) }
    }

    /// Becomes exp(`factor` z), with an error near the rounding of the angle itself.
    #[inline(always)]
    pub(super) fn set_exp(&mut self, z: &Self, factor: f64) {
        const HIGH: f64 = 3.141_592_502_593_994;
        const LOW: f64 = 1.509_957_990_978_376_5e-7;
        for lane in 0..LANES {
            let angle = z.im.0[lane] * factor;
            let rounded = angle.mul_add(FRAC_1_PI, ROUNDER);
            let rest = (rounded - ROUNDER).mul_add(-LOW, (rounded - ROUNDER).mul_add(-HIGH, angle));
            // Each half turn changes the sign.
            let size = f64::from_bits(exp(z.re.0[lane] * factor).to_bits() ^ (rounded.to_bits() << 63));
            self.re.0[lane] = series(-rest * rest, 0, 2, 11) * size;
            self.im.0[lane] = series(-rest * rest, 1, 2, 11) * (rest * size);
        }
    }

    /// The principal square root of a number that is not zero.
    #[inline(always)]
    pub(super) fn sqrt(self) -> Self {
        let mut root = self;
        for lane in 0..LANES {
            let (re, im) = (self.re.0[lane], self.im.0[lane]);
            let large = (0.5 * ((re * re + im * im).sqrt() + re.abs())).sqrt();
            let small = 0.5 * im / large;
            root.re.0[lane] = if re >= 0.0 { large } else { small.abs() };
            root.im.0[lane] = if re >= 0.0 { small } else { large.copysign(im) };
        }
        root
    }

    /// |re| + |im|.
    #[inline(always)]
    pub(super) fn size(self) -> Reals {
        self.re.zip(self.im, |re, im| re.abs() + im.abs())
    }

    #[inline(always)]
    pub(super) fn inverse(self) -> Self {
        let scale = self.re.zip(self.im, |re, im| 1.0 / (re * re + im * im));
        Self { re: self.re * scale, im: self.im.negated() * scale }
    }

    /// `self` in the lanes where `choice` is positive, and `other` in the rest.
    #[inline(always)]
    pub(super) fn or(mut self, other: Self, choice: Reals) -> Self {
        for lane in 0..LANES {
            let keep = choice.0[lane] > 0.0;
            self.re.0[lane] = if keep { self.re.0[lane] } else { other.re.0[lane] };
            self.im.0[lane] = if keep { self.im.0[lane] } else { other.im.0[lane] };
        }
        self
    }
}

impl Add for Complexes {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Sub for Complexes {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { re: self.re - other.re, im: self.im - other.im }
    }
}

impl Mul for Complexes {
    type Output = Self;

    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self { re: self.re * other.re - self.im * other.im, im: self.re * other.im + self.im * other.re }
    }
}

impl Mul<Reals> for Complexes {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: Reals) -> Self {
        Self { re: self.re * factor, im: self.im * factor }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn exponentials_match_the_standard_library() {
        for k in 0..20_000 {
            let (x, angle) = (5.0 - 0.010_1 * f64::from(k), 7.3e-4 * f64::from(k * k) - 9.0);
            assert!((Reals::all(x).exp().0[3] / x.exp() - 1.0).abs() < 1e-15, "exp({x})");
            let mut turned = Complexes::default();
            turned.set_exp(&Complexes { re: Reals::all(0.0), im: Reals::all(angle) }, 1.0);
            assert!((turned.get(5) - Complex64::cis(angle)).norm() < 1e-15, "cis({angle})");
        }
        assert_eq!(Reals::all(-1e9).exp().0[0], 0.0);
    }
}
