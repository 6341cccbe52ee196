//! Flash, state and stack on a Cortex-M0. These do not vary, so a target that is missed is an error.

use std::fs;
use std::path::Path;
use std::process::Command;

use automata_core::{Build, Language, Optimize, Options};

use crate::Result;
use crate::inputs::output_of;
use crate::measure::{heading, print_table};

const COMPILER: &str =
    "arm-none-eabi-gcc -Os -mcpu=cortex-m0 -mthumb -ffunction-sections -fdata-sections";
const MAX_STATE: usize = 32;
const MAX_STACK: usize = 96;

pub fn run() -> Result {
    let folder = tempfile::tempdir()?;
    let folder = folder.path();
    let mut table =
        heading(&["Machine", "Flash", "State", "Stack", "re2c", "Ragel `-T0`", "flex `-Cem`"]);
    let mut missed = Vec::new();
    for (name, target) in [("json", 700), ("c", 3000), ("sql", 3000), ("abb", 100)] {
        let is_lexer = name != "abb";
        let mut build = Build::new();
        match is_lexer {
            true => build
                .file(Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("rules/{name}.rules"))),
            false => build.pattern(name, "(a|b)*abb"),
        };
        build
            .language(Language::C)
            .options(Options::new().optimize(Optimize::Size))
            .out_dir(folder)
            .generate()?;
        let (entries, state) =
            if is_lexer { (vec!["init", "next"], "lexer") } else { (vec!["matches"], "state") };
        let entries: Vec<String> = entries.iter().map(|entry| format!("{name}_{entry}")).collect();
        let flash = linked_size(folder, name, &entries)?;
        let (state, stack) = (
            type_size(folder, name, &format!("{name}_{state}"))?,
            stack_size(folder, name, &entries)?,
        );
        if flash > target || state > MAX_STATE || stack > MAX_STACK {
            missed.push(name);
        }
        let peers = ["re2c", "ragel", "flex"].map(|peer| match is_lexer {
            true => peer_size(folder, name, peer).map(|size| size.to_string()),
            false => Ok(String::new()),
        });
        let label = if is_lexer { format!("`{name}.rules`") } else { r"`(a\|b)*abb`".into() };
        let ours = [flash, state, stack].map(|figure| Ok(figure.to_string()));
        table.push([Ok(label)].into_iter().chain(ours).chain(peers).collect::<Result<_>>()?);
    }
    print_table("Bytes on a Cortex-M0", &table);
    let pattern = include_str!(concat!(env!("OUT_DIR"), "/gga.pattern"));
    let options = Options::new().optimize(Optimize::Size).bytes(true).groups(true);
    Build::new()
        .pattern("gga", pattern)
        .language(Language::C)
        .options(options)
        .out_dir(folder)
        .generate()?;
    let (flash, peer) = (
        linked_size(folder, "gga", &["gga_match_groups".into()])?,
        peer_size(folder, "gga", "re2c")?,
    );
    println!(
        "\nThe 13 fields of an NMEA GGA sentence take {flash} bytes of flash, and {peer} with re2c."
    );
    missed.extend((flash > peer).then_some("gga"));
    if missed.is_empty() { Ok(()) } else { Err(format!("over target: {missed:?}").into()) }
}

fn shell(folder: &Path, script: &str) -> Result<String> {
    Ok(String::from_utf8(output_of(Command::new("sh").args(["-ec", script]).current_dir(folder))?)?)
}

/// The text, data and bss of an object file or a program.
fn sizes(folder: &Path, file: &str) -> Result<[usize; 3]> {
    let report = shell(folder, &format!("arm-none-eabi-size {file}"))?;
    let figures: Vec<usize> =
        report.split_whitespace().filter_map(|word| word.parse().ok()).take(3).collect();
    Ok(figures[..].try_into()?)
}

/// The flash that is left when all that `entries` do not need is dropped. No library is linked.
fn linked_size(folder: &Path, name: &str, entries: &[String]) -> Result<usize> {
    let kept: String = entries.iter().map(|entry| format!(",--require-defined={entry}")).collect();
    shell(folder, &format!("{COMPILER} -fstack-usage -c {name}.c"))?;
    shell(
        folder,
        &format!(
            "{COMPILER} -nostdlib -Wl,--gc-sections,-e,{}{kept} {name}.o -o {name}.elf",
            entries[0]
        ),
    )?;
    sizes(folder, &format!("{name}.elf")).map(|[text, data, _]| text + data)
}

fn type_size(folder: &Path, name: &str, of: &str) -> Result<usize> {
    fs::write(folder.join("one.c"), format!("#include \"{name}.h\"\n{of} one;\n"))?;
    shell(folder, &format!("{COMPILER} -fno-common -c one.c"))?;
    sizes(folder, "one.o").map(|[_, _, bss]| bss)
}

/// An upper bound: the largest entry's frame, and the frame of every other function that is linked.
fn stack_size(folder: &Path, name: &str, entries: &[String]) -> Result<usize> {
    let linked = shell(folder, &format!("arm-none-eabi-nm -j {name}.elf"))?;
    let (mut largest, mut others) = (0, 0);
    for line in fs::read_to_string(folder.join(format!("{name}.su")))?.lines() {
        let [place, bytes, "static"] = line.split('\t').collect::<Vec<&str>>()[..] else {
            return Err(format!("unbounded stack: {line}").into());
        };
        let function = place.rsplit(':').next().unwrap_or_default();
        if entries.iter().any(|entry| entry == function) {
            largest = largest.max(bytes.parse()?);
        } else if linked
            .lines()
            .any(|symbol| symbol.split('.').next() == function.split('.').next())
        {
            others += bytes.parse::<usize>()?;
        }
    }
    Ok(largest + others)
}

/// The flash of a peer's object file. flex's also needs stdio and malloc, which are not counted.
fn peer_size(folder: &Path, name: &str, peer: &str) -> Result<usize> {
    let source = Path::new(env!("OUT_DIR")).join(format!("{name}.{peer}"));
    let generate = match peer {
        "re2c" => "re2c --tags",
        "ragel" => "ragel -T0",
        _ => "flex -8 -Cem",
    };
    shell(folder, &format!("{generate} -o peer.c '{}' && {COMPILER} -c peer.c", source.display()))?;
    sizes(folder, "peer.o").map(|[text, data, _]| text + data)
}
