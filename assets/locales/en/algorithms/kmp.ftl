## Names

algorithm-kmp = KMP
phase-prefix = prefix function

## Columns of tables

column-q = q
column-pi = π(q)

## The prefix function and KMP

step-begin-prefix = A border is a proper prefix that is also a suffix. For pattern {$pattern} and each q up to {$m}, π(q) is the length of the longest border of the first q symbols.
step-prefix-first = A single symbol has only the empty border, so π(1) = {$pi}.
step-prefix-extend = {$border ->
        [0] Symbol {$q} is {$symbol}, like the first symbol.
       *[other] Symbol {$q} is {$symbol}, and {$wanted} follows the border {$string} too.
    } So {$whole} starts and ends with {$longer}: π({$q}) = {$pi}.
step-prefix-shorten = Symbol {$q} is {$symbol}, but {$wanted} follows the border {$string}. Try the next shorter border, the longest border of {$string} itself: π({$border}) = {$shorter}.
brief-prefix-shorten = {$symbol} ≠ {$wanted}: fall back to π({$border}) = {$shorter}.
step-prefix-zero = Symbol {$q} is {$symbol}, but the first is {$wanted}, and there is no shorter border to try: π({$q}) = {$pi}.
step-begin-kmp-search = π is known for pattern {$pattern}. The search never goes back in the text: after a mismatch, π says how far the pattern shifts.
step-kmp-equal = The text has {$symbol} at {$at}, and symbol {$index} of the pattern is {$wanted} too. Now {$index} of {$m} agree.
brief-kmp-equal = {$symbol} = {$wanted}: {$index} of {$m} agree.
step-kmp-slide = The text has {$symbol} at {$at}, but symbol {$index} of the pattern is {$wanted}. π({$agreed}) = {$border}, so shift the pattern by {$agreed} − {$border} = {$shift}{$border ->
        [0] : nothing that agreed can be kept.
       *[other] : the border {$string} still agrees.
    }
brief-kmp-slide = {$symbol} ≠ {$wanted}: π({$agreed}) = {$border}, shift by {$shift}.
step-kmp-pass = The text has {$symbol} at {$at}, but the pattern starts with {$wanted}, so no match starts here.
step-kmp-after-match = The next match may overlap this one. π({$agreed}) = {$border}, so shift the pattern by {$agreed} − {$border} = {$shift}.

## Pseudocode

code-prefix =
    π[1] = 0; k = 0 @begin* @prefix-first
    for q in 2 … m:
      while k > 0 and P[k + 1] ≠ P[q]:
        k = π[k] @prefix-shorten
      if P[k + 1] = P[q]: k += 1 @prefix-extend
      π[q] = k @prefix-zero
code-kmp-search =
    q = 0 @begin*
    for i in 1 … n:
      while q > 0 and P[q + 1] ≠ T[i]:
        q = π[q] @kmp-slide
      if P[q + 1] = T[i]: q += 1 @kmp-equal @kmp-pass
      if q = m:
        report(i − m + 1) @match @dropped*
        q = π[q] @kmp-after-match

## The figure

pane-prefix = Prefix function
caption-slid = shifted by {$shift}
caption-border = {$length ->
        [0] no border is left
       *[other] a border of length {$length}
    }
table-prefix = prefix
table-suffix = suffix
label-border = border
aside-border = A border is a proper prefix that is also a suffix.
aside-kmp = Each comparison moves on in the text or shifts the pattern, so there are at most 2n.

## The quiz

ask-border = What is the longest border of {$string}? Give its string, or its length π({$q}).
wrong-not-shorter = a border is shorter than the string itself, so less than {$q}.
wrong-too-long = it cannot be more than {$most}.
wrong-short-border = {$given} fits, but a longer one fits too.
wrong-no-border = the prefix {$prefix} differs from the suffix {$suffix} of {$string}.
topic-prefix = Prefix function
label-agreed-q = matched q
label-border-of-q = border π(q)
label-prefix-q = prefix q
