//! Aho-Corasick under any [`Rules`], a symbol at a time. One pattern makes a row of states.

use std::rc::Rc;
use std::slice;

use rustc_hash::{FxHashMap, FxHashSet};

use super::fault::is_of_shifts;
use super::links::{self, go};
use super::prepared::PreparedProblem;
use super::reported::{BestByStart, ReportedMatch};
use super::rules::{BrokenRule, FirstOnly, Overlap, Restart, Rules};
use super::wrong_step::{Loss, WrongStep};
use crate::algorithms::prefix_function;
use crate::automaton::{Links, PieceId, StateId, Trie};
use crate::problem::{Mode, Occurrence, PatternId, Problem, Symbol};

const ROOT: StateId = StateId::ROOT;

/// Equal patterns found at one start. There can be thousands, so they travel as one.
#[derive(Clone, Copy, Debug)]
pub struct MatchGroup<'a> {
    pub start: isize,
    /// The first pattern of that spelling, whether the search still knows of it or not.
    pub first_equal: PatternId,
    pub patterns: &'a [PatternId],
}

/// All that a search remembers, but for the votes of the last few symbols.
#[derive(Clone, Copy, Debug)]
pub struct ModelState {
    pub state: StateId,
    /// No match is taken that starts before this.
    behind: u32,
}

/// Where a search is.
#[derive(Clone, Debug)]
pub struct ModelCursor {
    pub read: usize,
    pub at: ModelState,
    /// The first wrong step, and how many symbols had been read by then.
    pub wrong_step: Option<(usize, WrongStep)>,
    /// A cell for each symbol of each pattern: the end of the match that it counts for, and votes.
    counters: Vec<(u32, u32)>,
}

impl ModelCursor {
    fn note(&mut self, wrong_step: WrongStep) {
        self.wrong_step.get_or_insert((self.read, wrong_step));
    }
}

/// Where a real program has said that it goes. These win over the links.
#[derive(Clone, Debug, Default)]
pub struct GivenMoves {
    pub cells: FxHashMap<(StateId, Symbol), StateId>,
    /// By the number of symbols read.
    pub states: FxHashMap<usize, StateId>,
}

/// A search that breaks the rules it is given, as a faulty program would.
pub struct FaultModel {
    pub prepared: PreparedProblem,
    rules: Rules,
    links: Rc<Links>,
    moves: GivenMoves,
    /// The one shift that is tried, where the others are not.
    only_start: Option<usize>,
    wrong_link: Option<WrongStep>,
    /// For each joker pattern: how many votes make a match, and the equal pattern that is kept.
    vote_rules: Vec<(usize, PatternId)>,
}

impl FaultModel {
    pub fn new(prepared: &PreparedProblem, broken_rules: &[BrokenRule]) -> FaultModel {
        let (prepared, rules) = (prepared.clone(), Rules::with(broken_rules));
        let links = prepared.automaton.links.clone();
        let (moves, wrong_link, vote_rules) = Default::default();
        let only_start = rules.only_overlap.and_then(|it| shift_of_overlap(&prepared.problem, it));
        let mut model =
            FaultModel { prepared, rules, links, moves, only_start, wrong_link, vote_rules };
        let PreparedProblem { automaton, problem, .. } = &model.prepared;
        let built = rules.hops.links.map(|fallback| links::build(automaton, fallback));
        let built = built.or_else(|| Some(rules.link_order?.build(automaton, &problem.alphabet)));
        if let Some((links, wrong_link)) = built {
            (model.links, model.wrong_link) = (Rc::new(links), wrong_link);
        }
        model.prepare_vote_rules();
        model
    }

    /// A search that breaks no rule, on somebody else's links. Each chain of them ends at the root.
    pub fn given(prepared: &PreparedProblem, links: Rc<Links>, moves: GivenMoves) -> FaultModel {
        FaultModel { links, moves, ..FaultModel::new(prepared, &[]) }
    }

    pub fn trie(&self) -> &Trie {
        &self.prepared.automaton.trie
    }

