//! Writes each pattern with groups for `groups!`, for our C and for re2c.

use std::path::Path;
use std::process::Command;

use automata_core::internal::{Request, SourceText};
use automata_core::{Language, Options};
use regex_syntax::hir::{Class, Hir, HirKind};

use printers::Result;
use printers::c::generate;

/// Each is matched against whole lines.
const PATTERNS: [(&str, &str); 6] = [
    (
        "log",
        r#"(\S+) (\S+) (\S+) \[([^\]]+)\] "([A-Z]+) (\S+) HTTP/([0-9.]+)" ([0-9]{3}) ([0-9]+|-) "([^"]*)" "([^"]*)""#,
    ),
    ("date", r"(\d{4})-(\d\d)-(\d\d)(?:T(\d\d):(\d\d):(\d\d)(Z|[-+]\d\d:\d\d))?"),
    ("setting", r"\s*([\w.]+)\s*=\s*(.*)"),
    ("uri", r"(?:([^:/?#]+):)?(?://([^/?#]*))?([^?#]*)(?:\?([^#]*))?(?:#(.*))?"),
    (
        "version",
        r"(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)\.(0|[1-9][0-9]*)(?:-([0-9A-Za-z.-]+))?(?:\+([0-9A-Za-z.-]+))?",
    ),
    (
        "unicode_data",
        r"([0-9A-F]+);([^;]+);([A-Za-z]+);([0-9]+);([A-Z]+);([^;]*);([0-9]*);([0-9]*);([-0-9/]*);([YN]);([^;]*);([^;]*);([0-9A-F]*);([0-9A-F]*);([0-9A-F]*)",
    ),
];

/// The fields of an NMEA GGA sentence, whose flash is measured.
const GGA: &str = r"\$G[PN]GGA,([0-9]{6}(?:\.[0-9]+)?)?,([0-9]{4}\.[0-9]+)?,([NS]?),([0-9]{5}\.[0-9]+)?,([EW]?),([0-8]),([0-9]{0,2}),([0-9.]*),(-?[0-9.]*),M?,(-?[0-9.]*),M?,([0-9.]*),([0-9]{0,4})\*([0-9A-F]{2})";

pub fn write(out: &Path) -> Result {
    let mut table = String::new();
    for (name, pattern) in PATTERNS {
        let (source, (peer, count)) = (SourceText::pattern(pattern), re2c(name, pattern)?);
        let request = Request { language: Language::C, name, main: false };
        let ours =
            request.text(&source, &source.compile(&Options::new().bytes(true).groups(true))?)?;
        for (id, code) in [
            ("ours", ours),
            ("re2c", generate(out, Command::new("re2c").args(["-b", "--tags"]), &peer)?),
        ] {
            let path = out.join(format!("groups_{name}_{id}.c"));
            std::fs::write(&path, code)?;
            cc::Build::new()
                .file(path)
                .opt_level(2)
                .warnings(false)
                .try_compile(&format!("groups_{name}_{id}"))?;
        }
        table += &format!(
            "workload!({name:?}, {pattern:?}, {count}, {name}_match_groups, {name}_re2c),\n"
        );
    }
    std::fs::write(out.join("gga.pattern"), GGA)?;
    std::fs::write(out.join("gga.re2c"), re2c("gga", GGA)?.0)?;
    Ok(std::fs::write(out.join("groups.rs"), format!("[\n{table}]"))?)
}

/// A function like our `match_groups`, and how many groups it has. It takes a line feed after the input as
/// its sentinel, and so has no bounds checks.
fn re2c(name: &str, pattern: &str) -> Result<(String, usize)> {
    let hir =
        regex_syntax::ParserBuilder::new().unicode(false).utf8(false).build().parse(pattern)?;
    let count = hir.properties().explicit_captures_len() + 1;
    let tags: String = (2..2 * count).map(|slot| format!(", *t{slot}")).collect();
    let fill: String = (2..2 * count)
        .map(|slot| format!("slots[{slot}] = t{slot} ? (size_t)(t{slot} - input) : (size_t)-1; "))
        .collect();
    let code = format!(
        "#include <stdbool.h>\n#include <stddef.h>\n\
         bool {name}_re2c(const unsigned char *input, size_t length, size_t *slots) {{\n\
         const unsigned char *YYCURSOR = input, *YYMARKER{tags};\n\
         /*!stags:re2c format = 'const unsigned char *@@;'; */\n\
         /*!re2c re2c:yyfill:enable = 0; re2c:define:YYCTYPE = \"unsigned char\";\n\
         {} [\\n] {{ slots[0] = 0; slots[1] = length; {fill}return true; }}\n* {{ return false; }}\n*/\n}}\n",
        tagged(&hir)?
    );
    Ok((code, count))
}

fn tagged(hir: &Hir) -> Result<String> {
    let parts: Vec<String> = hir.kind().subs().iter().map(tagged).collect::<Result<_>>()?;
    Ok(match hir.kind() {
        HirKind::Literal(literal) => {
            literal.0.iter().map(|byte| format!("[\\x{byte:02x}]")).collect()
        }
        HirKind::Class(Class::Bytes(class)) => {
            let ranges = class
                .iter()
                .map(|range| format!("\\x{:02x}-\\x{:02x}", range.start(), range.end()));
            format!("([{}] \\ [\\n])", ranges.collect::<String>())
        }
        HirKind::Capture(group) => {
            format!("(@t{} {} @t{})", 2 * group.index, parts[0], 2 * group.index + 1)
        }
        HirKind::Repetition(repeat) => {
            format!(
                "({}){{{},{}}}",
                parts[0],
                repeat.min,
                repeat.max.map_or(String::new(), |max| max.to_string())
            )
        }
        HirKind::Concat(_) => parts.join(" "),
        HirKind::Alternation(_) => format!("({})", parts.join(" | ")),
        other => return Err(format!("re2c has no {other:?}").into()),
    })
}
