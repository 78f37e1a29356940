## Help

about-check = Test a solution and explain its fault
examples-check =
    trieline check lab.cpp
    trieline check my-project/ --skip-noise
    trieline check --each class/ --save reports/
    trieline check --format joker --except A --save fault.toml -- ./lab
help-program = The solution's source file or folder (C, C++, Python, Java, Kotlin, C#, Go or Rust). Or write -- and then the command that runs it. The program runs with your rights, without a sandbox
help-program-arguments = More source files, or the program's arguments
help-task-format = The course's or judge's format of the program's input and answer (default: found by trying)
help-accept-any = For the variant without overlaps: accept any set of matches, if no other match can be added to it
help-token-alphabet = In the token formats: numbers (the default) or words
help-no-jokers = In the tokens format: the task has no jokers
help-seed = The seed of the random inputs. Another seed gives other inputs (default 1)
help-cases = How many random inputs to try, besides the edge cases and the largest inputs (default 200)
help-timeout = How many seconds one run may take (default: from 4 on a small input to 30 on a large one)
help-distinct = Leave out inputs with equal patterns
help-skip-noise = Pass a program whose search is right, even if it prints prompts, traces or other things that a judge rejects
help-jobs = How many inputs to run at once, or with --each how many programs (default: one for each core)
help-save = Save the failing input as a lesson, which opens where the program goes wrong. With --each: a folder for all reports and lessons
help-open = Open the failing input in the stepper, where the program goes wrong
help-each = Check a whole class: each source file or subfolder is one student's program
help-class-json = With --each: print a line of JSON for each program
help-csv = With --each: print the table as CSV, for a spreadsheet

## Errors

check-flag-misfit = {$flag} does not fit the format {$format}. Leave it out, or choose another --format.
check-judge-format = A program cannot be checked in the judge's format {$format}. Choose a course's format, or leave --format out.
check-bad-except = --except cannot be "{$value}". Write one symbol of the text. It must not be a space or the joker.
check-bad-timeout = --timeout cannot be "{$value}". Write a number of seconds above 0, like 10 or 0.5.
check-cannot-start = Cannot start "{$program}": {$cause}. To run a program in this folder, write ./lab. To run a script, name its interpreter: python3 lab.py.
check-one-word = Cannot start "{$program}": no program has that name. Do not put the whole command in quotes: write -- python3 lab.py
check-cannot-save = Cannot save {$file}: {$cause}.
check-not-a-lesson = {$file} exists and is not a lesson, so it was not replaced. Give --save another name.
check-no-file = {$file} does not exist. Check the name and the folder.
check-misspelt = {$file} does not exist. Did you mean {$similar}?
check-unreadable = Cannot read {$file}: {$cause}.
check-no-folder = Cannot make a temporary folder: {$cause}.
check-unknown-flag = {$flag} is in the wrong place. Write the flags of check before the files; see trieline check --help. If the flag is for your program, write the whole command after --.
check-crlf = The first line of {$file} ends in CRLF, as on Windows, so the system cannot find its interpreter. Save it with LF line ends, or name the interpreter: -- sh {$file}
check-no-compiler = No {$language} compiler is installed (looked for {$tools}). Install one, or build the program yourself and write -- ./lab
check-no-interpreter = No {$language} interpreter is installed (looked for {$tools}). Install one, or write the whole command after --.
check-compile-error = {$file} does not compile; the compiler's errors are above. The command was: {$command}
check-syntax-error = {$file} does not compile: it has the syntax error that is shown above.
check-no-format = No task fits. The program was run on small inputs of every course's and judge's format, and no answer was found in its output. If it should solve one of these tasks, name that task with --format. The report will then show what the program does.
check-several-formats = Cannot tell which task the program solves: it answers more than one. Choose one of: {$flags}
check-fails-at-once = The program fails before it reads anything: {$line}. Fix that, or name its --format to see more.
check-never-reads = No answer was found: the program never read its input. The judge gives it on standard input, not in a file or in arguments. Name its --format to see more.
check-always-hangs = No answer was found: the program hangs on a small input of every format. Look for a loop that never ends.
check-always-crashes = No answer was found: the program crashes on a small input of every format, with {$how}. Name its --format to see more.
check-several-programs = There are several programs: {$files}. Name one of them, or check them all with --each.
check-no-source = {$folder} has no source file in C, C++, Python, Java, Kotlin, C#, Go or Rust.
check-archive = {$file} is an archive. Unpack it, and check again.
check-no-main = {$file} has no main method. Name the file that has one.
check-as-argument = {$file} is not checked: it is only given to {$program} as an argument. To check several programs, use --each.
check-needs-each = {$flag} is for the results of a whole class. Add --each.
check-each-what = --each needs a folder or files, as in: trieline check --each class/

## Progress

check-testing = Testing
check-testing-large = Right on {$inputs} small inputs. Testing large ones
check-learning = Looking for the answer in the output
check-sanitizing = Testing under sanitizers
check-shrinking = Shrinking the input
check-naming = Looking for the cause

