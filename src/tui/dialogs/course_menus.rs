//! The list of the lessons, and the summary with which one ends.

use super::menu::{Choice, Item, Menu, gap, heading, labelled, paragraph, plain};
use crate::algorithms::Chapter;
use crate::lesson::{self, Opened, course};
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::stepper::Stepper;

/// It opens at the present lesson.
pub fn lessons(stepper: &Stepper) -> Menu {
    let mut items = Vec::new();
    for (name, Opened { script, .. }) in lesson::examples() {
        let Some(place) = course::place_of(name) else { continue };
        if place.number == 1 {
            items.push(heading(chapter_title(place.chapter)));
        }
        let title = match place.chapter.is_course() {
            true => msg!("lesson-numbered", number = place.number, title = script.title.message()),
            false => script.title.message(),
        };
        let item = labelled(title, script.summary.message());
        items.push(Item { choice: Some(Choice::Example(name)), ..item });
    }
    Menu::new(msg!("title-examples"), items).at(stepper.example().map(Choice::Example))
}

/// The score, the cost, something to try, and the way on. `None` where there is none of those.
pub fn summary(stepper: &Stepper, score: Option<Message>) -> Option<Menu> {
    let (script, name) = (&stepper.script, stepper.example());
    let mut items =
        Vec::from_iter(score.map(|score| heading(msg!("summary-score", score = score))));
    for (title, prose) in
        [(msg!("summary-cost"), &script.cost), (msg!("summary-task"), &script.task)]
    {
        if !prose.is_empty() {
            items.extend([heading(title), paragraph(prose.message())]);
        }
    }
    let place = name.and_then(course::place_of).filter(|place| place.chapter.is_course());
    let next = name.and_then(course::after).and_then(|next| Some((next, course::title_of(next)?)));
    if items.is_empty() && next.is_none() {
        return None;
    }
    let is_last = place.is_some_and(|place| place.number == place.lessons);
    items.extend(is_last.then(|| heading(msg!("summary-course-done"))));
    items.push(gap());
    items.extend(next.map(|(next, title)| {
        let words = match course::place_of(next).filter(|_| is_last) {
            Some(next) => msg!("summary-further", title = chapter_title(next.chapter)),
            None => msg!("summary-next", title = title.message()),
        };
        plain(words, Choice::Example(next))
    }));
    items.extend((!script.task.is_empty()).then(|| plain(msg!("summary-try"), Choice::Edit)));
    items.push(plain(msg!("summary-stay"), Choice::Back));
    let mut menu = Menu::new(msg!("title-summary", title = script.title.message()), items);
    menu.ends_lesson = true;
    Some(menu)
}

fn chapter_title(chapter: Chapter) -> Message {
    Message::of_family("chapter", chapter.name())
}
