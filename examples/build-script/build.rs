fn main() -> Result<(), automata_core::Error> {
    automata_core::Build::new().file("src/settings.rules").generate()?;
    Ok(())
}
