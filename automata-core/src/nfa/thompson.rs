//! Thompson's construction.
//!
//! Each piece of a pattern is built knowing the state that follows it, and returns its own first
//! state. That needs none of the ε-edges that join the textbook's fragments. ε-edges are ordered
//! by preference as in the `regex` crate, which matters to rules with lazy repeats.

use std::collections::HashMap;
use std::rc::Rc;

use regex_syntax::hir::{Class, Hir, HirKind, Look, Repetition};

use super::look::Assertion;
use super::{Kind, Nfa, NfaId, State, TaggedNfa};
use crate::alphabet::{Alphabet, utf8};
use crate::report::diagnostic::Diagnostic;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::byte_set::ByteSet;
use crate::spec::{Lookahead, Rule, RuleId, Spec, lengths, marks};

pub(crate) fn build(spec: &Spec, alphabet: &Alphabet, limits: &Limits) -> Result<Nfa, Diagnostic> {
    Ok(build_toward(spec, alphabet, limits, false, &[])?.nfa)
}

/// An NFA that also marks where groups start and end. `groups` are those of each rule, as in
/// [`Alternative`](crate::spec::groups::Alternative).
pub(crate) fn build_tagged(
    spec: &Spec,
    alphabet: &Alphabet,
    limits: &Limits,
    groups: &[&[u32]],
) -> Result<TaggedNfa, Diagnostic> {
    build_toward(spec, alphabet, limits, false, groups)
}

/// The NFA that reads a matcher's matches from their last letter to their first.
pub(crate) fn build_backward(
    spec: &Spec,
    alphabet: &Alphabet,
    limits: &Limits,
) -> Result<Nfa, Diagnostic> {
    Ok(build_toward(spec, alphabet, limits, true, &[])?.nfa)
}

fn build_toward(
    spec: &Spec,
    alphabet: &Alphabet,
    limits: &Limits,
    backward: bool,
    groups: &[&[u32]],
) -> Result<TaggedNfa, Diagnostic> {
    let mut builder = Builder {
        states: Vec::new(),
        classes: HashMap::new(),
        memory: 0,
        rule: 0,
        groups: HashMap::new(),
        saves: HashMap::new(),
        backward,
        alphabet,
        limits,
    };
    let mut starts = vec![Vec::new(); spec.mode_count()];
    for (id, rule) in (0..).zip(&spec.rules) {
        builder.rule = id;
        builder.groups = groups
            .get(id as usize)
            .into_iter()
            .flat_map(|groups| groups.iter().copied().zip(0..))
            .collect();
        match builder.rule(rule) {
            Ok(start) => rule.modes().for_each(|mode| starts[usize::from(mode)].push(start)),
            Err(limit) => {
                let rules = builder.states.chunk_by(|a, b| a.rule == b.rule);
                let sizes = rules.map(|states| (states[0].rule, states.len()));
                let error = spec.refuse(limits, limit, spec.culprit(sizes));
                return Err(match error.span == Diagnostic::WHOLE {
                    true => error,
                    false => error.help("a counted repeat makes a copy for each count"),
                });
            }
        }
    }
    Ok(TaggedNfa { nfa: Nfa { states: builder.states, starts }, saves: builder.saves })
}

struct Builder<'a> {
    states: Vec<State>,
    /// Classes already compiled, by their place in the spec, which a repeat visits many times.
    classes: HashMap<*const Class, Rc<utf8::Nodes>>,
    memory: usize,
    rule: RuleId,
    /// The pair of slots for each of its groups that has one.
    groups: HashMap<u32, usize>,
    saves: HashMap<NfaId, usize>,
    backward: bool,
    alphabet: &'a Alphabet,
    limits: &'a Limits,
}

