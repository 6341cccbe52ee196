//! The page of a machine: each section of its explanation, beside a picture.

use super::frame::{Content, fill};
use super::machine_data::Stages;
use super::pictures::Pictures;
use crate::report::limit::Limit;
use crate::spec::machine::{Graph, Kind, State, StateId};
use crate::toolbox::draw::drawing::{Arrow, Drawing};
use crate::toolbox::eliminate::Elimination;
use crate::toolbox::machine::Machine;
use crate::toolbox::markup::escape;
use crate::toolbox::report::{Cell, Section};
use crate::toolbox::table::Table;
use crate::toolbox::{examples, explain};

/// The most states whose elimination has a picture for each step.
const MOST_FRAMES: usize = 24;

pub(super) fn content(
    machine: &Machine,
    input: Option<&str>,
    pictures: &mut Pictures,
) -> Result<Content, Limit> {
    let Machine { graph, limits, lesson } = machine;
    let (explanation, stages) =
        (explain::explain(graph, None, lesson, limits)?, Stages::new(machine)?);
    let drawing = |table: &Table, name: &dyn Fn(usize) -> String| {
        table
            .graph(graph, |id| State::named(name(id as usize)), limits)
            .map(|graph| Drawing::new(&graph))
    };
    let named = |id: usize| stages.names[id].clone();
    let mut sections = String::new();
    for section in &explanation.sections {
        let about = format!("{}: a diagram of the table beside it", section.title);
        let figures = match section.name {
            "nfa" => pictures.figure(&Drawing::new(graph), &about),
            "minimization" => pictures.figure(&drawing(&stages.reached, &named)?, &about),
            "minimal" => pictures.figure(
                &drawing(&stages.minimal, &|id| named(stages.members[id] as usize))?,
                &about,
            ),
            "elimination" => {
                frames(machine)?.iter().map(|frame| pictures.figure(frame, &about)).collect()
            }
            _ => pictures.figure(&drawing(&stages.subsets.table, &named)?, &about),
        };
        sections += &html(section, &figures);
    }
    let examples = examples_of(machine);
    let button = |example: &String| {
        format!(
            "<button type=\"button\" value=\"{}\">{}</button>",
            escape(example),
            if example.is_empty() { "ε".into() } else { escape(example) }
        )
    };
    let hint =
        if graph.alphabet.words().is_some() { "words between spaces" } else { "type an input" };
    let values = [
        (
            "input",
            &*escape(
                input
                    .or(examples.iter().map(String::as_str).max_by_key(|it| it.len()))
                    .unwrap_or_default(),
            ),
        ),
        ("hint", hint),
        ("examples", &examples.iter().map(button).collect::<String>()),
        ("notice", &pictures.notice()),
        ("sections", &sections),
    ];
    Ok(Content {
        body: fill(include_str!("templates/machine.html"), &values),
        data: stages.json(graph, limits)?,
        style: include_str!("templates/machine.css"),
        script: include_str!("templates/machine.js"),
    })
}

/// Some short inputs to try, of those that fit a line and can be typed.
fn examples_of(Machine { graph, limits, .. }: &Machine) -> Vec<String> {
    let found = match graph.kind {
        Kind::Acceptor => examples::shortest(graph, true, 3, limits).unwrap_or_default(),
        _ => vec![
            graph
                .alphabet
                .symbols
                .iter()
                .take(3)
                .chain(graph.alphabet.symbols.iter().take(2))
                .collect(),
        ],
    };
    let texts =
        found.iter().filter_map(|input| String::from_utf8(graph.alphabet.write(input)).ok());
    texts.filter(|text| text.len() <= 40 && !text.contains(char::is_control)).collect()
}

/// The machine before state elimination, and after each step.
fn frames(Machine { graph, limits, lesson }: &Machine) -> Result<Vec<Drawing>, Limit> {
    let (order, shown) = (lesson.order(graph, limits)?, explain::shown(limits));
    let names = order.names();
    Ok(limits.with_stack(|| {
        let mut elimination = Elimination::ordered(&order, lesson.writes_textbook(graph), &shown);
        let (mut left, mut frames): (Vec<usize>, _) = ((0..names.len()).collect(), Vec::new());
        loop {
            let mut states: Vec<State> =
                left.iter().map(|&state| State::named(names[state].clone())).collect();
            states[left.len() - 1].accepts = true;
            let starts = vec![left.len() as StateId - 2];
            let mut frame = Drawing::new(&Graph {
                states,
                starts,
                alphabet: graph.alphabet.clone(),
                outputs: Vec::new(),
                kind: graph.kind,
            });
            let node = |state: usize| left.partition_point(|&other| other < state) as StateId;
            let arrow = |link: (usize, usize)| {
                Arrow::labelled(node(link.0), node(link.1), elimination.label(link))
            };
            frame.arrows = elimination.links().into_iter().map(arrow).collect();
            frames.push(frame);
            match elimination.step() {
                Ok(Some((state, _))) if order.graph.states.len() <= MOST_FRAMES => {
                    left.retain(|&other| other != state)
                }
                _ => return frames,
            }
        }
    }))
}

fn html(section: &Section, figures: &str) -> String {
    let cell = |cell: &Cell| match cell {
        Cell::Flag(true) => "<td>✓</td>".into(),
        Cell::Sets(sets) => {
            let block = |set: &Vec<String>| {
                format!("<span>{}</span> ", escape(&Cell::Set(set.clone()).text()))
            };
            format!("<td class=\"blocks\">{}</td>", sets.iter().map(block).collect::<String>())
        }
        _ => format!("<td>{}</td>", escape(&cell.text())),
    };
    let heading: String =
        section.columns.iter().map(|column| format!("<th>{}</th>", escape(column))).collect();
    let rows: String = section
        .rows
        .iter()
        .map(|row| format!("<tr>{}</tr>\n", row.iter().map(cell).collect::<String>()))
        .collect();
    let values = [
        ("name", section.name),
        ("title", section.title),
        ("result", &escape(&section.result)),
        ("figures", figures),
        ("heading", &heading),
        ("rows", &rows),
    ];
    fill(include_str!("templates/stage.html"), &values)
}
