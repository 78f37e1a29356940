//! The variables of the single-pattern algorithms.

use ratatui::style::Style;
use ratatui::text::Span;

use super::Card;
use crate::algorithms::Machine;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

/// `room` is the width of a value.
pub fn card(view: &View<'_>, room: usize) -> Card {
    let (run, look, words) = (view.run, view.look, view.words);
    let (pattern, n) = (words.problem.pattern(run.pattern()), words.problem.text.len());
    let (m, current) = (pattern.len(), look.strong(Role::Current));
    let prefix = |length: usize| {
        format!("{length} {}", words.spell_within(&pattern[..length], room.saturating_sub(3)))
    };
    let of_all = |count: usize| look.text(&msg!("header-round", round = count, rounds = m));
    let secret = |value: String| if view.is_veiled() { "?".to_owned() } else { value };
    let symbolic = |name: &str| Message::verbatim(name);

    let mut card = Card::default();
    let mut row = |label: Message, value: String, style: Style| {
        card.rows.push((label, Span::styled(look.spelt(value), style).into()));
    };
    let aside = match &run.machine {
        Machine::Naive(naive) => {
            row(msg!("label-start"), naive.tried.to_string(), current);
            row(msg!("label-agreed"), of_all(naive.agreed), PLAIN);
            row(msg!("label-compared"), run.tally.search.comparisons.to_string(), BOLD);
            msg!("aside-naive", most = ((n + 1).saturating_sub(m) as u64) * m as u64)
        }
        Machine::PatternHasher(hasher) => {
            let (target, hashed) = (&hasher.target, hasher.written.min(m));
            row(symbolic("h"), target.of_prefix(hashed).to_string(), look.strong(Role::Written));
            row(symbolic("X"), target.hashing.base().to_string(), PLAIN);
            row(symbolic("k"), target.hashing.modulus().to_string(), PLAIN);
            row(
                symbolic("X^m"),
                if hasher.written > m { target.power().to_string() } else { "?".into() },
                PLAIN,
            );
            msg!("aside-hash")
        }
        Machine::RabinKarp(search) => {
            let (target, hashing) = (&search.target, search.target.hashing);
            row(msg!("label-window"), search.hash.to_string(), current);
            row(msg!("label-pattern"), target.whole().to_string(), PLAIN);
            row(
                msg!("label-collisions"),
                search.collisions.to_string(),
                look.strong(Role::Dropped),
            );
            row(symbolic("X"), hashing.base().to_string(), PLAIN);
            row(symbolic("k"), hashing.modulus().to_string(), PLAIN);
            row(symbolic("X^m"), target.power().to_string(), PLAIN);
            msg!("aside-hash")
        }
        Machine::Z(z) => {
            let block = z.block.map(|block| format!("[{}, {}]", block.left, block.right));
            row(symbolic("i"), z.i.to_string(), current);
            row(symbolic("z[i]"), secret(z.length.to_string()), look.strong(Role::Written));
            row(msg!("label-block"), block.unwrap_or_else(|| look.text(&msg!("none"))), PLAIN);
            row(msg!("label-compared"), z.comparisons.to_string(), BOLD);
            row(msg!("label-trivial"), z.trivial_comparisons.to_string(), BOLD);
            msg!("aside-z")
        }
        Machine::PrefixBuilder(builder) => {
            row(symbolic("q"), prefix(builder.q), current);
            row(msg!("label-border"), secret(prefix(builder.border)), look.strong(Role::Fail));
            msg!("aside-border")
        }
        Machine::Kmp(kmp) => {
            row(msg!("label-agreed"), prefix(kmp.agreed), current);
            row(
                symbolic("π(q)"),
                secret(prefix(kmp.pi.get(kmp.agreed) as usize)),
                look.strong(Role::Fail),
            );
            row(msg!("label-iterations"), format!("{} ≤ {}", kmp.iterations, 2 * n), BOLD);
            msg!("aside-kmp")
        }
        Machine::DeltaBuilder(builder) => {
            let q = run.place.stride.saturating_sub(1);
            row(symbolic("q"), prefix(q), current);
            row(symbolic("π(q)"), prefix(builder.pi.get(q) as usize), look.strong(Role::Fail));
            msg!("aside-delta")
        }
        Machine::DeltaSearch(search) => {
            row(msg!("label-state"), prefix(search.q), current);
            row(msg!("label-accepting"), m.to_string(), look.tint(Role::Match));
            msg!("aside-delta")
        }
        _ => return card,
    };
    card.asides.push(look.line(&aside));
    card
}
