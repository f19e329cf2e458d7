//! What trains, rectifiers and saturated cores add to a derivative, as their currents follow their voltages.
//!
//! A port with z dI = a dV + b conj(dV) draws J in the adjoint solution, where z J = a V + conj(b V).

use super::adjoint::{Term, across, respond};
use crate::circuit::Load;
use crate::induction::solving::Solved;
use crate::induction::sources::Answers;
use crate::numeric::dense::Lu;
use crate::{Complex64, Matrix, Result, check, memory};
use std::sync::Arc;

const MAX_PORTS: usize = 2000;

/// The term that the ports' answer adds to another. It is `None` where their currents are not determined.
pub(super) fn answer(term: &Term, Answers { ports, .. }: &Answers) -> Result<Option<Term>> {
    let (n, [solved, adjoint]) = (check::count("sensitivity", "trains", ports.len(), MAX_PORTS)?, &term.solutions);
    memory::room::<Complex64>("sensitivity", 8 * n * n)?;
    let drawn = |k: usize, current: Complex64| across(solved, ports[k].0.each_ref(), -current);
    let voltages = |own: &Solved| -> Result<Vec<Complex64>> {
        ports.iter().map(|([from, to], _)| Ok(own.terminal_voltage(from)? - own.terminal_voltage(to)?)).collect()
    };
    // The unknowns are the currents, and then their conjugates.
    let (mut matrix, mut side) = (Matrix::zeros(2 * n, 2 * n), Matrix::zeros(2 * n, 1));
    for j in 0..n {
        for (i, voltage) in voltages(&respond(solved, drawn(j, Complex64::ONE)?)?)?.into_iter().enumerate() {
            let [z, a, b] = ports[i].1;
            let own = z * f64::from(i == j) - a * voltage;
            (matrix[(i, j)], matrix[(n + i, n + j)]) = (own, own.conj());
            (matrix[(i, n + j)], matrix[(n + i, j)]) = (-(b * voltage).conj(), -b * voltage);
        }
    }
    for (i, voltage) in voltages(adjoint)?.into_iter().map(|own| own * term.weight).enumerate() {
        let [_, a, b] = ports[i].1;
        side[(i, 0)] = a * voltage + (b * voltage).conj();
        side[(n + i, 0)] = side[(i, 0)].conj();
    }
    let Some(factors) = Lu::new(matrix) else { return Ok(None) };
    factors.solve(&mut side);
    let mut load = Load::default();
    for k in 0..n {
        load.injections.extend(drawn(k, side[(k, 0)])?.injections);
    }
    // Beside a straight source a railway does not answer to the victims.
    let (solutions, sources_only) = ([solved.clone(), Arc::new(respond(solved, load)?)], !solved.setup().on_map);
    Ok(Some(Term { solutions, weight: Complex64::ONE, sources_only }))
}
