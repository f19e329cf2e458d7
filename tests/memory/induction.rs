//! Large jobs: induction.
