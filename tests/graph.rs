//! `trieline graph`, as a user runs it. What a picture must hold comes from the definitions.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use tempfile::tempdir;

const CLASSIC: [&str; 8] = ["-p", "he", "-p", "she", "-p", "his", "-p", "hers"];

fn graph(folder: &Path, arguments: &[&str]) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_trieline"));
    let lang: &[&str] = if arguments.contains(&"--lang") { &[] } else { &["--lang", "en"] };
    command.current_dir(folder).arg("graph").args(lang).args(arguments);
    command.stdin(Stdio::null()).output().unwrap()
}

fn file(arguments: &[&str], name: &str) -> Vec<u8> {
    let folder = tempdir().unwrap();
    let output = graph(folder.path(), &[arguments, &["-o", name]].concat());
    assert!(output.status.success() && output.stdout.is_empty(), "{output:?}");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
    fs::read(folder.path().join(name)).unwrap()
}

fn svg(arguments: &[&str]) -> String {
    String::from_utf8(file(arguments, "a.svg")).unwrap()
}

fn ids(svg: &str) -> BTreeSet<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    document.descendants().filter_map(|node| Some(node.attribute("id")?.to_owned())).collect()
}

/// The texts within the element `id`, or with `None` all texts.
fn texts(svg: &str, id: Option<&str>) -> Vec<String> {
    let document = roxmltree::Document::parse(svg).unwrap();
    let within = document.descendants().find(|node| node.attribute("id") == id).unwrap();
    let texts = within.descendants().filter(|node| node.has_tag_name("text"));
    texts.map(|node| node.text().unwrap().to_owned()).collect()
}

/// The message, after checking the exit status and that no file appeared.
fn refusal(arguments: &[&str]) -> String {
    let folder = tempdir().unwrap();
    let output = graph(folder.path(), arguments);
    assert_eq!((output.status.code(), output.stdout.len()), (Some(2), 0), "{output:?}");
    assert_eq!(folder.path().read_dir().unwrap().count(), 0);
    String::from_utf8(output.stderr).unwrap()
}

/// The ids of the states and links of the automaton of ASCII `patterns`, by brute force.
fn defined(patterns: &[&str], all_links: bool) -> BTreeSet<String> {
    let mut states = vec![""];
    for prefix in patterns.iter().flat_map(|word| (1..=word.len()).map(|end| &word[..end])) {
        states.extend((!states.contains(&prefix)).then_some(prefix));
    }
    let number = |string: &str| states.iter().position(|&state| state == string);
    let mut ids = BTreeSet::from(["state-0".to_owned()]);
    for (from, state) in states.iter().enumerate().skip(1) {
        let suffixes = || (1..=state.len()).map(|start| &state[start..]);
        let fail = suffixes().find_map(number).filter(|&to| all_links || to > 0);
        let output = suffixes().find(|suffix| patterns.contains(suffix)).and_then(number);
        ids.insert(format!("state-{from}"));
        ids.insert(format!("edge-{}-{from}", number(&state[..state.len() - 1]).unwrap()));
        ids.extend(fail.map(|to| format!("fail-{from}-{to}")));
        ids.extend(output.map(|to| format!("output-{from}-{to}")));
    }
    ids
}

#[test]
fn svg_and_dot_hold_every_state_and_link() {
    for patterns in [&["he", "she", "his", "hers"][..], &["AAAA", "AA", "CAAC", "ACA", "AA", "C"]] {
        for all_links in [false, true] {
            let mut arguments: Vec<_> = patterns.iter().flat_map(|&word| ["-p", word]).collect();
            arguments.extend(all_links.then_some("--all-links"));
            let (svg, wanted) = (svg(&arguments), defined(patterns, all_links));
            assert_eq!(ids(&svg), wanted);
            assert_eq!(svg.contains("Fail links to the root are not drawn."), !all_links);

            let dot = graph(tempdir().unwrap().path(), &arguments).stdout;
            assert_eq!(dot, file(&arguments, "a.dot"));
            let id = |line: &str| {
                let kinds =
                    [("dashed", "fail"), ("dotted", "output"), ("->", "edge"), ("", "state")];
                let (_, kind) = kinds.iter().find(|(sign, _)| line.contains(sign))?;
                let ends = line.split(['[', ';']).next()?.trim().replace(" -> ", "-");
                ends.starts_with(|c: char| c.is_ascii_digit()).then(|| format!("{kind}-{ends}"))
            };
            let dot = String::from_utf8(dot).unwrap();
            assert_eq!(dot.lines().filter_map(id).collect::<BTreeSet<_>>(), wanted);
        }
    }
}

