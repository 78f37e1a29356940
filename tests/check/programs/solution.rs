//! A student's solution for every course format: `solution FORMAT [QUIRK]…`.
//!
//! It is right until a quirk says otherwise. The tests compile it on its own with `rustc`, and it
//! shares no code with trieline.

use std::collections::{BTreeMap, HashMap, VecDeque};
use std::io::{Read, Write};
use std::process::Command;
use std::sync::LazyLock;
use std::time::Duration;

const JOKER: u64 = u64::MAX;

/// The start from 0, and the pattern from 0.
type Match = (i64, usize);

fn has(quirk: &str) -> bool {
    static QUIRKS: LazyLock<Vec<String>> = LazyLock::new(|| std::env::args().collect());
    QUIRKS.iter().any(|argument| argument == quirk)
}

#[derive(Default)]
struct Node {
    next: BTreeMap<u64, usize>,
    fail: usize,
    output: usize,
    /// The pattern of each piece that ends here, and how far into it the piece ends.
    ends: Vec<(usize, usize)>,
}

fn follow(nodes: &[Node], mut state: usize, symbol: u64, most_hops: usize) -> usize {
    let mut hops = 0;
    while state != 0 && !nodes[state].next.contains_key(&symbol) && hops < most_hops {
        state = nodes[state].fail;
        hops += 1;
    }
    nodes[state].next.get(&symbol).copied().unwrap_or(0)
}

fn hops(quirk: &str) -> usize {
    if has(quirk) { 1 } else { usize::MAX }
}

/// The automaton, and how many pieces each pattern has.
fn build(patterns: &[Vec<u64>]) -> (Vec<Node>, Vec<usize>) {
    let (mut nodes, mut pieces) = (vec![Node::default()], vec![0; patterns.len()]);
    let overwrites = has("lost-duplicates") || has("lost-pieces");
    for (id, pattern) in patterns.iter().enumerate() {
        let mut state = 0;
        for (index, &symbol) in pattern.iter().enumerate().filter(|it| *it.1 != JOKER) {
            let fresh = nodes.len();
            state = *nodes[state].next.entry(symbol).or_insert(fresh);
            nodes.resize_with(fresh.max(state + 1), Node::default);
            if pattern.get(index + 1).is_none_or(|&next| next == JOKER) {
                nodes[state].ends.retain(|_| !overwrites);
                nodes[state].ends.push((id, index + 1));
                pieces[id] += 1;
                state = 0;
            }
        }
    }
    assert!(nodes.len() <= 2000 || !has("small-trie"), "no room");
    let most_hops = if has("early-give-up") { 0 } else { hops("one-hop-in-links") };
    let mut queue = VecDeque::from([0]);
    while let Some(parent) = if has("depth-first") { queue.pop_back() } else { queue.pop_front() } {
        for (symbol, child) in nodes[parent].next.clone() {
            let fail =
                if parent == 0 { 0 } else { follow(&nodes, nodes[parent].fail, symbol, most_hops) };
            let stops_short =
                has("never-tries-the-root") && nodes[0].next.get(&symbol) == Some(&fail);
            let fail = if stops_short { 0 } else { fail };
            nodes[child].fail = fail;
            nodes[child].output =
                if nodes[fail].ends.is_empty() { nodes[fail].output } else { fail };
            queue.push_back(child);
        }
    }
    (nodes, pieces)
}