impl Builder<'_> {
    fn add_past(&mut self, kind: Kind, past: Option<u8>) -> Result<NfaId, Limit> {
        let edges = if let Kind::Read(edges) = &kind { size_of_val(&edges[..]) } else { 16 };
        self.memory += size_of::<State>() + edges;
        self.states.push(State { kind, rule: self.rule, past });
        self.limits.check(Limit::NfaStates, self.states.len())?;
        self.limits.check(Limit::Memory, self.memory)?;
        Ok(self.states.len() as NfaId - 1)
    }

    fn add(&mut self, kind: Kind) -> Result<NfaId, Limit> {
        self.add_past(kind, None)
    }

    fn rule(&mut self, rule: &Rule) -> Result<NfaId, Limit> {
        let has_looks = |hir: &Hir| !hir.properties().look_set().is_empty();
        let end = match &rule.ahead {
            Lookahead::Anything => self.accept(has_looks(&rule.hir))?,
            Lookahead::Not(class) => self.not_followed_by(class)?,
            Lookahead::Fixed { tail, .. } | Lookahead::Split { tail, .. } => {
                let accept = self.accept(has_looks(&rule.hir) || has_looks(tail))?;
                self.pattern(tail, accept)?
            }
        };
        self.pattern(&rule.hir, end)
    }

    fn accept(&mut self, may_be_delayed: bool) -> Result<NfaId, Limit> {
        let delayed =
            may_be_delayed.then(|| self.add_past(Kind::Accept { delayed: None }, Some(1)));
        self.add_past(Kind::Accept { delayed: delayed.transpose()? }, Some(0))
    }

    /// Reads on through the next character until it is known to be outside `class`.
    fn not_followed_by(&mut self, class: &Class) -> Result<NfaId, Limit> {
        let reads_characters = self.alphabet.characters().is_some();
        let mut accepts = Vec::new();
        for past in 0..=if reads_characters { 1 } else { 4 } {
            accepts.push(self.add_past(Kind::Accept { delayed: None }, Some(past))?);
        }
        if reads_characters {
            let reads = self.copy(&self.alphabet.outside(class), accepts[1], Some(0))?;
            return self.or_end(reads, accepts[0]);
        }
        let nodes = utf8::compile(class);
        self.peek(&nodes, nodes.len() as u32 - 1, 0, &accepts, &mut HashMap::new())
    }

    /// A state that goes on to `reads`, or to `accept` at the end of the input.
    fn or_end(&mut self, reads: NfaId, accept: NfaId) -> Result<NfaId, Limit> {
        let ends = self.add(Kind::Look(Assertion { look: Look::End, backward: false }, accept))?;
        self.add(Kind::Split(vec![reads, ends]))
    }

    /// The same in bytes, from a node of the class that lies `past` bytes into the character.
    fn peek(
        &mut self,
        nodes: &utf8::Nodes,
        node: u32,
        past: u8,
        accepts: &[NfaId],
        known: &mut HashMap<(u32, u8), NfaId>,
    ) -> Result<NfaId, Limit> {
        if let Some(&state) = known.get(&(node, past)) {
            return Ok(state);
        }
        let (mut edges, mut inside) = (Vec::new(), ByteSet::EMPTY);
        for &(bytes, target) in &nodes[node as usize] {
            inside |= bytes;
            if target != 0 {
                edges.push((bytes, self.peek(nodes, target, past + 1, accepts, known)?));
            }
        }
        edges.push((!inside, accepts[usize::from(past) + 1]));
        let edges = self.alphabet.marked(edges, |inner| {
            self.states.push(State { kind: Kind::Read(inner), rule: self.rule, past: Some(past) });
            self.states.len() as NfaId - 1
        });
        let reads = self.add_past(Kind::Read(edges), Some(past))?;
        let state = self.or_end(reads, accepts[usize::from(past)])?;
        known.insert((node, past), state);
        Ok(state)
    }

    fn pattern(&mut self, hir: &Hir, next: NfaId) -> Result<NfaId, Limit> {
        match hir.kind() {
            HirKind::Empty => Ok(next),
            HirKind::Literal(literal) => {
                let symbols = self.alphabet.literal(&literal.0, self.backward);
                symbols
                    .iter()
                    .rev()
                    .try_fold(next, |next, &symbol| self.add(Kind::Read(vec![(symbol, next)])))
            }
            HirKind::Class(class) => self.class(class, next),
            HirKind::Look(look) => {
                self.add(Kind::Look(Assertion { look: *look, backward: self.backward }, next))
            }
            HirKind::Capture(capture) => {
                if let Some(rule) = marks::number(capture).filter(|_| !self.backward) {
                    let own = std::mem::replace(&mut self.rule, rule);
                    let accept = self.accept(true);
                    self.rule = own;
                    return accept;
                }
                let Some(&pair) = self.groups.get(&capture.index) else {
                    return self.pattern(&capture.sub, next);
                };
                let end = self.save(2 * pair + 1, next)?;
                let inside = self.pattern(&capture.sub, end)?;
                self.save(2 * pair, inside)
            }
            HirKind::Repetition(repeat) => self.repeat(repeat, next),
            HirKind::Concat(parts) => {
                let mut next = next;
                for part in self.last_first(parts) {
                    next = self.pattern(part, next)?;
                }
                Ok(next)
            }
            HirKind::Alternation(parts) => {
                let mut firsts = Vec::new();
                for part in parts {
                    firsts.push(self.pattern(part, next)?);
                }
                self.add(Kind::Split(firsts))
            }
        }
    }

    fn save(&mut self, slot: usize, next: NfaId) -> Result<NfaId, Limit> {
        let state = self.add(Kind::Split(vec![next]))?;
        self.saves.insert(state, slot);
        Ok(state)
    }

    /// `parts`, starting with the one that is read last.
    fn last_first<'p, T>(&self, parts: &'p [T]) -> impl Iterator<Item = &'p T> + use<'p, T> {
        let backward = self.backward;
        (0..parts.len())
            .map(move |index| &parts[if backward { index } else { parts.len() - 1 - index }])
    }

    fn class(&mut self, class: &Class, next: NfaId) -> Result<NfaId, Limit> {
        let spell = || Rc::new(self.alphabet.class(class, self.backward));
        let nodes = self.classes.entry(class).or_insert_with(spell).clone();
        self.copy(&nodes, next, None)
    }

    /// Adds a copy of the automaton for one letter.
    fn copy(&mut self, nodes: &utf8::Nodes, next: NfaId, past: Option<u8>) -> Result<NfaId, Limit> {
        let base = self.states.len() as NfaId;
        let state = |node: u32| if node == 0 { next } else { base + node - 1 };
        nodes[1..].iter().try_fold(next, |_, edges| {
            let edges = edges.iter().map(|&(symbols, node)| (symbols, state(node)));
            self.add_past(Kind::Read(edges.collect()), past)
        })
    }

    fn repeat(&mut self, repeat: &Repetition, next: NfaId) -> Result<NfaId, Limit> {
        let Repetition { min, max, greedy, ref sub } = *repeat;
        let choice =
            |more: NfaId| Kind::Split(if greedy { vec![more, next] } else { vec![next, more] });
        let (mut first, mut copies) = (next, min);
        match max {
            Some(max) => {
                for _ in min..max {
                    let more = self.pattern(sub, first)?;
                    first = self.add(choice(more))?;
                }
            }
            None => {
                let again = self.add(Kind::Split(Vec::new()))?;
                let body = self.pattern(sub, again)?;
                self.states[again as usize].kind = choice(body);
                (first, copies) = match min {
                    // As `(x+)?`, or else an empty `x` would come back to a state already seen,
                    // and lose its turn to leave the loop.
                    0 if matches!(lengths(sub), Some((0, _))) => (self.add(choice(body))?, 0),
                    0 => (again, 0),
                    _ => (body, min - 1),
                };
            }
        }
        (0..copies).try_fold(first, |next, _| self.pattern(sub, next))
    }
}
