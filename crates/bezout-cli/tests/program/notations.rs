//! What other programs print is read as the values that it holds.

use serde_json::json;

use crate::harness::{CCSDS, bits_of, has, json, pipe, reads_as, run};

const PRIME: &str = "minpoly --identity --json --over 998244353";
const BITS: &str = "minpoly --identity --json --over 2";

#[test]
fn entries_of_the_oeis() {
    let entries = [
        "A000045 ,0,1,1,2,3,5,8,13,",
        "# OEIS stripped\nA000045 ,0,1,1,2,3,5,8,13,\n",
        "A000045: 0, 1, 1, 2, 3, 5, 8, 13",
        "%I A000045 M0692\n%S A000045 0,1,1,2,\n%T A000045 3,5,8,13\n%N A000045 F(n) = 1, 2\n",
        "A000045\tFibonacci numbers: F(0) = 0.\n5800\n0, 1, 1, 2, 3, 5, 8, 13\n\
         (list; graph; refs; listen; history)\nOFFSET\n0,4\n",
        r#"[{"number": 45, "data": "0,1,1,2,3,5,8,13", "offset": "0,4", "xref": ["A1"]}]"#,
    ];
    reads_as(PRIME, "0 1 1 2 3 5 8 13", "", &entries);
    pipe("A000045 ,0,1,\nA000032 ,2,1,", PRIME).refuses(&["line 2", "second sequence"]);
}

#[test]
fn lists_of_computer_algebra_systems() {
    let over_seven = "minpoly --identity --json --over 7";
    let lists = [
        "GF([3, 6, 4, 1], order=7)",
        "GF([3, 6,\n    4, 1], order=7)",
        "x = GF([3, 6, 4, 1])",
        "[GF(3, order=7), GF(6, order=7), GF(4, order=7), GF(1, order=7)]",
        "galois.GF(7)([3, 6, 4, 1])",
        "[GF(7)(3), 6, 4, 1]",
        "[F(3), F(-1), F(4), F(1)]",
        "vector(GF(7), [3, 6, 4, 1])",
        "sage: [f(n) for n in range(1, 5)]\n[3, 6, 4, 1]",
        "sage: s = [3, 6, 4, 1]",
        "? v = vector(4, n, f(2, 3, 4, 5, 6))\n%1 = [Mod(3, 7), Mod(6, 7), Mod(4, 7), Mod(1, 7)]",
        "Mod([3, 6, 4, 1], 7)",
        "[3, 6, 4, 1]*Mod(1, 7)",
        "Vecsmall([3, 6, 4, 1])",
        "[ GF(7) | 3, 6, 4, 1 ]",
        "S := [GF(7)!3, F!6, 4, 1];",
        "s := 3, 6, 4, 1",
        "s := [3, 6, 4, 1]:",
        "Vector[row]([3, 6, 4, 1])",
        "[3, 6, 4, 1] mod 7;",
        "[* 3, 6, 4, 1 *]",
        "False positives\n3\n6\n4\n1",
        "<3, 6, 4, 1>",
        "[3L, 6L, 4L, 1L]",
        "[3, 6, 4, 70000000000000000000000\\\n  0000001]",
    ];
    reads_as(over_seven, "3 6 4 1", "", &lists);
    for foreign in ["GF([3, 6], order=11)", "[Mod(3, 11)]", "[GF(11) | 3]", "GF(11)(3) 4"] {
        pipe(foreign, over_seven).refuses(&["11 elements", "--over"]);
    }
    let bits = [
        "key = \"001011\"",
        "[GF(2)(0), 0, 1, 0, 1, 1]",
        "[False, False, True, False, True, True]",
    ];
    reads_as(BITS, "0 0 1 0 1 1", "", &bits);
}

