## Names

algorithm-horspool = Horspool

## The search

step-begin-horspool-search = {$fits ->
        [0] {bm-too-long}
       *[other] Pattern {$pattern} is compared from its end. The shift depends only on the text's symbol over that end.
    }
step-horspool-shift = The text has {$symbol} over the pattern's end, at {$at}. Bring the pattern's nearest earlier {$symbol}, symbol {$nearest}, under it: shift by bad[{$symbol}] = {$shift}. {$onward}
step-horspool-past = The text has {$symbol} over the pattern's end, at {$at}, and the pattern has no earlier {$symbol}. Shift past it, by the whole length {$shift}. {$onward}

## Pseudocode

code-horspool-search =
    while the pattern fits: @begin*
      j = m
      while j > 0 and P[j] = T[at]: @bm-differ
        j −= 1 @bm-equal
      if j = 0: report(start) @match @dropped*
      start += bad[T[start + m − 1]] @horspool*

## The figure

aside-horspool = In the code, "at" is start + j − 1. The shift does not depend on where the mismatch is.

## The quiz

ask-horspool = This alignment is done. By how much does the pattern shift?
