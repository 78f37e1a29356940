//! Building what students hand in: several files, folders, other compilers' code, other languages.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::PermissionsExt;

use super::Report;
use super::desk::{Desk, HEADERS, MAIN, PYTHON_SEARCH, SEARCH, python, right_python, windows_1251};

const DECLARATION: &str = "#include <stdio.h>\nvoid search(const char *, const char *, char);\n";

#[test]
fn a_file_finds_the_files_that_it_needs_and_no_others() {
    let desk = Desk::with(&[
        ("main.c", format!("#include \"lab.h\"\n{MAIN}")),
        ("lab.h", DECLARATION.into()),
        ("algorithm.c", format!("{HEADERS}{SEARCH}")),
        ("draft.c", "this does not compile".into()),
        ("other.c", format!("{HEADERS}{SEARCH}{MAIN}")),
    ]);
    desk.check("main.c").says(0, &["main.c algorithm.c -O2", "Passed"]);
    desk.check(".").says(2, &["several programs", "main.c, ./other.c", "--each"]);
    desk.check("main.c other.c").says(2, &["several programs", "--each"]);
}

#[test]
fn a_folder_is_built_with_its_headers_and_without_its_tests() {
    let search = format!("#include \"..\\Include\\Search.h\"\n{HEADERS}{SEARCH}");
    let desk = Desk::with(&[
        ("lab/src/main.cpp", format!("#include <search.h>\n{MAIN}")),
        ("lab/src/search.cpp", search.replace("i < m &&", "i < m && pattern[50] != 7 &&")),
        ("lab/include/search.h", DECLARATION.into()),
        ("lab/tests/all.cpp", "int main() {}".into()),
        ("lab/build/CMakeFiles/id.cpp", "int main() {}".into()),
        ("empty/report.docx", String::new()),
    ]);
    for path in ["lab", "lab/src/main.cpp"] {
        desk.check(path).says(1, &["-I include", "taken to mean search.h", "At search.cpp:9"]);
    }
    desk.check("empty").says(2, &["no source file"]);
}

#[test]
fn what_another_compiler_forgives_is_added_and_said() {
    let forgetful = r#"
        char t[100002], p[50], j[3];
        int main() { gets(t); gets(p); gets(j); std::tuple<char> joker(*j);
                     search(t, p, std::get<0>(joker)); }"#;
    Desk::with(&[("LAB.CC", format!("#include <cstdio>\n{SEARCH}{forgetful}"))])
        .check("LAB.CC")
        .says(0, &["may refuse", "<cstring> was added", "<tuple> was added", "gets was defined"]);
}

#[test]
fn a_program_from_visual_studio_is_built_in_any_encoding() {
    let main = r#"
        char t[100002], p[50], j; // Текст и образец
        void main() { SetConsoleCP(1251); scanf_s("%s %s %c", t, 100002, p, 50, &j, 1);
                      search(t, p, j); _getch(); system("pause"); }"#;
    let headers = "#include \"stdafx.h\"\n#include <Windows.h>\n#include <conio.h>\n";
    let source = [headers, SEARCH, main].concat().replace('\n', "\r\n");
    let wide = "\u{feff}".encode_utf16().chain(source.encode_utf16()).flat_map(u16::to_le_bytes);
    let desk = Desk::with(&[("lab.c", windows_1251(&source)), ("wide.cpp", wide.collect())]);
    for file in ["lab.c", "wide.cpp"] {
        desk.check(file).says(0, &["Windows.h is not on", "scanf_s was defined", "void main"]);
    }
}

#[test]
fn the_newest_dialects_are_built() {
    let cpp = MAIN.replace("return 0;", "return std::string(t).contains('!');");
    let c = MAIN.replace("return 0;", "bool failed = t == nullptr; return failed;");
    let desk = Desk::with(&[
        ("new.cpp", format!("#include <string>\n{HEADERS}{SEARCH}{cpp}")),
        ("new.c", format!("{HEADERS}{SEARCH}{c}")),
    ]);
    desk.check("new.cpp").says(0, &["-std=gnu++2b", "Passed"]);
    desk.check("new.c").says(0, &["Passed"]);
}

#[test]
fn a_library_that_the_linker_lacks_is_not_asked_for() {
    let real = which::which("gcc").or_else(|_| which::which("cc")).unwrap();
    let refusal = r#"case "$*" in *-lm*) echo "cannot open file 'm.lib'" >&2; exit 1;; esac"#;
    let desk = Desk::with(&[
        ("lab.c", format!("#include <math.h>\n{HEADERS}{SEARCH}{MAIN}")),
        ("bin/gcc", format!("#!/bin/sh\n{refusal}\nexec {} \"$@\"\n", real.display())),
    ]);
    fs::set_permissions(desk.path("bin/gcc"), fs::Permissions::from_mode(0o755)).unwrap();
    let path = format!("{}:{}", desk.path("bin").display(), std::env::var("PATH").unwrap());
    Report::of(desk.command("lab.c").env("PATH", path))
        .says(0, &["Passed"])
        .lacks("-lm")
        .lacks("-pthread");
}

