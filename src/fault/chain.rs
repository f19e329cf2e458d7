//! The impedances among the nodes of each stop of a line whose two buses are held at remote earth.
//!
//! They are the diagonal blocks of the inverse of a block-tridiagonal matrix, which one pass out and
//! one pass back give in linear time (Takahashi's recurrence).

use super::route::{BUS_NODES, Route};
use crate::numeric::dense;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, memory};

/// A matrix for each stop. Those of the two ends lack the buses' nodes.
pub(super) fn held_impedances(route: &Route, frequency: f64) -> Result<Vec<Matrix>> {
    let held = |stop: usize| if stop == 0 || stop == route.spans.len() { BUS_NODES } else { 0 };
    let size = |stop: usize| route.stops[stop].joint.nodes - held(stop);
    let constants = route.makes.iter().map(|make| make.merged.constants(frequency)).collect::<Result<Vec<_>>>()?;
    let (mut own, mut span) = (Matrix::zeros(size(0), size(0)), Matrix::zeros(0, 0));
    let values = (0..=route.spans.len()).map(|stop| 2 * size(stop).pow(2) + 8).sum();
    memory::room::<Complex64>(format_args!("line \"{}\"", route.name), values)?;
    let (mut inverses, mut gains) = (Vec::with_capacity(route.stops.len()), Vec::with_capacity(route.spans.len()));
    let singular = || Error::new(ErrorKind::Singular, format!("line \"{}\": it resonates", route.name));
    for (k, &(make, length)) in route.spans.iter().enumerate() {
        if k == 0 || route.spans[k - 1] != route.spans[k] {
            span = constants[make].section_admittance(length)?;
        }
        let (mut onward, mut next) = (Matrix::zeros(size(k), size(k + 1)), Matrix::zeros(size(k + 1), size(k + 1)));
        let nodes = |stop: usize, side: usize, first: usize| {
            let rows = (first..).zip(&route.stops[stop].joint.sides[side]);
            rows.filter_map(move |(row, node)| Some((row, node.checked_sub(held(stop))?)))
        };
        let (start, end) = (nodes(k, 1, 0), nodes(k + 1, 0, span.rows() / 2));
        for (block, rows, columns) in [(&mut own, &start, &start), (&mut onward, &start, &end), (&mut next, &end, &end)]
        {
            for (j, column) in columns.clone() {
                rows.clone().for_each(|(i, row)| block[(row, column)] += span[(i, j)]);
            }
        }
        if let Some(footing) = route.stops[k + 1].footing {
            next[(route.phases, route.phases)] += footing.inv();
        }
        let inverse = invert(own).ok_or_else(singular)?;
        let gain = dense::small_product(&inverse, &onward);
        let passed = dense::small_product(&onward.transposed(), &gain);
        next.as_mut_slice().iter_mut().zip(passed.as_slice()).for_each(|(entry, passed)| *entry -= passed);
        inverses.push(inverse);
        gains.push(gain);
        own = next;
    }
    inverses.push(invert(own).ok_or_else(singular)?);
    for (k, gain) in gains.iter().enumerate().rev() {
        let beyond = dense::small_product(&dense::small_product(gain, &inverses[k + 1]), &gain.transposed());
        inverses[k].as_mut_slice().iter_mut().zip(beyond.as_slice()).for_each(|(entry, beyond)| *entry += beyond);
    }
    Ok(inverses)
}

/// Gauss-Jordan elimination in place. The admittances of a lossy passive network need no pivoting.
/// A node that nothing reaches has a row of zeros, and keeps it.
fn invert(mut matrix: Matrix) -> Option<Matrix> {
    let size = matrix.rows();
    for k in 0..size {
        if matrix.column(k).iter().all(|&entry| entry == Complex64::ZERO) {
            continue;
        }
        let pivot = std::mem::replace(&mut matrix[(k, k)], Complex64::ONE).inv();
        matrix.column_mut(k).iter_mut().for_each(|entry| *entry *= pivot);
        for j in (0..size).filter(|&j| j != k) {
            let share = std::mem::take(&mut matrix[(k, j)]);
            (0..size).for_each(|i| matrix[(i, j)] = matrix[(i, j)] - share * matrix[(i, k)]);
        }
    }
    matrix.as_slice().iter().all(|entry| entry.is_finite()).then_some(matrix)
}
