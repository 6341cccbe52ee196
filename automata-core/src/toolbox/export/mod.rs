//! Writes machines for other tools, so that `front/machine/exchange` reads them back. DOT is a picture's.

pub(crate) mod jflap;
pub(crate) mod table;
