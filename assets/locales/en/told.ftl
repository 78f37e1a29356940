## The log

told-unread = Line {$line} of the log cannot be read: "{$text}". Write it like this: {$form}
told-unread-more = More lines of the log that cannot be read: {$count}.
told-too-long = {$source} is longer than {$limit} MiB, which is the limit for a log. Run your program on a smaller input.
told-nothing = {$source} has no lines about an automaton. If your program prints to standard error, save that with 2> log.txt. The lines must look like this: {$forms}
told-needs-trie = The log describes a trie, but {$algorithm} has none. Leave out --algo.

## A state, by the program's name for it

told-state-root = {$name} (the root)
told-state-none = {$name} (no state)
told-state-unknown = {$name} (an unknown state)
told-state-lacking = {$string} (none of your edges leads there)
told-state-beside = {$ours} {$theirs}

## Wrong facts

told-edge-extra = Your state {$state} has an edge for {$symbol}, to {$name}. It should have none, because no pattern begins with {$string}.
told-edge-symbol = Your state {$state} has an edge for {$symbol}, but the input has no such symbol. If that is the symbol's index, print the symbol itself.
told-edge-cycle = Your edge from {$state} for {$symbol} leads back to {$got}. That makes a cycle, and a trie has none. If this is a cell of the whole table, print it as @go.
told-edge-parents = Your edge from {$state} for {$symbol} leads to {$got}, which now has two parents. In a trie, one edge leads to each state. If this is a cell of the whole table, print it as @go.
told-edge-overwrites = Your state {$state} had an edge for {$symbol}, to {$name}, and a later edge has replaced it. All the states under {$name} are lost. Add an edge only if there is none yet.
told-fail = Your fail link of {$state} leads to {$got}. It should lead to {$right}, because {$why}.
told-output = Your output link of {$state} leads to {$got}. It should lead to {$right}, because {$why}.
told-output-missing = Your state {$state} has no output link. It should have one to {$right}, because {$why}.
told-output-none = Your output link of {$state} leads to {$got}. There should be none, because {$why}.
told-go = Your go from {$state} for {$symbol} leads to {$got}. It should lead to {$right}, because {$why}.
told-at = After symbol {$position} of the text, your search is in {$got}. It should be in {$right}, because {$why}.
told-at-past-end = Your log gives a state at position {$position}, but the text ends at {$length}. Is the log from another input?
told-cell = Your {$array}[{$index}] is {$got}, counting the cells from 0. It should be {$right}. {$why}
told-unknown = Your line @{$keyword} names the state {$name}, but no path of your edges leads there from the root.
told-unknown-number = Your line @{$keyword} names the state {$name}, but the right trie has no such state. If you number the states in your own way, print the edges too: @edge FROM SYMBOL TO

## Why

told-why-itself = a link leads to a shorter string, and never to the state itself
told-why-no-suffix = {$got} is not a suffix of {$string}
told-why-no-ending = no pattern ends at {$got}
told-why-no-output = no shorter suffix of {$string} is a pattern
told-why-root = no shorter suffix of {$string} is in the trie
told-why-suffix = {$right} is the longest proper suffix of {$string} that is in the trie
told-why-ending = {$right} is the longest proper suffix of {$string} at which a pattern ends
told-why-longest = {$right} is the longest suffix of {$string} that is in the trie
told-why-none-in-trie = no suffix of {$string} is in the trie
told-text-read = the text read so far
told-why-border = The longest border of {$string} is {$border}: the string both begins and ends with it.
told-why-no-border = {$string} has no border: none of its proper prefixes is also its suffix.
told-why-prefix = {$string} ends with {$border}, and with no longer prefix of the pattern.
told-why-no-prefix = {$string} does not end with any prefix of the pattern.
told-why-z = The longest prefix of the string that also starts at this index is {$string}.
told-why-z-none = The symbol there differs from the first symbol of the string.
told-why-votes = That is how many pieces are in their places if the pattern starts at position {$start}.

## Conventions

told-root-link = The fail link of your root is {$name}. That is fine.
told-root-loops = Your root has edges to itself for the symbols that begin no pattern. That is fine.
told-output-itself = Where a pattern ends, your output link leads to the state itself. That is fine.
told-at-from-zero = Your @at gives the index of the last symbol read, from 0. That is fine.
told-from-one = Your array has an unused cell at index 0. That is fine.
told-prefix-minus-one = Your π starts with -1. That is fine.
told-prefix-less-one = Your π starts with -1, and holds the last index of each border, not its length. That is fine.
told-prefix-strong = Your π is the strong one: it takes the longest border after which a different symbol follows.
told-z-zero = Your z[0] is 0. That is fine.
told-over-both = Your array is built for the pattern, a separator and the text.
told-over-both-unseparated = Your array is built for the pattern and the text, with no separator. So a value can be larger than the pattern's length.
told-over-text = Your array has a cell for each symbol of the text.
told-over-doubled = Your array is built for one string, a separator, and the other string twice.
told-over-other = Your array is built for the first of the two strings.
told-no-array = A pattern with jokers has no π and no z, so that array was not compared.

## What comes of it

told-cycle = Your fail links make a cycle through {$state}. A search that follows them would never end.
told-lacks-state = None of your edges leads to the state {$string}. If you have printed them all, your trie lacks it.
told-summary = Facts in your log: {$facts}. Wrong: {$wrong}. Fix the first one, because it often causes the others.
told-all-right = Facts in your log: {$facts}. All of them are right. If there is a fault, it is in a later part of the program. {$next}
told-next-line = To check more, also print lines like this: {$form}
told-next-printing = Look at how the matches are collected and printed.
told-totals = Matches lost with your links: {$lost}. False matches: {$invented}.
told-same-answer = On this text, the search with your links still finds the right matches.
told-count = difference {$number} of {$wrong}
told-names = your names are in ‹ ›
pane-yours = Your automaton
header-yours = {" "}YOURS{" "}
label-yours = yours
