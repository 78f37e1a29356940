//! Reading TOML values, with errors that name the line and the mend in either language.

use toml::Spanned;
use toml::de::{DeTable, DeValue};

use crate::input::Line;
use crate::message::names::Named;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};

/// A lesson file, and where its lines start.
pub struct File<'a> {
    pub whole: Line<'a>,
    line_ends: Vec<usize>,
}

impl<'a> File<'a> {
    pub fn new(whole: Line<'a>) -> Self {
        File { whole, line_ends: whole.text.match_indices('\n').map(|(at, _)| at).collect() }
    }

    pub fn line_at(&self, offset: usize) -> usize {
        1 + self.line_ends.partition_point(|&end| end < offset)
    }

    pub fn place_at(&self, offset: usize) -> Message {
        Line { number: self.line_at(offset), ..self.whole }.place()
    }
}

/// A table of a lesson file, with its place.
#[derive(Clone, Copy)]
pub struct Section<'a> {
    pub file: &'a File<'a>,
    pub table: &'a DeTable<'a>,
    pub offset: usize,
}

/// A value of a lesson file, with its key and its place.
#[derive(Clone, Copy)]
pub struct Value<'a> {
    file: &'a File<'a>,
    key: &'a str,
    value: &'a Spanned<DeValue<'a>>,
}

/// Of `choices`, the one that `word` most looks like.
fn nearest<'a>(word: &str, choices: impl Iterator<Item = &'a str>) -> &'a str {
    let word = excerpt(word).to_lowercase();
    let likeness = |choice: &&str| (strsim::jaro_winkler(&word, choice) * 1e6) as u64;
    choices.max_by_key(likeness).unwrap_or_default()
}

impl<'a> Section<'a> {
    /// Refuses any key but `known`.
    pub fn only(self, known: &[&str]) -> Result<Self, Message> {
        let unknown = self.table.keys().filter(|key| !known.contains(&key.get_ref().as_ref()));
        match unknown.min_by_key(|key| key.span().start) {
            None => Ok(self),
            Some(key) => Err(msg!(
                "lesson-unknown-key",
                place = self.file.place_at(key.span().start),
                key = excerpt(key.get_ref()),
                nearest = nearest(key.get_ref(), known.iter().copied()),
                known = known.join(", "),
            )),
        }
    }

    pub fn get(self, key: &'a str) -> Option<Value<'a>> {
        self.table.get(key).map(|value| Value { file: self.file, key, value })
    }

    /// The value of `key`, if there is one, as `read` takes it.
    pub fn optional<T>(
        self,
        key: &'a str,
        read: impl FnOnce(Value<'a>) -> Result<T, Message>,
    ) -> Result<Option<T>, Message> {
        self.get(key).map(read).transpose()
    }

    /// `sample` shows how the key is written.
    pub fn required(self, key: &'a str, sample: &str) -> Result<Value<'a>, Message> {
        self.get(key)
            .ok_or_else(|| msg!("lesson-missing", place = self.place(), key = key, sample = sample))
    }

    pub fn place(self) -> Message {
        self.file.place_at(self.offset)
    }
}

impl<'a> Value<'a> {
    /// Where its content starts: TOML drops a line end right after triple quotes.
    pub fn line(self) -> usize {
        let start = self.value.span().start;
        let starts_below =
            ["\"\"\"\n", "'''\n"].iter().any(|it| self.file.whole.text[start..].starts_with(it));
        self.file.line_at(start) + usize::from(starts_below)
    }

    pub fn complaint(self, id: &'static str) -> Message {
        msg!(id, place = self.file.place_at(self.value.span().start), key = self.key)
    }

    pub fn is_section(self) -> bool {
        self.value.get_ref().is_table()
    }

    pub fn section(self) -> Result<Section<'a>, Message> {
        let table =
            self.value.get_ref().as_table().ok_or_else(|| self.complaint("lesson-not-table"))?;
        Ok(Section { file: self.file, table, offset: self.value.span().start })
    }

    /// `complaint` is the message for anything that is no list.
    pub fn list(self, complaint: &'static str) -> Result<impl Iterator<Item = Value<'a>>, Message> {
        let items = self.value.get_ref().as_array().ok_or_else(|| self.complaint(complaint))?;
        Ok(items.iter().map(move |value| Value { value, ..self }))
    }

    pub fn string(self) -> Result<String, Message> {
        let text = self.value.get_ref().as_str();
        text.map(str::to_owned).ok_or_else(|| self.complaint("lesson-not-string"))
    }

    pub fn flag(self) -> Result<bool, Message> {
        self.value.get_ref().as_bool().ok_or_else(|| self.complaint("lesson-not-flag"))
    }

    /// TOML's integers end at 2⁶³ − 1, so a number may also be quoted.
    pub fn number(self) -> Result<u64, Message> {
        let number = match self.value.get_ref() {
            DeValue::Integer(integer) => {
                u64::from_str_radix(integer.as_str(), integer.radix()).ok()
            }
            DeValue::String(digits) => digits.parse().ok(),
            _ => None,
        };
        number.ok_or_else(|| self.complaint("lesson-not-number"))
    }

    /// A number from `least` to `most`.
    pub fn within(self, least: usize, most: usize) -> Result<usize, Message> {
        let number = usize::try_from(self.number()?).ok();
        number.filter(|number| (least..=most).contains(number)).ok_or_else(|| {
            self.complaint("lesson-out-of-range").with("least", least).with("most", most)
        })
    }

    /// Which of `names` this is.
    pub fn one_of(self, names: &[impl AsRef<str>]) -> Result<usize, Message> {
        let (given, names) = (self.string()?, names.iter().map(AsRef::as_ref));
        names.clone().position(|name| name.eq_ignore_ascii_case(&given)).ok_or_else(|| {
            let complaint = self.complaint("lesson-choice").with("value", excerpt(&given));
            complaint.with("choices", names.collect::<Vec<_>>().join(", "))
        })
    }

    pub fn choice<T: Named>(self) -> Result<T, Message> {
        let choices = T::all();
        Ok(choices[self
            .one_of(&choices.iter().map(|choice| choice.name().to_owned()).collect::<Vec<_>>())?])
    }
}
