//! Shows each step of the constructions as a table.

use super::eliminate::{self, Elimination, Order};
use super::epsilon::Closures;
use super::report::{Cell, Explanation, Section};
use super::subset::{self, Subsets};
use super::table::Table;
use super::{minimize, notation, outputs};
use crate::alphabet::partition::Partition;
use crate::report::budget::Budget;
use crate::report::limit::Limit;
use crate::report::limits::Limits;
use crate::spec::machine::{Graph, Kind, Output, StateId};
use crate::spec::symbols::Symbols;

/// The most text on all edges that state elimination is followed to. Nobody reads more.
const MAX_SHOWN: usize = 5000;

/// The user's choices in how a machine is explained.
#[derive(Clone, Debug, Default)]
pub(crate) struct Lesson {
    /// Whether patterns are shown in the textbook syntax.
    pub(crate) is_textbook: bool,
    pub(crate) has_all_subsets: bool,
    pub(crate) order: Option<Order>,
}

impl Lesson {
    pub(crate) fn subsets(&self, graph: &Graph, limits: &Limits) -> Result<Subsets, Limit> {
        if self.has_all_subsets {
            subset::reachable_first(graph, limits)
        } else {
            subset::reachable(graph, limits)
        }
    }

    /// The chosen order, or else none on the minimal DFA.
    pub(crate) fn order(&self, graph: &Graph, limits: &Limits) -> Result<Order, Limit> {
        let unchosen = || Ok(Order { graph: minimize::minimal(graph, limits)?, first: Vec::new() });
        self.order.clone().map_or_else(unchosen, Ok)
    }

    /// Only the textbook syntax has words.
    pub(crate) fn writes_textbook(&self, graph: &Graph) -> bool {
        self.is_textbook || graph.alphabet.words().is_some()
    }
}

/// The limits on the state elimination that is shown.
pub(crate) fn shown(limits: &Limits) -> Limits {
    limits.with(Limit::NfaStates, limits.get(Limit::NfaStates).min(MAX_SHOWN))
}

/// `input` is made of the graph's symbols if the graph has outputs.
pub(crate) fn explain(
    graph: &Graph,
    input: Option<&[u32]>,
    lesson: &Lesson,
    limits: &Limits,
) -> Result<Explanation, Limit> {
    let mut explainer = Explainer { graph, limits, budget: Budget::new(limits), rows: Vec::new() };
    let subsets = lesson.subsets(graph, limits)?;
    let (names, is_acceptor) = (subsets.names(graph), graph.kind == Kind::Acceptor);
    let reached = subsets.table.first(subsets.reached);
    let mut sections = Vec::new();
    if is_acceptor {
        sections.extend([
            explainer.nfa()?,
            explainer.subsets(&subsets, &names, lesson.has_all_subsets)?,
        ]);
    } else {
        sections.push(explainer.table(("machine", "Machine"), &subsets.table, &names)?);
    }
    sections.push(explainer.rounds(&reached, &names)?);
    let (minimal, members) = minimize::quotient(&reached, limits)?;
    let names: Vec<String> = members.iter().map(|&member| names[member as usize].clone()).collect();
    let title = if is_acceptor { "Minimal DFA" } else { "Minimal machine" };
    sections.push(explainer.table(("minimal", title), &minimal, &names)?);
    if is_acceptor {
        sections.push(explainer.elimination(lesson)?);
    }
    if let Some(input) = input {
        sections.push(if is_acceptor {
            explainer.active_states(input)?
        } else {
            explainer.outputs(input)?
        });
    }
    Ok(Explanation { sections })
}

struct Explainer<'a> {
    graph: &'a Graph,
    limits: &'a Limits,
    budget: Budget<'a>,
    /// The rows of the section in hand.
    rows: Vec<Vec<Cell>>,
}

fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

