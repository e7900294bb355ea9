//! Where a guess could be wrong, the program stops and names the cause, the line and the remedy.

use crate::harness::{pipe, run};

#[track_caller]
fn refused(options: &str, cases: &[(&str, &[&str])]) {
    for (input, parts) in cases {
        let found = pipe(input, &format!("minpoly {options}"));
        assert_eq!(found.code, Some(2), "{input:?}");
        found.refuses(parts);
    }
}

const PRIME: &str = "--over 998244353";

#[test]
fn tables_of_several_columns() {
    refused(
        PRIME,
        &[
            ("5 7 9\n2 4 6\n", &["line 1", "`5 7 9`", "3 columns", "--column"]),
            ("0,1,2\n1,1,1\n2,2,3\n", &["3 columns", "--column"]),
            ("Title\nleft,right\n5,7\n9,2\n", &["line 2", "`left,right`", "--column"]),
            ("[[5, 7], [9, 2]]", &["2 columns", "--column"]),
            ("5,7,\n9,2,\n", &["2 columns"]),
            (r#"{"a": [1], "b": [2]}"#, &["--column"]),
        ],
    );
    refused(
        "--over 2",
        &[("a,b\n0,1\n1,1\n1,0\n", &["--column"]), ("1,1\n1,0\n1,1\n", &["--column"])],
    );
    refused("--over 7 --column c", &[("a,b\n1,2\n3,4", &["`a,b`", "no column `c`"])]);
    refused(
        "--over 7 --column 3",
        &[("1,2\n3,4", &["no column 3"]), ("[[1,2],[3,4]]", &["no column 3"])],
    );
}

#[test]
fn empty_cells() {
    refused(
        PRIME,
        &[
            ("1,2,,4", &["line 1", "`2,,4`", "empty"]),
            ("1, 2,\n, 4", &["line 2", "empty"]),
            ("[1, 2,\n, 4]", &["empty"]),
            ("1\n\"\"\n3", &["line 2", "empty"]),
            ("n,a\n0,5\n1,\n2,7\n", &["line 3", "`1,`", "empty"]),
            ("0,5\n1,\n2,7\n", &["line 2", "empty"]),
            ("0 5\n1 6\n2\n3 8\n", &["line 3", "empty"]),
            ("0 5\n1 6\n2 7\n3", &["line 4", "empty"]),
            ("9 5 7\n4 6 2\n8 1\n3 8 8\n", &["line 3", "empty"]),
            ("5\t6\t\t8", &["empty"]),
        ],
    );
    refused("--over 2", &[("1,0,,1", &["empty"])]);
    refused("--over 7 --column 2", &[("1 5 6\n2 6\n3 4 4", &["line 2", "empty"])]);
}

#[test]
fn gaps_in_an_index() {
    refused(
        PRIME,
        &[
            ("n,a\nNaN,5\n1,6\n2,7\n3,8\n", &["line 2", "`NaN`", "gap"]),
            ("0 5\n1 6\n3 7\n4 8\n", &["line 3", "`3`", "gap", "2 is due"]),
            ("n,a\r\n1,5\r\n2,6\r\n2,6\r\n3,8\r\n", &["line 4", "gap"]),
        ],
    );
    refused(
        "--over 7 --column a",
        &[("n,a,b\n1,5,0\n2,6,0\n3,1,0\n4,1,0\nTotal,13,0\n", &["line 6", "summary"])],
    );
}

#[test]
fn rounded_numbers() {
    refused(
        PRIME,
        &[
            ("1\n1.23457E+17\n", &["line 2", "`1.23457E+17`", "rounded"]),
            ("1.234567890123456768e+18", &["rounded"]),
            ("2 1.23457E-05", &["rounded"]),
        ],
    );
}

#[test]
fn thousands_separators() {
    for input in [
        "1, 12, 144, 1,728, 20,736",
        "12\n144\n1,728\n20,736\n",
        "1,728 20,736",
        "1,10,100,1,000",
        "1,000\n2,000\n3,000\n",
        "\"144\",\"1,728\"",
        "144\n1 728\n20 736\n",
        "144, 1 728",
        "144 1\u{202f}728",
        "144 1'728",
        "144 1_728",
        "1.234.567",
        "12\n144\n1.728\n",
        "n,a\n1,144\n2,1,728\n",
        "n;a\n1;144\n2;1,728\n",
        "n;a\n1;144\n2;1.728\n",
    ] {
        refused(PRIME, &[(input, &["line", "thousands"])]);
    }
    refused(PRIME, &[("0,5;0,25;0,125", &["`0,5`", "decimal comma"])]);
}

#[test]
fn bit_strings_without_their_ring() {
    for input in ["1101011110001", "1101 0111 1000", "  10101101\n  11111000\n  101\n"] {
        refused(PRIME, &[(input, &["line 1", "--over 2"])]);
    }
    refused("--format raw", &[("abc", &["--over 2"])]);
}

#[test]
fn stray_words() {
    refused(
        PRIME,
        &[
            ("1 2\n3 four 5", &["line 2", "`four`"]),
            ("1\r2\rend\r", &["line 3", "`end`"]),
            ("l 2 3 4\n5 6", &["line 1", "`l`"]),
            ("NaN\n2\n3", &["line 1", "`NaN`"]),
            ("1\n#N/A\n3", &["line 2", "`#N/A`"]),
            ("1 1.#INF", &["`1.#INF`"]),
            ("value\nabout 5\n6", &["line 2", "`about`"]),
            ("3\n(1)\n4", &["line 2", "`(1)`", "minus"]),
            (r#"{"terms": [1, 2,]}"#, &["JSON"]),
            ("just words", &["`just`"]),
            ("[Mod(1, 7)]", &["`Mod(1, 7)`"]),
            ("1 1/0", &["`1/0`", "zero"]),
            ("[1, 2, ..., 9]", &["`...`", "left out"]),
            ("[1, 2, 3", &["never closed"]),
            ("[1, 2}", &["`}`"]),
        ],
    );
    refused("--over 7", &[("1\n3/14", &["line 2", "`3/14`", "denominator"])]);
    refused("--over 2", &[("0101\n01O1\n", &["line 2", "`O1`"]), ("1 0.5", &["`0.5`"])]);
    refused("--over 2 --format bits", &[("0101\n0121\n", &["line 2", "`21`"])]);
    refused(
        "--over 2 --format hex",
        &[
            ("ad0f\nadzz", &["line 2", "`zz`"]),
            ("ad0", &["half a byte"]),
            ("ad0f\n00000002: ad0f  ..", &["offset"]),
        ],
    );
}

#[test]
fn no_terms_and_no_text() {
    for options in [PRIME, "--over 2"] {
        refused(
            options,
            &[("", &["no terms"]), ("# nothing\n\n", &["no terms"]), ("[]", &["no terms"])],
        );
        pipe([0x89, 0x01, 0x00, 0xff], &format!("minpoly {options}")).refuses(&["--format raw"]);
    }
    run("minpoly --over 7 --skip 3 1 2 3").refuses(&["no terms"]);
    run("minpoly --over 7 missing.txt").refuses(&["no file `missing.txt`"]);
    run("minpoly --over 7 .").refuses(&["cannot read"]);
}

#[test]
fn bad_rings() {
    for modulus in ["1000000000", "561", "3215031751", "GF(6)", "9", "1", "0"] {
        run(&format!("minpoly --over {modulus} 1 2")).refuses(&["not prime"]);
    }
    run("minpoly --over reals 1 2").refuses(&["`reals`", "goldilocks"]);
    run("minpoly --over GF(2^129) 1 2").refuses(&["limit", "128"]);
    run("minpoly --over GF(2^8) --modulus 0x101 1 2").refuses(&["reducible"]);
    run("minpoly --over GF(2^8) --modulus 0x13 1 2").refuses(&["degree"]);
    run("minpoly --over GF(2^4) 1 16").refuses(&["`16`"]);
    run("minpoly --over 7 --modulus 0x13 1 2").refuses(&["--modulus"]);
    run("minpoly --over 7 --bit 0 1 2").refuses(&["--over 2"]);
    run("nist --over 7 1 0").refuses(&["GF(2)"]);
}

#[test]
fn bad_expressions() {
    for (expression, part) in [
        ("x^", "exponent"),
        ("x^-1", "`-1`"),
        ("x^2.5", "exponent"),
        ("1/x", "divides"),
        ("(x+1", "bracket"),
        ("x + z", "`z`"),
        ("1 0 3", "`0 3`"),
        ("x^2 x", "operator"),
        ("x*y", "[y]"),
        ("[1, 2, ...]", "left out"),
    ] {
        run(&format!("xgcd --over 7 '{expression}' x")).refuses(&[part]);
    }
}

#[test]
fn marks_that_may_belong_to_a_value() {
    refused(
        PRIME,
        &[
            ("0,5 0,25 0,125", &["`0,5`", "decimal comma"]),
            ("2,5\n5\n10\n20", &["`2,5`", "decimal comma"]),
            ("1 000\n2 000\n3 000\n", &["`1 000`", "thousands"]),
        ],
    );
    refused("--over 7 --column v", &[("id,v\n#1,1\n#2,2\n3,4\n4,8\n", &["line 2", "`#1,1`"])]);
    refused("--over GF(7)[y]", &[("1 -1 +1 -1", &["several terms", "commas"])]);
    run("xgcd --over 7 [1,000] 0").refuses(&["thousands", "a space after each comma"]);
}

#[test]
fn a_slip_in_the_first_line_makes_no_title() {
    refused("--over 2", &[("O110101\n0101010", &["line 1", "`O110101`"])]);
    refused("--over 2 --format hex", &[("deadbeeg\n00112233", &["line 1", "not hex"])]);
}

#[test]
fn a_clock_is_no_index() {
    refused("--over 2", &[("clk,data\n0,1\n1,1\n0,0\n1,0\n", &["2 columns", "--column NAME"])]);
}
