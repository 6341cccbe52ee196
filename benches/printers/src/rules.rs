//! Reads a rule set in a form that can be printed for any lexer generator.
//!
//! It does not use our own reader, so that no change to the compiler rebuilds the peers.

use regex_syntax::ParserBuilder;
use regex_syntax::hir::Hir;

use crate::Result;

/// The line that puts a rule set in bytes mode.
pub const BYTES: &str = "option bytes";

pub struct RuleSet {
    pub name: String,
    pub bytes: bool,
    pub kinds: Vec<String>,
    /// Literals first, so that order alone decides between rules.
    pub rules: Vec<Rule>,
}

pub struct Rule {
    /// From 1, or `None` for a skip.
    pub kind: Option<usize>,
    pub is_literal: bool,
    pub text: String,
    pub fold: bool,
    pub hir: Hir,
}

impl RuleSet {
    /// Reads skips and tokens. It knows nothing of `let`, modes or lookahead.
    pub fn read(name: &str, text: &str) -> Result<Self> {
        let bytes = text.lines().any(|line| line == BYTES);
        let mut set = Self { name: name.into(), bytes, kinds: Vec::new(), rules: Vec::new() };
        for line in text.lines().filter(|&line| !line.is_empty() && !line.starts_with('#')) {
            if line != BYTES {
                set.add(line).map_err(|error| format!("{name}.rules: `{line}`: {error}"))?;
            }
        }
        set.rules.sort_by_key(|rule| !rule.is_literal);
        Ok(set)
    }

    fn add(&mut self, line: &str) -> Result {
        let (kind, written) = match line.strip_prefix("skip ") {
            Some(written) => (None, written),
            None => {
                let (name, written) = line.split_once(" = ").ok_or("not a rule")?;
                (Some(self.kind(name)), written)
            }
        };
        let (fold, written) =
            written.strip_suffix('i').map_or((false, written), |rest| (true, rest));
        let between = |mark: char| written.strip_prefix(mark)?.strip_suffix(mark);
        let (is_literal, text) = match between('"') {
            Some(literal) => (true, unescaped(literal)?),
            None => (false, between('/').ok_or("not a plain rule")?.into()),
        };
        let pattern = if is_literal { regex_syntax::escape(&text) } else { text.clone() };
        let hir = ParserBuilder::new()
            .unicode(!self.bytes)
            .utf8(!self.bytes)
            .case_insensitive(fold)
            .build()
            .parse(&pattern)?;
        self.rules.push(Rule { kind, is_literal, text, fold, hir });
        Ok(())
    }

    /// Kinds are numbered in the order of their first rules.
    fn kind(&mut self, name: &str) -> usize {
        1 + self.kinds.iter().position(|known| known == name).unwrap_or_else(|| {
            self.kinds.push(name.into());
            self.kinds.len() - 1
        })
    }
}

fn unescaped(literal: &str) -> Result<String> {
    let (mut text, mut rest) = (String::new(), literal.chars());
    while let Some(next) = rest.next() {
        text.push(match next {
            '\\' => match rest.next() {
                Some('n') => '\n',
                Some(quoted @ ('\\' | '"')) => quoted,
                _ => return Err("an unknown escape".into()),
            },
            _ => next,
        });
    }
    Ok(text)
}
