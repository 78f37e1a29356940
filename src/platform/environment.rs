//! What the environment tells of the user's language and terminal.

use std::collections::HashMap;

/// The characters that a terminal can be trusted to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Repertoire {
    Unicode,
    /// Windows Glyph List 4, which the fonts of the old Windows console were made to cover.
    Basic,
    Ascii,
}

/// The environment variables of the process.
pub struct Environment {
    /// One that is empty counts as not set.
    variables: HashMap<String, String>,
    is_windows: bool,
}

impl Environment {
    pub fn of_process() -> Environment {
        let text = |raw: std::ffi::OsString| raw.to_string_lossy().into_owned();
        let set = std::env::vars_os().filter(|(_, value)| !value.is_empty());
        let variables = set.map(|(name, value)| (text(name), text(value))).collect();
        Environment { variables, is_windows: cfg!(windows) }
    }

    pub fn variable(&self, name: &str) -> Option<&str> {
        self.variables.get(name).map(String::as_str)
    }

    fn locale(&self, category: &str) -> Option<&str> {
        ["LC_ALL", category, "LANG"].into_iter().find_map(|name| self.variable(name))
    }

    /// Codes such as `ru`, the most wanted first. The POSIX variables come before the system's
    /// own setting on every platform.
    pub fn languages(&self) -> Vec<String> {
        let listed = self.variable("LANGUAGE").into_iter().flat_map(|list| list.split(':'));
        let listed = listed.map(str::to_owned);
        let locales: Vec<_> = match self.locale("LC_MESSAGES") {
            // As with gettext, a script that asks for untranslated messages gets them.
            Some("C" | "POSIX") => Vec::new(),
            Some(locale) => listed.chain([locale.to_owned()]).collect(),
            None => listed.chain(sys_locale::get_locales()).collect(),
        };
        let code =
            |locale: &String| locale.split(['_', '-', '.', '@']).next().map(str::to_lowercase);
        locales.iter().filter_map(code).collect()
    }

    /// The terminal's type, if it is one that cannot move its cursor.
    pub fn dumb_terminal(&self) -> Option<&str> {
        self.variable("TERM").filter(|name| matches!(*name, "dumb" | "unknown"))
    }

    pub fn repertoire(&self) -> Repertoire {
        /// The old console sets none of these. Unlike it, those that do borrow from other fonts.
        const OF_NEWER_TERMINALS: [&str; 6] = [
            "WT_SESSION",
            "TERM_PROGRAM",
            "TERMINAL_EMULATOR",
            "ALACRITTY_LOG",
            "CONEMUPID",
            "SSH_TTY",
        ];
        let is_newer = |name: &String| OF_NEWER_TERMINALS.contains(&&*name.to_uppercase());
        let is_utf8 = |locale: &str| locale.to_lowercase().replace('-', "").contains("utf8");
        // A Windows console takes Unicode whatever its code page. Elsewhere no locale at all, as
        // in a container, says nothing against UTF-8.
        match self.is_windows {
            true if self.variables.keys().any(is_newer) => Repertoire::Unicode,
            true => Repertoire::Basic,
            false if self.locale("LC_CTYPE").is_none_or(is_utf8) => Repertoire::Unicode,
            false => Repertoire::Ascii,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn environment(settings: &str, is_windows: bool) -> Environment {
        let pairs = settings.split_whitespace().filter_map(|setting| setting.split_once('='));
        let variables = pairs.map(|(name, value)| (name.into(), value.into())).collect();
        Environment { variables, is_windows }
    }

    #[test]
    fn the_locale_decides_the_repertoire_on_unix_and_the_terminal_on_windows() {
        use Repertoire::*;
        for (settings, on_unix, on_windows) in [
            ("", Unicode, Basic),
            ("LANG=ru_RU.UTF-8", Unicode, Basic),
            ("LANG=de_DE.utf8@euro", Unicode, Basic),
            ("LANG=C LC_CTYPE=UTF-8", Unicode, Basic),
            ("LANG=ru_RU.KOI8-R", Ascii, Basic),
            ("LANG=en_US.UTF-8 LC_CTYPE=POSIX", Ascii, Basic),
            ("LC_CTYPE=C.UTF-8 LC_ALL=C", Ascii, Basic),
            ("LANG=C WT_SESSION=1", Ascii, Unicode),
            ("TERM_PROGRAM=vscode", Unicode, Unicode),
            ("ConEmuPID=7", Unicode, Unicode),
        ] {
            assert_eq!(environment(settings, false).repertoire(), on_unix, "{settings}");
            assert_eq!(environment(settings, true).repertoire(), on_windows, "{settings}");
        }
    }
}
