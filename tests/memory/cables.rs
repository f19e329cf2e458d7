//! Large jobs: cables.
