//! All near misses of a word, in time linear in the text.
//!
//! With one symbol wrong, missing or extra, what agrees from the left and what agrees from the right
//! must meet. The Z function gives both lengths for every start, so only those starts are looked at.

use super::likeness::{Likeness, Likenesses};
use super::near_miss::NearMiss;
use crate::problem::Symbol;
use crate::support::watch::{Cancelled, ProgressWatcher};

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
    let text = &likenesses.problem.text.symbols;
    let sought: Vec<_> = loosely(likenesses, word).map(|(_, likeness)| likeness).collect();
    let (m, mut unread) = (sought.len(), loosely(likenesses, text));
    let (block, mut window) = (block.max(m), Vec::new());
    let mut pending: Option<NearMiss> = None;
    loop {
        window.extend(unread.by_ref().take(block + m + 1 - window.len()));
        let Some(&(position, _)) = window.first() else { break };
        watch.progress(position, text.len())?;
        let met: Vec<_> = window.iter().map(|&(_, likeness)| likeness).collect();
        let reversed = |likenesses: &[Likeness]| Vec::from_iter(likenesses.iter().rev().copied());
        let (from_left, from_right) =
            (agreeing(&sought, &met), agreeing(&reversed(&sought), &reversed(&met)));
        let before = |end: usize| from_right.get(met.len().checked_sub(end)?).copied();

        for (index, (start, _)) in window.drain(..block.min(window.len())).enumerate() {
            let left = from_left[index];
            let meets = |length: usize, needed: usize| {
                before(index + length).is_some_and(|right| left + right >= needed)
            };
            if left < m && !meets(m, m - 1) && !meets(m - 1, m - 1) && !meets(m + 1, m) {
                continue;
            }
            // An edit can be made at the first symbol in ways that start up to two apart.
            let rival = pending.as_ref().filter(|rival| start < rival.span.end);
            if rival.is_some_and(|it| !it.has_edit() || (left < m && start > it.span.start + 2)) {
                continue;
            }
            match (NearMiss::at(likenesses, word, start), rival) {
                (Some(miss), Some(rival)) if miss.distance() < rival.distance() => {
                    pending = Some(miss)
                }
                (Some(miss), None) => pending.replace(miss).into_iter().for_each(&mut sink),
                _ => {}
            }
        }
    }
    pending.into_iter().for_each(sink);
    Ok(())
}

/// Each position with its likeness. A run of white space has its first only.
fn loosely<'a>(
    likenesses: &'a Likenesses<'_>,
    symbols: &'a [Symbol],
) -> impl Iterator<Item = (usize, Likeness)> + 'a {
    let is_space = move |at: usize| likenesses.get(symbols[at]) == Likeness::SPACE;
    let kept = (0..symbols.len()).filter(move |&at| at == 0 || !is_space(at) || !is_space(at - 1));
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
