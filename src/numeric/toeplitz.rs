//! Real symmetric Toeplitz matrices through the FFT, and the iteration that solves with them.
//!
//! The transforms are rustfft's. faer has no such matrix, and `benches/rivals` times its dense solution beside this.

use crate::Complex64;
use rustfft::{Fft, FftPlanner};
use std::f64::consts::TAU;
use std::fmt;
use std::sync::Arc;

const MAX_ITERATIONS: usize = 500;

/// The circulant matrices that hold Toeplitz matrices of one order in their corner.
#[derive(Clone)]
pub(crate) struct Circulant {
    fft: Arc<dyn Fft<f64>>,
}

impl fmt::Debug for Circulant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "circulant of size {}", self.size())
    }
}

/// The buffers of one thread's transforms.
pub(crate) struct Workspace {
    values: Vec<Complex64>,
    scratch: Vec<Complex64>,
}

impl Circulant {
    /// The size is even, at least twice the order, and quick to transform.
    pub(crate) fn new(order: usize) -> Self {
        let size = [2, 6, 10, 18].map(|factor| factor * (2 * order).div_ceil(factor).next_power_of_two());
        Self { fft: FftPlanner::new().plan_fft_forward(size.into_iter().min().unwrap_or(2)) }
    }

    pub(crate) fn size(&self) -> usize {
        self.fft.len()
    }

    pub(crate) fn workspace(&self) -> Workspace {
        let zeros = |length| vec![Complex64::ZERO; length];
        Workspace { values: zeros(self.size()), scratch: zeros(self.fft.get_inplace_scratch_len()) }
    }

    /// The eigenvalues, up to the middle one, when `entry(k)` lies k places from the diagonal.
    /// It is asked for k up to half the size.
    pub(crate) fn spectrum(&self, entry: impl Fn(usize) -> f64) -> Vec<f64> {
        let (size, Workspace { mut values, mut scratch }) = (self.size(), self.workspace());
        for k in 0..=size / 2 {
            values[k] = entry(k).into();
            values[(size - k) % size] = values[k];
        }
        self.fft.process_with_scratch(&mut values, &mut scratch);
        values[..=size / 2].iter().map(|value| value.re).collect()
    }

    /// The spectrum of the second difference, tridiag(-1, 2, -1).
    pub(crate) fn second_difference(&self) -> Vec<f64> {
        let step = 0.5 * TAU / self.size() as f64;
        (0..=self.size() / 2).map(|k| (2.0 * (step * k as f64).sin()).powi(2)).collect()
    }

    /// Writes the product of `x` and the Toeplitz matrix that has this spectrum.
    pub(crate) fn multiply<T>(&self, spectrum: &[T], x: &[Complex64], out: &mut [Complex64], work: &mut Workspace)
    where
        T: Copy + std::ops::Mul<Complex64, Output = Complex64>,
    {
        work.values[..x.len()].copy_from_slice(x);
        work.values[x.len()..].fill(Complex64::ZERO);
        self.filter(spectrum, 0, out, work);
    }

    /// The same for `x` mirrored with opposite sign about the place before its first. That is a
    /// sine transform, which inverts a second difference where a circulant would be singular.
    pub(crate) fn multiply_odd(
        &self,
        spectrum: &[Complex64],
        x: &[Complex64],
        out: &mut [Complex64],
        work: &mut Workspace,
    ) {
        let size = self.size();
        work.values.fill(Complex64::ZERO);
        for (k, &x) in x.iter().enumerate() {
            (work.values[k + 1], work.values[size - 1 - k]) = (x, -x);
        }
        self.filter(spectrum, 1, out, work);
    }

    fn filter<T>(&self, spectrum: &[T], first: usize, out: &mut [Complex64], work: &mut Workspace)
    where
        T: Copy + std::ops::Mul<Complex64, Output = Complex64>,
    {
        let Workspace { values, scratch } = work;
        self.fft.process_with_scratch(values, scratch);
        // The inverse transform is the forward one between two conjugations.
        let (low, high) = values.split_at_mut(spectrum.len());
        let scale = |(value, &eigenvalue): (&mut Complex64, &T)| *value = (eigenvalue * *value).conj();
        low.iter_mut().zip(spectrum).for_each(scale);
        high.iter_mut().rev().zip(&spectrum[1..]).for_each(scale);
        self.fft.process_with_scratch(values, scratch);
        let unit = 1.0 / self.size() as f64;
        out.iter_mut().zip(&values[first..]).for_each(|(out, value)| *out = value.conj() * unit);
    }
}

/// A complex symmetric matrix A, with an approximation to its inverse.
pub(crate) trait Symmetric {
    fn multiply(&mut self, x: &[Complex64], out: &mut [Complex64]);
    fn precondition(&mut self, x: &[Complex64], out: &mut [Complex64]);
}

/// The sum of products, with no conjugate.
pub(crate) fn dot(a: &[Complex64], b: &[Complex64]) -> Complex64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The x at which `value` - 2 b.x + x.A x is stationary, by conjugate orthogonal gradients.
/// It ends when that form is within `tolerance` of its limit, relatively, and gives `None` if it never is.
pub(crate) fn stationary_point(
    matrix: &mut impl Symmetric,
    mut value: Complex64,
    b: Vec<Complex64>,
    tolerance: f64,
) -> Option<Vec<Complex64>> {
    let zeros = vec![Complex64::ZERO; b.len()];
    let (mut x, mut direction, mut image, mut residual) = (zeros.clone(), zeros.clone(), zeros, b);
    let mut previous = Complex64::ONE;
    for _ in 0..MAX_ITERATIONS {
        matrix.precondition(&residual, &mut image);
        let size: f64 = residual.iter().zip(&image).map(|(r, z)| r.l1_norm() * z.l1_norm()).sum();
        if size <= tolerance * value.l1_norm() {
            return Some(x);
        }
        let product = dot(&residual, &image);
        let keep = product.fdiv(std::mem::replace(&mut previous, product));
        direction.iter_mut().zip(&image).for_each(|(p, z)| *p = z + keep * *p);
        matrix.multiply(&direction, &mut image);
        let step = product.fdiv(dot(&direction, &image));
        if !step.is_finite() {
            break;
        }
        x.iter_mut().zip(&direction).for_each(|(x, p)| *x += step * p);
        residual.iter_mut().zip(&image).for_each(|(r, q)| *r -= step * q);
        value -= step * product;
    }
    None
}