fn aho_corasick(text: &[u64], patterns: &[Vec<u64>], places: &[(i64, i64)]) -> Vec<Match> {
    let (nodes, pieces) = build(patterns);
    let visits = if has("no-output-links") {
        1
    } else if has("one-output-link") {
        2
    } else {
        usize::MAX
    };
    let (most_hops, restarts, overhangs) =
        (hops("one-fail-hop"), has("restart-after-match"), has("overhang"));
    let (mut state, mut votes, mut found) = (0, HashMap::new(), Vec::new());
    let (traces, needs_terminal) = (has("trace"), has("outputs-from-terminal-only"));
    let (forgets, overhangs_if_longer) = (has("restart-each-line"), has("overhang-if-longer"));
    if has("bare-trace") {
        (1..nodes.len()).for_each(|state| println!("{state} {}", nodes[state].fail));
    }
    for (index, &symbol) in text.iter().enumerate() {
        if forgets && places[index].1 == 1 {
            state = 0;
        }
        state = follow(&nodes, state, symbol, most_hops);
        if traces {
            println!("Позиция {}: переход в вершину {state}", index + 1);
        }
        if needs_terminal && nodes[state].ends.is_empty() {
            continue;
        }
        let before = found.len();
        let chain =
            std::iter::successors(Some(state), |&at| Some(nodes[at].output).filter(|&to| to != 0));
        for &(id, end) in chain.take(visits).flat_map(|at| &nodes[at].ends) {
            let start = (index + 1) as i64 - end as i64;
            if start < 0 && has("negative-index") {
                *votes.entry((0, id)).or_insert(0) += 1;
            }
            let count = votes.entry((start, id)).or_insert(0);
            *count += 1;
            let fits = start >= 0 && start as usize + patterns[id].len() <= text.len();
            let wraps = overhangs_if_longer && start >= 0 && patterns[id].len() > text.len();
            if *count == pieces[id] && (fits || overhangs || wraps) {
                if traces {
                    println!("Найден образец {} на позиции {}", id + 1, start + 1);
                }
                found.push((start, id));
            }
        }
        if restarts && found.len() > before {
            state = 0;
        }
    }
    found
}

fn kmp(text: &[u64], pattern: &[u64]) -> Vec<Match> {
    let (most_hops, restarts) = (hops("one-fail-hop"), has("restart-after-match"));
    if has("no-separator") {
        let (m, joined) = (pattern.len(), [pattern, text].concat());
        let mut pi = vec![0];
        for &symbol in &joined[1..] {
            let mut k = pi[pi.len() - 1];
            while k > 0 && joined[k] != symbol {
                k = pi[k - 1];
            }
            pi.push(k + usize::from(joined[k] == symbol));
        }
        let ends = (2 * m - 1..pi.len()).filter(|&end| pi[end] == m);
        return ends.map(|end| ((end + 1 - 2 * m) as i64, 0)).collect();
    }
    let (joined, steps_back) = (has("joined"), has("steps-back"));
    let extend = |pi: &[usize], mut k: usize, symbol: u64| {
        let mut hops = 0;
        while k > 0 && pattern.get(k) != Some(&symbol) && hops < most_hops {
            (k, hops) = (pi[k - 1], hops + 1);
        }
        k + usize::from(pattern[k] == symbol)
    };
    let mut pi = vec![0];
    for &symbol in &pattern[1..] {
        let mut k = pi[pi.len() - 1];
        while steps_back && k > 0 && pattern[k] != symbol {
            k -= 1;
        }
        pi.push(extend(&pi, k, symbol));
    }
    if has("bare-trace") {
        println!("{}", Vec::from_iter(pi.iter().map(usize::to_string)).join(","));
    }
    // The prefix function of pattern, separator and text goes on from the pattern's border.
    let k = if joined { extend(&pi, pi[pi.len() - 1], u64::from(b'#')) } else { 0 };
    let (mut k, mut found) = (k, Vec::new());
    for (index, &symbol) in text.iter().enumerate() {
        k = extend(&pi, k, symbol);
        if k == pattern.len() {
            found.push((index as i64 + 1 - k as i64, 0));
            k = if restarts {
                0
            } else if joined {
                k
            } else {
                pi[k - 1]
            };
        }
    }
    found
}

fn letters(line: &str, joker: &str) -> Vec<u64> {
    line.bytes().map(|byte| if joker.as_bytes() == [byte] { JOKER } else { byte.into() }).collect()
}

fn tokens(line: &str) -> Vec<u64> {
    let hash = |word: &str| {
        assert!(has("words") || word == "?", "not a number");
        word.to_lowercase().bytes().fold(0, |sum, b| (sum * 257 + b as u64) % (1 << 53))
    };
    let value = |word: &str| {
        if word == "?" && !has("no-jokers") {
            JOKER
        } else {
            word.parse().ok().filter(|_| !has("words")).unwrap_or_else(|| hash(word))
        }
    };
    line.split_whitespace().map(value).collect()
}

