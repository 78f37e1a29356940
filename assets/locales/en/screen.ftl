## Header and panes

header-position = pos {$at}/{$length}
header-matches = matches {$count}
header-joker = joker "{$joker}"
header-whole-words = whole words
header-joker-except = joker "{$joker}" except "{$except}"
header-pass = pattern {$pattern} of {$patterns}:
header-round = {$round} of {$rounds}
header-lesson = Lesson {$number}/{$lessons}
seeking = Seeking, {$percent}%. Esc cancels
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
key-enter = go on in a lesson; fold a selected state, or go to what is selected
key-zoom = enlarge that pane, keeping the text and the step
key-whole-code = the code of the whole algorithm
key-graph = the automaton as a tree, a graph, the table go, or the fail tree
key-all-links = draw all links, or only one state's
key-pan-across = pan the graph left / right; the next column of go
key-pan-down = pan the graph up / down
key-export = save the picture of this step as PNG
key-algorithm = choose the algorithm, or a second one beside it
key-mode = the next mode: may matches overlap?
key-facts = the lab's facts, all algorithms compared, the counts so far
key-language = по-русски
key-help = this help
key-close = close or cancel
key-suspend = suspend
key-quit = quit
help-mouse = The mouse selects, scrolls and clicks a position. Keys work on a Russian layout too.
mark-current = the current state, its path, the symbol in hand
mark-fail = a fail link and its target; a border
mark-output = an output link and its target
mark-match = a pattern ends here; a match; its extent; an overlap
mark-dropped = something dropped, lost or false
mark-counters = in C[]: a new vote; no votes; no room for the pattern
mark-changed = new or changed since the last edit
mark-breakpoint = a breakpoint; more than there is room for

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

notice-cancelled = Cancelled. The place has not changed.
notice-no-later-match = There is no later match.
notice-no-earlier-match = There is no earlier match.
notice-speed = Speed {$speed} of {$top}. Press p to play.
notice-mode-overlapping = overlapping: every occurrence is a match.
notice-mode-earliest = earliest: no overlaps; the one that ends first wins.
notice-mode-leftmost-first = leftmost-first: no overlaps; the first start wins, then the lowest number.
notice-mode-leftmost-longest = leftmost-longest: no overlaps; the first start wins, then the longest.

title-go-to = Go to
title-algorithms = Algorithms
algorithms-first = Run this one
algorithms-beside = Show this one beside it
algorithms-none = None
algorithms-chosen = ✓ chosen
algorithms-no-jokers = takes no jokers
field-position = Position
field-range = from {$least} to {$most}
field-range-or-string = from {$least} to {$most}, or its string
field-range-or-record = from {$least} to {$most}, or record:position
field-range-or-line = from {$least} to {$most}, or line:column
field-not-in-range = Type a number {$range}.
title-facts = Facts
facts-whole = Of the whole input:
bars-heading = Symbols compared in the search (■) + in preparation (·):
bars-row = {$bar} {$search}{$preparation ->
        [0] {""}
       *[other] {" "}+ {$preparation}
    }
bars-shown = {$title} ◀
bars-refused = These cannot take this input: {$list}.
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
        [0] {$compared}, output links spared {$links}
       *[other] links spared {$links}
    }
text-additions = {$short ->
        [0] additions {$additions}, output links spared {$links}
       *[other] added {$additions}, spared {$links}
    }
text-case = case {$case} of {$cases}
key-case = the previous / next case of a judge's file
hint-case = case
notice-no-case = {$cases ->
        [1] This input has only one case.
       *[other] There is no case that way. The file has {$cases}.
    }
notice-case-unsaved = Another case would replace your changes. Save them first with s.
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
key-show-fault = open a small input on which the broken rule shows
hint-show-fault = an input that shows it
mark-alignment = equal; differs; agrees with no comparison; not compared; never read
mark-names = a pattern; a piece between its jokers; a state
