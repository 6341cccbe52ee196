//! What goes wrong, and how it is told.

pub(crate) mod budget;
pub(crate) mod caller;
pub(crate) mod diagnostic;
pub(crate) mod error;
pub(crate) mod limit;
pub(crate) mod limits;
pub(crate) mod warning;
