//! What `%option` and the command line's flags set. Both use the same names.

use crate::report::diagnostic::Diagnostic;
use crate::spec::options::Optimize;

/// The functions that an option can leave out, and the templates' flag for each.
pub(crate) const FUNCTIONS: [(&str, &str); 29] = [
    ("input", "USE_INPUT"),
    ("unput", "USE_UNPUT"),
    ("yy_push_state", "USE_PUSH_STATE"),
    ("yy_pop_state", "USE_POP_STATE"),
    ("yy_top_state", "USE_TOP_STATE"),
    ("yy_scan_buffer", "USE_SCAN_BUFFER"),
    ("yy_scan_bytes", "USE_SCAN_BYTES"),
    ("yy_scan_string", "USE_SCAN_STRING"),
    ("yyalloc", "USE_ALLOC"),
    ("yyrealloc", "USE_REALLOC"),
    ("yyfree", "USE_FREE"),
    ("yyget_column", "USE_GET_COLUMN"),
    ("yyset_column", "USE_SET_COLUMN"),
    ("yyget_debug", "USE_GET_DEBUG"),
    ("yyset_debug", "USE_SET_DEBUG"),
    ("yyget_extra", "USE_GET_EXTRA"),
    ("yyset_extra", "USE_SET_EXTRA"),
    ("yyget_in", "USE_GET_IN"),
    ("yyset_in", "USE_SET_IN"),
    ("yyget_leng", "USE_GET_LENG"),
    ("yyget_lineno", "USE_GET_LINENO"),
    ("yyset_lineno", "USE_SET_LINENO"),
    ("yyget_lloc", "USE_GET_LLOC"),
    ("yyset_lloc", "USE_SET_LLOC"),
    ("yyget_lval", "USE_GET_LVAL"),
    ("yyset_lval", "USE_SET_LVAL"),
    ("yyget_out", "USE_GET_OUT"),
    ("yyset_out", "USE_SET_OUT"),
    ("yyget_text", "USE_GET_TEXT"),
];

/// Sets or clears what an option stands for.
type Switch = fn(&mut FlexSettings, bool);

/// The options that `no` turns around. Those that do nothing choose between things that are the
/// same here.
const SWITCHES: [(&str, Switch); 44] = [
    ("7bit", |s, on| s.seven_bit = on),
    ("8bit", |s, on| s.seven_bit = !on),
    ("align", |_, _| ()),
    ("always-interactive", |s, on| (s.interactive, s.batch) = (on.then_some(true), Some(!on))),
    ("ansi-definitions", |_, _| ()),
    ("ansi-prototypes", |_, _| ()),
    ("array", |s, on| s.array = on),
    ("backup", |s, on| s.backup = on),
    ("batch", |s, on| s.batch = Some(on)),
    ("bison-bridge", |s, on| s.bison_bridge = on),
    ("bison-locations", |s, on| (s.bison_locations, s.bison_bridge) = (on, on | s.bison_bridge)),
    ("c++", |s, on| s.is_class = on),
    ("case-insensitive", |s, on| s.caseless = on),
    ("case-sensitive", |s, on| s.caseless = !on),
    ("caseful", |s, on| s.caseless = !on),
    ("caseless", |s, on| s.caseless = on),
    ("debug", |s, on| s.debug = on),
    ("default", |s, on| s.no_default = !on),
    ("ecs", |s, on| s.compressed = on),
    ("fast", |s, on| (s.full, s.read) = (on, on)),
    ("full", |s, on| (s.full, s.read) = (on, on)),
    ("hex", |_, _| ()),
    ("interactive", |s, on| s.batch = Some(!on)),
    ("lex-compat", |s, on| s.lex_compat = on),
    ("line", |s, on| s.no_line = !on),
    ("main", |s, on| (s.main, s.no_wrap) = (on, on | s.no_wrap)),
    ("meta-ecs", |s, on| s.compressed = on),
    ("never-interactive", |s, on| (s.interactive, s.batch) = (on.then_some(false), Some(on))),
    ("perf-report", |s, on| s.perf_report = if on { s.perf_report + 1 } else { 0 }),
    ("pointer", |s, on| s.array = !on),
    ("posix", |s, on| s.posix = on),
    ("posix-compat", |s, on| s.posix = on),
    ("read", |s, on| s.read = on),
    ("reentrant", |s, on| s.reentrant = on),
    ("reject", |s, on| s.reject = Some(on)),
    ("stack", |s, on| s.stack = on),
    ("stdinit", |s, on| s.stdinit = on),
    ("stdout", |s, on| s.stdout = on),
    ("unistd", |s, on| s.no_unistd = !on),
    ("verbose", |s, on| s.verbose = on),
    ("warn", |s, on| s.no_warn = !on),
    ("yylineno", |s, on| s.lineno = on),
    ("yymore", |s, on| s.more = Some(on)),
    ("yywrap", |s, on| s.no_wrap = !on),
];

