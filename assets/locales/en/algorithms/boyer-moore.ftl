## Names

algorithm-boyer-moore = Boyer-Moore
phase-bad-character = bad character
phase-suffixes = suffixes
phase-good-suffix = good suffix

## Columns of tables

column-j = j
column-bad = bad character
column-suffixes = suffixes
column-good = good suffix
table-other = other
tables-bad = Bad-character shifts: {$list}any other symbol {$m}
tables-bad-notation = The bad-character shift of a symbol is m − j, where j < m is its last position. The shift is written under that position. The other positions have a dash.

## The bad character

step-begin-bad-character = bad[c] is the distance from the end of pattern {$pattern} back to the nearest c. The last symbol itself does not count. We go through the pattern from the right.
step-bad-nearest = Symbol {$index} is the nearest {$symbol} before the pattern's last symbol. A shift of {$m} − {$index} brings it to the last place: bad[{$symbol}] = {$shift}.
step-bad-repeated = Symbol {$index} is {$symbol} too, but symbol {$nearest} is nearer to the end. The larger shift could miss a match, so bad[{$symbol}] stays {$shift}.
step-bad-others = No other symbol occurs before the pattern's last one. For all others, the shift is the whole length, {$shift}. They need no cells of their own.

## The suffixes

step-begin-suffixes = suff[i] is the length of the longest suffix of pattern {$pattern} that also ends at symbol i. Of such copies found so far, the block is the one that reaches furthest left.
step-suff-whole = The whole pattern ends at its last symbol, so suff[{$suff}] = {$suff}.
step-suff-copy = Symbol {$i} is in the block [{$left}, {$right}], so it mirrors symbol {$twin}. suff[{$twin}] = {$twin_suff} ends inside the block, so suff[{$i}] = {$suff} with no comparison.
step-suff-reach = Symbol {$i} is in the block [{$left}, {$right}], so it mirrors symbol {$twin}. suff[{$twin}] = {$twin_suff} reaches the block's edge, so continue from length {$suff}.
brief-suff-reach = The block [{$left}, {$right}] gives {$suff}.
step-suff-equal = Symbol {$index} is {$symbol}, and so is symbol {$other}: a suffix of length {$longer} ends at symbol {$i}.
brief-suff-equal = {$symbol} = {$wanted}.
step-suff-differ = Symbol {$index} is {$symbol}, but symbol {$other} is {$wanted}, so no suffix of length {$longer} ends at symbol {$i}.
brief-suff-differ = {$symbol} ≠ {$wanted}.
step-suff-write = {$length ->
        [0] So suff[{$i}] = {$suff}.
       *[other] The longest suffix that ends at symbol {$i} is {$string}, so suff[{$i}] = {$suff}. That copy is the block now.
    }

## The good suffix

step-begin-good-suffix = good[j] is the smallest shift of pattern {$pattern} after a mismatch at symbol j. The symbols after j must still agree, and a different symbol must come to place j. We try shifts from 1 up.
good-agrees = Shifted by {$shift}, the pattern agrees with itself in the last suff[{$i}] = {$suff} {$suff ->
        [one] place
       *[other] places
    } and differs at {$index}.
step-good-write = {good-agrees} That suits a mismatch at symbol {$index}: good[{$index}] = {$shift}.
step-good-keep = {good-agrees} But good[{$index}] already has the smaller shift {$good}.
step-good-border = With a shift of {$shift}, the whole overlap {$string} agrees: suff[{$i}] = {$suff}. That suits a mismatch at any symbol up to {$shift}{$any ->
        [0] , but those all have smaller shifts.
       *[other] , so the empty cells there get {$shift}.
    }
step-good-past = Shifted by {$shift}, the pattern does not overlap itself. That suits any mismatch. {$any ->
        [0] No cell is left empty, so none needs that shift.
       *[other] The cells that are still empty get {$shift}.
    }

## The search

bm-too-long = Pattern {$pattern} is longer than the text, so there is nothing to compare.
step-begin-bm-search = {$fits ->
        [0] {bm-too-long}
       *[other] Pattern {$pattern} is compared from its end. After a mismatch two rules each propose a shift, and the larger is taken.
    }
step-bm-equal = The text has {$symbol} at {$at}, and symbol {$index} of the pattern is {$wanted} too. Matched from the right: {$agreed} of {$m}.
brief-bm-equal = {$symbol} = {$wanted}.
step-bm-differ = The text has {$symbol} at {$at}, but symbol {$index} of the pattern is {$wanted}, so no match starts at {$start}.
brief-bm-differ = {$symbol} ≠ {$wanted} at {$at}.
step-bm-galil = Galil's rule: the border {$string} lies on the end of the last match, so it agrees with no comparison.
brief-bm-galil = {$string} is known from the last match.

bm-bad-formula = bad[{$symbol}] − matched = {$bad} − {$agreed} = {$bad_character}
bm-bad-brief = Bad character {$symbol}: {$bad} − {$agreed} = {$bad_character}.
step-bm-bad = The bad-character rule brings the pattern's nearest {$symbol}, symbol {$nearest}, under the {$symbol} at {$at}: {bm-bad-formula}.
brief-bm-bad = {bm-bad-brief}
step-bm-bad-absent = The pattern has no {$symbol} before its last symbol, so the bad-character rule moves it past position {$at}: {bm-bad-formula}.
brief-bm-bad-absent = {bm-bad-brief}
step-bm-bad-behind = Symbol {$nearest} of the pattern is {$symbol}, but it is already past position {$at}. The bad-character rule would shift the pattern back: {bm-bad-formula}.
brief-bm-bad-behind = {bm-bad-brief}

