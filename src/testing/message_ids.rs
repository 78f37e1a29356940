//! Every message that the source can ask for exists, however its id is put together.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use regex::Regex;

use crate::algorithms::{Algorithm, Chapter, LinkBuilding, Method, SymbolValues};
use crate::faults::Fault;
use crate::input::formats::STATEMENTS;
use crate::lesson::AutomatonView;
use crate::message::names::Named;
use crate::problem::{AlphabetKind, Mode};

/// The product's own code: its tests may name what they like.
fn sources() -> Vec<(PathBuf, String)> {
    let (mut pending, mut files) =
        (vec![Path::new(env!("CARGO_MANIFEST_DIR")).join("src")], Vec::new());
    while let Some(path) = pending.pop() {
        if path.file_stem().is_some_and(|name| name == "tests" || name == "testing") {
            continue;
        } else if path.is_dir() {
            pending.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else {
            let text = std::fs::read_to_string(&path).unwrap().replace('\r', "");
            let code = text.split("#[cfg(test)]\nmod tests {").next().unwrap().lines();
            let code = code.filter(|line| !line.trim_start().starts_with("//"));
            files.push((path, code.collect::<Vec<_>>().join("\n")));
        }
    }
    files
}

/// What the first group of `pattern` captures, each time with its file.
fn captures(pattern: &str) -> Vec<(String, PathBuf)> {
    let pattern = Regex::new(pattern).unwrap();
    let of_file = |(path, code): (PathBuf, String)| {
        Vec::from_iter(pattern.captures_iter(&code).map(|it| (it[1].to_owned(), path.clone())))
    };
    sources().into_iter().flat_map(of_file).collect()
}

fn names<T: Named>() -> Vec<String> {
    T::all().iter().map(|value| value.name().to_owned()).collect()
}

fn families() -> BTreeMap<&'static str, Vec<String>> {
    let declarations = || Method::default().all_with_counting().map(|method| method.declaration());
    let phases = || declarations().flat_map(|it| it.phases).map(|phase| phase.0.to_owned());
    let others = declarations().flat_map(|it| {
        it.phases[..it.preparations()].iter().chain(&it.phases[it.preparations() + 1..])
    });
    let literals = |call| {
        Vec::from_iter(captures(&format!(r#"{call}\(\s*"([^"]+)""#)).into_iter().map(|it| it.0))
    };
    let courses = || STATEMENTS.iter().map(|it| it.format.name.to_owned()).collect();
    let begins = phases().map(|phase| format!("begin-{phase}"));
    BTreeMap::from([
        (
            "algorithm",
            declarations().map(|it| it.name.to_owned()).chain(names::<Algorithm>()).collect(),
        ),
        ("phase", others.map(|phase| phase.0.to_owned()).chain(["search".into()]).collect()),
        ("code", phases().collect()),
        ("step", begins.chain(literals("Sentence::new")).collect()),
        ("topic", literals("Question::new")),
        ("chapter", names::<Chapter>()),
        (
            "choice",
            [
                names::<AlphabetKind>(),
                names::<Mode>(),
                names::<LinkBuilding>(),
                names::<SymbolValues>(),
            ]
            .concat(),
        ),
        ("view", names::<AutomatonView>()),
        ("notice-mode", names::<Mode>()),
        ("fault-rule", names::<Fault>()),
        ("fault-why", names::<Fault>()),
        ("fault-mend", names::<Fault>()),
        ("shape", courses()),
        ("layout", courses()),
        // Every step of every lesson is told in brief by the stepper's tests.
        ("brief", Vec::new()),
        // The table of keys has a test of its own.
        ("key", Vec::new()),
        ("hint", Vec::new()),
        ("keys-from", Vec::new()),
        // So has the help of the commands.
        ("about", Vec::new()),
        ("examples", Vec::new()),
        ("help", Vec::new()),
    ])
}

#[test]
fn every_id_that_is_written_in_a_call_exists() {
    let (ids, named) = (crate::message::ids(), captures(r#"(?:msg!|Message::new)\(\s*"([^"]+)""#));
    assert!(named.len() > 100);
    for (id, path) in named {
        assert!(ids.contains(id.as_str()), "{id} in {path:?}");
    }
}

#[test]
fn every_member_of_every_family_has_its_message() {
    let (ids, families) = (crate::message::ids(), families());
    for (family, path) in captures(r#"of_family\(\s*"([^"]+)""#) {
        assert!(
            families.contains_key(family.as_str()),
            "list the family {family} of {path:?} here"
        );
    }
    for (family, members) in families {
        for id in members.iter().map(|member| format!("{family}-{member}")) {
            assert!(ids.contains(id.as_str()), "{id}");
        }
    }
}

/// An id that reaches `msg!` through a variable is still a literal somewhere. If it is misspelt,
/// then the message that it meant is named by nothing.
#[test]
fn every_message_is_named_by_the_source() {
    let literals = Vec::from_iter(captures(r#""([a-z][a-z0-9-]*)""#).into_iter().map(|it| it.0));
    let families = families();
    let is_named = |id: &&str| {
        let is_of = |(family, members): (&&str, &Vec<String>)| {
            let member = id.strip_prefix(family).and_then(|rest| rest.strip_prefix('-'));
            member.is_some_and(|it| {
                members.is_empty() || members.iter().chain(&literals).any(|known| known == it)
            })
        };
        literals.iter().any(|literal| literal == id)
            || families.iter().any(is_of)
            || crate::message::is_included(id)
    };
    let unnamed: Vec<_> = crate::message::ids().into_iter().filter(|id| !is_named(id)).collect();
    assert!(unnamed.is_empty(), "{unnamed:?}");
}
