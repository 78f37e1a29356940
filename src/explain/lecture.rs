//! Telling the steps of the single-pattern algorithms.

use super::{Field, Told, Wording};
use crate::algorithms::Machine;
use crate::algorithms::automaton::DeltaEvent;
use crate::algorithms::kmp::{KmpEvent, PrefixEvent};
use crate::algorithms::naive::NaiveEvent;
use crate::algorithms::rabin_karp::HashEvent;
use crate::algorithms::z::{Block, ZEvent};
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::PatternId;

fn written(value: usize) -> Field {
    Field::exact(value as u64).coloured(Role::Written)
}

/// Symbol `offset` of the pattern against position `at` of the text.
fn against(
    kind: &'static str,
    words: Wording<'_>,
    id: PatternId,
    offset: usize,
    at: usize,
) -> Told {
    let (wanted, met) = (words.problem.pattern(id)[offset], words.problem.text.symbols[at]);
    Told::new(kind)
        .number("index", offset + 1)
        .field("wanted", words.symbol(wanted))
        .number("at", at + 1)
        .field("symbol", words.symbol(met))
        .prose("m", words.problem.pattern(id).len())
}

pub fn naive(words: Wording<'_>, id: PatternId, event: NaiveEvent) -> Told {
    match event {
        NaiveEvent::Compared { start, offset, equal, times } => {
            let kind = if equal { "naive-equal" } else { "naive-differ" };
            let again = msg!("naive-again", times = times, at = start + offset + 1);
            against(kind, words, id, offset, start + offset)
                .number("start", start + 1)
                .number("times", times)
                .prose("again", again)
        }
        NaiveEvent::Joker { start, offset } => {
            against("naive-joker", words, id, offset, start + offset).number("start", start + 1)
        }
        NaiveEvent::NoRoom { start } => Told::new("naive-no-room")
            .number("start", start + 1)
            .prose("m", words.problem.pattern(id).len())
            .prose("left", words.problem.text.len() - start),
    }
}

pub fn hash(words: Wording<'_>, machine: Machine, id: PatternId, event: HashEvent) -> Told {
    let target = machine.pattern_hash().expect("only Rabin-Karp hashes");
    let is_search = matches!(machine, Machine::RabinKarp(_));
    let pattern = words.problem.pattern(id);
    let value = |symbol| Field::exact(target.values.of(symbol));
    let result = |hash| Field::exact(hash).coloured(Role::Written);
    let told = match event {
        HashEvent::Appended { symbol, before, hash } => {
            Told::new(if is_search { "hash-grow" } else { "hash-append" })
                .field("symbol", words.symbol(symbol))
                .field("value", value(symbol))
                .field("before", Field::exact(before))
                .field("hash", result(hash))
        }
        HashEvent::Power { power } => Told::new("hash-power")
            .field("power", result(power))
            .field("pattern_hash", Field::exact(target.whole())),
        HashEvent::Rolled { leaving, entering, before, hash } => Told::new("hash-roll")
            .field("leaving", words.symbol(leaving))
            .field("leaving_value", value(leaving))
            .field("symbol", words.symbol(entering))
            .field("value", value(entering))
            .field("before", Field::exact(before))
            .field("power", Field::exact(target.power()))
            .field("hash", result(hash)),
        HashEvent::HashesCompared { start, hash, equal } => {
            Told::new(if equal { "hash-equal" } else { "hash-differ" })
                .number("start", start + 1)
                .field("hash", Field::exact(hash))
                .field("pattern_hash", Field::exact(target.whole()))
                .prose("window", words.quote(&words.problem.text.symbols[start..][..pattern.len()]))
        }
        HashEvent::Checked { start, offset, equal } => against(
            if equal { "hash-check" } else { "collision" },
            words,
            id,
            offset,
            start + offset,
        )
        .number("start", start + 1),
    };
    told.prose("base", target.hashing.base().to_string())
        .prose("modulus", target.hashing.modulus().to_string())
        .prose("length", pattern.len())
}

