## Keys

key-breakpoint = stop at what is selected / list breakpoints
key-continue = run to the previous / next breakpoint
key-why = why? Explains the selected item
key-return = back to where you asked
key-note = the lesson's previous / next note
key-edit = edit the input
key-undo-edit = undo the last edit, or do it again
key-examples = the list of lessons
key-save = save this input and place as a lesson
key-quiz = quiz: predict the next steps
hint-continue = breakpoint
hint-stop-here = stop here
hint-why = why?
hint-return = back
hint-note = note
hint-questions = questions
hint-go-on = go on
hint-start-course = start the course
hint-edit = your own input
hint-undo-edit = before/after the edit
hint-examples = lessons
hint-quiz = quiz
hint-apply = apply
hint-random = random
hint-undo = undo
hint-answer = answer
hint-next-question = next question
hint-look = look around
hint-end-quiz = end the quiz

## The editor

title-editor = Edit
editor-text = Text
editor-patterns = Patterns, one a line
editor-patterns-source = Patterns
editor-joker = Joker
editor-except = except
editor-alphabet = Alphabet
editor-case = Letter case
editor-words = Whole words
editor-mode = Mode
editor-algorithm = Algorithm
editor-links = Links
editor-base = Hash base
editor-modulus = Hash modulus
editor-values = Symbol values
choice-chars = characters
choice-numbers = numbers
choice-words = words
choice-overlapping = overlapping
choice-earliest = earliest
choice-leftmost-first = leftmost-first
choice-leftmost-longest = leftmost-longest
choice-bfs = breadth first
choice-lazy = lazy
choice-rank = rank
choice-digit = digit
choice-code = Unicode code
case-matters = matters
case-ignored = ignored
words-anywhere = no
words-whole = yes
editor-too-long = Too long to show. Type to replace it
editor-no-pattern = Type at least one pattern.
editor-bad-joker = The joker must be one symbol. Type one, or leave the field empty.
editor-bad-except = Type one symbol that the joker must not match, and set a joker. Or leave this field empty.
editor-bad-base = Type a whole number below 2^64.
editor-bad-modulus = Type a whole number that is at least 2 and below 2^64.
title-unsaved = Your edits are not saved
unsaved-save = Save them as a lesson
unsaved-quit = Quit without them (or press q again)
unsaved-open = Open the lesson without saving them
go-back = Go back
pane-edit = What the edit changed
edit-states = The mark {$mark} shows new or changed states ({$states}) and links ({$links}).
edit-matches = Matches in the whole text: {$all}. New matches: {$new}. Matches that are gone: {$gone}.
edit-too-many = There are too many matches to compare.
edit-both = {$states} {$matches}
edit-new = new
edit-gone = gone

## Lessons

pane-lesson = Lesson
note-ahead = Enter: the next note, {$count} to come
note-other-run = the notes are for another input, algorithm or mode
notice-no-later-note = There is no later note.
notice-no-earlier-note = There is no earlier note.
title-examples = Lessons
title-summary = Summary: {$title}
summary-score = Your answers: {$score}
summary-cost = What it costs
summary-task = Try it yourself
summary-course-done = You have finished this course.
summary-next = Go to the next lesson: {$title}
summary-further = Go on to: {$title}
summary-try = Try it now: edit the input
summary-stay = Stay in this lesson
task-to-try = Your task: {$task}
task-to-check = Step through the new input, and check that you have done the task: {$task}
lesson-numbered = {$number}. {$title}
title-save = Save as a lesson
field-file = File
field-title = Title
field-note = Note at this step
field-optional = optional
save-no-name = Type the name of a file, such as lesson.toml.
notice-saved = Saved as {$path}.
title-replace = Replace the file?
replace-no = Choose another name
replace-yes = Replace it

## Breakpoints

