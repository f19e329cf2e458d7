//! Large jobs: grounding.
