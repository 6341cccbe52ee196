//! Runs the stages, and takes their results to files and to the library's users.

#[cfg(feature = "build")]
pub(crate) mod build_script;
pub(crate) mod compile;
mod costs;
#[cfg(feature = "flex")]
pub(crate) mod flex;
pub(crate) mod groups;
pub(crate) mod library;
#[cfg(feature = "build")]
pub(crate) mod output;
pub(crate) mod passes;
#[cfg(feature = "build")]
pub(crate) mod request;
mod search;
mod stats;
pub(crate) mod warnings;
