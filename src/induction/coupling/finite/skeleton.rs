//! A few columns of a matrix that give all the others: its interpolative decomposition.
//!
//! It is Gram and Schmidt's process with the largest column first. It stops at the rank, which a library's pivoted QR
//! does not, and the rank is a small share of the size here.

use crate::numeric::vector::{self, square};
use crate::{Complex64, Matrix};

/// Some columns of `a`, and the matrix that they are multiplied by to give `a`. Each row keeps this relative error.
pub(super) fn skeleton(mut a: Matrix, error: f64) -> (Vec<usize>, Matrix) {
    let (rows, columns) = (a.rows(), a.columns());
    let mut sizes = vec![0.0; rows];
    (0..columns).for_each(|j| sizes.iter_mut().zip(a.column(j)).for_each(|(size, entry)| *size += entry.norm_sqr()));
    let scales: Vec<f64> = sizes.iter().map(|&size| if size > 0.0 { 1.0 / f64::sqrt(size) } else { 0.0 }).collect();
    (0..columns).for_each(|j| a.column_mut(j).iter_mut().zip(&scales).for_each(|(entry, scale)| *entry *= scale));

    // Each column's square as it is updated, and as it was when it was last summed.
    let mut left: Vec<[f64; 2]> = (0..columns).map(|j| [square(a.column(j)); 2]).collect();
    let floor = error * error * left.iter().map(|own| own[0]).fold(0.0, f64::max);
    let (mut chosen, mut shares) = (Vec::new(), Vec::<Vec<Complex64>>::new());
    while let Some(pivot) = (0..columns).max_by(|&i, &j| left[i][0].total_cmp(&left[j][0])) {
        if left[pivot][0] <= floor || chosen.len() == rows {
            break;
        }
        let (column, size) = (a.column(pivot).to_vec(), square(a.column(pivot)));
        let (dual, mut share): (Vec<_>, _) =
            (column.iter().map(|entry| entry.conj() / size).collect(), vec![Complex64::ZERO; columns]);
        vector::add_transposed_product(&mut share, a.as_slice(), &dual);
        for (j, [now, summed]) in left.iter_mut().enumerate() {
            vector::add_product(a.column_mut(j), &column, &[-share[j]]);
            *now -= size * share[j].norm_sqr();
            if *now < 1e-7 * *summed {
                [*now, *summed] = [square(a.column(j)); 2];
            }
        }
        left[pivot] = [0.0; 2];
        chosen.push(pivot);
        shares.push(share);
    }
    // The chosen columns' own shares make a unit upper triangle.
    for k in (0..chosen.len()).rev() {
        let (above, own) = shares.split_at_mut(k);
        for share in above {
            let factor = -share[chosen[k]];
            vector::add_product(share, &own[0], &[factor]);
        }
    }
    let matrix = Matrix::from_fn(chosen.len(), columns, |k, j| shares[k][j]);
    (chosen, matrix)
}
