//! Whatever the sentence names is in the picture, and the picture is true.

use crossterm::event::Event;
use proptest::prelude::*;
use ratatui::layout::Rect;
use serde_json::{Map, Value};

use super::Driver;
use crate::automaton::StateId;
use crate::figure::{AvailableSize, CellValue, Emphasis, Subject, TreeKind};
use crate::lesson::Part;
use crate::message::Lang;
use crate::problem::PatternId;
use crate::testing::{Case, random_text, seeded};
use crate::tui::canvas::Target;
use crate::tui::panes::Pane;

impl Driver {
    fn area_of(&self, pane: Pane) -> Option<Rect> {
        self.app.drawn.area_of(pane)
    }

    fn subjects_in(&self, pane: Pane) -> Vec<(Rect, Subject)> {
        let area = self.area_of(pane).unwrap_or_default();
        let subject = |&(rect, target): &(Rect, Target)| match target {
            Target::Subject(subject) if !rect.is_empty() && area.intersection(rect) == rect => {
                Some((rect, subject))
            }
            _ => None,
        };
        self.app.drawn.targets.iter().filter_map(subject).collect()
    }

    #[track_caller]
    fn has_in(&self, pane: Pane, subject: Subject) {
        let is_there = self.subjects_in(pane).iter().any(|found| found.1 == subject);
        assert!(is_there, "no {subject:?} in {pane:?}:\n{}", self.screen());
    }

    /// Reads the tree as a person would: each row hangs from the nearest above it that is indented
    /// less, and the symbols on the way down must spell the state of that number. In a fail tree a
    /// row has its whole string, and hangs from a suffix of it.
    fn assert_true_tree(&self) {
        let words = self.app.stepper.plan().words();
        let mut path: Vec<(usize, String)> = Vec::new();
        for (area, subject) in self.subjects_in(Pane::Table).into_iter().skip(1) {
            let (Subject::State(state), row) =
                (subject, self.text_in(Rect { x: area.x + 3, width: area.width - 3, ..area }))
            else {
                continue;
            };
            let indent = row.chars().position(|c| "├└".contains(c)).unwrap();
            let label: String =
                row.chars().skip(indent + 1).skip_while(|c| "─┄".contains(*c)).collect();
            let ends = [format!(" {} ", state.index()), format!("[{}]", state.index())];
            let end = ends.iter().filter_map(|number| label.find(number)).min().unwrap();
            path.retain(|(other, _)| *other < indent);
            path.push((indent, label[..end].replace(['\'', ' '], "")));
            let is_fail_tree = self.app.figure().tree_kind() == TreeKind::Fail;
            if let ([.., (_, above), (_, own)], true) = (&path[..], is_fail_tree) {
                assert!(own.ends_with(above), "{own} hangs from {above}:\n{}", self.screen());
            }
            let spelling = &path[if is_fail_tree { path.len() - 1 } else { 0 }..];
            let read: String = spelling
                .iter()
                .map(|(_, symbols)| regex::escape(symbols).replace('…', ".+"))
                .collect();
            let spelt = words.spell(words.trie().spelling(state), usize::MAX).replace(' ', "");
            let is_true = if read.contains(".+") {
                regex::Regex::new(&format!("^{read}$")).unwrap().is_match(&spelt)
            } else {
                read == regex::escape(&spelt)
            };
            assert!(is_true, "{spelt} reads as {read}:\n{}", self.screen());
        }
    }

