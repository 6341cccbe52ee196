//! Prints a scanner and its header. The fixed code is in `templates/`, and `scanner.c` there gives
//! the order of the parts.
//!
//! The parts are in flex's order, so that each macro of the author's acts on what it does there: the
//! functions come after the actions. No other macro can reach them, by `names`.

mod copy;
mod form;
mod names;

use super::MARK;
use super::c::embedded::{self, table};
use super::template::Template;
use crate::front::flex::lower::Facts;
use crate::front::flex::lower::can_hold;
use crate::front::flex::settings::{FUNCTIONS, FlexSettings};
use crate::front::flex::syntax::{Scanner, code};
use crate::front::flex::text::{Files, Lines};
use crate::plan::Plan;
use crate::plan::choices::Choices;
use crate::plan::compiled::Compiled;
use crate::spec::options::Optimize;
use copy::{Copier, end_labels};
use names::hide;

/// The header that declares the C++ classes, for where flex has not installed its own.
pub(crate) const CLASS_HEADER: &str = include_str!("templates/FlexLexer.h");

/// The functions that other files can link to, without their prefix, and not counting those that an
/// option can leave out.
const LINKED: [&str; 12] = [
    "_create_buffer",
    "_delete_buffer",
    "_flush_buffer",
    "_switch_to_buffer",
    "lex",
    "lex_destroy",
    "lex_init",
    "lex_init_extra",
    "pop_buffer_state",
    "push_buffer_state",
    "restart",
    "wrap",
];
const VARIABLES: [&str; 6] = ["_flex_debug", "in", "leng", "lineno", "out", "text"];

/// A scanner that is ready to print.
pub(crate) struct CompiledScanner {
    pub(crate) scanner: Scanner,
    pub(crate) facts: Facts,
    pub(crate) compiled: Compiled,
    pub(crate) choices: Option<Choices>,
    /// The text of `lex.backup`, if it was asked for.
    pub(crate) backup: Option<String>,
}

pub(crate) struct Printer<'a> {
    whole: &'a CompiledScanner,
    settings: &'a FlexSettings,
    copier: Copier<'a>,
    origin: &'a str,
}

impl<'a> Printer<'a> {
    /// `origin` names the source in a comment.
    pub(crate) fn new(whole: &'a CompiledScanner, files: &'a Files, origin: &'a str) -> Self {
        let settings = &whole.scanner.settings;
        let lines = Lines::new(files, &whole.scanner.line_marks);
        let copier = Copier { text: &files.text, lines, has_directives: !settings.no_line };
        Self { whole, settings, copier, origin }
    }

    /// The header, for a file called `name`. It has the prefix in its names, and needs no macros.
    pub(crate) fn header(&self, name: &str) -> String {
        let template = self.template(self.settings.prefix());
        self.copier.finish(&render(&template, &[include_str!("templates/header.h")]), name)
    }

    /// The scanner, for a file called `name`.
    pub(crate) fn scanner(&self, name: &str) -> String {
        let (scanner, mut template) = (&self.whole.scanner, self.template("yy"));
        template.value("scanner_tables", hide(&self.tables()));
        let trace = render(&template, &["@core@yy_trace_path(@self@);"]);
        let trace = self.whole.facts.rejects.then_some(trace.as_str());
        for (key, value) in [
            ("defines", self.defines()),
            ("engine", self.engine()),
            ("macros", render(&template, &[include_str!("templates/macros.h")])),
            ("state", render(&template, &[include_str!("templates/state.c")])),
            ("hooks", render(&template, &[include_str!("templates/hooks.c")])),
            ("functions", self.functions(&mut template)),
            ("declarations", self.copier.all(&scanner.declarations)),
            ("prelude", self.copier.all(&scanner.prelude)),
            ("actions", self.copier.actions(&scanner.items, trace)),
            ("default_ends", end_labels(self.default_ends())),
            ("epilogue", self.copier.all(&scanner.epilogue)),
        ] {
            template.value(key, value);
        }
        self.copier.finish(&render(&template, &[include_str!("templates/scanner.c")]), name)
    }

    fn functions(&self, template: &mut Template) -> String {
        let core = [
            include_str!("templates/memory.c"),
            include_str!("templates/cursor.c"),
            include_str!("templates/buffers.c"),
            include_str!("templates/refill.c"),
            include_str!("templates/begin.c"),
            include_str!("templates/match.c"),
            include_str!("templates/calls.c"),
            include_str!("templates/reject.c"),
        ];
        template.value("core_functions", render(template, &core));
        let interface: &[&str] = match self.settings.is_class {
            true => &[include_str!("templates/class_core.cc"), include_str!("templates/class.cc")],
            false => &[
                "@core_functions@\n",
                include_str!("templates/strings.c"),
                include_str!("templates/lifetime.c"),
                include_str!("templates/accessors.c"),
            ],
        };
        let (first, last) =
            (include_str!("templates/system.c"), include_str!("templates/conditions.c"));
        render(template, &[&[first], interface, &[last]].concat())
    }

