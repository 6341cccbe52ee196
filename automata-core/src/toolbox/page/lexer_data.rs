//! A lexer's automata, as `templates/scan.js` reads them.
//!
//! The page finds tokens with the NFA, since only that knows which rules are alive and which have matched.
//! The DFA gives the names of the states on the way.

use crate::alphabet::Alphabet;
use crate::dfa::{Dfa, DfaId};
use crate::nfa::look::{self, CONTEXTS};
use crate::nfa::{self, Kind, NfaId, TaggedNfa, thompson};
use crate::report::diagnostic::Diagnostic;
use crate::report::limits::Limits;
use crate::spec::byte_set::ByteSet;
use crate::spec::{Action, Encoding, FixedLength, Lookahead, ModeChange, Rule, Spec};
use crate::toolbox::json::{array, object, or_null, string};

pub(super) struct Lexer<'a> {
    pub(super) spec: &'a Spec,
    pub(super) alphabet: &'a Alphabet,
    pub(super) dfa: &'a Dfa<Option<String>>,
    /// Per mode, the state that each node of its picture stands for.
    pub(super) nodes: Vec<Vec<DfaId>>,
    /// Per rule, its row in the page's table.
    pub(super) rows: Vec<usize>,
}

impl Lexer<'_> {
    pub(super) fn json(&self, limits: &Limits) -> Result<String, Diagnostic> {
        let Self { spec, alphabet, dfa, .. } = *self;
        let groups: Vec<&[u32]> = spec
            .rules
            .iter()
            .map(|rule| self.closer(rule).map_or(&[][..], |(groups, _)| groups))
            .collect();
        let tagged = thompson::build_tagged(spec, alphabet, limits, &groups)?;
        Ok(object([
            ("isBytes", (spec.encoding == Encoding::Bytes).to_string()),
            ("startsAfterBom", spec.starts_after_bom.to_string()),
            ("depth", spec.depth.to_string()),
            ("alphabet", self.alphabet()),
            ("modes", array((0..spec.modes.len()).map(|mode| self.mode(mode)))),
            (
                "rules",
                array(spec.rules.iter().zip(&self.rows).map(|(rule, &row)| self.rule(rule, row))),
            ),
            ("starts", array(tagged.nfa.starts.iter().map(array))),
            (
                "nfa",
                array(
                    (0..).zip(&tagged.nfa.states).map(|(id, state)| nfa_state(id, state, &tagged)),
                ),
            ),
            ("dfa", array(dfa.states.iter().map(|state| edges(&state.edges)))),
        ]))
    }

    /// What `runtime/decoder` would be given, and what assertions see of each first symbol.
    fn alphabet(&self) -> String {
        let mut sides = [[0; 2]; 256];
        for side in self.alphabet.sides(false) {
            side.symbols
                .bytes()
                .for_each(|symbol| sides[usize::from(symbol)] = [side.near as u8, side.far as u8]);
        }
        let (spelling, ranges) = match self.alphabet {
            Alphabet::Bytes => ("Bytes".into(), &[][..]),
            Alphabet::Decoded(spelling, classes) => (format!("{spelling:?}"), &classes.ranges[..]),
        };
        object([
            ("spelling", string(&spelling)),
            ("classes", array(ranges.iter().map(|&(first, class)| array([first, class])))),
            ("sides", array(sides.map(array))),
        ])
    }

    fn mode(&self, mode: usize) -> String {
        let gaps = self.spec.gaps.get(mode).cloned().unwrap_or_default();
        let action = |action: Option<Action>| or_null(action.map(|action| self.action(&action)));
        object([
            ("name", string(&self.spec.modes[mode])),
            ("other", action(gaps.stretch.or(gaps.character))),
            ("end", action(gaps.end)),
            ("dfaStarts", array(self.dfa.starts[mode])),
            ("nodes", array(&self.nodes[mode])),
        ])
    }

    fn action(&self, action: &Action) -> String {
        let change = |change: &ModeChange| match *change {
            ModeChange::Push(mode) => object([("push", mode.to_string())]),
            ModeChange::Goto(mode) => object([("goto", mode.to_string())]),
            ModeChange::Pop => object([("pop", "true".into())]),
        };
        let (sort, name) = match action.kind.map(|kind| self.spec.kinds.get(kind - 1)) {
            Some(Some(name)) => ("token", name.as_str()),
            Some(None) => ("more", "more"),
            None => ("skip", "skip"),
        };
        object([
            ("sort", string(sort)),
            ("name", string(name)),
            ("kind", or_null(action.kind)),
            ("changes", array(action.changes.iter().map(change))),
        ])
    }

    fn rule(&self, rule: &Rule, row: usize) -> String {
        let ahead = match rule.ahead {
            Lookahead::Anything | Lookahead::Not(_) => None,
            Lookahead::Fixed { length: FixedLength::Tail(length), .. } => {
                Some(object([("tail", length.to_string())]))
            }
            Lookahead::Fixed { length: FixedLength::Token(length), .. } => {
                Some(object([("token", length.to_string())]))
            }
            Lookahead::Split { head, shortest, .. } => {
                Some(object([("head", head.to_string()), ("shortest", shortest.to_string())]))
            }
        };
        object([
            ("row", row.to_string()),
            ("isLiteral", rule.rank.literal.to_string()),
            ("isLazy", rule.lazy.to_string()),
            ("ahead", or_null(ahead)),
            ("closer", or_null(self.closer(rule).map(|(_, items)| array(items)))),
            ("action", self.action(&rule.action)),
        ])
    }

    /// The groups that a rule's closer names, and its items.
    fn closer(&self, rule: &Rule) -> Option<(&[u32], &[u32])> {
        let grouping = &self.spec.grouping;
        let [entry, count, items @ ..] = &grouping.closers[rule.until?..] else { return None };
        let groups = entry
            .checked_sub(1)
            .map_or(&[][..], |entry| &grouping.entries[entry as usize][0].groups);
        Some((groups, &items[..*count as usize]))
    }
}

/// Ranges of symbols, each with its target.
fn edges(edges: &[(ByteSet, u32)]) -> String {
    let ranges = edges.iter().flat_map(|&(on, to)| {
        on.ranges().into_iter().map(move |(first, last)| [first.into(), last.into(), to])
    });
    array(ranges.map(array))
}

fn nfa_state(id: NfaId, state: &nfa::State, tagged: &TaggedNfa) -> String {
    let members = match (&state.kind, tagged.saves.get(&id)) {
        (Kind::Read(reads), _) => vec![("reads", edges(reads))],
        (Kind::Split(targets), None) => vec![("to", array(targets))],
        (Kind::Split(targets), Some(slot)) => {
            vec![("to", array(targets)), ("slot", slot.to_string())]
        }
        (Kind::Look(assertion, to), _) => vec![
            ("to", array([to])),
            ("holds", array(CONTEXTS.map(|before| look::holds_after(*assertion, before)))),
        ],
        (Kind::Accept { .. }, _) => vec![("back", state.past.unwrap_or(0).to_string())],
    };
    object([("rule", state.rule.to_string())].into_iter().chain(members))
}