title-breakpoints = Breakpoints
title-stop = Stop at
field-state = State
field-pattern = Pattern
field-cell = Cell of C[]
stop-add = + stop at
stop-remove = ■ remove
stop-state = state {$state}
stop-position = position {$at}
stop-match = a match of pattern {$pattern}
stop-fail = any fail link followed
stop-output = any output link followed
stop-cell = a change to C[{$cell}] of pattern #{$pattern}
stop-a-state = a state…
stop-a-position = a position…
stop-a-match = a pattern's match…
stop-a-cell = a change to a cell of C[]…
notice-breakpoint-set = Breakpoint set: {$name}. Press c to run forward to it, or C to run back.
notice-breakpoint-removed = Breakpoint removed: {$name}.
notice-no-breakpoints = There is no breakpoint. Press b to set one.
notice-no-later-breakpoint = No breakpoint is reached after this step.
notice-no-earlier-breakpoint = No breakpoint is reached before this step.

## Why?

notice-nothing-to-ask = This pane has nothing to explain yet. Press Tab for another pane, and ↑ ↓ to select.

## The quiz

pane-quiz = Quiz
pane-question = Question
notice-no-questions = There are no more questions. Press [ to go back, or try another algorithm or input. The quiz asks about hashes only if the modulus is at most 1000.
quiz-your-answer = Your answer:
quiz-right = ✓ Right.
quiz-wrong = × No:
quiz-not-so = × No.
quiz-corrected = {$wrong} {$correction} The answer is {$answer}.
quiz-passed = The answer is {$answer}.
quiz-told = {$verdict} {$sentence}
quiz-score = {$right} of {$asked} right
title-scores = Your score
topic-all = In all
topic-lesson = The lesson

## Breaking a rule

key-break = break a rule of the algorithm, and see what goes wrong
hint-mend = fix
title-faults = Break a rule: the broken program…
header-broken = {" "}BROKEN{" "}
pane-broken = Broken
label-broken = if broken
broken-none = Fix it: run only the right algorithm
broken-rule = {$name}: {$rule}
broken-lost = lost
broken-false = false
broken-here = Here a match is {$kind}: pattern {$pattern} at {$start}.
broken-totals = Lost matches in the whole text: {$lost}. False matches: {$invented}.
broken-printing = The right matches are found, but they are printed wrongly.
broken-hidden = On this input both give the same answer. Press F for a small input on which they differ.
broken-mend = The fix: {$mend}

## Notices

notice-cell-written = This is the step that wrote that cell. Press Backspace to go back.
notice-other-version = This is the other version of the input. Press E to change back.
notice-no-edit = There is no edit to undo. Press e to edit the input.
notice-notes-hidden = The notes were written for the old input, so they are hidden. Press E to undo the edit, and they come back.
notice-breakpoints-lost = {$count} {$count ->
        [one] breakpoint does
       *[other] breakpoints do
    } not fit the new input. Press E to undo the edit.
notice-cell-written-here = The current step wrote that cell.
notice-type-a-number = The answer is a number.
chapter-start = The first screen
chapter-aho-corasick = Course 1. Aho-Corasick, from the beginning
chapter-one-pattern = Course 2. Searching for one pattern
chapter-further = Further lessons
title-save-other-run = Save as a new lesson: the old notes may no longer fit
field-opens = Open it
field-old-notes = The old notes
old-notes-keep = keep them
old-notes-leave-out = leave them out
opens-as-before = at the same step as before
opens-here = at this step
replace-other = {$path} already exists.
replace-notes = {$path} holds the old lesson. If you replace it, some of its notes will be lost.
replace-changed = {$path} has changed since it was opened.
replace-comments = {$path} has comments. If you replace it, they will be lost.
faults-showing = These faults change the answer on this input
faults-untried = These are still being tried on this input. You can choose one now
faults-hidden = These do not. F opens an input on which they do
notice-no-fault = No rule is broken. Press f to choose one.
notice-no-such-state = No state is called "{$typed}". Type a state's number or its string.
