//! What every front end produces: checked patterns and what their matches mean.

pub(crate) mod byte_set;
pub(crate) mod groups;
pub(crate) mod machine;
pub(crate) mod marks;
pub(crate) mod options;
pub(crate) mod symbols;

use regex_syntax::hir::{Class, ClassBytes, Hir, HirKind};

use crate::report::diagnostic::{Diagnostic, Span};
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use groups::Grouping;

/// An index into [`Spec::rules`].
pub(crate) type RuleId = u32;

/// A lexer. A matcher is a lexer of one rule, or of one rule and one kind for each pattern of a set.
#[derive(Clone, Debug)]
pub(crate) struct Spec {
    pub(crate) is_matcher: bool,
    pub(crate) rules: Vec<Rule>,
    /// The names of the kinds of token. Kind 1 is the first.
    pub(crate) kinds: Vec<String>,
    /// The names of the modes, `main` first.
    pub(crate) modes: Vec<String>,
    /// How many modes `push` can remember.
    pub(crate) depth: u16,
    pub(crate) encoding: Encoding,
    /// Whether an action may pass its match on to the next best rule, as `REJECT` does.
    pub(crate) can_reject: bool,
    /// Per mode, what happens where no rule of `rules` matches. It is empty unless tokens are gathered
    /// from several matches or from none: by `more`, `other` or `end`.
    pub(crate) gaps: Vec<Gaps>,
    /// Whether the text after a leading byte-order mark is the start of the input.
    pub(crate) starts_after_bom: bool,
    pub(crate) grouping: Grouping,
}

/// A mode's `other` and `end` rules.
#[derive(Clone, Debug, Default)]
pub(crate) struct Gaps {
    /// What becomes of a character at which no rule starts a match.
    pub(crate) character: Option<Action>,
    /// What becomes of a whole stretch of those, if each is a [piece](Spec::piece_kind).
    pub(crate) stretch: Option<Action>,
    pub(crate) end: Option<Action>,
}

/// What a match means.
#[derive(Clone, Debug, Default)]
pub(crate) struct Action {
    /// The kind of token, from 1, or `None` for a skip.
    pub(crate) kind: Option<usize>,
    pub(crate) changes: Vec<ModeChange>,
}

/// What patterns and input are made of.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    /// Characters. No rule matches invalid UTF-8.
    #[default]
    Utf8,
    /// Characters, but a rule may also name single bytes.
    Mixed,
    /// Bytes.
    Bytes,
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    /// How messages name it, such as "`Ident`" or "this skip".
    pub(crate) label: String,
    /// Its place, which the copies of an included rule share.
    pub(crate) span: Span,
    pub(crate) hir: Hir,
    pub(crate) ahead: Lookahead,
    /// The offset of its closer in [`Grouping::closers`].
    pub(crate) until: Option<usize>,
    /// Whether it has a lazy repeat, and so stops where the `regex` crate would.
    pub(crate) lazy: bool,
    pub(crate) rank: Rank,
    pub(crate) mode: u16,
    /// The other modes that have it. Only rules of `.l` files have any.
    pub(crate) more_modes: Vec<u16>,
    pub(crate) action: Action,
}

/// What a rule does to the mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ModeChange {
    Push(u16),
    Goto(u16),
    Pop,
}

/// What must come after a rule's token.
#[derive(Clone, Debug)]
pub(crate) enum Lookahead {
    Anything,
    /// `followed_by`, where the token or what follows it has a fixed length.
    Fixed {
        tail: Hir,
        length: FixedLength,
    },
    /// `followed_by`, where both vary. `head` and the next mode are hidden ones, whose single
    /// rules match the token and what follows it.
    Split {
        tail: Hir,
        head: u16,
        shortest: bool,
    },
    /// `not_followed_by`.
    Not(Class),
}