#[test]
fn elements_in_a_generator() {
    let galois = pipe("GF([1, 2, 4, 8], order=2^8)", "minpoly --json --over GF(2^8)");
    assert_eq!(galois.json()["minimal_polynomial"], json!(["2", "1"]));
    let sage = pipe("[a, a + 1, a + 1, a, 0, a, a + 1, a + 1]", "minpoly --json --over GF(4)");
    assert_eq!(sage.json()["minimal_polynomial"], json!(["1", "2", "1"]));
    assert!(sage.errors.contains("root of 0x7"));

    let bytes = "minpoly --identity --json --over GF(2^8) --modulus 0x11d";
    let lists = [
        "[z8, z8^2 + z8, 1, z8^8]",
        "α α^2+α 1 α⁸",
        "a\na^2 + a\n1\na^4 + a^3 + a^2 + 1\n",
        "a a^2 + a 1 a**8",
        "[ $.1, $.1^2 + $.1, 1, $.1^8 ]",
        "F.1, F.1^2 + F.1, 1, F.1^8",
        "[alpha, alpha*(alpha + 1), 1, alpha^8]",
        "[x, x^2 + x, 1, Mod(Mod(1, 2)*x^8, x^8 + x^4 + x^3 + x^2 + 1)]",
        "{02} {06} {01} {1d}",
        "x\n2\n6\n1\n29\n",
    ];
    reads_as(bytes, "2 6 1 29", "", &lists);
    pipe("02 1b", bytes).refuses(&["`1b`", "0x"]);
    pipe("1 a b", bytes).refuses(&["`b`", "second generator"]);
    pipe("1 2 c 4", bytes).refuses(&["`c`", "hex digit"]);
    pipe("Z(2^8)^3, 1", bytes).refuses(&["`Z(2^8)^3`"]);
    pipe("1 z4", bytes).refuses(&["GF(2^4)"]);
    pipe("1 Mod(a, a^8 + a^4 + a^3 + a + 1)", bytes).refuses(&["--modulus"]);
    pipe("{57} {83}", bytes).refuses(&["braces", "a plain list"]);
}

#[test]
fn dumps() {
    // These are the programs' own outputs for the bytes below.
    let bytes = [&CCSDS[..], &[0x41; 40], b"12 ab"].concat();
    let dumps = [
        "000000 ff 48 0e c0 9a 0d 70 bc 41 41 41 41 41 41 41 41\n\
         000010 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41 41\n*\n000030 31 32 20 61 62\n000035\n",
        "0000000 044377 140016 006632 136160 040501 040501 040501 040501\n\
         0000020 040501 040501 040501 040501 040501 040501 040501 040501\n\
         *\n0000060 031061 060440 000142\n0000065\n",
        "0000000 255  72  14 192 154  13 112 188  65  65  65  65  65  65  65  65\n\
         0000020  65  65  65  65  65  65  65  65  65  65  65  65  65  65  65  65\n\
         *\n0000060  49  50  32  97  98\n0000065\n",
        "0000000 48ff c00e 0d9a bc70 4141 4141 4141 4141\n\
         0000010 4141 4141 4141 4141 4141 4141 4141 4141\n*\n0000030 3231 6120 0062\n0000035\n",
        "00000000  ff 48 0e c0 9a 0d 70 bc  41 41 41 41 41 41 41 41  |.H....p.AAAAAAAA|\n\
         00000010  41 41 41 41 41 41 41 41  41 41 41 41 41 41 41 41  |AAAAAAAAAAAAAAAA|\n\
         *\n00000030  31 32 20 61 62                                    |12 ab|\n00000035\n",
        "00000000: ff48 0ec0 9a0d 70bc 4141 4141 4141 4141  .H....p.AAAAAAAA\n\
         00000010: 4141 4141 4141 4141 4141 4141 4141 4141  AAAAAAAAAAAAAAAA\n\
         00000020: 4141 4141 4141 4141 4141 4141 4141 4141  AAAAAAAAAAAAAAAA\n\
         00000030: 3132 2061 62                             12 ab\n",
    ];
    for options in ["", "--format hex"] {
        reads_as(BITS, &bits_of(&bytes), options, &dumps);
    }
    let short =
        ["00000000: 11111111 01001000  .H", "unsigned char a[] = {\n 0xff, 0x48\n};\nint n = 2;"];
    reads_as(BITS, &bits_of(&CCSDS[..2]), "--format hex", &short);
    reads_as(
        PRIME,
        "70000 5 9",
        "",
        &["0000000      70000          5\n0000010          9\n0000014"],
    );

    let hex = format!("{BITS} --format hex");
    let od = "000000 ff 48 0e c0 9a 0d 70 bc\n000008\n";
    has(pipe(od, &hex).json(), json!({"minimal_polynomial": "0x1a9"}));
    has(pipe(od, &format!("{hex} --as-is")).json(), json!({"length": 112}));
    reads_as(BITS, &bits_of(&CCSDS[..3]), "", &["0000000   -1   72   14\n0000003"]);
    pipe("000000 ff 48", &hex).refuses(&["offset", "--as-is"]);
    pipe("00000000: ff48  .H\n00000040: 0ec0  ..", BITS).refuses(&["line 2", "`00000040`"]);
    pipe("000000 ff 48\n*\nffffffffffff", &hex).refuses(&["limit"]);
    reads_as(PRIME, "12 34 56", "", &["000000 12\n000001 34\n000002 56\n"]);
}

