## Names

algorithm-counting = Aho-Corasick, counting
phase-sums = sums

## The search

step-begin-counting-search = Every state has a count, 0 at first. For each symbol, the search only adds 1 to the count of the current state. It follows no output links.
step-count-visit = The search is in {$state}, so add 1 to its count: {$count}. {$links ->
        [0] Nothing else is done here.
        [one] The ordinary search would now follow 1 output link.
       *[other] The ordinary search would now follow {$links} output links.
    }

## The sums

step-begin-sums = The text is read. Wherever a state's string ends, its suffixes end too. So each state now adds its count to its fail link, the deepest states first.
step-sum-add = Wherever {$state} ends, its suffix {$fail} ends too. So pass its count along the fail link: {$before} + {$count} = {$sum}.
step-sum-read = Pattern {$pattern} ends at {$state}. The count there is now the sum over its subtree in the fail tree. So the pattern has {$count} {$count ->
        [one] match
       *[other] matches
    }.

## Pseudocode

code-counting-search =
    v = root; every count = 0 @begin*
    for c in text:
      while v ≠ root and no v.edge[c]:
        v = v.fail @fail*
      v = v.edge[c] or root @edge @stay
      v.count += 1 @count-visit
code-sums =
    for v ≠ root, deepest first: @begin*
      v.fail.count += v.count @sum-add
    for pattern in patterns:
      report(state(pattern).count) @sum-read

## The figure, "why?" and the quiz

label-count = count
label-answers = answers
why-count = Why is the count of {$state} now {$count}?
why-visits = The search has been in this state {$count} {$count ->
        [one] time
       *[other] times
    }.
why-passed-on = The fail link of {$state} leads here, and that state has added {$count}.
why-will-pass-on = The fail link of {$state} leads here, and that state will add its count later.
ask-sum = {$state} now passes its count along its fail link, to {$fail}. What does the count of {$fail} become?
ask-count = All the sums are done. How many matches does pattern {$pattern} have?
wrong-sum = {$fail} keeps its own {$before}, and gets the {$count} of {$state}.
wrong-count = the answer is the count of the state where the pattern ends, here {$state}.
topic-counts = Counts

## Refusals

refuse-counting = --counting counts all occurrences of patterns without jokers, but {$reason}. Change that, or leave out --counting.
counting-has-jokers = a pattern has a joker
counting-has-mode = this mode drops overlapping matches
counting-has-words = only whole words match here
counting-has-records = the text has several records, and a match may not span two
counting-needs-links = --counting needs Aho-Corasick with its links built beforehand. Use --algo aho-corasick --links bfs, or leave out --counting.
fault-needs-matches = Counting lists no matches, so it has no such rule to break. Choose the ordinary search.
