//! Builds indented text.

const WIDTH: usize = 100;
const INDENT: &str = "    ";

#[derive(Default)]
pub(crate) struct Writer {
    text: String,
    depth: usize,
}

impl Writer {
    /// Adds each line of `text` at the present depth.
    pub(crate) fn line(&mut self, text: impl AsRef<str>) {
        for line in text.as_ref().split('\n') {
            if !line.is_empty() {
                self.text += &INDENT.repeat(self.depth);
                self.text += line;
            }
            self.text.push('\n');
        }
    }

    /// Adds a line and goes one level deeper.
    pub(crate) fn open(&mut self, text: impl AsRef<str>) {
        self.line(text);
        self.depth += 1;
    }

    /// Comes up one level and adds a line.
    pub(crate) fn close(&mut self, text: impl AsRef<str>) {
        self.depth -= 1;
        self.line(text);
    }

    /// Adds `items`, each with a comma, as many to a line as fit.
    pub(crate) fn list(&mut self, items: impl IntoIterator<Item = String>) {
        self.fill(items.into_iter().map(|item| item + ","));
    }

    /// Adds `words`, as many to a line as fit.
    pub(crate) fn fill(&mut self, words: impl IntoIterator<Item = String>) {
        let room = WIDTH.saturating_sub(self.depth * INDENT.len());
        let mut line = String::new();
        for word in words {
            if !line.is_empty() && line.len() + 1 + word.len() > room {
                self.line(std::mem::take(&mut line));
            }
            if !line.is_empty() {
                line.push(' ');
            }
            line += &word;
        }
        if !line.is_empty() {
            self.line(line);
        }
    }

    pub(crate) fn finish(self) -> String {
        self.text
    }
}
