//! Prints tables as byte strings, which rustc reads much faster than arrays of numbers.

use crate::emit::writer::Writer;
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
    out.open(format!("static {name}: rt::Aligned<[u8; {}]> = rt::Aligned(", bytes.len()));
    out.line(String::from_utf8_lossy(&text) + "\",");
    out.close(");");
    format!("&{name}.0")
}

/// Prints a static, and returns an expression of type `Cells` for it.
pub(super) fn cells(out: &mut Writer, name: &str, table: &Table) -> String {
    format!(
        "rt::Cells::{}({})",
        if table.wide { "Wide" } else { "Narrow" },
        bytes(out, name, &table.bytes)
    )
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
