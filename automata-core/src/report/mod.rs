//! What goes wrong, and how it is told.

pub(crate) mod budget;
pub(crate) mod diagnostic;
pub(crate) mod error;
pub(crate) mod limit;
pub(crate) mod limits;
