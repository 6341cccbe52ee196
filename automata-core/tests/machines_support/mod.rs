//! Random machines, and simulators for them that are too simple to be wrong.
#![allow(dead_code, reason = "each test uses a part")]

use std::path::{Path, PathBuf};

pub fn sample(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../tests/machines").join(name)
}

pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, bound: usize) -> usize {
        self.0 =
            self.0.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.0 >> 33) as usize % bound
    }
}

/// Every sequence of up to `longest` of `symbols` symbols, shortest first.
pub fn sequences(symbols: usize, longest: usize) -> Vec<Vec<usize>> {
    let (mut all, mut done) = (vec![Vec::new()], 0);
    while done < all.len() && all[done].len() < longest {
        for symbol in 0..symbols {
            all.push([&all[done][..], &[symbol]].concat());
        }
        done += 1;
    }
    all
}

/// The input that consists of these symbols.
pub fn spell(input: &[usize], symbols: &[&str]) -> String {
    let gap = if symbols.iter().all(|symbol| symbol.chars().count() == 1) { "" } else { " " };
    input.iter().map(|&symbol| symbols[symbol]).collect::<Vec<&str>>().join(gap)
}

fn alphabet(symbols: &[&str]) -> String {
    format!(
        "alphabet {}\n",
        symbols.iter().map(|symbol| format!("{symbol:?}")).collect::<Vec<_>>().join(" ")
    )
}

pub struct Nfa {
    pub starts: Vec<usize>,
    pub accepting: Vec<usize>,
    pub edges: Vec<(usize, Option<usize>, usize)>,
}

impl Nfa {
    pub fn random(random: &mut Random, states: usize, symbols: usize) -> Self {
        let starts = (0..=random.below(2)).map(|_| random.below(states)).collect();
        let accepting = (0..states).filter(|_| random.below(3) == 0).collect();
        let edges = (0..states + random.below(2 * states + 1))
            .map(|_| {
                (
                    random.below(states),
                    (random.below(5) > 0).then(|| random.below(symbols)),
                    random.below(states),
                )
            })
            .collect();
        Self { starts, accepting, edges }
    }

    pub fn fsm(&self, symbols: &[&str]) -> String {
        let list =
            |states: &[usize]| states.iter().map(|state| format!(" q{state}")).collect::<String>();
        let mut text = format!(
            "{}start{}\naccept{}\n",
            alphabet(symbols),
            list(&self.starts),
            list(&self.accepting)
        );
        for &(from, on, to) in &self.edges {
            let on = on.map_or("eps".into(), |on| format!("{:?}", symbols[on]));
            text += &format!("q{from} -> q{to} : {on}\n");
        }
        text
    }

    fn moves(&self, set: &[usize], on: Option<usize>) -> Vec<usize> {
        self.edges
            .iter()
            .filter(|edge| edge.1 == on && set.contains(&edge.0))
            .map(|edge| edge.2)
            .collect()
    }

    fn closed(&self, mut set: Vec<usize>) -> Vec<usize> {
        while let Some(new) = self.moves(&set, None).into_iter().find(|state| !set.contains(state))
        {
            set.push(new);
        }
        set
    }

    pub fn active(&self, input: &[usize]) -> Vec<usize> {
        input.iter().fold(self.closed(self.starts.clone()), |set, &on| {
            self.closed(self.moves(&set, Some(on)))
        })
    }

    pub fn accepts(&self, input: &[usize]) -> bool {
        self.active(input).iter().any(|state| self.accepting.contains(state))
    }
}

/// A Moore or a Mealy machine that starts in state 0. Output 0 is silence.
pub struct Transducer {
    pub is_moore: bool,
    pub next: Vec<Vec<usize>>,
    /// Per state and symbol. A Moore machine uses the first column.
    pub outputs: Vec<Vec<usize>>,
}

impl Transducer {
    pub fn random(
        random: &mut Random,
        is_moore: bool,
        states: usize,
        symbols: usize,
        outputs: usize,
    ) -> Self {
        let mut table = |bound: usize| {
            (0..states).map(|_| (0..symbols).map(|_| random.below(bound)).collect()).collect()
        };
        Self { is_moore, next: table(states), outputs: table(outputs + 1) }
    }

    pub fn fsm(&self, states: &[&str], symbols: &[&str], outputs: &[&str]) -> String {
        let output = |output: usize| {
            if output == 0 { "eps".into() } else { format!("{:?}", outputs[output - 1]) }
        };
        let mut text = format!("{}start {:?}\n", alphabet(symbols), states[0]);
        for (from, row) in self.next.iter().enumerate() {
            if self.is_moore {
                text += &format!("output {:?} = {}\n", states[from], output(self.outputs[from][0]));
            }
            for (on, &to) in row.iter().enumerate() {
                let tail = if self.is_moore {
                    String::new()
                } else {
                    format!(" / {}", output(self.outputs[from][on]))
                };
                text +=
                    &format!("{:?} -> {:?} : {:?}{tail}\n", states[from], states[to], symbols[on]);
            }
        }
        text
    }

    pub fn run<'a>(&self, input: &[usize], outputs: &[&'a str]) -> Vec<&'a str> {
        let mut all = if self.is_moore { vec![self.outputs[0][0]] } else { Vec::new() };
        let mut state = 0;
        for &on in input {
            let next = self.next[state][on];
            all.push(if self.is_moore { self.outputs[next][0] } else { self.outputs[state][on] });
            state = next;
        }
        all.into_iter().filter(|&output| output > 0).map(|output| outputs[output - 1]).collect()
    }
}
