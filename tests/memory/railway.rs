//! Large jobs: railway.