    /// The names are taken from the step's JSON, which the panes do not read.
    fn assert_shows_step(&self) {
        let (run, lang) = (self.app.stepper.run(), self.app.look.lang);
        let sentence: String = run.sentence().full().text(lang).split_whitespace().collect();
        assert!(
            self.prose_of(Pane::Step).contains(&sentence),
            "{sentence} is cut:\n{}",
            self.screen()
        );

        let json: Map<String, Value> = run.sentence().json();
        let (kind, has_trie) = (json["event"].as_str().unwrap(), run.plan.automaton().is_some());
        let named = |keys: &[&str]| {
            Vec::from_iter(keys.iter().filter_map(|&key| Some(json.get(key)?.as_u64()? as usize)))
        };
        let transitions = self.app.figure().transitions();
        if has_trie {
            if transitions.is_none() {
                self.assert_true_tree();
            }
            for state in named(&[
                "from",
                "to",
                "state",
                "parent",
                "candidate",
                "next",
                "fail",
                "output_link",
                "answer",
            ]) {
                self.has_in(Pane::Table, Subject::State(StateId::new(state)));
            }
        }
        // Z counts the indices of its own string, which its table shows.
        if run.is_search() && !kind.starts_with("z-") {
            for position in named(&["at", "start", "end", "rival_start"])
                .into_iter()
                .filter(|&at| (1..=run.length).contains(&at))
            {
                self.has_in(Pane::Text, Subject::Position(position - 1));
            }
        }
        if let ("vote", &[pattern, start]) = (kind, &named(&["pattern", "start"])[..]) {
            self.has_in(Pane::Counters, Subject::Counter(PatternId::new(pattern - 1), start - 1));
        }
        // Only a string of symbols may be shortened, and with no room each one is.
        let (context, has_state) =
            (self.app.figure().context, self.app.figure().shows(Part::State));
        let state = if has_state { self.prose_of(Pane::State) } else { String::new() };
        for (_, cells) in run
            .machine
            .variables(context, AvailableSize { width: 0, height: 8 })
            .rows
            .iter()
            .filter(|_| !has_trie && has_state)
        {
            for cell in cells.iter().filter(|cell| !matches!(cell.content, CellValue::Symbols(_))) {
                let value: String = cell.shown(context.words, lang, 0).split_whitespace().collect();
                assert!(
                    value.contains('…') || state.contains(&value),
                    "{value} is cut:\n{}",
                    self.screen()
                );
            }
        }
        // Whatever a table marks as read or written by this step.
        for table in self.app.figure().tables() {
            let cells = table
                .entries
                .clone()
                .flat_map(|entry| (0..table.fields).map(move |field| (entry, field)));
            let marked = cells
                .map(|(entry, field)| (table.cell)(entry, field))
                .filter(|cell| cell.emphasis == Emphasis::Reversed);
            marked
                .filter_map(|cell| cell.subject)
                .for_each(|subject| self.has_in(Pane::Table, subject));
        }
    }
}