type Field = fn(&mut FlexSettings) -> &mut Option<String>;

/// The options that take a value.
const VALUES: [(&str, Field); 7] = [
    ("backup-file", |s| &mut s.backup_file),
    ("extra-type", |s| &mut s.extra_type),
    ("header", |s| &mut s.header),
    ("header-file", |s| &mut s.header),
    ("outfile", |s| &mut s.outfile),
    ("prefix", |s| &mut s.prefix),
    ("yyclass", |s| &mut s.subclass),
];

const TABLES: [&str; 2] = ["serialized tables", "remove it, and the tables go in the scanner"];

/// The options that are refused, with what each asks for and what to do.
const REFUSED: [(&str, [&str; 2]); 4] = [
    ("tables-file", TABLES),
    ("tables-verify", TABLES),
    ("skel", ["a skeleton file", "remove it, and use the `YY_` macros to change the scanner"]),
    ("trace", ["a trace of flex's own passes", "use `automata stats` or `automata draw`"]),
];

/// The options of a scanner. The default is flex's.
#[derive(Clone, Debug, Default)]
pub struct FlexSettings {
    pub(crate) array: bool,
    pub(crate) backup: bool,
    pub(crate) bison_bridge: bool,
    pub(crate) bison_locations: bool,
    pub(crate) caseless: bool,
    pub(crate) debug: bool,
    pub(crate) is_class: bool,
    pub(crate) lex_compat: bool,
    pub(crate) lineno: bool,
    pub(crate) main: bool,
    pub(crate) no_default: bool,
    pub(crate) no_line: bool,
    pub(crate) no_unistd: bool,
    pub(crate) no_warn: bool,
    pub(crate) no_wrap: bool,
    pub(crate) posix: bool,
    pub(crate) read: bool,
    pub(crate) reentrant: bool,
    pub(crate) seven_bit: bool,
    pub(crate) stack: bool,
    pub(crate) stdinit: bool,
    pub(crate) stdout: bool,
    pub(crate) verbose: bool,
    pub(crate) perf_report: usize,
    /// Whether small tables were asked for, and whether fast ones were, which prevails.
    compressed: bool,
    pub(crate) full: bool,
    /// Without these, the input or the code decides.
    pub(crate) interactive: Option<bool>,
    batch: Option<bool>,
    pub(crate) reject: Option<bool>,
    pub(crate) more: Option<bool>,
    pub(crate) backup_file: Option<String>,
    pub(crate) extra_type: Option<String>,
    pub(crate) header: Option<String>,
    pub(crate) outfile: Option<String>,
    pub(crate) prefix: Option<String>,
    /// The class whose `yylex` the scanner is, if not `yyFlexLexer`.
    pub(crate) subclass: Option<String>,
    /// Per entry of [`FUNCTIONS`].
    pub(crate) omitted: [bool; FUNCTIONS.len()],
    /// The macros of `-D`, as `NAME` or `NAME=VALUE`.
    pub(crate) macros: Vec<String>,
}

