//! Other people's patterns, compiled by `Searcher`: uap-core's for user-agent strings, and a dictionary.
//! A pattern that is refused, or that disagrees with `regex`, is an error.

mod entry;
mod strings;

use std::hint::black_box;
use std::ops::Range;

use entry::Entry;

use crate::measure::{
    Job, Only, Timer, digest_span, first_line, geometric_mean, heading, print_table,
};
use crate::{Result, inputs};

const STRINGS: usize = 3000;
/// How many patterns are listed as the worst by each measure.
const LISTED: usize = 5;

pub fn run(timer: &Timer, only: &Only) -> Result {
    let agents = match inputs::uap_core() {
        Ok(yaml) => user_agents(timer, only, &String::from_utf8(yaml)?),
        Err(error) => {
            println!("\nNOT MEASURED: uap-core: {error}");
            Ok(())
        }
    };
    agents.and(if only.includes("dictionary") { dictionary() } else { Ok(()) })
}

fn dictionary() -> Result {
    match inputs::words(3000, 0) {
        Ok(words) => {
            let Entry { compile_seconds, table_bytes, .. } = Entry::new(&words.join("|"))
                .map_err(|error| format!("the dictionary is refused: {}", first_line(&*error)))?;
            println!(
                "\n3,000 words compile in {compile_seconds:.3} s, to {table_bytes} bytes of tables."
            );
        }
        Err(error) => println!("\nNOT MEASURED: wamerican: {error}"),
    }
    Ok(())
}

fn user_agents(timer: &Timer, only: &Only, yaml: &str) -> Result {
    let (mut patterns, strings) = (entry::patterns(yaml)?, strings::make(STRINGS));
    patterns.retain(|pattern| only.includes(pattern));
    let mut entries = Vec::new();
    for pattern in &patterns {
        match Entry::new(pattern) {
            Ok(entry) => entries.push(entry),
            Err(error) => println!("REFUSED: {}: {}", shortened(pattern), first_line(&*error)),
        }
    }
    let compiled = entries.len();
    entries.retain(|entry| {
        let report = |error: &_| println!("DISAGREES: {}: {error}", entry.regex);
        entry.check(&strings).inspect_err(report).is_ok()
    });
    let (all, agreed) = (patterns.len(), entries.len());
    println!(
        "\nOf {all} patterns, {compiled} compile, and {agreed} agree with `regex` on {STRINGS} strings."
    );
    if agreed > 0 {
        print_figures(timer, &entries, &strings)?;
    }
    if agreed < all {
        return Err(format!(
            "{} patterns are refused, and {} disagree",
            all - compiled,
            compiled - agreed
        )
        .into());
    }
    Ok(())
}

fn print_figures(timer: &Timer, entries: &[Entry], strings: &[String]) -> Result {
    let ratios: Vec<f64> =
        entries.chunks(1).map(|entry| ratio(timer, entry, strings)).collect::<Result<_>>()?;
    let ranked = |badness: &dyn Fn(usize) -> f64| {
        let mut order: Vec<usize> = (0..entries.len()).collect();
        order.sort_by(|&a, &b| badness(b).total_cmp(&badness(a)));
        order
    };
    let by_time = ranked(&|index| entries[index].compile_seconds);
    let by_size = ranked(&|index| entries[index].table_bytes as f64);
    let by_speed = ranked(&|index| -ratios[index]);
    let seconds: f64 = entries.iter().map(|entry| entry.compile_seconds).sum();
    let matching =
        entries.iter().filter(|entry| strings.iter().any(|string| entry.theirs(string).is_some()));

    let mut table = heading(&["Measure", "Figure"]);
    let figures = [
        ("Patterns that match some string", matching.count().to_string()),
        ("Compiling all, s", format!("{seconds:.2}")),
        ("Compiling the slowest, s", format!("{:.3}", entries[by_time[0]].compile_seconds)),
        ("Largest tables, bytes", entries[by_size[0]].table_bytes.to_string()),
        ("Median tables, bytes", entries[by_size[entries.len() / 2]].table_bytes.to_string()),
        (
            "Speed ÷ `regex`, every pattern on each string",
            format!("{:.2}", ratio(timer, entries, strings)?),
        ),
        (
            "Speed ÷ `regex`, geometric mean of the patterns",
            format!("{:.2}", geometric_mean(&ratios)),
        ),
        ("Speed ÷ `regex`, worst pattern", format!("{:.2}", ratios[by_speed[0]])),
    ];
    table.extend(figures.map(|(name, figure)| vec![name.into(), figure]));
    print_table("User agents", &table);

    let mut table =
        heading(&["Worst by", "Pattern", "Compiling, ms", "Tables, bytes", "Speed ÷ `regex`"]);
    for (measure, order) in [("speed", by_speed), ("compiling", by_time), ("tables", by_size)] {
        table.extend(order.into_iter().take(LISTED).map(|index| {
            let entry = &entries[index];
            vec![
                measure.into(),
                format!("`{}`", shortened(entry.regex.as_str()).replace('|', "\\|")),
                format!("{:.1}", entry.compile_seconds * 1e3),
                entry.table_bytes.to_string(),
                format!("{:.2}", ratios[index]),
            ]
        }));
    }
    print_table("User agents: the worst patterns", &table);
    Ok(())
}

/// Our speed over that of `regex`, when each string in turn meets all these patterns, as in a parser.
fn ratio(timer: &Timer, entries: &[Entry], strings: &[String]) -> Result<f64> {
    let jobs = vec![job(entries, strings, Entry::ours), job(entries, strings, Entry::theirs)];
    let times = timer.at_most(5).race("user agents", jobs)?;
    Ok(times[1] / times[0])
}

fn job<'a>(
    entries: &'a [Entry],
    strings: &'a [String],
    find: impl Fn(&Entry, &str) -> Option<Range<usize>> + 'a,
) -> Job<'a> {
    Box::new(move || {
        strings.iter().fold(0, |sum, string| {
            entries.iter().filter_map(|entry| find(entry, black_box(string))).fold(sum, digest_span)
        })
    })
}

fn shortened(pattern: &str) -> String {
    pattern
        .char_indices()
        .nth(80)
        .map_or(pattern.into(), |(end, _)| format!("{}…", &pattern[..end]))
}