#[test]
fn a_python_project_is_run_from_its_main_file() {
    let main = "import msvcrt\nfrom lib.find import search  # Поиск\nsearch(input(), input(), input())\nmsvcrt.getch()";
    Desk::with(&[("lab/run.py", windows_1251(main)), ("lab/lib/find.py", PYTHON_SEARCH.into())])
        .check("lab")
        .says(0, &["run.py was changed from windows-1251", "msvcrt is not on", "Passed"]);
}

#[test]
fn a_second_program_is_not_passed_over_in_silence() {
    Desk::with(&[("a.py", right_python()), ("b.py", "print(1)".into())])
        .check("a.py b.py")
        .says(0, &["b.py is not checked", "--each"]);
}

#[test]
fn a_missing_tool_is_named() {
    for (file, tool) in
        [("Main.java", "javac"), ("a.kt", "kotlinc"), ("a.go", "for go"), ("a.cs", "dotnet")]
    {
        Report::of(Desk::with(&[(file, "")]).command(file).env("PATH", "")).says(2, &[tool]);
    }
}

#[test]
#[ignore = "needs a JDK"]
fn java_is_built_with_its_packages_and_under_its_class_name() {
    let main = r#"package edu.lab; import edu.text.*; // Лабораторная
        public class Lab { static class Inner {}
            public static void main(String[] words) { var in = new java.util.Scanner(System.in);
                Search.print(in.next(), in.next(), in.next()); } }"#;
    let search = r#"package edu.text; public class Search {
        public static void print(String text, String pattern, String joker) {
            var all = java.util.regex.Pattern.compile("(?=" + pattern.replace(joker, ".") + ")");
            all.matcher(text).results().forEach(it -> System.out.println(it.start() + 1)); } }"#;
    let desk = Desk::with(&[
        ("src/edu/lab/lab (1).java", windows_1251(main)),
        ("src/edu/text/Search.java", search.into()),
        ("src/edu/text/Draft.java", "class Draft { does not compile }".into()),
    ]);
    desk.check("src").says(0, &["renamed Lab.java", "--format joker", "Passed"]);
}

/// Each answers `shift` and forgets to compare the lengths.
fn assert_built_and_judged(files: &[(&str, &str)]) {
    Desk::with(files).check(files[0].0).says(1, &["--format shift"]).names(&["unequal-lengths"]);
}

#[test]
#[ignore = "needs Go"]
fn with_go_a_package_is_built() {
    assert_built_and_judged(&[
        (
            "main.go",
            "package main\nimport \"fmt\"\nfunc main() { var a, b string; fmt.Scan(&a, &b); fmt.Println(shift(a, b)) }",
        ),
        (
            "shift.go",
            "package main\nimport \"strings\"\nfunc shift(a, b string) int { return strings.Index(a+a, b) }",
        ),
    ]);
}

#[test]
#[ignore = "needs Kotlin"]
fn with_kotlinc_two_files_are_built() {
    assert_built_and_judged(&[
        ("main.kt", "fun main() = println(shift(readLine()!!, readLine()!!))"),
        ("shift.kt", "fun shift(a: String, b: String) = (a + a).indexOf(b)"),
    ]);
}

#[test]
#[ignore = "needs Mono"]
fn with_mcs_a_wait_for_a_key_is_left_out() {
    let main = "using System; class P { static void Main() { string a = Console.ReadLine(); \
        Console.WriteLine((a + a).IndexOf(Console.ReadLine())); Console.ReadKey(true); } }";
    assert_built_and_judged(&[("Program.cs", main)]);
}

/// `sitecustomize` is one of the hooks that Python runs as it looks for installed libraries.
#[test]
fn a_python_script_pays_for_installed_libraries_only_if_it_uses_one() {
    let hook = "import sys\nsys.hooked = True\n\
        sys.path.append(__file__.rpartition('/')[0] + '/installed')";
    let plain = "import sys, dataclasses, pathlib, __main__\n\
        assert not hasattr(sys, 'hooked') and __main__.search is search and len(sys.argv) == 1\n\
        if __name__ == '__main__': search(input(), input(), input()), exit()";
    let desk = Desk::with(&[
        ("hooks/sitecustomize.py", hook.into()),
        ("hooks/installed/library.py", PYTHON_SEARCH.into()),
        ("library/notes.txt", String::new()),
        ("plain.py", python(plain)),
        ("user.py", "import library\nlibrary.search(input(), input(), input())".into()),
        ("crash.py", "input()\n1 / 0".into()),
    ]);
    let check = |arguments: &str| {
        let mut command = desk.command(&format!("--format joker {arguments}"));
        Report::of(command.env("PYTHONPATH", desk.path("hooks")))
    };
    for arguments in ["plain.py", "user.py", "-- python3 plain.py"] {
        check(arguments).says(0, &["Passed"]);
    }
    check("crash.py").says(1, &["crash.py\", line 2", "ZeroDivisionError"]).lacks("quick-start");
}
