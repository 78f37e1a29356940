//! `trieline tables`: what the algorithm builds.

use std::io::{self, Write};
use std::iter::once;

use anyhow::Result;
use serde_json::{Value, json};

use super::args::{InputArgs, Job};
use super::output::{self, Align, json_list};
use super::progress::Progress;
use crate::algorithms::automaton::Delta;
use crate::algorithms::rabin_karp::{HashEvent, RabinKarp};
use crate::algorithms::{Event, Machine, Steps};
use crate::automaton::{Automaton, StateId};
use crate::explain::Wording;
use crate::input::Needs;
use crate::message::{Lang, Message, msg};
use crate::problem::{Mode, PatternId, Problem};
use crate::timeline::Plan;

/// How much of a state's string the table for people shows.
const SPELT_SYMBOLS: usize = 80;

#[derive(Debug, clap::Args)]
pub struct Tables {
    #[command(flatten)]
    input: InputArgs,
    #[arg(long)]
    json: bool,
}

impl Tables {
    pub fn run(&self, lang: Lang) -> Result<()> {
        let Job { input, method } = self.input.job(Needs::Patterns, lang)?;
        let problem = Problem { mode: Mode::Overlapping, ..input.problem };
        let plan =
            Plan::new(problem, method, &mut Progress::new(msg!("progress-search").text(lang)))?;
        let (out, words) = (output::stdout(), Wording::of(&plan));
        let mut printer = Printer { out, words, lang, as_json: self.json };
        if let Some(automaton) = plan.automaton() {
            printer.automaton(automaton)?;
        } else {
            for pattern in plan.problem.pattern_ids() {
                printer.pattern(pattern, plan.matcher.prepared_search(pattern))?;
            }
        }
        Ok(printer.out.flush()?)
    }
}

struct Printer<'a, W> {
    out: W,
    words: Wording<'a>,
    lang: Lang,
    as_json: bool,
}

