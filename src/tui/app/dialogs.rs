//! What menus and forms do.

use std::io::ErrorKind;

use anyhow::Result;

use super::{App, Flow};
use crate::message::names::Named;
use crate::message::{io_cause, msg};
use crate::platform::files::{self, Existing};
use crate::stepper::{OldNotes, Stepper};
use crate::support::watch::ProgressWatcher;
use crate::timeline::Move;
use crate::tui::dialogs::{Choice, Dialog, Editor, Form, Purpose, forms, menus};
use crate::tui::keys::Action;
use crate::tui::lesson_file::LessonFile;

pub(super) const PAGE: isize = 10;

impl App {
    pub(super) fn ask(&mut self, purpose: Purpose) {
        let form = forms::form(purpose, &self.stepper, &self.lesson_file);
        self.dialogs.push(Dialog::Form(form, purpose));
    }

    pub(super) fn edit(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        self.player.pause();
        self.dialogs.push(Dialog::Editor(Box::new(Editor::new(&self.stepper, watch)?)));
        Ok(())
    }

    pub(super) fn update_menu(
        &mut self,
        action: Action,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Flow> {
        let Some(Dialog::Menu(menu)) = self.dialogs.last_mut() else { return Ok(Flow::Unchanged) };
        if let Some(by) = action.rows(PAGE) {
            menu.shift(by, self.drawn.scroll_limit);
            return Ok(Flow::Changed);
        }
        match (action, menu.choice()) {
            (Action::Enter | Action::NextNote, Some(choice)) => return self.choose(choice, watch),
            (Action::ShowFault, Some(Choice::Break(Some(fault)))) => {
                return self.choose(Choice::ShowFault(fault), watch);
            }
            (Action::ShowFault, _) => {}
            (Action::Enter, None) if menu.has_choices() => {}
            _ => drop(self.dialogs.pop()),
        }
        Ok(Flow::Changed)
    }

    pub(super) fn choose(
        &mut self,
        choice: Choice,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Flow> {
        let is_confirming =
            matches!(self.dialogs.last(), Some(Dialog::Menu(menu)) if menu.is_confirmation);
        let is_editing =
            self.dialogs.first().and_then(Dialog::editor).is_some_and(Editor::is_changed);
        let loses_edits =
            matches!(choice, Choice::Quit | Choice::Example(_) | Choice::ShowFault(_));
        let has_edits = is_editing
            || self.other_version.iter().chain([&self.stepper]).any(|it| it.has_unsaved_edits);
        if loses_edits && has_edits && !is_confirming {
            // What would be lost is shown, and is what the menu offers to save.
            if !is_editing && !self.stepper.has_unsaved_edits {
                self.undo_edit(watch)?;
                self.notice = None;
            }
            let menu =
                menus::unsaved(choice, (!is_editing).then_some(Purpose::Save(self.look.lang)));
            // The answer to a course's task is seldom worth a file.
            let is_task = self.figure().task().is_some() && matches!(choice, Choice::Example(_));
            self.dialogs.push(if is_task { menu.at(Some(choice)) } else { menu }.into());
            return Ok(Flow::Changed);
        }
        match choice {
            Choice::Quit => return Ok(Flow::Quit),
            Choice::Back => drop(self.dialogs.pop()),
            Choice::Replace => {
                self.dialogs.pop();
                self.save(Existing::Replace);
            }
            Choice::Ask(purpose) => {
                self.dialogs.clear();
                self.ask(purpose);
            }
            Choice::Compare => {
                self.dialogs = vec![menus::facts(&self.stepper, true, watch)?.into()]
            }
            Choice::Take(lead) => {
                self.dialogs.clear();
                self.take_lead(lead, watch)?;
            }
            Choice::Toggle(breakpoint) => {
                self.dialogs.clear();
                self.toggle(breakpoint);
            }
            Choice::Break(fault) => {
                self.dialogs.clear();
                self.stepper.break_rule(fault, watch)?;
                self.player.pause();
                self.arrive();
            }
            Choice::Example(name) => {
                self.open_lesson(name, watch)?;
                self.dialogs.clear();
            }
            Choice::Algorithm(method) => {
                self.choose_algorithm(method, watch)?;
                self.dialogs.clear();
            }
            Choice::Beside(algorithm) => {
                self.stepper.lay_beside(algorithm, watch)?;
                self.dialogs.clear();
            }
            Choice::Edit => {
                self.dialogs.clear();
                self.edit(watch)?;
            }
            Choice::ShowFault(fault) => {
                self.replace_stepper(
                    Stepper::showing(fault, self.stepper.plan().method, watch)?,
                    watch,
                )?;
                self.dialogs.clear();
                self.lesson_file = LessonFile::suggested(fault.name());
            }
        }
        Ok(Flow::Changed)
    }

    /// Changes the open form, if there is one. The editor then rebuilds its preview.
    pub(super) fn write(
        &mut self,
        watch: &mut dyn ProgressWatcher,
        change: impl FnOnce(&mut Form),
    ) -> Result<Flow> {
        match self.dialogs.last_mut() {
            Some(Dialog::Form(form, _)) => {
                form.error = None;
                change(form);
            }
            Some(Dialog::Lookup(lookup)) => {
                let before = lookup.typed();
                change(&mut lookup.form);
                if lookup.typed() != before {
                    lookup.refresh(&self.stepper);
                }
            }
            Some(Dialog::Editor(editor)) => {
                change(&mut editor.form);
                editor.refresh(watch)?;
            }
            _ => {}
        }
        Ok(Flow::Changed)
    }

    pub(super) fn update_form(
        &mut self,
        action: Action,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Flow> {
        match (action, self.dialogs.last_mut()) {
            (Action::NextPane, Some(dialog)) => {
                dialog.form_mut().into_iter().for_each(|form| form.turn_focus(1))
            }
            (Action::PreviousPane, Some(dialog)) => {
                dialog.form_mut().into_iter().for_each(|form| form.turn_focus(-1))
            }
            (Action::Undo, _) => return self.write(watch, Form::undo),
            (Action::Redo, _) => return self.write(watch, Form::redo),
            (Action::Random, Some(Dialog::Editor(editor))) => {
                editor.randomise(&self.stepper, watch)?
            }
            (Action::Apply, Some(Dialog::Editor(editor))) if !editor.is_changed() => {
                drop(self.dialogs.pop())
            }
            (Action::Apply, Some(Dialog::Editor(editor))) => {
                if let Some(mut stepper) = editor.build(watch)? {
                    let lost = stepper.inherit(&self.stepper, watch)?;
                    let hides_notes = self.stepper.script.task.is_empty()
                        && !self.stepper.notes().is_empty()
                        && stepper.notes().is_empty();
                    self.notice = match lost {
                        0 => hides_notes.then(|| msg!("notice-notes-hidden")),
                        count => Some(msg!("notice-breakpoints-lost", count = count)),
                    };
                    self.dialogs.pop();
                    self.other_version = Some(self.replace_stepper(stepper, watch)?);
                }
            }
            (Action::Enter, Some(Dialog::Form(_, Purpose::Save(_)))) => self.save(Existing::Keep),
            (Action::Enter, Some(Dialog::Form(form, Purpose::GoTo))) => {
                if let Some(position) = forms::position(form, &self.stepper) {
                    self.dialogs.pop();
                    self.go(Move::Position(position), watch)?;
                }
            }
            (Action::Enter, Some(Dialog::Form(form, Purpose::Break(kind)))) => {
                if let Some(breakpoint) = forms::breakpoint(form, *kind, &self.stepper) {
                    self.dialogs.pop();
                    self.stepper.script.breakpoints.retain(|&other| other != breakpoint);
                    self.toggle(breakpoint);
                }
            }
            _ => drop(self.dialogs.pop()),
        }
        Ok(Flow::Changed)
    }

    /// On any failure the form stays open with what was typed.
    fn save(&mut self, existing: Existing) {
        let Some(Dialog::Form(form, Purpose::Save(lang))) = self.dialogs.last_mut() else { return };
        let Some((path, lesson)) = forms::lesson(form, *lang, &self.stepper) else { return };
        let name = path.display().to_string();
        let keeps_notes = self.stepper.is_noted_run()
            || lesson.script.notes.len() >= self.stepper.script.notes.len().max(1)
                && forms::old_notes(form) == OldNotes::Keep;
        let obstacle = self.lesson_file.reason_to_ask(&path, keeps_notes);
        let existing = if obstacle.is_none() { Existing::Replace } else { existing };
        match files::write(&path, lesson.to_toml().as_bytes(), existing) {
            Ok(()) => {
                self.dialogs.pop();
                self.stepper.adopt(lesson.script);
                self.other_version = None;
                self.tell_saved(&path);
                self.lesson_file = LessonFile::open(path);
            }
            Err(error) if error.kind() == ErrorKind::AlreadyExists => {
                self.dialogs.extend(obstacle.map(|title| menus::replace(title).into()))
            }
            Err(error) => {
                form.complain(0, msg!("unwritable", path = name, cause = io_cause(&error)))
            }
        }
    }
}
