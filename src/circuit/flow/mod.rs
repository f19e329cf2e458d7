//! The load flow: the currents of a few ports on a linear circuit, whose voltages are `open - Z i`.
//!
//! Linear ports are eliminated exactly. The rest can have several stable states, and the right one is that which
//! their currents reach when each follows its law, with a lag, from the unloaded line.

mod descent;
mod lag;
mod law;
mod newton;
mod ports;
mod search;

pub(crate) use law::{Law, Taper};
pub(crate) use ports::{Flow, Trouble};

use crate::numeric::vector;
use crate::{Complex64, Matrix};
use ports::{Ports, drops, largest};
use pulp::{Arch, Simd, WithSimd};

/// A loop of bonds with less impedance than this is closed already, ohm.
const CLOSED: f64 = 1e-10;

/// Subtracts a pivot's column, times its inverse, from the lower triangle of the columns after it.
struct Elimination<'a>(&'a mut Matrix, usize, Complex64);

impl WithSimd for Elimination<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let (n, Self(a, k, inverse)) = (self.0.rows(), self);
        let (done, rest) = a.as_mut_slice().split_at_mut((k + 1) * n);
        let column = &done[k * n..];
        for (j, target) in (k + 1..n).zip(rest.chunks_exact_mut(n)) {
            vector::add_scaled(simd, &mut target[j..], -column[j] * inverse, &column[j..]);
        }
    }
}

/// Solves the ports. A failure comes with the port that is most to blame.
pub(crate) fn solve(
    z: &Matrix,
    open: &[Complex64],
    laws: &[Law],
    dc: bool,
    iterations: usize,
) -> Result<Flow, (Trouble, usize)> {
    let mut currents: Vec<Complex64> =
        laws.iter().map(|law| if let Law::Current(i) = law { *i } else { Complex64::ZERO }).collect();
    let forced = drops(z, &currents);
    let scale = largest(open).max(largest(&forced));

    let mut order: Vec<usize> = Vec::with_capacity(laws.len());
    order.extend((0..laws.len()).filter(|&k| matches!(laws[k], Law::Impedance(Complex64::ZERO))));
    order.extend((0..laws.len()).filter(|&k| matches!(laws[k], Law::Impedance(z) if z != Complex64::ZERO)));
    let linear = order.len();
    order.extend((0..laws.len()).filter(|&k| !laws[k].is_linear()));
    let n = order.len();
    let (mut a, mut b) = (z.select(&order, &order), order.iter().map(|&k| open[k] - forced[k]).collect::<Vec<_>>());

    // Z is symmetric and passive, so it needs no pivoting, and its lower triangle is enough.
    let mut inverses = vec![Complex64::ZERO; linear];
    for k in 0..linear {
        let own = if let Law::Impedance(z) = laws[order[k]] { z } else { Complex64::ZERO };
        let pivot = a[(k, k)] + own;
        if pivot.norm_sqr() < CLOSED * CLOSED {
            if b[k].norm() > 1e-4 * scale {
                return Err((Trouble::Short, order[k]));
            }
            continue;
        }
        inverses[k] = pivot.inv();
        Arch::new().dispatch(Elimination(&mut a, k, inverses[k]));
        let current = b[k] * inverses[k];
        b[k + 1..].iter_mut().zip(&a.column(k)[k + 1..]).for_each(|(open, z)| *open -= z * current);
    }

    if n > linear {
        let z = Matrix::from_fn(n - linear, n - linear, |i, j| a[(linear + i.max(j), linear + i.min(j))]);
        let own = order[linear..].iter().map(|&k| &laws[k]).collect();
        let ports = Ports { z, open: b[linear..].to_vec(), laws: own, dc, scale: largest(open), iterations };
        let blame = |(trouble, port): (Trouble, Option<usize>)| {
            // Where no train of constant power gives current back, one of fixed current does.
            let given = |k: usize| if let Law::Current(current) = laws[k] { -current.re } else { f64::MIN };
            let fixed = || (0..laws.len()).rev().max_by(|&a, &b| given(a).total_cmp(&given(b))).unwrap_or(0);
            (trouble, port.map_or_else(fixed, |port| order[linear + port]))
        };
        b[linear..].copy_from_slice(&ports.solve().map_err(blame)?.currents);
    }
    for k in (0..linear).rev() {
        let drop: Complex64 = a.column(k)[k + 1..].iter().zip(&b[k + 1..]).map(|(z, i)| z * i).sum();
        b[k] = (b[k] - drop) * inverses[k];
    }
    order.iter().zip(b).for_each(|(&k, current)| currents[k] = current);
    let voltages = open.iter().zip(drops(z, &currents)).map(|(open, drop)| open - drop).collect();
    Ok(Flow { currents, voltages })
}