## Verdicts

check-passed = Passed: the right answer on all {$inputs} inputs.
check-compiled = Compiled in a temporary folder: {$command}
check-compiled-unsanitized = Compiled in a temporary folder (this compiler could not build it with sanitizers): {$command}
check-sanitizers-clean = A second build ran under sanitizers on small inputs. They reported no invalid memory access.
check-sanitizers-failed = The build with sanitizers could not run here: it gave no right answer. So memory accesses were not checked. A common cause is a limit on memory (ulimit -v). Remove the limit, and check again.
check-run-by = Run in a temporary folder: {$command}
check-detected = The task, found by trying: {$flags}
check-detected-no-overlaps = On simple inputs the program leaves out overlapping matches. So it is checked as the variant without overlaps. If your variant asks for all matches, add --mode overlapping.
check-passed-noisy = Passed: the search is right on all {$inputs} inputs. But a judge would not accept the program as it is; see below.
check-failed-noisy = The search is right on all {$inputs} inputs. But a judge would not accept the program as it is; see below.
check-failed-on-equal = The search is right on all {$inputs} inputs with distinct patterns. It fails only where patterns are equal; see below.
check-failed = Failed: {$reason}
check-failed-slow = Failed: the program is too slow. Its answers were right, but its time grows much faster than its input.
check-growth = It is slow: a text of {$shorter} symbols took {$before} s, and one of {$longer} took {$after} s. So the text grew {$larger} times and the time {$slower} times, about as n^{$power}. Look for a search or a copy inside the main loop.
check-growth-stopped = It is slow: a text of {$shorter} symbols took {$before} s, and one of {$longer} took over {$after} s. So the text grew {$larger} times and the time over {$slower} times.
check-literal = Your source code has {$symbol} in it, and so does this input. If that is your separator, choose one that no input can have.
check-only-printing = The search itself finds the right matches. The fault is in how they are printed.
check-answers-right = Without sanitizers, its answers were right on all {$inputs} inputs.
check-also = Other problems
check-also-reason = Besides, {$reason}
check-equal-title = Equal patterns
check-equal = The statement does not say whether patterns can be equal, so a judge may never test that. --distinct leaves such inputs out. With equal patterns: {$reason}
check-time = On the largest input, a text of {$length} symbols, it took {$seconds} s.
check-cut-by-trace = Larger inputs were not checked, because the program would print too long a trace. The course allows a length of up to {$length}.
check-cut-by-time = Larger inputs were not checked, because they need more time. The course allows a length of up to {$length}. To check them, give a longer --timeout.
check-wrong = wrong answer.
check-crash = the program crashed, with exit status {$status}.
check-killed = the program crashed, with {$signal}.
check-hang = the program timed out on a small input, so it probably hangs. Look for a loop that never ends, or one that does not stop at the end of the input.
check-too-slow = the program timed out on a large input. It was right on the smaller ones, so it is probably just too slow. Look for work that grows as the length of the text times the length of the pattern.
check-waited = It was stopped after {$seconds} s; --timeout sets that limit.
check-unread-yet = By then it had not read any of its input.
check-flood = too much output. It was far longer than the right answer, so it was cut off. Look for an endless loop that prints.
check-unread = no answer was found, because the program never read its input. The judge gives it on standard input, not in a file or in arguments.
check-no-answer = no answer was found in the output, on any input. If the program has a menu, it may have quit from that menu. A judge gives it the task's input and nothing else.
check-bad-access = the program makes an invalid memory access. So it may crash or give a wrong answer on another machine or input.
check-unsteady = On a second run with the same input it did something else. Look for a variable that is not initialised.

## The input and the answers

check-input = Input
check-input-least = Input (nothing more can be removed from it)
check-input-kept = The whole input is in {$file}
check-input-example = An input, for example
check-trailing-space = (A line above ends in a space.)
check-answer-read = The answer that was found in this output
check-nearest = A similar input on which the program is right
check-nearest-answer = Its answer on that input
clue-size = No smaller input was found that shows this fault. The text has length {$text}, and the patterns have total length {$total}. Is an array, a buffer or a type too small for that?
clue-same-start = The lost match has the same start as a shorter one.
clue-output-link = The lost match is reached by an output link.
clue-early-piece = Before the lost match, a piece is found so early that its pattern would start before the text.
clue-off-the-text = The false match does not fit in the text.
clue-except = In the false match, a joker stands over the symbol that it must not match.
clue-separator = On this input, a search over the pattern and the text joined together needs a separator between them.
check-look-inside = How to find the fault
check-tell-trie = Print your automaton to standard error once it is built, and run the check again. The report will then name the first wrong link. Change the names in these lines to your own:
check-tell-prefix = Print your prefix function to standard error, and run the check again. The report will then name the first wrong value. If you use the Z array, print it after @z. Change the names here to your own:
noise-told = It prints lines like "{$line}" to standard output, where a judge takes them for the answer. Print them to standard error.
check-expected = Expected answer
check-expected-one = Expected answer (one of the valid ones)
check-actual = Actual output
check-errors = The end of its standard error
check-nothing = (nothing)
check-more-lines = … {$more} more {$more ->
        [one] line
       *[other] lines
    } …
