//! The methods of a machine that change its language or compare it with another's.

use super::Machine;
use crate::report::error::Error;
use crate::spec::machine::{Graph, Kind};
use crate::spec::symbols::Symbols;
use crate::toolbox::{combine, compare, outputs, reshape};

/// Acceptors of other languages, and comparisons. Two machines meet over the symbols of both.
impl Machine {
    /// Accepts what either accepts.
    pub fn union(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, "a union", |a, b| a || b)
    }

    /// Accepts what both accept.
    pub fn intersection(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, "an intersection", |a, b| a && b)
    }

    /// Accepts what this accepts and `other` does not.
    pub fn difference(&self, other: &Self) -> Result<Self, Error> {
        self.product(other, "a difference", |a, b| a && !b)
    }

    /// Accepts what this rejects: over its declared alphabet, or else the symbols of its file, or
    /// else all characters.
    pub fn complement(&self) -> Result<Self, Error> {
        self.made(
            "the complement",
            combine::complement(self.acceptor("a complement")?, &self.limits),
        )
    }

    /// Accepts an input of this followed by one of `other`.
    pub fn concat(&self, other: &Self) -> Result<Self, Error> {
        self.made(
            "the concatenation",
            combine::concat(self.acceptors(other, "a concatenation")?, &self.limits),
        )
    }

    /// Accepts any number of its inputs in a row.
    pub fn star(&self) -> Result<Self, Error> {
        Ok(self.with(combine::star(self.acceptor("a star")?.clone())))
    }

    /// Accepts its inputs backwards.
    pub fn reverse(&self) -> Result<Self, Error> {
        Ok(self.with(reshape::reverse(self.acceptor("a reversal")?)))
    }

    /// Declares that an acceptor's alphabet is the characters of `symbols`, or in bytes mode its
    /// bytes. Edges on other symbols are dropped.
    pub fn with_alphabet(&self, symbols: &str) -> Result<Self, Error> {
        let graph = self.acceptor("another alphabet")?;
        let symbols =
            graph.alphabet.split(symbols.as_bytes()).filter(|_| graph.alphabet.words().is_none());
        let symbols = symbols.ok_or_else(|| {
            Error::plain(
                "this machine reads words, not characters",
                Some("give its file an `alphabet` line"),
            )
        })?;
        Ok(self.with(combine::restrict(
            graph.clone(),
            Symbols::new(symbols.into_iter().map(|symbol| (symbol, symbol))),
        )))
    }

    /// A shortest input that only one of the two accepts, or on which their outputs differ. `None`
    /// means that they are equivalent. A Moore machine meets a Mealy machine as a Mealy machine.
    pub fn distinguish(&self, other: &Self) -> Result<Option<Vec<u8>>, Error> {
        let pair = match (self.graph.kind, other.graph.kind) {
            (Kind::Acceptor, _) | (_, Kind::Acceptor) => {
                self.acceptors(other, "a language to compare")?
            }
            (a, b) if a == b => unify(&self.graph, &other.graph)?,
            _ => unify(&outputs::to_mealy(&self.graph), &outputs::to_mealy(&other.graph))?,
        };
        // A symbol that one machine with output does not know tells it from the other.
        let alphabet = &pair[0].alphabet;
        let unknown = pair
            .iter()
            .filter(|_| self.has_output())
            .find_map(|graph| alphabet.symbols.without(&graph.used()).first());
        let found = self.within("the comparison", compare::difference(&pair, &self.limits))?;
        let inputs = found.into_iter().chain(unknown.map(|symbol| vec![symbol]));
        Ok(inputs.min_by_key(Vec::len).map(|input| alphabet.write(&input)))
    }

    /// A shortest input that this accepts and `other` does not. `None` means that its language is
    /// a subset of the other's.
    pub fn find_outside(&self, other: &Self) -> Result<Option<Vec<u8>>, Error> {
        let pair = self.acceptors(other, "a language to compare")?;
        let found = self.within("the comparison", compare::excess(&pair, &self.limits))?;
        Ok(found.map(|input| pair[0].alphabet.write(&input)))
    }

    fn acceptors(&self, other: &Self, what: &str) -> Result<[Graph; 2], Error> {
        unify(self.acceptor(what)?, other.acceptor(what)?)
    }

    fn product(
        &self,
        other: &Self,
        what: &str,
        accepts: fn(bool, bool) -> bool,
    ) -> Result<Self, Error> {
        self.made(
            "the product",
            combine::product(&self.acceptors(other, what)?, accepts, &self.limits),
        )
    }
}

fn unify(a: &Graph, b: &Graph) -> Result<[Graph; 2], Error> {
    combine::unify(a, b).map_err(|reason| Error::plain(reason, None))
}
