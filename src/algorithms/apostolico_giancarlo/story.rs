//! The four things that a remembered length can say, in words.

use super::machine::{ApostolicoEvent, ApostolicoGiancarlo, Recall, RecallOutcome};
use crate::algorithms::boyer_moore::preparation::story::why_cell;
use crate::algorithms::boyer_moore::story::{ask_shift, comparison, introduce, tell_shift};
use crate::algorithms::machine::Story;
use crate::figure::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::story::{Question, Sentence, Term, Why, Wording};

impl Story for ApostolicoGiancarlo {
    fn tell(&self, event: ApostolicoEvent, words: Wording<'_>) -> Sentence {
        match event {
            ApostolicoEvent::Compared(compared) => comparison(&self.window, compared, words),
            ApostolicoEvent::Recalled(recall) => tell_recall(recall),
            ApostolicoEvent::Remembered { end, length } => Sentence::new("ag-remember")
                .number("end", end)
                .term("remembered", Term::written(length))
                .prose("length", length),
            ApostolicoEvent::Shift(event) => {
                tell_shift(&self.window, &self.rules.shifts, event, words)
            }
        }
    }

    fn introduce(&self, sentence: Sentence) -> Sentence {
        introduce(&self.window, sentence)
    }

    fn question<'a>(&'a self, event: ApostolicoEvent, words: Wording<'a>) -> Option<Question<'a>> {
        match event {
            ApostolicoEvent::Recalled(recall) => Some(ask_recall(recall)),
            ApostolicoEvent::Shift(event) => {
                ask_shift(&self.window, &self.rules.shifts, event, words)
            }
            _ => None,
        }
    }

    fn why(&self, subject: Subject, _: Wording<'_>) -> Option<Why> {
        why_cell(subject, self.window.m, Some(&self.rules.shifts))
    }
}

fn tell_recall(recall: Recall) -> Sentence {
    let Recall { spot, remembered, suffix } = recall;
    let kind = match recall.verdict() {
        RecallOutcome::TextDiffers => "ag-shorter",
        RecallOutcome::PatternDiffers => "ag-longer",
        RecallOutcome::Matches => "ag-covers",
        RecallOutcome::GoesOn => "ag-same",
    };
    let sentence = Sentence::new(kind)
        .number("start", spot.start + 1)
        .number("index", spot.j)
        .number("end", spot.at() + 1)
        .term("remembered", Term::written(remembered))
        .term("suff", Term::exact(suffix as u64).coloured(Role::Fail))
        .number("known", recall.known());
    match recall.verdict() {
        RecallOutcome::Matches => sentence,
        _ => sentence.number("at", spot.at() + 1 - recall.known()),
    }
}

fn ask_recall(recall: Recall) -> Question<'static> {
    let Recall { spot, remembered, suffix } = recall;
    let with_cells = move |id: &'static str| {
        msg!(id, end = spot.at() + 1, index = spot.j, remembered = remembered, suff = suffix)
    };
    Question::new("remembered", with_cells("ask-recall"), recall.known(), move |_| {
        with_cells("wrong-recall")
    })
}