impl<W: Write> Printer<'_, W> {
    fn automaton(&mut self, automaton: &Automaton) -> io::Result<()> {
        if self.as_json {
            return self.automaton_json(automaton);
        }
        let (Automaton { trie, links }, words, lang) = (automaton, self.words, self.lang);
        let or_dash =
            |cell: Option<String>| cell.filter(|cell| !cell.is_empty()).unwrap_or("-".into());
        let row = |state: StateId| {
            let is_inner = state != StateId::ROOT;
            let edge = |&to: &StateId| format!("{}→{}", words.name(trie.symbol(to)), to.index());
            let edges: Vec<_> = trie.children(state).iter().map(edge).collect();
            vec![
                state.index().to_string(),
                or_dash(Some(words.spell(trie.spelling(state), SPELT_SYMBOLS))),
                or_dash(is_inner.then(|| trie.parent(state).index().to_string())),
                links.fail(state).index().to_string(),
                or_dash(links.output(state).map(|output| output.index().to_string())),
                or_dash(words.all_endings(state).map(|ends| ends.text(lang))),
                or_dash(Some(edges.join(" "))),
            ]
        };
        let (left, right) = (Align::Left, Align::Right);
        let aligns = [right, left, right, right, right, left, left];
        self.table(msg!("columns-states"), &aligns, || trie.states().map(row))?;
        if words.problem.has_jokers() {
            writeln!(self.out)?;
            let row = |id| {
                let piece = trie.pieces.get(id);
                let numbers = [piece.pattern.number(), piece.offset(), trie.end_of(id).index()];
                let spelt = words.spell(trie.pieces.symbols(id), SPELT_SYMBOLS);
                [id.number().to_string(), spelt]
                    .into_iter()
                    .chain(numbers.map(|n| n.to_string()))
                    .collect()
            };
            self.table(msg!("columns-pieces"), &[right, left], || trie.pieces.ids().map(row))?;
        }
        Ok(())
    }

    /// With jokers the trie holds pieces, so `patterns` are their numbers, and `pieces` says more.
    fn automaton_json(&mut self, Automaton { trie, links }: &Automaton) -> io::Result<()> {
        let problem = self.words.problem;
        let state = |state: StateId| {
            let is_inner = state != StateId::ROOT;
            let wholes =
                trie.patterns_at(state).iter().map(|id| trie.pieces.before(id.index()) + 1);
            let mut ends: Vec<_> =
                wholes.chain(trie.voters_at(state).iter().map(|id| id.number())).collect();
            ends.sort_unstable();
            json!({
                "id": state.index(),
                "parent": is_inner.then(|| trie.parent(state).index()),
                "symbol": is_inner.then(|| problem.name(trie.symbol(state))),
                "fail": links.fail(state).index(),
                "output_link": links.output(state).map(StateId::index),
                "patterns": ends,
            })
        };
        write!(self.out, "{{")?;
        json_list(&mut self.out, "states", trie.states().map(state))?;
        if problem.has_jokers() {
            let piece = |id| {
                let piece = trie.pieces.get(id);
                json!({
                    "id": id.number(),
                    "pattern": piece.pattern.number(),
                    "offset": piece.offset(),
                    "length": piece.len(),
                    "state": trie.end_of(id).index(),
                })
            };
            write!(self.out, ",")?;
            json_list(&mut self.out, "pieces", trie.pieces.ids().map(piece))?;
        }
        writeln!(self.out, "}}")
    }

    /// In JSON, each pattern is an object on a line of its own.
    fn pattern(&mut self, id: PatternId, search: Machine) -> Result<()> {
        if matches!(search, Machine::Naive(_)) {
            return Err(msg!("tables-none").into());
        }
        if self.as_json {
            write!(self.out, "{{\"pattern\":{},", id.number())?;
        } else {
            let title = msg!("tables-pattern", pattern = self.words.pattern(id).arg());
            writeln!(
                self.out,
                "{}{}",
                if id.index() > 0 { "\n" } else { "" },
                title.text(self.lang)
            )?;
        }
        match search {
            Machine::Kmp(kmp) => self.array(id, "prefix", 1, |q| kmp.pi.get(q) as usize)?,
            Machine::Z(z) => self.array(id, "z", 0, |i| z.value(i).unwrap_or_default())?,
            Machine::DeltaSearch(search) => self.delta(&search.delta)?,
            Machine::RabinKarp(search) => self.hashes(id, &search)?,
            _ => {}
        }
        Ok(if self.as_json { writeln!(self.out, "}}") } else { Ok(()) }?)
    }

    /// A value for each symbol of the pattern, indexed from `first`.
    fn array(
        &mut self,
        id: PatternId,
        name: &str,
        first: usize,
        value: impl Fn(usize) -> usize,
    ) -> io::Result<()> {
        let words = self.words;
        let cells = || (first..).zip(words.problem.pattern(id));
        if self.as_json {
            return json_list(&mut self.out, name, cells().map(|(index, _)| value(index).into()));
        }
        let row = |(index, &symbol): (usize, _)| {
            vec![index.to_string(), words.name(symbol), value(index).to_string()]
        };
        self.table(msg!(format!("columns-{name}")), &[], || cells().map(row))
    }

    fn delta(&mut self, delta: &Delta) -> io::Result<()> {
        let (words, alphabet) = (self.words, &delta.columns.symbols);
        let row = |q| alphabet.iter().map(move |&symbol| delta.get(q, symbol));
        if self.as_json {
            let names = alphabet.iter().map(|&symbol| words.problem.name(symbol).into());
            json_list(&mut self.out, "alphabet", names)?;
            write!(self.out, ",")?;
            return json_list(
                &mut self.out,
                "delta",
                (0..delta.states()).map(|q| row(q).collect::<Value>()),
            );
        }
        let head = || once("δ".to_owned()).chain(alphabet.iter().map(|&s| words.name(s))).collect();
        let line = |q| once(q).chain(row(q)).map(|cell| cell.to_string()).collect();
        output::columns(&mut self.out, &[], || once(head()).chain((0..delta.states()).map(line)))
    }

    fn hashes(&mut self, id: PatternId, search: &RabinKarp) -> io::Result<()> {
        let (words, whole) = (self.words, search.target.whole());
        let windows = || {
            let mut search = search.clone();
            (0..search.strides()).filter_map(move |_| {
                search.begin_stride();
                std::iter::from_fn(|| search.step()).find_map(|event| match event {
                    Event::Hash(HashEvent::HashesCompared { start, hash, .. }) => {
                        Some((start, hash))
                    }
                    _ => None,
                })
            })
        };
        if self.as_json {
            write!(self.out, "\"pattern_hash\":{whole},")?;
            return json_list(
                &mut self.out,
                "window_hashes",
                windows().map(|(_, hash)| hash.into()),
            );
        }
        writeln!(self.out, "{}", msg!("tables-hash", hash = whole.to_string()).text(self.lang))?;
        let row = |(start, hash): (usize, u64)| {
            let window = &words.problem.text.symbols[start..][..words.problem.pattern(id).len()];
            let mark = if hash == whole { "=" } else { "" };
            vec![(start + 1).to_string(), words.quote(window), hash.to_string(), mark.to_owned()]
        };
        self.table(msg!("columns-windows"), &[Align::Right, Align::Left], || windows().map(row))
    }

    /// `titles` are separated by `|`.
    fn table<I>(
        &mut self,
        titles: Message,
        aligns: &[Align],
        rows: impl Fn() -> I,
    ) -> io::Result<()>
    where
        I: Iterator<Item = Vec<String>>,
    {
        let titles: Vec<_> = titles.text(self.lang).split('|').map(str::to_owned).collect();
        output::columns(&mut self.out, aligns, || once(titles.clone()).chain(rows()))
    }
}
