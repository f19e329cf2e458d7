//! The caveats of several lines at several frequencies, with each doubt told once.

use super::model::LineModel;
use crate::{Caveat, Complex64};
use std::collections::HashSet;
use std::sync::Arc;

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
