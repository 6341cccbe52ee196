//! Chooses the keywords that leave the DFA.
//!
//! In the DFA, keywords split an identifier's one looping state into a trie, which is large and
//! cannot be skipped with a vector. If the states where a keyword wins take the label of a rule
//! that also matches there, its **host**, minimization folds the trie away, and a lookup at the end
//! of the host's token restores the keyword.
//!
//! No token changes, because a keyword is lifted only if the DFA shows that it wins on every one of
//! its spellings, after every context. So the lookup succeeds on just the texts where it won.

use std::collections::HashSet;

use regex_syntax::hir::{Class, Hir, HirKind};

use super::keywords::Key;
use crate::alphabet::Alphabet;
use crate::dfa::subset::{Match, Matches};
use crate::dfa::{Dfa, DfaId};
use crate::runtime::scanner::keywords::MAX_LENGTH;
use crate::spec::byte_set::ByteSet;
use crate::spec::{Lookahead, Rule, RuleId, Spec, lengths};

/// The most keys for one rule. Ignoring ASCII case costs none, but in Unicode `s` also folds to
/// `ſ`, and `k` to the Kelvin sign.
const MAX_KEYS: usize = 32;

pub(super) struct Lifted {
    pub(super) keys: Vec<(Key, RuleId)>,
    /// The rules whose tokens are looked up.
    pub(super) hosts: Vec<RuleId>,
    /// Per rule.
    is_keyword: Vec<bool>,
    can_host: Vec<bool>,
}

impl Lifted {
    /// The index of the host whose label a state takes in place of `winner`'s.
    pub(super) fn host_of(&self, spec: &Spec, winner: RuleId, matches: &Matches) -> Option<usize> {
        let host =
            if self.is_keyword[winner as usize] { self.best_host(spec, matches)? } else { winner };
        self.hosts.iter().position(|&known| known == host)
    }

    fn best_host(&self, spec: &Spec, matches: &Matches) -> Option<RuleId> {
        spec.winner(matches.runners_up.iter().copied().filter(|&rule| self.can_host[rule as usize]))
    }
}

pub(super) fn keywords(spec: &Spec, alphabet: &Alphabet, dfa: &Dfa<Matches>) -> Lifted {
    let is_plain = |rule: &Rule| {
        matches!(rule.ahead, Lookahead::Anything) && rule.hir.properties().look_set().is_empty()
    };
    // Lifting `+` out of a rule for any one character would add a lookup and save nothing.
    let is_long = |rule: &Rule| lengths(&rule.hir).is_some_and(|(_, most)| most > MAX_LENGTH);
    let mut lifted = Lifted {
        keys: Vec::new(),
        hosts: Vec::new(),
        is_keyword: vec![false; spec.rules.len()],
        can_host: spec.rules.iter().map(|rule| is_plain(rule) && is_long(rule)).collect(),
    };
    let mut candidates: Vec<(RuleId, Vec<Key>)> = ((0..).zip(&spec.rules))
        .filter(|(_, rule)| is_plain(rule) && !rule.lazy)
        .filter_map(|(id, rule)| {
            let keys = rule.modes().map(|mode| spell(&rule.hir, vec![Key::empty(mode)]));
            Some((id, keys.collect::<Option<Vec<Vec<Key>>>>()?.concat()))
        })
        .collect();
    candidates.retain(|(_, keys)| keys.iter().all(Key::folds_evenly));
    // The text alone does not tell which marks a byte has.
    candidates
        .retain(|(_, keys)| !alphabet.has_marks() || keys.iter().all(|key| key.bytes.is_ascii()));
    let folds = candidates.iter().flat_map(|(_, keys)| keys).any(Key::folds);

    // The hash cannot tell apart keys that it reads alike, so only the first of those is lifted.
    let mut taken = HashSet::new();
    for (rule, mut keys) in candidates {
        let host = |state: DfaId| {
            let matches = &dfa.state(state).label;
            lifted
                .best_host(spec, matches)
                .filter(|_| matches.best == Some(Match { rule, back: 0 }))
        };
        // A spelling that no other rule matches, such as `ſelect`, stays in the DFA.
        keys.retain(|key| {
            ends(dfa, alphabet, key)
                .into_iter()
                .any(|state| !dfa.state(state).label.runners_up.is_empty())
        });
        let hosts: Option<Vec<RuleId>> =
            keys.iter().flat_map(|key| ends(dfa, alphabet, key)).map(host).collect();
        let Some(hosts) = hosts else { continue };
        if keys.iter().all(|key| taken.insert((key.mode, key.hashed(folds)))) {
            lifted.is_keyword[rule as usize] = true;
            lifted.keys.extend(keys.into_iter().map(|key| (key, rule)));
            for host in hosts {
                if !lifted.hosts.contains(&host) {
                    lifted.hosts.push(host);
                }
            }
        }
    }
    lifted
}

