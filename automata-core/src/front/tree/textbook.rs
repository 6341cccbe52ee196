//! Parses a pattern in the syntax of textbooks, such as `(10*1 + 0)*`.
//!
//! `+`, `∪` and `|` are union, `ε` is the empty string, `∅` is the empty language, and spaces mean
//! nothing. Any other character is a symbol, and so is anything in double quotes.

use std::sync::Arc;

use super::Tree;
use super::lints::{self, Bare};
use crate::front::machine::line::Line;
use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::Names;
use crate::spec::machine::alphabet::{MAX_NAMED, Unit};
use crate::spec::options::Options;
use crate::spec::symbols::Symbols;

/// The characters that are symbols only in quotes.
pub(crate) const SPECIAL: &str = "+∪|*∗()εϵ∅·∘\"“”?[]{}\\";

#[derive(Clone, PartialEq)]
enum Token {
    Union,
    Star,
    Open,
    Close,
    Epsilon,
    Nothing,
    Symbol(Vec<u8>),
}

pub(super) fn parse(text: &str, options: &Options) -> Result<(Tree, Unit), Diagnostic> {
    let mut tokens = tokens(text)?;
    let is_word = |token: &Token| matches!(token, Token::Symbol(bytes) if String::from_utf8_lossy(bytes).chars().count() > 1);
    let words = tokens.iter().any(|(token, _)| is_word(token)).then(Names::default);
    tokens.reverse();
    let mut parser =
        Parser { tokens, end: text.len(), words, bytes: options.bytes, limits: &options.limits };
    // `a^+` fails at its end, and the reason is further back.
    let explained = |error: Diagnostic| {
        let cause = warnings(text).into_iter().rfind(|sign| sign.span.end + 1 == error.span.start);
        match cause.filter(|_| error.limit.is_none()) {
            Some(sign) => error.help(format!("{sign}: {}", sign.help[0])),
            None => error,
        }
    };
    let tree = parser.union(0).map_err(explained)?.0;
    if let Some((_, span)) = parser.tokens.pop() {
        return Err(Diagnostic::new(span, "this `)` closes nothing"));
    }
    let unit = if options.bytes { Unit::Bytes } else { Unit::Characters };
    Ok((tree, parser.words.map_or(unit, |words| Unit::Words(Arc::new(words)))))
}

/// The warnings about symbols that were most likely meant as notation.
pub(crate) fn warnings(text: &str) -> Vec<Diagnostic> {
    let tokens = tokens(text).unwrap_or_default();
    let bare = |(index, (token, span)): (usize, &(Token, Span))| {
        let c = text[span.clone()].parse().ok().filter(|_| matches!(token, Token::Symbol(_)))?;
        let operands = (
            !matches!(tokens[..index].last(), None | Some((Token::Union | Token::Open, _))),
            !matches!(
                tokens.get(index + 1),
                None | Some((Token::Union | Token::Close | Token::Star, _))
            ),
        );
        Some(Bare { c, at: span.start, operands })
    };
    lints::check(text, &tokens.iter().enumerate().filter_map(bare).collect::<Vec<Bare>>())
}

fn tokens(text: &str) -> Result<Vec<(Token, Span)>, Diagnostic> {
    let (mut tokens, mut at) = (Vec::new(), 0);
    while let Some(c) = text[at..].chars().next() {
        let mut span = at..at + c.len_utf8();
        let token = match c {
            '+' | '∪' | '|' => Some(Token::Union),
            '*' | '∗' => Some(Token::Star),
            '(' => Some(Token::Open),
            ')' => Some(Token::Close),
            'ε' | 'ϵ' => Some(Token::Epsilon),
            '∅' => Some(Token::Nothing),
            '·' | '∘' => None,
            '"' => {
                let word = Line::new(&text[at..], at).symbol('"')?;
                span = word.span;
                Some(Token::Symbol(word.bytes))
            }
            '“' | '”' => {
                return Err(Diagnostic::new(span, "smart quotes do not quote")
                    .help("write straight double quotes: `\"`"));
            }
            _ if SPECIAL.contains(c) => {
                let error = Diagnostic::new(span, format!("the textbook syntax has no `{c}`"));
                let error = error.help(match c {
                    '?' => "for `a?`, write `(a + ε)`",
                    '[' | ']' => "group with `( )`, and for `[ab]` write `(a + b)`",
                    '{' | '}' => "for `{a,b}` write `(a + b)`, for `a{3}` write `aaa`, and for `{}` write `∅`",
                    _ => r"for `\epsilon`, `\emptyset` and `\cup`, write `ε`, `∅` and `+`",
                });
                return Err(error.help(format!(
                    "it has only union, `*` and parentheses; as a symbol, write `{:?}`",
                    c.to_string()
                )));
            }
            _ => (!c.is_whitespace()).then(|| Token::Symbol(c.to_string().into())),
        };
        at = span.end;
        tokens.extend(token.map(|token| (token, span)));
    }
    Ok(tokens)
}

