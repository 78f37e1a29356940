//! What is said under a step's sentence: warnings about the input, the account of a second run, and
//! the lesson's note.

use super::StepFigure;
use crate::lesson::Note;
use crate::message::{Lang, Message, msg};

/// Some paragraphs under a title.
pub struct Remark {
    pub title: Message,
    pub detail: Option<Message>,
    /// Which of the lesson's notes this is: `2 of 5`.
    pub count: Option<Message>,
    pub paragraphs: Vec<Message>,
}

impl<'a> StepFigure<'a> {
    /// `text_of` gives a note's words, with or without the tip that names the terminal's keys.
    /// `None` where there is nothing to say.
    pub fn remark(self, lang: Lang, text_of: impl Fn(&Note) -> String) -> Option<Remark> {
        // Any of this could give a quiz's answers away.
        (!self.is_in_quiz).then_some(())?;
        let account = || self.second_run()?.account(&self.stepper.timeline);
        let mut remark = self.about_input().or_else(account).unwrap_or_else(|| self.lesson(lang));
        remark.paragraphs.extend(self.task());
        // A lesson that `check` has written quotes the account.
        let said = remark.paragraphs.first().map(|first| first.text(lang));
        let texts: Vec<_> = self.notes_here().into_iter().map(text_of).collect();
        let lines = texts.iter().flat_map(|text| text.lines());
        let own: Vec<_> = lines
            .filter(|line| !said.as_ref().is_some_and(|said| line.contains(said)))
            .map(Message::verbatim)
            .collect();
        if !remark.paragraphs.is_empty() && !own.is_empty() {
            remark.paragraphs.push(Message::verbatim(""));
        }
        remark.paragraphs.extend(own);
        (!remark.paragraphs.is_empty()).then_some(remark)
    }

    /// What the lesson has asked the learner to try. It shows once the input has been edited.
    pub fn task(self) -> Option<Message> {
        let task = Some(&self.stepper.script.task)
            .filter(|it| !it.is_empty() && self.stepper.shows_edit());
        task.map(|task| msg!("task-to-check", task = task.message()))
    }

    pub fn about_input(self) -> Option<Remark> {
        let paragraphs: Vec<_> =
            self.stepper.warnings.iter().chain(&self.stepper.remark).cloned().collect();
        let title = msg!("pane-remark");
        (!paragraphs.is_empty()).then_some(Remark { title, detail: None, count: None, paragraphs })
    }

    /// With no paragraphs yet.
    fn lesson(self, lang: Lang) -> Remark {
        let (passed, all) = self.notes_passed();
        let title = Some(self.stepper.script.title.get(lang)).filter(|title| !title.is_empty());
        Remark {
            title: msg!("pane-lesson"),
            detail: title.map(Message::verbatim),
            count: Some(msg!("header-round", round = passed, rounds = all)),
            paragraphs: Vec::new(),
        }
    }

    /// How many of the notes have been reached, and how many there are.
    pub fn notes_passed(self) -> (usize, usize) {
        let (notes, reach) = (self.stepper.notes(), self.run.reach());
        (notes.partition_point(|&(place, _)| place <= reach), notes.len())
    }

    /// Whether this is the very step that a note speaks of.
    pub fn begins_note(self) -> bool {
        let here = self.run.place..=self.run.reach();
        self.stepper.notes().iter().any(|(place, _)| here.contains(place))
    }

    /// A note stays for the rest of its round.
    pub fn notes_here(self) -> Vec<&'a Note> {
        let (notes, reach) = (self.stepper.notes(), self.run.reach());
        let latest = notes.iter().map(|&(place, _)| place).rfind(|&place| place <= reach);
        let latest = latest.filter(|&place| place >= self.run.place.head());
        notes.into_iter().filter(|&(place, _)| Some(place) == latest).map(|it| it.1).collect()
    }
}
