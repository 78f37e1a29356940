## Help

about-check = Test a solution and explain its fault
examples-check =
    trieline check --format set -- python3 lab.py
    trieline check --format joker --except A --save fault.toml -- ./lab
    trieline check --format set --accept-any -- java Main
help-program = The command that runs the solution, after --. It runs with your rights: this is no sandbox
help-task-format = The course format that the program reads and answers in
help-accept-any = For the variant without overlaps: accept any choice of matches to which none can be added
help-token-alphabet = In the token formats: numbers (the default) or words
help-no-jokers = In the tokens format: the task has no jokers
help-seed = Another number gives other random inputs (default 1)
help-cases = How many random inputs to try, besides the edge cases and the largest (default 200)
help-timeout = How long one run may take (default 10, and 30 on a large input)
help-save = Keep the failing input as a lesson, which opens at the step that matters

## Errors

check-flag-misfit = {$flag} does not fit the format {$format}. Leave it out, or choose another --format.
check-bad-except = --except cannot be "{$value}". Write one symbol of the text, which is neither a space nor the joker.
check-bad-timeout = --timeout cannot be "{$value}". Write a number of seconds above 0, like 10 or 0.5.
check-cannot-start = Cannot start "{$program}": {$cause}. A program in this folder is run as ./lab, and a script by its interpreter: python3 lab.py.
check-one-word = Cannot start "{$program}": no program has that name. Do not put the whole command in quotes: write -- python3 lab.py
check-cannot-save = Cannot save {$file}: {$cause}.
check-not-a-lesson = {$file} exists and is not a lesson, so it is left alone. Give --save another name.

## Progress

check-testing = Testing
check-shrinking = Shrinking the input
check-naming = Naming the fault

## Verdicts

check-passed = Passed: the right answer on all {$inputs} inputs.
check-time = On the largest input, a text of {$length} symbols, it took {$seconds} s.
check-slow = But it is slow: on the largest input, a text of {$length} symbols, it took {$seconds} s. A judge may not wait that long.
check-wrong = Failed: wrong answer.
check-crash = Failed: the program crashed, with exit status {$status}.
check-killed = Failed: the program crashed, with {$signal}.
check-hang = Failed: the program timed out on a small input, so it probably hangs. Look for a loop that never ends, or one that does not stop at the end of the input.
check-too-slow = Failed: the program timed out on a large input. It was right on the {$passed} inputs before, so it is probably just too slow. Look for work that grows with the text times the pattern.
check-waited = It was stopped after {$seconds} s; --timeout sets that limit.
check-unread-yet = By then it had not read any of its input.
check-flood = Failed: too much output. It was cut off, being far longer than the right answer. Look for an endless loop that prints, or for debug output.
check-not-utf8 = Failed: the output is not UTF-8; such bytes are shown as \xNN below. An answer is only digits and separators, so look for a prompt in another encoding, or for numbers written as raw bytes.
check-escapes = Failed: the output has escape sequences or other control characters, shown below as ^[ and the like. A judge takes them for a part of the answer: print no colours, and do not clear the screen.
check-unread = Failed: the program never read its input. The judge gives it on standard input, not in a file or in arguments.

## The input and the answers

check-input = Input
check-input-least = Input (nothing can be dropped from it)
check-input-kept = The whole input is in {$file}
check-expected = Expected answer
check-expected-one = Expected answer (one of the valid ones)
check-actual = Actual output
check-errors = The end of its standard error
check-nothing = (nothing)
check-more-lines = … and {$more} more {$more ->
        [one] line
       *[other] lines
    }

check-difference = Difference
check-missing = Missing: {$list}.
check-extra = Should not be there: {$list}.
check-and-more = {$list} and {$more} more
check-too-large = The printed positions are too large by {$by}.
check-too-small = The printed positions are too small by {$by}.
check-from-one = The printed positions are too large by 1. This format counts from 0.
check-first-line = Line {$number} differs: expected {$expected}, found {$actual}.
check-no-line = the end of the output
check-no-occurrence = "{$row}" is no occurrence.
check-twice = "{$row}" is printed twice.
check-order = "{$other}" must come before "{$one}".
check-overlap = "{$one}" and "{$other}" overlap.
check-could-be-added = "{$row}" overlaps none of the printed matches, so it could be added.

## The diagnosis

check-fault = Likely fault: {$name}
check-rule = The broken rule: {$rule}.
check-here = On this input: {$here}
check-elsewhere = This fault does not show on the input above, but on others that were tried.
check-mend = The mend: {$mend}
check-agreements = This accounts for the program's output on all {$inputs} inputs that it was tested against.
check-unknown-title = The fault is unknown
check-unknown = No fault that trieline knows gives this program's answers on all the inputs tried. Start from the difference above.
check-stray-title = Prompts or debug lines in the answer
check-stray = The output has text that is no part of the answer, such as "{$line}". A judge reads all of standard output. Remove prompts and debug lines, or print them to standard error.
check-layout-title = The answer is laid out wrongly
check-mode-title = Another variant of the task
check-mode = The program picks its matches as --mode {$mode} does, and was checked against {$asked}. If that is what your variant asks for, check it with --mode {$mode}.
check-hint-any = If your variant allows any choice of matches that do not overlap, add --accept-any.
check-hint-jokers = If your variant has no jokers, add --no-jokers.

## The lesson

check-how-to-save = To step through this input, run the check again with --save fault.toml.
check-saved = Saved as a lesson. To step through it:
check-lesson-title = Where the program goes wrong
check-note = {$name}. {$here} {$mend}
check-note-missing = The match "{$row}" is found here. The program does not print it.
check-note-extra = The program prints "{$row}". The right search would report that here, and does not.