#[test]
fn dumps_of_characters_and_of_any_grouping() {
    let bytes = [&CCSDS[..], b"12 a\n\0  > b"].concat();
    let dumps = [
        "0000000 377   H 016 300 232  \\r   p 274   1   2       a  \\n  \\0\n\
         0000020   >       b\n0000023\n",
        "0000000 377   H 016 300 232  \\r   p 274   1   2       a  \\n  \\0        \n\
         0000010   >       b                                                    \n0000013\n",
        "0000000  ff  48  0e  c0  9a  0d  70  bc  31  32  20  61  0a  00  20  20\n        \
         377   H 016 300 232  \\r   p 274   1   2       a  \\n  \\0        \n\
         0000020  3e  20  62\n          >       b\n0000023\n",
        "00000000: ff480ec09a0d70bc313220610a002020  .H....p.12 a..  \n\
         00000010: 3e2062                            > b\n",
        "00000000: ff480e c09a0d 70bc31 322061 0a0020 20  .H....p.12 a..  \n\
         00000010: 3e2062                                 > b\n",
        "00000000: c00e48ff bc700d9a 61203231 2020000a  .H....p.12 a..  \n\
         00000010:   62203e                             > b\n",
    ];
    reads_as(BITS, &bits_of(&bytes), "", &dumps);
    let short = [
        "00000000: c00e48ff       9a                    .H...",
        "0000000 377   H 016 300 232\n0000005\n",
    ];
    reads_as(BITS, &bits_of(&CCSDS[..5]), "", &short);
    reads_as(BITS, &bits_of(&CCSDS[..4]), "", &["00000000: c00e48ff  .H.."]);
    reads_as(BITS, &bits_of(b"ab\n"), "", &["0000000   a   b  \\n\n0000003"]);
    // Its last offset, read in hex, would ask for eight spaces more.
    reads_as(BITS, &bits_of(&CCSDS), "", &["0000000 377   H 016 300 232  \\r   p 274\n0000010"]);
    reads_as(BITS, &bits_of(&[0, 1, 0, 0]), "", &["00000000: 00010000  ...."]);
    assert!(pipe("00000000: 9a0ec0ff  ....", BITS).errors.contains("xxd -e"));
    let mixed = "00000000: c00e48ff  .H..\n00000004: 9a0d70bc  ..p.";
    pipe(mixed, BITS).refuses(&["line 2", "order"]);
    pipe("0000000   a  bc  \\n\n0000003", BITS).refuses(&["line 1", "dump"]);
}