impl Lookahead {
    /// No byte is in the empty class, so this only makes a match known one letter late.
    pub(crate) fn late() -> Self {
        Self::Not(Class::Bytes(ClassBytes::empty()))
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum FixedLength {
    Token(usize),
    Tail(usize),
}

/// What decides between rules that match the same text.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Rank {
    pub(crate) literal: bool,
    /// The rule's `priority`, or else the number that logos would give it.
    pub(crate) priority: usize,
    /// Whether the user gave the priority. Priorities count only where one of two rules has one.
    pub(crate) explicit: bool,
}

impl Rule {
    /// A rule that is alone in its mode.
    pub(crate) fn only(label: String, span: Span, hir: Hir, mode: u16) -> Self {
        let (ahead, rank, action) = (Lookahead::Anything, Rank::default(), Action::default());
        let more_modes = Vec::new();
        Self { label, span, hir, ahead, until: None, lazy: false, rank, mode, more_modes, action }
    }

    /// How messages name it where they do not point at it.
    pub(crate) fn mention(&self) -> String {
        self.label
            .strip_prefix("this ")
            .filter(|&noun| noun != "pattern")
            .map_or(self.label.clone(), |noun| format!("a {noun}"))
    }

    /// How pictures name it, such as `Ident` or `skip`.
    pub(crate) fn name(&self) -> String {
        self.label.trim_start_matches("this ").trim_end_matches(" rule").replace('`', "")
    }

    /// All the modes that have it.
    pub(crate) fn modes(&self) -> impl Iterator<Item = u16> {
        std::iter::once(self.mode).chain(self.more_modes.iter().copied())
    }

    /// Has `tail` follow its token. If neither has a fixed length, this returns the two hidden
    /// rules that tell them apart, whose modes are `hidden` and the next.
    pub(crate) fn follow_with(
        &mut self,
        tail: Hir,
        hidden: usize,
    ) -> Result<Vec<Self>, Diagnostic> {
        let fixed =
            |hir: &Hir| lengths(hir).map_or(Some(0), |(min, max)| (min == max).then_some(min));
        let length =
            fixed(&tail).map(FixedLength::Tail).or(fixed(&self.hir).map(FixedLength::Token));
        if let Some(length) = length {
            self.ahead = Lookahead::Fixed { tail, length };
            return Ok(Vec::new());
        }
        let head = mode_number(hidden + 1, &self.span)? - 1;
        let rules = [(head, &self.hir), (head + 1, &tail)].map(|(mode, hir)| Self {
            ahead: Lookahead::late(),
            ..Self::only(self.label.clone(), self.span.clone(), hir.clone(), mode)
        });
        self.ahead = Lookahead::Split { tail, head, shortest: self.lazy };
        Ok(rules.into())
    }
}

/// The number of the mode at `index`, which the rule at `span` needs.
pub(crate) fn mode_number(index: usize, span: &Span) -> Result<u16, Diagnostic> {
    u16::try_from(index)
        .map_err(|_| Diagnostic::new(span.clone(), "a lexer can have at most 65536 modes"))
}

impl Spec {
    pub(crate) fn matcher(rule: Rule, encoding: Encoding) -> Self {
        Self {
            is_matcher: true,
            rules: vec![rule],
            kinds: Vec::new(),
            modes: vec!["main".into()],
            depth: 0,
            encoding,
            can_reject: false,
            gaps: Vec::new(),
            starts_after_bom: false,
            grouping: Grouping::default(),
        }
    }

    /// The kind of a `more` rule's matches. It comes after the user's kinds, and no caller sees it.
    pub(crate) fn more_kind(&self) -> usize {
        self.kinds.len() + 1
    }

    /// The same for a part of an `other` rule's stretch.
    pub(crate) fn piece_kind(&self) -> usize {
        self.kinds.len() + 2
    }

    /// The number of kinds, with those two if the lexer can have them.
    pub(crate) fn kind_count(&self) -> usize {
        if self.gaps.is_empty() { self.kinds.len() } else { self.piece_kind() }
    }

    pub(crate) fn rule(&self, id: RuleId) -> &Rule {
        &self.rules[id as usize]
    }

    /// The first of the rules whose threads share one order of preference with those of a lazy `rule`.
    pub(crate) fn order_of(&self, rule: RuleId) -> RuleId {
        if self.is_matcher { 0 } else { rule }
    }

