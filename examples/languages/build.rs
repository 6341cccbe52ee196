fn main() -> Result<(), automata_core::Error> {
    automata_core::Build::new().file("src/python.rules").generate()?;
    Ok(())
}
