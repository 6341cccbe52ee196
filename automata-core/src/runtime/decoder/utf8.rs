//! UTF-8, four bytes at a time. The first of the four is the highest.

/// The four bytes from `at` on. Those past the end are 0, which continues no character.
#[inline(always)]
pub(super) const fn ahead(input: &[u8], at: usize) -> u32 {
    match *input.split_at(at).1 {
        [a, b, c, d, ..] => u32::from_be_bytes([a, b, c, d]),
        [a, b, c] => u32::from_be_bytes([a, b, c, 0]),
        [a, b] => u32::from_be_bytes([a, b, 0, 0]),
        [a] => u32::from_be_bytes([a, 0, 0, 0]),
        [] => 0,
    }
}

/// The four bytes before `end`, where `earlier` are those before the input.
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

/// The code and the length of the character beyond ASCII that four bytes start with.
#[inline(always)]
pub(super) const fn first(bytes: u32) -> Option<(u32, usize)> {
    if bytes & 0xF0C0_C000 == 0xE080_8000 {
        let code = bytes >> 12 & 0xF000 | bytes >> 10 & 0xFC0 | bytes >> 8 & 0x3F;
        // Of the 32 stretches of 2,048 codes, the first is overlong and the 28th is surrogates.
        if 0x0800_0001 >> (code >> 11) & 1u32 == 0 { Some((code, 3)) } else { None }
    } else if bytes & 0xE0C0_0000 == 0xC080_0000 {
        let code = bytes >> 18 & 0x7C0 | bytes >> 16 & 0x3F;
        if code >= 0x80 { Some((code, 2)) } else { None }
    } else if bytes & 0xF8C0_C0C0 == 0xF080_8080 {
        let code =
            bytes >> 6 & 0x1C_0000 | bytes >> 4 & 0x3_F000 | bytes >> 2 & 0xFC0 | bytes & 0x3F;
        if code >= 0x1_0000 && code <= 0x10_FFFF { Some((code, 4)) } else { None }
    } else {
        None
    }
}

/// The code and the length of the character beyond ASCII that four bytes end with.
#[inline(always)]
pub(crate) const fn last(bytes: u32) -> Option<(u32, usize)> {
    let length = match (is_continuation((bytes >> 8) as u8), is_continuation((bytes >> 16) as u8)) {
        (false, _) => 2,
        (true, false) => 3,
        (true, true) => 4,
    };
    match first(bytes << (32 - 8 * length)) {
        Some(found) if found.1 == length => Some(found),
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
    let end = |start: usize| first(ahead(input, start)).map_or(at, |(_, length)| start + length);
    (at.saturating_sub(3)..at).map(end).fold(at, usize::max)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn it_agrees_with_the_standard_library() {
        let edges = [0, 0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC2, 0xE1, 0xFF];
        let wide = |c: char| (!c.is_ascii()).then(|| (u32::from(c), c.len_utf8()));
        for lead in 0..=255 {
            for rest in 0..edges.len().pow(3) {
                let [b, c, d] = [1, 12, 144].map(|unit| edges[rest / unit % 12]);
                let bytes = [lead, b, c, d];
                let mut chunks = bytes.utf8_chunks();
                let start = chunks.clone().next().and_then(|chunk| chunk.valid().chars().next());
                assert_eq!(first(u32::from_be_bytes(bytes)), start.and_then(wide));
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
