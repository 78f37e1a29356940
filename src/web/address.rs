//! What follows `#` in a link. This is a stored format: see `docs/live-page.md`.

use std::collections::BTreeMap;
use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

use crate::message::names::Named;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};

const ENCODED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_');

/// The keys of a link, in the order in which they are written. The form's fields have these names.
#[derive(
    Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::VariantArray, strum::IntoStaticStr,
)]
#[strum(serialize_all = "kebab-case")]
pub enum Key {
    Example,
    /// The whole text of a lesson file.
    Lesson,
    Pattern,
    Text,
    Joker,
    Except,
    IgnoreCase,
    WholeWords,
    Alphabet,
    Format,
    TextFormat,
    Mode,
    Algo,
    Links,
    Counting,
    Base,
    Modulus,
    Values,
    Beside,
    Fault,
    View,
    Lang,
    Embed,
    At,
    Slide,
}

/// Keys with their values. Only `pattern` may have several.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Address(BTreeMap<Key, Vec<String>>);

/// What is wrong, and the key or the field at which it can be mended.
#[derive(Debug)]
pub struct Mistake(pub Key, pub Message);

impl Address {
    pub fn parse(fragment: &str) -> Result<Address, Message> {
        let mut address = Address::default();
        for pair in fragment.split('&').filter(|pair| !pair.is_empty()) {
            let (name, value) = pair.split_once('=').unwrap_or((pair, ""));
            let key = Key::named(name).ok_or_else(|| {
                let name = decoded(name).unwrap_or_else(|| name.to_owned());
                msg!("link-unknown-key", key = excerpt(&name), keys = names::<Key>())
            })?;
            let is_switch =
                matches!(key, Key::IgnoreCase | Key::WholeWords | Key::Counting | Key::Embed);
            let value = if is_switch && pair == name { "1" } else { value };
            let values = address.0.entry(key).or_default();
            if key != Key::Pattern && !values.is_empty() {
                return Err(msg!("link-repeated-key", key = name));
            }
            values.push(decoded(value).ok_or_else(|| msg!("link-bad-escape", key = name))?);
        }
        Ok(address)
    }

    /// The keys that say how the page looks. They are read from a damaged link too.
    pub fn looks(fragment: &str) -> Address {
        let pairs = fragment.split('&').filter_map(|pair| Address::parse(pair).ok());
        let mut looks = pairs.fold(Address::default(), |all, pair| all.with(&pair));
        let is_embedded = looks.is_on(Key::Embed).unwrap_or(false);
        let has_lang = looks.choice::<crate::message::Lang>(Key::Lang).is_ok();
        looks.0.retain(|key, _| {
            [(Key::Lang, has_lang), (Key::Embed, is_embedded)].contains(&(*key, true))
        });
        looks
    }

    pub fn has(&self, key: Key) -> bool {
        self.0.contains_key(&key)
    }

    pub fn all(&self, key: Key) -> &[String] {
        self.0.get(&key).map_or(&[], Vec::as_slice)
    }

    /// An empty value is none.
    pub fn get(&self, key: Key) -> Option<&str> {
        self.all(key).first().map(String::as_str).filter(|value| !value.is_empty())
    }

    pub fn choice<T: Named>(&self, key: Key) -> Result<Option<T>, Mistake> {
        self.read(key, T::named, || msg!("link-bad-choice", choices = names::<T>()))
    }

    pub fn number(&self, key: Key) -> Result<Option<u64>, Mistake> {
        self.read(key, |value| value.trim().parse().ok(), || msg!("link-bad-number"))
    }

    pub fn is_on(&self, key: Key) -> Result<bool, Mistake> {
        let switch = |value: &str| match value {
            "1" | "true" => Some(true),
            "0" | "false" => Some(false),
            _ => None,
        };
        let complaint = || msg!("link-bad-choice", choices = "1, 0");
        Ok(self.read(key, switch, complaint)? == Some(true))
    }

    fn read<T>(
        &self,
        key: Key,
        parse: impl Fn(&str) -> Option<T>,
        complaint: impl Fn() -> Message,
    ) -> Result<Option<T>, Mistake> {
        let mistake =
            |value| Mistake(key, complaint().with("key", key.name()).with("value", excerpt(value)));
        self.get(key).map(|value| parse(value).ok_or_else(|| mistake(value))).transpose()
    }

    pub fn set(&mut self, key: Key, value: impl ToString) {
        self.set_all(key, vec![value.to_string()]);
    }

    pub fn set_all(&mut self, key: Key, values: Vec<String>) {
        self.0.insert(key, values);
    }

    pub fn without(mut self, keys: &[Key]) -> Address {
        self.0.retain(|key, _| !keys.contains(key));
        self
    }

    /// The values of `changes` win.
    pub fn with(mut self, changes: &Address) -> Address {
        self.0.extend(changes.0.clone());
        self
    }

    /// Only the keys whose values are not those of `base`.
    pub fn beyond(mut self, base: &Address) -> Address {
        self.0.retain(|&key, values| values != base.all(key));
        self
    }
}

fn names<T: Named>() -> String {
    T::all().iter().map(|value| value.name()).collect::<Vec<_>>().join(", ")
}

/// As in a form's query, `+` is a space. `None` if a `%` is stray, or the bytes are not UTF-8.
fn decoded(value: &str) -> Option<String> {
    let is_escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
    value.split('%').skip(1).all(is_escape).then_some(())?;
    Some(percent_decode_str(&value.replace('+', " ")).decode_utf8().ok()?.into_owned())
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let pairs = self.0.iter().flat_map(|(key, all)| all.iter().map(move |value| (key, value)));
        for (index, (key, value)) in pairs.enumerate() {
            let separator = if index > 0 { "&" } else { "" };
            write!(f, "{separator}{}={}", key.name(), utf8_percent_encode(value, ENCODED))?;
        }
        Ok(())
    }
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.1.fmt(f)
    }
}

impl std::error::Error for Mistake {}
