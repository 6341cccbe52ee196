//! The tree of a pattern in the `regex` crate's syntax.
//!
//! The structure comes from the syntax tree. Each literal and class is translated by itself, under
//! the flags that hold where it stands.

use regex_syntax::ast::{self, Ast, Flag, RepetitionKind, RepetitionRange};
use regex_syntax::hir::translate::TranslatorBuilder;
use regex_syntax::hir::{Class, Hir, HirKind, Look};
use regex_syntax::utf8::{Utf8Sequence, Utf8Sequences};

use super::Tree;
use crate::front::matcher;
use crate::report::diagnostic::Diagnostic;
use crate::spec::options::Options;
use crate::spec::symbols::Symbols;

pub(super) fn parse(text: &str, options: &Options) -> Result<Tree, Diagnostic> {
    // This reports every mistake, so that what is left below has only assertions that always hold.
    if has_inner_assertion(&matcher::lower(text, options)?.rules[0].hir, true, true) {
        return Err(Diagnostic::new(
            0..text.len(),
            "a machine has no assertion but a leading `^` and a trailing `$`",
        )
        .help("`gen`, `match` and `find` take assertions anywhere"));
    }
    let ast = ast::parse::ParserBuilder::new().nest_limit(u32::MAX).build().parse(text);
    let ast = ast.map_err(|error| Diagnostic::new(0..text.len(), error.kind().to_string()))?;
    let mut flags = TranslatorBuilder::new();
    flags.unicode(!options.bytes).utf8(false);
    Walk { text, bytes: options.bytes, flags }.tree(&ast)
}

struct Walk<'a> {
    text: &'a str,
    bytes: bool,
    flags: TranslatorBuilder,
}

impl Walk<'_> {
    fn tree(&mut self, ast: &Ast) -> Result<Tree, Diagnostic> {
        Ok(match ast {
            Ast::Empty(_) | Ast::Assertion(_) => Tree::Epsilon,
            Ast::Flags(set) => {
                self.set(&set.flags);
                Tree::Epsilon
            }
            Ast::Group(group) => {
                let outer = self.flags.clone();
                group.flags().inspect(|flags| self.set(flags));
                let tree = self.tree(&group.ast)?;
                self.flags = outer;
                tree
            }
            Ast::Concat(concat) => {
                let mut parts = self.trees(&concat.asts)?;
                parts.retain(|part| !matches!(part, Tree::Epsilon));
                Tree::concat(parts)
            }
            Ast::Alternation(alternation) => Tree::union(self.trees(&alternation.asts)?),
            Ast::Repetition(repeat) => {
                let (min, max) = match repeat.op.kind {
                    RepetitionKind::ZeroOrOne => (0, Some(1)),
                    RepetitionKind::ZeroOrMore => (0, None),
                    RepetitionKind::OneOrMore => (1, None),
                    RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, Some(count)),
                    RepetitionKind::Range(RepetitionRange::AtLeast(min)) => (min, None),
                    RepetitionKind::Range(RepetitionRange::Bounded(min, max)) => (min, Some(max)),
                };
                Tree::Repeat { body: Box::new(self.tree(&repeat.ast)?), min, max }
            }
            leaf => {
                let hir = self.flags.build().translate(self.text, leaf);
                self.leaf(&hir.map_err(|error| {
                    Diagnostic::new(0..self.text.len(), error.kind().to_string())
                })?)
            }
        })
    }

    fn trees(&mut self, asts: &[Ast]) -> Result<Vec<Tree>, Diagnostic> {
        asts.iter().map(|ast| self.tree(ast)).collect()
    }

    fn set(&mut self, flags: &ast::Flags) {
        type Setter = fn(&mut TranslatorBuilder, bool) -> &mut TranslatorBuilder;
        let setters: [(Flag, Setter); 4] = [
            (Flag::CaseInsensitive, TranslatorBuilder::case_insensitive),
            (Flag::DotMatchesNewLine, TranslatorBuilder::dot_matches_new_line),
            (Flag::Unicode, TranslatorBuilder::unicode),
            (Flag::CRLF, TranslatorBuilder::crlf),
        ];
        for (flag, setter) in setters {
            if let Some(on) = flags.flag_state(flag) {
                setter(&mut self.flags, on);
            }
        }
    }

    fn leaf(&self, hir: &Hir) -> Tree {
        let range = |first: u32, last: u32| Tree::Symbol(Symbols::new([(first, last)]));
        match hir.kind() {
            HirKind::Literal(literal) if self.bytes => Tree::concat(
                literal.0.iter().map(|&byte| range(byte.into(), byte.into())).collect(),
            ),
            HirKind::Literal(literal) => Tree::concat(
                String::from_utf8_lossy(&literal.0)
                    .chars()
                    .map(|c| range(c.into(), c.into()))
                    .collect(),
            ),
            HirKind::Class(Class::Unicode(class)) if self.bytes && !class.is_ascii() => {
                let spelt = |bytes: Utf8Sequence| {
                    Tree::concat(
                        bytes
                            .as_slice()
                            .iter()
                            .map(|r| range(r.start.into(), r.end.into()))
                            .collect(),
                    )
                };
                Tree::union(
                    class
                        .iter()
                        .flat_map(|r| Utf8Sequences::new(r.start(), r.end()))
                        .map(spelt)
                        .collect(),
                )
            }
            HirKind::Class(class) => Tree::Symbol(Symbols::of_class(class)),
            _ => Tree::Epsilon,
        }
    }
}

/// Whether `hir` has an assertion other than a `^` where it comes `first` or a `$` where it comes
/// `last`. Those two change nothing.
fn has_inner_assertion(hir: &Hir, first: bool, last: bool) -> bool {
    let parts = hir.kind().subs();
    let consumes = |part: &Hir| part.properties().maximum_len() != Some(0);
    let (front, back) = match hir.kind() {
        HirKind::Look(Look::Start | Look::StartLF | Look::StartCRLF) => return !first,
        HirKind::Look(Look::End | Look::EndLF | Look::EndCRLF) => return !last,
        HirKind::Look(_) => return true,
        HirKind::Repetition(repeat) if repeat.max != Some(1) => {
            return has_inner_assertion(&repeat.sub, false, false);
        }
        HirKind::Concat(_) => (
            parts.iter().position(consumes).unwrap_or(parts.len()),
            parts.iter().rposition(consumes).unwrap_or(0),
        ),
        _ => (parts.len(), 0),
    };
    parts.iter().enumerate().any(|(index, part)| {
        has_inner_assertion(part, first && index <= front, last && index >= back)
    })
}
