//! The names of the compiler's warnings.

macro_rules! warnings {
    ($($(#[$doc:meta])* $variant:ident = $name:literal,)*) => {
        /// A sort of warning, which [`Options::allow`](crate::Options::allow) can silence.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[non_exhaustive]
        pub enum Warning {
            $($(#[$doc])* $variant,)*
        }

        impl Warning {
            #[doc(hidden)]
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its name in a file, in a macro and on the command line.
            pub const fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => $name,)*
                }
            }
        }
    };
}

// Those that only the command line gives are hidden.
warnings! {
    /// The tables take over 256 kB.
    LargeTables = "large_tables",
    /// A search may take over 512 kB of stack.
    LargeStack = "large_stack",
    /// A lexer can take quadratic time.
    QuadraticTime = "quadratic_time",
    /// What flex would say of a `.l` file, and what it reads in a surprising way.
    #[doc(hidden)]
    Flex = "flex",
    /// A token is called `skip` or `more`.
    StatementName = "statement_name",
    /// `\xAA` is a character, and not a byte.
    HighEscape = "high_escape",
    /// `[:digit:]` is a class of the letters in its name.
    PosixClass = "posix_class",
    /// A class holds `(?&name)`, and there is no such definition.
    ReferenceInClass = "reference_in_class",
    /// A lazy repeat never takes more than it must.
    IdleRepeat = "idle_repeat",
    /// Notation from textbooks and courses is read as ordinary symbols.
    Notation = "notation",
    /// A state of a machine is named in one place only.
    StrayState = "stray_state",
    /// A result depends on the alphabet of a pattern, and none was given.
    #[doc(hidden)]
    NoAlphabet = "no_alphabet",
    /// The input is not plain UTF-8.
    #[doc(hidden)]
    InputEncoding = "input_encoding",
    /// The input's lines do not end in a line feed alone.
    #[doc(hidden)]
    LineEnds = "line_ends",
    /// A page lacks pictures, since Graphviz is missing or they are too large.
    #[doc(hidden)]
    NoPictures = "no_pictures",
}

impl Warning {
    /// The one that has this name.
    #[doc(hidden)]
    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|warning| warning.name() == name)
    }
}

/// The warnings that are silenced.
#[derive(Clone, Copy, Debug, Default)]
pub struct Allowed(u64);

impl Allowed {
    /// These, and one more.
    #[must_use]
    pub const fn with(self, warning: Warning) -> Self {
        Self(self.0 | 1 << warning as u32)
    }

    pub(crate) const fn has(self, warning: Warning) -> bool {
        self.0 >> warning as u32 & 1 != 0
    }
}
