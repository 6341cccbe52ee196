//! Prints constant arrays.

use crate::emit::writer::Writer;

/// The narrowest unsigned type that holds `max`.
pub(super) fn narrowest(max: u64) -> &'static str {
    match max {
        0..=0xFF => "uint8_t",
        0x100..=0xFFFF => "uint16_t",
        0x1_0000..=0xFFFF_FFFF => "uint32_t",
        _ => "uint64_t",
    }
}

/// An upper bound that any target's `size_t` can hold.
pub(super) fn bound(most: usize) -> String {
    u16::try_from(most).map_or("SIZE_MAX".into(), |most| format!("{most}u"))
}

pub(super) fn hex(value: u64) -> String {
    if value == 0 { "0".into() } else { format!("0x{value:X}u") }
}

/// Prints `yy_NAME`, an array of the narrowest type.
pub(super) fn numbers<T: Copy + Into<u64>>(
    out: &mut Writer,
    comment: &str,
    name: &str,
    values: &[T],
) {
    let max = values.iter().map(|&value| value.into()).max().unwrap_or(0);
    let items = values.iter().map(|&value| value.into().to_string());
    array(out, comment, &format!("{} yy_{name}[{}]", narrowest(max), values.len()), items);
}

/// Prints `yy_NAME`, an array of bit patterns of the type `of`.
pub(super) fn words(out: &mut Writer, comment: &str, of: &str, name: &str, values: &[u64]) {
    array(
        out,
        comment,
        &format!("{of} yy_{name}[{}]", values.len()),
        values.iter().copied().map(hex),
    );
}

pub(super) fn array(
    out: &mut Writer,
    comment: &str,
    declaration: &str,
    items: impl Iterator<Item = String>,
) {
    out.line(format!("/* {comment} */"));
    out.open(format!("static const {declaration} YY_TABLE = {{"));
    out.list(items);
    out.close("};\n");
}

/// Several items as one initializer.
pub(super) fn braced(items: impl Iterator<Item = String>) -> String {
    format!("{{{}}}", items.collect::<Vec<String>>().join(", "))
}

pub(super) fn classes(out: &mut Writer, classes: &[u8; 256]) {
    numbers(
        out,
        "The class of each symbol. No state tells the symbols of a class apart.",
        "classes",
        classes,
    );
}
