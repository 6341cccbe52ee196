//! Generated C under other compilers, and on emulated CPUs. `.ci/run` installs what this needs.

mod compilers;
mod layout;
mod sample;

use std::path::Path;

use automata_core::Language;
use automata_test_support::c::{self, SANITIZE, STRICT};
use automata_test_support::case::{Case, Variant};
use automata_test_support::tools::{command, output, run};
use automata_test_support::{corpus, groups, jobs, random};

const CORTEX_M0: &str = "arm-none-eabi-gcc -mcpu=cortex-m0 -mthumb";
const ATMEGA: &str = "avr-gcc -mmcu=atmega328p";

#[test]
fn clang_with_sanitizers() {
    for variant in Variant::ALL {
        c::check(corpus::all(), variant, &format!("clang -std=c99 -funsigned-char {SANITIZE}"), "");
    }
}

#[test]
fn aarch64_with_neon() {
    for variant in [Variant::Table, Variant::Direct, Variant::Size, Variant::Nfa] {
        c::check(
            corpus::all(),
            variant,
            "aarch64-linux-gnu-gcc -std=c99 -O1 -static",
            "qemu-aarch64",
        );
    }
}

#[test]
fn cxx_compiles_it() {
    for variant in Variant::ALL {
        let source = c::program(&variant.select(corpus::all()), variant, c::HOSTED);
        for compiler in ["g++", "clang++"] {
            run(
                &mut command(&format!("{compiler} -std=c++11 {STRICT} -fsyntax-only -x c++ -")),
                source.as_bytes(),
            );
        }
    }
}

#[test]
fn groups_with_other_compilers() {
    let samples: Vec<_> = (0..10)
        .map(groups::Sample::random_pattern)
        .chain((0..5).map(groups::Sample::random_lexer))
        .chain(groups::vector_edges())
        .collect();
    for variant in groups::VARIANTS {
        groups::check_with(&samples, variant, "clang++ -std=c++11 -x c++", "");
        groups::check_with(
            &samples,
            variant,
            "aarch64-linux-gnu-gcc -std=c99 -O2 -static",
            "qemu-aarch64",
        );
    }
}

/// Links every function with no C library. Only code for speed may need the compiler's own library.
#[test]
fn it_is_freestanding() {
    let folder = tempfile::tempdir().unwrap();
    let chosen = [
        "vector edges",
        "Sixteen states",
        "Keywords that differ",
        "Goto keeps",
        "followed_by where both",
        "Word boundaries",
        "Anchors",
        "A closer",
    ];
    let cases: Vec<Case> = corpus::all()
        .iter()
        .filter(|case| chosen.iter().any(|about| case.about.starts_with(about)))
        .cloned()
        .collect();
    for variant in Variant::ALL.into_iter().chain(groups::VARIANTS) {
        let machines = variant.select(&cases).into_iter().enumerate();
        let source: String = machines
            .map(|(index, case)| case.generate(variant, Language::C, &format!("m{index}")))
            .collect();
        for (compiler, level) in [
            ("gcc", "-O2"),
            ("clang", "-O2"),
            ("clang", "-O0"),
            (CORTEX_M0, "-Os"),
            ("avr-gcc -mmcu=atmega2560", "-Os"),
        ] {
            let needs_helpers =
                compiler.starts_with("avr") || compiler == CORTEX_M0 && variant != Variant::Size;
            let helpers = if needs_helpers { "-lgcc" } else { "" };
            let flags = format!(
                "-std=c99 {STRICT} {level} -ffreestanding -nostdlib -static -Wl,-e,m0_init"
            );
            run(
                command(&format!("{compiler} {flags} -x c - -o linked {helpers}"))
                    .current_dir(&folder),
                source.as_bytes(),
            );
        }
    }
}

#[test]
fn tables_go_where_they_are_told() {
    let folder = tempfile::tempdir().unwrap();
    let case = corpus::vector_edges().remove(1);
    for variant in [Variant::Table, Variant::Size] {
        let source = case.generate(variant, Language::C, "m");
        for (compiler, section) in [
            (ATMEGA.into(), ".progmem"),
            (format!("{CORTEX_M0} -DAUTOMATA_SECTION=\".slow\""), ".slow"),
        ] {
            run(
                command(&format!("{compiler} -Os -c -x c - -o m.o")).current_dir(&folder),
                source.as_bytes(),
            );
            let symbols = run(command("objdump -t m.o").current_dir(&folder), &[]);
            let tables: Vec<&str> = symbols
                .lines()
                .filter(|line| line.contains(" O ") && line.contains(" m_"))
                .collect();
            assert!(
                tables.len() > 2 && tables.iter().all(|line| line.contains(section)),
                "{symbols}"
            );
        }
    }
}

