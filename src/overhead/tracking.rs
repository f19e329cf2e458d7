//! Follows each mode through a sweep by the likeness of its vectors from one frequency to the next.

use crate::line::{CrossSection, Modes};
use crate::numeric::dense;
use crate::{Complex64, Error, ErrorKind, Matrix, Result, Run, check, memory};
use std::fmt::Display;

const MAX_FREQUENCIES: usize = 1_000_000;
/// The modes are compared at least this often, however coarse the sweep is.
const LARGEST_RATIO: f64 = 1.25;
/// A step is halved, up to `HALVINGS` times, while a mode's likeness to itself is this far from 1.
const DOUBT: f64 = 0.1;
const HALVINGS: usize = 6;

pub(super) fn sweep(line: &CrossSection, frequencies: &[f64], run: &Run) -> Result<Vec<Modes>> {
    let count = check::count("modes", "frequencies", frequencies.len(), MAX_FREQUENCIES)?;
    check::count("modes", "vector entries", count.saturating_mul(3 * line.size().pow(2)), check::MAX_RESULTS)?;
    for &frequency in frequencies {
        check_frequency("modes", frequency, 1e-3)?;
    }
    let mut modes = run.map(count, |k| line.constants(frequencies[k])?.modes())?;
    memory::room::<usize>("modes", 2 * count)?;
    let mut rising: Vec<usize> = (0..count).collect();
    rising.sort_by(|&a, &b| frequencies[a].total_cmp(&frequencies[b]));
    for pair in rising.windows(2) {
        let [from, to] = [pair[0], pair[1]].map(|k| (frequencies[k], &modes[k]));
        modes[pair[1]] = follow(line, from, to, HALVINGS)?;
    }
    Ok(modes)
}

/// The modes of `to`, in the order of `from`.
fn follow(line: &CrossSection, from: (f64, &Modes), to: (f64, &Modes), halvings: usize) -> Result<Modes> {
    memory::room::<Complex64>("modes", 8 * line.size().pow(2))?;
    let near = to.0 <= LARGEST_RATIO * from.0;
    if near {
        let (order, doubt) = pair_up(from.1, to.1);
        if doubt <= DOUBT || halvings == 0 {
            return Ok(reordered(to.1, &order));
        }
    }
    let (middle, halvings) = ((from.0 * to.0).sqrt(), halvings - usize::from(near));
    let halfway = follow(line, from, (middle, &line.constants(middle)?.modes()?), halvings)?;
    follow(line, (middle, &halfway), to, halvings)
}

/// The new mode that continues each old one, and how doubtful the worst choice is.
///
/// The likeness of two modes is the trace of the product of their projectors, which no scaling of
/// the vectors changes. Repeated modes have arbitrary vectors, so they are judged together.
fn pair_up(old: &Modes, new: &Modes) -> (Vec<usize>, f64) {
    let n = old.gamma.len();
    let (forward, back) = (dense::product(&old.inverse, &new.voltages), dense::product(&new.inverse, &old.voltages));
    let repeats = |modes: &Modes| -> Vec<Vec<usize>> {
        let same = |m: usize, k: usize| (modes.gamma[k] - modes.gamma[m]).l1_norm() <= 1e-11 * modes.gamma[m].l1_norm();
        (0..n).map(|m| (0..n).filter(|&k| same(m, k)).collect()).collect()
    };
    let (old_repeats, new_repeats) = (repeats(old), repeats(new));
    let rows = Matrix::from_fn(n, n, |i, j| old_repeats[i].iter().map(|&a| forward[(a, j)] * back[(j, a)]).sum());
    let likeness = Matrix::from_fn(n, n, |i, j| {
        let sum: Complex64 = new_repeats[j].iter().map(|&b| -> Complex64 { rows[(i, b)] }).sum();
        sum / old_repeats[i].len().min(new_repeats[j].len()) as f64
    });
    let mut pairs: Vec<(usize, usize)> = (0..n * n).map(|k| (k / n, k % n)).collect();
    pairs.sort_by(|&a, &b| likeness[b].re.total_cmp(&likeness[a].re));
    let (mut order, mut taken, mut doubt) = (vec![n; n], vec![false; n], 0.0f64);
    for (i, j) in pairs {
        if order[i] == n && !taken[j] {
            (order[i], taken[j]) = (j, true);
            doubt = doubt.max((likeness[(i, j)] - 1.0).norm());
        }
    }
    (order, doubt)
}

fn reordered(modes: &Modes, order: &[usize]) -> Modes {
    let (all, mut sorted): (Vec<usize>, Modes) = ((0..order.len()).collect(), modes.clone());
    sorted.gamma = order.iter().map(|&m| modes.gamma[m]).collect();
    sorted.series = order.iter().map(|&m| modes.series[m]).collect();
    sorted.voltages = modes.voltages.select(&all, order);
    sorted.currents = modes.currents.select(&all, order);
    sorted.inverse = modes.inverse.select(order, &all);
    sorted
}

/// Checks the frequency of a calculation with waves, which do not exist at DC.
pub(crate) fn check_frequency(object: impl Display, frequency: f64, lowest: f64) -> Result<()> {
    check::frequency(&object, frequency)?;
    if frequency < lowest {
        let message =
            format!("{object}: frequency is {} Hz; it must be at least {lowest} Hz", check::Number(frequency));
        return Err(Error::new(ErrorKind::OutOfRange, message));
    }
    Ok(())
}
