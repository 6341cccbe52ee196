//! Prints a drawing as a LaTeX document with one TikZ picture, in the styles that people edit by hand.

use super::drawing::{Arrow, Drawing};
use super::routes::{self, Route};
use crate::report::error::Error;
use crate::toolbox::tex;

/// The most nodes and arrows. TeX's memory holds not many more.
const LARGEST: usize = 1000;
/// Lengths are in centimetres. TeX has none over 575.
const LONGEST_SIDE: f64 = 300.0;

const BEFORE: &str = r"\documentclass{article}
\usepackage{tikz}
\usetikzlibrary{automata, arrows.meta, shapes.geometric}
\begin{document}
\setbox0=\hbox{%
";
const AFTER: &str = r"}
% The page is as large as the picture.
\ifdefined\pdfpagewidth\else\let\pdfpagewidth\pagewidth\let\pdfpageheight\pageheight\fi
\pdfpagewidth=\dimexpr\wd0+1cm\relax \pdfpageheight=\dimexpr\ht0+1cm\relax
\hoffset=\dimexpr5mm-1in\relax \voffset=\hoffset
\shipout\box0
\end{document}
";

fn too_large(message: String) -> Error {
    Error::plain(message, Some("draw it as DOT; of a lexer, draw a part with `--rule` or `--mode`"))
}

fn text(lines: &[String]) -> String {
    lines.iter().map(|line| tex::escape(line)).collect::<Vec<String>>().join(r"\\")
}

impl Drawing {
    pub(crate) fn tikz(&self) -> Result<String, Error> {
        if self.size() > LARGEST {
            let message = format!(
                "this picture has {} states and arrows, and TeX has room for {LARGEST}",
                self.size()
            );
            return Err(too_large(message));
        }
        let nodes = routes::areas(self);
        let side = nodes.iter().flat_map(|node| node.centre).map(f64::abs).fold(0.0, f64::max);
        if side > LONGEST_SIDE {
            return Err(too_large(format!(
                "this picture is over {} m long, which is too much for TeX",
                LONGEST_SIDE / 100.0
            )));
        }
        let point = |[x, y]: [f64; 2]| format!("({x:.2}, {:.2})", y + 0.0);
        let mut picture = String::from(
            r"\begin{tikzpicture}[->, >={Stealth[round]}, shorten >=1pt, auto, align=center, initial text=",
        );
        picture.extend(
            (!self.suits_circles()).then_some(",\n    every state/.append style={ellipse}"),
        );
        picture += "]\n";
        for (id, (node, area)) in (0..).zip(self.nodes.iter().zip(&nodes)) {
            let names: Vec<String> = self
                .starts
                .iter()
                .filter(|start| start.0 == id)
                .map(|start| start.1.clone())
                .collect();
            let mut styles = String::from("state");
            styles.extend((!names.is_empty()).then_some(", initial"));
            styles.extend(
                (!names.concat().is_empty())
                    .then(|| format!(", initial text={{{}}}", text(&names))),
            );
            styles.extend(node.accepts.then_some(", accepting"));
            picture += &format!(
                "  \\node[{styles}] (s{id}) at {} {{{}}};\n",
                point(area.centre),
                text(&node.lines)
            );
        }
        for (Arrow { from, to, lines, .. }, route) in
            self.arrows.iter().zip(routes::routes(self, &nodes))
        {
            let (edge, label) = match route {
                Route::LoopAbove => ("[loop above]".into(), ""),
                Route::LoopBelow => ("[loop below]".into(), ""),
                Route::Bend(0) => (String::new(), ""),
                Route::Bend(bend @ 1..) => (format!("[bend left={bend}]"), ""),
                Route::Bend(bend) => (format!("[bend right={}]", -bend), "[swap]"),
                Route::Curve(bend, [a, b]) => (
                    format!("[controls={{{} and {}}}]", point(a), point(b)),
                    if bend < 0 { "[swap]" } else { "" },
                ),
            };
            picture += &format!(
                "  \\path (s{from}) edge{edge} node{label} {{{}}} (s{to});\n",
                text(lines)
            );
        }
        Ok(format!("{BEFORE}{}{picture}\\end{{tikzpicture}}{AFTER}", tex::definitions(&picture)))
    }
}
