//! Prints what finds groups.

use super::{ALLOW, decoder, direct_groups, tables};
use crate::emit::writer::Writer;
use crate::plan::compiled::Grouped;
use crate::plan::groups::threads::ThreadsPlan;
use crate::plan::groups::{GroupsPlan, Resolver};

/// Prints the constant `SYMBOLS`, which is the decoder if there is one.
pub(super) fn symbols(out: &mut Writer, plan: &GroupsPlan) {
    let value = decoder::print(out, plan.decoder.as_ref()).map_or("None", |_| "Some(DECODER)");
    out.line(format!("const SYMBOLS: ::core::option::Option<&rt::Decoder<'static>> = {value};"));
}

/// Prints the function `resolve`, which fills the slots of an entry. It needs [`symbols`].
pub(super) fn resolve(out: &mut Writer, plan: &GroupsPlan) {
    out.open("#[inline]\nfn resolve(entry: usize, subject: &rt::Subject<'_>, slots: &mut [usize]) -> bool {");
    match &plan.resolver {
        Resolver::Tagged(tagged) => match &tagged.direct {
            Some(direct) => direct_groups::body(out, direct, plan.slots..tagged.registers),
            None => {
                let rows = tables::compact(out, &tagged.rows);
                let [moves, starts, ends] =
                    [("MOVES", &tagged.moves), ("STARTS", &tagged.starts), ("ENDS", &tagged.ends)]
                        .map(|(name, table)| tables::cells(out, name, table));
                let (first_move, contexts) = (tagged.states + 1, tagged.contexts);
                out.line(format!(
                    "const TAGGED: rt::TaggedTables<'static> = rt::TaggedTables::new(\n    {rows},\n    \
                     {first_move}, {moves}, {contexts}, {starts}, {ends}, {},\n);", plan.slots
                ));
                out.line(format!(
                    "TAGGED.resolve(SYMBOLS, entry, subject, slots, &mut [0; {}])",
                    tagged.registers
                ));
            }
        },
        Resolver::Threads(plan) => {
            threads(out, plan);
            out.line(format!(
                "THREADS.resolve(SYMBOLS, entry, subject, slots, &mut [0; {}])",
                plan.scratch
            ));
        }
    }
    out.close("}");
}

fn threads(out: &mut Writer, ThreadsPlan { offsets, code, states, width, .. }: &ThreadsPlan) {
    let (offsets, code) =
        (tables::cells(out, "OFFSETS", offsets), tables::cells(out, "CODE", code));
    out.line(format!(
        "const THREADS: rt::ThreadTables<'static> =\n    rt::ThreadTables::new({offsets}, {code}, {states}, {width});"
    ));
}

impl Grouped {
    /// An item that implements `CompiledGroups` for a type called `__Groups`. `root` is the path of the
    /// `automata` crate.
    pub fn rust_machine(&self, root: &str) -> String {
        self.machine(root, "")
    }

    /// An expression of type `Groups`.
    pub fn rust(&self, root: &str) -> String {
        self.expression(root, "")
    }

    /// The type of that.
    pub(super) fn rust_type(&self, root: &str) -> String {
        format!(
            "{root}::Groups::<{}, {}>",
            self.count(),
            if self.plan.unicode { "str" } else { "[u8]" }
        )
    }

    /// The same, where `search` names a `Search` for the pattern if it has none of its own.
    pub(super) fn expression(&self, root: &str, search: &str) -> String {
        let mut out = Writer::default();
        out.open("{");
        out.line(format!(
            "struct __Groups;\n{}{}::__v2::<__Groups>()",
            self.machine(root, search),
            self.rust_type(root)
        ));
        out.close("}");
        out.finish()
    }

    fn machine(&self, root: &str, search: &str) -> String {
        let (mut out, plan) = (Writer::default(), &self.plan);
        out.line(ALLOW);
        out.open("const _: () = {");
        out.line(format!("use {root}::__v2 as rt;\nuse ::core::option::Option::{{None, Some}};\n"));
        symbols(&mut out, plan);
        out.open("\nimpl rt::CompiledGroups for __Groups {");
        out.line(format!("const NAMES: &'static [&'static str] = &{:?};\n", plan.names));
        resolve(&mut out, plan);
        out.open("\n#[inline]\nfn locate(input: &[u8], from: usize) -> ::core::option::Option<::core::ops::Range<usize>> {");
        if let Some(own) = &self.search {
            out.line(format!("const SEARCH: {root}::Search = {};", own.rust(root).trim_end()));
        }
        out.line(format!(
            "{}.find_at(input, from)",
            if self.search.is_some() { "SEARCH" } else { search }
        ));
        out.close("}");
        out.close("}");
        out.close("};");
        out.finish()
    }
}
