//! What all pages have round their content.

use std::path::Path;

use crate::front::source::SourceText;
use crate::toolbox::markup::escape;

pub(super) struct Content {
    pub(super) body: String,
    /// JSON for the scripts.
    pub(super) data: String,
    pub(super) style: &'static str,
    pub(super) script: &'static str,
}

/// `template` with each `@key@` replaced by a value, which is not itself searched.
pub(super) fn fill(template: &str, values: &[(&str, &str)]) -> String {
    let piece = |(index, piece): (usize, &str)| match values
        .iter()
        .find(|value| index % 2 == 1 && value.0 == piece)
    {
        Some((_, value)) => value.to_string(),
        None => piece.into(),
    };
    template.split('@').enumerate().map(piece).collect()
}

impl Content {
    pub(super) fn html(&self, source: &SourceText) -> String {
        // A page is shared, so it does not tell its author's folders.
        let file = Path::new(&source.name).file_name().unwrap_or_default().to_string_lossy();
        let title = if source.is_pattern() {
            &source.text
        } else if source.name.starts_with('<') {
            "automata"
        } else {
            &*file
        };
        fill(
            include_str!("templates/page.html"),
            &[
                ("title", &escape(title)),
                ("style", &[include_str!("templates/page.css"), self.style].concat()),
                ("body", &self.body),
                // Without `<`, nothing in it can end its element.
                ("data", &self.data.replace('<', r"\u003c")),
                ("script", &[include_str!("templates/page.js"), self.script].concat()),
            ],
        )
    }
}
