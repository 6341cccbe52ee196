//! What courses and other tools write for the empty string and the empty set.
//!
//! Each of these is an ordinary symbol here, and may be meant as one. So the readers warn of them
//! where the other symbols make that unlikely, and the printers put them in quotes.

/// Letters and signs that are taken for ε, or look like it.
const EMPTY_SIGNS: &str = "λΛɛƐℇєЄԑ∈∊𝜀𝜖𝛆𝛜𝜺𝝐𝜆𝛌𝝀𝛬ƛΕ";
const EMPTY_SET_SIGNS: &str = "∅Øø⌀φϕΦ𝜙𝜑";

/// Whether `text` seldom means anything but the empty string.
pub(crate) fn is_empty_string(text: &str) -> bool {
    let name = text.trim_matches(['\\', '$', '<', '>', '&', '%', '@', '_', '(', ')', '{', '}']);
    is_one_of(name, EMPTY_SIGNS)
        || is_one_of(name, "εϵ")
        || is_named(name, &["eps", "epsilon", "varepsilon", "lambda", "lamda"])
        || name != text && is_named(name, &["e", "empty"])
        || matches!(text, "''" | "()" | "``")
}

/// Whether `text` is a word that means the empty string where the other symbols are characters.
pub(crate) fn is_empty_word(text: &str) -> bool {
    is_named(text, &["empty", "null", "nil", "none", "nothing"])
}

/// Whether `text` is a character that stands in for ε where the other symbols are an exercise's.
pub(crate) fn is_stand_in(text: &str) -> bool {
    is_one_of(text, "eE&$_^~@!?-€")
}

pub(crate) fn is_empty_set(text: &str) -> bool {
    is_one_of(text, EMPTY_SET_SIGNS)
        || matches!(text, "{}" | r"\emptyset" | r"\varnothing" | r"\phi")
}

/// Whether a picture's label says this of the symbols that it does not list.
pub(crate) fn is_ellipsis(text: &str) -> bool {
    matches!(text, "..." | "…")
        || is_named(text, &["else", "other", "others", "otherwise", "default"])
}

/// Whether it is what a table has in a cell that holds nothing.
pub(crate) fn is_blank(text: &str) -> bool {
    matches!(text, "" | "-" | "--" | "–" | "—" | "−")
}

/// Whether it is one of the few symbols that exercises are set in.
pub(crate) fn is_exercise_symbol(text: &str) -> bool {
    is_one_of(text, "abcxyz012")
}

/// Whether it is a letter beyond ASCII and no notation. Beside one, `λ` is a letter too.
pub(crate) fn is_foreign_letter(c: char) -> bool {
    !c.is_ascii()
        && c.is_alphabetic()
        && ![EMPTY_SIGNS, EMPTY_SET_SIGNS, "εϵΣⁿ"].iter().any(|signs| signs.contains(c))
}

/// Whether `text`, such as `ab`, is several letters or digits that are each a symbol too.
pub(crate) fn is_run(text: &str, is_symbol: impl Fn(&str) -> bool) -> bool {
    text.len() > 1
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
        && (0..text.len()).all(|at| is_symbol(&text[at..=at]))
}

pub(crate) fn is_one_of(text: &str, characters: &str) -> bool {
    text.parse::<char>().is_ok_and(|c| characters.contains(c))
}

fn is_named(text: &str, names: &[&str]) -> bool {
    names.iter().any(|name| text.eq_ignore_ascii_case(name))
}