fn solve(format: &str, lines: &[&str]) -> String {
    let (mut text, mut places) = (Vec::new(), Vec::new());
    let patterns: Vec<_> = match format {
        "set" => lines[2..].iter().map(|line| letters(line, "")).collect(),
        "joker" => vec![letters(lines[1], lines[2])],
        "kmp" => vec![letters(lines[0], "")],
        "shift" => vec![letters(lines[1], "")],
        "tokens" => vec![tokens(lines[0])],
        _ => lines.iter().take_while(|line| !line.is_empty()).map(|line| tokens(line)).collect(),
    };
    match format {
        "set" | "joker" => text = letters(lines[0], ""),
        "kmp" => text = letters(lines[1], ""),
        "shift" if lines[0].len() == lines[1].len() || has("unequal-lengths") => {
            text = letters(&lines[0].repeat(2), "")
        }
        "shift" => {}
        _ => {
            let skipped = patterns.len() + usize::from(format == "token-set");
            let mut number = 1;
            for line in &lines[skipped..] {
                let words = tokens(line);
                places.extend((1..=words.len() as i64).map(|word| (number, word)));
                text.extend(words);
                number += i64::from(!has("trailing-space") || !line.ends_with(' '));
            }
        }
    }
    let is_kmp = matches!(format, "kmp" | "shift");
    let mut found =
        if is_kmp { kmp(&text, &patterns[0]) } else { aho_corasick(&text, &patterns, &places) };
    if let Some(except) = lines.get(3).filter(|_| format == "joker" && !has("ignores-except")) {
        let is_excepted = |(&wanted, met)| wanted == JOKER && [met] == [&letters(except, "")[0]];
        found.retain(|&(start, _)| {
            !patterns[0].iter().zip(&text[start as usize..]).any(is_excepted)
        });
    }
    arrange(&mut found, &patterns, &text);

    let (base, prints_end) = (i64::from(!is_kmp && !has("zero-based")), has("end-position"));
    let row = |&(start, id): &Match| {
        let at = if prints_end { start + patterns[id].len() as i64 - 1 } else { start };
        let back = if has("wrong-line-start") { patterns[id].len() as i64 - 1 } else { 0 };
        let (line, word) = places.get((at + back) as usize).copied().unwrap_or_default();
        match format {
            "set" if has("sentences") => {
                format!("Pattern #{} found at position {}", id + 1, at + 1)
            }
            "set" => format!("{} {}", at + base, id + 1),
            "tokens" => format!("{line}, {}", word - back),
            "token-set" => format!("{line}, {}, {}", word - back, id + 1),
            _ => (at + base).to_string(),
        }
    };
    let rows: Vec<_> = found.iter().map(row).collect();
    match format {
        _ if is_kmp && rows.is_empty() => "-1".to_owned(),
        "shift" if has("not-least-shift") => rows[rows.len() - 1].clone(),
        "shift" => rows[0].clone(),
        _ if has("by-pattern") => {
            let starts = |id| found.iter().filter(move |it| it.1 == id).map(|it| it.0 + 1);
            let line = |id| format!("Pattern {}: {:?}\n", id + 1, Vec::from_iter(starts(id)));
            (0..patterns.len()).map(line).collect()
        }
        _ if has("one-line") => rows.join(" "),
        "kmp" => rows.join(","),
        _ => rows.join(if has("crlf") { " \r\n" } else { "\n" }),
    }
}

fn arrange(found: &mut Vec<Match>, patterns: &[Vec<u64>], text: &[u64]) {
    let end = |&(start, id): &Match| start + patterns[id].len() as i64;
    if has("from-the-right") {
        // Valid where matches may not overlap, and none of trieline's modes.
        let mut free = i64::MAX;
        found.sort_by_key(|it| -it.0);
        found.retain(|it| end(it) <= free && std::mem::replace(&mut free, it.0) > 0);
    }
    if has("last-position") {
        found.retain(|it| end(it) < text.len() as i64);
    }
    if has("first-match-only") {
        found.truncate(1);
    }
    if has("short-patterns") {
        found.retain(|it| patterns[it.1].len() < 9);
    }
    if has("few-patterns") {
        found.retain(|it| it.1 < 12);
    }
    if has("one-a-start") {
        found.sort_by_key(|it| (it.0, end(it)));
        found.dedup_by_key(|it| it.0);
    }
    if has("parts") {
        found.extend(found.clone().into_iter().filter(|it| it.0 > 0 && it.0 % 512 == 0));
    }
    if has("by-value") {
        let first_equal = |id| patterns.iter().position(|it| *it == patterns[id]).unwrap();
        found.iter_mut().for_each(|it| it.1 = first_equal(it.1));
    }
    if has("repeated-lines") {
        found.extend(found.clone());
    }
    if has("sorts-as-text") {
        found.sort_by_key(|it| (it.0, (it.1 + 1).to_string()));
    } else if !has("unsorted") {
        found.sort();
    }
}

