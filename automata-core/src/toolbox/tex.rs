//! Text as LaTeX that needs no package and no font beyond the defaults, with any engine.

/// A character that the default fonts lack is shown by its number, unless the document's font has it.
const UNICODE: &str = r##"\providecommand{\unicodechar}[1]{\ifnum0\ifdefined\Umathcode\iffontchar\font"#1 1\fi\fi>0 \char"#1\relax\else\textsc{u+}#1\fi}%
"##;

const GREEK: [(char, &str); 38] = [
    ('α', "alpha"),
    ('β', "beta"),
    ('γ', "gamma"),
    ('δ', "delta"),
    ('ε', "varepsilon"),
    ('ϵ', "epsilon"),
    ('ζ', "zeta"),
    ('η', "eta"),
    ('θ', "theta"),
    ('ι', "iota"),
    ('κ', "kappa"),
    ('λ', "lambda"),
    ('μ', "mu"),
    ('ν', "nu"),
    ('ξ', "xi"),
    ('π', "pi"),
    ('ρ', "rho"),
    ('σ', "sigma"),
    ('ς', "varsigma"),
    ('τ', "tau"),
    ('υ', "upsilon"),
    ('φ', "varphi"),
    ('ϕ', "phi"),
    ('χ', "chi"),
    ('ψ', "psi"),
    ('ω', "omega"),
    ('Γ', "Gamma"),
    ('Δ', "Delta"),
    ('Θ', "Theta"),
    ('Λ', "Lambda"),
    ('Ξ', "Xi"),
    ('Π', "Pi"),
    ('Σ', "Sigma"),
    ('Υ', "Upsilon"),
    ('Φ', "Phi"),
    ('Ψ', "Psi"),
    ('Ω', "Omega"),
    ('ϑ', "vartheta"),
];
const SIGNS: [(char, &str); 14] = [
    ('∅', "emptyset"),
    ('→', "rightarrow"),
    ('←', "leftarrow"),
    ('∪', "cup"),
    ('∩', "cap"),
    ('·', "cdot"),
    ('×', "times"),
    ('¬', "neg"),
    ('≤', "leq"),
    ('≥', "geq"),
    ('≠', "neq"),
    ('⊥', "bot"),
    ('⊢', "vdash"),
    ('⊣', "dashv"),
];

/// `c` in LaTeX, if the default fonts can show it.
fn known(c: char) -> Option<String> {
    Some(match c {
        '#' | '%' | '&' | '_' | '{' | '}' | '$' => format!("\\{c}"),
        '\\' => r"\textbackslash{}".into(),
        '^' => r"\textasciicircum{}".into(),
        '~' => r"\textasciitilde{}".into(),
        '<' => r"\textless{}".into(),
        '>' => r"\textgreater{}".into(),
        '|' => r"\textbar{}".into(),
        // Only the typewriter font has this as it is.
        '"' => r"\texttt{\char34}".into(),
        '\'' => r"\textquotesingle{}".into(),
        '`' => r"\textasciigrave{}".into(),
        '␣' => r"\textvisiblespace{}".into(),
        // These would join the sign before them, or be taken for an argument of `\\`.
        '[' | ']' | '*' => format!("{{{c}}}"),
        '-' => r"\mbox{-}".into(),
        '…' => r"\dots{}".into(),
        '₀'..='₉' => format!("$_{}$", u32::from(c) - u32::from('₀')),
        ' '..='~' => c.into(),
        'À'..='ž' if !"ÐÞðþ×÷ĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų".contains(c) => {
            c.into()
        }
        _ => format!("$\\{}$", GREEK.iter().chain(&SIGNS).find(|known| known.0 == c)?.1),
    })
}

pub(super) fn escape(text: &str) -> String {
    let one =
        |c: char| known(c).unwrap_or_else(|| format!(r"\unicodechar{{{:04X}}}", u32::from(c)));
    text.chars().map(one).collect()
}

/// About how many letters wide `text` is printed.
pub(super) fn width(text: &str) -> usize {
    text.chars().map(|c| if c.is_ascii() || known(c).is_some() { 1 } else { 7 }).sum()
}

/// What must come before `body`, which holds escaped text.
pub(super) fn definitions(body: &str) -> &'static str {
    if body.contains(r"\unicodechar") { UNICODE } else { "" }
}
