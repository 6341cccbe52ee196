//! Every decision on speed and size, in terms that belong to no output language.
//!
//! The Rust and C printers print a plan, and the library runs one as it is.

pub(crate) mod bitmap;
pub(crate) mod compact;
pub(crate) mod lexer;
pub(crate) mod matcher;
pub(crate) mod table;

#[derive(Clone, Debug)]
pub(crate) enum Plan {
    Matcher(Box<matcher::MatcherPlan>),
    Bitmap(Box<bitmap::BitmapPlan>),
    Lexer(Box<lexer::LexerPlan>),
}

impl Plan {
    /// The number of byte classes.
    pub(crate) fn classes(&self) -> usize {
        match self {
            Self::Matcher(plan) => plan.classes.count(),
            Self::Bitmap(plan) => plan.classes.count(),
            Self::Lexer(plan) => plan.classes.count(),
        }
    }

    /// The name and the table bytes of each layout that was tried, the chosen one first.
    pub(crate) fn sizes(&self) -> Vec<(&'static str, usize)> {
        match self {
            Self::Matcher(plan) => plan.sizes(),
            Self::Bitmap(plan) => vec![plan.layout_size()],
            Self::Lexer(plan) => plan.sizes(),
        }
    }
}
