//! The first section: options, start conditions, definitions and code.

use super::cursor::{is_blank, is_space};
use super::{Condition, Parser, append, code};
use crate::front::flex::text::LineMark;
use crate::report::diagnostic::Diagnostic;

impl Parser<'_> {
    /// Reads the section, and returns whether it ended with `%%`.
    pub(super) fn declarations(&mut self) -> bool {
        while self.cursor.peek().is_some() {
            if self.cursor.eat("%%") {
                self.ignore_rest("%%");
                return true;
            }
            let result = self.declaration();
            self.recover(result);
        }
        // A block that never closes has taken the `%%` with it, and has its own error.
        if self.scanner.errors.is_empty() || !self.cursor.text.contains("\n%%") {
            let end = self.cursor.text.trim_end().len();
            let start = self.cursor.text[..end].rfind('\n').map_or(0, |at| at + 1);
            let error = Diagnostic::new(start..end, "the file ends before its rules begin");
            self.scanner.errors.push(error.help("put a line with `%%` before the rules"));
        }
        false
    }

    fn declaration(&mut self) -> Result<(), Diagnostic> {
        let start = self.cursor.at;
        if self.cursor.peek().is_some_and(is_space) {
            self.cursor.pass("\n");
            append(&mut self.scanner.declarations, start..self.cursor.at);
        } else if self.cursor.sees("/*") {
            self.scanner.declarations.push(code::comment(&mut self.cursor)?);
        } else if self.cursor.eat("%{") {
            let mut line = self.cursor;
            if !line.take_while(|c| c != '\n').contains("%}") {
                self.ignore_rest("%{");
            }
            self.scanner.declarations.push(code::lines(&mut self.cursor, start..start + 2)?);
            self.ignore_rest("%}");
        } else if self.cursor.eat("%") {
            self.directive(start)?;
        } else if self.cursor.eat("#") {
            self.line_mark(start)?;
        } else {
            self.definition()?;
        }
        Ok(())
    }

    fn directive(&mut self, start: usize) -> Result<(), Diagnostic> {
        let word = self.cursor.take_while(|c| c.is_ascii_alphabetic()).to_ascii_lowercase();
        let span = start..self.cursor.at;
        match word.as_str() {
            "option" => self.options(),
            "array" | "pointer" => {
                self.scanner.settings.array = word == "array";
                self.ignore_rest(&format!("%{word}"));
                Ok(())
            }
            "top" => {
                self.cursor.take_while(is_blank);
                if !self.cursor.eat("{") {
                    return Err(self.cursor.expected("`{` after `%top`"));
                }
                self.scanner.top.push(code::braces(&mut self.cursor, span)?);
                Ok(())
            }
            // The sizes of AT&T lex's tables.
            "a" | "c" | "e" | "k" | "n" | "o" | "p" | "r" => {
                self.cursor.pass("\n");
                Ok(())
            }
            _ if word.starts_with(['s', 'x']) => self.start_conditions(word.starts_with('x')),
            _ => {
                let error = Diagnostic::new(span, format!("there is no directive `%{word}`"));
                Err(error.suggest(&format!("%{word}"), ["%option", "%array", "%pointer", "%top"]))
            }
        }
    }

    /// Passes blanks and comments, and returns whether the line has more. If not, it passes its end.
    fn line_goes_on(&mut self) -> Result<bool, Diagnostic> {
        self.cursor.take_while(is_blank);
        while self.cursor.sees("/*") {
            code::comment(&mut self.cursor)?;
            self.cursor.take_while(is_blank);
        }
        Ok(!self.cursor.eat("\n") && self.cursor.peek().is_some())
    }

    fn options(&mut self) -> Result<(), Diagnostic> {
        while self.line_goes_on()? {
            let start = self.cursor.at;
            let name = self.cursor.take_while(|c| c.is_ascii_alphanumeric() || "_-+".contains(c));
            if name.is_empty() {
                return Err(self.cursor.expected("the name of an option"));
            }
            let (span, mut value) = (start..self.cursor.at, None);
            self.cursor.take_while(is_blank);
            if self.cursor.eat("=") {
                self.cursor.take_while(is_blank);
                if !self.cursor.eat("\"") {
                    return Err(self.cursor.expected("a value in double quotes"));
                }
                value = Some(self.cursor.take_while(|c| c != '"' && c != '\n'));
                if !self.cursor.eat("\"") {
                    return Err(self.cursor.expected("a closing `\"`"));
                }
            }
            self.options.push((name, span.clone()));
            if let Err(error) = self.scanner.settings.apply(name, value) {
                self.scanner.errors.push(Diagnostic { span, ..error });
            }
        }
        Ok(())
    }

    /// Reports options that do not go together, at their place if the file has one.
    pub(super) fn check_options(&mut self) {
        let place = |names: [&str; 2]| {
            let find = |name| self.options.iter().rfind(|set| set.0.eq_ignore_ascii_case(name));
            names.into_iter().find_map(find).map_or(Diagnostic::WHOLE, |set| set.1.clone())
        };
        let settings = &mut self.scanner.settings;
        if let Some((name, error)) = settings.conflict() {
            self.scanner.errors.push(Diagnostic { span: place([name, "c++"]), ..error });
        }
        if settings.is_class && std::mem::take(&mut settings.array) {
            let message = "in a C++ scanner `yytext` is a pointer, so `array` is ignored";
            self.scanner.warnings.push(Diagnostic::new(place(["array", "c++"]), message));
        }
    }

    fn start_conditions(&mut self, is_exclusive: bool) -> Result<(), Diagnostic> {
        while self.line_goes_on()? {
            let start = self.cursor.at;
            let name = self.cursor.name();
            let name = name.ok_or_else(|| self.cursor.expected("the name of a start condition"))?;
            if self.conditions.contains_key(name) {
                let message = format!("the start condition `{name}` is declared twice");
                self.scanner.warnings.push(Diagnostic::new(start..self.cursor.at, message));
                continue;
            }
            self.conditions.insert(name, self.scanner.conditions.len());
            self.scanner.conditions.push(Condition { name: name.into(), is_exclusive, end: None });
        }
        Ok(())
    }

    /// `#line 12 "file"`, which a preprocessor may have left.
    fn line_mark(&mut self, start: usize) -> Result<(), Diagnostic> {
        self.cursor.take_while(is_blank);
        self.cursor.eat("line");
        self.cursor.take_while(is_blank);
        let Ok(line) = self.cursor.take_while(|c| c.is_ascii_digit()).parse::<u32>() else {
            let error = Diagnostic::new(start..start + 1, "C is not expected here");
            return Err(error.help("put it between lines with `%{` and `%}`"));
        };
        let file = code::tokens(self.cursor.take_while(|c| c != '\n')).next();
        let file = file.filter(|file| file.starts_with('"')).map(String::from);
        self.cursor.eat("\n");
        let mark = LineMark { offset: self.cursor.at, line: line as usize, file };
        self.scanner.line_marks.push(mark);
        Ok(())
    }

    fn definition(&mut self) -> Result<(), Diagnostic> {
        let start = self.cursor.at;
        let Some(name) = self.cursor.name() else {
            let error = self.cursor.expected("a definition, a `%` directive or `%%`");
            return Err(error.help("rules go after `%%`, and C between `%{` and `%}`"));
        };
        let span = start..self.cursor.at;
        let is_apart = !self.cursor.take_while(is_blank).is_empty();
        let is_misspaced = !is_apart && self.cursor.peek().is_some_and(|c| !c.is_ascii());
        if self.cursor.at_line_end() || is_misspaced {
            return Err(self.cursor.expected(&format!("a space and the pattern of `{name}`")));
        }
        let from = self.cursor.at;
        let body = self.cursor.take_while(|c| c != '\n').trim_end_matches(is_blank);
        self.definitions.add(name, span, from..from + body.len())?;
        self.cursor.eat("\n");
        Ok(())
    }
}
