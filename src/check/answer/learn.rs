//! Learning where the answer stands, from outputs on small inputs. The program may be wrong on some.

use std::borrow::Cow;
use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::lines::{LineTerm, OutputLine, Vocabulary, readable};
use super::reading::{
    AnswerReading, KeptLines, Landmark, LineLabel, LineWalk, PassedLines, WantedLines, picks, walks,
};
use super::style::PrintStyle;
use crate::check::run::runner::Attempt;
use crate::check::task::Task;
use crate::input::formats::AnswerRow;

/// Below this score, lines agree with the answers only by chance.
pub const LEAST_SCORE: f64 = 0.45;
/// Of a score: what is left where the numbers are shifted, or repeated, or out of order.
const SHIFTED: f64 = 0.85;
const REPEATED: f64 = 0.9;
const UNSORTED: f64 = 0.97;
/// The most terms of a label that is not a whole line.
const LONGEST_LABEL: usize = 4;
/// A longer output of a small input is no trace, but a loop.
const MOST_LINES: usize = 20_000;

/// Where in its output the program prints the answer.
#[derive(Clone, Debug)]
pub struct AnswerPlace {
    pub vocabulary: Vocabulary,
    /// These all gave the same lines on the small inputs, and later ones may tell them apart. The
    /// first is in use.
    pub readings: Vec<AnswerReading>,
    /// How like the right answers that is, up to 1.
    pub score: f64,
    /// The answer has the patterns themselves where their numbers belong.
    pub quotes_patterns: bool,
}

impl AnswerPlace {
    /// The output as it is read.
    pub fn text<'a>(&self, attempt: &'a Attempt) -> Cow<'a, str> {
        readable(attempt, self.quotes_patterns)
    }
}

/// For each attempt: the lines that were taken, and the rows in them.
type Extract = Vec<(Vec<usize>, Vec<AnswerRow>)>;

struct Candidate {
    extract: Extract,
    readings: Vec<AnswerReading>,
    score: f64,
}

struct Learner<'a> {
    task: &'a Task,
    outputs: &'a [Vec<OutputLine<'a>>],
    /// For each style and each attempt, the right answer as a set.
    answers: Vec<Vec<Vec<AnswerRow>>>,
    candidates: Vec<Candidate>,
    known: FxHashMap<Extract, usize>,
}

pub fn learn(task: &Task, attempts: &[Attempt]) -> AnswerPlace {
    let plain = learn_from(task, attempts, false);
    let may_quote = task.limits().patterns > 1 && !task.is_of_tokens();
    let has_quotes = || attempts.iter().any(|it| readable(it, true) != readable(it, false));
    let quoting = (plain.score < LEAST_SCORE && may_quote && has_quotes())
        .then(|| learn_from(task, attempts, true));
    quoting.filter(|it| it.score >= LEAST_SCORE).unwrap_or(plain)
}

fn learn_from(task: &Task, attempts: &[Attempt], quotes_patterns: bool) -> AnswerPlace {
    let vocabulary = Vocabulary::of(attempts);
    let texts: Vec<_> = attempts.iter().map(|it| readable(it, quotes_patterns)).collect();
    let texts =
        texts.iter().map(|text| if text.lines().nth(MOST_LINES).is_some() { "" } else { text });
    let outputs: Vec<_> = texts.map(|text| vocabulary.lines(task.format, text)).collect();
    let in_style = |style: PrintStyle| {
        let answer = |Attempt { problem, expected, .. }: &Attempt| {
            let found = expected.iter().filter_map(|&row| task.locate(problem, row));
            as_set(found.filter_map(|found| style.row(task, problem, found)).collect())
        };
        attempts.iter().map(answer).collect()
    };
    let answers = PrintStyle::all(task).into_iter().map(in_style).collect();
    let (candidates, known) = Default::default();
    let mut learner = Learner { task, outputs: &outputs, answers, candidates, known };
    let labels = labels(&outputs);
    learner.try_blocks(&labels);
    learner.try_sentences(&labels);
    let best = learner.best(&vocabulary);
    let score = best.map_or(0.0, |it| it.score);
    let (readings, score) = match (best, learner.counted(attempts)) {
        (_, Some(counted)) if score < UNSORTED => (vec![counted], 1.0),
        (Some(best), _) if score >= LEAST_SCORE => (best.readings.clone(), score),
        _ => (vec![AnswerReading::PLAIN], score),
    };
    AnswerPlace { vocabulary, readings, score, quotes_patterns }
}

