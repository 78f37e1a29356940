use std::collections::BTreeSet;

use super::definitions::{self, Trie};
use super::*;

struct Variant<'a> {
    html: &'a str,
    text: &'a str,
    patterns: Vec<&'a str>,
}

fn variants(page: &str) -> Vec<Variant<'_>> {
    let variant = |html| Variant {
        html,
        text: captures(r#"class="text">([^<]*)"#, html)[0],
        patterns: captures(r#"class="pattern">([^<]*)"#, html),
    };
    captures("<article(.*?)</article>", page).into_iter().map(variant).collect()
}

impl Variant<'_> {
    fn task(&self, class: &str) -> String {
        captures(&format!(r#"<div class="{class}">(.*?)</div>"#), self.html).concat()
    }

    fn matches(&self) -> Vec<(usize, usize)> {
        let (trace, number) = (self.task("trace"), |it: &str| it.parse().unwrap());
        let pairs = captures(r"✓ #(\d+ at \d+)", &trace)
            .into_iter()
            .map(|it| it.split_once(" at ").unwrap());
        let mut matches: Vec<_> =
            pairs.map(|(pattern, start)| (number(start), number(pattern))).collect();
        matches.sort_unstable();
        matches
    }

    /// The arrows of that class, as `from to`.
    fn drawn(&self, class: &str) -> BTreeSet<String> {
        let ends =
            captures(&format!(r#"class="{class}" data-from="(\d+" data-to="\d+)"#), self.html);
        ends.into_iter().map(|ends| ends.replace(r#"" data-to=""#, " ")).collect()
    }
}

fn links(count: usize, target: impl Fn(usize) -> Option<usize>) -> BTreeSet<String> {
    (0..count)
        .filter_map(|from| Some(format!("{from} {}", target(from).filter(|&to| to > 0)?)))
        .collect()
}

#[test]
fn the_keys_of_aho_corasick_are_right_instructive_and_equally_hard() {
    let desk = Desk::new();
    for topic in ["", "-j ?"] {
        let page = desk.page(&format!("worksheet --seed 3 --variants 8 --key {topic}"));
        let (mut sizes, mut inputs) = (BTreeSet::new(), BTreeSet::new());
        for variant in variants(&page) {
            let Variant { text, ref patterns, .. } = variant;
            let (trie, table) = (Trie::of(patterns), variant.task("table"));
            let states = 0..trie.states.len();
            assert_eq!(row(&table, "fail"), strings(states.clone().map(|it| trie.fail(it))));
            let outputs =
                states.clone().map(|it| trie.output(it).map_or("-".into(), |to| to.to_string()));
            assert_eq!(row(&table, "output"), strings(outputs));
            assert_eq!(variant.drawn("fail"), links(states.len(), |it| Some(trie.fail(it))));
            assert_eq!(variant.drawn("output"), links(states.len(), |it| trie.output(it)));
            let trail = trie.trail(text);
            assert_eq!(column(&variant.task("trace"), "state"), strings(&trail));
            let matches = definitions::matches(text, patterns);
            assert_eq!(variant.matches(), matches);
            if !topic.is_empty() {
                let (pieces, counters) = (definitions::pieces(patterns[0]), row(variant.html, "C"));
                assert_eq!(column(&table, "offset"), strings(pieces.iter().map(|piece| piece.0)));
                let shown = |votes| {
                    if votes == pieces.len() { format!("{votes}✓") } else { format!("{votes}") }
                };
                let votes = definitions::votes(text, patterns[0]).into_iter().map(shown);
                assert_eq!(
                    counters,
                    strings(votes.chain(std::iter::repeat("╳".into())).take(text.len()))
                );
            }

            // The parent's own fail link is the first candidate, and would be one symbol shorter.
            let needs_two = |state: usize| {
                let (string, fail) = (trie.states[state], trie.states[trie.fail(state)]);
                let parent = trie.suffixes(&string[..string.len() - 1])[0];
                !fail.is_empty() && fail.len() <= trie.states[trie.fail(parent)].len()
            };
            assert!(states.clone().skip(1).any(needs_two), "{patterns:?}");
            let is_by_link = |&(start, number): &(usize, usize)| {
                let (offset, last) = definitions::pieces(patterns[number - 1]).pop().unwrap();
                trie.states[trail[start + offset + last.len() - 2]] != last
            };
            assert!(matches.iter().any(is_by_link), "{patterns:?} in {text}");
            sizes.insert((text.len(), states.len(), matches.len()));
            inputs.insert((text, patterns.clone()));
        }
        assert_eq!((sizes.len(), inputs.len()), (1, 8), "{sizes:?}");
    }
}

#[test]
fn the_key_of_every_algorithm_has_the_right_matches_and_the_sheet_has_no_answer() {
    let desk = Desk::new();
    for method in desk.methods() {
        let line = format!("worksheet --seed 11 --variants 3 {method}");
        let (sheet, key) = (desk.page(&line), desk.page(&format!("{line} --key")));
        assert_eq!(variants(&sheet).len(), 3);
        for (asked, answered) in variants(&sheet).iter().zip(variants(&key)) {
            assert_eq!((asked.text, &asked.patterns), (answered.text, &answered.patterns));
            assert_eq!(
                answered.matches(),
                definitions::matches(asked.text, &asked.patterns),
                "{method}"
            );
            assert!(!answered.matches().is_empty(), "{method}");
            let blanks = captures(r#"class="answer">([^<]*)"#, asked.html);
            assert!(blanks.len() > 10 && blanks.concat().is_empty() && asked.matches().is_empty());
            assert!(["fail", "output", "back"].iter().all(|class| asked.drawn(class).is_empty()));
        }
    }
}

#[test]
fn the_tables_in_the_keys_for_one_pattern_are_as_defined() {
    let desk = Desk::new();
    let key = |algorithm| desk.page(&format!("worksheet --variants 4 --key --algo {algorithm}"));
    for variant in variants(&key("kmp")) {
        let trie = Trie::of(&variant.patterns);
        let borders = (1..trie.states.len()).map(|q| trie.fail(q));
        assert_eq!(row(variant.html, "π(q)"), strings(borders));
        assert_eq!(variant.drawn("fail"), links(trie.states.len(), |q| Some(trie.fail(q))));
    }
    for variant in variants(&key("automaton")) {
        let trie = Trie::of(&variant.patterns);
        for symbol in variant.patterns[0].chars() {
            let targets =
                trie.states.iter().map(|state| trie.suffixes(&format!("{state}{symbol}"))[0]);
            assert_eq!(row(&variant.task("table"), &symbol.to_string()), strings(targets));
        }
        assert_eq!(column(&variant.task("trace"), "state"), strings(trie.trail(variant.text)));
    }
    for variant in variants(&key("z")) {
        let pattern = variant.patterns[0];
        let z = |string: &str| {
            let agreeing =
                |at| string[at..].bytes().zip(pattern.bytes()).take_while(|(a, b)| a == b).count();
            strings((0..string.len()).map(agreeing))
        };
        assert_eq!(row(&variant.task("table"), "z[i]"), z(pattern));
        assert_eq!(column(&variant.task("trace"), "z[i]"), z(variant.text));
    }
    for variant in variants(&key("rabin-karp")) {
        let hash = |window: &[u8]| window.iter().fold(0, |hash, c| (hash * 3 + (c - b'a')) % 11);
        let hashes = strings(variant.text.as_bytes().windows(variant.patterns[0].len()).map(hash));
        assert_eq!(row(&variant.task("table"), "hash"), hashes);
        assert!(column(&variant.task("trace"), "hash").ends_with(&hashes));
    }
}

#[test]
fn the_shift_tables_in_the_keys_are_as_defined() {
    let desk = Desk::new();
    // The random patterns seldom have a border, so some are given.
    let inputs = ["--variants 4", "-p abaabaab -t ab", "-p aaaa -t ab", "-p gcagagag -t ab"];
    for algorithm in ["boyer-moore", "apostolico-giancarlo", "horspool"] {
        let pages = inputs.map(|it| desk.page(&format!("worksheet --key --algo {algorithm} {it}")));
        for variant in pages.iter().flat_map(|page| variants(page)) {
            let (pattern, table) = (variant.patterns[0], variant.task("table"));
            let (symbols, m) = (pattern.as_bytes(), pattern.len());
            // A shift stands under the last place of its symbol, the pattern's end aside.
            let bad = (0..m).map(|at| {
                match at + 1 < m && !symbols[at + 1..m - 1].contains(&symbols[at]) {
                    true => (m - 1 - at).to_string(),
                    false => "-".to_owned(),
                }
            });
            assert_eq!(row(&table, "bad character"), strings(bad), "{pattern}");
            if algorithm == "horspool" {
                continue;
            }
            let suffix = |end| (0..=end).rfind(|&len| pattern.ends_with(&pattern[end - len..end]));
            assert_eq!(row(&table, "suffixes"), strings((1..=m).filter_map(suffix)), "{pattern}");
            let suits = |failed: usize, shift: usize| {
                let agrees = |at: usize| symbols[at - shift] == symbols[at];
                (failed.max(shift)..m).all(|at| agrees(at) == (at > failed))
            };
            let good = (0..m).filter_map(|failed| (1..=m).find(|&shift| suits(failed, shift)));
            assert_eq!(row(&table, "good suffix"), strings(good), "{pattern}");
        }
    }
}

#[test]
fn a_seed_gives_the_same_variants_however_many_are_asked_for() {
    let desk = Desk::new();
    let [three, again, two, other] = [(5, 3), (5, 3), (5, 2), (6, 2)]
        .map(|(seed, count)| desk.page(&format!("worksheet --seed {seed} --variants {count}")));
    assert!(three == again && variants(&three)[1].html == variants(&two)[1].html);
    assert_ne!(variants(&two)[0].text, variants(&other)[0].text);
}

#[test]
fn a_given_input_is_used_as_it_is_and_stays_text() {
    let desk = Desk::new();
    assert!(desk.run("worksheet -o piped.html", "NTAG\n3\nTAGT\nTAG\nT\n").status.success());
    let piped = desk.read("piped.html");
    assert_eq!(
        (variants(&piped)[0].text, &variants(&piped)[0].patterns[..]),
        ("NTAG", &["TAGT", "TAG", "T"][..])
    );
    let page = desk.page(&format!("worksheet --key --seed 4 {}", awkward_input()));
    assert_eq!(strings(variants(&page)[0].patterns.iter().map(|it| unescaped(it))), AWKWARD);
    assert!(["</script", "<!--", "<img"].iter().all(|markup| !page.contains(markup)));
}

#[test]
fn what_cannot_be_a_worksheet_is_refused_with_the_mend() {
    let (desk, long) = (Desk::new(), "a".repeat(101));
    assert!(
        desk.refusal(&format!("worksheet -p a -t {long} -o w.html")).contains("100 for the text")
    );
    assert!(desk.refusal("worksheet --variants 0 -o w.html").contains("from 1 to 200"));
    assert!(desk.refusal("worksheet -w -o w.html").contains("Leave out -w"));
    assert!(desk.refusal("worksheet -o w.pdf").contains(".html"));
    assert!(
        desk.refusal("worksheet --algo kmp -j ? -o w.html").contains("does not work with jokers")
    );
}

#[test]
fn a_sheet_gives_away_neither_the_first_match_nor_the_number_of_alignments() {
    let desk = Desk::new();
    for algorithm in ["kmp", "boyer-moore", "apostolico-giancarlo"] {
        let line = format!("worksheet --variants 20 --algo {algorithm}");
        let (sheet, key) = (desk.page(&line), desk.page(&format!("{line} --key")));
        let (sheets, keys) = (variants(&sheet), variants(&key));
        let opening = keys.iter().filter(|it| it.text.starts_with(it.patterns[0])).count();
        assert!(opening <= 10, "{algorithm}: {opening}");
        for (sheet, key) in sheets.iter().zip(&keys).filter(|_| algorithm != "kmp") {
            let rows = |variant: &Variant<'_>| variant.task("trace").matches("<tr>").count();
            assert!(rows(sheet) > rows(key));
            assert_eq!(row(&sheet.task("numbered"), "symbol").concat(), sheet.text);
        }
    }
}

#[test]
fn no_heading_has_an_example_that_could_be_an_answer() {
    let (desk, answer) = (Desk::new(), Regex::new(r"#\d|P\d|C\[\d|[a-d][=≠][a-d]").unwrap());
    for flags in ["", "-j ?", "--algo naive", "-j ? --lang ru", "--algo naive --lang ru"] {
        let sheet = desk.page(&format!("worksheet --seed 1 {flags}"));
        let headings = captures("<li><p>(.*?)</p>", &sheet).concat();
        assert!(headings.contains('✓') && !answer.is_match(&headings), "{headings}");
    }
}

#[test]
fn the_joker_sheet_asks_only_for_what_its_picture_does_not_print() {
    let table = variants(&Desk::new().page("worksheet -j ? -p ab?c -t abac"))[0].task("table");
    assert_eq!(column(&table, "string"), ["ab", "c"]);
    assert_eq!(column(&table, "offset"), ["", ""]);
    assert!(column(&table, "state").ends_with(&strings([2, 3])));
}

#[test]
fn the_rabin_karp_sheet_asks_for_the_hash_of_the_pattern() {
    let (desk, line) =
        (Desk::new(), "worksheet --algo rabin-karp --base 3 --modulus 11 -p cbb -t abcbb");
    let hash = |page: String| column(&variants(&page)[0].task("hash"), "hash");
    assert_eq!(hash(desk.page(line)), [""]);
    assert_eq!(hash(desk.page(&format!("{line} --key"))), strings([(2 * 9 + 3 + 1) % 11]));
}
