//! The front ends: from what users write to a [`Spec`](crate::spec::Spec).
//!
//! `.rules` files and the derive both fill in a [`Lexicon`](lexicon::Lexicon), and `lower` checks
//! it, so the two accept the same things and give the same errors.

mod definitions;
pub(crate) mod lexicon;
pub(crate) mod lower;
pub(crate) mod matcher;
mod pattern;
pub(crate) mod rules;
