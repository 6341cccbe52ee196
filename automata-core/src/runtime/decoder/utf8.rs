//! UTF-8, four bytes at a time.

/// The four bytes from `at` on. Those past the end are 0, which continues no character.
#[inline(always)]
pub(crate) const fn ahead(input: &[u8], at: usize) -> [u8; 4] {
    match *input.split_at(at).1 {
        [a, b, c, d, ..] => [a, b, c, d],
        [a, b, c] => [a, b, c, 0],
        [a, b] => [a, b, 0, 0],
        [a] => [a, 0, 0, 0],
        [] => [0; 4],
    }
}

/// The four bytes before `end`, the last of them lowest, where `earlier` are those before the input.
#[inline(always)]
pub(crate) const fn behind(earlier: u32, input: &[u8], end: usize) -> u32 {
    match *input.split_at(end).0 {
        [.., a, b, c, d] => u32::from_be_bytes([a, b, c, d]),
        [b, c, d] => earlier << 24 | u32::from_be_bytes([0, b, c, d]),
        [c, d] => earlier << 16 | u32::from_be_bytes([0, 0, c, d]),
        [d] => earlier << 8 | d as u32,
        [] => earlier,
    }
}

/// A character beyond ASCII. Its code comes in the two parts that the trie takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Character {
    /// The code without its low 6 bits, and those.
    pub(super) block: usize,
    pub(super) low: usize,
    pub(crate) width: usize,
}

/// The character beyond ASCII that four bytes start with.
#[inline(always)]
pub(super) const fn first([a, b, c, d]: [u8; 4]) -> Option<Character> {
    // A continuation byte becomes its 6 bits, and any other something greater.
    let (a, b, c, d) = (a as usize, b as usize ^ 0x80, c as usize ^ 0x80, d as usize ^ 0x80);
    match a {
        0xE0..0xF0 if b | c < 64 => {
            let block = (a - 0xE0) << 6 | b;
            // Of the 32 stretches of 2,048 codes, the first is overlong and the 28th is surrogates.
            let is_valid = 0x0800_0001 >> (block >> 5) & 1u32 == 0;
            if is_valid { Some(Character { block, low: c, width: 3 }) } else { None }
        }
        0xC2..0xE0 if b < 64 => Some(Character { block: a - 0xC0, low: b, width: 2 }),
        0xF0..0xF5 if b | c | d < 64 => match (a - 0xF0) << 12 | b << 6 | c {
            block @ 0x400..0x4400 => Some(Character { block, low: d, width: 4 }),
            _ => None,
        },
        _ => None,
    }
}

/// The character beyond ASCII that four bytes end with.
#[inline(always)]
pub(crate) const fn last(bytes: u32) -> Option<Character> {
    // Only one first byte can be right, and the zeros refuse a character that needs more.
    match bytes.to_be_bytes() {
        [_, _, c @ 0xC0..=0xFF, d] => first([c, d, 0, 0]),
        [_, b @ 0xE0..=0xFF, c, d] => first([b, c, d, 0]),
        [a @ 0xF0..=0xFF, b, c, d] => first([a, b, c, d]),
        _ => None,
    }
}

#[inline(always)]
pub(crate) const fn is_continuation(byte: u8) -> bool {
    byte & 0xC0 == 0x80
}

/// If `bytes` are only the start of a character, the least and the greatest code that it can have.
pub(crate) const fn unfinished(bytes: &[u8]) -> Option<(u32, u32)> {
    let (length, least, greatest) = match bytes {
        [0xC2..=0xDF] => (2, 0x80, 0x7FF),
        [0xED] | [0xED, _] => (3, 0xD000, 0xD7FF),
        [0xE0..=0xEF] | [0xE0..=0xEF, _] => (3, 0x800, 0xFFFF),
        [0xF0..=0xF4, rest @ ..] if rest.len() < 3 => (4, 0x1_0000, 0x10_FFFF),
        _ => return None,
    };
    let (mut code, mut at) = ((bytes[0] & 0x7F >> length) as u32, 1);
    while at < bytes.len() {
        if !is_continuation(bytes[at]) {
            return None;
        }
        (code, at) = (code << 6 | (bytes[at] & 0x3F) as u32, at + 1);
    }
    let unknown = 6 * (length - at);
    let (low, high) = (code << unknown, ((code + 1) << unknown) - 1);
    if high < least || low > greatest {
        return None;
    }
    Some((if low < least { least } else { low }, if high > greatest { greatest } else { high }))
}

/// `at`, or the end of the character that it is inside of.
#[inline]
pub(crate) fn boundary(input: &[u8], at: usize) -> usize {
    if !input.get(at).is_some_and(|&byte| is_continuation(byte)) {
        return at;
    }
    let end = |start: usize| first(ahead(input, start)).map_or(at, |found| start + found.width);
    (at.saturating_sub(3)..at).map(end).fold(at, usize::max)
}

/// Whether `input[at]` continues a character that an earlier byte has begun.
pub(crate) fn is_inside_character(input: &[u8], at: usize) -> bool {
    let lead = (1..=at.min(3))
        .map(|back| (back, input[at - back]))
        .find(|&(_, byte)| !is_continuation(byte));
    input.get(at).is_some_and(|&byte| is_continuation(byte))
        && lead.is_some_and(|(back, lead)| lead.leading_ones() as usize > back)
}

/// The length of `input` without any unfinished character at its end.
#[inline]
pub(crate) fn whole_characters(input: &[u8]) -> usize {
    let mut last_few = input.len().saturating_sub(3)..input.len();
    last_few
        .find(|&at| input[at] >= 0xC2 && unfinished(&input[at..]).is_some())
        .unwrap_or(input.len())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_library() {
        let edges = [0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xE1, 0xFF];
        let wide = |c: char| {
            (!c.is_ascii()).then(|| Character {
                block: c as usize >> 6,
                low: c as usize & 63,
                width: c.len_utf8(),
            })
        };
        for lead in 0..=255 {
            for rest in 0..edges.len().pow(3) {
                let [b, c, d] = [1, 12, 144].map(|unit| edges[rest / unit % 12]);
                let bytes = [lead, b, c, d];
                let mut chunks = bytes.utf8_chunks();
                let start = chunks.clone().next().and_then(|chunk| chunk.valid().chars().next());
                assert_eq!(first(bytes), start.and_then(wide));
                let end = chunks.by_ref().last().filter(|chunk| chunk.invalid().is_empty());
                let end = end.and_then(|chunk| chunk.valid().chars().last());
                assert_eq!(last(u32::from_be_bytes(bytes)), end.and_then(wide));
                for length in 1..=4 {
                    let is_cut = core::str::from_utf8(&bytes[..length]).is_err_and(|error| {
                        error.valid_up_to() == 0 && error.error_len().is_none()
                    });
                    let codes = unfinished(&bytes[..length]);
                    assert_eq!(codes.is_some(), is_cut, "{bytes:X?}");
                    if let (Some((low, high)), Some(c)) = (codes, start) {
                        assert!((low..=high).contains(&c.into()));
                    }
                }
            }
        }
    }
}
