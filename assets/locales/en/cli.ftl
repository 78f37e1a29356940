## Help

heading-examples = Examples
heading-usage = Usage
heading-commands = Commands
heading-arguments = Arguments
heading-options = Options
heading-display = Display and help
heading-algorithms = Settings of the algorithms
heading-files = Reading files
heading-matching = What counts as a match

about-trieline = Step through Aho-Corasick and the string matchers taught before it
examples-trieline =
    trieline                            the stepper, on a built-in example
    trieline -p he -p she -t ushers     the stepper, on your patterns and text
    trieline input.txt                  the stepper, on a lab's input
    trieline find input.txt             the answer that the judge expects
about-find = Print the matches
examples-find =
    trieline find input.txt
    trieline find -p GANTC -j N genome.fa --count
    trieline find -w -i -f words.txt book.txt --show
about-why = Show where a word matches, and explain each near miss
examples-why =
    trieline why gnu -f words.txt book.txt
    trieline why "free software" -w -f words.txt book.txt --all
about-stats = Print the facts that a lab asks for: states, link chains, overlaps
examples-stats =
    trieline stats input.txt
    trieline stats -p A -p AA -t AAAAA --json
about-tables = Print the tables that the algorithm builds
examples-tables =
    trieline tables -p he -p she -p his -p hers
    trieline tables --algo kmp -p ABACABABACB
about-trace = Print every step with its explanation
examples-trace =
    trieline trace -p he -p she -t ushers
    trieline trace input.txt --markdown > steps.md
about-compare = Run every algorithm that fits the input, and compare their work
examples-compare =
    trieline compare -p AAAB -t AAAAAAAAAAAAAAAB
about-completions = Print a script that completes commands and flags in a shell
examples-completions =
    trieline completions bash > ~/.local/share/bash-completion/completions/trieline
    trieline completions powershell >> $PROFILE
about-man = Print the manual page
examples-man =
    trieline man > trieline.1