    /// The start conditions that have no `<<EOF>>` rule.
    fn default_ends(&self) -> impl Iterator<Item = usize> {
        let conditions = self.whole.scanner.conditions.iter().enumerate();
        conditions.filter_map(|(number, condition)| condition.end.is_none().then_some(number))
    }

    /// What the scanner and the header share. Declarations start with `prefix`.
    fn template(&self, prefix: &str) -> Template {
        let (settings, scanner) = (self.settings, &self.whole.scanner);
        let mut template = Template::new("yy");
        self.flags(&mut template);
        form::fill(&mut template, settings);
        let parameters = [
            (settings.bison_bridge, "YYSTYPE *yylval_param"),
            (settings.bison_locations, "YYLTYPE *yylloc_param"),
            (settings.reentrant, "yyscan_t yyscanner"),
        ];
        let parameters: Vec<&str> =
            parameters.into_iter().filter_map(|(on, text)| on.then_some(text)).collect();
        let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
        let conditions = scanner.conditions.iter().enumerate();
        let conditions =
            conditions.map(|(number, condition)| format!("#define {} {number}\n", condition.name));
        let extra = settings.extra_type.as_deref();
        template.value("mark", MARK);
        template.value("version", env!("CARGO_PKG_VERSION"));
        template.flag("USE_PREFIX", settings.prefix() != "yy");
        template.value("class", settings.subclass.as_deref().unwrap_or("yyFlexLexer"));
        template.value("origin", self.origin);
        template.value("p", prefix);
        template.value("prefix", settings.prefix());
        template.value("lex_params", parameters);
        template.value("extra", extra.unwrap_or("YY_EXTRA_TYPE"));
        template.value("extra_default", extra.unwrap_or("void *"));
        template.value("debug", u8::from(settings.debug));
        template.value(
            "always_interactive",
            u8::from(settings.interactive == Some(true) && !settings.is_class),
        );
        template.value("rule_count", scanner.rules.len() + 1);
        template.value("conditions", conditions.collect::<String>());
        template.value("top", self.copier.all(&scanner.top));
        template.value(
            "shared_declarations",
            render(&template, &[include_str!("templates/declarations.h")]),
        );
        let accessors = render(&template, &[include_str!("templates/accessors.h")]);
        template.value("accessor_declarations", accessors);
        template
    }

    fn flags(&self, template: &mut Template) {
        let (settings, facts) = (self.settings, &self.whole.facts);
        let uses = &facts.uses;
        let sees_blanks =
            facts.has_anchors || facts.has_more || settings.debug || uses.changes_hooks;
        for (flag, on) in [
            ("USE_ANCHORS", facts.has_anchors),
            ("USE_ARRAY", settings.array || settings.lex_compat),
            ("USE_BRIDGE", settings.bison_bridge),
            ("USE_BEFORE_ACTION", uses.before_action),
            ("USE_CLASS", settings.is_class),
            ("USE_CONDITION_STACK", settings.stack || settings.is_class),
            ("USE_CURSOR", uses.cursor || settings.is_class),
            ("USE_DEFAULT_END", self.default_ends().next().is_some()),
            ("USE_LATE_BREAK", uses.late_break),
            ("USE_LATE_USER_ACTION", uses.late_user_action),
            ("USE_OWN_LINE_START", uses.own_line_start),
            ("USE_SUBCLASS", settings.subclass.is_some()),
            ("USE_TOKEN_END", uses.token_end),
            ("USE_DEBUG", settings.debug),
            ("USE_ISATTY", settings.interactive.is_none() && !settings.is_class),
            ("USE_LINENO", settings.counts_lines()),
            ("USE_LOCATIONS", settings.bison_locations),
            ("USE_MAIN", settings.main),
            ("USE_MODE_TABLE", self.has_modes()),
            ("USE_MORE", facts.has_more),
            ("USE_NO_DEFAULT", settings.no_default),
            ("USE_NO_UNISTD", settings.no_unistd),
            ("USE_NO_WRAP", settings.no_wrap),
            ("USE_READ", settings.read),
            ("USE_REENTRANT", settings.reentrant),
            ("USE_REJECT", facts.rejects),
            ("USE_SEEN_BLANKS", sees_blanks),
            ("USE_COMPACT", settings.optimize() == Optimize::Size),
            ("USE_STDINIT", settings.stdinit),
        ] {
            template.flag(flag, on);
        }
        for (&(_, flag), is_omitted) in FUNCTIONS.iter().zip(settings.omitted) {
            template.flag(flag, !is_omitted);
        }
    }