/// Builds `bare.elf` with the jobs inside it, or returns the compiler's complaint.
fn build_bare(
    folder: &Path,
    cases: &[Case],
    variant: Variant,
    compiler: &str,
) -> Result<(), String> {
    let bytes: Vec<String> =
        jobs::encode(&jobs::plan(cases, false)).iter().map(u8::to_string).collect();
    let largest =
        cases.iter().flat_map(|case| &case.runs).map(|run| run.0.len()).fold(48, usize::max);
    let platform =
        format!("#define JOBS {}\n#define LARGEST {largest}\n{}", bytes.join(","), c::BARE);
    let mut compiler = command(&format!(
        "{compiler} -std=c99 {STRICT} -Os -ffunction-sections -fdata-sections -x c - -o bare.elf"
    ));
    let result =
        output(compiler.current_dir(folder), c::program(cases, variant, &platform).as_bytes());
    if result.status.success() {
        Ok(())
    } else {
        Err(String::from_utf8_lossy(&result.stderr).into())
    }
}

/// The corpus without the lexers and inputs that only vector code has a use for.
fn with_inputs_up_to(length: usize, count: usize) -> Vec<Case> {
    let short = |case: &Case| {
        case.runs.iter().filter(|run| run.0.len() <= length).take(count).cloned().collect()
    };
    let cases = corpus::all().iter().filter(|case| !case.about.starts_with("program "));
    cases.map(|case| Case { runs: short(case), ..case.clone() }).collect()
}

#[test]
fn cortex_m3() {
    let folder = tempfile::tempdir().unwrap();
    let compiler = "arm-none-eabi-gcc -mcpu=cortex-m3 -mthumb --specs=rdimon.specs -Wl,--section-start=.vectors=0";
    for variant in Variant::ALL {
        // All at once would not fit the board's 4 MB, and nor would this one pattern's ε-NFA.
        let mut all = variant.select(&with_inputs_up_to(700, 100));
        all.retain(|case| {
            variant != Variant::KeepEpsilon || !case.text.contains(&random::many_characters())
        });
        for cases in all.chunks(40) {
            build_bare(folder.path(), cases, variant, compiler).unwrap();
            let mut qemu = command(
                "timeout 300 qemu-system-arm -M mps2-an385 -nographic -semihosting -nic none -kernel bare.elf",
            );
            let printed = run(qemu.current_dir(&folder), &[]);
            jobs::check(&jobs::plan(cases, false), &printed, &format!("{variant:?}, Cortex-M3"));
        }
    }
}

/// One case at a time, in 32 kB of flash and 2 kB of RAM.
#[test]
fn atmega328p() {
    let folder = tempfile::tempdir().unwrap();
    let compiler = format!("{ATMEGA} -Wl,--gc-sections -Wstack-usage=1500");
    for variant in Variant::ALL {
        for case in variant.select(&with_inputs_up_to(160, 10)) {
            let cases = [case];
            if let Err(error) = build_bare(folder.path(), &cases, variant, &compiler) {
                let Case { about, text, .. } = &cases[0];
                let is_too_large = ["too large", "overflowed", "will not fit", "stack usage is"]
                    .iter()
                    .any(|words| error.contains(words));
                let is_large =
                    [r"\p{", r"\w", r"\W", r"(?u:\"].iter().any(|class| text.contains(class))
                        || variant == Variant::KeepEpsilon && text.contains("{70}")
                        || variant == Variant::Direct && about.starts_with("seed")
                        || about.starts_with("sprawling")
                        || variant == Variant::Table
                            && about.starts_with("seed")
                            && text.contains(" until ");
                assert!(is_too_large && is_large, "{variant:?}: {about}\n{text}\n{error}");
                println!("{variant:?}: \"{about}\" does not fit");
                continue;
            }
            let printed = output(
                command("timeout 120 simavr -m atmega328p -f 16000000 bare.elf")
                    .current_dir(&folder),
                &[],
            );
            let text = String::from_utf8_lossy(&printed.stderr)
                .replace("\x1B[32m", "")
                .replace("\x1B[0m", "");
            let lines = text.replace(['\n', '.'], "").replace(';', "\n");
            let context = format!("{variant:?}, ATmega328P, {}", cases[0].text);
            jobs::check(&jobs::plan(&cases, false), &lines, &context);
        }
    }
}
