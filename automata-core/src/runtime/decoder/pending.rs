//! Holds the start of a character back from a matcher until the rest arrives.

use super::utf8;

/// The start of a character, or nothing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pending {
    bytes: [u8; 4],
    count: u8,
}

impl Pending {
    pub(crate) const NONE: Self = Self { bytes: [0; 4], count: 0 };

    pub(crate) const fn bytes(&self) -> &[u8] {
        self.bytes.split_at(self.count as usize).0
    }

    /// Gives `run` what is held and `chunk`, in pieces that split no character, and holds the rest.
    #[inline]
    pub(crate) fn feed(&mut self, mut chunk: &[u8], mut run: impl FnMut(&[u8])) {
        while self.count != 0 {
            let [byte, rest @ ..] = chunk else { return };
            if utf8::is_continuation(*byte) {
                self.bytes[usize::from(self.count)] = *byte;
                (self.count, chunk) = (self.count + 1, rest);
                if utf8::unfinished(self.bytes()).is_some() {
                    continue;
                }
            }
            run(self.bytes());
            self.count = 0;
        }
        let (whole, rest) = chunk.split_at(utf8::whole_characters(chunk));
        run(whole);
        self.bytes.iter_mut().zip(rest).for_each(|(held, byte)| *held = *byte);
        self.count = rest.len() as u8;
    }
}