#[test]
fn lazy_links_are_drawn_finished_unless_a_position_is_given() {
    let lazy = [&CLASSIC[..], &["--links", "lazy"]].concat();
    assert_eq!(svg(&lazy), svg(&CLASSIC));
    assert!(!svg(&[&lazy[..], &["-t", "she", "--at", "0"]].concat()).contains("fail-"));
}

#[test]
fn the_matching_automaton_is_the_lectures() {
    let delta = ["100", "120", "300", "140", "500", "146", "700", "120"];
    let svg = svg(&["--algo", "automaton", "-p", "ababaca"]);
    let mut transitions = 0;
    for (q, row) in delta.iter().enumerate() {
        for (to, symbol) in row.chars().zip(["a", "b", "c"]).filter(|&(to, _)| to != '0') {
            let kind = if to.to_digit(10) == Some(q as u32 + 1) { "edge" } else { "back" };
            assert_eq!(texts(&svg, Some(&format!("{kind}-{q}-{to}"))), [symbol]);
            transitions += 1;
        }
    }
    assert_eq!(ids(&svg).len(), delta.len() + transitions);
}

#[test]
fn kmp_has_the_fail_links_of_its_one_pattern() {
    assert_eq!(ids(&svg(&["--algo", "kmp", "-p", "abacaba"])), defined(&["abacaba"], false));
    let output = graph(tempdir().unwrap().path(), &["--algo", "kmp", "-p", "ab", "-p", "c"]);
    assert!(String::from_utf8(output.stderr).unwrap().contains("only the first is drawn"));
}

#[test]
fn a_position_marks_its_state_and_the_legend_speaks_the_language() {
    assert!(!svg(&CLASSIC).contains("current state"));
    let svg = svg(&[&CLASSIC[..], &["-t", "ushers", "--at", "4", "--lang", "ru"]].concat());
    assert!(texts(&svg, None).join(" ").contains("Позиция 4 из 6, состояние 5."));
    let document = roxmltree::Document::parse(&svg).unwrap();
    let filled = document.descendants().filter(|node| node.attribute("fill") == Some("#0087d7"));
    let owners: BTreeSet<_> = filled.filter_map(|node| node.parent()?.attribute("id")).collect();
    assert_eq!(owners, BTreeSet::from(["edge-0-3", "edge-3-4", "edge-4-5", "state-5"]));
}

#[test]
fn terminal_states_name_their_pieces() {
    let texts = texts(&svg(&["-p", "ACA?CA?A?CA", "-j", "?"]), None).join("|");
    assert!(["ACA|piece 1", "CA|pieces 2, 4", "A|piece 3"].iter().all(|end| texts.contains(end)));
}

