use crate::{has_language, is_refused, outputs, read};

#[test]
fn tables_as_spreadsheets_save_them() {
    for table in [
        "state,0,1\n→p,\"{p,q}\",p\nq,∅,r\n*r,∅,∅\n",
        ",0,1\r\n->p,{p,q},{p}\r\nq,-,{r}\r\n*r,,\r\n",
        "\u{FEFF}δ;0;1\n-> p;{p, q};p\nq;;r\n* r",
        "sep=;\nQ;0;1\n'->p;p,q;p\nq;{};r\nr*;—;—\n",
        "\t0\t1\nq\t\tr\n→p\tp q\tp\n*r\t\t\n",
        "Strings that end in 01,,,\n,,,\n,State,0,1\n,→p,\"p,q\",p\n,,,\n,q,,*r\n,*r,,\n\n→ is the start and * accepts,,,\n",
        ",,0,1\n→,p,\"{p,q}\",p\n,q,Ø,r\n*,r,Ø,Ø\n",
        "state,start,accepting,0,1\np,yes,no,\"{p,q}\",p\nq,no,FALSE,,r\nr,,x,,\n",
        "State,Next state,\n,x=0,x=1\n→p, \"{p,q}\", p\nq,,r\n*r,,\n",
        ",0,1,ε\n→s,,,p\np,\"{p,q}\",p,\nq,,r,\n*r,,,\n",
        ",λ,0,1\n→s,p\n→p,,\"{p,q}\",p\nq,,,r\n*r\n",
        ",0,1\n→{p},\"{q,p}\",{p}\n\"{p,q}\",\"{p,q}\",\"{p,r}\"\n\"*{p,r}\",\"{p, q}\",{p}\n∅,∅,∅\n",
    ] {
        has_language("a.csv", table, "[01]*01");
    }
    assert!(read("a.csv", "1,0,State\np,\"{p,q}\",→p\nr,,q\n,,*r\n").0.accepts("101"));
    has_language(
        "a.tsv",
        "\ta-z\t[0-9]\t'=\t\",\"\t{\t}\n*→p\tp\tp\tp\tp\tp\tp\n",
        "[a-z0-9=,{}]*",
    );
}

#[test]
fn the_heading_declares_the_alphabet() {
    assert_eq!(
        read("a.csv", ",a,b\n→*p,p,\n").0.to_string(),
        "alphabet a b\nstart p\naccept p\np -> p : a\n"
    );
}

#[test]
fn machines_with_output() {
    assert_eq!(
        outputs(
            "a.csv",
            ",coin,push\n→shut,open / click,shut/-\nopen,open,shut/clack\n",
            "push coin push"
        ),
        "click clack"
    );
    assert_eq!(outputs("a.csv", "state,a,Output\n→p,q,0\nq,p,1\n", "aa"), "0 1 0");
    assert_eq!(outputs("a.csv", "state,a\n→p/0,q\nq/1,p\n", "aa"), "0 1 0");
}

#[test]
fn mistakes_have_places() {
    is_refused(
        "a.csv",
        ",a\n→first,\"{first,secnd}\"\n*second,\n",
        "state `secnd` has no row",
        "\"{first,secnd}\"",
    );
    is_refused("a.csv", ",a\n→p,p\n*p,p\n", "two rows", "*p");
    is_refused("a.csv", ",a,a\n→p,p,p\n", "two columns", "a");
    is_refused("a.csv", ",a\n→p,p,q\nq,q\n", "no symbol in the heading", "q");
    is_refused("a.csv", ",a\n?p,?p\n", "no start state", "");
    is_refused("a.csv", ",a\n#NAME?,p\n", "formula", "#NAME?");
    is_refused("a.csv", "→p,q\n*q,q\n", "no heading", "→p,q");
    is_refused("a.csv", "", "no heading", "");
    is_refused("a.csv", ",a\n→p,\"(p, AZ)\"\n", "pushdown", "\"(p, AZ)\"");
    is_refused("a.csv", ",a\n→p,\"(p,b,R)\"\n", "Turing", "\"(p,b,R)\"");
    is_refused("a.csv", ",a,b\n→p,p/x,\n", "no edge on \"b\"", "→p");
}
