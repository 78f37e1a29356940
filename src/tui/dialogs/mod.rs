//! What opens over the panes: menus, forms and the editor.

mod bars;
pub mod course_menus;
mod editor;
mod faults;
mod field;
mod form;
pub mod forms;
mod lookup;
mod menu;
pub mod menus;

use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Clear};

pub use editor::Editor;
pub use faults::FaultList;
pub use form::Form;
pub use forms::Purpose;
pub use lookup::{LookupDialog, LookupResult};
pub use menu::{Choice, Menu};

use super::canvas::{Canvas, Target};
use super::look::{BOLD, Look};
use crate::message::Message;
use crate::stepper::Stepper;

pub enum Dialog {
    Menu(Menu),
    Form(Form, Purpose),
    Lookup(Box<LookupDialog>),
    /// Always the lowest. It takes the place of the panes, and is drawn with them.
    Editor(Box<Editor>),
}

impl From<Menu> for Dialog {
    fn from(menu: Menu) -> Dialog {
        Dialog::Menu(menu)
    }
}

impl Dialog {
    pub fn editor(&self) -> Option<&Editor> {
        if let Dialog::Editor(editor) = self { Some(editor) } else { None }
    }

    pub fn form_mut(&mut self) -> Option<&mut Form> {
        match self {
            Dialog::Menu(_) => None,
            Dialog::Form(form, _) => Some(form),
            Dialog::Lookup(lookup) => Some(&mut lookup.form),
            Dialog::Editor(editor) => Some(&mut editor.form),
        }
    }

    pub fn draw(&self, look: Look, stepper: &Stepper, screen: &mut Canvas<'_>) {
        match self {
            Dialog::Menu(menu) => menu.draw(look, screen),
            Dialog::Form(form, _) => {
                let width = screen.width().saturating_sub(4).min(68);
                let size = (width, form.height(look, width));
                window(&form.title, size, look, screen, |inside| form.draw(look, inside));
            }
            Dialog::Lookup(lookup) => lookup.draw(look, stepper, screen),
            Dialog::Editor(_) => {}
        }
    }
}

/// A frame in the middle of the screen, with `size` inside it or as much as there is.
fn window(
    title: &Message,
    size: (usize, usize),
    look: Look,
    screen: &mut Canvas<'_>,
    draw: impl FnOnce(&mut Canvas<'_>),
) {
    screen.target(Target::Backdrop);
    let (width, height) = ((size.0 + 4).min(screen.width()), (size.1 + 2).min(screen.height()));
    let mut frame =
        screen.part((screen.width() - width) / 2, (screen.height() - height) / 2, width, height);
    frame.render(Clear);
    frame.render(Block::bordered().border_type(BorderType::Double));
    let title = Line::styled(format!(" {} ", look.text(title)), BOLD);
    frame.part(1, 0, width.saturating_sub(2), 1).line(0, 0, &title);
    draw(&mut frame.part(2, 1, width.saturating_sub(4), height.saturating_sub(2)));
}
