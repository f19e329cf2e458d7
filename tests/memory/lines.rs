//! Large jobs: lines.