#[test]
fn markup_and_control_characters_stay_text() {
    let arguments = ["-p", "\"<&\\\x1b\u{ffff}]]>"];
    let svg = svg(&arguments);
    for (state, label) in ["\"", "<", "&", "\\", "^[", "<FFFF>"].into_iter().enumerate() {
        assert_eq!(texts(&svg, Some(&format!("edge-{state}-{}", state + 1))), [label]);
    }
    let dot = String::from_utf8(file(&arguments, "a.dot")).unwrap();
    assert!(dot.contains(r#"xlabel="\"&lt;&amp;\\^[&lt;FFFF&gt;]]&gt;\npattern 1""#), "{dot}");
}

#[test]
fn a_png_decodes_and_tells_letters_apart_in_any_script() {
    let pixels = |pattern| {
        let bytes = std::io::Cursor::new(file(&["-p", pattern], "A.PNG"));
        let mut reader = png::Decoder::new(bytes).read_info().unwrap();
        let mut pixels = vec![0; reader.output_buffer_size().unwrap()];
        assert!(reader.next_frame(&mut pixels).unwrap().width > 1000);
        pixels
    };
    // Letters that the font lacked would be the same box.
    assert!(pixels("б") != pixels("я"));
    assert!(pixels("中") != pixels("文"));
}

#[test]
fn a_picture_too_large_is_refused_and_depth_draws_its_top() {
    let long = "a".repeat(2_000);
    let message = refusal(&["-p", &long, "-o", "a.svg"]);
    assert!(message.contains("2001 states") && message.contains("--depth N"), "{message}");
    assert!(message.contains("at most 1999"), "{message}");
    assert!(refusal(&["-p", &long, "--depth", "1999", "-o", "a.png"]).contains(".svg"));
    let top = svg(&["-p", &long, "--depth", "3"]);
    assert_eq!(ids(&top), defined(&["aaa"], false));
    assert!(texts(&top, None).contains(&"+1997".to_owned()));
}

#[test]
fn mistakes_are_named_and_leave_no_file() {
    assert!(refusal(&["-p", "a", "-o", "a.jpg"]).contains(".svg, .png or .dot"));
    assert!(refusal(&["-p", "a", "-o", "missing/a.svg"]).contains("Cannot write missing/a.svg"));
    assert!(refusal(&["-p", "a", "-t", "aa", "--at", "3"]).contains("from 0 to 2"));
    for algorithm in ["naive", "z", "rabin-karp"] {
        let message = refusal(&["-p", "a", "-t", "a", "--algo", algorithm]);
        assert!(message.contains("aho-corasick, kmp, automaton"), "{message}");
    }
}

#[test]
fn a_file_is_replaced_unless_it_is_protected_or_a_folder() {
    let folder = tempdir().unwrap();
    let (path, arguments) = (folder.path().join("a.dot"), ["-p", "a", "-o", "a.dot"]);
    fs::write(&path, "old").unwrap();
    assert!(graph(folder.path(), &arguments).status.success());
    assert!(fs::read(&path).unwrap().starts_with(b"digraph"));

    fs::write(&path, "kept").unwrap();
    let mut permissions = path.metadata().unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(&path, permissions).unwrap();
    assert_eq!(graph(folder.path(), &arguments).status.code(), Some(2));
    assert_eq!(fs::read(&path).unwrap(), b"kept");

    fs::create_dir(folder.path().join("b.svg")).unwrap();
    let message = graph(folder.path(), &["-p", "a", "-o", "b.svg"]).stderr;
    assert!(String::from_utf8(message).unwrap().contains("is a folder"));
    assert_eq!(folder.path().read_dir().unwrap().count(), 2);
}

#[test]
fn the_pictures_of_the_manual_show_what_the_command_draws() {
    let delta = ["--algo", "automaton", "-p", "ababaca"];
    for (name, arguments) in [("trie", &CLASSIC[..]), ("delta", &delta)] {
        let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("docs/img/graph-{name}.svg"));
        let (kept, fresh) = (fs::read_to_string(path).unwrap(), svg(arguments));
        assert_eq!((ids(&kept), texts(&kept, None)), (ids(&fresh), texts(&fresh, None)));
    }
}

#[test]
fn the_fail_tree_has_one_link_for_each_state_and_no_edge() {
    let picture = svg(&[&CLASSIC[..], &["--fail-tree"]].concat());
    let strings = ["", "h", "he", "s", "sh", "she", "hi", "his", "her", "hers"];
    let link = |state: usize| {
        let suffix = |cut| strings.iter().position(|&other| other == &strings[state][cut..]);
        format!("fail-{state}-{}", (1..).find_map(suffix).unwrap())
    };
    let arrows = ids(&picture).into_iter().filter(|id| id.matches('-').count() == 2);
    assert_eq!(BTreeSet::from_iter(arrows), (1..strings.len()).map(link).collect());
    assert!(texts(&picture, None).contains(&"her".to_owned()));
}