check-line-length = (the length of that line is {$length})

check-difference = Difference
check-missing = Missing: {$list}.
check-extra = Should not be there: {$list}.
check-and-more = {$list} and {$more} more
check-too-large = The printed positions are too large by {$by}.
check-too-small = The printed positions are too small by {$by}.
check-from-one = The printed positions are too large by 1. This format counts from 0.
check-no-occurrence = "{$row}" is not a match.
check-twice = "{$row}" is printed twice.
check-order = "{$other}" must come before "{$one}".
check-overlap = "{$one}" and "{$other}" overlap.
check-could-be-added = "{$row}" overlaps none of the printed matches, so it could be added.

## The diagnosis

check-fault = Likely fault: {$name}
check-rule = The broken rule: {$rule}.
check-here = On this input: {$here}
check-elsewhere = This fault does not show on the input above. It showed on other inputs.
check-mend = The fix: {$mend}
check-agreements = This explains the program's output on all {$inputs} inputs that it was tested against.
check-sorted-as-text = This program sorts numbers as text, so that 10 comes before 2.
check-number-by-value = This program prints the same number for all equal patterns. It may be looking the number up by the pattern's string.
check-access-title = Invalid memory access
check-access = At {$place}: {$kind}
check-mode-title = Another variant of the task
check-mode = The program picks its matches as --mode {$mode} does, but it was checked in the mode {$asked}. If that is what your variant asks for, check it with --mode {$mode}.
check-hint-any = If your variant allows any choice of matches that do not overlap, add --accept-any.
check-hint-task = On easy inputs the program seems to solve another task, or another variant. If that is your task, check it with {$flags}
check-hint-unread-answer = No part of the output looked like the right answer. So the lines that have only numbers were taken as the answer.
check-hint-noise = If your lab asks for such output, add --skip-noise to allow it.

## Noise

check-noise-title = What a judge would reject
noise-text = Prompts, labels or debug lines: the output has more than the answer, such as "{$line}". A judge reads all of standard output, so print the rest to standard error, or only under a flag.
noise-layout = The answer has the wrong layout. {$layout}
noise-not-utf8 = The output is not UTF-8. It is shown here as Windows-1251.
noise-escapes = The output has escape sequences or other control characters, shown as ^[ and the like. Print no colours, and do not clear the screen.
noise-exit = After its answer the program exits with status {$status}. A judge treats that as a crash. Return 0, and do not wait for more input.
noise-before = The program reads something before the task's input, such as a choice from a menu. It was given "{$lines}"; a judge gives nothing.
noise-after = The program reads one more line after the task's input. It was given "{$lines}"; a judge gives none. If that line is the excepted symbol, add --except.
noise-order = The program reads the lines of its input in another order, so this check gave them in that order. The judge's order is: {$shape}.
noise-files = The program reads its input from a file, or writes its answer to a file. This check gave it such files, but a judge uses standard input and output.
noise-lengths = The program also reads the length of each string. This check gave it the lengths, but a judge gives only the strings.
noise-arguments = The program needs arguments. It was given "{$words}"; a judge gives none.

## The lesson

check-how-to-save = To step through this input, run the check again with --open. To keep it as a lesson, add --save fault.toml.
check-saved = Saved as a lesson. To step through it:
check-lesson-title = Where the program goes wrong
check-note = {$name}. {$here} {$mend}
check-note-missing = The match "{$row}" is found here. The program does not print it.
check-note-extra = The program prints "{$row}". If that were a match, the right search would report it here.

## What a build needed

check-repaired = The source did not work here as it is, so a judge may refuse it too. The check made these changes to a copy of it:
repair-header = #include <{$header}> was added.
repair-definition = {$name} was defined, since this compiler does not have it.
repair-stand-in = {$name} is not on this machine, so it was replaced by a stub.
repair-permissive = -fpermissive was added, since the code breaks a rule of C++ that some compilers overlook.
repair-include = #include "{$written}" was taken to mean {$file}. Only Windows ignores the case and the kind of slash.
repair-locale = The locale "{$name}" was changed to "C", which every system has.
repair-void-main = An int main was added. It calls your void main, and returns 0.
repair-file-name = {$file} was renamed {$name}, after its public class.
repair-encoding = {$file} was changed from {$encoding} to UTF-8.
repair-read-key = Console.ReadKey was left out, since it fails where there is no keyboard.

## A whole class

class-checking = Checking {$count} {$count ->
        [one] program
       *[other] programs
    }
class-program = program
class-task = task
class-result = verdict
class-faults = faults
class-time = time, s
class-remarks = remarks
class-verdict = {$verdict}
class-noise = noise
class-repaired = repaired to build
class-equal-patterns = It fails only where patterns are equal; --distinct leaves those inputs out.
class-not-built = It does not compile: {$line}
class-total = Passed: {$passed} of {$all}.