#[test]
fn decimal_dumps_that_would_pass_for_hex() {
    reads_as(PRIME, "32 63 59", "", &["0000000  32  63  59\n0000003"]);
    reads_as(PRIME, "50 99 89", "", &["0000000 32 63 59\n0000003"]);
    reads_as(PRIME, "50 99 89", "", &["0000000  32  63  59\n          2   c   Y\n0000003"]);
    reads_as(PRIME, "2763839 44", "", &["0000000    2763839         44\n0000010"]);
    reads_as(PRIME, "12345678 23456789", "", &["0000000   12345678   23456789\n0000010"]);
}

#[test]
fn value_change_dumps() {
    let header = "$timescale 1 us $end\n$scope module probe $end\n$var wire 1 ! clock $end\n\
                  $var wire 1 # data $end\n$var wire 4 $ bus $end\n$upscope $end\n\
                  $enddefinitions $end\n";
    let changes = "#0 $dumpvars 0! x# b0 $ $end\n#5 0#\n#105 1# b11 $\n#135 0# 1!\n\
                   #145 1#\n#150 0# 1#\n#156 b0 #\n#175 1#\n#300\n";
    let dump = format!("{header}{changes}");
    for column in ["--column data", "--column 2"] {
        reads_as(BITS, "1 1 1 0 1 0 0", column, &[&dump, &dump.replace(" 1#", "\n1#")]);
    }
    let data = format!("{BITS} --column data");
    pipe(&dump, BITS).refuses(&["`clock`", "2 channels", "--column"]);
    pipe(&dump, &format!("{BITS} --column clock")).refuses(&["`clock`", "no whole pulse"]);
    pipe(dump.replace("#145 1#", "#145 z#"), &data).refuses(&["`z#`", "no bit"]);
    pipe(dump.replace("#145", "#14"), &data).refuses(&["`#14`", "later time"]);
    pipe(dump.replace("#135", "#130"), &data).refuses(&["no whole number"]);
}

#[test]
fn captures() {
    let captures = [
        r"b'\xffH\x0e\xc0\x9a\rp\xbc'",
        r#"data = bytearray(b"\377H\x0e\xc0\x9a\rp\xbc")"#,
        "bytes.fromhex('ff480ec0 9a0d70bc')",
        "codes     : {64}ff480ec09a0d70bc",
        "libsigrok 0.5.2\nAcquisition with 1/8 channels at 1 MHz\n\
         D0:11111111 01001000 00001110 11000000\nD0:10011010 00001101 01110000 10111100\n",
        "64\n1111111101001000000011101100000010011010000011010111000010111100\n",
    ];
    reads_as(BITS, &bits_of(&CCSDS), "", &captures);
    reads_as(
        BITS,
        "1 1 1 1 1 0",
        "",
        &["{6}f8", "-----+", "; Samplerate: 1 MHz\nlogic\n1\n1\n1\n1\n1\n0"],
    );

    let channels = "D0:01010101 01\nD1:11111111 01\n";
    pipe(channels, BITS).refuses(&["2 channels", "--column"]);
    reads_as(BITS, "1 1 1 1 1 1 1 1 0 1", "--column D1", &[channels]);

    let edges =
        "Time [s],Channel 0\n0.0,0\n0.0105,1\n0.0135,0\n0.0145,1\n0.0156,0\n0.0175,1\n0.03,1\n";
    reads_as(BITS, "1 1 1 0 1 0 0", "", &[edges]);
    pipe(edges.replace("0.0135", "0.0130"), BITS).refuses(&["no whole number"]);
}

