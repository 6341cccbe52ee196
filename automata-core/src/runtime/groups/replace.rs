//! Templates such as `$1-${name}`, and the text between matches.

use core::ops::Range;

pub(crate) enum Piece<'t> {
    Text(&'t str),
    /// A group's number or name.
    Group(&'t str),
}

/// The pieces of a template, as the `regex` crate reads it.
pub(crate) fn pieces(mut rest: &str) -> impl Iterator<Item = Piece<'_>> {
    core::iter::from_fn(move || {
        let piece;
        (piece, rest) = match rest.strip_prefix('$') {
            _ if rest.is_empty() => return None,
            Some(after) => reference(after),
            None => {
                let (text, rest) = rest.split_at(rest.find('$').unwrap_or(rest.len()));
                (Piece::Text(text), rest)
            }
        };
        Some(piece)
    })
}

/// What a `$` before `text` means, and what follows that.
fn reference(text: &str) -> (Piece<'_>, &str) {
    if let Some((name, rest)) = text.strip_prefix('{').and_then(|braced| braced.split_once('}')) {
        return (Piece::Group(name), rest);
    }
    match text.split_at(
        text.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_').count(),
    ) {
        ("", rest) => (Piece::Text("$"), rest.strip_prefix('$').unwrap_or(rest)),
        (name, rest) => (Piece::Group(name), rest),
    }
}

/// The number of the group that has this name.
#[inline]
pub(crate) fn position(name: &str, names: &[impl AsRef<str>]) -> Option<usize> {
    names.iter().position(|known| known.as_ref() == name).filter(|_| !name.is_empty())
}

/// The number of the group that a [`Piece::Group`] means.
pub(crate) fn number(reference: &str, names: &[impl AsRef<str>]) -> Option<usize> {
    reference
        .parse()
        .ok()
        .filter(|&number| number < names.len())
        .or_else(|| position(reference, names))
}

/// Each gap between `matches` in an input of this length, with the match that ends it.
pub(crate) fn gaps<M>(
    mut matches: impl Iterator<Item = M>,
    length: usize,
    span: impl Fn(&M) -> Range<usize>,
) -> impl Iterator<Item = (Range<usize>, Option<M>)> {
    let mut from = Some(0);
    core::iter::from_fn(move || {
        let (start, found) = (from?, matches.next());
        let next = found.as_ref().map(&span);
        from = next.as_ref().map(|next| next.end);
        Some((start..next.map_or(length, |next| next.start), found))
    })
}
