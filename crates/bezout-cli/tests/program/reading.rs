//! Input as people have it gives the result of a clean list. The identity determines the sequence,
//! so equal results mean equal terms.

use serde_json::json;

use crate::harness::{has, json, pipe, reads_as, run};

const PRIME: &str = "minpoly --identity --json --over 998244353";
const BITS: &str = "minpoly --identity --json --over 2";

#[test]
fn separators_and_line_ends() {
    reads_as(
        PRIME,
        "3 -1 4 15 9",
        "",
        &[
            "3,-1,4,15,9",
            "3, -1, 4, 15, 9,\n",
            "3;-1;4;15;9",
            "3\t-1\t4\t15\t9\r\n",
            "3\r-1\r4\r15\r9\r",
            "3\r\n-1\r\n\r\n4\r\n15\r\n9\r\n\x1a",
            "3 -1 4\n15 9",
            "Title\n\"\"\nvalue\n3\n－１\n4\n15\n9",
            "3, -1,\n4, 15,\n9",
            "3,\n-1,\n4,\n15,\n9,\n",
            "3,,\n-1,,\n,,\n4,,\n15,,\n9,,\n",
            "3\u{a0}−1 4\u{2028}15 9",
            "# five\n3 -1 4 # so far\n\n# 2 more\n15 9",
            "3, -1, 4, 15, 9, ...",
            "3, -1, 4, 15, 9…",
            "\"3\", '-1', “4”, \" 15 \", 9",
            "+3 -1.0 4. 0xF 18/2",
            "3.000e+00 -1.0E0 0b100 1.50e+01 09",
        ],
    );
}

#[test]
fn pasted_lists() {
    reads_as(
        PRIME,
        "3 -1 4 15",
        "",
        &[
            "[3, -1, 4, 15]",
            "(3, -1, 4, 15,)",
            "{3, -1, 4, 15}",
            "[ 3. -1.\n  4. 15.]",
            "[\n 3,\n -1,\n 4,\n 15\n]",
            "array([ 3, -1,\n        4, 15], dtype=int64)",
            "a = np.array([3, -1, 4, 15])",
            "Out[2]= {3, -1, 4, 15}",
            "%1 = [3, -1, 4, 15]~",
            "v = [3, -1, 4, 15];",
            "[[3], [-1], [4], [15]]",
            "[[3, -1, 4, 15]]",
            "[np.int64(3), np.int64(-1), np.int64(4), np.int64(15)]",
            "[Fraction(3, 1), Fraction(-2, 2), 4, 15]",
            "{{0, 3}, {1, -1}, {2, 4}, {3, 15}}",
            r#"{"id": "A1", "terms": ["3", "-1", "4", "15"], "other": [1]}"#,
        ],
    );
}

#[test]
fn decimals_are_exact_fractions() {
    reads_as(PRIME, "1/4 -3/2 1/10", "", &["0.25 -1.5 .1", "0.250000000000000000000000 3/-2 0.10"]);
}

#[test]
fn encodings() {
    let text = "Température\n3\n–1\n4\n";
    let utf16 = |text: &str, bytes: fn(u16) -> [u8; 2]| {
        text.encode_utf16().flat_map(bytes).collect::<Vec<u8>>()
    };
    let marked = format!("\u{feff}{text}");
    for bytes in [
        marked.clone().into_bytes(),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(text, u16::to_le_bytes),
        b"Temp\xe9rature\n3\n\x961\n4\n".to_vec(),
    ] {
        let found = pipe(bytes, PRIME);
        assert_eq!(found.json(), run(&format!("{PRIME} 3 -1 4")).json());
        assert!(found.errors.contains("`Température`"));
    }
}

