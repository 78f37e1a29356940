//! Which task a program solves, and in which variant.

use anyhow::Result;

use super::answer::choices::{ChoiceFlaw, flaw};
use super::answer::learn::as_set;
use super::guess;
use super::inputs::edges;
use super::protocol::{Prober, Protocol};
use super::run::framing::Framing;
use super::task::{Task, TaskFlags};
use crate::input::formats::{Jokers, Leeway, STATEMENTS};
use crate::message::names::Named;
use crate::problem::{AlphabetKind, Mode, Problem};

/// Two formats whose scores are nearer than this cannot be told apart.
const MARGIN: f64 = 0.1;
/// A program that handles jokers often handles a simpler format too, and never the reverse.
const JOKER_BONUS: f64 = 0.3;

/// The tasks whose answers can be seen in the output. The flags that were given are obeyed.
pub fn understood(
    prober: &mut Prober<'_>,
    told: &TaskFlags,
    framing: &Framing,
) -> Result<Vec<Protocol>> {
    prober.understood(&tasks(told), framing)
}

/// The best of the `plain` protocols. Where there is none, a framing is guessed.
pub fn detect(
    prober: &mut Prober<'_>,
    told: &TaskFlags,
    plain: Vec<Protocol>,
) -> Result<Vec<Protocol>> {
    let protocols = match plain.is_empty() && !prober.only_hangs() {
        true => guess::understood(prober, &tasks(told))?,
        false => plain,
    };
    best(prober, told, protocols)
}

/// The protocols that fit about equally well, one a format.
fn best(
    prober: &mut Prober<'_>,
    told: &TaskFlags,
    mut protocols: Vec<Protocol>,
) -> Result<Vec<Protocol>> {
    let rank =
        |it: &Protocol| it.place.score + if it.task.has_jokers() { JOKER_BONUS } else { 0.0 };
    let best = protocols.iter().map(rank).fold(0.0, f64::max);
    protocols.retain(|protocol| rank(protocol) > best - MARGIN);
    if protocols.iter().any(|protocol| protocol.task.format != protocols[0].task.format) {
        protocols.dedup_by_key(|protocol| protocol.task.format);
        return Ok(protocols);
    }
    let Some(mut protocol) = with_alphabet(prober, protocols)? else { return Ok(Vec::new()) };
    let mut variant = TaskFlags {
        alphabet: Some(protocol.task.kind),
        except: protocol.task.except.clone(),
        no_jokers: !protocol.task.has_jokers(),
        ..told.clone()
    };
    if let Ok(task) =
        Task::new(protocol.task.format, &TaskFlags { no_jokers: told.no_jokers, ..variant.clone() })
        && task.has_jokers() != protocol.task.has_jokers()
        && let Some(with_jokers) = prober.understood(&[task], &protocol.framing)?.pop()
        && heeds_jokers(prober, &with_jokers)?
    {
        (protocol, variant.no_jokers) = (with_jokers, false);
    }
    if protocol.task.has_jokers() && told.except.is_none() {
        variant.except = excepted(prober, &protocol, &variant)?;
        protocol.task = Task::new(protocol.task.format, &variant)?;
    }
    let has_variant = protocol.task.format.statement().leeway == Leeway::VariantWithoutOverlaps;
    if has_variant && told.mode.is_none() && !told.accept_any {
        variant.mode = mode(prober, &protocol)?;
        variant.accept_any = variant.mode.is_some();
    }
    Ok(vec![prober.learn(&Task::new(protocol.task.format, &variant)?, &protocol.framing)?])
}

/// What a program that has failed seems to solve instead: another variant, or, where it showed no
/// answer at all, another format.
pub fn other_task(
    prober: &mut Prober<'_>,
    asked: &Protocol,
    told: &TaskFlags,
) -> Result<Option<Task>> {
    let known = if asked.is_understood() { told.clone() } else { TaskFlags::default() };
    let protocols = understood(prober, &known, &asked.framing)?;
    let found = best(prober, &known, protocols)?.into_iter().next();
    Ok(found.map(|it| it.task).filter(|task| task.flags() != asked.task.flags()))
}

