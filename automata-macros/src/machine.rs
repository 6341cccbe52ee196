//! `machine!`, and the `file = "…"` that `dfa!` and `nfa!` take too.

use std::path::PathBuf;

use automata_core::internal::{Caller, Compiled, Purpose, SourceText};
use automata_core::{Engine, Error, Options};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::parse::{ParseStream, Parser};
use syn::{Ident, LitStr, Token};

use crate::matcher::arguments;
use crate::places;

/// `input` is the path of the `automata` crate, a file, and any other arguments.
pub fn expand(input: TokenStream) -> TokenStream {
    items.parse2(input).unwrap_or_else(syn::Error::into_compile_error)
}

fn items(input: ParseStream<'_>) -> syn::Result<TokenStream> {
    let root: TokenStream = input.parse::<TokenTree>()?.into();
    let file = File::parse(input)?;
    let mut engine = Engine::Table;
    let options = arguments(input, &["engine"], |_| {
        let name: LitStr = input.parse()?;
        engine = match name.value().as_str() {
            "table" => Engine::Table,
            "direct" => Engine::Direct,
            "nfa" => Engine::Nfa,
            _ => {
                return Err(syn::Error::new(
                    name.span(),
                    "expected \"table\", \"direct\" or \"nfa\"",
                ));
            }
        };
        Ok(())
    })?;
    let (compiled, preamble) = file.compile(&options.engine(engine))?;
    let code: TokenStream = compiled.rust_items("machine", "self::__automata").parse()?;
    Ok(quote! {
        #[allow(unused_imports)]
        use #root as __automata;
        #preamble
        #code
    })
}

pub struct File {
    written: LitStr,
    path: PathBuf,
}

impl File {
    /// Reads `file = "…"`.
    pub fn parse(input: ParseStream<'_>) -> syn::Result<Self> {
        let key: Ident = input
            .parse()
            .map_err(|error| syn::Error::new(error.span(), "expected `file = \"machine.fsm\"`"))?;
        if key != "file" {
            return Err(places::unknown(&key, ["file"].into_iter()));
        }
        input.parse::<Token![=]>()?;
        let written: LitStr = input.parse()?;
        let path = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default())
            .join(written.value());
        Ok(Self { path: std::path::absolute(&path).unwrap_or(path), written })
    }

    /// An expression of type `Dfa` or `Nfa`.
    pub fn matcher(&self, root: &TokenStream, options: &Options) -> syn::Result<TokenStream> {
        let (compiled, preamble) = self.compile(options)?;
        if compiled.has_output() || compiled.reads_words() {
            let what = if compiled.has_output() { "has outputs" } else { "reads words" };
            let help = format!(
                "write `mod name {{ automata::machine!(file = {:?}); }}`",
                self.written.value()
            );
            return Err(
                self.error(&format!("this machine {what}, so it needs enums\nhelp: {help}"))
            );
        }
        let matcher = places::generated(root, |root| compiled.rust(root));
        Ok(quote!({ #preamble #matcher }))
    }

    /// The machine, and the items that go before its code.
    fn compile(&self, options: &Options) -> syn::Result<(Compiled, TokenStream)> {
        let name = self.written.value();
        let bytes = std::fs::read(&self.path).map_err(|error| {
            self.error(&format!("cannot read {name}: {error}\nhelp: the path starts at the folder of this crate's Cargo.toml"))
        })?;
        let source = SourceText::decode(&name, &bytes).map_err(|error| self.errors(&error))?;
        if !source.is_fsm() {
            return Err(self.error("expected an `.fsm` file\nhelp: for `.rules` and `.grammar` files, use `Build` in build.rs\nhelp: `automata convert FILE --to nfa` makes one of a JFLAP, DOT or CSV file"));
        }
        let compiled = source.compile(options).map_err(|error| self.errors(&error))?;
        let warnings = source.warnings(&compiled, Purpose::Generate, options);
        let warnings = warnings.iter().flat_map(|warnings| self.errors(warnings));
        let preamble =
            warnings.map(|warning| places::warning(&warning)).chain([self.dependency()]).collect();
        Ok((compiled, preamble))
    }

    /// An item that makes Cargo rebuild the crate when the file changes. It adds nothing to it.
    fn dependency(&self) -> TokenStream {
        let path = self.path.to_string_lossy();
        quote!(
            const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);
        )
    }

    fn error(&self, message: &str) -> syn::Error {
        syn::Error::new(self.written.span(), message)
    }

    fn errors(&self, error: &Error) -> syn::Error {
        let mut errors =
            error.messages(Caller::Macro).into_iter().map(|message| self.error(&message));
        let mut first = errors.next().unwrap_or_else(|| self.error("this file is wrong"));
        first.extend(errors);
        first
    }
}
