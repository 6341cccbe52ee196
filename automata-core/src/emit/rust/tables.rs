//! Prints tables as byte strings, which rustc reads much faster than arrays of numbers.

use crate::emit::writer::Writer;
use crate::plan::compact::{ClassWindowPlan, CompactPlan};
use crate::plan::table::Table;

/// Prints a static, and returns an expression that borrows it as an array.
pub(super) fn bytes(out: &mut Writer, name: &str, bytes: &[u8]) -> String {
    const LINE: usize = 84;
    const HEX: &[u8; 16] = b"0123456789ABCDEF";
    let mut text = vec![b'*', b'b', b'"'];
    let mut line_start = 0;
    for &byte in bytes {
        if text.len() - line_start >= LINE {
            text.extend_from_slice(b"\\\n");
            line_start = text.len();
        }
        match byte {
            0 => text.extend_from_slice(b"\\0"),
            b'A'..=b'Z' | b'a'..=b'z' => text.push(byte),
            _ => text.extend_from_slice(&[
                b'\\',
                b'x',
                HEX[byte as usize >> 4],
                HEX[byte as usize & 15],
            ]),
        }
    }
    // Only a large table of words has entries that could straddle cache lines.
    let is_aligned = bytes.len() >= 2048 && (bytes.len().is_power_of_two() || name == "GUESSES");
    let (of, open, close, field) = match is_aligned {
        true => (format!("rt::Aligned<[u8; {}]>", bytes.len()), " rt::Aligned(", ")", ".0"),
        false => (format!("[u8; {}]", bytes.len()), "", "", ""),
    };
    out.line(format!("static {name}: {of} ={open}"));
    out.line(format!("    {}\"{close};", String::from_utf8_lossy(&text).replace('\n', "\n    ")));
    format!("&{name}{field}")
}

/// Prints a static, and returns an expression of type `Table` for it.
pub(super) fn cells(out: &mut Writer, name: &str, table: &Table) -> String {
    format!("rt::Table::u{}({})", 8 * table.width, bytes(out, name, &table.bytes))
}

/// Prints the statics of rows that are laid out for size, and returns an expression for them.
pub(super) fn compact(out: &mut Writer, plan: &CompactPlan) -> String {
    let window = |out: &mut Writer, window: &ClassWindowPlan| {
        format!("{}, {}", window.first, bytes(out, "WINDOW", &window.classes))
    };
    let (name, arguments) = match plan {
        CompactPlan::Dense { window: classes, width, targets } => {
            ("dense", [window(out, classes), width.to_string(), cells(out, "TARGETS", targets)])
        }
        CompactPlan::Comb { window: classes, rows, entries } => (
            "comb",
            [window(out, classes), cells(out, "ROWS", rows), cells(out, "ENTRIES", entries)],
        ),
        CompactPlan::Ranges { rows, ranges, targets } => (
            "ranges",
            [
                cells(out, "ROWS", rows),
                bytes(out, "RANGES", ranges),
                cells(out, "TARGETS", targets),
            ],
        ),
    };
    format!("rt::CompactRows::{name}({})", arguments.join(", "))
}

/// An expression for the start states of some contexts, without those that repeat the last.
pub(super) fn starts(mut starts: &[usize]) -> String {
    while let [.., before, last] = starts
        && before == last
    {
        starts = &starts[..starts.len() - 1];
    }
    format!("&{starts:?}")
}

pub(super) fn words(words: &[u64]) -> String {
    let items: Vec<String> = words.iter().map(|word| format!("{word:#X}")).collect();
    format!("[{}]", items.join(", "))
}

/// A byte as a literal.
pub(super) fn byte(byte: u8) -> String {
    match byte {
        b'"' => "b'\"'".into(),
        b'\t' | b'\n' | b'\r' | b' '..=b'~' => format!("b'{}'", byte.escape_ascii()),
        _ => format!("0x{byte:02X}"),
    }
}

/// An expression for the run of the bytes outside some ranges.
pub(super) fn run(stops: &[(u8, u8)]) -> String {
    let ranges: Vec<String> =
        stops.iter().map(|&(first, last)| format!("({}, {})", byte(first), byte(last))).collect();
    format!("rt::Run::until(&[{}])", ranges.join(", "))
}
