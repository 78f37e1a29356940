## Names

algorithm-automaton = Matching automaton
phase-delta = table

## Matches

because-accepting = State {$m} is the accepting state: the whole pattern has just been read.

## Refusals

refuse-delta = The table δ would have {$rows} rows × {$columns} symbols = {$cells} cells, over the limit of {$limit}. Use --algo kmp, which needs no such table.

## The matching automaton

step-begin-delta = State q means that the first q symbols of pattern {$pattern} have just been read. δ(q, c) is the state after reading c. The table is filled row by row.
step-delta-forward = In state {$q} the pattern continues with {$symbol}, so δ({$q}, {$symbol}) = {$to}.
brief-delta-forward = δ({$q}, {$symbol}) = {$to}.
step-delta-zero = The pattern does not start with {$symbol}, so δ(0, {$symbol}) = {$to}.
brief-delta-zero = δ(0, {$symbol}) = {$to}.
step-delta-copy = In state {$q} the pattern does not continue with {$symbol}. So copy the cell from the row of its border: δ({$q}, {$symbol}) = δ(π({$q}), {$symbol}) = δ({$border}, {$symbol}) = {$to}.
brief-delta-copy = δ({$q}, {$symbol}) = {$to}.
step-begin-delta-search = The table of pattern {$pattern} is full. The search starts in state 0 and makes one lookup for each symbol. State {$m} means a match.
step-delta-move = Read {$symbol} in state {$q}: δ({$q}, {$symbol}) = {$to}. {$agreed ->
        [0] No prefix of the pattern ends here.
       *[other] The longest prefix of the pattern that ends here is {$string}.
    }
brief-delta-move = δ({$q}, {$symbol}) = {$to}.

## Pseudocode

code-delta =
    for q in 0 … m: @begin*
      for c in alphabet:
        if q < m and P[q + 1] = c:
          δ[q, c] = q + 1 @delta-forward
        else if q = 0: δ[q, c] = 0 @delta-zero
        else: δ[q, c] = δ[π[q], c] @delta-copy
code-delta-search =
    q = 0 @begin*
    for i in 1 … n:
      q = δ[q, T[i]] @delta-move
      if q = m: report(i − m + 1) @match @dropped*

## The figure

pane-delta = Table δ
delta-size = {$rows} × {$columns}
label-accepting = accepting
aside-delta = State q: the text so far ends with q symbols of the pattern's start, and no more.

## The quiz

ask-delta = State {$q} has read {$string}. What is δ({$q}, {$symbol})?
topic-delta = Table δ