    pub fn start(&self) -> ModelCursor {
        let has_counters = !self.vote_rules.is_empty();
        let cells = if has_counters { self.prepared.problem.patterns.items().len() } else { 0 };
        let state = self.carried_border().unwrap_or(ROOT);
        let wrong_step =
            self.wrong_link.or((state != ROOT).then_some(WrongStep::Separator { broken: state }));
        let (wrong_step, counters) =
            (wrong_step.map(|wrong_step| (0, wrong_step)), vec![(0, 0); cells]);
        ModelCursor { read: 0, at: ModelState { state, behind: 0 }, wrong_step, counters }
    }

    /// What this search takes for the matches, sorted. `None` once they are more than `most`.
    pub fn matches(&self, most: usize) -> Option<Vec<ReportedMatch>> {
        let (mut cursor, mut groups, mut found) = (self.start(), Vec::new(), Vec::new());
        let mut best = BestByStart::new(&self.prepared.problem);
        while self.read(&mut cursor, &mut groups) && found.len() <= most {
            for &MatchGroup { start, patterns, .. } in &groups {
                match &mut best {
                    Some(best) => best.offer(start, patterns[0]),
                    None => found
                        .extend(patterns.iter().map(|&pattern| ReportedMatch { start, pattern })),
                }
            }
        }
        found.sort_unstable();
        let mut found = (found.len() <= most).then(|| best.map_or(found, BestByStart::select))?;
        let mut seen = FxHashSet::default();
        match self.rules.first_only {
            Some(FirstOnly::Printed) => found.truncate(1),
            Some(FirstOnly::OfEachPattern) => found.retain(|it| seen.insert(it.pattern)),
            Some(FirstOnly::Found) | None => {}
        }
        Some(found)
    }

    /// The whole pattern's border, after the one hop that the separator gets.
    fn carried_border(&self) -> Option<StateId> {
        let is_one_word = self.prepared.problem.patterns.len() == 1 && self.vote_rules.is_empty();
        let border = || self.links.fail(self.trie().end_of(PieceId::new(0)));
        (self.rules.hops.is_joined && is_one_word).then(|| self.links.fail(border()))
    }