#[test]
fn tables_and_markdown() {
    let tables = [
        "value,n\n3,0\n-1,1\n4,2\n15,3\n",
        "sep=,\nn,value,remarks\n0,3,\n1,-1,checked\n2,4,\n3,15,late\n",
        "day,count\n2026-01-01,3\n2026-01-02,-1\n2026-01-03,4\n2026-01-04,15\n",
        "3 1\n-1 2\n4 3\n15 4\n",
        "```\nn,value\n0,3\n1,-1\n2,4\n3,15\n```\n",
        "My terms:\n```text\n0 3\n1 -1\n2 4\n3 15\n```\nThanks\n",
        "| n | a(n) |\n|---|---:|\n| 0 | 3 |\n| 1 | -1 |\n| 2 | 4 |\n| 3 | 15 |\n",
    ];
    reads_as(PRIME, "3 -1 4 15", "", &tables);
    reads_as(PRIME, "1 2 3 5 8", "", &["value,n\n1,0\n2,1\n3,2\n5,3\n8,4\n"]);
    pipe("n,value\n", PRIME).refuses(&["no line of terms"]);
    pipe("n,value\n", &format!("{PRIME} --column value")).refuses(&["no line of terms"]);
    pipe(r#"{"terms": [1, NaN]}"#, PRIME).refuses(&["`NaN`", "JSON"]);
    for cell in ["NaN", "n/a", ""] {
        for row in [format!("{cell},3"), format!("0,{cell}")] {
            let refusal = pipe(format!("n,value\n{row}\n1,5\n2,9\n3,17\n4,33\n"), PRIME);
            refusal.refuses(&["line 2", if cell.is_empty() { "empty cell" } else { cell }]);
            assert!(!refusal.errors.contains("gap in the index"), "{}", refusal.errors);
        }
    }
}

#[test]
fn polynomials_of_computer_algebra_systems() {
    let expected = json("xgcd --over 7 [2,6,0,3] 0");
    for form in [
        "Poly(3x^3 + 6x + 2, GF(7))",
        "Poly(3*x**3 - x + 2, x, modulus=7)",
        "galois.Poly([3, 0, 6, 2], field=GF)",
        "%2 = Mod(3, 7)*x^3 + Mod(6, 7)*x + Mod(2, 7)",
        "Pol([3, 0, 6, 2])",
        "Polrev([2, 6, 0, 3])",
        "f := 3*t^3 - t + 2;",
        "3*$.1^3 + 6*$.1 + 2",
        "3*x^3 + 6*x + 2 mod 7:",
        "P![2, 6, 0, 3]",
    ] {
        assert_eq!(json(&format!("xgcd --over 7 '{form}' 0")), expected, "{form}");
    }
    run("xgcd --over 7 'Poly(x, GF(5))' 0").refuses(&["`GF(5)`"]);
    run("xgcd --over 7 f g").refuses(&["`g`", "second variable"]);
    run("xgcd --over 998244353 '1 2 3' '4 5'").refuses(&["brackets", "'[1, 2, 3]'"]);
}

#[test]
fn spellings_of_rings_and_numbers() {
    let five = [
        "F_5",
        "F5",
        "𝔽₅",
        r"\mathbb{F}_{5}",
        "Z/5Z",
        "Zmod(5)",
        "mod 5",
        "Finite Field of size 5",
    ];
    let bytes = ["GF(2, 8)", "F_{2^8}", "GF(256, \"a\")", "Finite Field in z8 of size 2^8"];
    let prime = ["1e9+7", "10**9 + 7", "1_000_000_007", "1,000,000,007", "10⁹+7", "GF(1e9+7)"];
    for (names, ring) in [
        (&five[..], "GF(5)"),
        (&bytes, "GF(2^8)"),
        (&prime, "GF(1000000007)"),
        (&["(1<<31)-1"], "GF(2147483647)"),
    ] {
        for name in names {
            assert_eq!(json(&format!("minpoly --over '{name}' 1 1"))["ring"], ring, "{name}");
        }
    }
    let predict =
        |index| json(&format!("predict --over 1e9+7 --index {index} 3 15 41 99 233 555 1361"));
    assert_eq!(predict("9")["terms"], json!(["24795"]));
    assert_eq!(predict("1e15"), predict("1000000000000000"));
    assert_eq!(predict("2.5E3"), predict("2500"));
    run("minpoly --over 1<<31-1 1").refuses(&["`<<31-1`"]);
    run("minpoly --over 64 1").refuses(&["not prime", "Z/64", "GF(64)"]);
}