#[test]
fn an_index_column_needs_no_option() {
    reads_as(
        PRIME,
        "3 -1 4 15",
        "",
        &[
            "# A000000\n0 3\n1 -1\n2 4\n3 15\n",
            "-1 3\n0 -1\n1 4\n2 15",
            "1,3\n2,-1\n3,4\n4,15",
            "n,a(n)\n1,3\n2,-1\n3,4\n4,15\n",
            "My terms, 2026\n\nn;value\n1;3\n2;-1\n;\n3;4\n4;15\n",
            "\"\",\"x\"\n\"1\",3\n\"2\",-1\n\"3\",4\n\"4\",15\n",
            "n\tthe value\n7\t3\n8\t-1\n9\t4\n10\t15",
            "n,a,,\n1,3,,\n2,-1,,\n3,4,,\n4,15,,\n",
        ],
    );
}

#[test]
fn a_column_by_name_or_number() {
    let tables = [
        "day,count,other\n2026-01-01,3,0\n2026-01-02,-1,0\n2026-01-03,4,\n",
        "Counts\nname;Count;weight\nfirst one;3;0,5\n\"a;\n\"\"b\"\"\";-1;1,5\nc;4;2\n",
        "# n count z\n1 3 9\n2  -1 9 # low\n3\t4 9\n",
    ];
    reads_as(PRIME, "3 -1 4", "--column count", &tables);
    reads_as(PRIME, "3 -1 4", "--column 2", &tables);
    reads_as(PRIME, "3 -1 4", "--column 2", &["[[7, 3], [7, -1], [7, 4]]"]);
    reads_as(
        PRIME,
        "3 -1 4",
        "--column count",
        &["count\n3\n-1\n4", r#"{"count": [3, -1, 4], "b": []}"#],
    );
}

#[test]
fn choices_are_told() {
    let told = pipe("Perrin numbers\nn,value\n0,3\n1,0\n2,2\n", PRIME).errors;
    assert!(told.contains("title") && told.contains("`Perrin numbers`"), "{told}");
    assert!(told.contains("column 2") && told.contains("`value`"), "{told}");
    assert!(pipe("0 3\n1 0\n2 2\n", PRIME).errors.contains("column 2"));
    assert!(pipe("3\n100 200 300\n", PRIME).errors.contains("--skip 1"));
    assert!(pipe("0110 0210", BITS).errors.contains("modulo 2"));
    assert_eq!(pipe("3 0 2 # plain\n", PRIME).errors, "");
}

#[test]
fn doubts_can_be_overruled() {
    reads_as(PRIME, "5 7 9 2", "--as-is", &["5 7\n9 2"]);
    reads_as(PRIME, "1 234 5", "--as-is", &["1,234 5"]);
    reads_as(PRIME, "11111111", "--format terms", &["11111111"]);
}

#[test]
fn lists_that_only_resemble_doubtful_ones() {
    reads_as(
        PRIME,
        "100 200 300 400 500",
        "",
        &["100,200,300,400,500", "100 200 300\n400 500", "100,200,\n300,400,\n500"],
    );
    reads_as(PRIME, "1 11 111 1111", "", &["1 11 111 1111"]);
}

#[test]
fn bits_in_every_format() {
    let clean = "1 0 1 0 1 1 0 1 0 0 0 0 1 1 1 1";
    reads_as(
        BITS,
        clean,
        "",
        &[
            "1010110100001111",
            "  10101\r\n  10100001111\r\n",
            "1010 1101\n0000 1111",
            "Capture 42\n# 9600 baud\n1010110100001111",
            "[1, 0, 1, 0, 1, 1, 0, 1, 0, 0, 0, 0, 1, 1, 1, 1]",
            "[1. 0. 1. 0. 1. 1. 0. 1. 0. 0. 0. 0. 1. 1. 1. 1.]",
            "\"1010110100001111\"",
            "3 2 5 4 7 -1 0 9 10 0 0 0 1 1 1 1",
        ],
    );
    reads_as(
        BITS,
        clean,
        "--format hex",
        &["ad0f", "0xAD0F\n", "AD:0F", "{0xad, 0xf}", "\\xad\\x0f", "Dump\nad0\nf"],
    );
    reads_as(BITS, clean, "--format hex --bit-order lsb", &["b5 f0"]);
    assert_eq!(
        pipe([0xad, 0x0f], &format!("{BITS} --format raw")).json(),
        run(&format!("{BITS} {clean}")).json()
    );
}

#[test]
fn one_bit_of_each_integer() {
    reads_as(BITS, "1 0 1 1 0", "--bit 1", &["2 1 10 -1 -3"]);
    reads_as(BITS, "1 0 1", "--bit 64", &["0x10000000000000000 5 -5"]);
    reads_as(BITS, "1 0", "--bit 7 --format hex", &["807f"]);
}

#[test]
fn bytes_are_terms_in_other_rings() {
    reads_as(PRIME, "173 15", "--format hex", &["ad0f"]);
}

#[test]
fn part_of_a_sequence() {
    reads_as(PRIME, "4 15", "--skip 2 --take 2", &["3 -1 4 15 9", "0 3\n1 -1\n2 4\n3 15\n4 9"]);
    let short = pipe("1 2 3", &format!("{PRIME} --take 5"));
    assert!(short.json()["length"] == 3 && short.errors.contains("only 3"));
}

#[test]
fn arguments_and_files() {
    has(
        json("minpoly --over 7 -1/2 -1 -0x2 -4"),
        json!({"minimal_polynomial": ["5", "1"], "length": 4}),
    );
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("terms.txt");
    std::fs::write(&path, "1 2 4 8").unwrap();
    let expected = json("minpoly --over 7 1,2,4,8");
    assert_eq!(json(&format!("minpoly --over 7 '{}'", path.display())), expected);
    assert_eq!(pipe("1 2 4 8", "minpoly --over 7 --json -").json(), expected);
}

#[test]
fn polynomials_in_every_form() {
    let expected = json("xgcd --over 101 [2,-1,0,3] [5,1]");
    for form in [
        "3x^3 - x + 2",
        "3*x**3-x+4/2",
        "-x + 2 + 3X³",
        "x(3 x^2 - 1) + 0x^7 + 2",
        "{2, -1, 0, 3, 0}",
        "6x^{3}/2 + -x + 2.0",
    ] {
        assert_eq!(json(&format!("xgcd --over 101 '{form}' x+5")), expected, "{form}");
    }
    assert_eq!(pipe("# A\n3x^3 - x\n + 2\n", "xgcd --over 101 --json - x+5").json(), expected);
    assert_eq!(json("xgcd --over 2 0x13 0x7"), json("xgcd --over 2 x^4+x+1 [1,1,1]"));
    assert_eq!(json("xgcd --over 101 (x+1)^3 []")["gcd"], json!(["1", "3", "3", "1"]));
}

#[test]
fn ring_names() {
    for (names, ring) in [
        (&["2", "gf2", "GF(2)", "gf(2^1)"][..], "GF(2)"),
        (&["0x7fffffff", "2^31-1", "GF(2**31-1)"], "GF(2147483647)"),
        (&["Goldilocks", "2^64-2^32+1"], "GF(18446744069414584321)"),
        (&["BabyBear"], "GF(2013265921)"),
    ] {
        for name in names {
            assert_eq!(json(&format!("minpoly --over '{name}' 1 1"))["ring"], ring);
        }
    }
}

#[test]
fn a_numbered_header_is_no_term() {
    for options in ["", "--column 2"] {
        reads_as(PRIME, "1 2 4", options, &[",0\n0,1\n1,2\n2,4\n"]);
    }
}

#[test]
fn a_blank_line_in_a_headed_column_gets_a_note() {
    for options in ["", "--column value"] {
        let found = pipe("value\r\n1\r\n2\r\n\r\n8\r\n", &format!("{PRIME} {options}"));
        assert!(found.errors.contains("blank line after `2`"), "{}", found.errors);
    }
}
