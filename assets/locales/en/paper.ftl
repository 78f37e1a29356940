## Help

about-report = Write a lab report's worked example and tests, as HTML or Markdown
examples-report =
    trieline report input.txt -o report.html
    trieline report test1.txt test2.txt test3.txt --program lab.cpp -o report.md
    trieline report -p "ab??c?" -j "?" -t xabvccbababcax -o report.md
help-more-inputs = More inputs, for the table of tests
help-report-program = Your solution's source file or folder. Its output on each input goes into the table of tests
help-report-output = The file to write: .html, or .md with its pictures beside it
about-worksheet = Write homework: a page to print for each variant, or a quiz for Moodle
examples-worksheet =
    trieline worksheet --seed 7 --variants 25 -o sheet.html
    trieline worksheet --seed 7 --variants 25 --key -o key.html
    trieline worksheet --algo kmp --variants 4 -o kmp.html
    trieline worksheet -p he -p she -t ushers -o own.html
help-worksheet-output = The file to write: .html to print, or .xml for Moodle
help-worksheet-seed = The same number gives the same inputs (default 1)
help-variants = How many variants (default 1)
help-with-answers = Fill in the answers

## Errors

report-extension = Cannot tell the format from the name "{$path}". End the name with .html or .md.
worksheet-extension = Cannot tell the format from the name "{$path}". End the name with .html for pages to print, or with .xml for Moodle.
report-other-task = This input does not fit the task that the program solves ({$flags}). Give an input of that task, or name another with --format.
report-test-fails = The program does not pass test {$number}, and the report says so. To find out why, run trieline check.
worksheet-count = --variants cannot be {$count}. Choose a number from 1 to {$most}.
worksheet-one-variant = Your own input gives only one variant. To get several, leave the input out, and random ones will be made.
worksheet-whole-words = A random text is one word, so with -w nothing would match. Leave out -w, or give an input of your own.
worksheet-too-large = This input is too large to solve by hand. The limits, in symbols, are {$text} for the text, {$pattern} for one pattern and {$all} for all patterns. Give a smaller input, or give none to get a random one.

## Reports and worksheets alike

paper-joker = The joker {$joker} matches any one symbol.
paper-except = It does not match {$symbol}.
paper-ignores-case = Upper and lower case are treated as equal.
paper-whole-words = Only whole words match.
paper-hashing = A string's hash is its value in base {$base}, modulo {$modulus}. {$values ->
        [digit] The value of a symbol is the number itself.
        [code] The value of a symbol is its Unicode code.
       *[rank] If all symbols are from a to z, then a = 0, b = 1, and so on. Otherwise the value of a symbol is its rank in the sorted alphabet, from 0.
    }
paper-position = pos
paper-symbol = symbol
paper-route = route
paper-state = state
paper-compared = compared
paper-matches = matches
paper-votes = votes, matches
paper-match = {$mark} #{$pattern} at {$start}
paper-edge = transition
paper-jump = straight to a state
paper-sign = {$sign} {$meaning}
paper-route-signs = A route begins at the state in which the symbol is read. Its signs are: {$signs}.
paper-remark = {$pattern}. {$remark}.
# The signs are explained with letters, because an example with numbers could be a real answer.
paper-compared-signs = In x=y and x≠y, x is the text's symbol and y is the pattern's.
paper-vote-signs = Pk:C[s] is a vote of piece k for start s. Pk:× is a vote for a start where the pattern does not fit.
paper-match-signs = "✓ #p at s" is a match of pattern number p that starts at position s.
paper-dropped-signs = A × in place of ✓ means that the match is dropped.
paper-counter-signs = ✓ marks a match, and ╳ a start where the pattern does not fit.

## The report

