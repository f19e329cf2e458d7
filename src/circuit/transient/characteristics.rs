//! Lossless lines between resistances, by the method of characteristics.
//!
//! Each mode's wave leaves one end of a piece and arrives unchanged at the other. All that happens at a
//! junction, and every reading, is then a fixed sum of delayed waves and sources.

use super::delays::{Delays, Sum, Tap};
use super::study::{Meter, Study};
use crate::circuit::element::{Equations, Kind};
use crate::circuit::layout::{Layout, Locus};
use crate::circuit::{Circuit, Probe};
use crate::line::LineConstants;
use crate::numeric::dense;
use crate::numeric::sets::Sets;
use crate::{Complex64, Matrix, memory};
use std::collections::BTreeMap;

/// The most unknowns that lumped elements may tie together.
const MAX_JUNCTION: usize = 256;
/// The most past values that are kept: 1 GB.
const MAX_HISTORY: f64 = 1.25e8;

/// A lossless line: V = voltages (f + b) and I = currents (f - b) for its forward and backward waves.
struct Line {
    slowness: Vec<f64>,
    voltages: Matrix<f64>,
    inverse: Matrix<f64>,
    currents: Matrix<f64>,
    admittance: Matrix<f64>,
}

fn real(matrix: &Matrix) -> Option<Matrix<f64>> {
    let size = dense::norm(matrix);
    matrix.as_slice().iter().all(|entry| entry.im.abs() <= 1e-12 * size).then(|| matrix.map(|entry| entry.re))
}

impl Line {
    fn new(constants: &LineConstants) -> Option<Self> {
        constants.model.fixed_modes()?;
        let modes = constants.modes().ok()?;
        let (n, s) = (modes.gamma.len(), constants.s.re);
        let currents = Matrix::from_fn(n, n, |i, m| modes.currents[(i, m)] * modes.gamma[m] / modes.series[m]);
        Some(Self {
            slowness: modes.gamma.iter().map(|gamma| gamma.re / s).collect(),
            admittance: real(&dense::product(&currents, &modes.inverse))?,
            voltages: real(&modes.voltages)?,
            inverse: real(&modes.inverse)?,
            currents: real(&currents)?,
        })
    }
}

/// The terms of a sum that have the same tap, added up.
fn collect(terms: impl IntoIterator<Item = (usize, f64)>) -> Sum {
    let mut sum = BTreeMap::new();
    terms.into_iter().for_each(|(tap, weight)| *sum.entry(tap).or_insert(0.0) += weight);
    sum.into_iter().filter(|term| term.1 != 0.0).collect()
}

fn scaled(sum: &Sum, factor: f64) -> impl Iterator<Item = (usize, f64)> {
    sum.iter().map(move |&(tap, weight)| (tap, weight * factor))
}

/// Each unknown as a sum, from the entries of the equations and their right-hand sides.
fn solve(entries: &[(usize, usize, f64)], sides: &[Sum]) -> Option<Vec<Sum>> {
    let (mut sets, mut junctions) = (Sets::new(sides.len()), BTreeMap::<usize, Vec<_>>::new());
    let entries = || entries.iter().filter(|&&(i, j, value)| i > 0 && j > 0 && value != 0.0);
    entries().for_each(|&(i, j, _)| sets.join(i, j));
    entries().for_each(|entry| junctions.entry(sets.find(entry.0)).or_default().push(*entry));
    let mut unknowns = vec![Sum::new(); sides.len()];
    for entries in junctions.values() {
        let mut members: Vec<usize> = entries.iter().flat_map(|entry| [entry.0, entry.1]).collect();
        members.sort_unstable();
        members.dedup();
        let n = Some(members.len()).filter(|n| *n <= MAX_JUNCTION)?;
        let (mut matrix, place) = (Matrix::<Complex64>::zeros(n, n), |i: usize| members.partition_point(|k| *k < i));
        entries.iter().for_each(|&(i, j, value)| matrix[(place(i), place(j))] += value);
        let inverse = dense::inverse(&matrix).filter(|inverse| dense::norm(inverse) * dense::norm(&matrix) < 1e12)?;
        let terms = members.iter().map(|&member| sides[member].len()).sum();
        for (i, &unknown) in members.iter().enumerate() {
            memory::room::<(usize, f64)>("transient", terms).ok()?;
            unknowns[unknown] = collect((0..n).flat_map(|j| scaled(&sides[members[j]], inverse[(i, j)].re)));
        }
    }
    Some(unknowns)
}

/// The equations of each element, if none depends on frequency.
fn static_equations(layout: &Layout, lines: &[Line], s: f64) -> Option<Vec<Equations>> {
    let elements = layout.description.elements.iter();
    let mut all: Vec<Equations> = elements.map(|element| element.static_equations(s)).collect::<Option<_>>()?;
    layout
        .matched_ends
        .iter()
        .for_each(|&(element, line)| all[element].block = lines[line].admittance.map(Complex64::from));
    Some(all)
}

