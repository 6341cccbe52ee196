//! Prints what skips a lexer's runs. The code is in `templates/runs.c`.

use super::tables;
use crate::emit::template::Template;
use crate::emit::writer::Writer;
use crate::plan::lexer::LexerPlan;
use crate::runtime::scanner::tables::ModeEntry;
use crate::runtime::vector::leap::UTF8_SETS;
use crate::runtime::vector::{Leaps, Run};

pub(super) fn prepare(plan: &LexerPlan, template: &mut Template) {
    let runs = &plan.fast.runs;
    let compiled = runs.compile();
    let (mut tests, mut first_tests): (Vec<u8>, Vec<u64>) = (Vec::new(), vec![0]);
    for run in &compiled {
        tests.extend(run.tests().as_flattened());
        first_tests.push(tests.len() as u64);
    }
    // An array cannot be empty.
    tests.resize(tests.len().max(2), 0);
    let nibbles: Vec<u8> = compiled.iter().flat_map(|run| run.nibbles).collect();
    let highs: Vec<u8> =
        compiled.iter().map(|run| if run.is_uniform { run.high_stays.into() } else { 2 }).collect();

    let mut out = Writer::default();
    out.line("#if defined(YY_HAS_AVX2) || defined(YY_LANES)");
    let comment =
        "Per run, whether the bytes beyond ASCII all stop it (0), all stay (1), or differ (2).";
    tables::numbers(&mut out, comment, "highs", &highs);
    let comment =
        "Per run, the ASCII bytes that do otherwise than those: b is bit b >> 4 of entry b & 15.";
    tables::numbers(&mut out, comment, "nibbles", &nibbles);
    out.line("#endif\n#ifdef YY_SSE2");
    let comment =
        "Per range that stops a run, a bias and a bound: byte + bias < bound, as signed bytes.";
    tables::numbers(&mut out, comment, "tests", &tests);
    tables::numbers(&mut out, "Where each run's tests start.", "first_tests", &first_tests);
    out.line("#endif");
    template.code("run_tables", &out.finish());
    leaps(&runs.leaps, template);
    near_runs(plan, &compiled, template);
}

fn leaps(leaps: &[Leaps], template: &mut Template) {
    let has_characters = leaps.iter().any(|leaps| leaps.characters);
    template.flag("USE_LEAPS", leaps.iter().any(|&leaps| leaps != Leaps::default()));
    template.flag("USE_CHARACTER_LEAPS", has_characters);
    let fields = |leaps: &Leaps| {
        let [first, second] = leaps.closer.unwrap_or_default();
        [u8::from(leaps.closer.is_some()) + 2 * u8::from(leaps.characters), first, second]
    };
    let mut out = Writer::default();
    let comment =
        "Per run: 1 if it has a closer plus 2 if it takes characters, and the closer's two bytes.";
    tables::numbers(
        &mut out,
        comment,
        "leaps",
        &leaps.iter().flat_map(fields).collect::<Vec<u8>>(),
    );
    if has_characters {
        let comment = "Without their top bit: continuation bytes, leads that any can follow, and those of three bytes.";
        tables::numbers(
            &mut out,
            comment,
            "utf8_sets",
            UTF8_SETS.map(|set| set.nibbles).as_flattened(),
        );
    }
    template.code("leap_tables", &out.finish());
}

/// A function for each run that a scan names.
fn near_runs(plan: &LexerPlan, runs: &[Run], template: &mut Template) {
    let mut out = Writer::default();
    let only_run = |state: fn(&ModeEntry) -> Option<usize>| {
        let mut runs = plan.modes.iter().filter_map(state).map(|state| plan.run_of(state));
        runs.next().filter(|&first| runs.all(|run| run == first))
    };
    let common = [("BLANK", only_run(|mode| mode.blank)), ("WORD", only_run(|mode| mode.word))];
    let is_named = |number: usize| {
        plan.fast.direct.is_some() || common.iter().any(|run| run.1 == Some(number))
    };
    for (number, run) in runs.iter().enumerate().filter(|run| is_named(run.0)) {
        let tests: Vec<String> = run
            .tests()
            .iter()
            .map(|&[bias, bound]| format!("YY_IN({bias}, {})", bound as i8))
            .collect();
        out.open(format!(
            "YY_INLINE size_t yy_skip_{number}(const yy_lexer *lexer, size_t state, size_t at) {{"
        ));
        // A closer is seldom near, and a run of every byte has no test.
        match run.leaps.closer.is_some() || tests.is_empty() {
            true => out.line(format!("return yy_skip(lexer, state, {number}, at);")),
            false => out.line(format!("YY_SKIP_NEAR({number}, {});", tests.join(" | "))),
        }
        out.close("}\n");
    }
    for (name, run) in
        common.into_iter().filter(|_| plan.fast.direct.is_none() || plan.fast.narrow.is_some())
    {
        let call = run.map_or("yy_skip(lexer, state, yy_run_of(state), at)".into(), |run| {
            format!("yy_skip_{run}(lexer, state, at)")
        });
        out.line(format!("#define YY_SKIP_{name}(state, at) {call}"));
    }
    template.code("near_runs", &out.finish());
}
