//! Labels a lexer's states with what their matches mean, so that minimization can merge rules that
//! mean the same.

use std::collections::HashMap;

use super::keywords::Key;
use super::lift;
use crate::alphabet::Alphabet;
use crate::dfa::Dfa;
use crate::dfa::subset::{Match, Matches};
use crate::runtime::scanner::tables::{Change, ModeChange, Special, Trail};
use crate::spec::{self, Action, FixedLength, Lookahead, Rule, RuleId, Spec};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Label {
    pub(crate) outcome: u32,
    /// The outcome if the input ends here.
    pub(crate) at_end: u32,
}

/// What the outcomes after the token kinds stand for.
#[derive(Clone, Debug)]
pub(crate) struct Outcomes {
    pub(crate) skip: usize,
    /// For each outcome that looks for a keyword, the outcome if there is none.
    pub(crate) hosts: Vec<usize>,
    pub(crate) specials: Vec<Special>,
    /// The keywords that have left the DFA, and their outcomes.
    pub(crate) keywords: Vec<(Key, usize)>,
    /// The changes of the specials that have several, end to end.
    pub(crate) changes: Vec<Change>,
    /// Per mode, if the lexer gathers: the outcomes of its [`Gaps`](spec::Gaps), or 0 for none.
    pub(crate) gaps: Vec<[usize; 3]>,
    /// If the spec can reject, the outcome of each rule, even of one that never wins.
    #[cfg_attr(not(feature = "flex"), allow(dead_code, reason = "only `.l` files reject"))]
    pub(crate) of_rules: Vec<usize>,
}

impl Outcomes {
    pub(crate) fn first_special(&self) -> usize {
        self.skip + 1 + self.hosts.len()
    }

    pub(crate) fn count(&self) -> usize {
        self.first_special() + self.specials.len()
    }

    pub(crate) fn special(&self, outcome: usize) -> Option<&Special> {
        self.specials.get(outcome.checked_sub(self.first_special())?)
    }
}

/// Relabels `dfa`, and takes its keywords out.
pub(crate) fn assign(
    spec: &Spec,
    alphabet: &Alphabet,
    dfa: &Dfa<Matches>,
) -> (Dfa<Label>, Outcomes) {
    let lifted = lift::keywords(spec, alphabet, dfa);
    let skip = spec.kind_count() + 1;
    let first = skip + 1 + lifted.hosts.len();
    let mut numbering = Numbering {
        spec,
        reads_characters: alphabet.characters().is_some(),
        skip,
        first,
        specials: Vec::new(),
        known: HashMap::new(),
        changes: Vec::new(),
        sequences: HashMap::new(),
    };

    let mut exact = |rule: RuleId| numbering.outcome(Match { rule, back: 0 });
    let hosts = lifted.hosts.iter().map(|&host| exact(host)).collect();
    let keywords = lifted.keys.iter().map(|(key, rule)| (key.clone(), exact(*rule))).collect();

    let dfa = dfa.relabel(|matches| {
        let mut outcome = |found: Option<Match>| match found {
            None => 0,
            Some(found) => match lifted.host_of(spec, found.rule, matches) {
                Some(host) => (skip + 1 + host) as u32,
                None => numbering.outcome(found) as u32,
            },
        };
        // A hidden machine's outcome says only that it matched, so a delayed one must not seem new.
        let at_end = matches
            .at_end
            .filter(|found| found.back == 0 || !spec.is_hidden(spec.rule(found.rule)));
        let mut label = Label { outcome: outcome(matches.best), at_end: outcome(at_end) };
        // Nor must a new one seem delayed, or a state with no edges would lose the row that tells it.
        if label.at_end == label.outcome
            && at_end.is_some_and(|found| spec.is_hidden(spec.rule(found.rule)))
        {
            label.at_end = numbering.number(Special::new(skip).back(1)) as u32;
        }
        label
    });
    let rules = 0..if spec.can_reject { spec.kinds.len() as RuleId } else { 0 };
    let of_rules = rules.map(|rule| numbering.outcome(Match { rule, back: 0 })).collect();
    let mut outcome = |action: &Option<Action>| {
        action.as_ref().map_or(0, |action| {
            let special = numbering.special(action);
            numbering.number(special)
        })
    };
    let gaps = spec
        .gaps
        .iter()
        .map(|gaps| [&gaps.character, &gaps.stretch, &gaps.end].map(&mut outcome))
        .collect();
    let Numbering { specials, changes, .. } = numbering;
    (dfa, Outcomes { skip, hosts, specials, keywords, changes, gaps, of_rules })
}

struct Numbering<'a> {
    spec: &'a Spec,
    reads_characters: bool,
    skip: usize,
    /// The outcome of the first special.
    first: usize,
    specials: Vec<Special>,
    known: HashMap<Special, usize>,
    changes: Vec<Change>,
    /// Where each sequence of changes is in `changes`.
    sequences: HashMap<Vec<Change>, ModeChange>,
}

impl Numbering<'_> {
    fn outcome(&mut self, found: Match) -> usize {
        let rule = self.spec.rule(found.rule);
        let (tail, trail) = trail(rule);
        let is_delayed = self.reads_characters && found.back > 0;
        let back = tail + if is_delayed { 0 } else { found.back.into() };
        let special = Special { is_delayed, back, trail, ..self.special(&rule.action) };
        if self.spec.is_hidden(rule) { special.kind } else { self.number(special) }
    }

    fn special(&mut self, action: &Action) -> Special {
        let changes = action.changes.iter().map(|change| match *change {
            spec::ModeChange::Push(mode) => Change::push(mode),
            spec::ModeChange::Goto(mode) => Change::goto(mode),
            spec::ModeChange::Pop => Change::pop(),
        });
        let changes: Vec<Change> = changes.collect();
        let change = match changes[..] {
            [] => ModeChange::Stay,
            [change] => change.0,
            _ => *self.sequences.entry(changes).or_insert_with_key(|changes| {
                let first = self.changes.len() as u32;
                self.changes.extend(changes);
                ModeChange::Several { first, count: changes.len() as u32 }
            }),
        };
        Special { change, ..Special::new(action.kind.unwrap_or(self.skip)) }
    }

    fn number(&mut self, special: Special) -> usize {
        if special == Special::new(special.kind) {
            return special.kind;
        }
        *self.known.entry(special).or_insert_with(|| {
            self.specials.push(special);
            self.first + self.specials.len() - 1
        })
    }
}

/// How many bytes at the end of a rule's match are never its token's, and where in the rest the
/// token ends.
fn trail(rule: &Rule) -> (usize, Trail) {
    match rule.ahead {
        Lookahead::Anything | Lookahead::Not(_) => {
            (0, rule.until.map_or(Trail::Whole, Trail::Until))
        }
        Lookahead::Fixed { length: FixedLength::Tail(length), .. } => (length, Trail::Whole),
        Lookahead::Fixed { length: FixedLength::Token(length), .. } => (0, Trail::Keep(length)),
        Lookahead::Split { head, shortest, .. } => (0, Trail::Split { head, shortest }),
    }
}