impl Delays {
    /// The network of a lossless circuit. Gives `None` for a study that this method does not suit.
    /// Any fault in it is then the general method's to report.
    pub(super) fn of_lossless(circuit: &Circuit, study: &Study) -> Option<Self> {
        let (layout, s) = (&*circuit.layout, 1.0 / study.resolution);
        let pieces = &layout.routes.pieces;
        if !study.ports.is_empty() || pieces.is_empty() || layout.lines.iter().any(|line| line.fixed_modes().is_none())
        {
            return None;
        }
        // Each conductor's end has a term for each pair of modes that meet there, in several lists.
        let terms = pieces.iter().map(|piece| piece.slots.len().pow(2)).sum::<usize>();
        memory::room::<(usize, f64)>("transient", 8 * terms + 16 * layout.description.elements.len()).ok()?;
        // The general method knows why a circuit has no solution.
        circuit.factor(s.into()).ok()?;
        let line =
            |model: &std::sync::Arc<_>| Line::new(&LineConstants::new(std::sync::Arc::clone(model), s.into()).ok()?);
        let lines: Vec<Line> = layout.lines.iter().map(line).collect::<Option<_>>()?;
        let line_of = |piece: usize| &lines[layout.shapes[layout.piece_shapes[piece]].0];
        let equations = static_equations(layout, &lines, s)?;

        // An arriving wave is a source of twice its current behind the surge admittance.
        let (mut taps, mut entries, mut sides) = (Vec::<Tap>::new(), Vec::new(), vec![Sum::new(); layout.groups.len()]);
        for (index, piece) in pieces.iter().enumerate() {
            let (line, n) = (line_of(index), piece.slots.len() / 2);
            for (first, other) in
                [(piece.slots.start, piece.slots.start + n), (piece.slots.start + n, piece.slots.start)]
            {
                taps.extend((0..n).map(|m| (other + m, line.slowness[m] * (piece.to - piece.from))));
                let unknowns = &layout.terminal_unknowns[first..first + n];
                for (i, &unknown) in unknowns.iter().enumerate() {
                    entries.extend((0..n).map(|j| (unknown, unknowns[j], line.admittance[(i, j)])));
                    sides[unknown].extend((0..n).map(|m| (first + m, 2.0 * line.currents[(i, m)])));
                }
            }
        }
        let (arrivals, step) = (taps.len(), |oversampling: usize| study.resolution / oversampling as f64);
        let longest = study.samples as f64 * study.resolution;
        let history: f64 = taps.iter().map(|tap| tap.1.min(longest) / step(study.last_oversampling)).sum();
        if taps.iter().any(|tap| tap.1 < step(study.first_oversampling)) || 2.0 * history > MAX_HISTORY {
            return None;
        }
        let unknowns_of =
            |element: usize| layout.unknowns(pieces.len() + element, equations[element].block.rows().max(2));
        for (element, Equations { block, .. }) in equations.iter().enumerate() {
            for (i, row) in unknowns_of(element).enumerate().take(block.rows()) {
                entries.extend(
                    unknowns_of(element).zip(0..block.rows()).map(|(column, j)| (row, column, block[(i, j)].re)),
                );
            }
        }
        for &(element, _) in &study.drives {
            unknowns_of(element)
                .zip(equations[element].drive)
                .for_each(|(row, drive)| sides[row].push((taps.len(), drive.re)));
            taps.push((taps.len(), 0.0));
        }
        let unknowns = solve(&entries, &sides)?;

        let mut waves = Vec::with_capacity(arrivals);
        for (index, piece) in pieces.iter().enumerate() {
            let (line, n) = (line_of(index), piece.slots.len() / 2);
            for (slot, m) in piece.slots.clone().zip((0..n).cycle()) {
                let voltage =
                    |i: usize| scaled(&unknowns[layout.terminal_unknowns[slot - m + i]], line.inverse[(m, i)]);
                waves.push(collect((0..n).flat_map(voltage).chain([(slot, -1.0)])));
                memory::room::<(usize, f64)>("transient", 2 * waves[slot].len()).ok()?;
            }
        }
        let mut on_line = |Probe(locus): Probe, is_voltage: bool| {
            let (piece, conductor, offset) = match (locus, layout.routes.point(locus)) {
                (_, Some(point)) if is_voltage => return Some(unknowns[layout.point_unknowns[point]].clone()),
                (Locus::Inside { piece, conductor, offset, .. }, _) => (piece, conductor, offset),
                (Locus::End { piece, slot }, _) => {
                    let (n, length) = (pieces[piece].slots.len() / 2, pieces[piece].to - pieces[piece].from);
                    (piece, slot % n, if slot < n { 0.0 } else { length })
                }
                (Locus::Point(_), _) => return None,
            };
            let (line, slots, rest) =
                (line_of(piece), &pieces[piece].slots, pieces[piece].to - pieces[piece].from - offset);
            let mut sum = Sum::new();
            for (m, slowness) in line.slowness.iter().enumerate() {
                let weight = if is_voltage { line.voltages[(conductor, m)] } else { line.currents[(conductor, m)] };
                sum.extend([(taps.len(), weight), (taps.len() + 1, if is_voltage { weight } else { -weight })]);
                taps.extend([
                    (slots.start + m, slowness * offset),
                    (slots.start + slots.len() / 2 + m, slowness * rest),
                ]);
            }
            Some(sum)
        };
        let mut reading = |meter: &Meter| match *meter {
            Meter::Voltage(plus, minus) => {
                Some(collect(on_line(plus, true)?.into_iter().chain(scaled(&on_line(minus, true)?, -1.0))))
            }
            Meter::Current(probe) => on_line(probe, false),
            Meter::Element { index, .. } if matches!(layout.description.elements[index].kind, Kind::Bond) => None,
            Meter::Element { index, terminal } => {
                let Equations { block, drive } = &equations[index];
                let columns = unknowns_of(index).enumerate().take(block.rows());
                let through = columns.flat_map(|(j, unknown)| scaled(&unknowns[unknown], block[(terminal, j)].re));
                let own = study.drives.iter().enumerate().filter(|(_, drive)| drive.0 == index);
                Some(collect(through.chain(own.map(|(k, _)| (arrivals + k, -drive[terminal].re)))))
            }
        };
        let readings = study.meters.iter().map(&mut reading).collect::<Option<_>>()?;
        Some(Self { taps, waves, readings })
    }
}
