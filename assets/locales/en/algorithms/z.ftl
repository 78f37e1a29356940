## Names

algorithm-z = Z algorithm
phase-z-array = z of pattern

## Matches

because-z = z[{$i}] = {$m} is the whole length of the pattern.

## Columns of tables

column-i = i
column-z = z[i]

## Z

z-separator = the separator
step-begin-z-array = The string s is pattern {$pattern}, a unique separator and the text. z[i] is how many symbols from index i (counted from 0) repeat the start of s. The block [left, right] is the repeat that reaches furthest right so far.
step-begin-z-search = Now we compute z for the text. Because of the separator, z is never above {$m}. Where z equals {$m}, pattern {$pattern} matches.
step-z-first = By convention, z[0] is the pattern's length: {$z}.
step-z-outside = No block covers index {$i}, so nothing is known there. Compare from the start of s.
brief-z-outside = No block covers {$i}.
step-z-copy = Index {$i} is in the block [{$left}, {$right}], so it mirrors index {$mirror}. min(right − i + 1, z[{$mirror}]) = min({$room}, {$twin}) ends inside the block, so z[{$i}] = {$z} with no comparison.
step-z-reach = Index {$i} is in the block [{$left}, {$right}], so it mirrors index {$mirror}. min(right − i + 1, z[{$mirror}]) = min({$room}, {$twin}) = {$z} reaches the block's end, so compare from there.
brief-z-reach = The block [{$left}, {$right}] gives min({$room}, {$twin}) = {$z}.
step-z-equal = s[{$at}] is {$symbol}, and s[{$index}] is {$wanted} too, so the repeat from {$i} grows to {$longer}.
brief-z-equal = {$symbol} = {$wanted}.
step-z-differ = s[{$at}] is {$symbol}, but s[{$index}] is {$wanted}, so the repeat from {$i} ends here.
brief-z-differ = {$symbol} ≠ {$wanted}.
step-z-write = So z[{$i}] = {$z}. The block stays as it is.
brief-z-write = z[{$i}] = {$z}.
step-z-block = So z[{$i}] = {$z}. That reaches further than any earlier repeat, so the block is now [{$i}, {$right}].
brief-z-block = z[{$i}] = {$z}; the block is [{$i}, {$right}].

## Pseudocode

code-z-array =
    z[0] = m @begin* @z-first
    for i in 1 … len(s) − 1:
      if i > right: z[i] = 0 @z-outside
      else:
        z[i] = min(right − i + 1, z[i − left]) @z-reach
        if i + z[i] ≤ right: continue @z-copy
      while s[i + z[i]] = s[z[i]]: @z-differ
        z[i] += 1 @z-equal
      if i + z[i] − 1 > right: @z-write
        left, right = i, i + z[i] − 1 @z-block
      if z[i] = m: report(i − m) @match @dropped*
code-z-search = {code-z-array}

## The figure

pane-z = Z array
caption-z = z[{$i}] = {$z}
table-block = block
table-twin = its copy
label-block = block
label-trivial = no block
label-z-compared = compared
aside-z = With no block, every index would be compared from the start of s.

## The quiz

ask-z = What is z[{$i}]?
wrong-z-end = s ends sooner than that.
wrong-z-long = s[{$at}] already differs from s[{$index}].
wrong-z-short = s[{$at}] still equals s[{$index}].
topic-z = Z array
