//! What the fuzz targets share.

use automata_core::internal::{Purpose, Request, SourceText};
use automata_core::{Engine, Language, Limit, Limits, Machine, Optimize, Options, Picture, Syntax};

/// Options whose limits keep each run short.
pub fn small() -> Options {
    let limits = Limits::default()
        .with(Limit::NfaStates, 1500)
        .with(Limit::DfaStates, 600)
        .with(Limit::Memory, 2);
    Options::new().limits(limits)
}

/// Compiles a source in every way. It must give code or an error that can be drawn.
pub fn generate(source: &SourceText) {
    let options = small();
    for options in [
        options.engine(Engine::Direct),
        options.optimize(Optimize::Size),
        options.groups(true),
        options.engine(Engine::Nfa),
    ] {
        let compiled = match source.compile(&options) {
            Ok(compiled) => compiled,
            Err(error) => {
                assert!(error.to_string().contains("error"));
                continue;
            }
        };
        source
            .warnings(&compiled, Purpose::Check, &options)
            .inspect(|warnings| assert!(warnings.to_string().contains("warning")));
        for language in [Language::C, Language::Rust] {
            Request { language, name: "m", main: true }
                .text(source, &compiled)
                .expect("the name is sound");
        }
    }
}

/// Whatever form a machine is printed in must read back as the same language.
pub fn round_trip(source: &SourceText) {
    let Ok((machine, _)) = Machine::from_source(source, &small()) else { return };
    assert!(Picture::of_machine(&machine).to_dot().contains("digraph"));
    for syntax in
        [Syntax::Fsm, Syntax::Grammar, Syntax::Regex, Syntax::Jflap, Syntax::Dot, Syntax::Csv]
    {
        let Ok(text) = machine.to_text(syntax) else { continue };
        match Machine::with_options(text.trim_end_matches('\n'), syntax, &small()) {
            Ok(again) if !machine.has_output() => {
                let difference = machine.distinguish(&again).ok().flatten();
                assert_eq!(difference, None, "{text}");
            }
            Ok(_) => {}
            Err(error) => assert!(
                error.diagnostics().iter().any(|found| found.limit.is_some()),
                "{text}\n{error}"
            ),
        }
    }
}

/// Runs the bytes of a file with this name through both of the above.
pub fn file(name: &str, bytes: &[u8]) {
    match SourceText::decode(name, bytes) {
        Ok(source) => {
            generate(&source);
            round_trip(&source);
        }
        Err(error) => assert!(error.to_string().contains("error")),
    }
}
