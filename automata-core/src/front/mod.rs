//! The front ends: from what users write to a [`Spec`](crate::spec::Spec) or a machine.
//!
//! `.rules` files and the derive both fill in a [`Lexicon`](lexicon::Lexicon), and `lower` checks
//! it, so the two accept the same things and give the same errors.

mod advice;
mod definitions;
#[cfg(feature = "flex")]
pub(crate) mod flex;
pub(crate) mod groups;
pub(crate) mod lexicon;
pub(crate) mod lints;
mod logos;
pub(crate) mod lower;
pub(crate) mod machine;
pub(crate) mod matcher;
mod modes;
mod other;
mod pattern;
pub(crate) mod rules;
pub(crate) mod source;
mod token_groups;
#[cfg(feature = "toolbox")]
pub(crate) mod tree;
