//! The language that the environment asks for.

use assert_cmd::Command;

use super::{BINARY, text};

fn is_russian(settings: &str, flags: &[&str]) -> bool {
    let mut command = Command::new(BINARY);
    for name in ["LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG"] {
        command.env_remove(name);
    }
    command.envs(settings.split(' ').map(|setting| setting.split_once('=').unwrap()));
    text(&command.args(flags).arg("--help").output().unwrap().stdout).contains("Примеры:")
}

#[test]
fn the_variables_count_in_the_order_of_gettext() {
    for russian in [
        "LANG=ru_RU.UTF-8",
        "LANG=ru",
        "LANGUAGE=ru",
        "LANGUAGE=ru LANG=en_US.UTF-8",
        "LANGUAGE=ru_RU:en LC_ALL=C.UTF-8",
        "LANGUAGE=kk:ru:en LANG=kk_KZ.UTF-8",
        "LANGUAGE=de LANG=ru_RU.UTF-8",
        "LANGUAGE= LC_ALL= LC_MESSAGES=ru_UA.UTF-8 LANG=en_US.UTF-8",
    ] {
        assert!(is_russian(russian, &[]), "{russian}");
        assert!(!is_russian(russian, &["--lang=en"]), "{russian}");
    }
    for english in [
        "LANGUAGE=en:ru LANG=ru_RU.UTF-8",
        "LANGUAGE=ru LC_ALL=C",
        "LC_ALL=en_GB.UTF-8 LC_MESSAGES=ru_RU.UTF-8",
        "LANG=rue_SK.UTF-8",
        "LANG=de_DE.UTF-8",
    ] {
        assert!(!is_russian(english, &[]), "{english}");
    }
}

/// The help's messages are found by the names of the commands and flags.
#[test]
fn every_command_and_flag_has_its_help_in_both_languages() {
    let help = super::answer("--help", "");
    let commands = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let commands =
        commands.take_while(|line| !line.is_empty()).filter(|line| !line.starts_with("   "));
    let commands: Vec<_> = commands.filter_map(|line| line.split_whitespace().next()).collect();
    assert!(commands.contains(&"find"));
    for command in commands.into_iter().chain([""]) {
        for lang in ["en", "ru"] {
            let help = super::answer(&format!("{command} --lang {lang} --help"), "");
            let is_bare_id = |id| help.split_whitespace().any(|word| word.starts_with(id));
            assert!(!["help-", "about-", "examples-"].into_iter().any(is_bare_id), "{help}");
        }
    }
}
