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
tables-bad-notation = A symbol's bad-character shift, m − j, stands under its last place j < m. The other places have a dash.

## The bad character

step-begin-bad-character = bad[c] is the least shift of pattern {$pattern} that brings a c to where its last symbol was. The symbols are taken from the right, the last one aside.
step-bad-nearest = Symbol {$index} is the nearest {$symbol} before the pattern's last symbol. A shift of {$m} − {$index} brings it to the last place: bad[{$symbol}] = {$shift}.
step-bad-repeated = Symbol {$index} is {$symbol} too, but symbol {$nearest} is nearer to the end. The larger shift could miss a match, so bad[{$symbol}] stays {$shift}.
step-bad-others = No shift brings any other symbol to the last place, so for all of them bad is the whole length, {$shift}. They need no cells of their own.

## The suffixes

step-begin-suffixes = suff[i] is the length of the longest suffix of pattern {$pattern} that also ends at symbol i. The block is the copy of a suffix that reaches furthest left so far.
step-suff-whole = The whole pattern ends at its last symbol, so suff[{$suff}] = {$suff}.
step-suff-copy = Symbol {$i} is in the block [{$left}, {$right}], so it looks like symbol {$twin}. suff[{$twin}] = {$twin_suff} ends inside the block, so suff[{$i}] = {$suff} with no comparison.
step-suff-reach = Symbol {$i} is in the block [{$left}, {$right}], so it looks like symbol {$twin}. suff[{$twin}] = {$twin_suff} reaches the block's edge, so go on from length {$suff}.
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

step-begin-good-suffix = good[j] is the least shift of pattern {$pattern} that agrees with all after symbol j, and does not bring the same symbol to place j. Shifts are tried from 1 up.
good-agrees = Moved by {$shift}, the pattern agrees with itself in the last suff[{$i}] = {$suff} {$suff ->
        [one] place
       *[other] places
    } and differs at {$index}.
step-good-write = {good-agrees} That suits a mismatch at symbol {$index}: good[{$index}] = {$shift}.
step-good-keep = {good-agrees} But good[{$index}] already has the smaller shift {$good}.
step-good-border = Moved by {$shift}, all of the overlap {$string} agrees: suff[{$i}] = {$suff}. That suits a mismatch at any symbol up to {$shift}{$any ->
        [0] , but those all have smaller shifts.
       *[other] , so the empty cells there get {$shift}.
    }
step-good-past = Moved by {$shift}, the pattern is past itself, which suits any mismatch. {$any ->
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
step-bm-bad-behind = The pattern has {$symbol} as symbol {$nearest}, which is already past position {$at}. The bad-character rule would move it back: {bm-bad-formula}.
brief-bm-bad-behind = {bm-bad-brief}

bm-good-formula = good[{$index}] = {$good_suffix}
bm-good-brief = Good suffix: {bm-good-formula}.
step-bm-good-empty = Nothing has matched, so the good-suffix rule only keeps {$wanted} from coming under position {$at} again: {bm-good-formula}.
brief-bm-good-empty = {bm-good-brief}
step-bm-good-copy = The good-suffix rule brings under {$suffix} its nearest copy that does not follow {$wanted}, for {$wanted} has just failed: {bm-good-formula}.
brief-bm-good-copy = {bm-good-brief}
step-bm-good-prefix = No copy of {$suffix} follows a symbol other than {$wanted}. The good-suffix rule brings the prefix {$prefix} under its end: {bm-good-formula}.
brief-bm-good-prefix = {bm-good-brief}
step-bm-good-none = No copy of {$suffix} follows a symbol other than {$wanted}, and no prefix ends it. The good-suffix rule moves the pattern past it: {bm-good-formula}.
brief-bm-good-none = {bm-good-brief}

step-bm-shift-bad = The bad character wins, {$bad_character} to {$good_suffix}: shift by {$shift}. {$onward}
step-bm-shift-good = The good suffix wins, {$good_suffix} to {$bad_character}: shift by {$shift}. {$onward}
step-bm-shift-both = The two rules agree: shift by {$shift}. {$onward}
step-bm-period = After a match, shift by the period good[1] = {$shift}{$border ->
        [0] : the pattern has no border.
       *[other] , which lays the border {$string} on the match's end.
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
caption-moved = moved by {$shift}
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
aside-bm = In the code, at is start + j − 1. Neither rule can miss a match, so the larger shift is safe.

## The quiz

ask-bad-cell = What is bad[{$symbol}]?
wrong-bad-cell = the nearest {$symbol} before the end is symbol {$index} of {$m}.
ask-suff = What is suff[{$i}]?
wrong-suff-start = the pattern starts sooner than that.
wrong-suff-long = symbol {$index} already differs from symbol {$other}.
wrong-suff-short = symbol {$index} still equals symbol {$other}.
ask-good-cell = Move the pattern by {$shift} under itself. Which good[j] does that shift suit? Give j.
wrong-good-cell = suff[{$i}] = {$suff} places agree, so the two differ at {$m} − {$suff}.
ask-bad-character = The text has {$symbol} at {$at}. What shift does the bad-character rule propose?
ask-good-suffix = {$suffix} has matched, and symbol {$index} has not. What shift does the good-suffix rule propose?
ask-period = By how much does the pattern shift after a match?
wrong-no-shift = the pattern must move.
wrong-shift-far = a shift of {$given} goes past a place that the rule cannot rule out.
wrong-shift-symbol = a shift of {$given} brings {$laid} under the {$symbol} at {$at}.
wrong-shift-suffix = a shift of {$given} brings {$laid} under a matched {$symbol}.
wrong-shift-weak = a shift of {$given} brings {$wanted} under the mismatch again.
topic-bad-character = Bad character
topic-suffixes = Suffixes
topic-good-suffix = Good suffix
