//! Cases, oracles and compiled drivers for the tests.

pub mod c;
pub mod case;
pub mod corpus;
pub mod groups;
pub mod jobs;
pub mod library;
pub mod oracle;
pub mod programs;
pub mod random;
pub mod rust;
pub mod steering;
pub mod sweep;
pub mod tools;
