//! Finds the groups of a match whose span is known.
//!
//! The scans that find matches and tokens know nothing of groups. A second, anchored automaton reads
//! just the match, and finds the best path through the pattern that ends exactly where it does. The
//! `regex` crate's match is the best path of all, so it is also the best of those.
//!
//! One such automaton has several **entries**: one for each variant of an enum, kind of token, or
//! opener. It fills **slots**, which are the start and the end of each group but the whole match.

pub(crate) mod captures;
pub(crate) mod fields;
pub(crate) mod pattern;
pub(crate) mod replace;
pub(crate) mod subject;
pub(crate) mod tagged;
pub(crate) mod threads;
