//! Everything a person reads, as data that is put into a language only when it is shown.

mod catalog;
pub mod names;
pub mod role;
pub mod visible;

use std::borrow::Cow;
use std::fmt;

use fluent_bundle::{FluentArgs, FluentValue};

pub use catalog::Lang;
#[cfg(test)]
pub use catalog::{ids, is_included};

use role::Role;

/// `msg!("id", name = value, …)`: the message `id` of `assets/locales`, with its arguments.
macro_rules! msg {
    ($id:expr $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::message::Message::new($id)$(.with(stringify!($name), $value))*
    };
}

pub(crate) use msg;

/// Something that a person reads, not yet put into a language.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Message {
    id: Cow<'static, str>,
    args: Vec<(&'static str, Arg)>,
}

/// An argument of a [`Message`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Arg {
    /// A number that can choose a plural form.
    Count(u64),
    /// Anybody's text. It is made visible when shown, so no message can carry an escape sequence.
    Text(String),
    /// Somebody's text in English and in Russian.
    Either(String, String),
    Nested(Message),
    Coloured(Role, Box<Arg>),
}

/// A stretch of a message in one colour.
pub type Phrase = (Option<Role>, String);

/// Control characters carry the colours through Fluent; no argument can contain one.
const PLAIN: u8 = 0x0f;
const FIRST_ROLE: u8 = 0x10;

impl Message {
    /// `id` is written out in the source, so a test can see that the message exists.
    pub fn new(id: &'static str) -> Self {
        Message { id: id.into(), args: Vec::new() }
    }

    /// The message `<family>-<member>`. A test lists the members of each family.
    pub fn of_family(family: &'static str, member: &str) -> Self {
        Message { id: format!("{family}-{member}").into(), args: Vec::new() }
    }

    /// Something that is the same in every language, where a message is wanted.
    pub fn verbatim(text: impl Into<Arg>) -> Self {
        Message::new("verbatim").with("text", text)
    }

    /// The items with commas between them.
    pub fn list(items: impl Iterator<Item = Arg>) -> Self {
        let joined = items.reduce(|before, last| {
            Message::new("list").with("before", before).with("last", last).into()
        });
        Message::verbatim(joined.unwrap_or_else(|| "".into()))
    }

    pub fn with(mut self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.args.push((name, value.into()));
        self
    }

    pub fn text(&self, lang: Lang) -> String {
        self.phrases(lang).into_iter().map(|(_, text)| text).collect()
    }

    pub fn phrases(&self, lang: Lang) -> Vec<Phrase> {
        let mut phrases = Vec::new();
        let (mut role, mut text) = (None, String::new());
        for c in self.marked(lang).chars() {
            match u8::try_from(c) {
                Ok(mark @ PLAIN..0x20) => {
                    phrases.push((role, std::mem::take(&mut text)));
                    let index = mark.checked_sub(FIRST_ROLE);
                    role = index.and_then(|i| Role::ALL.get(usize::from(i)).copied());
                }
                _ => text.push(c),
            }
        }
        phrases.push((role, text));
        phrases
    }

    fn marked(&self, lang: Lang) -> String {
        let mut args = FluentArgs::with_capacity(self.args.len());
        for (name, arg) in &self.args {
            match arg {
                Arg::Count(count) => args.set(*name, FluentValue::from(*count)),
                _ => args.set(*name, arg.marked(lang)),
            }
        }
        catalog::format(lang, &self.id, &args)
    }
}

impl Arg {
    pub fn coloured(role: Role, arg: impl Into<Arg>) -> Arg {
        Arg::Coloured(role, Box::new(arg.into()))
    }

    fn marked(&self, lang: Lang) -> String {
        match self {
            Arg::Count(count) => count.to_string(),
            Arg::Text(text) => visible::text(text),
            Arg::Either(en, ru) => visible::text(if lang == Lang::En { en } else { ru }),
            Arg::Nested(message) => message.marked(lang),
            Arg::Coloured(role, arg) => {
                let mark = char::from(FIRST_ROLE + *role as u8);
                format!("{mark}{}{}", arg.marked(lang), char::from(PLAIN))
            }
        }
    }
}

impl From<usize> for Arg {
    fn from(count: usize) -> Arg {
        Arg::Count(count as u64)
    }
}

impl From<u64> for Arg {
    fn from(count: u64) -> Arg {
        Arg::Count(count)
    }
}

impl From<String> for Arg {
    fn from(text: String) -> Arg {
        Arg::Text(text)
    }
}

impl From<&str> for Arg {
    fn from(text: &str) -> Arg {
        Arg::Text(text.to_owned())
    }
}

impl From<Message> for Arg {
    fn from(message: Message) -> Arg {
        Arg::Nested(message)
    }
}

impl fmt::Display for Message {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text(Lang::En))
    }
}

impl std::error::Error for Message {}

/// Why a read or a write failed. The system's own words, which are English, are the last resort.
pub fn io_cause(error: &std::io::Error) -> Arg {
    use std::io::ErrorKind;
    match error.kind() {
        ErrorKind::NotFound => msg!("cause-not-found").into(),
        ErrorKind::PermissionDenied | ErrorKind::ReadOnlyFilesystem => msg!("cause-denied").into(),
        ErrorKind::StorageFull => msg!("cause-disk-full").into(),
        ErrorKind::NotSeekable => msg!("cause-not-a-file").into(),
        ErrorKind::OutOfMemory => msg!("cause-no-memory").into(),
        _ => match error.get_ref().and_then(|inner| inner.downcast_ref::<Message>()) {
            Some(ours) => ours.clone().into(),
            None => error.to_string().into(),
        },
    }
}
