//! The names of the compiler's limits.

/// One of the compiler's limits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// How deeply groups, classes, repeats and definitions nest in a pattern.
    Nesting,
    /// The states of the NFA.
    NfaStates,
    /// The states of the DFA, before it is minimized.
    DfaStates,
    /// The memory that one stage may fill, in MiB.
    Memory,
    /// The bytes of the generated tables. By default there is no limit.
    TableBytes,
}

impl Limit {
    #[doc(hidden)]
    pub const ALL: [Self; 5] =
        [Self::Nesting, Self::NfaStates, Self::DfaStates, Self::Memory, Self::TableBytes];

    /// Its name in a macro. The command line's flag has `-` for `_`.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Nesting => "max_nesting",
            Self::NfaStates => "max_nfa_states",
            Self::DfaStates => "max_dfa_states",
            Self::Memory => "max_memory_mb",
            Self::TableBytes => "max_table_bytes",
        }
    }
}
