## Names

algorithm-rabin-karp = Rabin-Karp
phase-hash = hash

## Columns of tables

column-start = start
column-window = window
column-hash = hash
column-length = length
column-blank = {""}

## Rabin-Karp

step-begin-hash = Pattern {$pattern} is read as a number in base X = {$base}, modulo k = {$modulus}. The digits are the symbols' {$values}. Horner's rule takes one at a time.
step-hash-append = {$symbol} has the value {$value}. Multiply by the base and add it: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
step-hash-power = The pattern's hash is {$pattern_hash}. To remove a symbol from the window, we will need X^m: {$base}^{$length} mod {$modulus} = {$power}.
step-begin-hash-search = A window of length {$m} will move along the text. We compare symbols only where its hash equals the hash of pattern {$pattern}.
step-hash-grow = We fill the first window. {$symbol} has the value {$value}: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
brief-hash-grow = {$symbol} enters: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
step-hash-roll = {$leaving} leaves the window and {$symbol} enters: (H·X − t·X^m + t′) mod k = ({$before}·{$base} − {$leaving_value}·{$power} + {$value}) mod {$modulus} = {$hash}.
brief-hash-roll = {$leaving} out, {$symbol} in: ({$before}·{$base} − {$leaving_value}·{$power} + {$value}) mod {$modulus} = {$hash}.
step-hash-differ = The hash of {$window} is {$hash}, not the pattern's {$pattern_hash}, so there is no match at {$start}.
step-hash-equal = The hash of {$window} is {$hash}, the same as the pattern's. Different strings can share a hash, so check the symbols.
brief-hash-equal = The hashes are equal.
step-hash-check = Symbol {$index} of the pattern is {$wanted}, and the text has {$symbol} at {$at} too.
brief-hash-check = {$wanted} = {$symbol}.
step-collision = A collision: the hashes are equal, but symbol {$index} of the pattern is {$wanted} and the text has {$symbol} at {$at}. No match at {$start}.

## The symbols' values

values-letter = ranks from a = 0
values-rank = ranks from 0
values-digit = numeric values
values-code = Unicode codes
values-in-pattern = in pattern {$pattern}
values-in-text = at {$at} in the text
refuse-values-digit = --values digit takes only digits, but there is {$symbol} {$place}. Remove it, or use --values rank or --values code.
refuse-values-code = --values code takes only single characters, but there is the word {$symbol} {$place}. Use --values rank.

## Pseudocode

code-hash =
    h = 0 @begin*
    for c in pattern:
      h = (h·X + c) mod k @hash-append
    power = X^m mod k @hash-power
code-hash-search =
    H = 0 @begin*
    for i in 1 … n:
      if i ≤ m: H = (H·X + T[i]) mod k @hash-grow
      else: H = (H·X − T[i − m]·power @hash-roll
                 + T[i]) mod k
      if i ≥ m and H = h: @hash-equal @hash-differ
        if the window equals P: @hash-check
          report(i − m + 1) @match @dropped*
        else: collisions += 1 @collision

## The figure

pane-hashes = Hashes
caption-equal = hashes {$hash} = {$target}
caption-unequal = hashes {$hash} ≠ {$target}
hashes-of-prefixes = of the pattern's prefixes
hashes-of-windows = looking for {$target}
hashes-collision = = collision
label-window = window
label-pattern = pattern
label-collisions = collisions
aside-hash = A string's hash is its value in base X, modulo k.
tables-hash =
    Its hash: {$hash}
    Values of the symbols: {$values}
caption-values = ← {$values}

## The quiz

ask-hash = Next comes {$symbol}, with the value {$value}. What is the new hash?
wrong-hash = the formula does not give {$given}.
topic-hash = Hashes
caption-collision = × a collision
