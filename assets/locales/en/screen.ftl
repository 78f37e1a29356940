## Header and panes

header-position = pos {$at}/{$length}
header-matches = matches {$count}
header-joker = joker "{$joker}"
header-whole-words = whole words
header-joker-except = joker "{$joker}" except "{$except}"
header-pass = pattern {$pattern} of {$patterns}:
header-round = {$round} of {$rounds}
header-lesson = Lesson {$number}/{$lessons}
seeking = Moving, {$percent}%. Esc cancels
terminal-failed = The terminal stopped working ({$cause}). Run the stepper in a terminal window, or print the matches with trieline find.

pane-text = Text
pane-counters = C[]
pane-trie = Trie
pane-fail-tree = Fail tree
fail-tree-waits = no fail tree yet
trie-count = count
pane-state = State
pane-matches = Matches
pane-step = Step
pane-code = Code
pane-beside = Beside it
beside-some = {$title}, {$shown} patterns of {$all}
pane-remark = About this input
pane-automaton = Automaton

text-empty = The text is empty.
text-empty-string = The empty string: it has no symbols.
text-format = format {$format}
text-sought = {$count ->
        [1] Looking for
       *[other] Looking for {$count} patterns:
    } {$list}
text-word = line {$line}, word {$word}
text-record = {$name}, position {$within}
text-shows-pattern = Pattern #{$pattern}
caption-state = state {$state}
caption-no-room = × does not fit
caption-match = ✓ match
caption-dropped = × dropped

root = root
trie-states = {$count} {$count ->
        [one] state
       *[other] states
    }
graph-left-out = {$count} {$count ->
        [one] link
       *[other] links
    } not drawn
trie-fail = fail
trie-output = out
matches-none = none yet

state-cost = compared {$comparisons}
label-state = state
label-agreed = matched

step-at = {$symbol} at {$at}, small step {$steps}
step-alignment = start {$start}, small step {$steps}
step-omitted = … {$count} more …
step-the-end = the end: {$skips ->
        [0] the text is read,{" "}
       *[other] {""}
    }{$matches} {$matches ->
        [one] match
       *[other] matches
    }
remark-dismiss = Esc hides it

## Keys. A `key-` line is the help, and a `hint-` is the footer's word.

title-help = Keys and marks
key-symbol = a symbol back / forward
key-step = a small step back / forward
key-match = the previous / next match
key-phase = the previous / next phase
key-ends = the start / end of the search
key-go-to = go to a position, or to line:column
key-play = play or pause
key-speed = play slower / faster
key-pane = focus the next / previous pane
key-select = select or scroll in that pane
key-page = a page up / down in that pane
key-list-ends = its first / last row
key-enter = continue a lesson; fold the selected state, or go to the selected item
key-zoom = enlarge that pane; Text and Step stay on the screen
key-whole-code = the code of the whole algorithm
key-graph = the automaton as a tree, a graph, the table go, or the fail tree
key-all-links = draw all links, or only one state's
key-pan-across = pan the graph left / right; the next column of go
key-pan-down = pan the graph up / down
key-export = save the picture of this step as PNG
key-algorithm = choose the algorithm, or a second one beside it
key-mode = the next mode: which overlapping matches count
key-facts = facts for a lab report, and a comparison of the algorithms
key-language = по-русски
key-help = this help
key-close = close or cancel
key-suspend = suspend
key-quit = quit
help-mouse = Use the mouse to select, to scroll, or to go to a position. Keys work on a Russian layout too.
mark-current = the current state, its path, the current symbol
mark-fail = a fail link and its target; a border
mark-output = an output link and its target
mark-match = a pattern ends here; a match; its span; an overlap
mark-dropped = something dropped, lost or false
mark-counters = in C[]: a new vote; no votes; no room for the pattern
mark-changed = new or changed since the last edit
mark-breakpoint = a breakpoint; not everything fits

