//! Fitted line models.
