//! People's real lists and texts: each is read as it was meant, or a warning names the mend.

use std::fs::File;
use std::io::Write;

use assert_cmd::Command;
use flate2::write::GzEncoder;

use super::{BINARY, answer, assert_refused, succeed, text};

/// The status, standard output and standard error of `line`, run in a folder that holds `files`.
fn run_among(files: &[(&str, &[u8])], line: &str) -> (i32, String, String) {
    let folder = tempfile::tempdir().unwrap();
    files.iter().for_each(|(name, bytes)| std::fs::write(folder.path().join(name), bytes).unwrap());
    let mut command = Command::new(BINARY);
    command.args(line.split_whitespace()).current_dir(&folder).env("LC_ALL", "C");
    let output = command.output().unwrap();
    (output.status.code().unwrap(), text(&output.stdout).into(), text(&output.stderr).into())
}

/// Both streamed and loaded. There is one warning, which holds `mend`, or none if that is empty.
#[track_caller]
fn assert_read(flags: &str, file: impl AsRef<[u8]>, expected: &str, mend: &str) {
    for algorithm in ["aho-corasick", "naive"] {
        let (out, warning) = succeed(&format!("find --algo {algorithm} {flags}"), &file);
        assert_eq!(out, expected, "{flags}");
        let count = usize::from(!mend.is_empty());
        assert!(warning.contains(mend) && warning.lines().count() == count, "{flags}: {warning}");
    }
}

#[test]
fn a_list_has_a_pattern_a_line_or_a_record() {
    assert_read("-t ushers -f -", "\nhe\r\n\r\n\nshe", "2 2\n3 1\n", "");
    assert_read("-t ACGTGG -f -", ">one\nACG\nT\n\n>two\nGG\n", "1 1\n5 2\n", "");
    assert_read("-t a>=b -f -", ">=\n<=\n>\n", "2 1\n2 3\n", "");
    assert_read("-t she -f -", "# Bad words\nhe\n", "2 2\n", "--comments");
    assert_read("-t she -f - --comments", "# Bad words\nhe\n", "2 1\n", "");
    assert_read("-t #fff -f -", "#000\n#fff\n", "1 2\n", "");
    let lists: [(_, &[u8]); 3] = [("a", b"he\n"), ("empty", b""), ("b", b"she\n")];
    assert_eq!(run_among(&lists, "find -f a -f empty -f b -t she").1, "1 2\n2 1\n");
}

#[test]
fn sequences_are_told_from_prose() {
    let reads = "@r1 x\nACGTAC\n+\n@IACGT\n@r2\nGGACGT\n+r2\nIIIIII\n";
    assert_read("-p ACGT", reads, "r1 1 1\nr2 3 1\n", "");
    assert_read("-p ACGT --text-format plain", reads, "7 1\n18 1\n29 1\n", "");
    for preamble in ["; a comment\n\n", "Results of the query\n"] {
        assert_read("-p CG", format!("{preamble}>a\nAC\nGT\n"), "2 1\n", "");
    }
    assert_read("-p cat", "> Is it a cat?\nNo, it is not.\n", "11 1\n", "");
    assert_read("-p cat", "@ann a cat\nwhere?\n+1\nhere\n", "8 1\n", "");
    assert_read("-p she", ">toy\nushers\n", "2 1\n", "--text-format plain");
    assert_read("-p she --text-format fasta", ">toy\nushers\n", "2 1\n", "");
    assert_refused("find -p AC", "@r\nACGT\n+\nIIIII\n", &["line 4", "--text-format plain"]);
}

#[test]
fn colour_codes_that_hide_a_format_are_pointed_out() {
    let fasta = "\x1b[32m>a\x1b[0m\nACGT\n";
    assert_read("-p CG", fasta, "14 1\n", "--color=never");
    assert_read("-p CG --text-format plain", fasta, "14 1\n", "");
    assert_read("-p CG", ">a\nA\x1b[01;31m\x1b[KCG\x1b[m\x1b[KT\n", "16 1\n", "--color=never");
    assert_read("-p CG", "\x1b[1m@r\x1b[m\nACGT\n+\nIIII\n", "12 1\n", "FASTQ");
    assert_read("-t ACGT -f -", fasta, "1 2\n", "--color=never");
    assert_read("-p me", "\x1b[1m>\x1b[m Who?\nNot me.\n", "19 1\n", "");
}

