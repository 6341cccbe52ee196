//! Prints JSON.

pub(super) fn string(text: &str) -> String {
    let escape = |c: char| match c {
        '"' | '\\' => format!("\\{c}"),
        '\0'..' ' => format!("\\u{:04x}", u32::from(c)),
        _ => c.into(),
    };
    format!("\"{}\"", text.chars().map(escape).collect::<String>())
}

pub(super) fn strings(texts: &[String]) -> String {
    array(texts.iter().map(|text| string(text)))
}

/// `items` are numbers, truth values, or JSON already.
pub(super) fn array(items: impl IntoIterator<Item = impl ToString>) -> String {
    format!(
        "[{}]",
        items.into_iter().map(|item| item.to_string()).collect::<Vec<String>>().join(", ")
    )
}

/// The values are JSON already.
pub(super) fn object<'a>(members: impl IntoIterator<Item = (&'a str, String)>) -> String {
    let member = |(name, value): (&str, String)| format!("{}: {value}", string(name));
    format!("{{{}}}", members.into_iter().map(member).collect::<Vec<String>>().join(", "))
}

pub(super) fn or_null(value: Option<impl ToString>) -> String {
    value.map_or("null".into(), |value| value.to_string())
}
