//! The command line's choices in how a machine is explained.

use std::collections::{HashMap, HashSet};

use super::{Machine, Syntax};
use crate::report::diagnostic::Diagnostic;
use crate::report::error::Error;
use crate::spec::machine::Graph;
use crate::toolbox::eliminate::Order;
use crate::toolbox::{first_names, minimize};

#[doc(hidden)]
impl Machine {
    #[must_use]
    pub fn explained_in(mut self, syntax: Syntax) -> Self {
        self.lesson.is_textbook = syntax == Syntax::Textbook;
        self
    }

    /// Has the subset construction list the subsets that no input reaches too.
    pub fn explaining_all_subsets(mut self) -> Result<Self, Error> {
        self.acceptor("subsets")?;
        self.lesson.has_all_subsets = true;
        Ok(self)
    }

    /// Has state elimination remove some states first: its own, or else those of its minimal DFA. Each
    /// of `lists` is a name, or several between commas.
    pub fn eliminating(mut self, lists: &[String]) -> Result<Self, Error> {
        let graph = self.acceptor("a pattern")?;
        let order = resolve(graph, lists).or_else(|own| {
            let minimal = minimize::minimal(graph, &self.limits).map_err(|_| own.clone())?;
            resolve(&minimal, lists).map_err(|_| match list(&minimal) == list(graph) {
                true => own,
                false => {
                    own.help(format!("or name only states of its minimal DFA: {}", list(&minimal)))
                }
            })
        });
        self.lesson.order = Some(order.map_err(|error| Error::in_source("", "", vec![error]))?);
        Ok(self)
    }
}

fn resolve(graph: &Graph, lists: &[String]) -> Result<Order, Diagnostic> {
    let numbers: HashMap<&str, usize> =
        graph.states.iter().map(|state| &*state.name).zip(0..).collect();
    let (mut first, mut seen) = (Vec::new(), HashSet::new());
    for text in lists {
        let names: Vec<&str> = if numbers.contains_key(&**text) {
            vec![text]
        } else {
            text.split(',').map(str::trim).collect()
        };
        for name in names {
            let unknown = || {
                Diagnostic::whole(format!("there is no state `{name}` to eliminate"))
                    .help(format!("the states are {}", list(graph)))
            };
            first.push(*numbers.get(name).ok_or_else(unknown)?);
            if !seen.insert(name) {
                return Err(Diagnostic::whole(format!(
                    "state `{name}` can be eliminated only once"
                )));
            }
        }
    }
    Ok(Order { graph: graph.clone(), first })
}

fn list(graph: &Graph) -> String {
    first_names(graph.states.iter().map(|state| &*state.name))
}
