//! Builds concatenations, unions and stars, and applies identities that shorten them.

use super::terms::{EPSILON, Node, Term, Terms};

impl Terms<'_> {
    /// A term as a sequence.
    fn sequence(&self, term: Term) -> Vec<Term> {
        match self.node(term) {
            Node::Epsilon => Vec::new(),
            Node::Concat(parts) => parts.clone(),
            _ => vec![term],
        }
    }

    /// The term for a sequence that needs no simplifying.
    fn join(&mut self, parts: &[Term]) -> Term {
        match parts {
            [] => EPSILON,
            [part] => *part,
            _ => self.add(Node::Concat(parts.into())),
        }
    }

    /// What a term repeats, and whether it may do so no times and many times.
    fn repeated(&self, term: Term) -> (Term, bool, bool) {
        match *self.node(term) {
            Node::Star(body) => (body, true, true),
            Node::Plus(body) => (body, false, true),
            Node::Optional(body) => (body, true, false),
            _ => (term, false, false),
        }
    }

    pub(super) fn concat(&mut self, terms: &[Term]) -> Term {
        let mut parts: Vec<Term> = terms.iter().flat_map(|&term| self.sequence(term)).collect();
        let mut at = 0;
        while at < parts.len() {
            match self.absorb(&parts, at) {
                Some((range, term)) => {
                    at = range.start;
                    parts.splice(range, [term]);
                }
                None => at += 1,
            }
        }
        self.join(&parts)
    }

    /// If there is a star at `at` that can take in its neighbours: their range, and the result.
    fn absorb(&mut self, parts: &[Term], at: usize) -> Option<(std::ops::Range<usize>, Term)> {
        let Node::Star(body) = *self.node(parts[at]) else { return None };
        let neighbours = [at.checked_sub(1), Some(at + 1).filter(|&next| next < parts.len())];
        for other in neighbours.into_iter().flatten() {
            let range = at.min(other)..at.max(other) + 1;
            // r* r? = r* r* = r*, and r* r+ = r+.
            let (inner, may_skip, may_repeat) = self.repeated(parts[other]);
            if inner == body && (may_skip || may_repeat) {
                return Some((range, if may_skip { parts[at] } else { parts[other] }));
            }
            // r* (s r*)* = (r* s)* r* = (r|s)*, and r* (s+ r*)* and so on by way of `star`.
            let mut sequence = self.sequence(body);
            let end = if other < at { sequence.len() - 1 } else { 0 };
            if may_skip && may_repeat && sequence.len() > 1 && sequence.remove(end) == parts[other]
            {
                let rest = self.join(&sequence);
                let either = self.union(inner, rest);
                return Some((range, self.star(either)));
            }
        }
        // x (y x)* y = (x y)+, where x or y may be empty.
        let sequence = self.sequence(body);
        self.work += size_of_val(&sequence[..]);
        let before =
            parts[..at].iter().rev().zip(sequence.iter().rev()).take_while(|(a, b)| a == b).count();
        let (y, x) = sequence.split_at(sequence.len() - before);
        parts[at + 1..].starts_with(y).then(|| {
            let rotated = self.join(&[x, y].concat());
            (at - x.len()..at + 1 + y.len(), self.plus(rotated))
        })
    }

    pub(super) fn star(&mut self, term: Term) -> Term {
        let body = self.under_star(term);
        if body == EPSILON { EPSILON } else { self.add(Node::Star(body)) }
    }

    fn plus(&mut self, term: Term) -> Term {
        match self.node(term) {
            _ if self.facts(term).is_nullable => self.star(term),
            Node::Plus(_) => term,
            _ => self.add(Node::Plus(term)),
        }
    }

    /// A term with the same star: (r+ | s?)* = (r* s*)* = (r|s)*.
    fn under_star(&mut self, term: Term) -> Term {
        match self.node(term).clone() {
            Node::Star(body) | Node::Plus(body) | Node::Optional(body) => self.under_star(body),
            Node::Concat(_) if !self.facts(term).is_nullable => term,
            Node::Concat(parts) | Node::Union(parts) => {
                let inner: Vec<Term> = parts.iter().map(|&part| self.under_star(part)).collect();
                if inner == parts {
                    return term;
                }
                inner.into_iter().reduce(|a, b| self.union(a, b)).unwrap_or(EPSILON)
            }
            Node::Epsilon | Node::Symbol(_) => term,
        }
    }

    /// A term's alternatives other than ε, and whether ε is one.
    fn choices(&self, term: Term) -> (Vec<Term>, bool) {
        match self.node(term) {
            Node::Epsilon => (Vec::new(), true),
            Node::Optional(body) => (self.choices(*body).0, true),
            Node::Union(parts) => (parts.clone(), false),
            _ => (vec![term], false),
        }
    }

    pub(super) fn union(&mut self, a: Term, b: Term) -> Term {
        let ((mut parts, a_skips), (mut pending, b_skips)) = (self.choices(a), self.choices(b));
        let mut may_skip = a_skips || b_skips;
        while let Some(new) = pending.pop() {
            self.work += size_of_val(&parts[..]);
            match (0..parts.len()).find_map(|at| Some((at, self.merge(parts[at], new)?))) {
                Some((at, merged)) => {
                    parts.remove(at);
                    let (choices, skips) = self.choices(merged);
                    pending.extend(choices);
                    may_skip |= skips;
                }
                None => parts.push(new),
            }
        }
        // ε | r+ = r*
        may_skip &= !parts.iter().any(|&part| self.facts(part).is_nullable);
        if let Some(at) =
            parts.iter().position(|&part| may_skip && matches!(self.node(part), Node::Plus(_)))
        {
            (parts[at], may_skip) = (self.star(parts[at]), false);
        }
        parts.sort_unstable();
        let term = match parts[..] {
            [] => return EPSILON,
            [part] => part,
            _ => self.add(Node::Union(parts)),
        };
        if may_skip { self.add(Node::Optional(term)) } else { term }
    }

    /// One alternative that stands for two, if they have something in common.
    fn merge(&mut self, a: Term, b: Term) -> Option<Term> {
        if let (Node::Symbol(x), Node::Symbol(y)) = (self.node(a), self.node(b)) {
            return Some(self.add(Node::Symbol(x.or(y))));
        }
        // r | r = r, r | r+ = r+, and r+ | r* = r*.
        let (x, y) = (self.repeated(a), self.repeated(b));
        if x.0 == y.0 {
            return Some(if (x.2, x.1) > (y.2, y.1) { a } else { b });
        }
        // p x s | p y s = p (x|y) s
        let ends = |term: Term| match self.node(term) {
            Node::Concat(parts) => (parts[0], parts[parts.len() - 1]),
            _ => (term, term),
        };
        if ends(a).0 != ends(b).0 && ends(a).1 != ends(b).1 {
            return None;
        }
        let (x, y) = (self.sequence(a), self.sequence(b));
        let front = x.iter().zip(&y).take_while(|(a, b)| a == b).count();
        let back = x[front..]
            .iter()
            .rev()
            .zip(y[front..].iter().rev())
            .take_while(|(a, b)| a == b)
            .count();
        let middles = [&x, &y].map(|parts| self.join(&parts[front..parts.len() - back]));
        let middle = self.union(middles[0], middles[1]);
        Some(self.concat(&[&x[..front], &[middle], &x[x.len() - back..]].concat()))
    }
}