hint-symbol = {$round}
round-of-preparation = step
round-alignment = alignment
round-symbol = symbol
hint-construction = how it was built
hint-step = small step
hint-match = match
hint-phase = phase
hint-play = play
hint-pause = pause
hint-slower = slower
hint-faster = faster (now {$speed})
hint-pane = pane
hint-unzoom = all panes
hint-graph = graph
view-graph = graph
view-table = table go
view-fail-tree = fail tree
view-fail-graph = fail graph
view-tree = tree
hint-all-links = all links
hint-algorithm = algorithm
hint-help = help
hint-quit = quit
hint-close = close
hint-cancel = cancel
hint-move = move
hint-choose = choose
hint-accept = OK
hint-field = next field

## Notices and small dialogs

notice-cancelled = Cancelled. You are still at the same step.
notice-no-later-match = There is no later match.
notice-no-earlier-match = There is no earlier match.
notice-speed = Speed {$speed} of {$top}. Press p to play.
notice-mode-overlapping = overlapping: every occurrence is a match.
notice-mode-earliest = earliest: no overlaps. The match that ends first is kept.
notice-mode-leftmost-first = leftmost-first: no overlaps. Keeps the leftmost match, then the first pattern.
notice-mode-leftmost-longest = leftmost-longest: no overlaps. Keeps the leftmost match, then the longest.

title-go-to = Go to
title-algorithms = Algorithms
algorithms-first = Run this one
algorithms-beside = Show this one beside it
algorithms-none = None
algorithms-chosen = ✓ chosen
algorithms-no-jokers = cannot use jokers
field-position = Position
field-range = from {$least} to {$most}
field-range-or-string = from {$least} to {$most}, or its string
field-range-or-record = from {$least} to {$most}, or record:position
field-range-or-line = from {$least} to {$most}, or line:column
field-not-in-range = Type a number {$range}.
title-facts = Facts
facts-whole = For the whole input:
bars-heading = Symbols compared in the search (■) + in preparation (·):
bars-row = {$bar} {$search}{$preparation ->
        [0] {""}
       *[other] {" "}+ {$preparation}
    }
bars-shown = {$title} ◀
bars-refused = These algorithms do not work on this input: {$list}.
bars-offer = Compare all algorithms on this input. It may take a while; Esc cancels.
facts-so-far = {$algorithm}, up to this step:
fact-comparisons = Symbols compared, in all phases
fact-preparation-steps = Steps of preparation
fact-search-steps = Steps of search
pane-graph = Graph
header-broken-matches = matches {$count}, not {$right}
text-bound = compared {$count} ≤ {$bound}
text-bound-formula = compared {$count} ≤ {$formula} = {$bound}
text-links = {$compared}, {$short ->
        [0] output links
       *[other] out
    } {$links}
text-links-spared = {$short ->
        [0] {$compared}, output links saved {$links}
       *[other] links saved {$links}
    }
text-additions = {$short ->
        [0] additions {$additions}, output links saved {$links}
       *[other] added {$additions}, saved {$links}
    }
text-case = case {$case} of {$cases}
key-case = the previous / next case of a judge's file
hint-case = case
notice-no-case = {$cases ->
        [1] This input has only one case.
       *[other] There are no more cases in that direction. The file has {$cases}.
    }
notice-case-unsaved = Going to another case would lose your edits. Press s to save them first.
text-more-matches = no room to mark all matches
caption-trail = ← the state after each symbol
trie-not-shown = … {$count} more {$count ->
        [one] state
       *[other] states
    }
graph-out-of-sight = {$count} more {$count ->
        [one] state
       *[other] states
    } out of sight
help-marks = Marks
help-first = Start with these
keys-from-symbol = Moving
keys-from-pane = Looking
keys-from-look-up = Debugging
keys-from-note = Lessons and inputs
keys-from-language = General
key-show-fault = open a small input on which the broken rule changes the answer
hint-show-fault = an input that shows it
mark-alignment = equal; different; known to be equal; not compared; never read
mark-names = a pattern; a piece between its jokers; a state
