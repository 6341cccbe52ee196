//! `automata draw`.

use std::io::IsTerminal;
use std::path::Path;
use std::time::Duration;

use automata_core::internal::write_files;
use automata_core::{Picture, Stage};
use clap::ValueEnum;

use super::{alphabet, convert};
use crate::arguments::toolbox::{Draw, Form, PictureFormat};
use crate::failure::{self, Failure, Outcome};
use crate::streams::{is_stdin, print};

pub fn run(arguments: &Draw) -> Outcome {
    let output = arguments.output.as_deref().filter(|path| !is_stdin(path));
    let format = arguments.format.or(output.map_or(Some(PictureFormat::Dot), format_of));
    let format = format.ok_or_else(|| {
        Failure::usage(
            "cannot tell which format to draw in",
            "add `--format`, or name an output that ends in `.dot`, `.mmd`, `.svg` or `.png`",
        )
    })?;
    if format == PictureFormat::Png && output.is_none() && std::io::stdout().is_terminal() {
        return Err(Failure::usage(
            "a PNG image cannot be shown on a terminal",
            "name a file with `-o`",
        ));
    }
    let mut picture = picture(arguments)?;
    if let Some(seconds) = arguments.max_layout_seconds {
        picture = picture.layout_time(Duration::from_secs(seconds.into()));
    }
    let source = arguments.one.source.file.as_deref();
    let text: Vec<u8> = match format {
        PictureFormat::Dot => picture.to_dot().into(),
        PictureFormat::Mermaid => picture.to_mermaid().into(),
        PictureFormat::Svg => picture.to_svg()?.into(),
        PictureFormat::Png => picture.to_png()?,
    };
    match output {
        Some(path) => write_files(&[(path.into(), text)], source.as_slice())?,
        None => print(text)?,
    }
    Ok(true)
}

fn format_of(path: &Path) -> Option<PictureFormat> {
    PictureFormat::from_str(path.extension()?.to_str()?, true).ok()
}

fn picture(Draw { stage, shape, one, .. }: &Draw) -> Result<Picture, Failure> {
    if matches!(stage, Some(Form::Regex | Form::Grammar)) {
        return Err(Failure::usage(
            "a pattern or a grammar is not a picture",
            "print it with `automata convert`",
        ));
    }
    let source = one.source.read(&one.making.reading)?;
    if !source.is_lexer() {
        alphabet::declared(&one.making);
        let form = stage.unwrap_or(match (shape.all_subsets, &one.source.file) {
            (true, _) => Form::Dfa,
            (_, Some(_)) => Form::Nfa,
            (_, None) => Form::Min,
        });
        return Ok(Picture::of_machine(&convert::apply(
            one.making.machine(&source)?,
            form,
            shape,
            &one.making,
        )?));
    }
    let is_reshaped = shape.merge_starts
        || shape.all_subsets
        || shape.complete
        || shape.trim
        || one.making.alphabet.is_some();
    let stage = match stage.unwrap_or(Form::Min) {
        Form::Nfa if !is_reshaped => Stage::Nfa,
        Form::EpsFree if !is_reshaped => Stage::EpsilonFree,
        Form::Dfa if !is_reshaped => Stage::Dfa,
        Form::Min if !is_reshaped => Stage::Minimal,
        _ => {
            return Err(Failure::usage(
                "a lexer is drawn only as it is compiled",
                "choose `--stage nfa`, `eps-free`, `dfa` or `min`, and no other step",
            ));
        }
    };
    let (picture, warnings) = Picture::of_lexer(&source, stage, &one.making.reading.options())?;
    warnings.inspect(failure::print);
    Ok(picture)
}