impl Explainer<'_> {
    fn row(&mut self, cells: impl IntoIterator<Item = Cell>) -> Result<(), Limit> {
        let cells: Vec<Cell> = cells.into_iter().collect();
        // It is held again as text, and once more when that is padded.
        self.budget.spend(2 * cells.iter().map(Cell::size).sum::<usize>())?;
        self.rows.push(cells);
        Ok(())
    }

    /// Ends a section, whose columns are `first` and then one for each class of symbols.
    fn section(
        &mut self,
        (name, title): (&'static str, &'static str),
        first: &[&str],
        classes: &[Symbols],
        result: String,
    ) -> Section {
        let labels = classes.iter().map(|class| notation::label(class, &self.graph.alphabet));
        let columns = first.iter().map(|&column| column.into()).chain(labels).collect();
        Section { name, title, columns, rows: std::mem::take(&mut self.rows), result }
    }

    fn set(&self, states: &[StateId]) -> Cell {
        Cell::Set(states.iter().map(|&state| self.graph.state(state).name.clone()).collect())
    }

    fn output(&self, output: Output) -> String {
        output.map_or(String::new(), |output| self.graph.outputs[output as usize].clone())
    }

    fn symbol(&self, symbol: Option<u32>) -> Cell {
        Cell::Text(symbol.map_or(String::new(), |symbol| {
            notation::label(&Symbols::single(symbol), &self.graph.alphabet)
        }))
    }

    fn nfa(&mut self) -> Result<Section, Limit> {
        let graph = self.graph;
        let (classes, mut closures) = (Partition::of(&[graph], self.limits)?, Closures::new(graph));
        for (id, state) in (0..).zip(&graph.states) {
            let mut targets =
                vec![state.epsilon().collect::<Vec<StateId>>(), closures.of(&[id]).into()];
            targets.resize(2 + classes.sets.len(), Vec::new());
            for (on, edge) in state.reading() {
                classes
                    .within(on)
                    .iter()
                    .for_each(|&class| targets[2 + class as usize].push(edge.to));
            }
            let mut cells = vec![
                Cell::Text(state.name.clone()),
                Cell::Flag(graph.starts.binary_search(&id).is_ok()),
                Cell::Flag(state.accepts),
            ];
            for mut targets in targets {
                targets.sort_unstable();
                targets.dedup();
                cells.push(self.set(&targets));
            }
            self.row(cells)?;
        }
        let columns = ["state", "start", "accepts", "ε", "ε-closure"];
        Ok(self.section(
            ("nfa", "NFA"),
            &columns,
            &classes.sets,
            count(graph.states.len(), "state"),
        ))
    }

    fn subsets(
        &mut self,
        Subsets { table, sets, reached }: &Subsets,
        names: &[String],
        has_all: bool,
    ) -> Result<Section, Limit> {
        let name = |id: &StateId| Cell::Text(names[*id as usize].clone());
        for id in table.ids() {
            let first = [name(&id), self.set(sets.get(id)), Cell::Flag(table.label(id).accepts)];
            let is_reached = has_all.then_some(Cell::Flag((id as usize) < *reached));
            self.row(first.into_iter().chain(is_reached).chain(table.row(id).iter().map(name)))?;
        }
        let all = if has_all { format!(" of {}", table.len()) } else { String::new() };
        let result =
            format!("{}{all}, starting at {}", count(*reached, "reachable subset"), names[0]);
        Ok(self.section(
            ("subsets", "Subset construction"),
            &["state", "set", "accepts", "reachable"][..3 + usize::from(has_all)],
            &table.columns,
            result,
        ))
    }

    fn table(
        &mut self,
        heading: (&'static str, &'static str),
        table: &Table,
        names: &[String],
    ) -> Result<Section, Limit> {
        let columns: &[&str] = match self.graph.kind {
            Kind::Acceptor => &["state", "accepts"],
            Kind::Moore => &["state", "output"],
            Kind::Mealy => &["state"],
        };
        for id in table.ids() {
            let mut cells = vec![Cell::Text(names[id as usize].clone())];
            cells.extend(match self.graph.kind {
                Kind::Acceptor => Some(Cell::Flag(table.label(id).accepts)),
                Kind::Moore => Some(Cell::Text(self.output(table.label(id).output))),
                Kind::Mealy => None,
            });
            for (column, &target) in table.row(id).iter().enumerate() {
                cells.push(Cell::Text(match table.emitted(id).get(column) {
                    Some(&output @ Some(_)) => {
                        format!("{} / {}", names[target as usize], self.output(output))
                    }
                    _ => names[target as usize].clone(),
                }));
            }
            self.row(cells)?;
        }
        let mut result = format!("{}, starting at {}", count(table.len(), "state"), names[0]);
        let is_dead = |&id: &StateId| {
            !table.label(id).accepts && table.row(id).iter().all(|&target| target == id)
        };
        if let Some(dead) = table.ids().find(is_dead).filter(|_| self.graph.kind == Kind::Acceptor)
        {
            result += &format!("; from {} nothing is accepted", names[dead as usize]);
        }
        Ok(self.section(heading, columns, &table.columns, result))
    }

    fn rounds(&mut self, table: &Table, names: &[String]) -> Result<Section, Limit> {
        let mut blocks: Vec<Vec<String>> = Vec::new();
        for (round, block_of) in minimize::rounds(table).enumerate() {
            blocks.clear();
            for (name, block) in names.iter().zip(block_of) {
                blocks.resize(blocks.len().max(block as usize + 1), Vec::new());
                blocks[block as usize].push(name.clone());
            }
            self.budget.spend(size_of_val(&table.next[..]))?;
            self.row([Cell::Number(round), Cell::Sets(blocks.clone())])?;
        }
        let result =
            format!("the next round splits nothing, which leaves {}", count(blocks.len(), "state"));
        Ok(self.section(("minimization", "Minimization"), &["round", "blocks"], &[], result))
    }

    fn elimination(&mut self, lesson: &Lesson) -> Result<Section, Limit> {
        let (limits, is_textbook) = (self.limits, lesson.writes_textbook(self.graph));
        let (order, shown) = (lesson.order(self.graph, limits)?, shown(limits));
        let names = order.names();
        let name = |state: usize| Cell::Text(names[state].clone());
        let mut result = limits.with_stack(|| {
            let (mut rows, mut elimination) =
                (Vec::new(), Elimination::ordered(&order, is_textbook, &shown));
            let mut step = (Cell::Text(String::new()), elimination.links());
            loop {
                let row = |&(from, to): &(usize, usize)| {
                    [
                        step.0.clone(),
                        name(from),
                        name(to),
                        Cell::Text(elimination.label((from, to))),
                    ]
                };
                rows.extend(step.1.iter().map(row));
                match elimination.step() {
                    Ok(Some((state, changed))) => step = (name(state), changed),
                    Ok(None) => return (rows, elimination.finish().ok()),
                    Err(_) => return (rows, None),
                }
            }
        });
        result.0.drain(..).try_for_each(|row| self.row(row))?;
        let shortest = lesson
            .order
            .is_none()
            .then(|| eliminate::pattern(self.graph, is_textbook, &shown).ok())
            .flatten();
        let result = match (result.1, shortest) {
            (Some(own), Some(best)) if best.len() < own.len() => {
                format!("the pattern is {own}; another machine for the language gives {best}")
            }
            (Some(own), _) => format!("the pattern is {own}"),
            (None, Some(best)) => format!(
                "the labels grow too long to show; another machine for the language gives {best}"
            ),
            (None, None) => "the labels grow too long to show".into(),
        };
        Ok(self.section(
            ("elimination", "State elimination"),
            &["removed", "from", "to", "label"],
            &[],
            result,
        ))
    }

    fn active_states(&mut self, input: &[u32]) -> Result<Section, Limit> {
        let mut closures = Closures::new(self.graph);
        let (mut active, mut accepts) = (closures.of(&self.graph.starts).to_vec(), false);
        for (step, symbol) in [None].into_iter().chain(input.iter().copied().map(Some)).enumerate()
        {
            if let Some(symbol) = symbol {
                active = closures.step(&active, symbol);
            }
            accepts = active.iter().any(|&state| self.graph.state(state).accepts);
            self.row([
                Cell::Number(step),
                self.symbol(symbol),
                self.set(&active),
                Cell::Flag(accepts),
            ])?;
        }
        let result = if accepts { "accept" } else { "reject" };
        Ok(self.section(
            ("input", "Input"),
            &["step", "symbol", "active", "accepts"],
            &[],
            result.into(),
        ))
    }

    fn outputs(&mut self, input: &[u32]) -> Result<Section, Limit> {
        let mut all = Vec::new();
        for (step, (state, output)) in outputs::run(self.graph, input).into_iter().enumerate() {
            let (symbol, state) =
                (step.checked_sub(1).map(|at| input[at]), self.graph.state(state).name.clone());
            self.row([
                Cell::Number(step),
                self.symbol(symbol),
                Cell::Text(state),
                Cell::Text(self.output(output)),
            ])?;
            all.extend(output.map(|_| self.output(output)));
        }
        let result = if all.is_empty() { "no output".into() } else { all.join(" ") };
        Ok(self.section(("input", "Input"), &["step", "symbol", "state", "output"], &[], result))
    }
}
