//! The two languages, and their Fluent files.

use std::sync::OnceLock;

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use include_dir::{Dir, File, include_dir};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Lang {
    En,
    Ru,
}

static LOCALES: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/assets/locales");

impl Lang {
    pub fn other(self) -> Lang {
        match self {
            Lang::En => Lang::Ru,
            Lang::Ru => Lang::En,
        }
    }

    pub fn tag(self) -> &'static str {
        ["en", "ru"][self as usize]
    }

    /// Every file in the language's folder, and in the folders within it.
    fn files(self) -> impl Iterator<Item = &'static str> {
        let top = LOCALES.get_dir(self.tag()).expect("each language has a folder");
        let files = top.files().chain(top.dirs().flat_map(Dir::files));
        let is_fluent = |file: &&File<'_>| file.path().extension().is_some_and(|end| end == "ftl");
        files.filter(is_fluent).filter_map(File::contents_utf8)
    }

    fn bundle(self) -> &'static FluentBundle<FluentResource> {
        static BUNDLES: [OnceLock<FluentBundle<FluentResource>>; 2] =
            [const { OnceLock::new() }; 2];
        BUNDLES[self as usize].get_or_init(|| {
            let tag = self.tag().parse().expect("a valid language tag");
            let mut bundle = FluentBundle::new_concurrent(vec![tag]);
            // Terminals draw the isolation marks as boxes.
            bundle.set_use_isolating(false);
            bundle.add_function("STATE", declined_state).expect("it is added once");
            for file in self.files() {
                let resource = FluentResource::try_new(file.to_owned());
                let resource = resource.map_err(|(_, errors)| errors).expect("valid Fluent");
                bundle.add_resource(resource).expect("no message is defined twice");
            }
            bundle
        })
    }
}

/// The id of every message.
#[cfg(test)]
pub fn ids() -> std::collections::BTreeSet<&'static str> {
    let starts =
        Lang::En.files().flat_map(str::lines).filter(|it| it.starts_with(char::is_lowercase));
    starts.filter_map(|line| line.split(' ').next()).collect()
}

/// Whether another message includes this one.
#[cfg(test)]
pub fn is_included(id: &str) -> bool {
    Lang::En.files().any(|file| file.contains(&format!("{{{id}}}")))
}

/// `STATE($from, root: "корня")`. Russian calls the root by a word, which must be declined.
fn declined_state<'a>(positional: &[FluentValue<'a>], named: &FluentArgs<'_>) -> FluentValue<'a> {
    const ROOT: &str = "корень";
    match (positional.first(), named.get("root")) {
        // Control characters carry the colours.
        (Some(FluentValue::String(name)), Some(FluentValue::String(form)))
            if name.trim_matches(char::is_control) == ROOT =>
        {
            name.replace(ROOT, form).into()
        }
        (name, _) => name.cloned().unwrap_or(FluentValue::Error),
    }
}

/// A missing message or argument fails any test that meets it; a release shows the id instead.
pub fn format(lang: Lang, id: &str, args: &FluentArgs<'_>) -> String {
    let bundle = lang.bundle();
    let pattern = bundle.get_message(id).and_then(|message| message.value());
    debug_assert!(pattern.is_some(), "no message {id} in {lang:?}");
    let Some(pattern) = pattern else {
        return id.to_owned();
    };
    let mut errors = Vec::new();
    let text = bundle.format_pattern(pattern, Some(args), &mut errors);
    debug_assert!(errors.is_empty(), "{id} in {lang:?}: {errors:?}");
    text.into_owned()
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeMap, BTreeSet};

    use super::*;

    /// Each message of a file, with the variables that it uses.
    fn messages(file: &str) -> BTreeMap<&str, BTreeSet<&str>> {
        let mut messages = BTreeMap::<_, BTreeSet<_>>::new();
        let mut id = "";
        for line in file.lines().filter(|line| !line.starts_with('#') && !line.is_empty()) {
            if line.starts_with(|c: char| c.is_ascii_lowercase()) {
                id = line.split(' ').next().unwrap();
            }
            let names = ["{$", "{ $", "($"].into_iter().flat_map(|mark| line.split(mark).skip(1));
            let names = names.map(|rest| rest.split([' ', '}', ',']).next().unwrap());
            messages.entry(id).or_default().extend(names);
        }
        messages
    }

    #[test]
    fn both_languages_have_the_same_messages_with_the_same_variables() {
        assert_eq!(Lang::En.files().count(), Lang::Ru.files().count());
        for (english, russian) in Lang::En.files().zip(Lang::Ru.files()) {
            let (english, russian) = (messages(english), messages(russian));
            for id in english.keys().chain(russian.keys()) {
                assert_eq!(english.get(id), russian.get(id), "{id}");
            }
        }
    }
}
