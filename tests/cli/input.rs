//! Files as people save them: each gives the clean file's answer, a warning, or a clear refusal.

use std::io::Write;

use encoding_rs::{IBM866, KOI8_R, WINDOWS_1251};
use flate2::write::GzEncoder;
use unicode_normalization::UnicodeNormalization;

use super::{answer, assert_refused, succeed};

/// The flags, the file, and the judge's answer.
const COURSE_FILES: &[(&str, &str, &str)] = &[
    ("", "NTAG\n3\nTAGT\nTAG\nT\n", "2 2\n2 3\n"),
    ("", "мой герой\n2\nой\nгерой\n", "2 1\n5 2\n8 1\n"),
    ("", "ACTANCA\nA$$A$\n$\n", "1\n"),
    ("", "AAGAGGACG\nA?G\n?\nA\n", "4\n7\n"),
    ("", "ab\nabab\n", "0,2\n"),
    ("--format kmp", "abc\nab\n", "-1\n"),
    ("--format text-first", "abab\nab\n", "0\n2\n"),
    ("--format shift", "defabc\nabcdef\n", "3\n"),
    ("--format shift", "abab\nabab\n", "0\n"),
    ("--format shift", "abcabc\nabc\n", "-1\n"),
    ("", "11 ? 11\n0011 45 011 0\n\n11 4294967295\n11\n", "1, 1\n1, 3\n3, 1\n"),
    ("--format tokens", "кот ? Пёс\nКОТ и\nпёс\n", "1, 1\n"),
    ("--format token-set", "cat dog\ndog\n\nCat\n\nDOG dog\n", "1, 1, 1\n3, 1, 2\n3, 2, 2\n"),
];

fn utf16(text: &str, unit: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(unit).collect()
}

