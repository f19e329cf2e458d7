//! Large jobs: wideband.
