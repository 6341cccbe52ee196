//! Text in XML and HTML.

/// For an element's content, or for an attribute in double quotes.
pub(super) fn escape(text: &str) -> String {
    let one = |c: char| match c {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '"' => "&quot;".into(),
        '\t' | '\n' | '\r' => format!("&#{};", u32::from(c)),
        _ => String::from(c),
    };
    text.chars().map(one).collect()
}
