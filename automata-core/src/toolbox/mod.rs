//! The textbook's constructions, on machines whose states have names and whose edges read
//! characters, bytes or words.
//!
//! The compiler's own automata read bytes and skip every state that speed can do without. These
//! keep what a reader expects to see. Only Hopcroft's algorithm is common to both.

mod classes;
pub(crate) mod combine;
pub(crate) mod compare;
pub(crate) mod draw;
pub(crate) mod eliminate;
pub(crate) mod epsilon;
pub(crate) mod examples;
pub(crate) mod explain;
#[cfg(feature = "exchange")]
mod export;
pub(crate) mod grammar;
mod json;
mod latex;
pub(crate) mod machine;
mod markup;
pub(crate) mod minimize;
mod notation;
pub(crate) mod outputs;
pub(crate) mod page;
pub(crate) mod picture;
pub(crate) mod print;
pub(crate) mod report;
pub(crate) mod reshape;
pub(crate) mod subset;
pub(crate) mod table;
mod tex;

use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::spec::machine::State;

impl Budget<'_> {
    /// Counts a state. Edges share their labels, but each label is printed in full.
    fn keep(&mut self, state: &State) -> Result<(), Limit> {
        let labels: usize = state.reading().map(|(on, _)| size_of_val(on.ranges())).sum();
        self.spend(
            size_of_val(&state.edges[..]) + labels + state.note.as_ref().map_or(0, String::len),
        )
    }
}

/// The first few names, for a message that says which there are.
fn first_names<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let mut listed: Vec<&str> = names.by_ref().take(20).collect();
    listed.extend(names.next().map(|_| "…"));
    listed.join(", ")
}

/// `A` to `Z`, then `AA` and so on, as textbooks call the states that they construct.
fn letters(index: usize) -> String {
    let last = char::from(b'A' + (index % 26) as u8);
    if index < 26 { last.into() } else { format!("{}{last}", letters(index / 26 - 1)) }
}
