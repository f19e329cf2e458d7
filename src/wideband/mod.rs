//! Wideband models of lines and cables, for transient programs.