impl FlexSettings {
    /// The name of every option, without `no`.
    pub fn names() -> impl Iterator<Item = &'static str> {
        (SWITCHES.iter().map(|entry| entry.0))
            .chain(VALUES.iter().map(|entry| entry.0))
            .chain(FUNCTIONS.iter().map(|entry| entry.0))
            .chain(REFUSED.iter().map(|entry| entry.0))
    }

    /// Whether an option must have a value.
    pub fn takes_value(name: &str) -> bool {
        find(&VALUES, name).is_some()
    }

    /// Sets an option. The error has no place.
    pub(crate) fn apply(&mut self, written: &str, value: Option<&str>) -> Result<(), Diagnostic> {
        let lowered = written.to_ascii_lowercase();
        let name = lowered.trim_start_matches("no");
        let on = (lowered.len() - name.len()).is_multiple_of(4);
        let fail = |message: String| Err(Diagnostic::whole(message));
        if let Some([what, help]) = find(&REFUSED, name) {
            let message = format!("`{name}` asks for {what}, which automata does not offer");
            return if on { Err(Diagnostic::whole(message).help(help)) } else { Ok(()) };
        }
        if let Some(field) = find(&VALUES, &lowered) {
            let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_' || c == '$';
            match value {
                None | Some("") => return fail(format!("`{name}` needs a value: `{name}=\"…\"`")),
                Some(value)
                    if name == "prefix"
                        && (!value.chars().all(is_word)
                            || value.as_bytes()[0].is_ascii_digit()) =>
                {
                    return fail(format!("the prefix `{value}` cannot start a name in C"));
                }
                Some(value) => *field(self) = Some(value.into()),
            }
            return Ok(());
        }
        if let Some(switch) = find(&SWITCHES, name) {
            switch(self, on);
        } else if let Some(index) = FUNCTIONS.iter().position(|entry| entry.0 == name) {
            self.omitted[index] = !on;
        } else {
            let known: Vec<String> =
                Self::names().flat_map(|name| [name.into(), format!("no{name}")]).collect();
            let error = Diagnostic::whole(format!("there is no option `{written}`"));
            return Err(error.suggest(written, known.iter().map(String::as_str)));
        }
        value.map_or(Ok(()), |_| fail(format!("`{written}` takes no value")))
    }

    /// Applies the letters after `-C`.
    pub(crate) fn compress(&mut self, letters: &str) -> Result<(), Diagnostic> {
        self.compressed |= letters.is_empty();
        for letter in letters.chars() {
            match letter {
                'a' => {}
                'e' | 'm' => self.compressed = true,
                'f' | 'F' => self.full = true,
                'r' => self.read = true,
                _ => {
                    let error = Diagnostic::whole(format!("there is no flag `-C{letter}`"));
                    return Err(error.help("`-C` takes the letters a, e, f, F, m and r"));
                }
            }
        }
        Ok(())
    }

    /// The name of an option that cannot go with the others, and the error, which has no place.
    pub(crate) fn conflict(&self) -> Option<(&'static str, Diagnostic)> {
        if self.subclass.is_some() && !self.is_class {
            let error = Diagnostic::whole("`yyclass` is only for a C++ scanner");
            return Some(("yyclass", error.help("add `%option c++`")));
        }
        let others = [
            (self.reentrant, "reentrant", "remove it: each object has its own state"),
            (self.bison_locations, "bison-locations", "define `YY_DECL` with the parameters"),
            (self.bison_bridge, "bison-bridge", "define `YY_DECL` with the parameters"),
            (self.lex_compat, "lex-compat", "remove one of the two"),
        ];
        let (_, name, help) = others.into_iter().find(|other| other.0 && self.is_class)?;
        Some((name, Diagnostic::whole(format!("a C++ scanner cannot have `{name}`")).help(help)))
    }

    /// Whether the class takes one byte at a time from its stream, so that it never waits needlessly.
    pub(crate) fn reads_bytewise(&self) -> bool {
        !self.batch.unwrap_or(self.full)
    }

    /// Whether this one of [`FUNCTIONS`] is left out.
    pub(crate) fn omits(&self, function: &str) -> bool {
        FUNCTIONS
            .iter()
            .zip(self.omitted)
            .any(|(entry, is_omitted)| is_omitted && entry.0 == function)
    }

    pub(crate) fn optimize(&self) -> Optimize {
        if self.compressed && !self.full { Optimize::Size } else { Optimize::Speed }
    }

    pub(crate) fn counts_lines(&self) -> bool {
        self.lineno || self.lex_compat
    }

    pub(crate) fn prefix(&self) -> &str {
        self.prefix.as_deref().unwrap_or("yy")
    }
}

fn find<T: Copy>(table: &[(&str, T)], name: &str) -> Option<T> {
    table.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
}
