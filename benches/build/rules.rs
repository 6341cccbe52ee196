//! Reads a rule set in a form that can be printed for any lexer generator.

use std::path::Path;

use automata_core::internal::{Body, Encoding, Fold, Trigger, parse_rules};
use regex_syntax::ParserBuilder;
use regex_syntax::hir::Hir;

use crate::Result;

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
    pub fn read(path: &Path) -> Result<Self> {
        let (lexicon, errors) = parse_rules(&std::fs::read_to_string(path)?);
        let is_plain = lexicon
            .rules
            .iter()
            .all(|rule| rule.ahead.is_none() && rule.changes.is_empty() && !rule.is_more);
        if !errors.is_empty() || !lexicon.definitions.is_empty() || !is_plain {
            return Err(format!(
                "{} must be sound, and use no `let`, modes or lookahead",
                path.display()
            )
            .into());
        }
        let bytes = lexicon.encoding == Encoding::Bytes;
        let mut rules = Vec::new();
        for rule in lexicon.rules {
            let Trigger::Text(written) = rule.trigger else {
                return Err("peers have no `end` or `other`".into());
            };
            let (is_literal, text) = match written.body {
                Body::Literal(literal) => (true, String::from_utf8(literal)?),
                Body::Pattern(pattern) => (false, pattern),
            };
            let (fold, pattern) = (
                written.fold == Fold::Full,
                if is_literal { regex_syntax::escape(&text) } else { text.clone() },
            );
            let hir = ParserBuilder::new()
                .unicode(!bytes)
                .utf8(!bytes)
                .case_insensitive(fold)
                .build()
                .parse(&pattern)?;
            rules.push(Rule { kind: rule.kind, is_literal, text, fold, hir });
        }
        rules.sort_by_key(|rule| !rule.is_literal);
        let name = path.file_stem().unwrap_or_default().to_string_lossy().into();
        Ok(Self { name, bytes, kinds: lexicon.kinds, rules })
    }
}
