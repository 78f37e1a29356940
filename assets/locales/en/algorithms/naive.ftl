## Names

algorithm-naive = Naive search

## Columns of tables

column-position = position
column-times = times compared

## Naive search

step-begin-naive-search = The naive search prepares nothing. It puts pattern {$pattern} at each start in turn, and compares from the left until a symbol differs.
step-naive-equal = At start {$start}, symbol {$index} of the pattern is {$wanted}, and the text has {$symbol} at {$at} too.{$again}
brief-naive-equal = {$wanted} = {$symbol}.
step-naive-differ = At start {$start}, symbol {$index} of the pattern is {$wanted}, but the text has {$symbol} at {$at}. Shift by 1, and forget all that was seen.{$again}
naive-again = {$times ->
        [1] {""}
       *[other] {" "}Position {$at} has now been compared {$times} times.
    }
step-naive-joker = At start {$start}, symbol {$index} of the pattern is the joker, which matches the {$symbol} at {$at} without a comparison.
brief-naive-joker = {$wanted} matches {$symbol}.
step-naive-no-room = The pattern has length {$m}, and from start {$start} the text has only {$left} left. There is nothing to compare.

## Pseudocode

code-naive-search =
    for start in 1 … n: @begin*
      if start + m − 1 > n: continue @naive-no-room
      for j in 1 … m:
        if P[j] is the joker: continue @naive-joker @jokers
        if P[j] ≠ T[start + j − 1]: @naive-equal
          go to the next start @naive-differ
      report(start) @match @dropped*

## The figure

pane-naive = Times compared
label-start = start
aside-naive = Nothing is kept from one start to the next.
