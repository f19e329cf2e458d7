//! The C ABI of `uncertainty`: inputs, their samples, the summary of a reading, and designs.

mod design;
mod input;
mod samples;
mod summary;
