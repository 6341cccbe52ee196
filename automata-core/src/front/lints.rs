//! Finds what is valid in a pattern, and yet seldom means what its writer thinks.

use regex_syntax::ast::{
    self, Ast, ClassSet, ClassSetItem, Flag, HexLiteralKind, Literal, LiteralKind, RepetitionKind,
    RepetitionRange,
};

use super::pattern::offsets;
use crate::report::diagnostic::Diagnostic;
use crate::report::warning::Warning;
use crate::spec::options::Options;

/// What a pattern is for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    /// To decide a whole input.
    Whole,
    /// To find a match that may end anywhere: a search, or a token with no lookahead.
    Match,
    /// To be followed by something else.
    Part,
}

/// The warnings about a pattern that stands alone, but for those that are allowed.
pub fn pattern_warnings(text: &str, role: Role, options: &Options) -> Vec<Diagnostic> {
    let ast = ast::parse::ParserBuilder::new().build().parse(text);
    let mut warnings = ast.map_or(Vec::new(), |ast| check(text, &ast, !options.bytes, role));
    warnings.retain(|warning| options.shows(warning));
    warnings
}

pub(super) fn check(text: &str, ast: &Ast, unicode: bool, role: Role) -> Vec<Diagnostic> {
    let mut linter = Linter { text, role, unicode, swaps_greed: false, warnings: Vec::new() };
    linter.pattern(ast, role == Role::Match);
    linter.notation(ast);
    // A signature of many bytes needs saying only once.
    linter
        .warnings
        .dedup_by(|a, b| a.warning == Some(Warning::HighEscape) && a.warning == b.warning);
    linter.warnings
}

struct Linter<'a> {
    text: &'a str,
    role: Role,
    /// The flags `u` and `U`.
    unicode: bool,
    swaps_greed: bool,
    warnings: Vec<Diagnostic>,
}