fn gzip(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

/// The ways to save any text that leave no doubt about it.
fn saved_forms(clean: &str) -> Vec<Vec<u8>> {
    let (marked, windows) = (format!("\u{feff}{clean}"), clean.replace('\n', "\r\n"));
    vec![
        clean.into(),
        marked.clone().into(),
        utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        utf16(clean, u16::to_le_bytes),
        utf16(clean, u16::to_be_bytes),
        marked.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        marked.chars().flat_map(|c| u32::from(c).to_be_bytes()).collect(),
        windows.chars().flat_map(|c| u32::from(c).to_le_bytes()).collect(),
        gzip(clean.as_bytes()),
        gzip(&utf16(&marked, u16::to_le_bytes)),
        windows.into(),
        clean.replace('\n', "\r").into(),
        clean.trim_end().into(),
        clean.nfd().collect::<String>().into(),
    ]
}

#[test]
fn every_course_format_gives_its_answer_however_it_was_saved() {
    for (flags, clean, expected) in COURSE_FILES {
        let mut forms = saved_forms(clean);
        forms.extend([clean.replace('\n', " \t\n"), format!("\n{clean}\n\n")].map(Vec::from));
        forms.push(match expected.contains(", ") {
            true => clean.replace(' ', " \t  ").into(),
            false => clean.replace('\n', "\n\n").into(),
        });
        for form in forms {
            assert_eq!(
                answer(&format!("find {flags}"), &form),
                *expected,
                "{:?}",
                String::from_utf8_lossy(&form)
            );
        }
    }
}

#[test]
fn so_do_plain_texts_fasta_and_lessons() {
    let lesson = "version = 1\n[input]\ntext = \"ёжики\"\npatterns = [\"ки\", \"ё\"]\n";
    let files = [
        ("find -p й", "чай\nйод\n", "3 1\n5 1\n"),
        ("find -p GTA", ">one\nACG\nTAC\n", "3 1\n"),
        ("find -p GTA", ">one x\nGT\nAG\n>two\nTAG\nTA\n", "one 1 1\ntwo 3 1\n"),
        ("find", lesson, "1 2\n4 1\n"),
    ];
    for (command, clean, expected) in files {
        for form in saved_forms(clean) {
            assert_eq!(answer(command, &form), expected, "{:?}", String::from_utf8_lossy(&form));
        }
    }
}

#[test]
fn a_legacy_encoding_is_guessed_and_named() {
    for encoding in [WINDOWS_1251, KOI8_R, IBM866] {
        let (bytes, ..) = encoding.encode("мама мыла раму\n2\nма\nрам\n");
        let (out, warning) = succeed("find", &bytes);
        assert_eq!(out, "1 1\n3 1\n11 2\n");
        assert!(warning.contains(encoding.name()) && warning.contains("--encoding"), "{warning}");
        assert_eq!(answer(&format!("find --encoding {}", encoding.name()), &bytes), out);
        assert_eq!(succeed("find -p раму", &bytes).0, "11 1\n");
    }
}

#[test]
fn what_is_ambiguous_gets_the_literal_answer_and_a_warning() {
    let cases = [
        ("find", "NTAG\n3\nTAGT\nTAG\nТ\n", "2 2\n", ["line 5", "Cyrillic letter among Latin"]),
        ("find -p жyк", "жук", "", ["-p number 1", "Latin letter among Cyrillic"]),
        ("find -t she -f -", "sh\nhe \n", "1 1\n", ["line 2", "ends with a space"]),
        ("find -p GATC", ">lower\nagatc\n", "", ["other case", "-i"]),
    ];
    for (command, file, expected, parts) in cases {
        let (out, warning) = succeed(command, file);
        assert!(
            out == expected && parts.iter().all(|part| warning.contains(part)),
            "{out} {warning}"
        );
    }
    assert_eq!(answer("find -p GATC -p ЁЖ -p Σ -i", "agatcёжς"), "2 1\n6 2\n8 3\n");
    assert_eq!(answer("find -p кот -p cat", "кот is a cat"), "1 1\n10 2\n");
}

#[test]
fn bad_input_is_refused_with_its_line_and_its_mend() {
    assert_refused("find -", "", &["empty"]);
    assert_refused("find", "NTAG\n3\nTAG\nT\n", &["line 2", "says 3, but 2", "--format"]);
    assert_refused("find", "Lab 5\nNTAG\n2\nTAG\nT\n", &["line 1", "title", "--format"]);
    assert_refused("find", "NTAG", &["line 1", "not look like any course format", "--format"]);
    assert_refused("find", "ACTANCA\nA$$A$\n$$\n", &["line 3", "one symbol"]);
    assert_refused("find", "ACT\n$$\n$\n", &["line 2", "only jokers"]);
    assert_refused("find", "1 2\n3\n4294967296\n", &["line 3", "4294967295"]);
    assert_refused("find", b"\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0>\0", &["binary"]);
    assert_refused("find", &gzip(b"ab\nabab\n")[..15], &["gzip"]);
    assert_refused("find .", "", &["is a folder"]);
    assert_refused("find no-such-file", "", &["no-such-file", "Check the name"]);
    assert_refused("find -t a -p a --pattern=", "", &["-p number 2", "empty"]);
    assert_refused("find -t a -f -", "\n\n", &["no patterns"]);
}

#[test]
fn too_many_patterns_are_refused() {
    assert_refused(
        "find -t a -f -",
        "a\n".repeat(2_000_001),
        &["line 2000001", "2000000 patterns"],
    );
}

/// An endless pipe into the stepper, with less memory than the limit would fill.
#[test]
#[cfg(target_os = "linux")]
fn an_endless_pipe_is_refused_under_a_cap_on_memory() {
    let script = "ulimit -v 400000; yes | \"$0\" --lang en -p y";
    let output =
        std::process::Command::new("sh").args(["-c", script, super::BINARY]).output().unwrap();
    assert_eq!(output.status.code(), Some(2));
    assert!(super::text(&output.stderr).contains("Split"), "{output:?}");
}
