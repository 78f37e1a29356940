//! Aho-Corasick under any [`Rules`], a symbol at a time. For one pattern this is KMP.

use std::rc::Rc;
use std::slice;

use rustc_hash::FxHashMap;

use super::breach::{Breach, Landing, Restart, Rules};
use super::parting::Slip;
use super::{Report, Subject};
use crate::automaton::{Automaton, Links, PieceId, StateId, Trie};
use crate::problem::{Mode, Occurrence, PatternId, Symbol};

const ROOT: StateId = StateId::ROOT;

/// Equal patterns found at one start. There can be thousands, so they travel as one.
#[derive(Clone, Copy, Debug)]
pub struct Hit<'a> {
    pub start: isize,
    /// The first pattern of that spelling, whether the search still knows of it or not.
    pub kind: PatternId,
    pub patterns: &'a [PatternId],
}

/// Where a search is.
#[derive(Clone, Debug)]
pub struct Cursor {
    pub read: usize,
    pub state: StateId,
    /// The first slip, and how many symbols had been read by then.
    pub slip: Option<(usize, Slip)>,
    /// A cell for each symbol of each pattern: the end of the match that it counts for, and votes.
    counters: Vec<(u32, u32)>,
    /// Where the last match ended.
    behind: usize,
}

impl Cursor {
    pub fn bytes(&self) -> usize {
        size_of::<Cursor>() + size_of_val(&self.counters[..])
    }

    fn note(&mut self, slip: Slip) {
        self.slip.get_or_insert((self.read, slip));
    }
}

pub struct Model {
    pub subject: Subject,
    rules: Rules,
    links: Rc<Links>,
    wrong_link: Option<Slip>,
    /// For each joker pattern: how many votes make a match, and the equal pattern that is kept.
    elections: Vec<(usize, PatternId)>,
}

impl Model {
    pub fn new(subject: &Subject, breaches: &[Breach]) -> Model {
        let (subject, rules) = (subject.clone(), Rules::with(breaches));
        let links = subject.automaton.links.clone();
        let mut model = Model { subject, rules, links, wrong_link: None, elections: Vec::new() };
        if let Some(landing) = rules.hops.links {
            model.build_links(landing);
        }
        model.prepare_elections();
        model
    }

    pub fn trie(&self) -> &Trie {
        &self.subject.automaton.trie
    }

    pub fn start(&self) -> Cursor {
        let has_counters = !self.elections.is_empty();
        let cells = if has_counters { self.subject.problem.patterns.items().len() } else { 0 };
        let state = self.carried_border().unwrap_or(ROOT);
        let slip = self.wrong_link.or((state != ROOT).then_some(Slip::Separator { broken: state }));
        let (slip, counters) = (slip.map(|slip| (0, slip)), vec![(0, 0); cells]);
        Cursor { read: 0, state, slip, counters, behind: 0 }
    }

    /// The whole pattern's border, after the one hop that the separator gets.
    fn carried_border(&self) -> Option<StateId> {
        let is_one_word = self.subject.problem.patterns.len() == 1 && self.elections.is_empty();
        let border = || self.links.fail(self.trie().end_of(PieceId::new(0)));
        (self.rules.hops.is_joined && is_one_word).then(|| self.links.fail(border()))
    }

