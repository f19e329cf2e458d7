//! The constants of one cell: the source and the victims beside it, each with a length of its own.
//!
//! They are per metre of the circuit's route. A victim at an angle has `stretch` metres in each of those.
//! Its own Z and Y count `stretch` times, and its mutual impedance with the source once: the projection.

use super::mutuals::{Mutual, Mutuals};
use crate::induction::paths::Steel;
use crate::line::model::LineModel;
use crate::numeric::dense;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, memory};
use std::ops::Range;
use std::sync::Arc;

/// The source, or one leg of a victim.
#[derive(Clone, Debug)]
pub(super) struct Member {
    pub line: usize,
    pub rows: Range<usize>,
    pub stretch: f64,
    /// How many of the cell's first conductors it is to see as if they were earthed.
    pub muted: usize,
    pub armour: Option<Steel>,
}

#[derive(Debug)]
pub(super) struct Cell {
    /// The source first, and then in order of stretch.
    pub members: Vec<Member>,
    /// Two rows of different members, and a weighted sample of the impedance between them.
    pub magnetic: Vec<(usize, usize, f64, Mutual)>,
    /// The mean potential coefficients between different members, m/F, if any is overhead.
    pub electric: Option<Matrix<f64>>,
}

#[derive(Debug)]
pub(super) struct CellModel(pub Cell, pub Arc<Mutuals>);

impl LineModel for CellModel {
    fn constants(&self, s: Complex64) -> Result<(Matrix, Matrix)> {
        let (Self(cell, _), values) = (self, self.1.at(s)?);
        let n = cell.members.last().map_or(0, |member| member.rows.end);
        memory::room::<Complex64>("exposure", if cell.electric.is_some() { 12 } else { 2 } * n * n)?;
        let (mut z, mut y) = (Matrix::zeros(n, n), Matrix::zeros(n, n));
        for Member { line, rows, stretch, armour, .. } in &cell.members {
            let (own_z, own_y) = &values.lines[*line];
            for (whole, own) in [(&mut z, own_z), (&mut y, own_y)] {
                for (j, column) in rows.clone().enumerate() {
                    let entries = whole.column_mut(column)[rows.clone()].iter_mut();
                    entries.zip(own.column(j)).for_each(|(entry, own)| *entry = own * stretch);
                }
            }
            if let Some(steel) = armour {
                let (inside, impedance) = (&steel.rows, steel.impedance(s));
                for (i, j) in inside.iter().flat_map(|i| inside.iter().map(move |j| (rows.start + i, rows.start + j))) {
                    z[(i, j)] += impedance * stretch;
                }
            }
        }
        for &(i, j, weight, mutual) in &cell.magnetic {
            z[(i, j)] += values.mutual(mutual) * weight;
            z[(j, i)] = z[(i, j)];
        }
        if let Some(potentials) = cell.electric.as_ref().filter(|_| s != Complex64::ZERO) {
            cell.add_capacitance(potentials, s, &values.lines, &mut y)?;
        }
        Ok((z, y))
    }
}

impl Cell {
    /// Brings in the members one by one. Those before raise each by K = P C per volt, and leave it the
    /// capacitance C' = (1 - C0 K P')^-1 C0. Its energy, (v - K u)' C' (v - K u) / 2, counts over its
    /// own length. That is the inverse of the whole P for parallel lines, and is passive at any angle.
    fn add_capacitance(&self, p: &Matrix<f64>, s: Complex64, lines: &[(Matrix, Matrix)], y: &mut Matrix) -> Result<()> {
        let singular = || Error::new(ErrorKind::Singular, "exposure: its potential coefficients are singular");
        let capacitance = |member: &Member| lines[member.line].1.map(|y| Complex64::from(y.im / s.im));
        let mut before = capacitance(&self.members[0]);
        for (index, member) in self.members.iter().enumerate().skip(1) {
            let (own, first, size) = (capacitance(member), member.rows.start, member.rows.len());
            let mutual = Matrix::from_fn(size, first, |i, j| p[(first + i, j)].into());
            let factors = dense::product(&mutual, &before);
            let reaction = dense::product(&own, &dense::product(&factors, &mutual.transposed()));
            let left = Matrix::from_fn(size, size, |i, j| f64::from(i == j) - reaction[(i, j)]);
            let reduced = dense::product(&dense::inverse(&left).ok_or_else(singular)?, &own);
            let energy = |muted: usize| {
                let difference = Matrix::from_fn(size, first + size, |i, j| match j.checked_sub(first) {
                    Some(j) => f64::from(i == j).into(),
                    None if j < muted => Complex64::ZERO,
                    None => -factors[(i, j)],
                });
                dense::product(&difference.transposed(), &dense::product(&reduced, &difference))
            };
            let added = energy(member.muted);
            for (i, j) in (0..first + size).flat_map(|j| (0..first + size).map(move |i| (i, j))) {
                let counted = if i.min(j) >= first { own[(i - first, j - first)].re } else { 0.0 };
                y[(i, j)] += s * (member.stretch * (0.5 * (added[(i, j)].re + added[(j, i)].re) - counted));
            }
            if index + 1 < self.members.len() {
                let added = energy(0);
                let old = |i: usize, j: usize| before.get(i, j).unwrap_or_default();
                before = Matrix::from_fn(first + size, first + size, |i, j| added[(i, j)] + old(i, j));
            }
        }
        Ok(())
    }
}