/// Shows that it is alive by letting a file grow.
fn beat(path: &str) {
    let mut file = std::fs::File::options().create(true).append(true).open(path).unwrap();
    for _ in 0..3000 {
        file.write_all(b".").unwrap();
        std::thread::sleep(Duration::from_millis(10));
    }
}

/// Once, on one of the edge cases: makes the file `paused` in `folder`, and waits for `go`.
fn pause(folder: &std::path::Path) {
    if std::fs::File::create_new(folder.join("paused")).is_ok() {
        while !folder.join("go").exists() {
            std::thread::sleep(Duration::from_millis(5));
        }
    }
}

fn main() {
    let arguments: Vec<_> = std::env::args().collect();
    match arguments[1].as_str() {
        "beat" => return beat(&arguments[2]),
        "parent" => {
            let mut child = Command::new(&arguments[0]);
            #[cfg(target_os = "linux")]
            std::os::unix::process::CommandExt::process_group(&mut child, 0);
            return drop(child.args(["beat", &arguments[2]]).status());
        }
        "deaf" => return,
        "arguments" => panic!("{:?}", &arguments[2..]),
        _ => {}
    }
    let (mut input, mut out) = (String::new(), std::io::stdout());
    std::io::stdin().read_to_string(&mut input).unwrap();
    let mut lines: Vec<_> = input.lines().collect();
    if has("menu") && lines.remove(0) != "2" {
        return println!("No such item");
    }
    if has("threads") {
        lines[2].parse::<u8>().expect("the number of threads");
    }
    if has("text-last") {
        lines.rotate_right(1);
    }
    if let Some(folder) = std::env::var_os("PAUSE_IN").filter(|_| lines[0] == "GAC") {
        pause(folder.as_ref());
    }
    assert!(!has("crash") || !lines[0].contains('G'), "no place for G");
    let (length, is_largest) = (lines[0].len() as u64, lines[0].len() >= 100_000);
    std::thread::sleep(match () {
        _ if has("unhurried") => Duration::from_micros(25 * length),
        _ if has("slow") && is_largest => Duration::from_secs(4),
        _ if has("too-slow") && is_largest => Duration::from_secs(60),
        _ if has("hangs") && lines[0].contains('N') => Duration::from_secs(60),
        _ => Duration::ZERO,
    });
    while has("flood") && out.write_all(&[b'1'; 4096]).is_ok() {}
    let prefixes: [(&str, &[u8]); 4] = [
        ("prompts", b"Text: Count: "),
        ("debug", b"building the trie\nstates: 5\n"),
        ("cp1251", b"\xd2\xe5\xea\xf1\xf2: "),
        ("colours", b"\x1b[2J\x1b[32m"),
    ];
    for (_, prefix) in prefixes.iter().filter(|it| has(it.0)) {
        out.write_all(prefix).unwrap();
    }
    (1..100).filter(|_| has("chatter")).for_each(|step| println!("step {step}"));
    print!("{}", "Welcome to my lab!\n".repeat(if has("banner") { 20 } else { 0 }));
    let answer = solve(&arguments[1], &lines);
    let heading = if has("heading") { "Результат:\n" } else { "" };
    let label = if has("label") { "Answer: " } else { "" };
    writeln!(out, "{heading}{label}{answer}").unwrap();
    if has("variant") {
        writeln!(out, "{}\nOverlapping patterns:\n{} 1", input.len(), length % 3 + 1).unwrap();
    }
    std::process::exit(i32::from(has("returns-1") && answer.is_empty()));
}
