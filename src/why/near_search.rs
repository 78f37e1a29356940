//! All near misses of a word, in time linear in the text.
//!
//! With one symbol wrong, missing or extra, what agrees from the left and what agrees from the right
//! must meet. The Z function gives both lengths for every start. Laying the word on the text costs
//! its length, so that is done only where a near miss is sure to come of it.

use std::ops::Range;

use super::likeness::{Likeness, Likenesses};
use super::near_miss::{Cause, NearMiss};
use crate::problem::Symbol;
use crate::support::watch::{Cancelled, ProgressThrottle, ProgressWatcher};

/// The starts that are tried at a time, so that memory does not follow the text.
pub const BLOCK: usize = 1 << 16;

/// In order. Of those that overlap, only the nearest is given.
pub fn search(
    likenesses: &Likenesses<'_>,
    word: &[Symbol],
    block: usize,
    watch: &mut dyn ProgressWatcher,
    mut sink: impl FnMut(NearMiss),
) -> Result<(), Cancelled> {
    let mut pending: Option<NearMiss> = None;
    for_each_start(likenesses, word, block, watch, |start, needs_edit| {
        // An edit can be made at the first symbol in ways that start up to two apart.
        let rival = pending.as_ref().filter(|rival| start < rival.span.end);
        if rival.is_some_and(|it| !it.has_edit() || (needs_edit && start > it.span.start + 2)) {
            return;
        }
        match (NearMiss::at(likenesses, word, start), rival) {
            (Some(miss), Some(rival)) if miss.distance() < rival.distance() => pending = Some(miss),
            (Some(miss), None) => pending.replace(miss).into_iter().for_each(&mut sink),
            _ => {}
        }
    })?;
    pending.into_iter().for_each(sink);
    Ok(())
}

/// Gives each start of a near miss, and whether the word needs an edit to lie there.
pub(super) fn for_each_start(
    likenesses: &Likenesses<'_>,
    word: &[Symbol],
    block: usize,
    watch: &mut dyn ProgressWatcher,
    mut take: impl FnMut(usize, bool),
) -> Result<(), Cancelled> {
    let text = &likenesses.problem.text;
    let (offsets, sought): (Vec<_>, Vec<_>) = loosely(likenesses, word, 0..word.len()).unzip();
    let (m, mut pace) = (sought.len(), ProgressThrottle::default());
    let (block, mut window) = (block.max(m), Vec::new());
    // A joker can take one blank of a run, so only laying such a word tells where it ends.
    let has_jokers = word.contains(&Symbol::JOKER);
    for stretch in text.stretches().filter(|stretch| stretch.len() + 1 >= m) {
        let mut unread = loosely(likenesses, &text.symbols, stretch.clone());
        loop {
            window.extend(unread.by_ref().take(block + m + 1 - window.len()));
            let Some(&(first, _)) = window.first() else { break };
            if pace.due(window.len() as u64) {
                watch.progress(first, text.len())?;
            }
            let met: Vec<_> = window.iter().map(|&(_, likeness)| likeness).collect();
            let reversed = |all: &[Likeness]| Vec::from_iter(all.iter().rev().copied());
            let (from_left, from_right) =
                (agreeing(&sought, &met), agreeing(&reversed(&sought), &reversed(&met)));
            let before = |end: usize| from_right.get(met.len().checked_sub(end)?).copied();
            let position = |index: usize| window.get(index).map_or(stretch.end, |it| it.0);

            for (index, &left) in from_left.iter().enumerate().take(block) {
                // An edit stands for so many symbols of the word, and so many of the text.
                let is_slip = |edit: Cause, used: usize, passed: usize| {
                    let (at, end) = (index + left, index + m - used + passed);
                    let span = |from, to| position(from)..position(to);
                    let made = || (edit, word[offsets[left]], span(at, at + passed));
                    before(end).is_some_and(|right| left + used + right >= m)
                        && (has_jokers
                            || NearMiss::is_slip(likenesses, word, span(index, end), made()))
                };
                if left == m
                    || is_slip(Cause::Wrong, 1, 1)
                    || is_slip(Cause::Missing, 1, 0)
                    || is_slip(Cause::Extra, 0, 1)
                {
                    take(position(index), left < m);
                }
            }
            window.drain(..block.min(window.len()));
        }
    }
    Ok(())
}

/// Each position of `range` with its likeness. A run of white space has its first only.
fn loosely<'a>(
    likenesses: &'a Likenesses<'_>,
    symbols: &'a [Symbol],
    range: Range<usize>,
) -> impl Iterator<Item = (usize, Likeness)> + 'a {
    let is_space = move |at: usize| likenesses.get(symbols[at]) == Likeness::SPACE;
    let first = range.start;
    let kept = range.filter(move |&at| at == first || !is_space(at) || !is_space(at - 1));
    kept.map(move |at| (at, likenesses.get(symbols[at])))
}

/// For each start in `text`, how many symbols of `word` agree there.
fn agreeing(word: &[Likeness], text: &[Likeness]) -> Vec<usize> {
    let (s, m) = ([word, text].concat(), word.len());
    // What a joker has agreed with says nothing of the text, so no block can be reused.
    let has_jokers = word.contains(&Likeness::JOKER);
    let (mut z, mut block) = (vec![0; s.len()], 0..0);
    for i in if has_jokers { m } else { 1 }..s.len() {
        let mut length =
            if i < block.end && !has_jokers { z[i - block.start].min(block.end - i) } else { 0 };
        while length < m
            && s.get(i + length).is_some_and(|&met| [met, Likeness::JOKER].contains(&s[length]))
        {
            length += 1;
        }
        z[i] = length;
        if i + length > block.end {
            block = i..i + length;
        }
    }
    z.split_off(m)
}
