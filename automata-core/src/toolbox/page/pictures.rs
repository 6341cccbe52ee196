//! The pictures of a page, or what stands in their place.

use std::time::{Duration, Instant};

use crate::report::diagnostic::Diagnostic;
use crate::report::error::Error;
use crate::report::warning::Warning;
use crate::spec::options::Options;
use crate::toolbox::draw::drawing::Drawing;
use crate::toolbox::draw::graphviz;
use crate::toolbox::markup::escape;

/// The most states and arrows that can be followed on a screen.
const LARGEST: usize = 400;
/// After this long on one page, no further picture is begun.
const PATIENCE: Duration = Duration::from_secs(20);

pub(super) struct Pictures {
    /// Per picture. It lifts both bounds above.
    time: Option<Duration>,
    started: Instant,
    has_graphviz: bool,
    /// How many were too large, or too slow to lay out.
    left_out: usize,
}

impl Pictures {
    pub(super) fn new(time: Option<Duration>) -> Self {
        Self { time, started: Instant::now(), has_graphviz: graphviz::is_installed(), left_out: 0 }
    }

    /// A `figure` that is `about` something. Without Graphviz it is nothing.
    pub(super) fn figure(&mut self, drawing: &Drawing, about: &str) -> String {
        if !self.has_graphviz {
            return String::new();
        }
        let is_wanted =
            self.time.is_some() || drawing.size() <= LARGEST && self.started.elapsed() < PATIENCE;
        let image = is_wanted.then(|| graphviz::render(drawing, "svg", self.time).ok()).flatten();
        match image.and_then(|image| inline(&String::from_utf8_lossy(&image))) {
            Some(svg) => format!(
                "<figure tabindex=\"0\" role=\"img\" aria-label=\"{}\">{svg}</figure>\n",
                escape(about)
            ),
            None => {
                self.left_out += 1;
                format!(
                    "<p class=\"lack\">With {} states and {} arrows, this is too large for a picture.</p>\n",
                    drawing.nodes.len(),
                    drawing.arrows.len()
                )
            }
        }
    }

    /// What a page says at its top.
    pub(super) fn notice(&self) -> String {
        match self.has_graphviz {
            true => String::new(),
            false => format!(
                "<p class=\"lack\">This page was made without Graphviz, so it has only tables. For pictures, {}, and make the page again.</p>",
                escape(graphviz::INSTALL)
            ),
        }
    }

    pub(super) fn warning(&self, options: &Options) -> Option<Error> {
        let warning = match (self.has_graphviz, self.left_out) {
            (false, _) => Diagnostic::whole(
                "the page has no pictures, since Graphviz's `dot` is not on the PATH",
            )
            .help(graphviz::INSTALL),
            (true, 0) => return None,
            (true, count) => Diagnostic::whole(format!(
                "{count} of the page's pictures would be too large, and {} left out",
                if count == 1 { "is" } else { "are" }
            ))
            .help("to have them anyway, give Graphviz time with `--max-layout-seconds N`"),
        };
        Error::warnings(
            "",
            "",
            Some(warning.named(Warning::NoPictures))
                .filter(|it| options.shows(it))
                .into_iter()
                .collect(),
        )
    }
}

/// The `svg` element of a file, without its namespaces, and without the ids that other pictures have too.
fn inline(file: &str) -> Option<String> {
    let without = |text: String, attribute: &str| {
        let mut pieces = text.split(attribute);
        let first = pieces.next().unwrap_or_default().to_string();
        pieces
            .fold(first, |kept, piece| kept + piece.split_once('"').map_or(piece, |(_, rest)| rest))
    };
    let lines = file[file.find("<svg")?..].lines().filter(|line| !line.starts_with("<!--"));
    Some(
        [" id=\"", " xmlns=\"", " xmlns:xlink=\""]
            .into_iter()
            .fold(lines.collect::<Vec<&str>>().join("\n"), without),
    )
}
