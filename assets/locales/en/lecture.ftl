## Refusals

refuse-jokers = {$algorithm} cannot take jokers. Use --algo aho-corasick or --algo naive.
refuse-modulus = The modulus must be at least 2, not {$modulus}. Write, say, --modulus 5
refuse-delta = The table δ would have {$rows} rows × {$columns} symbols = {$cells} cells, past the limit of {$limit}. Use --algo kmp, which needs no such table.

## Naive search

step-begin-naive-search = The naive search prepares nothing. It lays pattern {$pattern} under each start in turn, and compares from the left until a symbol differs.
step-naive-equal = At start {$start}, symbol {$index} of the pattern is {$wanted}, and the text has {$symbol} at {$at} too.{$again}
brief-naive-equal = {$wanted} = {$symbol}.
step-naive-differ = At start {$start}, symbol {$index} of the pattern is {$wanted}, but the text has {$symbol} at {$at}. Slide by 1, and forget all that was seen.{$again}
naive-again = {$times ->
        [1] {""}
       *[other] {" "}Position {$at} has now been compared {$times} times.
    }
step-naive-joker = At start {$start}, symbol {$index} of the pattern is the joker, which takes the {$symbol} at {$at} without a comparison.
brief-naive-joker = {$wanted} takes {$symbol}.
step-naive-no-room = The pattern is {$m} long, and from start {$start} the text has only {$left} left. There is nothing to compare.

## Rabin-Karp

step-begin-hash = Pattern {$pattern} is read as a number in base X = {$base}, modulo k = {$modulus}. Horner's rule takes one symbol at a time.
step-hash-append = {$symbol} counts as {$value}. Multiply by the base and add it: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
step-hash-power = The pattern's hash is {$pattern_hash}. A symbol that leaves the window will weigh X^m by then: {$base}^{$length} mod {$modulus} = {$power}.
step-begin-hash-search = A window of length {$m} will move along the text. Only where its hash equals that of pattern {$pattern} are symbols compared.
step-hash-grow = The first window is filling. {$symbol} counts as {$value}: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
brief-hash-grow = {$symbol} enters: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
step-hash-roll = {$leaving} leaves the window and {$symbol} enters: (H·X − t·X^m + t′) mod k = ({$before}·{$base} − {$leaving_value}·{$power} + {$value}) mod {$modulus} = {$hash}.
brief-hash-roll = {$leaving} out, {$symbol} in: ({$before}·{$base} − {$leaving_value}·{$power} + {$value}) mod {$modulus} = {$hash}.
step-hash-differ = The hash of {$window} is {$hash}, not the pattern's {$pattern_hash}, so there is no match at {$start}.
step-hash-equal = The hash of {$window} is {$hash}, as is the pattern's. Different strings can share a hash, so check the symbols.
brief-hash-equal = The hashes are equal.
step-hash-check = Symbol {$index} of the pattern is {$wanted}, and the text has {$symbol} at {$at} too.
brief-hash-check = {$wanted} = {$symbol}.
step-collision = A collision: the hashes are equal, but symbol {$index} of the pattern is {$wanted} and the text has {$symbol} at {$at}. No match at {$start}.

## Z

z-separator = the separator
step-begin-z-array = s is pattern {$pattern}, a separator that equals no symbol, and the text. z[i] is how many symbols from index i (from 0) repeat the start of s. The block [left, right] is the repeat that reaches furthest so far.
step-begin-z-search = The pattern's values are known, and z goes on into the text. The separator keeps it from passing {$m}; where it reaches {$m}, pattern {$pattern} occurs.
step-z-first = By convention, z[0] is the pattern's length: {$z}.
step-z-outside = No block covers index {$i}, so nothing is known there. Compare from the start of s.
brief-z-outside = No block covers {$i}.
step-z-copy = Index {$i} is in the block [{$left}, {$right}], and its twin is {$mirror}. min(right − i + 1, z[{$mirror}]) = min({$room}, {$twin}) ends inside the block, so z[{$i}] = {$z} with no comparison.
step-z-reach = Index {$i} is in the block [{$left}, {$right}], and its twin is {$mirror}. min(right − i + 1, z[{$mirror}]) = min({$room}, {$twin}) = {$z} reaches the block's end, so compare on from there.
brief-z-reach = The block [{$left}, {$right}] gives min({$room}, {$twin}) = {$z}.
step-z-equal = s[{$at}] is {$symbol}, and s[{$index}] is {$wanted} too, so the stretch from {$i} grows to {$longer}.
brief-z-equal = {$symbol} = {$wanted}.
step-z-differ = s[{$at}] is {$symbol}, but s[{$index}] is {$wanted}, so the stretch from {$i} ends here.
brief-z-differ = {$symbol} ≠ {$wanted}.
step-z-write = So z[{$i}] = {$z}. The block stays as it is.
brief-z-write = z[{$i}] = {$z}.
step-z-block = So z[{$i}] = {$z}. That reaches further than any stretch before, so the block is now [{$i}, {$right}].
brief-z-block = z[{$i}] = {$z}; the block is [{$i}, {$right}].

