//! Large jobs: circuits.
