//! `automata draw`.

use std::io::IsTerminal;

use automata_core::internal::Part;
use automata_core::{Picture, Stage};

use super::{alphabet, convert};
use crate::arguments::forms::{Form, PictureFormat};
use crate::arguments::toolbox::Draw;
use crate::failure::{self, Failure, Outcome};

pub fn run(arguments: &Draw) -> Outcome {
    let output = &arguments.output;
    let format = output.format(
        arguments.format,
        PictureFormat::Dot,
        "`.dot`, `.mmd`, `.tex`, `.svg` or `.png`",
    )?;
    if format == PictureFormat::Png && output.path().is_none() && std::io::stdout().is_terminal() {
        return Err(Failure::usage(
            "a PNG image cannot be shown on a terminal",
            "name a file with `-o`",
        ));
    }
    let mut picture = picture(arguments)?;
    if let Some(time) = arguments.layout.time() {
        picture = picture.layout_time(time);
    }
    let text: Vec<u8> = match format {
        PictureFormat::Dot => picture.to_dot().into(),
        PictureFormat::Mermaid => picture.to_mermaid().into(),
        PictureFormat::Tikz => picture.to_tikz()?.into(),
        PictureFormat::Svg => picture.to_svg()?.into(),
        PictureFormat::Png => picture.to_png()?,
    };
    output.write(text, &arguments.one)
}

fn picture(Draw { stage, rule, mode, shape, one, .. }: &Draw) -> Result<Picture, Failure> {
    if matches!(stage, Some(Form::Regex | Form::Grammar)) {
        return Err(Failure::usage(
            "a pattern or a grammar is not a picture",
            "print it with `automata convert`",
        ));
    }
    let source = one.source.read(&one.making.reading)?;
    if !source.is_lexer() {
        if rule.is_some() || mode.is_some() {
            return Err(Failure::usage(
                "only a lexer has rules and modes",
                "drop `--rule` and `--mode`",
            ));
        }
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
    let part = Part { rule: rule.as_deref(), mode: mode.as_deref() };
    let (picture, warnings) =
        Picture::of_lexer(&source, stage, part, &one.making.reading.options())?;
    warnings.inspect(failure::print);
    Ok(picture)
}