impl Linter<'_> {
    fn warn(&mut self, warning: Warning, span: &ast::Span, message: String, help: String) {
        self.warnings.push(Diagnostic::new(offsets(span), message).help(help).named(warning));
    }

    fn flags(&mut self, flags: &ast::Flags) {
        self.unicode = flags.flag_state(Flag::Unicode).unwrap_or(self.unicode);
        self.swaps_greed = flags.flag_state(Flag::SwapGreed).unwrap_or(self.swaps_greed);
    }

    /// It `may_end` if the match can always end right after it.
    fn pattern(&mut self, ast: &Ast, may_end: bool) {
        match ast {
            Ast::Flags(set) => self.flags(&set.flags),
            Ast::Literal(literal) => self.literal(literal),
            Ast::ClassBracketed(class) => self.class(class, false),
            Ast::Group(group) => {
                let outside = (self.unicode, self.swaps_greed);
                group.flags().into_iter().for_each(|flags| self.flags(flags));
                self.pattern(&group.ast, may_end);
                (self.unicode, self.swaps_greed) = outside;
            }
            Ast::Alternation(choice) => {
                choice.asts.iter().for_each(|part| self.pattern(part, may_end));
                choice.asts.iter().for_each(|part| self.notation(part));
            }
            Ast::Concat(row) => {
                let last_needed =
                    row.asts.iter().rposition(|part| !may_be_absent(part)).unwrap_or(0);
                row.asts
                    .iter()
                    .enumerate()
                    .for_each(|(index, part)| self.pattern(part, may_end && index >= last_needed));
            }
            Ast::Repetition(repeat) => {
                let (least, varies) = counts(&repeat.op.kind);
                if may_end && varies && repeat.greedy == self.swaps_greed {
                    let takes = if least == 0 {
                        "never takes a character"
                    } else {
                        "never takes more than its least count"
                    };
                    let message =
                        format!("this lazy repeat {takes}, since the match can end without it");
                    let help =
                        "make it greedy, or follow it with something that every match must have";
                    self.warn(Warning::IdleRepeat, &repeat.span, message, help.into());
                }
                self.pattern(&repeat.ast, may_end && least <= 1);
            }
            _ => {}
        }
    }

    fn literal(&mut self, literal: &Literal) {
        if self.unicode
            && literal.kind == LiteralKind::HexFixed(HexLiteralKind::X)
            && !literal.c.is_ascii()
        {
            let code = u32::from(literal.c);
            let message =
                format!("`\\x{code:X}` is the character U+{code:04X}, which is two bytes");
            let help = format!(
                "for the byte, use bytes mode: `option bytes`, `--bytes` or a byte string; for the character, write `\\u{{{code:X}}}`"
            );
            self.warn(Warning::HighEscape, &literal.span, message, help);
        }
    }

    fn class(&mut self, class: &ast::ClassBracketed, is_nested: bool) {
        let written = &self.text[offsets(&class.span)];
        let inside = written[1..written.len() - 1].trim_start_matches('^');
        let between = |mark: char| {
            inside.strip_prefix(mark)?.strip_suffix(mark).filter(|name| !name.is_empty())
        };
        let is_name =
            |name: &&str| name.len() > 2 && name.bytes().all(|byte| byte.is_ascii_alphabetic());
        let help = match between(':').map(|name| name.trim_start_matches('^')) {
            Some(name) if ast::ClassAsciiKind::from_name(&name.to_ascii_lowercase()).is_some() => {
                let negation = if written.contains('^') { "^" } else { "" };
                Some(format!("a POSIX class goes inside brackets of its own, in lower case: `[[:{negation}{}:]]`", name.to_ascii_lowercase()))
            }
            Some("<" | ">") if is_nested => Some(r"the start and the end of a word are `\<` and `\>`".into()),
            name if name.as_ref().is_some_and(is_name) => Some("the POSIX classes are `alnum`, `alpha`, `ascii`, `blank`, `cntrl`, `digit`, `graph`, `lower`, `print`, `punct`, `space`, `upper`, `word` and `xdigit`".into()),
            _ => (is_nested && between('=').or(between('.')).is_some()).then(|| "there are no collating elements or equivalence classes: list the characters".into()),
        };
        if let Some(help) = help {
            self.warn(
                Warning::PosixClass,
                &class.span,
                format!("`{written}` is a class of the characters that are written in it"),
                help,
            );
        }
        self.set(&class.kind);
    }

    fn set(&mut self, set: &ClassSet) {
        match set {
            ClassSet::Item(item) => self.item(item),
            ClassSet::BinaryOp(both) => {
                [&both.lhs, &both.rhs].into_iter().for_each(|side| self.set(side))
            }
        }
    }

    fn item(&mut self, item: &ClassSetItem) {
        match item {
            ClassSetItem::Literal(literal) => self.literal(literal),
            // One that reaches beyond the bytes is plainly about characters.
            ClassSetItem::Range(range) => self.literal(&range.end),
            ClassSetItem::Bracketed(class) => self.class(class, true),
            ClassSetItem::Union(union) => union.items.iter().for_each(|item| self.item(item)),
            _ => {}
        }
    }

    /// Checks a whole alternative. In a lexer or a search, a Greek letter is most likely meant as one.
    fn notation(&mut self, ast: &Ast) {
        let Ast::Literal(literal) = ast else { return };
        let meaning = |c: char| match c {
            'ε' | 'ϵ' | 'ɛ' | 'λ' | 'Λ' => Some("the empty string"),
            '∅' | 'Ø' | 'ϕ' | 'φ' | 'Φ' => Some("the empty set"),
            _ => None,
        };
        let is_foreign_text = || {
            self.text.chars().any(|c| !c.is_ascii() && c.is_alphabetic() && meaning(c).is_none())
        };
        if let (Some(meaning), Role::Whole, LiteralKind::Verbatim) =
            (meaning(literal.c), self.role, &literal.kind)
            && !is_foreign_text()
        {
            let message =
                format!("`{}` is an ordinary character here, and not {meaning}", literal.c);
            let help = "for the notation of textbooks, use `--syntax textbook`; here, an empty alternative is written `(a|)`";
            self.warn(Warning::Notation, &literal.span, message, help.into());
        }
    }
}

/// The least count of a repeat, and whether there are others.
fn counts(kind: &RepetitionKind) -> (u32, bool) {
    match *kind {
        RepetitionKind::ZeroOrOne | RepetitionKind::ZeroOrMore => (0, true),
        RepetitionKind::OneOrMore => (1, true),
        RepetitionKind::Range(RepetitionRange::Exactly(count)) => (count, false),
        RepetitionKind::Range(RepetitionRange::AtLeast(least)) => (least, true),
        RepetitionKind::Range(RepetitionRange::Bounded(least, most)) => (least, least != most),
    }
}

/// Whether it matches the empty string everywhere.
fn may_be_absent(ast: &Ast) -> bool {
    match ast {
        Ast::Empty(_) | Ast::Flags(_) => true,
        Ast::Group(group) => may_be_absent(&group.ast),
        Ast::Alternation(choice) => choice.asts.iter().any(may_be_absent),
        Ast::Concat(row) => row.asts.iter().all(may_be_absent),
        Ast::Repetition(repeat) => counts(&repeat.op.kind).0 == 0 || may_be_absent(&repeat.ast),
        _ => false,
    }
}
