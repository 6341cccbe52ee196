//! Pictures. A machine or a lexer becomes a `drawing`, and a file for each format prints that.

mod dot;
pub(crate) mod drawing;
pub(crate) mod graphviz;
pub(crate) mod layers;
pub(crate) mod lexer;
mod mermaid;
pub(crate) mod part;
mod routes;
mod tikz;
