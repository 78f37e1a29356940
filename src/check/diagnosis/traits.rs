//! What can be said of a match or of an input, each as a number. A yes is 1.

use std::iter::successors;

use crate::automaton::StateId;
use crate::check::inputs::test_input::Token;
use crate::check::judge::Trial;
use crate::check::task::Task;
use crate::faults::{PreparedProblem, ReportedMatch};
use crate::problem::{Problem, Symbol};

/// A property of an input or of a match, with the id of the message that says it. Where two tell
/// lost from found equally well, the earlier is said.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trait {
    Flag(&'static str),
    Measure(&'static str),
    /// With an index into [`Task::letters`].
    Letter(&'static str, usize),
    Joker(usize),
}

/// The same traits in the same order, for one task.
pub type Traits = Vec<(Trait, usize)>;

fn flags<const N: usize>(all: [(&'static str, bool); N]) -> impl Iterator<Item = (Trait, usize)> {
    all.into_iter().map(|(name, value)| (Trait::Flag(name), value.into()))
}

fn measures<const N: usize>(
    all: [(&'static str, usize); N],
) -> impl Iterator<Item = (Trait, usize)> {
    all.into_iter().map(|(name, value)| (Trait::Measure(name), value))
}

pub fn of_input(task: &Task, trial: &Trial) -> Traits {
    let (input, problem) = (&trial.input, &trial.problem);
    let length = |string: &[Token]| {
        string.iter().filter(|it| !matches!(it, Token::Break | Token::Gap)).count()
    };
    let (text, longest) = (length(&input.text), problem.longest_pattern());
    let has = |letter: usize| input.strings().flatten().any(|it| it.letter() == Some(letter as u8));
    let lines = || trial.file.lines();
    let mut traits = Vec::from_iter(flags([
        ("trait-lengths-differ", task.is_of_shifts() && longest != text),
        ("trait-pattern-longer", longest > text),
        ("trait-pattern-as-long", !task.is_of_shifts() && longest == text),
        ("trait-no-match", trial.expected.is_empty()),
        ("trait-some-match", !trial.expected.is_empty()),
        ("trait-space-at-end", lines().any(|line| line.ends_with(' '))),
        ("trait-space-at-start", lines().any(|line| line.starts_with(' '))),
        ("trait-double-space", trial.file.contains("  ")),
        ("trait-empty-line", input.text.split(|&it| it == Token::Break).any(<[_]>::is_empty)),
        (
            "trait-input-respelt",
            input.strings().flatten().any(|it| matches!(it, Token::Respelt(_))),
        ),
        ("trait-input-joker", problem.has_jokers()),
        ("trait-vote-before-text", has_vote_outside(problem, true)),
        ("trait-vote-behind-text", has_vote_outside(problem, false)),
    ]));
    traits.extend(measures([
        ("trait-text-length", text),
        ("trait-longest-pattern", longest),
        ("trait-patterns", input.patterns.len()),
        ("trait-all-patterns", problem.patterns.items().len()),
        ("trait-matches", trial.expected.len()),
        ("trait-lines", problem.text.line_starts.len()),
    ]));
    traits.extend(
        (0..task.letters.len()).map(|at| (Trait::Letter("trait-input-letter", at), has(at).into())),
    );
    traits.extend((0..task.jokers.len()).map(|at| (Trait::Joker(at), (input.joker == at).into())));
    traits
}

/// Whether a piece occurs so near the text's start, or else its end, that its pattern would not fit.
fn has_vote_outside(problem: &Problem, is_before: bool) -> bool {
    let text = &problem.text.symbols;
    problem.pattern_ids().map(|id| problem.pattern(id)).any(|pattern| {
        let mut offset = 0;
        pattern.split(|&symbol| symbol == Symbol::JOKER).any(|piece| {
            let near = match is_before {
                true => &text[..(offset + piece.len()).saturating_sub(1).min(text.len())],
                false => {
                    &text[(text.len() + offset + 1).saturating_sub(pattern.len()).min(text.len())..]
                }
            };
            offset += piece.len() + 1;
            !piece.is_empty() && near.windows(piece.len()).any(|window| window == piece)
        })
    })
}

/// The right search on one input, against which any match can be measured.
pub struct MatchContext<'a> {
    task: &'a Task,
    trial: &'a Trial,
    prepared: PreparedProblem,
    /// After each symbol: the state, and how many fail links led to it.
    states: Vec<(StateId, usize)>,
    /// For each symbol, its index among the text's tokens.
    tokens: Vec<usize>,
    /// The right matches, sorted.
    pub matches: Vec<ReportedMatch>,
    of_input: Traits,
}

impl<'a> MatchContext<'a> {
    pub fn of(task: &'a Task, trial: &'a Trial) -> Self {
        let (problem, text) = (&trial.problem, &trial.input.text);
        let prepared = PreparedProblem::new(problem.clone());
        let (trie, links) = (&prepared.automaton.trie, &prepared.automaton.links);
        let mut state = StateId::ROOT;
        let read = |&symbol: &Symbol| {
            let mut hops = 0;
            while state != StateId::ROOT && trie.child(state, symbol).is_none() {
                (state, hops) = (links.fail(state), hops + 1);
            }
            state = trie.child(state, symbol).unwrap_or(state);
            (state, hops)
        };
        let states = problem.text.symbols.iter().map(read).collect();
        let tokens = (0..text.len()).filter(|&at| text[at].letter().is_some());
        let tokens = tokens.cycle().take(problem.text.len()).collect();
        let matches = trial.expected.iter().filter_map(|&row| task.locate(problem, row)).collect();
        MatchContext {
            task,
            trial,
            prepared,
            states,
            tokens,
            matches,
            of_input: of_input(task, trial),
        }
    }

    /// With those of the input.
    pub fn traits(&self, found: ReportedMatch) -> Traits {
        let mut traits = self.falsity(found);
        traits.extend(self.in_automaton(found));
        traits.extend(self.among_matches(found));
        traits.extend(self.in_text(found));
        traits.extend(self.of_pattern(found));
        traits.extend(self.without_separator(found));
        traits.extend_from_slice(&self.of_input);
        traits
    }

    fn falsity(&self, found: ReportedMatch) -> Traits {
        let problem = &self.trial.problem;
        let (pattern, text) = (problem.pattern(found.pattern), &problem.text.symbols);
        let differs = |&at: &usize| {
            let under = at.checked_add_signed(found.start).and_then(|at| text.get(at));
            pattern[at] != Symbol::JOKER && under.is_some_and(|&it| it != pattern[at])
        };
        let wrong: Vec<_> = (0..pattern.len()).filter(differs).take(2).collect();
        let is_right =
            |start| self.matches.binary_search(&ReportedMatch { start, ..found }).is_ok();
        let is_false = !is_right(found.start);
        Vec::from_iter(flags([
            ("trait-hangs-before", found.start < 0),
            ("trait-hangs-behind", found.end(problem) > text.len() as isize),
            ("trait-differs-last", wrong == [pattern.len() - 1]),
            ("trait-differs-first", wrong == [0]),
            ("trait-differs-once", wrong.len() == 1),
            ("trait-one-too-far", is_false && is_right(found.start - 1)),
            ("trait-one-too-near", is_false && is_right(found.start + 1)),
            ("trait-wrong-number", is_false && self.near(found).any(|it| it.start == found.start)),
        ]))
    }

    fn in_automaton(&self, found: ReportedMatch) -> Traits {
        let (trie, links) = (&self.prepared.automaton.trie, &self.prepared.automaton.links);
        // For each piece: the states along fail links from the search's own to the piece's.
        let chains = trie.pieces.of_pattern(found.pattern).filter_map(|id| {
            let last = trie.pieces.get(id).offsets().end.checked_add_signed(found.start - 1)?;
            let mut chain = self.chain(self.states.get(last)?.0);
            chain.truncate(chain.iter().position(|&state| state == trie.end_of(id))?);
            Some(chain)
        });
        let chains: Vec<_> = chains.collect();
        let most =
            |count: &dyn Fn(&Vec<StateId>) -> usize| chains.iter().map(count).max().unwrap_or(0);
        let output_links =
            most(&|chain| chain.iter().filter(|&&it| trie.is_terminal(links.fail(it))).count());
        let span = found.span(&self.trial.problem);
        let states = self.states.get(span.clone()).unwrap_or_default();
        let hops = states.iter().map(|it| it.1).max().unwrap_or(0);
        let left = span.skip(1).filter(|&at| self.states[at].1 > 0).map(|at| self.states[at - 1].0);
        let mut followed = left.chain(chains.concat());
        let is_indirect = most(&Vec::len) > 1 || followed.any(|it| self.is_linked_indirectly(it));
        // The match has begun inside a longer attempt, which is dropped later or never.
        let begins_inside = states.first().is_some_and(|it| trie.depth(it.0) > 1);
        let all = flags([
            ("trait-output-link", output_links > 0),
            ("trait-fail-link", hops > 0),
            ("trait-begins-inside", begins_inside),
            ("trait-any-link", output_links + hops > 0),
            ("trait-indirect-link", is_indirect),
        ]);
        let counts = [
            ("trait-output-links", output_links),
            ("trait-chain", most(&Vec::len)),
            ("trait-fail-links", hops),
        ];
        all.chain(measures(counts)).collect()
    }

    /// From `state` along fail links, up to the root.
    fn chain(&self, state: StateId) -> Vec<StateId> {
        let all = successors(Some(state), |&at| Some(self.prepared.automaton.links.fail(at)));
        all.take_while(|&at| at != StateId::ROOT).collect()
    }

    /// Whether building the state's fail link needs a link other than those of its ancestors.
    fn is_linked_indirectly(&self, state: StateId) -> bool {
        let (trie, links) = (&self.prepared.automaton.trie, &self.prepared.automaton.links);
        successors(Some(state), |&at| Some(trie.parent(at)))
            .take_while(|&at| links.fail(at) != StateId::ROOT)
            .any(|at| trie.parent(links.fail(at)) != links.fail(trie.parent(at)))
    }

    /// The other right matches that start before this one ends, and not long before it starts.
    fn near(&self, found: ReportedMatch) -> impl Iterator<Item = ReportedMatch> + Clone {
        let problem = &self.trial.problem;
        let earliest = found.start - problem.longest_pattern() as isize;
        let from = self.matches.partition_point(|it| it.start < earliest);
        let near = self.matches[from..]
            .iter()
            .copied()
            .take_while(move |it| it.start < found.end(problem));
        near.filter(move |&it| it != found)
    }

    fn among_matches(&self, found: ReportedMatch) -> Traits {
        let (problem, near) = (&self.trial.problem, self.near(found));
        let any = |test: &dyn Fn(ReportedMatch) -> bool| near.clone().any(test);
        let overlaps = |it: ReportedMatch| it.start < found.start && it.end(problem) > found.start;
        let (number, end) = (self.matches.partition_point(|&it| it < found), found.end(problem));
        let all = flags([
            ("trait-overlaps-earlier", any(&overlaps)),
            ("trait-overlaps-own", any(&|it| overlaps(it) && it.pattern == found.pattern)),
            ("trait-follows-at-once", any(&|it| it.end(problem) == found.start)),
            ("trait-start-of-longer", any(&|it| it.start == found.start && it.end(problem) > end)),
            ("trait-longer-at-start", any(&|it| it.start == found.start && it.end(problem) < end)),
            ("trait-same-start", any(&|it| it.start == found.start)),
            ("trait-same-end", any(&|it| it.end(problem) == end)),
            ("trait-first-match", number == 0),
            ("trait-last-match", number + 1 == self.matches.len()),
        ]);
        all.chain(measures([("trait-match-number", number + 1)])).collect()
    }

    fn in_text(&self, found: ReportedMatch) -> Traits {
        let (problem, text) = (&self.trial.problem, &self.trial.input.text);
        let span = found.span(problem);
        let at = |position: usize| self.tokens.get(position).copied().unwrap_or(text.len());
        let (first, end) = (at(span.start), (at(span.end.saturating_sub(1)) + 1).min(text.len()));
        let (before, within) = (&text[..first], text.get(first..end).unwrap_or_default());
        let (line, word) = problem.text.line_and_word(span.start).unwrap_or_default();
        let breaks = within.iter().filter(|&&it| it == Token::Break).count();
        let has = |tokens: &[Token], pair: [Token; 2]| tokens.windows(2).any(|it| it == pair);
        let (is_of_tokens, next) = (self.task.is_of_tokens(), text.get(end));
        let on_line = before.rsplit(|&it| it == Token::Break).next().unwrap_or_default();
        let all = flags([
            ("trait-whole-text", span.len() == problem.text.len()),
            ("trait-text-start", found.start == 0),
            ("trait-text-end", found.end(problem) == problem.text.len() as isize),
            ("trait-across-lines", breaks > 0),
            ("trait-across-empty-line", has(within, [Token::Break; 2])),
            (
                "trait-after-empty-line",
                before.first() == Some(&Token::Break) || has(before, [Token::Break; 2]),
            ),
            ("trait-across-trailing-space", has(within, [Token::Gap, Token::Break])),
            ("trait-after-trailing-space", has(before, [Token::Gap, Token::Break])),
            ("trait-across-spaces", within.contains(&Token::Gap)),
            ("trait-after-spaces", on_line.contains(&Token::Gap)),
            ("trait-line-start", word == 1),
            ("trait-line-end", is_of_tokens && next.is_none_or(|&it| it == Token::Break)),
            ("trait-last-line", is_of_tokens && !text[end..].contains(&Token::Break)),
            ("trait-text-respelt", within.iter().any(|it| matches!(it, Token::Respelt(_)))),
        ]);
        let start = span.start + 1;
        all.chain(measures([
            ("trait-line-ends", breaks),
            ("trait-line", line),
            ("trait-start", start),
            ("trait-end", span.end),
        ]))
        .collect()
    }

    /// Where the text follows the pattern at once, whether π or z passes m at this match.
    fn without_separator(&self, found: ReportedMatch) -> Traits {
        let problem = &self.trial.problem;
        let (pattern, span) = (problem.pattern(found.pattern), found.span(problem));
        let (m, joined) = (pattern.len(), [pattern, &problem.text.symbols].concat());
        let read = joined.get(..m + span.end).unwrap_or_default();
        let has_long_border = || (m + 1..read.len()).any(|length| read.ends_with(&read[..length]));
        let applies = self.task.limits().patterns == 1 && !problem.has_jokers();
        Vec::from_iter(flags([
            ("trait-joined-border", applies && has_long_border()),
            (
                "trait-joined-z",
                applies && joined.get(m + span.end).is_some_and(|it| *it == joined[m]),
            ),
        ]))
    }

    fn of_pattern(&self, found: ReportedMatch) -> Traits {
        let (problem, input) = (&self.trial.problem, &self.trial.input);
        let (pattern, tokens) =
            (problem.pattern(found.pattern), &input.patterns[found.pattern.index()]);
        let (trie, links) = (&self.prepared.automaton.trie, &self.prepared.automaton.links);
        let mut ends: Vec<_> =
            trie.pieces.of_pattern(found.pattern).map(|id| trie.end_of(id)).collect();
        let is_prefix = ends.iter().any(|&end| !trie.children(end).is_empty());
        let has_suffix = ends.iter().any(|&end| links.fail(end) != StateId::ROOT);
        let pieces = ends.len();
        ends.sort_unstable();
        ends.dedup();
        let is_joker = |symbol: &Symbol| *symbol == Symbol::JOKER;
        let mut traits = Vec::from_iter(flags([
            ("trait-has-joker", pattern.iter().any(is_joker)),
            ("trait-leading-joker", pattern.first().is_some_and(is_joker)),
            ("trait-trailing-joker", pattern.last().is_some_and(is_joker)),
            ("trait-double-joker", pattern.windows(2).any(|pair| pair.iter().all(is_joker))),
            ("trait-equal-pieces", ends.len() < pieces),
            ("trait-is-prefix", is_prefix),
            ("trait-has-suffix", has_suffix),
            (
                "trait-last-pattern",
                input.patterns.len() > 1 && found.pattern.number() == input.patterns.len(),
            ),
            ("trait-pattern-respelt", tokens.iter().any(|it| matches!(it, Token::Respelt(_)))),
        ]));
        let number = found.pattern.number();
        traits.extend(measures([
            ("trait-length", pattern.len()),
            ("trait-number", number),
            ("trait-pieces", pieces),
        ]));
        let jokers = (0..pattern.len()).filter(|&at| is_joker(&pattern[at]));
        let under = jokers.filter_map(|at| {
            input.text[*self.tokens.get(at.checked_add_signed(found.start)?)?].letter()
        });
        let under: Vec<_> = under.collect();
        for letter in 0..self.task.letters.len() {
            let has = tokens.iter().any(|it| it.letter() == Some(letter as u8));
            traits.push((Trait::Letter("trait-letter", letter), has.into()));
            traits.push((
                Trait::Letter("trait-under-joker", letter),
                under.contains(&(letter as u8)).into(),
            ));
        }
        traits
    }
}

#[cfg(test)]
mod tests {
    use crate::message::{Lang, Message};

    #[test]
    fn every_trait_has_its_message() {
        let literals = include_str!("traits.rs").split('"');
        let ids: Vec<_> = literals.filter(|it| it.len() > 6 && it.starts_with("trait-")).collect();
        assert!(ids.len() > 50);
        for id in ids {
            assert_ne!(Message::new(id).with("symbol", "a").text(Lang::En), id);
        }
    }
}
