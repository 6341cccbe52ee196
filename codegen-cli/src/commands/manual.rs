//! `automata completions` and `automata man`.

use clap::CommandFactory;
use clap_complete::Shell;
use clap_mangen::Man;

use crate::arguments::Cli;
use crate::failure::Outcome;
use crate::streams::print;

pub fn completions(shell: Shell) -> Outcome {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "automata", &mut script);
    print(script)?;
    Ok(true)
}

/// One page, with a section for each command.
pub fn man() -> Outcome {
    let mut cli = Cli::command().disable_help_subcommand(true);
    cli.build();
    let (main, mut page) = (Man::new(cli.clone()), Vec::new());
    main.render_title(&mut page)?;
    main.render_name_section(&mut page)?;
    main.render_synopsis_section(&mut page)?;
    page.extend(as_section("EXIT STATUS", &main, &[Man::render_extra_section])?);
    for command in cli.get_subcommands() {
        let title = format!("AUTOMATA {}", command.get_name().to_uppercase());
        let parts: [Part; 4] = [
            Man::render_synopsis_section,
            Man::render_description_section,
            Man::render_options_section,
            Man::render_extra_section,
        ];
        page.extend(as_section(&title, &Man::new(command.clone()), &parts)?);
    }
    print(page)?;
    Ok(true)
}

type Part = fn(&Man, &mut dyn std::io::Write) -> std::io::Result<()>;

/// Some sections of `man` as the paragraphs of one.
fn as_section(title: &str, man: &Man, parts: &[Part]) -> std::io::Result<Vec<u8>> {
    let mut text = Vec::new();
    parts.iter().try_for_each(|part| part(man, &mut text))?;
    let mut section = format!(".SH \"{title}\"\n");
    for line in String::from_utf8_lossy(&text).lines() {
        section += if line.starts_with(".SH") { ".PP" } else { line };
        section.push('\n');
    }
    Ok(section.into())
}
