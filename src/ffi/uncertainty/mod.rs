//! The C ABI of `uncertainty`: inputs, their samples, and the summary of a reading.

mod input;
mod samples;
mod summary;
