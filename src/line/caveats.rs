//! The caveats of several lines at several frequencies, with each doubt told once.

use super::model::LineModel;
use crate::{Caveat, Complex64, Result, check, memory};
use std::collections::HashSet;
use std::sync::Arc;

const MAX_FREQUENCIES: usize = 10_000_000;

/// Joins lists. A caveat is left out if an earlier list has one of its kind on its object.
pub(crate) fn merged(lists: impl IntoIterator<Item = Vec<Caveat>>) -> Vec<Caveat> {
    let (mut all, mut told) = (Vec::new(), HashSet::new());
    let subject = |caveat: &Caveat| (caveat.kind(), caveat.object().to_owned());
    for list in lists {
        let first = all.len();
        all.extend(list.into_iter().filter(|caveat| !told.contains(&subject(caveat))));
        told.extend(all[first..].iter().map(subject));
    }
    all
}

/// The caveats of lines at checked values of `s`. Each is worded for the highest frequency that has it.
pub(crate) fn of_lines(lines: &[Arc<dyn LineModel>], mut laplace: Vec<Complex64>) -> Vec<Caveat> {
    laplace.sort_unstable_by(|a, b| b.im.total_cmp(&a.im));
    laplace.dedup();
    merged(laplace.into_iter().flat_map(|s| lines.iter().map(move |line| line.caveats(s))))
}

/// Checks the frequencies of a sweep, and gives their values of `s`.
pub(crate) fn laplace_variables(frequencies: &[f64]) -> Result<Vec<Complex64>> {
    let count = check::count("sweep", "frequencies", frequencies.len(), MAX_FREQUENCIES)?;
    let mut laplace = memory::filled("sweep", Complex64::ZERO, count)?;
    for (index, (s, &frequency)) in laplace.iter_mut().zip(frequencies).enumerate() {
        *s = check::frequency(format_args!("sweep, point {index}"), frequency)?;
    }
    Ok(laplace)
}
