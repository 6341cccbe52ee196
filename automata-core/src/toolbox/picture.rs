//! Pictures of machines and lexers.

use std::time::Duration;

use super::draw::drawing::Drawing;
use super::draw::graphviz;
use super::draw::lexer::Stage;
use super::draw::part::Part;
use super::machine::Machine;
use crate::driver::warnings::Purpose;
use crate::front::source::{SourceKind, SourceText};
use crate::front::{lower, rules};
use crate::report::error::Error;
use crate::spec::Spec;
use crate::spec::options::{Engine, Options};

/// A state diagram. Edges between the same states are merged, and labelled as in `a-z, _`.
///
/// ```
/// use automata_core::{Machine, Options, Picture, Stage};
///
/// let picture = Picture::of_machine(&Machine::new("[a-z]+")?.minimize()?);
/// assert!(picture.to_dot().contains(r#"s1 -> s1 [label="a-z"]"#));
///
/// let lexer = Picture::of_rules("Int = /[0-9]+/", Stage::Minimal, &Options::new())?;
/// assert!(lexer.to_mermaid().contains("Int"));
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Picture {
    drawing: Drawing,
    layout_time: Option<Duration>,
}

impl Picture {
    fn new(drawing: Drawing) -> Self {
        Self { drawing, layout_time: None }
    }

    /// The picture of a machine as it stands.
    pub fn of_machine(machine: &Machine) -> Self {
        Self::new(Drawing::new(&machine.graph))
    }

    /// The picture of a lexer, from the text of a `.rules` file.
    ///
    /// # Errors
    /// If the rules are wrong or pass a limit.
    pub fn of_rules(rules: &str, stage: Stage, options: &Options) -> Result<Self, Error> {
        Ok(Self::of_lexer(&SourceText::rules("<rules>", rules), stage, Part::default(), options)?.0)
    }

    /// The picture, and any warnings.
    #[doc(hidden)]
    pub fn of_lexer(
        source: &SourceText,
        stage: Stage,
        part: Part<'_>,
        options: &Options,
    ) -> Result<(Self, Option<Error>), Error> {
        let (spec, warnings) = checked_spec(source, options)?;
        let drawing = options.limits.with_stack(|| {
            // A mode that is only included is in the spec only if a caller may enter it.
            let steered = (part.mode.is_some() && source.kind == SourceKind::Rules).then(|| {
                let (mut lexicon, _) = rules::parse(&source.text);
                (lexicon.is_steered, lexicon.encoding) = (true, spec.encoding);
                lower::lower(&lexicon, options).0
            });
            part.draw(steered.as_ref().unwrap_or(&spec), stage, &options.limits)
        });
        let drawing =
            drawing.map_err(|error| Error::in_source(&source.name, &source.text, vec![error]))?;
        Ok((Self::new(drawing), warnings))
    }

    /// Gives Graphviz this long for an SVG or a PNG image of any size.
    ///
    /// ```
    /// use automata_core::{Machine, Picture};
    /// use std::time::Duration;
    ///
    /// let picture = Picture::of_machine(&Machine::new("a{3000}")?);
    /// let patient = picture.layout_time(Duration::from_secs(60));
    /// # Ok::<(), automata_core::Error>(())
    /// ```
    #[must_use]
    pub fn layout_time(self, most: Duration) -> Self {
        Self { layout_time: Some(most), ..self }
    }

    /// Graphviz's DOT.
    pub fn to_dot(&self) -> String {
        self.drawing.dot()
    }

    /// A Mermaid flowchart.
    pub fn to_mermaid(&self) -> String {
        self.drawing.mermaid()
    }

    /// A LaTeX document that holds one TikZ picture. Graphviz is not needed.
    ///
    /// # Errors
    /// If it has more than 1,000 states and arrows, or would be over 3 m long.
    pub fn to_tikz(&self) -> Result<String, Error> {
        self.drawing.tikz()
    }

    /// An SVG image, made by running Graphviz's `dot`.
    ///
    /// # Errors
    /// If `dot` is missing or fails, or passes the [`layout_time`](Self::layout_time). Without one,
    /// the limits are 8 s and 5,000 states and arrows.
    pub fn to_svg(&self) -> Result<String, Error> {
        Ok(String::from_utf8_lossy(&graphviz::render(&self.drawing, "svg", self.layout_time)?)
            .into())
    }

    /// A PNG image, made by running Graphviz's `dot`. Without a [`layout_time`](Self::layout_time),
    /// it is scaled down to at most 11,520 pixels a side.
    ///
    /// # Errors
    /// As for [`to_svg`](Self::to_svg).
    pub fn to_png(&self) -> Result<Vec<u8>, Error> {
        graphviz::render(&self.drawing, "png", self.layout_time)
    }
}

/// The spec of a lexer that compiles, and any warnings.
pub(super) fn checked_spec(
    source: &SourceText,
    options: &Options,
) -> Result<(Spec, Option<Error>), Error> {
    let compiled = source.compile(&options.engine(Engine::Table))?;
    let warnings = source.warnings(&compiled, Purpose::Run, options);
    let spec = compiled
        .spec
        .ok_or_else(|| Error::plain(format!("{} is not a lexer", source.name), None))?;
    Ok((spec, warnings))
}
