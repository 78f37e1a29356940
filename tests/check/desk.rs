//! A folder of students' files, and small solutions of `joker` to put in it.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use super::{Report, trieline};

/// The search in C, which C++ takes too. It needs `strlen` and `printf`.
pub const SEARCH: &str = r#"
void search(const char *text, const char *pattern, char joker) {
    int n = strlen(text), m = strlen(pattern);
    for (int start = 0; start + m <= n; start++) {
        int i = 0;
        while (i < m && (pattern[i] == joker || pattern[i] == text[start + i])) i++;
        if (i == m) printf("%d\n", start + 1);
    }
}
"#;
pub const HEADERS: &str = "#include <stdio.h>\n#include <string.h>\n";
pub const MAIN: &str = r#"
char t[100002], p[50], j[3];
int main() { scanf("%s %s %s", t, p, j); search(t, p, *j); return 0; }
"#;
pub const PYTHON_SEARCH: &str = r#"
import re
def search(text, pattern, joker):
    for found in re.finditer("(?=" + pattern.replace(joker, ".") + ")", text):
        print(found.start() + 1)
"#;

pub fn python(main: &str) -> String {
    format!("{PYTHON_SEARCH}{main}\n")
}

pub fn right_python() -> String {
    python("search(input(), input(), input())")
}

pub struct Desk(tempfile::TempDir);

impl Desk {
    pub fn with<T: AsRef<[u8]>>(files: &[(&str, T)]) -> Desk {
        let desk = Desk(tempfile::tempdir().unwrap());
        for (name, content) in files {
            fs::create_dir_all(desk.path(name).parent().unwrap()).unwrap();
            fs::write(desk.path(name), content).unwrap();
        }
        desk
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn command(&self, arguments: &str) -> Command {
        let mut command = trieline(&format!("check --cases 4 {arguments}"));
        command.current_dir(&self.0);
        command
    }

    pub fn check(&self, arguments: &str) -> Report {
        Report::of(&mut self.command(arguments))
    }
}

pub fn windows_1251(text: &str) -> Vec<u8> {
    encoding_rs::WINDOWS_1251.encode(text).0.into_owned()
}
