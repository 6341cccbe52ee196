//! The errors of every macro. It builds the macros again, so `.ci/run` runs it by name.

#[test]
fn errors_point_at_the_users_tokens() {
    trybuild::TestCases::new().compile_fail("tests/ui/*.rs");
}