    fn has_modes(&self) -> bool {
        self.whole.facts.modes.iter().any(|&mode| mode != 0)
    }

    /// The macros of `-D` and of options, and those that give the public names their prefix.
    fn defines(&self) -> String {
        let settings = self.settings;
        let options = [(settings.debug, "FLEX_DEBUG"), (settings.lex_compat, "YY_FLEX_LEX_COMPAT")];
        let options = options.into_iter().filter_map(|(on, name)| on.then_some(name));
        let mut defines = String::new();
        for written in settings.macros.iter().map(String::as_str).chain(options) {
            let (name, value) = written.split_once('=').unwrap_or((written, "1"));
            defines += &format!("#define {name} {value}\n");
        }
        for (on, name, value) in [
            (settings.no_unistd, "YY_NO_UNISTD_H", " 1"),
            (settings.omits("input"), "YY_NO_INPUT", " 1"),
            (settings.stdinit, "YY_STDINIT", ""),
            (settings.is_class && settings.reads_bytewise(), "YY_INTERACTIVE", ""),
        ] {
            if on && !code::follows(self.copier.text, "define", name) {
                defines += &format!("#ifndef {name}\n#define {name}{value}\n#endif\n");
            }
        }
        let prefix = settings.prefix();
        let optional = FUNCTIONS.iter().filter_map(|entry| entry.0.strip_prefix("yy"));
        let names = (LINKED.into_iter())
            .chain(optional.filter(|name| !name.ends_with("_state")))
            .chain(VARIABLES.into_iter().filter(|_| !settings.reentrant));
        let is_linked =
            |name: &&str| !settings.is_class || ["alloc", "realloc", "free"].contains(name);
        for name in names.filter(|name| prefix != "yy" && is_linked(name)) {
            defines += &format!("#ifndef yy{name}\n#define yy{name} {prefix}{name}\n#endif\n");
        }
        defines
    }

    fn engine(&self) -> String {
        let CompiledScanner { compiled, facts, choices, .. } = self.whole;
        let Plan::Lexer(plan) = &compiled.plan else { return String::new() };
        let mut template = Template::new("yy_dfa");
        template.flag("USE_REJECT", choices.is_some());
        template.value("blank_rule", facts.blank.map_or(0, |index| index + 1));
        let mut rejection = String::new();
        if let Some(choices) = choices {
            let outcomes = plan.outcomes.of_rules.iter().copied();
            let outcomes = table("Per rule, its outcome.", "rule_outcomes", outcomes);
            template.code("rule_outcomes", &outcomes);
            rejection = embedded::transitions(&choices.transitions, "yy_dfa_all");
        }
        let interface = [include_str!("templates/engine.h"), include_str!("templates/engine.c")];
        embedded::lexer(plan, template, interface) + "\n" + &rejection
    }

    fn tables(&self) -> String {
        let CompiledScanner { scanner, facts, choices, .. } = self.whole;
        let patterns = || scanner.rules.iter().map(|rule| &rule.pattern);
        let mut tables = String::from("#define YY_TABLE YY_DFA_TABLE\n\n");
        if self.has_modes() {
            let comment = "The engine's mode by yy_start, which is 1 more at the start of a line.";
            let copies = if facts.has_anchors { 1 } else { 2 };
            let modes = facts.modes.iter().flat_map(|&mode| std::iter::repeat_n(mode, copies));
            tables += &table(comment, "modes", [0].into_iter().chain(modes).chain([0]));
        }
        if self.settings.counts_lines() {
            let flags = patterns().map(|pattern| can_hold(&pattern.head, b'\n').into()).chain([1]);
            tables +=
                &table("Per rule, whether its tokens can hold a newline.", "has_lines", flags);
        }
        if self.settings.debug {
            let lines = patterns().map(|pattern| self.copier.lines.of(pattern.span.start).1);
            tables += &table("Per rule, its line.", "rule_lines", lines.chain([0]));
        }
        if let Some(choices) = choices {
            for (comment, name, values) in [
                (
                    "For REJECT: per mode, the start state, from 1.",
                    "choice_starts",
                    &choices.starts,
                ),
                ("Lists of rules, the best first, each ended by 0.", "choices", &choices.lists),
                ("Per state, where its list starts.", "first_choices", &choices.firsts),
            ] {
                tables += &table(comment, name, values.iter().copied());
            }
        }
        tables
    }
}

fn render(template: &Template, parts: &[&str]) -> String {
    template.render(&hide(&parts.join("\n")))
}
