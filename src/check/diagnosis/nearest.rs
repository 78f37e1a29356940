//! The nearest input on which the program is right. The one edit between the two shows what matters.

use std::rc::Rc;

use anyhow::Result;

use crate::check::inputs::test_input::{TestInput, Token};
use crate::check::judge::{Judge, LARGEST_LOGGED, Trial};
use crate::check::task::Task;
use crate::support::watch::ProgressWatcher;

const MOST_EDITS: usize = 48;

/// `None` where no input that is one edit away would teach anything.
pub fn nearest_right(
    judge: &mut Judge<'_>,
    failed: &Trial,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<Rc<Trial>>> {
    // Not one that is right merely for want of anything to search. Two strings of unequal lengths
    // make a `shift` with no text.
    let teaches = |other: &Trial| {
        other.is_right()
            && other.expected.len() >= failed.expected.len()
            && other.problem.text.len() > 0
    };
    let inputs = edits(&judge.protocol.task, &failed.input);
    Ok(judge.try_all(inputs, watch, &teaches)?.into_iter().find(|it| teaches(it)))
}

/// Inputs that differ by one symbol or one pattern.
fn edits(task: &Task, input: &TestInput) -> Vec<TestInput> {
    let mut all = Vec::new();
    let mut edit = |change: &dyn Fn(&mut TestInput)| {
        let mut edited = input.clone();
        change(&mut edited);
        if edited.is_allowed()
            && !edited.has_equal_patterns()
            && edited != *input
            && !all.contains(&edited)
        {
            all.push(edited);
        }
    };
    let has = |letter: u8| input.strings().flatten().any(|it| it.letter() == Some(letter));
    let fresh = Token::Letter((0..task.letters.len() as u8).find(|&it| !has(it)).unwrap_or(0));
    let ends = |length: usize| (0..length).rev().filter(move |at| at.min(&(length - 1 - at)) < &4);
    for (string, tokens) in input.strings().enumerate().take(if input.is_small() { 8 } else { 2 }) {
        for at in ends(tokens.len()) {
            edit(&|it| it.strings_mut().skip(string).take(1).for_each(|it| _ = it.remove(at)));
        }
        if string == 0 && input.is_small() {
            edit(&|it| it.text.push(fresh));
            edit(&|it| it.text.insert(0, fresh));
            edit(&|it| it.patterns.reverse());
        }
    }
    for (string, tokens) in input.strings().enumerate().take(8).filter(|_| input.is_small()) {
        for at in ends(tokens.len()) {
            let plain = tokens[at].letter().map_or(fresh, Token::Letter);
            for new in [plain, fresh] {
                edit(&|it| it.strings_mut().skip(string).take(1).for_each(|it| it[at] = new));
            }
            let rename = |it: &mut Token| *it = if *it == tokens[at] { fresh } else { *it };
            edit(&|it| it.strings_mut().flatten().for_each(rename));
        }
    }
    ends(input.patterns.len()).for_each(|at| edit(&|it| _ = it.patterns.remove(at)));
    all.truncate(if input.size() < LARGEST_LOGGED { MOST_EDITS } else { 2 });
    all
}
