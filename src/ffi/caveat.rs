//! The caveats of a result. Each result that can have any gives its list by `earthline_X_caveats`.

use super::prelude::*;
use crate::{Caveat, CaveatKind, check};

/// The reasons, which the library can see, why a result may be off. An ordinary result has none.
pub struct earthline_caveats(Vec<Caveat>);

/// The result missed the tolerance that was asked for.
pub const EARTHLINE_CAVEAT_ACCURACY: i32 = 0;
/// The method was used outside the range in which it holds.
pub const EARTHLINE_CAVEAT_RANGE: i32 = 1;
/// The model leaves out something that matters for this input.
pub const EARTHLINE_CAVEAT_APPROXIMATION: i32 = 2;
/// The inputs do not determine the result.
pub const EARTHLINE_CAVEAT_UNDETERMINED: i32 = 3;

/// Hands a copy of a result's caveats to the caller.
pub(super) unsafe fn give_caveats(caveats: &[Caveat], out: *mut *mut earthline_caveats) -> Outcome {
    unsafe { Out::new(out, "out") }?.give(earthline_caveats(caveats.to_vec()))
}

unsafe fn caveat_at<'a>(caveats: *const earthline_caveats, index: usize) -> Outcome<&'a Caveat> {
    let all = &unsafe { borrow(caveats, "caveats") }?.0;
    check::require("caveats", "index", index as f64, index < all.len(), format_args!("below {}", all.len()))?;
    Ok(&all[index])
}

exports!(
    /// How many there are.
    fn earthline_caveats_count(caveats: &earthline_caveats, out: Out<usize>) {
        out.set(caveats.0.len())
    }

    /// What one is about: one of the `EARTHLINE_CAVEAT_` constants.
    fn earthline_caveats_kind(caveats: *const earthline_caveats, index: usize, out: Out<i32>) {
        out.set(match caveat_at(caveats, index)?.kind() {
            CaveatKind::Accuracy => EARTHLINE_CAVEAT_ACCURACY,
            CaveatKind::Range => EARTHLINE_CAVEAT_RANGE,
            CaveatKind::Approximation => EARTHLINE_CAVEAT_APPROXIMATION,
            CaveatKind::Undetermined => EARTHLINE_CAVEAT_UNDETERMINED,
        })
    }

    /// The part of the model that one concerns. A NULL `out` asks for the count.
    fn earthline_caveats_object(
        caveats: *const earthline_caveats,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        write_text(caveat_at(caveats, index)?.object(), out, length, count)
    }

    /// The sentence that gives the cause of one and the size of the doubt. A NULL `out` asks for the count.
    fn earthline_caveats_text(
        caveats: *const earthline_caveats,
        index: usize,
        out: *mut c_char,
        length: usize,
        count: *mut usize,
    ) {
        write_text(caveat_at(caveats, index)?.text(), out, length, count)
    }

    /// Frees a list of caveats.
    fn earthline_caveats_free(caveats: *mut earthline_caveats);
);