    /// Reads a symbol, and leaves in `groups` what is found at it. Returns false at the text's end.
    pub fn read<'a>(&'a self, cursor: &mut ModelCursor, groups: &mut Vec<MatchGroup<'a>>) -> bool {
        groups.clear();
        let Some(&symbol) = self.prepared.problem.text.symbols.get(cursor.read) else {
            return false;
        };
        cursor.read += 1;
        let from = cursor.at.state;
        let given = self.moves.states.get(&cursor.read).or(self.moves.cells.get(&(from, symbol)));
        let by_links = || go(self.trie(), &self.links, from, symbol, self.rules.hops.search);
        cursor.at.state = given.copied().unwrap_or_else(by_links);
        if let (Some(fallback), None) = (self.rules.hops.search, cursor.wrong_step) {
            let (right, broken) = (self.prepared.go(from, symbol), cursor.at.state);
            if right != broken {
                let hopped = if fallback.is_one_hop() { self.links.fail(from) } else { from };
                cursor.note(WrongStep::Hop { from, hopped, right, broken });
            }
        }
        let has_endings = self.report_outputs(cursor, groups);
        for pattern in &self.trie().pieces.jokers_alone {
            if let Some(start) = cursor.read.checked_sub(self.length(*pattern)) {
                self.accept_votes(pattern, start as isize, cursor, groups);
            }
        }
        self.conclude(has_endings, cursor, groups);
        true
    }

    /// Returns whether any pattern or piece was seen to end here.
    fn report_outputs<'a>(
        &'a self,
        cursor: &mut ModelCursor,
        groups: &mut Vec<MatchGroup<'a>>,
    ) -> bool {
        let (mut at, mut followed) = (cursor.at.state, 0);
        loop {
            self.report_patterns(at, cursor, groups);
            self.report_pieces(at, cursor, groups);
            let stops = |to| {
                self.rules
                    .outputs
                    .is_some_and(|walk| !walk.follows(self.trie(), &self.links, at, to, followed))
            };
            match self.links.output(at) {
                Some(to) if stops(to) => {
                    cursor.note(WrongStep::Output { from: at, to });
                    return self.trie().is_terminal(at);
                }
                Some(to) => (at, followed) = (to, followed + 1),
                None => return self.trie().is_terminal(at),
            }
        }
    }

    fn report_patterns<'a>(
        &'a self,
        at: StateId,
        cursor: &mut ModelCursor,
        groups: &mut Vec<MatchGroup<'a>>,
    ) {
        let all = self.trie().patterns_at(at);
        let Some(&first_equal) = all.first() else { return };
        let start = cursor.read as isize - self.trie().depth(at) as isize;
        let patterns = self.rules.kept_pattern.map_or(all, |keep| keep.of(all));
        if patterns.len() < all.len() {
            let lost = Occurrence {
                start: start as usize,
                pattern: all[usize::from(patterns[0] == first_equal)],
            };
            cursor.note(WrongStep::Duplicate { lost, kept: patterns[0] });
        }
        self.admit(MatchGroup { start, first_equal, patterns }, cursor, groups);
    }

    fn report_pieces<'a>(
        &'a self,
        at: StateId,
        cursor: &mut ModelCursor,
        groups: &mut Vec<MatchGroup<'a>>,
    ) {
        let (pieces, problem) = (&self.trie().pieces, &self.prepared.problem);
        for &id in self.trie().voters_at(at) {
            let piece = pieces.get(id);
            let length = self.length(piece.pattern);
            let end = cursor.read + length - piece.len() - piece.offset();
            let start = end as isize - length as isize;
            let hangs = start < 0 || end > problem.text.len();
            if hangs
                && !self
                    .rules
                    .overhang
                    .is_some_and(|it| it.allows(start, length, problem.text.len()))
            {
                continue;
            }
            if let Some(kept) = self.voting_twin(id) {
                cursor.note(WrongStep::Piece { lost: id, kept, start: start.max(0) as usize });
                continue;
            }
            let Some(rank) = pieces.joker_rank(piece.pattern) else { continue };
            let row = problem.patterns.offset(piece.pattern.index());
            let cell = &mut cursor.counters[row + end % length];
            *cell = (end as u32, if cell.0 == end as u32 { cell.1 + 1 } else { 1 });
            if cell.1 as usize == self.vote_rules[rank].0 {
                if hangs {
                    cursor.note(WrongStep::Overhang { piece: id, start });
                }
                self.accept_votes(&pieces.joker_patterns[rank], start, cursor, groups);
            }
        }
    }

    fn accept_votes<'a>(
        &self,
        id: &'a PatternId,
        start: isize,
        at: &mut ModelCursor,
        groups: &mut Vec<MatchGroup<'a>>,
    ) {
        let kept = self.trie().pieces.joker_rank(*id).map_or(*id, |rank| self.vote_rules[rank].1);
        if kept == *id {
            self.admit(
                MatchGroup { start, first_equal: *id, patterns: slice::from_ref(id) },
                at,
                groups,
            );
        } else if let Ok(start) = usize::try_from(start) {
            at.note(WrongStep::Duplicate { lost: Occurrence { start, pattern: *id }, kept });
        }
    }

    /// The excepted symbol and the bounds of records are respected under all rules.
    fn admit<'a>(
        &self,
        group: MatchGroup<'a>,
        cursor: &mut ModelCursor,
        groups: &mut Vec<MatchGroup<'a>>,
    ) {
        let (problem, rules) = (&self.prepared.problem, &self.rules);
        let found = ReportedMatch { start: group.start, pattern: group.first_equal };
        if !problem.drops_nothing() && !found.is_allowed(problem) {
            return;
        }
        let (span, length) = (found.span(problem), problem.text.len());
        let reason = if span.start < cursor.at.behind as usize {
            Some(if rules.first_only.is_some() { Loss::NotFirst } else { Loss::PassedOver })
        } else if rules.drops_across_lines && found.spans_lines(problem) {
            Some(Loss::AcrossLines)
        } else if self.only_start.is_some_and(|only| only != span.start) {
            Some(Loss::OtherOverlap)
        } else {
            let is_last = (rules.skips_last_start && span.end == length)
                || (rules.skips_last_symbol && cursor.read == length);
            is_last.then_some(Loss::LastPosition)
        };
        if let Some(reason) = reason {
            let lost = Occurrence { start: span.start, pattern: group.patterns[0] };
            return cursor.note(WrongStep::Lost { lost, reason });
        }
        if rules.first_only == Some(FirstOnly::Found) {
            cursor.at.behind = u32::MAX;
        } else if rules.restart == Some(Restart::Behind) {
            cursor.at.behind = found.end(problem) as u32;
        }
        groups.push(group);
    }

    fn conclude(&self, has_endings: bool, cursor: &mut ModelCursor, groups: &[MatchGroup<'_>]) {
        let (text, from) = (&self.prepared.problem.text, cursor.at.state);
        let is_simple = self.vote_rules.is_empty() && !self.prepared.problem.minds_surroundings();
        let is_new_line = self.rules.resets_each_line
            && text.line_starts.binary_search(&(cursor.read as u32)).is_ok();
        let restarts = is_new_line
            || match self.rules.restart {
                Some(Restart::AfterMatch) => !groups.is_empty(),
                Some(Restart::AfterPiece) => has_endings,
                Some(Restart::Behind) | None => false,
            };
        if self.prepared.problem.mode == Mode::Earliest && is_simple && !groups.is_empty() {
            // Here the right search restarts as well.
            cursor.at.state = ROOT;
        } else if restarts {
            cursor.at.state = ROOT;
            if let Some(&next) =
                text.symbols.get(cursor.read).filter(|_| cursor.wrong_step.is_none())
            {
                let (right, broken) = (self.prepared.go(from, next), self.prepared.go(ROOT, next));
                if right != broken {
                    cursor.note(WrongStep::Restart { from, right, broken, is_new_line });
                }
            }
        } else if self.rules.hops.slides && has_endings && self.trie().children(from).is_empty() {
            cursor.at.state = self.links.fail(from);
        }
    }

    fn length(&self, pattern: PatternId) -> usize {
        self.prepared.problem.pattern(pattern).len()
    }

    /// The equal piece that votes in place of this one.
    fn voting_twin(&self, piece: PieceId) -> Option<PieceId> {
        let kept = self.rules.kept_piece?.of(self.trie().voters_at(self.trie().end_of(piece)));
        kept.first().copied().filter(|&kept| kept != piece)
    }

    fn votes_needed(&self, pattern: PatternId) -> usize {
        let counts = |&piece: &PieceId| !self.rules.recounts || self.voting_twin(piece).is_none();
        self.trie().pieces.of_pattern(pattern).filter(counts).count()
    }

    fn prepare_vote_rules(&mut self) {
        let (problem, ids) = (&self.prepared.problem, &self.trie().pieces.joker_patterns);
        let mut equal = FxHashMap::<_, Vec<_>>::default();
        ids.iter().for_each(|&id| equal.entry(problem.pattern(id)).or_default().push(id));
        let kept =
            |id| self.rules.kept_pattern.map_or(id, |k| k.of(&equal[problem.pattern(id)])[0]);
        self.vote_rules = ids.iter().map(|&id| (self.votes_needed(id), kept(id))).collect();
    }
}

/// The shift that the longest such overlap stands for. `None` where the problem is not of shifts.
fn shift_of_overlap(problem: &Problem, overlap: Overlap) -> Option<usize> {
    let second = is_of_shifts(problem).then(|| problem.pattern(PatternId::new(0)))?;
    let (first, n) = (&problem.text.symbols[..second.len()], second.len());
    let longest = |start: &[Symbol], end: &[Symbol]| {
        prefix_function(&[start, &[Symbol::JOKER], end].concat())[2 * n + 1]
    };
    Some(match overlap {
        Overlap::EndOfFirst => n - longest(second, first),
        Overlap::EndOfSecond => longest(first, second) % n,
    })
}