/// Every label, the longest first, with the lines of each output that have it.
fn labels(outputs: &[Vec<OutputLine<'_>>]) -> Vec<(LineLabel, Vec<Vec<usize>>)> {
    let mut labels = BTreeMap::<&[LineTerm], Vec<Vec<usize>>>::new();
    for (output, lines) in outputs.iter().enumerate() {
        for (at, OutputLine { wording, .. }) in lines.iter().enumerate() {
            let lengths = 2..wording.len().min(LONGEST_LABEL + 2);
            let parts = lengths.flat_map(|n| [&wording[..n], &wording[wording.len() - n..]]);
            for label in parts.chain([&wording[..]]) {
                labels.entry(label).or_insert_with(|| vec![Vec::new(); outputs.len()])[output]
                    .push(at);
            }
        }
    }
    let mut labels: Vec<_> =
        labels.into_iter().map(|(it, at)| (LineLabel(it.into()), at)).collect();
    labels.sort_by_key(|(label, _)| std::cmp::Reverse(label.0.len()));
    labels
}

impl Learner<'_> {
    /// Lines of bare numbers, counted from either end of the output or from a label.
    fn try_blocks(&mut self, labels: &[(LineLabel, Vec<Vec<usize>>)]) {
        for walk in walks() {
            let selected = self.outputs.iter().map(|lines| walk.select(lines, None)).collect();
            self.offer(selected, [AnswerReading { walk, ..AnswerReading::PLAIN }]);
        }
        let mut places = BTreeMap::<Vec<Option<usize>>, Vec<Landmark>>::new();
        for (label, lines) in labels {
            for is_first in [false, true] {
                let place = lines.iter().map(|at| if is_first { at.first() } else { at.last() });
                let landmarks =
                    places.entry(place.map(Option::<&_>::copied).collect()).or_default();
                landmarks.push(Landmark { label: label.clone(), is_first });
            }
        }
        // A landmark is there whenever there is an answer, or nearly so.
        places.retain(|place, _| place.iter().flatten().count() * 2 >= place.len());
        for walk in walks().filter(|walk| walk.passes != PassedLines::All || walk.skip == 0) {
            for (place, landmarks) in &places {
                let selected = self.outputs.iter().zip(place);
                let selected =
                    selected.map(|(lines, at)| at.map(|at| walk.select(lines, Some(at))));
                let reading = |it: &Landmark| AnswerReading {
                    landmark: Some(it.clone()),
                    walk: walk.clone(),
                    ..AnswerReading::PLAIN
                };
                self.offer(
                    selected.map(Option::unwrap_or_default).collect(),
                    landmarks.iter().map(reading),
                );
            }
        }
    }

    /// Lines that have words besides the numbers.
    fn try_sentences(&mut self, labels: &[(LineLabel, Vec<Vec<usize>>)]) {
        let mut groups = BTreeMap::<&Vec<Vec<usize>>, Vec<&LineLabel>>::new();
        labels.iter().for_each(|(label, lines)| groups.entry(lines).or_default().push(label));
        let (all, nearest) = (KeptLines::AllBut(0), KeptLines::Nearest);
        for (marked, labels) in groups {
            let lines = self.outputs.iter().zip(marked);
            let lines = lines.flat_map(|(lines, marked)| marked.iter().map(|&at| &lines[at]));
            let most = lines.map(|line| line.lists.iter().map(Vec::len).sum()).max().unwrap_or(0);
            for (keep, is_backward) in [(all, false), (nearest, true), (nearest, false)] {
                let walk = LineWalk { keep, is_backward, ..AnswerReading::PLAIN.walk };
                let met = |at: &Vec<usize>| {
                    if is_backward { at.iter().rev().copied().collect() } else { at.clone() }
                };
                let selected: Vec<_> = marked.iter().map(|at| walk.kept(met(at))).collect();
                for numbers in picks(self.task.format, most) {
                    let reading = |&label: &&LineLabel| {
                        let walk = LineWalk {
                            wanted: WantedLines::Labelled(label.clone()),
                            ..walk.clone()
                        };
                        AnswerReading { walk, numbers, ..AnswerReading::PLAIN }
                    };
                    self.offer(selected.clone(), labels.iter().map(reading));
                }
            }
        }
        // The same sentence may be printed in the trace, and again under a heading.
        let leader = self.candidates.iter().max_by(|one, other| one.score.total_cmp(&other.score));
        let Some(leader) = leader.filter(|it| it.score < 1.0).map(|it| it.readings[0].clone())
        else {
            return;
        };
        for (label, _) in
            labels.iter().filter(|_| matches!(leader.walk.wanted, WantedLines::Labelled(_)))
        {
            let landmark = Some(Landmark { label: label.clone(), is_first: false });
            let reading = AnswerReading { landmark, ..leader.clone() };
            let selected = self.outputs.iter().map(|lines| reading.select(lines, 0)).collect();
            self.offer(selected, [reading]);
        }
    }

    /// The last resort, as it leans on the right answer: every output has it whole at one end, and
    /// has more lines that look the same.
    fn counted(&self, attempts: &[Attempt]) -> Option<AnswerReading> {
        let reading = |is_backward| {
            let walk =
                LineWalk { is_backward, wanted: WantedLines::Tidy, ..AnswerReading::PLAIN.walk };
            AnswerReading { walk, is_counted: true, ..AnswerReading::PLAIN }
        };
        let format = self.task.format;
        [true, false].map(reading).into_iter().filter(|_| !format.is_one_line()).find(|reading| {
            attempts.iter().zip(self.outputs).all(|(Attempt { expected, .. }, lines)| {
                lines.iter().filter(|line| line.is_tidy).count() > expected.len()
                    && as_set(reading.rows(format, lines, expected.len())) == *expected
            })
        })
    }

    /// The readings all take these lines, and the same numbers of them.
    fn offer(
        &mut self,
        selected: Vec<Vec<usize>>,
        readings: impl IntoIterator<Item = AnswerReading>,
    ) {
        let mut readings = readings.into_iter().peekable();
        let is_any = selected.iter().any(|lines| !lines.is_empty());
        let Some(numbers) = readings.peek().filter(|_| is_any).map(|it| it.numbers) else { return };
        let extract = self.outputs.iter().zip(selected).map(|(lines, selected)| {
            let rows = numbers.rows(self.task.format, lines, &selected);
            (if rows.is_empty() { Vec::new() } else { selected }, rows)
        });
        let extract: Extract = extract.collect();
        let index = self.known.get(&extract).copied().unwrap_or_else(|| {
            self.known.insert(extract.clone(), self.candidates.len());
            let score = self.score(&extract);
            self.candidates.push(Candidate { extract, readings: Vec::new(), score });
            self.candidates.len() - 1
        });
        let candidate = &mut self.candidates[index];
        let wanted = if candidate.score >= LEAST_SCORE { usize::MAX } else { 1 };
        candidate.readings.extend(readings.take(wanted - candidate.readings.len()));
    }

    fn score(&self, extract: &Extract) -> f64 {
        let sets: Vec<_> = extract.iter().map(|(_, rows)| as_set(rows.clone())).collect();
        // What is the same on every input, such as the numbers of a menu, is no answer.
        if sets.len() > 1 && sets.iter().all(|set| *set == sets[0]) {
            return 0.0;
        }
        let likeness = |answers: &Vec<Vec<AnswerRow>>| {
            let (mut shared, mut count) = (0.0, 0.0f64);
            for (set, answer) in sets.iter().zip(answers).filter(|it| !it.1.is_empty()) {
                let common = answer.iter().filter(|row| set.binary_search(row).is_ok()).count();
                shared += common as f64 / set.len().max(answer.len()) as f64;
                count += 1.0;
            }
            shared / count.max(1.0)
        };
        let shifted = self.answers[1..].iter().map(likeness).fold(0.0, f64::max);
        let mut score = likeness(&self.answers[0]).max(shifted * SHIFTED);
        for (((_, rows), set), answer) in extract.iter().zip(&sets).zip(&self.answers[0]) {
            score *= if answer.is_empty() && !rows.is_empty() { REPEATED } else { 1.0 };
            score *= if rows.is_sorted() || set.len() < rows.len() { 1.0 } else { UNSORTED };
        }
        let has_repeats = extract.iter().zip(&sets).any(|((_, rows), set)| set.len() < rows.len());
        if has_repeats { score * REPEATED } else { score }
    }

    /// The likest, and of those the last in the output. But a trace that is right does not excuse
    /// an answer below it that is wrong.
    fn best(&self, vocabulary: &Vocabulary) -> Option<&Candidate> {
        let end =
            |it: &Candidate| it.extract.iter().filter_map(|(lines, _)| lines.last()).sum::<usize>();
        let order = |one: &&Candidate, other: &&Candidate| {
            one.score.total_cmp(&other.score).then(end(one).cmp(&end(other)))
        };
        let finality = |it: &Candidate| {
            let lines = it.extract.iter().zip(self.outputs);
            let mut lines =
                lines.flat_map(|((taken, _), lines)| taken.iter().map(|&at| &lines[at]));
            let is_announced = lines.clone().any(|line| vocabulary.announces_answer(&line.wording));
            if lines.all(OutputLine::is_bare) { 2 } else { u8::from(is_announced) }
        };
        let likest = self.candidates.iter().rev().max_by(order)?;
        let is_below = |it: &Candidate| {
            let mut pairs = it.extract.iter().zip(&likest.extract);
            pairs.all(|((own, _), (other, _))| own.is_empty() || own.first() > other.last())
        };
        let is_final = |it: &&Candidate| {
            it.score >= LEAST_SCORE && is_below(it) && finality(it) > finality(likest)
        };
        self.candidates.iter().rev().filter(is_final).max_by(order).or(Some(likest))
    }
}

pub fn as_set(mut rows: Vec<AnswerRow>) -> Vec<AnswerRow> {
    rows.sort_unstable();
    rows.dedup();
    rows
}