#[test]
fn a_literal_answer_that_will_surprise_names_its_mend() {
    assert_read("-p ACGT", ">a\nACGTacgt\n", "1 1\n", "-i");
    assert_read("-p ACGT -i", ">a\nACGTacgt\n", "1 1\n5 1\n", "");
    assert_read("-p ANGT", ">a\nACGT\n", "", "-j 'N'");
    assert_read("-p ARGT", "@a\nACGT\n+\nRRRR\n", "", "IUPAC");
    assert_read("-p ACGT", ">a\nACGU\n", "", "write U for T");
}

#[test]
fn only_find_takes_several_files_and_a_bad_one_stops_no_other() {
    let files: [(_, &[u8]); 2] = [("a", b"CG\n"), ("b", b">x\nACG\n>y\nCG\n")];
    let (status, out, error) = run_among(&files, "find -p CG a missing b");
    assert_eq!((status, &*out), (2, "a 1 1\nb x 2 1\nb y 1 1\n"));
    assert!(error.contains("missing"), "{error}");
    let first = "{\"file\":\"a\",\"start\":1,\"end\":2,\"pattern\":1}\n";
    assert!(run_among(&files, "find -p CG a b --json").1.starts_with(first));
    assert_eq!(run_among(&files, "find -p CG a b --count").1, "a 1\nb 2\n");
    assert_refused("stats -p CG a b", "", &["takes one file"]);
}

#[test]
fn a_stray_byte_is_one_symbol_that_no_pattern_has() {
    let file = ["привет, мир\n".as_bytes(), b"\xff", "мир".as_bytes()].concat();
    assert_read("-p мир -p \u{fffd}", &file, "9 1\n14 1\n", "line 2");
}

#[test]
fn a_named_encoding_is_obeyed_and_doubted_where_the_file_belies_it() {
    let big_endian: Vec<_> = "\u{feff}о мир".encode_utf16().flat_map(u16::to_be_bytes).collect();
    assert_read("-p мир --encoding utf-16", &big_endian, "3 1\n", "");
    assert_read("-p мир --encoding utf-16le", &big_endian, "", "looks like UTF-16BE");
    assert_read("-p мир --encoding 1251", b"\xee \xec\xe8\xf0", "3 1\n", "");
    assert_read("-p 世界 --encoding cp936", b"\xc4\xe3\xca\xc0\xbd\xe7", "2 1\n", "");
    assert_read("-t мир --encoding 1251 -f -", "мир\n", "", "looks like UTF-8");
    assert_read("-t cat --encoding utf-16 -f -", "cat\n", "", "looks like UTF-8");
    assert_read("-t cat --encoding 1251 -f -", "cat\n", "1 1\n", "");
}

#[test]
fn gzip_may_be_padded_and_other_packings_are_named() {
    let mut packer = GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packer.write_all(b"ushers\n").unwrap();
    assert_eq!(answer("find -p she", [packer.finish().unwrap(), vec![0; 600]].concat()), "2 1\n");
    let heads: [(&[u8], _); 4] = [
        (b"\xfd7zXZ\0\0\x04", "xz -dc"),
        (b"\x28\xb5\x2f\xfd\x04", "zstd -dc"),
        (b"BZh91AY&SY", "bzip2 -dc"),
        (b"PK\x03\x04\x14\0", "unzip -p"),
    ];
    heads.into_iter().for_each(|(head, command)| assert_refused("find -p a", head, &[command]));
}

#[test]
fn the_counts_of_several_files_are_json_too() {
    let files: [(_, &[u8]); 2] = [("a", b"CG\n"), ("b", b"CGCG\n")];
    let counts = "{\"file\":\"a\",\"count\":1}\n{\"file\":\"b\",\"count\":2}\n";
    assert_eq!(run_among(&files, "find -p CG a b --count --json").1, counts);
    assert_eq!(run_among(&files, "find -p CG b --count --json").1, "2\n");
}

#[test]
fn a_zero_beside_a_line_end_does_not_make_a_text_utf16() {
    let texts: [&[u8]; 3] = [b"my cat", "мой кот".as_bytes(), b"\xec\xee\xe9 \xea\xee\xf2"];
    for text in texts {
        for (before, between) in [("", "\0\n"), ("", "\n\0"), (" ", "\0\n"), (" ", "\n\0")] {
            let file = [before.as_bytes(), text, between.as_bytes(), text, before.as_bytes()];
            assert_refused("find -p cat", file.concat(), &["binary", "--encoding"]);
        }
    }
    for unit in [u16::to_le_bytes, u16::to_be_bytes] {
        let file: Vec<_> = "你好，这是世界。\n".encode_utf16().flat_map(unit).collect();
        assert_read("-p 世界", file, "6 1\n", "");
    }
}

