//! Lexers on real files.

use crate::Result;
use crate::inputs::{Inputs, LANGUAGES, Recipe, SHORT, STANDARD, UNICODE};
use crate::lexers::{self, Lexer, Text};
use crate::measure::{Job, Timer, geometric_mean, print_table};

/// Ours, and the peer to divide it by.
const PAIRS: [(&str, &str); 5] = [
    ("Rust direct", "logos"),
    ("Rust table", "logos"),
    ("C direct", "re2c -b"),
    ("C table", "flex -Cf"),
    ("C size", "flex"),
];

pub fn run(timer: &Timer, inputs: &Inputs) -> Result {
    let whole = |bytes: Vec<u8>, _: &Lexer| vec![Text::new(bytes)];
    group(timer, inputs, "Lexers", STANDARD, whole)?;
    group(timer, inputs, "Unicode lexers", UNICODE, whole)?;
    group(timer, inputs, "Whole languages", LANGUAGES, whole)?;
    group(timer, inputs, "A new lexer for each line", SHORT, lines)
}

/// The first lines that have tokens and no errors, such as half of a string.
fn lines(bytes: Vec<u8>, lexer: &Lexer) -> Vec<Text> {
    let is_sound = |line: &Text| {
        let tokens = (lexer.list)(line);
        !tokens.is_empty() && tokens.iter().all(|token| token[0] > 0)
    };
    let lines = bytes
        .split(|&byte| byte == b'\n')
        .filter(|line| !line.windows(2).any(|pair| pair == b"/*"));
    lines.map(|line| Text::new(line.into())).filter(is_sound).take(20_000).collect()
}

fn group(
    timer: &Timer,
    inputs: &Inputs,
    title: &str,
    recipes: &[Recipe],
    cut: fn(Vec<u8>, &Lexer) -> Vec<Text>,
) -> Result {
    let labels: Vec<&str> = lexers::of(recipes[0].0).iter().map(|lexer| lexer.label).collect();
    let column = |label: &str| labels.iter().position(|&known| known == label);
    let pairs: Vec<(usize, usize)> =
        PAIRS.iter().filter_map(|(ours, peer)| column(ours).zip(column(peer))).collect();
    let row = |name: &str, cells: Vec<String>| [vec![name.into()], cells].concat();

    let mut speeds = vec![row("MB/s", labels.iter().map(|&label| label.into()).collect())];
    let mut table = vec![row(
        "Input",
        pairs.iter().map(|&(a, b)| format!("{} ÷ {}", labels[a], labels[b])).collect(),
    )];
    let mut ratios = vec![Vec::new(); pairs.len()];
    for &(rules, name, get) in recipes {
        let lexers = lexers::of(rules);
        let texts = match get(inputs) {
            Ok(bytes) => cut(bytes, &lexers[0]),
            Err(error) => {
                println!("\nNOT MEASURED: {name}: {error}");
                continue;
            }
        };
        texts.iter().try_for_each(|text| check_equal(name, lexers, text))?;
        let size: usize = texts.iter().map(Text::size).sum();
        let times = timer.race(
            name,
            lexers
                .iter()
                .map(|lexer| {
                    Box::new(|| texts.iter().map(lexer.sum).fold(0, u64::wrapping_add)) as Job<'_>
                })
                .collect(),
        )?;
        speeds.push(row(
            name,
            times.iter().map(|time| format!("{:.0}", size as f64 / time / 1e6)).collect(),
        ));
        let these: Vec<f64> = pairs.iter().map(|&(ours, peer)| times[peer] / times[ours]).collect();
        table.push(row(name, these.iter().map(|ratio| format!("{ratio:.2}")).collect()));
        ratios.iter_mut().zip(these).for_each(|(all, ratio)| all.push(ratio));
    }
    if table.len() > 1 {
        let name = format!("Geometric mean of {}", table.len() - 1);
        table.push(row(
            &name,
            ratios.iter().map(|all| format!("{:.2}", geometric_mean(all))).collect(),
        ));
        print_table(title, &speeds);
        print_table(&format!("{title}, as ratios of speed"), &table);
    }
    Ok(())
}

fn check_equal(name: &str, lexers: &[Lexer], text: &Text) -> Result {
    let expected = (lexers[0].list)(text);
    for lexer in &lexers[1..] {
        let found = (lexer.list)(text);
        if found != expected {
            let first = found.iter().zip(&expected).find(|(a, b)| a != b);
            return Err(format!(
                "on {name}, {} differs from {}: {first:?}",
                lexer.label, lexers[0].label
            )
            .into());
        }
    }
    Ok(())
}
