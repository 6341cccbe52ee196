//! Shows which of an `.fsm` file's states a bitmap NFA is in. This is part of the runtime.

use crate::runtime::NfaState;

impl<const WORDS: usize> NfaState<WORDS> {
    /// Whether a state of an `.fsm` file is active. `state` is one of the constants that are
    /// generated from the file. A state that leads to no accepting state is never active.
    pub fn contains(&self, state: usize) -> bool {
        self.set.get(state / 64).is_some_and(|word| word >> (state % 64) & 1 != 0)
    }
}