#[test]
fn what_nobody_sees_in_a_pattern_is_pointed_out() {
    assert_read("-t catdog -f -", "cat\n\u{feff}dog\n", "1 1\n", "line 2: this pattern has U+FEFF");
    assert_read("-t catdog -p ca\u{ad}t", "", "", "U+00AD");
    assert_read("", "NTAG\n2\nT\nTA\u{200b}G\n", "2 1\n", "line 4: this pattern has U+200B");
    assert_read("-t a\u{200b}b -p \u{200b}", "", "2 1\n", "");
    assert_read("", "NTAG\n2\nT\n TAG\n", "2 1\n", "line 4: this line begins with");
    assert_read("--format shift", "\tab\n\tba\n", "-1\n", "line 1: this line begins with");
    assert_read("", "NTAG\n 1\nTAG\n", "2 1\n", "");
    assert_read("", " b\na b\n", "1\n", "");
    let files: [(_, &[u8]); 2] = [("primer", b"ACG TAC\n"), ("genome", b">a\nACGTAC\n")];
    let (_, out, warning) = run_among(&files, "find -f primer genome");
    assert!(out.is_empty() && warning.contains("Remove ␣"), "{warning}");
}

#[test]
fn an_input_that_is_the_output_is_skipped_under_any_name() {
    let folder = tempfile::tempdir().unwrap();
    let path = |name| folder.path().join(name);
    std::fs::write(path("a"), "cat\n").unwrap();
    std::fs::write(path("out"), "cat\n").unwrap();
    std::fs::hard_link(path("out"), path("link")).unwrap();
    let run = |files: &[&str]| {
        let mut command = std::process::Command::new(BINARY);
        command.args(["find", "--lang=en", "-p", "cat"]).args(files).current_dir(&folder);
        command.stdin(File::open(path("out")).unwrap());
        command.stdout(File::options().append(true).open(path("out")).unwrap());
        let output = command.output().unwrap();
        (output.status.code().unwrap(), text(&output.stderr).matches("is also the output").count())
    };
    assert_eq!(run(&["link", "a", "./out", "-"]), (0, 3));
    assert_eq!([run(&["link"]), run(&[]), run(&["-t", "dog"])], [(2, 1), (2, 1), (0, 0)]);
    assert_eq!(std::fs::read_to_string(path("out")).unwrap(), "cat\na 1 1\n");
}

#[test]
fn advice_is_given_only_where_following_it_finds_more() {
    assert_read("-p zebra", "08:00Z a bear", "", "");
    assert_read("-p zebra", "08:00Z a Zebra", "", "-i");
    assert_read("-w -p zebra", "Zebras", "", "");
    assert_read("-p ACGT", ">a\nACGTtttt\n", "1 1\n", "");
    assert_read("-p dog", "a dog and a c\u{430}t", "3 1\n", "");
    assert_read("-p cat", "a dog and a c\u{430}t", "", "Retype it");
    for (pattern, sequence) in [("ANAA", "ACGT"), ("ARAA", "ACGT"), ("TTGA", "ACGU")] {
        let file = format!(">a\n{sequence}\n");
        assert_read(&format!("-p {pattern}"), file, "", "cannot match.\n");
    }
    assert_read("-p GRCGYC", ">a\nGACGTC\n", "", "IUPAC");
    assert_read("-p acgt", "C".repeat(600_000) + "ACGT", "", "-i");
}

#[test]
fn the_numbers_of_lines_are_no_symbols_of_a_sequence() {
    let genbank = ">s\n        1 gatcctccat atacaacggt\n       21 atctccacct\n";
    let embl = ">s\n     gatcctccat atacaacggt        20\n     atctccacct\t30\n";
    for file in [genbank, embl] {
        assert_read("-p gatcc -p ggtatc", file, "1 1\n18 2\n", "");
        let late = format!(">first\n{}{file}", "cccccccccc\n".repeat(20_000));
        assert_read("-p ggtatc", late, "s 18 1\n", "");
    }
    assert_read("-p 10 --text-format fasta", ">s\n0110 0\n", "3 1\n", "");
    assert_read("-p T0", "@s\nT0123\n+\nIIIII\n", "1 1\n", "--text-format");
}