/// A tree, and how deeply its stars and parentheses nest.
type Parsed = Result<(Tree, usize), Diagnostic>;

struct Parser<'a> {
    /// The next one is the last.
    tokens: Vec<(Token, Span)>,
    end: usize,
    words: Option<Names>,
    bytes: bool,
    limits: &'a Limits,
}

impl Parser<'_> {
    fn eat(&mut self, wanted: &Token) -> Option<Span> {
        self.tokens.pop_if(|(token, _)| token == wanted).map(|(_, span)| span)
    }

    fn deeper(&self, depth: usize, span: Span) -> Result<usize, Diagnostic> {
        let checked = self.limits.check(Limit::Nesting, depth + 1);
        checked.map(|()| depth + 1).map_err(|limit| self.limits.refuse(limit, "this pattern", span))
    }

    /// `open` is the number of parentheses around it.
    fn union(&mut self, open: usize) -> Parsed {
        let (mut choices, mut parts, mut deepest) = (Vec::new(), Vec::new(), 0);
        loop {
            let (mut part, mut depth) = self.atom(open)?;
            while let Some(span) = self.eat(&Token::Star) {
                (part, depth) = (
                    Tree::Repeat { body: Box::new(part), min: 0, max: None },
                    self.deeper(depth, span)?,
                );
            }
            parts.push(part);
            deepest = deepest.max(depth);
            let is_last = matches!(self.tokens.last(), None | Some((Token::Close, _)));
            if is_last || self.eat(&Token::Union).is_some() {
                choices.push(Tree::concat(std::mem::take(&mut parts)));
            }
            if is_last {
                return Ok((Tree::union(choices), deepest));
            }
        }
    }

    fn atom(&mut self, open: usize) -> Parsed {
        let (token, span) = self.tokens.pop().unwrap_or((Token::Close, self.end..self.end));
        match token {
            Token::Epsilon => Ok((Tree::Epsilon, 0)),
            Token::Nothing => Ok((Tree::Symbol(Symbols::default()), 0)),
            Token::Symbol(bytes) => Ok((self.symbol(&bytes, span)?, 0)),
            Token::Open => {
                let (tree, depth) = self.union(self.deeper(open, span.clone())?)?;
                match self.eat(&Token::Close) {
                    Some(_) => Ok((tree, self.deeper(depth, span)?)),
                    None => Err(Diagnostic::new(span, "this `(` is never closed")),
                }
            }
            Token::Union | Token::Star | Token::Close => Err(Diagnostic::new(span, "expected a symbol, `ε`, `∅` or `(`")
                .help("in the textbook syntax `+` is union: one or more of `a` is `aa*`, and the empty string is `ε`")),
        }
    }

    fn symbol(&mut self, bytes: &[u8], span: Span) -> Result<Tree, Diagnostic> {
        let is_word = |text: &str| !text.contains(|c: char| c == ' ' || c.is_control());
        let symbols: Vec<u32> = match (&mut self.words, str::from_utf8(bytes)) {
            (Some(words), _) if words.list.len() >= MAX_NAMED => {
                return Err(Diagnostic::new(
                    span,
                    format!("a pattern can have at most {MAX_NAMED} different words"),
                ));
            }
            (Some(words), Ok(text)) if is_word(text) => vec![words.add(text)],
            (Some(_), _) => {
                return Err(Diagnostic::new(
                    span,
                    "a word cannot hold a space or a control character",
                ));
            }
            (None, _) if self.bytes => bytes.iter().map(|&byte| byte.into()).collect(),
            (None, Ok(text)) => text.chars().map(u32::from).collect(),
            (None, Err(_)) => {
                return Err(Diagnostic::new(span, "this symbol is not valid UTF-8")
                    .help("for single bytes, use bytes mode"));
            }
        };
        Ok(Tree::concat(
            symbols.into_iter().map(|symbol| Tree::Symbol(Symbols::single(symbol))).collect(),
        ))
    }
}
