//! Compilers for one CPU agree on the structs of a header, so its caller may use another than its `.c` file.

use automata_test_support::tools::{command, run};

use crate::compilers::assert_clean;
use crate::sample::{self, FOR_SIZE, FOR_SPEED, Sample};
use crate::{ATMEGA, CORTEX_M0};

/// The part of a file that would be its header.
fn header(sample: &Sample) -> &str {
    let end = "#ifdef __cplusplus\n}\n#endif\n\n#endif\n";
    &sample.library[..sample.library.find(end).unwrap() + end.len()]
}

/// The names of a header's structs.
fn structs(header: &str) -> impl Iterator<Item = &str> {
    let bodies = header.split("\ntypedef struct").skip(1);
    bodies.map(|body| body.split_once("\n} ").unwrap().1.split_once(';').unwrap().0)
}

/// The values of constant expressions over `headers`, read from the sizes of arrays.
fn evaluate(compiler: &str, headers: &str, expressions: &[String]) -> Vec<usize> {
    let folder = tempfile::tempdir().unwrap();
    let arrays = expressions.iter().enumerate();
    let arrays: String =
        arrays.map(|(index, size)| format!("char v{index:04}[{size}] = {{1}};\n")).collect();
    let source = format!("{headers}{arrays}");
    run(command(&format!("{compiler} -c -x c - -o m.o")).current_dir(&folder), source.as_bytes());
    let symbols = run(command("nm -S -t d m.o").current_dir(&folder), &[]);
    let sizes = symbols.lines().filter(|line| line.contains(" D v"));
    let sizes: Vec<usize> =
        sizes.map(|line| line.split(' ').nth(1).unwrap().parse().unwrap()).collect();
    assert_eq!(sizes.len(), expressions.len());
    sizes
}

fn assert_agree(first: &str, others: &[&str]) {
    let (mut source, mut sizes) = (String::new(), Vec::new());
    for (index, header) in sample::all().map(header).enumerate() {
        let header =
            header.replace("yy_", &format!("m{index}_")).replace("YY_", &format!("M{index}_"));
        sizes.extend(structs(&header).map(|name| format!("sizeof({name})")));
        source += &header;
    }
    for (index, value) in evaluate(first, &source, &sizes).into_iter().enumerate() {
        source += &format!("typedef char same{index}[{} == {value} ? 1 : -1];\n", sizes[index]);
    }
    for other in others {
        assert_clean(other, [&source]);
    }
}

/// Without these macros, clang reads a header as MSVC does.
const AS_MSVC: &str = "-ffreestanding -U__clang__ -U__x86_64__ -U__aarch64__";

#[test]
fn compilers_agree_on_64_bits() {
    assert_agree(
        "gcc",
        &[
            "gcc -fshort-enums -DAUTOMATA_NO_SIMD",
            "g++",
            "tcc",
            "x86_64-w64-mingw32-gcc",
            "clang --target=x86_64-pc-windows-msvc -ffreestanding",
            &format!("clang --target=x86_64-pc-windows-msvc {AS_MSVC}"),
            &format!("clang --target=aarch64-pc-windows-msvc {AS_MSVC}"),
        ],
    );
}

#[test]
fn compilers_agree_on_32_bits() {
    assert_agree(
        CORTEX_M0,
        &[
            &format!("{CORTEX_M0} -fno-short-enums"),
            "clang --target=thumbv6m-none-eabi -ffreestanding",
            "clang --target=i686-pc-windows-msvc -ffreestanding",
            "clang --target=x86_64-linux-gnux32 -ffreestanding",
        ],
    );
}

#[test]
fn microcontrollers_have_no_room_for_windows() {
    let sizes = |compiler| {
        [&FOR_SPEED[0], &FOR_SIZE[0]]
            .map(|words| evaluate(compiler, header(words), &["sizeof(yy_lexer)".into()])[0])
    };
    assert_eq!([ATMEGA, CORTEX_M0].map(sizes), [[13, 13], [24, 24]]);
}