    /// The rule that has the largest of some shares of a cost, unless that is a small part of the whole.
    pub(crate) fn culprit(
        &self,
        shares: impl DoubleEndedIterator<Item = (RuleId, usize)> + Clone,
    ) -> Option<RuleId> {
        const PARTS: usize = 32;
        let total: usize = shares.clone().map(|(_, share)| share).sum();
        shares
            .rev()
            .max_by_key(|&(_, share)| share)
            .filter(|&(_, share)| PARTS * share >= total)
            .map(|(rule, _)| rule)
    }

    /// The error for a limit that one rule has passed, or else all together.
    pub(crate) fn refuse(
        &self,
        limits: &Limits,
        limit: Limit,
        culprit: Option<RuleId>,
    ) -> Diagnostic {
        let all = self.as_one(Hir::empty());
        let rule = culprit.map_or(&all, |id| self.rule(id));
        limits.refuse(limit, &rule.label, rule.span.clone())
    }

    /// A rule for `hir` that stands for all rules in messages.
    pub(crate) fn as_one(&self, hir: Hir) -> Rule {
        match &self.rules[..] {
            [only] => Rule::only(only.label.clone(), only.span.clone(), hir, 0),
            _ if self.is_matcher => {
                Rule::only("this set of patterns".into(), Diagnostic::WHOLE, hir, 0)
            }
            _ => Rule::only("this lexer".into(), Diagnostic::WHOLE, hir, 0),
        }
    }

    /// The number of modes, hidden ones included.
    pub(crate) fn mode_count(&self) -> usize {
        let used = self.rules.iter().map(|rule| usize::from(rule.mode) + 1);
        used.fold(self.modes.len(), usize::max)
    }

    pub(crate) fn is_hidden(&self, rule: &Rule) -> bool {
        usize::from(rule.mode) >= self.modes.len()
    }

    /// Whether rule `a` wins over rule `b` where both match the same text.
    pub(crate) fn beats(&self, a: RuleId, b: RuleId) -> bool {
        let (x, y) = (self.rule(a).rank, self.rule(b).rank);
        if (x.explicit || y.explicit) && x.priority != y.priority {
            return x.priority > y.priority;
        }
        if x.literal != y.literal { x.literal } else { a < b }
    }

    /// The rule that wins among some that match the same text.
    pub(crate) fn winner(&self, rules: impl IntoIterator<Item = RuleId>) -> Option<RuleId> {
        rules.into_iter().reduce(|best, rule| if self.beats(rule, best) { rule } else { best })
    }
}

/// The least and the greatest length of a pattern's matches, in bytes. `usize::MAX` stands for no
/// bound, and `None` for a pattern that matches nothing.
///
/// `regex-syntax` has such bounds too, but gives none if any part of a pattern matches nothing.
pub(crate) fn lengths(hir: &Hir) -> Option<(usize, usize)> {
    if let (Some(min), Some(max)) = (hir.properties().minimum_len(), hir.properties().maximum_len())
    {
        return Some((min, max));
    }
    match hir.kind() {
        HirKind::Empty | HirKind::Look(_) => Some((0, 0)),
        HirKind::Literal(literal) => Some((literal.0.len(), literal.0.len())),
        HirKind::Class(class) => class.minimum_len().zip(class.maximum_len()),
        HirKind::Capture(capture) => lengths(&capture.sub),
        HirKind::Repetition(repeat) => match lengths(&repeat.sub) {
            None => (repeat.min == 0).then_some((0, 0)),
            Some((min, max)) => {
                let most = repeat.max.map_or(usize::MAX, |most| most as usize);
                Some((min.saturating_mul(repeat.min as usize), max.saturating_mul(most)))
            }
        },
        HirKind::Concat(parts) => parts.iter().try_fold((0usize, 0usize), |sum, part| {
            lengths(part).map(|(min, max)| (sum.0.saturating_add(min), sum.1.saturating_add(max)))
        }),
        HirKind::Alternation(parts) => {
            parts.iter().filter_map(lengths).reduce(|a, b| (a.0.min(b.0), a.1.max(b.1)))
        }
    }
}