#[test]
fn every_step_of_every_lesson_shows_all_that_its_sentence_names() {
    for (name, _) in crate::lesson::examples() {
        for (lang, (width, height)) in
            [Lang::En, Lang::Ru].into_iter().flat_map(|lang| [(lang, (80, 24)), (lang, (120, 30))])
        {
            let mut driver = Driver::lesson(name);
            driver.app.look.lang = lang;
            let mut driver = driver.sized(width, height);
            driver.keys("[ [ [");
            // Matches and a second algorithm join their neighbours for the search. These never move.
            let standing = [Pane::Table, Pane::Code, Pane::Counters];
            let areas = standing.map(|pane| driver.area_of(pane));
            loop {
                driver.assert_shows_step();
                assert_eq!(standing.map(|pane| driver.area_of(pane)), areas, "{name} jumps");
                if driver.app.stepper.run().is_over() {
                    break;
                }
                driver.keys(".");
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn no_row_of_a_large_trie_sits_under_a_false_parent(seed: u64, longest in 3..60usize, width in 60..150u16, height in 20..45u16) {
        let random = &mut fastrand::Rng::with_seed(seed);
        let mut pattern = || { let length = random.usize(1..=longest); random_text(random, "abc", length) };
        let patterns: Vec<_> = (0..150).map(|_| pattern()).collect();
        let case = Case { text: patterns[..20].concat(), patterns, ..Case::default() };
        let mut driver = Driver::try_case(&case, Default::default()).unwrap().sized(width, height);
        for _ in 0..80 {
            driver.keys(random.choice([".", ".", "l", "l", "n", "j", "k", "j Enter", "Home h", "h", "[ l l l"]).unwrap());
            if driver.app.dialogs.is_empty() {
                driver.assert_true_tree();
            }
        }
    }
}

fn kmp() -> Driver {
    let case = Case::new("ABABDABACDABABCABABCABAB", &["ABABCABAB"]);
    Driver::try_case(&case, crate::algorithms::Method::named("kmp")).unwrap()
}

#[test]
fn a_slide_keeps_the_failed_alignment_above_the_new_one() {
    kmp()
        .keys("l l l l .")
        .shows("=A =B =A =B ≠C A B A B ~A ~B A B C A B A B shifted by 2")
        .shows("compared 5 ≤ 2n = 48");
}

#[test]
fn the_trail_is_the_state_after_each_symbol() {
    Driver::classic().keys("g 5 Enter").shows("v 0 3 4 5 8");
}

#[test]
fn each_piece_stays_in_sight_and_has_a_row_of_its_votes() {
    let mut driver = Driver::lesson("tour");
    driver.keys("g 1 1 Enter").shows("P1 [ACA] +0, P2 [CA] +4, P3 [A] +7");
    driver.sized(140, 40).shows("P1 +1 +1 P2 +1 +1 P3 +1 +1");
}

#[test]
fn one_fail_link_is_marked_at_a_time() {
    let screen = Driver::lesson("classic").keys("g 5 Enter").shows("e 2 ●#1 ◀fail").screen();
    assert_eq!(screen.matches("◀f").count(), 1, "{screen}");
}

#[test]
fn the_graph_is_cut_between_states_and_says_so() {
    for width in (60..110).step_by(3) {
        let mut driver = kmp().sized(width, 28);
        for keys in ["v", "End", "z"] {
            let graph = driver.keys(keys).prose_of(Pane::Table);
            assert_eq!(
                graph.matches('(').count(),
                graph.matches(')').count(),
                "{}",
                driver.screen()
            );
            let is_whole =
                (0..9).all(|q| graph.contains(&format!("({q})"))) && graph.contains("((9))");
            assert_eq!(graph.contains('…'), !is_whole, "{}", driver.screen());
        }
    }
}

#[test]
fn every_bracket_is_one_whole_match() {
    let patterns = ["tea", "eat", "ate", "at", "team", "steam"];
    let case = Case::new("steateamate", &patterns);
    for height in [18, 24, 40] {
        let mut driver = Driver::try_case(&case, Default::default()).unwrap().sized(80, height);
        let (pane, columns) =
            (driver.keys("End").area_of(Pane::Text).unwrap(), driver.subjects_in(Pane::Text));
        let position =
            |x: u16| columns.iter().position(|(rect, _)| rect.right() == x + 1).unwrap() + 1;
        let ends = |glyph| {
            pane.positions()
                .filter(|&at| driver.buffer[at].symbol() == glyph)
                .map(|at| position(at.x))
                .collect::<Vec<_>>()
        };
        let drawn: Vec<_> = ends("┣").into_iter().zip(ends("┫")).collect();
        let all: Vec<_> = case
            .brute_force()
            .into_iter()
            .map(|(start, number)| (start, start + patterns[number - 1].len() - 1))
            .collect();
        assert!(drawn.iter().all(|bracket| all.contains(bracket)), "{}", driver.screen());
        assert_eq!(driver.has("no room to mark"), drawn.len() < all.len(), "{}", driver.screen());
    }
}

#[test]
fn room_follows_content() {
    for lang in ["", "L"] {
        assert_eq!(
            Driver::lesson("classic").keys("End").keys(lang).subjects_in(Pane::Table).len(),
            10
        );
    }
    assert_eq!(Driver::lesson("classic").keys("l").shows("7 to come").area_of(Pane::Note), None);
    for driver in [Driver::classic(), Driver::lesson("classic"), Driver::lesson("tour"), kmp()] {
        driver
            .sized(100, 28)
            .shows("Code")
            .send(Event::Resize(140, 40))
            .shows("Graph")
            .shows("Code");
    }
    Driver::classic()
        .keys("l l v z")
        .shows("u s h e r s")
        .shows("has an edge for 's'")
        .shows("((5))")
        .lacks("Matches");
}

fn five_words() -> Driver {
    let case = Case::new("abccababcaab", &["ab", "bab", "bca", "c", "caa"]);
    Driver::try_case(&case, Default::default()).unwrap().sized(80, 24)
}

#[test]
fn a_route_that_turns_back_is_not_drawn_as_one_link() {
    // From bc down to c, and from there up to the root.
    let mut driver = five_words();
    let screen = driver.keys("l l l l").shows("×c").screen();
    assert!(!driver.prose_of(Pane::Text).contains('≠'), "{screen}");
    let row = |label| screen.lines().find(|row| row.contains(label)).unwrap();
    assert!(row("root 0").contains("╭╌▶") && row("c[8]").contains("╰╌╌"), "{screen}");
    assert!(!row("c 6").contains('╌'), "{screen}");
}

#[test]
fn a_table_that_is_cut_shows_on_which_side() {
    let go = five_words().sized(80, 16).keys("End v v").prose_of(Pane::Table);
    assert!(go.contains('▲') && !go.contains('▼'), "{go}");
    let pattern = "the_quick_brown_fox_jumps_over_the_lazy";
    let case = Case::new(&format!("a_{pattern}_dog_{pattern}"), &[pattern]);
    for name in ["kmp", "z", "automaton", "boyer-moore", "horspool", "apostolico-giancarlo"] {
        let method = crate::algorithms::Method::named(name);
        let table =
            Driver::try_case(&case, method).unwrap().sized(80, 24).keys("n").prose_of(Pane::Table);
        assert!(table.contains('…'), "{name}: {table}");
    }
}

#[test]
fn only_a_symbol_that_was_never_read_has_the_mark_for_that() {
    Driver::lesson("naive-worst").sized(100, 40).keys("End").shows("█").lacks("░");
}

#[test]
fn the_string_of_the_root_is_not_called_an_empty_text() {
    Driver::classic().keys("[ l").shows("The empty string").lacks("text is empty");
    Driver::of("", &["a"]).keys("End").shows("The text is empty");
}
