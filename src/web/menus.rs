//! What the page's dialogs hold: the lessons, the rules to break, and the files to save.

use anyhow::Result;
use maud::{Markup, html};

use super::address::{Address, Key};
use super::saving::Saved;
use super::session::Session;
use crate::faults::{Fault, changes_answer};
use crate::lesson::{self, course};
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::support::watch::ProgressWatcher;

impl Session {
    pub fn menu(&self, name: &str, watch: &mut dyn ProgressWatcher) -> Result<Markup> {
        let (title, content) = match name {
            "lessons" => (msg!("title-examples"), self.lessons()),
            "rules" => (msg!("title-faults"), self.rules(watch)?),
            _ => (msg!("web-save"), self.files()),
        };
        let close = msg!("key-close").text(self.lang);
        Ok(html! {
            form method="dialog" {
                h2 #menu-title { (title.text(self.lang)) }
                button title=(close) aria-label=(close) { "×" }
            }
            div.items.(name) { (content) }
        })
    }

    /// The link to a built-in lesson. The page keeps its looks.
    pub fn link_to(&self, example: &str) -> String {
        let mut address = self.looks();
        address.set(Key::Example, example);
        format!("#{address}")
    }

    pub fn looks(&self) -> Address {
        let (fields, mut looks) = (&self.opening.fields, Address::default());
        for key in [Key::Lang, Key::Embed] {
            fields.get(key).into_iter().for_each(|value| looks.set(key, value));
        }
        looks
    }

    fn lessons(&self) -> Markup {
        let (lang, present) = (self.lang, self.stepper.example());
        let placed = lesson::examples().filter_map(|it| Some((course::place_of(it.0)?, it)));
        html! {
            @for (place, (name, opened)) in placed {
                @if place.number == 1 { h3 { (Message::of_family("chapter", place.chapter.name()).text(lang)) } }
                @let title = opened.script.title.message();
                @let numbered = msg!("lesson-numbered", number = place.number, title = title.clone());
                @let is_present = present == Some(name);
                a href=(self.link_to(name)) aria-current=[is_present.then_some("page")] autofocus[is_present] {
                    b { (if place.chapter.is_course() { numbered } else { title }.text(lang)) } " " span { (opened.script.summary.get(lang)) }
                }
            }
        }
    }

    /// Those that change the answer on this input come first.
    fn rules(&self, watch: &mut dyn ProgressWatcher) -> Result<Markup> {
        let (lang, plan) = (self.lang, self.stepper.timeline.plan());
        let mut groups = [(msg!("faults-showing"), vec![]), (msg!("web-faults-hidden"), vec![])];
        for &fault in Fault::all().iter().filter(|fault| fault.obstacle(plan).is_none()) {
            let is_hidden = !changes_answer(plan, fault, watch)?;
            groups[usize::from(is_hidden)].1.push((fault, is_hidden));
        }
        Ok(html! {
            @if self.stepper.fault().is_some() {
                button data-fault="" { b { (msg!("broken-none").text(lang)) } }
            }
            @for (title, faults) in groups.iter().filter(|group| !group.1.is_empty()) {
                h3 { (title.text(lang)) }
                @for &(fault, is_hidden) in faults {
                    @let is_present = self.stepper.fault() == Some(fault);
                    button data-fault=(fault.name()) data-needs-input[is_hidden] aria-current=[is_present.then_some("true")] {
                        b { (fault.name()) } " " span { (fault.rule().text(lang)) }
                    }
                }
            }
        })
    }

    fn files(&self) -> Markup {
        let lang = self.lang;
        html! {
            button #copy-link data-done=(msg!("web-link-copied").text(lang)) {
                b { (msg!("web-copy-link").text(lang)) } " " span role="status" { (msg!("web-link-meaning").text(lang)) }
            }
            @for kind in Saved::all() {
                button data-save=(kind.name()) { b { (kind.title().text(lang)) } " " span { (kind.file_name()) } }
            }
            p.stretch {
                span { (msg!("web-stretch").text(lang)) }
                label { "--from " input #from type="number" min="0"; }
                label { "--to " input #to type="number" min="0"; }
            }
            p.notice role="alert" {}
        }
    }
}