    /// Reads a symbol, and leaves in `hits` what is found at it. Returns false at the text's end.
    pub fn read<'a>(&'a self, cursor: &mut Cursor, hits: &mut Vec<Hit<'a>>) -> bool {
        hits.clear();
        let Some(&symbol) = self.subject.problem.text.symbols.get(cursor.read) else {
            return false;
        };
        cursor.read += 1;
        let from = cursor.state;
        cursor.state = go(self.trie(), &self.links, from, symbol, self.rules.hops.search);
        if self.rules.hops.search.is_some() && cursor.slip.is_none() {
            let (right, broken) = (self.go_rightly(from, symbol), cursor.state);
            if right != broken {
                cursor.note(Slip::Hop { from, hopped: self.links.fail(from), right, broken });
            }
        }
        let has_endings = self.report_outputs(cursor, hits);
        for pattern in &self.trie().pieces.jokers_alone {
            if let Some(start) = cursor.read.checked_sub(self.length(*pattern)) {
                self.elect(pattern, start as isize, cursor, hits);
            }
        }
        self.conclude(has_endings, cursor, hits);
        true
    }

    /// Returns whether any pattern or piece was seen to end here.
    fn report_outputs<'a>(&'a self, cursor: &mut Cursor, hits: &mut Vec<Hit<'a>>) -> bool {
        let (mut at, mut followed) = (cursor.state, 0);
        loop {
            self.report_patterns(at, cursor, hits);
            self.report_pieces(at, cursor, hits);
            match self.links.output(at) {
                Some(to) if self.rules.most_output_links == Some(followed) => {
                    cursor.note(Slip::Output { from: at, to });
                    return self.trie().is_terminal(at);
                }
                Some(to) => (at, followed) = (to, followed + 1),
                None => return self.trie().is_terminal(at),
            }
        }
    }

    fn report_patterns<'a>(&'a self, at: StateId, cursor: &mut Cursor, hits: &mut Vec<Hit<'a>>) {
        let all = self.trie().patterns_at(at);
        let Some(&kind) = all.first() else { return };
        let start = cursor.read as isize - self.trie().depth(at) as isize;
        let patterns = self.rules.kept_pattern.map_or(all, |keep| keep.of(all));
        if patterns.len() < all.len() {
            let lost = Occurrence {
                start: start as usize,
                pattern: all[usize::from(patterns[0] == kind)],
            };
            cursor.note(Slip::Duplicate { lost, kept: patterns[0] });
        }
        self.admit(Hit { start, kind, patterns }, cursor, hits);
    }

    fn report_pieces<'a>(&'a self, at: StateId, cursor: &mut Cursor, hits: &mut Vec<Hit<'a>>) {
        let (pieces, problem) = (&self.trie().pieces, &self.subject.problem);
        for &id in self.trie().voters_at(at) {
            let piece = pieces.get(id);
            let length = self.length(piece.pattern);
            let end = cursor.read + length - piece.len() - piece.offset();
            let start = end as isize - length as isize;
            let (before, behind) = (start < 0, end > problem.text.len());
            if (before && !self.rules.hangs_before) || (behind && !self.rules.hangs_behind) {
                continue;
            }
            if let Some(kept) = self.silencer(id) {
                cursor.note(Slip::Piece { lost: id, kept, start: start.max(0) as usize });
                continue;
            }
            let Some(rank) = pieces.joker_rank(piece.pattern) else { continue };
            let row = problem.patterns.offset(piece.pattern.index());
            let cell = &mut cursor.counters[row + end % length];
            *cell = (end as u32, if cell.0 == end as u32 { cell.1 + 1 } else { 1 });
            if cell.1 as usize == self.elections[rank].0 {
                if before || behind {
                    cursor.note(Slip::Overhang { piece: id, start });
                }
                self.elect(&pieces.joker_patterns[rank], start, cursor, hits);
            }
        }
    }

    fn elect<'a>(&self, id: &'a PatternId, start: isize, at: &mut Cursor, hits: &mut Vec<Hit<'a>>) {
        let kept = self.trie().pieces.joker_rank(*id).map_or(*id, |rank| self.elections[rank].1);
        if kept == *id {
            self.admit(Hit { start, kind: *id, patterns: slice::from_ref(id) }, at, hits);
        } else if let Ok(start) = usize::try_from(start) {
            at.note(Slip::Duplicate { lost: Occurrence { start, pattern: *id }, kept });
        }
    }

    /// The excepted symbol and the bounds of records are respected under all rules.
    fn admit<'a>(&self, hit: Hit<'a>, cursor: &mut Cursor, hits: &mut Vec<Hit<'a>>) {
        let problem = &self.subject.problem;
        if !problem.drops_nothing()
            && !(Report { start: hit.start, pattern: hit.kind }).is_allowed(problem)
        {
            return;
        }
        if self.rules.restart == Some(Restart::Behind) {
            let start = hit.start.max(0) as usize;
            if start < cursor.behind {
                let lost = Occurrence { start, pattern: hit.patterns[0] };
                return cursor.note(Slip::PassedOver { lost });
            }
            cursor.behind = self.length(hit.kind).saturating_add_signed(hit.start);
        }
        hits.push(hit);
    }

    fn conclude(&self, has_endings: bool, cursor: &mut Cursor, hits: &[Hit<'_>]) {
        let (text, from) = (&self.subject.problem.text, cursor.state);
        let is_simple = self.elections.is_empty() && text.records.len() < 2;
        let restarts = match self.rules.restart {
            Some(Restart::AfterMatch) => !hits.is_empty(),
            Some(Restart::AfterPiece) => has_endings,
            Some(Restart::Behind) | None => false,
        };
        if self.subject.problem.mode == Mode::Earliest && is_simple && !hits.is_empty() {
            // Here the right search restarts as well.
            cursor.state = ROOT;
        } else if restarts {
            cursor.state = ROOT;
            if let Some(&next) = text.symbols.get(cursor.read).filter(|_| cursor.slip.is_none()) {
                let (right, broken) = (self.go_rightly(from, next), self.go_rightly(ROOT, next));
                if right != broken {
                    cursor.note(Slip::Restart { from, right, broken });
                }
            }
        } else if self.rules.hops.slides && has_endings && self.trie().children(from).is_empty() {
            cursor.state = self.links.fail(from);
        }
    }

    fn go_rightly(&self, from: StateId, symbol: Symbol) -> StateId {
        go(self.trie(), &self.subject.automaton.links, from, symbol, None)
    }

    fn build_links(&mut self, landing: Landing) {
        let Automaton { trie, links: right } = &self.subject.automaton;
        let links = Links::new(trie.len());
        for state in right.breadth_first().filter(|&state| trie.depth(state) > 1) {
            let first = links.fail(trie.parent(state));
            let fail = go(trie, &links, first, trie.symbol(state), Some(landing));
            links.set_fail(state, fail);
            links.set_output(
                state,
                if trie.is_terminal(fail) { Some(fail) } else { links.output(fail) },
            );
            if fail != right.fail(state) {
                let candidate = links.fail(first);
                self.wrong_link.get_or_insert(Slip::Link { state, candidate, broken: fail });
            }
        }
        self.links = Rc::new(links);
    }

    fn length(&self, pattern: PatternId) -> usize {
        self.subject.problem.pattern(pattern).len()
    }

    /// The equal piece that votes in place of this one.
    fn silencer(&self, piece: PieceId) -> Option<PieceId> {
        let kept = self.rules.kept_piece?.of(self.trie().voters_at(self.trie().end_of(piece)));
        kept.first().copied().filter(|&kept| kept != piece)
    }

    fn quorum(&self, pattern: PatternId) -> usize {
        let counts = |&piece: &PieceId| !self.rules.recounts || self.silencer(piece).is_none();
        self.trie().pieces.of_pattern(pattern).filter(counts).count()
    }

    fn prepare_elections(&mut self) {
        let (problem, ids) = (&self.subject.problem, &self.trie().pieces.joker_patterns);
        let mut equal = FxHashMap::<_, Vec<_>>::default();
        ids.iter().for_each(|&id| equal.entry(problem.pattern(id)).or_default().push(id));
        let kept =
            |id| self.rules.kept_pattern.map_or(id, |k| k.of(&equal[problem.pattern(id)])[0]);
        self.elections = ids.iter().map(|&id| (self.quorum(id), kept(id))).collect();
    }
}

/// The state after `symbol`. With a `landing`, the loop over fail links is an `if`.
fn go(
    trie: &Trie,
    links: &Links,
    from: StateId,
    symbol: Symbol,
    landing: Option<Landing>,
) -> StateId {
    let mut state = from;
    loop {
        match (trie.child(state, symbol), landing.filter(|_| state != from)) {
            (Some(child), _) => return child,
            (None, Some(Landing::Root)) => return ROOT,
            (None, Some(Landing::Stay)) => return state,
            (None, None) if state == ROOT => return ROOT,
            (None, None) => state = links.fail(state),
        }
    }
}