pub fn z(words: Wording<'_>, id: PatternId, event: ZEvent) -> Told {
    let pattern = words.problem.pattern(id);
    let symbol = |index: usize| match index.checked_sub(pattern.len() + 1) {
        Some(position) => words.symbol(words.problem.text.symbols[position]),
        None if index < pattern.len() => words.symbol(pattern[index]),
        None => Field(msg!("z-separator").into(), serde_json::Value::Null),
    };
    let inside = |kind, i: usize, Block { left, right }, twin: usize| {
        Told::new(kind)
            .number("i", i)
            .number("left", left)
            .number("right", right)
            .number("twin", twin)
            .field("z", written(twin.min(right - i + 1)))
            .prose("mirror", i - left)
            .prose("room", right - i + 1)
    };
    match event {
        ZEvent::First => Told::new("z-first").field("z", written(pattern.len())),
        ZEvent::Outside { i } => Told::new("z-outside").number("i", i),
        ZEvent::Copied { i, block, twin } => inside("z-copy", i, block, twin),
        ZEvent::Reaches { i, block, twin } => inside("z-reach", i, block, twin),
        ZEvent::Compared { i, length, equal } => {
            Told::new(if equal { "z-equal" } else { "z-differ" })
                .number("i", i)
                .number("at", i + length)
                .field("symbol", symbol(i + length))
                .number("index", length)
                .field("wanted", symbol(length))
                .prose("longer", length + 1)
        }
        ZEvent::Written { i, length, moves_block } => {
            Told::new(if moves_block { "z-block" } else { "z-write" })
                .number("i", i)
                .field("z", written(length))
                .prose("right", i + length - 1)
        }
    }
}

pub fn prefix(words: Wording<'_>, id: PatternId, event: PrefixEvent) -> Told {
    let pattern = words.problem.pattern(id);
    let trial = |kind, q: usize, border: usize| {
        Told::new(kind)
            .number("q", q)
            .field("symbol", words.symbol(pattern[q - 1]))
            .number("border", border)
            .field("wanted", words.symbol(pattern[border]))
            .prose("string", words.quote(&pattern[..border]))
    };
    match event {
        PrefixEvent::First => Told::new("prefix-first").number("q", 1).field("pi", written(0)),
        PrefixEvent::Extended { q, border } => trial("prefix-extend", q, border)
            .field("pi", written(border + 1))
            .prose("longer", words.quote(&pattern[..=border]))
            .prose("whole", words.quote(&pattern[..q])),
        PrefixEvent::Shortened { q, border, shorter } => trial("prefix-shorten", q, border)
            .field("shorter", Field::exact(shorter as u64).coloured(Role::Fail)),
        PrefixEvent::NoBorder { q } => trial("prefix-zero", q, 0).field("pi", written(0)),
    }
}

pub fn kmp(words: Wording<'_>, id: PatternId, event: KmpEvent) -> Told {
    let slide = |told: Told, agreed: usize, border: usize| {
        told.number("agreed", agreed)
            .number("border", border)
            .field("shift", Field::exact((agreed - border) as u64).coloured(Role::Fail))
            .prose("string", words.quote(&words.problem.pattern(id)[..border]))
    };
    match event {
        KmpEvent::Advanced { at, agreed } => against("kmp-equal", words, id, agreed, at),
        KmpEvent::Slid { at, agreed, border } => {
            slide(against("kmp-slide", words, id, agreed, at), agreed, border)
        }
        KmpEvent::Passed { at } => against("kmp-pass", words, id, 0, at),
        KmpEvent::SlidAfterMatch { border } => {
            slide(Told::new("kmp-after-match"), words.problem.pattern(id).len(), border)
        }
    }
}

pub fn delta(words: Wording<'_>, id: PatternId, event: DeltaEvent) -> Told {
    let cell = |kind, q, symbol, to: Field| {
        Told::new(kind).number("q", q).field("symbol", words.symbol(symbol)).field("to", to)
    };
    match event {
        DeltaEvent::Forward { q, symbol } => cell("delta-forward", q, symbol, written(q + 1)),
        DeltaEvent::Zero { symbol } => cell("delta-zero", 0, symbol, written(0)),
        DeltaEvent::Copied { q, symbol, border, to } => cell("delta-copy", q, symbol, written(to))
            .field("border", Field::exact(border as u64).coloured(Role::Fail)),
        DeltaEvent::Moved { q, symbol, to } => {
            cell("delta-move", q, symbol, Field::exact(to as u64).coloured(Role::Current))
                .prose("agreed", to)
                .prose("string", words.quote(&words.problem.pattern(id)[..to]))
        }
    }
}