/// The states that the spellings of `key` lead to.
fn ends(dfa: &Dfa<Matches>, alphabet: &Alphabet, key: &Key) -> Vec<DfaId> {
    let mut states = dfa.starts[usize::from(key.mode)].to_vec();
    let other_case: Vec<u8> =
        key.bytes.iter().zip(&key.cares).map(|(byte, care)| byte ^ !care).collect();
    for (one, other) in
        alphabet.literal(&key.bytes, false).into_iter().zip(alphabet.literal(&other_case, false))
    {
        let spellings = [one, other].map(ByteSet::first);
        let next = |&state: &DfaId| spellings.map(|symbol| dfa.state(state).next(symbol?));
        states = states.iter().flat_map(next).flatten().collect();
        states.sort_unstable();
        states.dedup();
    }
    states
}

/// Each of `keys` followed by each spelling of `hir`, if those are few and short.
fn spell(hir: &Hir, keys: Vec<Key>) -> Option<Vec<Key>> {
    let mut longer = Vec::new();
    let mut append =
        |bytes: &[u8], care: u8| longer.extend(keys.iter().map(|key| key.with(bytes, care)));
    match hir.kind() {
        HirKind::Empty => return Some(keys),
        HirKind::Capture(capture) => return spell(&capture.sub, keys),
        HirKind::Concat(parts) => {
            return parts.iter().try_fold(keys, |keys, part| spell(part, keys));
        }
        HirKind::Literal(literal) => append(&literal.0, 0xFF),
        HirKind::Class(class) => {
            let members = members(class)?;
            let has = |byte: u8| members.iter().any(|member| **member == [byte]);
            for member in &members {
                match **member {
                    [byte @ b'A'..=b'Z'] if has(byte.to_ascii_lowercase()) => {}
                    [byte @ b'a'..=b'z'] if has(byte.to_ascii_uppercase()) => append(member, !0x20),
                    _ => append(member, 0xFF),
                }
            }
        }
        HirKind::Alternation(parts) => {
            for part in parts {
                longer.extend(spell(part, keys.clone())?);
            }
        }
        HirKind::Look(_) | HirKind::Repetition(_) => return None,
    }
    let fits = longer.len() <= MAX_KEYS && longer.iter().all(|key| key.bytes.len() <= MAX_LENGTH);
    fits.then_some(longer)
}

/// The bytes of each member of a class that is no larger than the cases of one letter.
fn members(class: &Class) -> Option<Vec<Vec<u8>>> {
    const MOST: usize = 4;
    let members: Vec<Vec<u8>> = match class {
        Class::Bytes(class) => class
            .iter()
            .flat_map(|range| range.start()..=range.end())
            .take(MOST + 1)
            .map(|byte| vec![byte])
            .collect(),
        Class::Unicode(class) => class
            .iter()
            .flat_map(|range| range.start()..=range.end())
            .take(MOST + 1)
            .map(|c| c.to_string().into())
            .collect(),
    };
    (members.len() <= MOST).then_some(members)
}
