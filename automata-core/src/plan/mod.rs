//! Every decision on speed and size, in terms that belong to no output language.
//!
//! The Rust and C printers print a plan, and the library runs one as it is.

pub(crate) mod bitmap;
#[cfg(feature = "flex")]
pub(crate) mod choices;
pub(crate) mod compact;
pub(crate) mod compiled;
pub(crate) mod decoder;
pub(crate) mod groups;
pub(crate) mod lexer;
pub(crate) mod matcher;
pub(crate) mod search;
pub(crate) mod table;
pub(crate) mod transducer;

#[derive(Clone, Debug)]
pub(crate) enum Plan {
    Matcher(Box<matcher::MatcherPlan>),
    Bitmap(Box<bitmap::BitmapPlan>),
    Lexer(Box<lexer::LexerPlan>),
    Search(Box<search::SearchPlan>),
    Transducer(Box<transducer::TransducerPlan>),
}

impl Plan {
    /// The number of columns in a table: classes of symbols, or the inputs of a machine with output.
    pub(crate) fn classes(&self) -> Option<usize> {
        Some(match self {
            Self::Matcher(plan) => plan.transitions.classes.count(),
            Self::Search(plan) => plan.classes()?,
            Self::Bitmap(plan) => plan.classes.count(),
            Self::Lexer(plan) => plan.classes.count(),
            Self::Transducer(plan) => plan.inputs,
        })
    }

    /// The name and the table bytes of each layout that was tried, the chosen one first. The
    /// decoder is not counted.
    fn sizes(&self) -> Vec<(&'static str, usize)> {
        match self {
            Self::Matcher(plan) => plan.transitions.sizes(),
            Self::Search(plan) => plan.sizes(),
            Self::Bitmap(plan) => vec![plan.layout_size()],
            Self::Lexer(plan) => plan.sizes(),
            Self::Transducer(plan) => vec![plan.layout_size()],
        }
    }
}
