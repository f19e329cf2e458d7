//! GMRES, for equations that are known only by their product with a vector.

use super::vector::length;
use crate::{Complex64, Result};

/// Solves `a(x) = b` from x = 0, until the residual's length is at most `tolerance` times that of `b`.
///
/// Gives `None` if that takes more than `steps` products. It never restarts, so it keeps a vector for each.
pub(crate) fn gmres(
    b: &[Complex64],
    tolerance: f64,
    steps: usize,
    a: impl FnMut(&[Complex64]) -> Result<Vec<Complex64>>,
) -> Result<Option<Vec<Complex64>>> {
    shifted(b, tolerance, steps, 0.0, a)
}

/// Solves `x = b + t(x)` as [`gmres`] does, and then takes one step of plain iteration, which costs no product.
/// The tolerance is on the error that is then left: g / (1 - g) of the residual for the highest gain g of a product,
/// counted as from one to ten residuals.
/// If `t` turns some entries into others only, each product has exact zeros in half of them.
pub(crate) fn fixed_point(
    b: &[Complex64],
    tolerance: f64,
    steps: usize,
    mut t: impl FnMut(&[Complex64]) -> Result<Vec<Complex64>>,
) -> Result<Option<Vec<Complex64>>> {
    shifted(b, tolerance, steps, 1.0, |x| Ok(t(x)?.into_iter().map(|value| -value).collect()))
}

/// Solves `shift x + a(x) = b`, and adds `shift` times the residual.
fn shifted(
    b: &[Complex64],
    tolerance: f64,
    steps: usize,
    shift: f64,
    mut a: impl FnMut(&[Complex64]) -> Result<Vec<Complex64>>,
) -> Result<Option<Vec<Complex64>>> {
    let size = length(b);
    if size == 0.0 {
        return Ok(Some(b.to_vec()));
    }
    let mut basis: Vec<Vec<Complex64>> = vec![b.iter().map(|b| b / size).collect()];
    // Givens rotations keep the Hessenberg matrix triangular. The last entry of `side` is the residual.
    let (mut columns, mut rotations) = (Vec::<Vec<Complex64>>::new(), Vec::<[Complex64; 2]>::new());
    let mut side = vec![Complex64::from(size)];
    let mut gain = 0.0f64;
    let left = |gain: f64| (gain / (1.0 - gain).max(0.0)).clamp(1.0, 10.0);
    while side[columns.len()].norm() * if shift == 0.0 { 1.0 } else { left(gain) } > tolerance * size {
        let k = columns.len();
        if k == steps {
            return Ok(None);
        }
        let (mut next, mut column) = (a(&basis[k])?, Vec::with_capacity(k + 1));
        gain = gain.max(length(&next));
        for old in &basis {
            let share: Complex64 = old.iter().zip(&next).map(|(old, next)| old.conj() * next).sum();
            next.iter_mut().zip(old).for_each(|(next, old)| *next -= share * old);
            column.push(share);
        }
        column[k] += shift;
        for (i, [c, s]) in rotations.iter().enumerate() {
            (column[i], column[i + 1]) =
                (c.conj() * column[i] + s.conj() * column[i + 1], c * column[i + 1] - s * column[i]);
        }
        let rest = length(&next);
        let pivot = column[k].norm().hypot(rest);
        if !pivot.is_normal() {
            return Ok(None);
        }
        let [c, s] = [column[k] / pivot, (rest / pivot).into()];
        column[k] = pivot.into();
        side.push(-s * side[k]);
        side[k] *= c.conj();
        rotations.push([c, s]);
        columns.push(column);
        next.iter_mut().for_each(|next| *next *= 1.0 / rest.max(f64::MIN_POSITIVE));
        basis.push(next);
    }
    let (mut weights, mut residual) = (vec![Complex64::ZERO; basis.len()], shift * side[columns.len()]);
    for (k, (column, [c, s])) in columns.iter().zip(&rotations).enumerate().rev() {
        weights[k + 1] += c.conj() * residual;
        (weights[k], residual) = (side[k] / column[k], -s.conj() * residual);
        side.iter_mut().zip(column).for_each(|(side, entry)| *side -= entry * weights[k]);
    }
    weights[0] += residual;
    let mut x = vec![Complex64::ZERO; b.len()];
    for (weight, old) in weights.iter().zip(&basis) {
        x.iter_mut().zip(old).for_each(|(x, old)| *x += weight * old);
    }
    Ok(Some(x))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Matrix;
    use crate::numeric::dense;

    #[test]
    fn recovers_a_known_solution_or_gives_up() {
        let a = Matrix::from_fn(12, 12, |i, j| Complex64::cis((i * i + 3 * j * i) as f64) + 2.0 * f64::from(i == j));
        let known: Vec<Complex64> = (0..12).map(|k| Complex64::new(f64::from(k), 1.0)).collect();
        let solve = |steps| gmres(&dense::apply(&a, &known), 1e-12, steps, |x| Ok(dense::apply(&a, x))).unwrap();
        assert!(solve(13).unwrap().iter().zip(&known).all(|(x, known)| (x - known).norm() < 1e-9));
        assert!(solve(2).is_none());
    }

    #[test]
    fn a_fixed_point_is_found_from_a_weak_reaction_in_a_few_products() {
        let t = Matrix::from_fn(12, 12, |i, j| 1e-3 * Complex64::cis((i * i + 3 * j * i) as f64));
        let known: Vec<Complex64> = (0..12).map(|k| Complex64::new(f64::from(k), 1.0)).collect();
        let b: Vec<Complex64> = known.iter().zip(dense::apply(&t, &known)).map(|(x, t)| x - t).collect();
        let x = fixed_point(&b, 1e-4, 2, |x| Ok(dense::apply(&t, x))).unwrap().unwrap();
        assert!(x.iter().zip(&known).all(|(x, known)| (x - known).norm() < 1e-6));
    }
}
