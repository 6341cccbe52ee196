//! A single pattern as a spec.

use super::pattern::{self, Flags};
use crate::report::diagnostic::Diagnostic;
use crate::report::limits::Limits;
use crate::spec::{Encoding, Rule, Spec};

pub(crate) fn lower(text: &str, bytes: bool, limits: &Limits) -> Result<Spec, Diagnostic> {
    let flags = Flags { fold: false, unicode: !bytes, utf8: !bytes };
    let rule = Rule::only(
        "this pattern".into(),
        0..text.len(),
        pattern::parse(text, flags, limits)?.hir,
        0,
    );
    Ok(Spec::matcher(rule, if bytes { Encoding::Bytes } else { Encoding::Utf8 }))
}
