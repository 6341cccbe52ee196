//! Python 3.11: `python.rules` finds the tokens, and this adds the layout of lines and blocks.

use automata::{Span, Tokens};

use crate::brackets::Brackets;
use crate::{Error, Problem, Spanned};

mod rules {
    include!(concat!(env!("OUT_DIR"), "/python.rs"));
}
use rules::Token as Rule;

/// A token of Python, named as in its `tokenize` module. A keyword is a `Name`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Name,
    Number,
    String,
    Op,
    Comment,
    /// The end of a statement's last line. It is empty if the file ends first.
    Newline,
    /// The end of any other line.
    Nl,
    /// The indentation of a block's first line.
    Indent,
    /// An empty token after a block.
    Dedent,
    /// An empty token at the end of the file.
    EndMarker,
}

/// The tokens of a Python file.
pub fn tokenize(source: &str) -> Result<Spanned<Token>, Error> {
    let mut lexer = Rule::lexer(source);
    let mut brackets = Brackets::default();
    let mut layout = Layout::default();
    while let Some(rule) = lexer.next() {
        let (span, location) = (lexer.span(), lexer.location());
        let rule = rule.map_err(|()| Problem::Unexpected.at(location))?;
        if !layout.is_in_statement && !matches!(rule, Rule::Comment | Rule::LineEnd | Rule::End) {
            layout
                .start_statement(&source[..span.start])
                .map_err(|problem| problem.at(location))?;
        }
        let token = match rule {
            Rule::Name => Token::Name,
            Rule::Number => Token::Number,
            Rule::String => Token::String,
            Rule::UnclosedString => return Err(Problem::Unclosed("string").at(location)),
            Rule::Operator => Token::Op,
            Rule::Open => {
                brackets.open(lexer.slice(), location);
                Token::Op
            }
            Rule::Close => {
                brackets.close(lexer.slice(), location)?;
                Token::Op
            }
            Rule::Comment => Token::Comment,
            Rule::LineJoin => continue,
            Rule::LineEnd if layout.is_in_statement && brackets.is_empty() => {
                layout.is_in_statement = false;
                Token::Newline
            }
            Rule::LineEnd => Token::Nl,
            Rule::End => {
                brackets.finish()?;
                layout.finish(&span);
                Token::EndMarker
            }
        };
        layout.tokens.push((token, span));
    }
    Ok(layout.tokens)
}

/// The tokens so far, and the statement and blocks that they leave open.
#[derive(Default)]
struct Layout {
    tokens: Spanned<Token>,
    /// The width of each open block's indentation, from the outermost.
    blocks: Vec<usize>,
    is_in_statement: bool,
}

impl Layout {
    /// Opens or closes blocks, given all the text before a statement's first token.
    fn start_statement(&mut self, before: &str) -> Result<(), Problem> {
        self.is_in_statement = true;
        let (start, end) = (before.trim_end_matches([' ', '\t', '\x0C']).len(), before.len());
        let width = width(&before[start..]);
        if width > self.block_width() {
            self.blocks.push(width);
            self.tokens.push((Token::Indent, start..end));
        }
        while width < self.block_width() {
            self.blocks.pop();
            self.tokens.push((Token::Dedent, end..end));
        }
        if width == self.block_width() { Ok(()) } else { Err(Problem::BadDedent) }
    }

    fn block_width(&self) -> usize {
        self.blocks.last().copied().unwrap_or(0)
    }

    /// Ends the last line, if no line break did, and every block.
    fn finish(&mut self, end: &Span) {
        if self.is_in_statement {
            self.tokens.push((Token::Newline, end.clone()));
        } else if let Some((Token::Comment, _)) = self.tokens.last() {
            self.tokens.push((Token::Nl, end.clone()));
        }
        self.tokens.extend(self.blocks.drain(..).map(|_| (Token::Dedent, end.clone())));
    }
}

/// Tab stops are 8 columns apart, and a form feed starts the count again.
fn width(indentation: &str) -> usize {
    indentation.chars().fold(0, |width, space| match space {
        '\t' => width / 8 * 8 + 8,
        '\x0C' => 0,
        _ => width + 1,
    })
}