report-title = Report: {$algorithm}
report-input = Input
report-text = The text, of length n = {$length}:
report-number = #
report-built = Preparation
report-states = States
report-trace = The search
report-counters = The final C[]
report-answer = Answer
report-format = In the format {$format}:
report-plain-format = Each match as its start and its pattern's number:
report-no-match = There is no match, so the answer is empty.
report-facts-of = The states and the chains are counted in the {$algorithm} automaton for these patterns.
report-quantity = quantity
report-value = value
report-work = Work done
report-comparisons = Symbols compared in the search
report-bound = Their upper bound, {$formula}
report-bound-summed = Their upper bound, {$formula} summed over the patterns
report-cells = Cells in the tables
report-comparison-is = Looking a symbol up among a state's edges or in a table counts as one comparison.
report-cut-symbols = Shown: positions 1 to {$shown} of {$all}. The rest is left out.
report-cut-patterns = Shown: the first {$shown} of {$all} patterns. The rest is left out.
report-cut-entries = Shown: the first {$shown} of {$all} entries. The rest is left out; trieline tables prints all.
report-cut-columns = Shown: the first {$shown} of {$all} columns. The rest is left out; trieline tables prints all.
report-cut-matches = Shown: the first {$shown} of {$all} matches. The rest is left out; trieline find prints all.

## The worksheet

worksheet-title = Worksheet: {$algorithm}
worksheet-key-title = Answers: {$algorithm}
worksheet-variant = Variant {$number}
worksheet-seed = seed {$seed}
worksheet-name = Name
worksheet-group = Group
worksheet-text = Text:
worksheet-patterns = {$count ->
        [1] Pattern:
       *[other] Patterns:
    }
worksheet-both-links = Draw the fail links with dashes and the output links with dots. Leave out the links to the root.
worksheet-fail-links = Draw the fail links. Leave out those to state 0.
worksheet-transitions = Draw the missing transitions, each with its symbol. Leave out those to state 0.
worksheet-table = {$title}: fill in the table.
worksheet-trace = Trace the search.
worksheet-spare-rows = There are more rows than you need.
worksheet-counters = Fill in the final C[].
worksheet-pattern-hash = Work out the pattern's hash.

## The quiz

quiz-numbers = Write a number in each blank. Positions in the text count from 1. If there is no link, or the cell should have a dash, write -1.
quiz-states = For each symbol, write the state after it, and how many matches are found at it.
quiz-rounds = Each row is one iteration of the main loop. Write how many pairs of symbols it compares, and how many matches it finds.
quiz-comparisons = comparisons
quiz-counters = ╳ marks a start where the pattern does not fit.
quiz-matches = For each pattern, write how many matches it has, and where the first and the last of them start. Write 0 if it has none.
quiz-count = count
quiz-first = first start
quiz-last = last start

## The report's tests and complexity

report-tests = Tests
report-first-test = Test 1 is the input that is worked through above.
report-program = The program is {$program}. The verdict is only about its answer. Any other output is ignored.
report-expected = Right answer
report-output = The program's output
report-cut-tests = The sign … stands where a long line or a long list is cut.
report-complexity = Complexity
report-preparation-time = Time of the preparation
report-search-time = Time of the search, at worst
report-memory = Memory, besides the input and the answer
complexity-of-one = Here n is the length of the text, m is that of the pattern, and σ is the size of the alphabet.
complexity-of-set = Here n is the length of the text, m is the total length of the patterns, σ is the size of the alphabet, and z is the number of matches. The factor log σ is the cost of finding an edge among a state's sorted edges. If each state has an array of σ edges, this factor goes away. But then the preparation and the memory become O(mσ).
complexity-of-jokers = With jokers, z counts the matches of the pieces, so it is at most nk for k pieces. The counters C[] take O(n) more memory for each pattern. O(m) is enough if we keep only the counters that can still change.
complexity-of-passes = Each pattern has its own search, so the times are summed over the patterns.
complexity-preparation = {$algorithm ->
        [naive] O(1)
        [automaton] O(mσ)
        [boyer-moore] O(m + σ)
        [horspool] O(m + σ)
        [apostolico-giancarlo] O(m + σ)
        [aho-corasick] O(m log σ)
        [lazy] O(m log σ), for the trie alone
       *[other] O(m)
    }
complexity-search = {$algorithm ->
        [naive] O(nm)
        [horspool] O(nm)
        [rabin-karp] O(nm); O(n + m) on average, if matches are few
        [aho-corasick] O(n log σ + z)
        [lazy] O((n + mσ) log σ + z), with the links that it works out
       *[other] O(n)
    }
complexity-memory = {$algorithm ->
        [naive] O(1)
        [rabin-karp] O(1)
        [automaton] O(mσ)
        [lazy] O(mσ)
        [boyer-moore] O(m + σ)
        [horspool] O(m + σ)
        [apostolico-giancarlo] O(m + σ)
       *[other] O(m)
    }
