//! `automata explain`.

use automata_core::Machine;
use automata_core::internal::{Page, SourceText};

use super::alphabet;
use crate::arguments::forms::TableFormat;
use crate::arguments::toolbox::Explain;
use crate::failure::{self, Failure, Outcome};

pub fn run(arguments: &Explain) -> Outcome {
    let Explain { input, output, one, .. } = arguments;
    let given = arguments.format.or(arguments.json.then_some(TableFormat::Json));
    let format =
        output.format(given, TableFormat::Text, "`.html`, `.tex`, `.md`, `.json` or `.txt`")?;
    let source = one.source.read(&one.making.reading)?;
    if source.is_lexer() && format != TableFormat::Html {
        return Err(Failure::usage(
            "a lexer is explained in a web page, and not in tables",
            "add `-o page.html`",
        ));
    }
    let tables = || Ok::<_, Failure>(machine(arguments, &source)?.explain(input.as_deref())?);
    let text = match format {
        TableFormat::Text => tables()?.to_string(),
        TableFormat::Markdown => tables()?.to_markdown(),
        TableFormat::Json => tables()?.to_json(),
        TableFormat::Latex => tables()?.to_latex(),
        TableFormat::Html => page(arguments, &source)?,
    };
    output.write(text, one)
}

fn machine(
    Explain { all_subsets, order, one, .. }: &Explain,
    source: &SourceText,
) -> Result<Machine, Failure> {
    alphabet::declared(&one.making);
    let machine = one.making.machine(source)?.explained_in(one.making.reading.syntax());
    let machine = if *all_subsets { machine.explaining_all_subsets()? } else { machine };
    Ok(order.apply(machine)?)
}

fn page(arguments: &Explain, source: &SourceText) -> Result<String, Failure> {
    let Explain { input, all_subsets, order, layout, one, .. } = arguments;
    let options = &one.making.reading.options();
    let page = Page { source, input: input.as_deref(), layout_time: layout.time(), options };
    let (html, warnings) = match source.is_lexer() {
        false => page.of_machine(&machine(arguments, source)?)?,
        true if *all_subsets || !order.states.is_empty() || one.making.alphabet.is_some() => {
            return Err(Failure::usage(
                "a lexer is explained only as it is compiled",
                "drop `--all-subsets`, `--order` and `--alphabet`",
            ));
        }
        true => page.of_lexer()?,
    };
    warnings.iter().for_each(failure::print);
    Ok(html)
}
