## Names

algorithm-apostolico-giancarlo = Apostolico-Giancarlo

## The search

step-begin-ag-search = {$fits ->
        [0] {bm-too-long}
       *[other] Pattern {$pattern} shifts as in Boyer-Moore. At each alignment, the array M records how many symbols matched. They are never compared again.
    }
step-ag-remember = {$length ->
        [0] Nothing has matched at {$end}, so M[{$end}] = {$remembered}. A later alignment will have to compare that symbol.
       *[other] A suffix of length {$length} has matched up to position {$end}. Remember it: M[{$end}] = {$remembered}.
    }
brief-ag-remember = M[{$end}] = {$remembered}.
step-ag-shorter = M[{$end}] = {$remembered} < suff[{$index}] = {$suff}. At {$at} the pattern still repeats its own end, but the text does not. So they differ there, and no comparison is needed.
brief-ag-shorter = M[{$end}] < suff[{$index}]: a mismatch at {$at}.
step-ag-longer = M[{$end}] = {$remembered} > suff[{$index}] = {$suff}. At {$at} the text still repeats the pattern's end, but the pattern does not. So they differ there, and no comparison is needed.
brief-ag-longer = M[{$end}] > suff[{$index}]: a mismatch at {$at}.
step-ag-covers = M[{$end}] = {$remembered} ≥ suff[{$index}] = {$suff}, and that is all that is left of the pattern. So the rest agrees, with no comparison.
brief-ag-covers = M[{$end}] covers the rest.
step-ag-same = M[{$end}] = {$remembered} = suff[{$index}]. The text and the pattern have the same suffix here, so those symbols agree. Jump over them, and continue at {$at}.
brief-ag-same = M[{$end}] = suff[{$index}]: jump over {$known}.

## Pseudocode

code-ag-search =
    while the pattern fits: @begin*
      j = m
      while j > 0 and no mismatch:
        k = M[at]; s = suff[j]
        if k = 0: compare P[j], T[at] @bm-equal @bm-differ
        else if k < s: j −= k; mismatch @ag-shorter
        else if s = j: j = 0 @ag-covers
        else if k > s: j −= s; mismatch @ag-longer
        else: j −= k @ag-same
      if j = 0: report(start) @match @dropped*
      M[start + m − 1] = m − j @ag-remember
      start += the Boyer-Moore shift @bm-*

## The figure

caption-lengths = ← lengths that matched
caption-remembered = text: M[{$end}] = {$length}
caption-suff = pattern: suff[{$index}] = {$length}
label-jumped = jumped over
aside-ag = In the code, "at" is start + j − 1. A symbol of the text that has matched is never compared again.

## The quiz

ask-recall = Next is position {$end}, over symbol {$index}: M[{$end}] = {$remembered} and suff[{$index}] = {$suff}. How many more symbols are known to agree?
wrong-recall = the text repeats a suffix of length M[{$end}] = {$remembered}, and the pattern one of length suff[{$index}] = {$suff}. They agree on the shorter one.
topic-remembered = Remembered lengths