/// Each format in its simplest variant, and in those that a program may be unable to do without.
fn tasks(told: &TaskFlags) -> Vec<Task> {
    let mut tasks: Vec<Task> = Vec::new();
    for statement in STATEMENTS.iter().filter(|it| told.format.is_none_or(|told| told == it.format))
    {
        let no_jokers = statement.jokers != Jokers::Always && told.except.is_none();
        let plain = TaskFlags { no_jokers: no_jokers || told.no_jokers, ..told.clone() };
        let mut other = plain.clone();
        match statement.letters {
            None => _ = other.alphabet.get_or_insert(AlphabetKind::Words),
            Some(letters) => _ = other.except.get_or_insert_with(|| letters[1..2].to_owned()),
        }
        tasks.extend([plain, other].iter().filter_map(|it| Task::new(statement.format, it).ok()));
    }
    tasks.dedup_by_key(|task| task.flags());
    tasks
}

/// A program for words also takes numbers, but it knows capitals and not leading zeros.
fn with_alphabet(prober: &mut Prober<'_>, protocols: Vec<Protocol>) -> Result<Option<Protocol>> {
    for protocol in protocols.iter().filter(|it| it.task.is_of_tokens() && protocols.len() > 1) {
        let attempts =
            prober.run(&protocol.task, &protocol.framing, &[edges::case("ddABdd ab")])?;
        if attempts.iter().all(|attempt| !protocol.read(attempt).is_empty()) {
            return Ok(Some(protocol.clone()));
        }
    }
    Ok(protocols.into_iter().next())
}

/// A program with no jokers may stop reading at one, skip it, or take it for the number 0. It then
/// answers as it does for that other pattern.
fn heeds_jokers(prober: &mut Prober<'_>, protocol: &Protocol) -> Result<bool> {
    let attempts = prober.run(&protocol.task, &protocol.framing, &edges::misread_joker())?;
    let answers: Vec<_> = attempts.iter().map(|attempt| protocol.read(attempt)).collect();
    Ok(!answers[1..].contains(&answers[0]))
}

/// The symbol that the program's joker does not match, be it read or built in.
fn excepted(
    prober: &mut Prober<'_>,
    protocol: &Protocol,
    variant: &TaskFlags,
) -> Result<Option<String>> {
    // A program that reads the symbol has a right answer for any. The second is as good as another.
    let letters = [1, 0, 2, 3, 4].map(|index| protocol.task.letters[index].clone());
    for letter in letters {
        let except = Some(letter);
        let task = Task::new(protocol.task.format, &TaskFlags { except, ..variant.clone() })?;
        let framing = Framing { after: String::new(), ..protocol.framing.clone() };
        let attempts = prober.run(&task, &framing, &[edges::under_jokers()])?;
        if attempts.iter().all(|attempt| protocol.read(attempt) == attempt.expected) {
            return Ok(task.except);
        }
    }
    Ok(variant.except.clone())
}

/// Where the program's matches never overlap, and mostly leave room for no other: the likest mode.
fn mode(prober: &mut Prober<'_>, protocol: &Protocol) -> Result<Option<Mode>> {
    let task = &protocol.task;
    let attempts = prober.run(task, &protocol.framing, &edges::overlaps(task))?;
    let answers: Vec<_> = attempts.iter().map(|attempt| protocol.read(attempt)).collect();
    let mut valid = 0;
    for (attempt, rows) in attempts.iter().zip(&answers) {
        match flaw(task.format, &attempt.problem, &as_set(rows.clone()))? {
            None => valid += 1,
            Some(ChoiceFlaw::Overlap(..)) => return Ok(None),
            Some(_) => {}
        }
    }
    let agreements = |&mode: &Mode| {
        let answer = |problem: &Problem| task.answer(&Problem { mode, ..problem.clone() }).ok();
        attempts
            .iter()
            .zip(&answers)
            .filter(|(it, rows)| answer(&it.problem).as_ref() == Some(rows))
            .count()
    };
    let modes = Mode::all().iter().copied().filter(|&mode| mode != Mode::Overlapping);
    Ok(modes.rev().max_by_key(agreements).filter(|_| valid * 2 > attempts.len()))
}