bm-good-formula = good[{$index}] = {$good_suffix}
bm-good-brief = Good suffix: {bm-good-formula}.
step-bm-good-empty = Nothing has matched. So the good-suffix rule only brings a symbol other than {$wanted} under position {$at}: {bm-good-formula}.
brief-bm-good-empty = {bm-good-brief}
step-bm-good-copy = {$suffix} has matched, and {$wanted} has not. The good-suffix rule shifts to the nearest copy of {$suffix} with no {$wanted} before it: {bm-good-formula}.
brief-bm-good-copy = {bm-good-brief}
step-bm-good-prefix = The pattern has no copy of {$suffix} after a symbol other than {$wanted}. So the good-suffix rule brings the prefix {$prefix} under the end of the matched part: {bm-good-formula}.
brief-bm-good-prefix = {bm-good-brief}
step-bm-good-none = The pattern has no copy of {$suffix} after a symbol other than {$wanted}, and no prefix fits. So the good-suffix rule shifts past the matched part: {bm-good-formula}.
brief-bm-good-none = {bm-good-brief}

step-bm-shift-bad = The bad character wins: {$bad_character} > {$good_suffix}. Shift by {$shift}. {$onward}
step-bm-shift-good = The good suffix wins: {$good_suffix} > {$bad_character}. Shift by {$shift}. {$onward}
step-bm-shift-both = The two rules agree: shift by {$shift}. {$onward}
step-bm-period = After a match, shift by the period good[1] = {$shift}{$border ->
        [0] : the pattern has no border.
       *[other] . That puts the border {$string} under the end of the match.
    } {$onward}
bm-next-start = The next start is {$start}.
bm-over = The pattern no longer fits.

## Pseudocode

code-bad-character =
    bad = an empty map @begin*
    for d in 1 … m − 1:
      if P[m − d] is not in bad: @bad-repeated
        bad[P[m − d]] = d @bad-nearest
    bad[any other] = m @bad-others
code-suffixes =
    suff[m] = m @begin* @suff-whole
    for i in m − 1 … 1:
      s = 0
      if i ≥ left:
        s = min(suff[i + m − right], @suff-reach
                i − left + 1)
      if i − s < left:
        while s < i and P[i − s] = P[m − s]: @suff-differ
          s += 1 @suff-equal
        left, right = i − s + 1, i
      suff[i] = s @suff-copy @suff-write
code-good-suffix =
    for d in 1 … m: @begin*
      s = suff[m − d]
      if s = m − d:
        fill empty good[1 … d] with d @good-border @good-past
      else if good[m − s] is empty: @good-keep
        good[m − s] = d @good-write
code-bm-search =
    while the pattern fits: @begin*
      j = m
      while j > known and P[j] = T[at]: @bm-differ
        j −= 1 @bm-equal
      if j = known: @bm-galil
        report(start) @match @dropped*
        start += good[1] @bm-period
        known = m − good[1]
      else:
        b = bad[T[at]] − (m − j) @bm-bad*
        g = good[j] @bm-good*
        start += max(b, g); known = 0 @bm-shift*

## The figure

pane-shifts = Shifts
caption-moved = shifted by {$shift}
caption-pattern-end = the pattern's end
caption-bad-character = bad character: {$shift}
caption-good-suffix = good suffix: {$shift}
caption-wins = ▶ {$rule}
caption-period = period: {$shift}
caption-galil = ~ Galil's rule
caption-never-read = ← {$count} never read
label-never-read = never read
aside-bad = The table has a cell for each symbol of the pattern, however large the alphabet is.
aside-suff = This is the Z array, read from the right.
aside-good = A cell keeps the first shift that suits it: a larger one could miss a match.
aside-bm = In the code, "at" is start + j − 1. Neither rule can miss a match, so the larger shift is safe.

## The quiz

ask-bad-cell = What is bad[{$symbol}]?
wrong-bad-cell = the nearest {$symbol} before the end is symbol {$index} of {$m}.
ask-suff = What is suff[{$i}]?
wrong-suff-start = the pattern does not have that many symbols up to here.
wrong-suff-long = symbol {$index} already differs from symbol {$other}.
wrong-suff-short = symbol {$index} still equals symbol {$other}.
ask-good-cell = Shift the pattern by {$shift} against itself. Which good[j] does that shift suit? Give j.
wrong-good-cell = suff[{$i}] = {$suff} places agree, so the two differ at {$m} − {$suff}.
ask-bad-character = The text has {$symbol} at {$at}. What shift does the bad-character rule propose?
ask-good-suffix = {$suffix} has matched, and symbol {$index} has not. What shift does the good-suffix rule propose?
ask-period = By how much does the pattern shift after a match?
wrong-no-shift = the pattern must move.
wrong-shift-far = a shift of {$given} skips a start where, by this rule, a match is still possible.
wrong-shift-symbol = a shift of {$given} brings {$laid} under the {$symbol} at {$at}.
wrong-shift-suffix = a shift of {$given} brings {$laid} under a matched {$symbol}.
wrong-shift-weak = a shift of {$given} brings {$wanted} under the mismatch again.
topic-bad-character = Bad character
topic-suffixes = Suffixes
topic-good-suffix = Good suffix
