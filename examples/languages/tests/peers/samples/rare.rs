#!/usr/bin/env cargo
//! What real files rarely have. These are tokens, not a program.
/**/ /***/ /** doc */ /*! inner */ /*** plain */ /* a /* b /**/ */ c */ /*/ */ /** /* */ **/
///
//// plain
r"a\" r#"a"b"# br##"a"#b"## cr#""# r#"a"#suffix "a"suffix c"a" b"\xFF" "a\
  b"
r#fn 'r#a 'a 'a' '_ '\'' '"' b'\\' '\u{1F_600}' 'é' 'é _ 名前
1. 1..2 1..=2 1.max(2) 1._a 1.e3 1e3 1e+3f32 1.5E-_3 1f32 t.0.1 0x1e+3 0b1_u8 0o7
<<= >>= <<<= ->> <- ==> ::: .... &&& ||= &'a +// plain
#![attribute] $($a)*? ~@