help-shell = The shell
help-word = The word or phrase. It does not have to be one of the patterns
help-all = List every place, and not only the first ten of each kind
help-file = The whole input, in a course's or a judge's format. With -p or -f, only the text: plain, FASTA or FASTQ, which may be gzipped. "-" is standard input
help-pattern = A pattern. Repeat the flag to give several
help-pattern-file = A file of patterns: one on each line, or one in each FASTA record. Repeat the flag to give several files
help-comments = Skip the lines of -f that start with #
help-more-files = More files to search. Each line of the output then starts with the name of its file
help-text = The text
help-joker = The joker, or wildcard: a symbol that matches any one symbol
help-except = A symbol that the joker does not match
help-ignore-case = Treat upper and lower case as equal
help-whole-words = Match whole words only: no letter, digit, accent mark or _ may be next to a match
help-alphabet = What counts as one symbol
help-format = The course's or judge's format of FILE (default: detected)
help-text-format = The format of the text (default: detected)
help-encoding = The encoding of the files (default: detected)
help-mode = Which matches count. The default is overlapping. The other modes drop overlaps
help-algo = The algorithm (default: aho-corasick)
help-beside = A second algorithm, which the stepper and slides show under the same text
help-against = A log in which your program describes its automaton, in lines like "@fail 3 1". The stepper, slides and tables show where it is wrong
help-links = How to build the links: bfs builds all of them first, and lazy builds each one when it is needed
help-counting = Count each pattern's matches without listing them, by sums over the tree of fail links
help-base = Rabin-Karp's base (default 257)
help-modulus = Rabin-Karp's modulus (default 1000000007)
help-values = The value of a symbol in Rabin-Karp's hash: its rank in the alphabet (the default), the digit or number itself, or its Unicode code
help-at = The position at which the stepper opens, or that a picture shows
help-lang = The language (default: the system's language)
help-color = When to use colours (default: on a terminal, unless NO_COLOR is set)
help-ascii = Draw with ASCII characters only
help-count = Print only the number of matches
help-by-pattern = Print each pattern's count of matches, its number and the pattern
help-show = Print each match as line:column: and then the line that has it
help-json = Print JSON
help-delta = Also print Aho-Corasick's whole table of transitions, go(state, symbol)
help-markdown = Print a Markdown table, for a report
help-help = Print this help
help-version = Print the version

## Errors

error = trieline: {$message}
warning = trieline: warning: {$message}
usage-choice = {$argument} cannot be "{$value}". Choose from: {$choices}.
usage-no-value = {$argument} needs a value. Write one after it.
usage-no-choice = {$argument} needs a value. Choose from: {$choices}.
usage-takes-no-value = {$argument} takes no value. Write it alone.
usage-number = {$argument} cannot be "{$value}". Write a number from 0 to 18446744073709551615.
usage-misspelt = There is no {$argument}. Did you mean {$similar}?
usage-no-flag = There is no flag {$argument}. {$command} --help lists all the flags.
usage-dashed-value = {$complaint} If "{$word}" is a word or a file, write the flags first, then -- and then the word and the files.
usage-foreign-flag = {$command} has no {$argument}. That flag belongs to: {$owners}.
usage-misspelt-command = "{$word}" is neither a command nor a file. Did you mean trieline {$similar}?
usage-no-command = "{$word}" is neither a command nor a file. The commands are {$commands}.
usage-one-file = {$command} takes one file, but "{$argument}" is a second one. Only trieline find takes several. If it is part of a value with spaces, put the value in quotes.
usage-unknown = "{$argument}" is not expected here. Quote an argument that has spaces, or see {$command} --help.
usage-twice = {$argument} is given twice. Leave one out.
usage-conflict = {$argument} cannot be used with {$other}. Leave one out.
usage-missing = {$argument} is missing. Add it, or see --help.
usage-no-word = <WORD> is missing. For example: trieline why gnu -f words.txt book.txt. If the word starts with a dash, write the flags first, then -- and then the word: trieline why -f words.txt -- -ing book.txt
usage-before-command = The command comes first. Write trieline {$command}, and then the file and the options.
usage-not-unicode = An argument is not valid Unicode. Put the input in a file: trieline detects the encoding of a file.
usage-encoding = The encoding "{$name}" is unknown. Try utf-8, utf-16, windows-1251, koi8-r or cp866.
usage-other = The arguments cannot be understood. See trieline --help.
at-past-end = --at {$at} is past the end of the text. Choose a position from 0 to {$length}.
output-failed = Cannot write the output: {$cause}.
unwritable = Cannot write {$path}: {$cause}.
dumb-terminal = The stepper cannot draw on this terminal (TERM={$name}). Run it in another, or print the same steps as text with trieline trace.
bad-glyphs = {$variable} is "{$value}". Set it to unicode, basic or ascii, or unset it.
no-terminal = The stepper needs a terminal, but its output goes to a file or a pipe. Use trieline find to print the matches, or trieline trace to print the steps.

## Output. Column titles are separated by |.

progress-search = Working
fact-states = States
fact-matches = Matches
fact-overlapping-patterns = Overlapping patterns
fact-overlapping-pieces = Overlapping pieces
fact-fail-chain = Longest fail chain
fact-output-chain = Longest output chain
fact-out-degree = Largest out-degree
fact-remainder = Remainder
stats-remainder-cut = The remainder has {$length} symbols, and the first {$shown} are shown. --json gives all of it.
tables-no-delta = {$algorithm} has no table of transitions. Leave out --delta, or leave out --algo to get Aho-Corasick's.
tables-none = {$algorithm} builds no table. Choose another --algo, or see its steps with trieline trace.
tables-pattern = Pattern {$pattern}
columns-trace = Phase|Pos|Step
columns-compare =
    ||steps to|steps of|table|time,|compared|compared
    algorithm|matches|prepare|search|cells|ms|to prepare|in search
compare-skipped = Skipped {$name}: {$reason}
compare-disagree = THE ALGORITHMS DISAGREE: {$one} and {$other} found different matches ({$ones} and {$others}). This is a fault in trieline. Please report it with this input.
