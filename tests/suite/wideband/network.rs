//! A fitted line between resistors, stepped in time.

use earthline::wideband::Stepper;

/// The inverse of a matrix given by rows, by Gauss and Jordan's elimination. A passive one needs no pivoting.
fn inverse(mut rows: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    for k in 0..rows.len() {
        let pivot = std::mem::replace(&mut rows[k][k], 1.0);
        rows[k].iter_mut().for_each(|entry| *entry /= pivot);
        let own = rows[k].clone();
        for (_, row) in rows.iter_mut().enumerate().filter(|(i, _)| *i != k) {
            let factor = std::mem::take(&mut row[k]);
            row.iter_mut().zip(&own).for_each(|(entry, own)| *entry -= factor * own);
        }
    }
    rows
}

/// Every end has its resistance to earth, and the first has `source(step)` V behind it.
/// Tells `each` of every step's voltages and currents.
pub fn simulate(
    stepper: &mut Stepper,
    ohms: &[f64],
    steps: usize,
    source: impl Fn(usize) -> f64,
    mut each: impl FnMut(&[f64], &[f64]),
) {
    let row = |i: usize| (0..ohms.len()).map(|j| stepper.conductance()[(i, j)] + f64::from(i == j) / ohms[i]).collect();
    let (impedance, mut voltages) = (inverse((0..ohms.len()).map(row).collect()), vec![0.0; ohms.len()]);
    for step in 0..steps {
        for (voltage, row) in voltages.iter_mut().zip(&impedance) {
            let drawn: f64 = row.iter().zip(stepper.history()).map(|(z, current)| z * current).sum();
            *voltage = row[0] * source(step) / ohms[0] - drawn;
        }
        stepper.step(&voltages).unwrap();
        each(&voltages, stepper.currents());
    }
}