## The prefix function and KMP

step-begin-prefix = A border is a proper prefix that is also a suffix. For pattern {$pattern} and each q up to {$m}, π(q) is the length of the longest border of the first q symbols.
step-prefix-first = One symbol has no border, so π(1) = {$pi}.
step-prefix-extend = {$border ->
        [0] Symbol {$q} is {$symbol}, as is the first.
       *[other] Symbol {$q} is {$symbol}, and {$wanted} follows the border {$string} too.
    } So {$longer} both starts and ends {$whole}: π({$q}) = {$pi}.
step-prefix-shorten = Symbol {$q} is {$symbol}, but {$wanted} follows the border {$string}. Try the next shorter border, which is that one's own: π({$border}) = {$shorter}.
brief-prefix-shorten = {$symbol} ≠ {$wanted}: try the border of π({$border}) = {$shorter}.
step-prefix-zero = Symbol {$q} is {$symbol}, but the first is {$wanted}, and there is no shorter border to try: π({$q}) = {$pi}.
step-begin-kmp-search = π is known for pattern {$pattern}. The search never goes back in the text: after a mismatch, π says how far the pattern slides.
step-kmp-equal = The text has {$symbol} at {$at}, and symbol {$index} of the pattern is {$wanted} too. Now {$index} of {$m} agree.
brief-kmp-equal = {$symbol} = {$wanted}: {$index} of {$m} agree.
step-kmp-slide = The text has {$symbol} at {$at}, but symbol {$index} of the pattern is {$wanted}. π({$agreed}) = {$border}, so slide the pattern by {$agreed} − {$border} = {$shift}{$border ->
        [0] : nothing that agreed can be kept.
       *[other] : its border {$string} still agrees.
    }
brief-kmp-slide = {$symbol} ≠ {$wanted}: π({$agreed}) = {$border}, slide by {$shift}.
step-kmp-pass = The text has {$symbol} at {$at}, but the pattern starts with {$wanted}, so no match starts here.
step-kmp-after-match = The next match may overlap this one. π({$agreed}) = {$border}, so slide the pattern by {$agreed} − {$border} = {$shift}.

## The matching automaton

step-begin-delta = State q means that the first q symbols of pattern {$pattern} have just been read. δ(q, c) is the state after reading c. It is filled row by row.
step-delta-forward = In state {$q} the pattern goes on with {$symbol}, so δ({$q}, {$symbol}) = {$to}.
brief-delta-forward = δ({$q}, {$symbol}) = {$to}.
step-delta-zero = The pattern does not start with {$symbol}, so δ(0, {$symbol}) = {$to}.
brief-delta-zero = δ(0, {$symbol}) = {$to}.
step-delta-copy = In state {$q} the pattern does not go on with {$symbol}, so do as its border does: δ({$q}, {$symbol}) = δ(π({$q}), {$symbol}) = δ({$border}, {$symbol}) = {$to}.
brief-delta-copy = δ({$q}, {$symbol}) = {$to}.
step-begin-delta-search = The table of pattern {$pattern} is full. The search starts in state 0 and makes one lookup for each symbol. State {$m} accepts.
step-delta-move = Read {$symbol} in state {$q}: δ({$q}, {$symbol}) = {$to}. {$agreed ->
        [0] No prefix of the pattern ends here.
       *[other] The longest prefix of the pattern that ends here is {$string}.
    }
brief-delta-move = δ({$q}, {$symbol}) = {$to}.