#[test]
fn a_log_in_two_encodings_is_pointed_out_at_its_line() {
    let wide = |text: &str| Vec::from_iter(text.encode_utf16().flat_map(u16::to_le_bytes));
    for line in ["disk check failed\r\n", "disk failed\n", "диск failed, повтор\r\n"] {
        for (plain, others) in [(1, 1), (2, 1), (1, 50), (2, 50), (50, 1), (8000, 8000)] {
            let (utf8, utf16) = (line.repeat(plain).into_bytes(), wide(&line.repeat(others)));
            let files = [
                ([&utf8[..], &utf16].concat(), vec![1, plain + 1]),
                ([&wide("\u{feff}")[..], &utf16, &utf8].concat(), vec![others + 1]),
                ([&wide("\u{feff}")[..], &utf16, &utf8, &utf16].concat(), vec![others + 1]),
            ];
            for (file, lines) in files {
                let said =
                    String::from_utf8(super::run("find -p failed --count", file).stderr).unwrap();
                let has_place = lines.iter().any(|line| said.contains(&format!("line {line}:")));
                assert!(has_place && said.contains("UTF-16"), "{line} {plain} {others}: {said}");
            }
        }
    }
    let chinese = "\u{feff}晚上 8 点\r\n……上不上\r\n══════════════════════════\r\n世界\r\n";
    assert_read("-p 世界 --count", wide(chinese), "1\n", "");
}

#[test]
fn the_patterns_tell_which_legacy_encoding_is_meant() {
    use encoding_rs::*;
    let cases = [
        (WINDOWS_1252, "Grüße an der Tür, café\n", "Tür"),
        (WINDOWS_1252, "A informação não está lá\n", "não"),
        (WINDOWS_1250, "Zażółć gęślą jaźń\n", "gęślą"),
        (WINDOWS_1253, "καλημέρα κόσμε\n", "κόσμε"),
        (GBK, "我们今天下午去公园散步\n", "公园"),
        (BIG5, "我們今天下午去公園散步\n", "公園"),
        (EUC_JP, "今日は公園を散歩します\n", "公園"),
        (SHIFT_JIS, "今日は公園を散歩します\n", "散歩"),
        (KOI8_U, "Місто Київ є столицею\n", "Київ"),
        (WINDOWS_1251, "Місто Львів велике і гарне\n", "Львів"),
    ];
    for (encoding, line, word) in cases {
        for copies in [1, 40] {
            let (text, flags) = (line.repeat(copies), format!("-p {word} --count"));
            assert_read(&flags, encoding.encode(&text).0, &format!("{copies}\n"), encoding.name());
        }
    }
    let chinese = "我们今天下午去公园散步\n".repeat(10) + "end";
    assert_read("-p end", GBK.encode(&chinese).0, "121 1\n", "GBK");
    assert_read("-p я", WINDOWS_1251.encode("Сон").0, "", "1251");

    let japanese = ISO_2022_JP.encode("a 公園\n").0;
    assert_read("-p 公園", &japanese, "3 1\n", "ISO-2022-JP");
    let late = ["z\n".repeat(100_000).as_bytes(), &japanese].concat();
    assert_read("-p 公園", &late, "", "line 100001: Japanese");
    assert_read("-p 公園 --encoding iso-2022-jp", &late, "200003 1\n", "");
}

#[test]
fn a_bgzip_file_without_its_end_mark_is_pointed_out() {
    let member = |text: &str| {
        let builder = flate2::GzBuilder::new().extra(*b"BC\x02\0\0\0");
        let mut packer = builder.write(Vec::new(), flate2::Compression::fast());
        packer.write_all(text.as_bytes()).unwrap();
        packer.finish().unwrap()
    };
    let members = [">a\nAC\n", "GT\n", ""].map(member);
    assert_read("-p CG", members.concat(), "2 1\n", "");
    assert_read("-p CG", members[..2].concat(), "2 1\n", "line 3: the bgzip file stops");
}

#[test]
fn each_message_is_said_once_and_in_its_order() {
    let names = Vec::from_iter((0..300).map(|index| format!("no{}", index % 200)));
    let (status, _, errors) = run_among(&[], &format!("find -p a {}", names.join(" ")));
    assert_eq!((status, errors.lines().count()), (2, 200));
    assert!(errors.lines().zip(&names).all(|(line, name)| line.contains(name)), "{errors}");
}

#[test]
fn a_record_name_past_the_limit_is_refused_with_its_line() {
    let file = format!(">a\nACGT\n>{}\nACGT\n", "n".repeat(100_000_001));
    for algorithm in ["aho-corasick", "naive"] {
        let (status, _, error) = run_among(
            &[("long.fa", file.as_bytes())],
            &format!("find --count --algo {algorithm} -p AC long.fa"),
        );
        assert!(status == 2 && error.contains("line 3") && error.contains("limit"), "{error}");
    }
}
