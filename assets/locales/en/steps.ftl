## Names. Each step has a `step-` sentence, and a `brief-` one for when it is not the latest.

verbatim = {$text}
none = none
state-root = 0 (root)
numbered = {$number} ({$name})
position-word = {$at} (line {$line}, word {$word})
position-record = {$at} ({$within} in {$name})
ends-patterns = {$count ->
        [1] pattern
       *[other] patterns
    } {$list}
ends-pieces = {$count ->
        [1] piece
       *[other] pieces
    } {$list}
ends-both = {$first}; {$second}

phase-search = search

## Matches

step-match = Match: pattern {$pattern} at {$start}. {$because}
brief-match = Match: {$pattern} at {$start}.
because-all-agree = {$m ->
        [1] Its one symbol agrees.
       *[other] All {$m} symbols agree.
    }
step-dropped-excepted = Pattern {$pattern} fits at {$start}, but a joker stands over {$symbol} at {$at}, and it must not match that symbol. The match is dropped.
brief-dropped-excepted = Dropped at {$start}: a joker over {$symbol}.
step-dropped-records = Pattern {$pattern} fits at {$start}, but it continues into the next record. The match is dropped.
brief-dropped-records = Dropped at {$start}: it spans two records.
step-dropped-overlap = Pattern {$pattern} at {$start} is dropped: it overlaps pattern {$rival_pattern} at {$rival_start}. The mode {$mode} keeps that one, because {$why}.
brief-dropped-overlap = Dropped: {$pattern} at {$start} overlaps the match at {$rival_start}.
prefers-ends-first = it ends first
prefers-starts-first = it starts first
prefers-longer = it is longer
prefers-lower-number = it has the lower number
step-dropped-word = Pattern {$pattern} fits at {$start}, but it is not a whole word: {$symbol} is next to it, at {$at}. The match is dropped.
brief-dropped-word = Dropped at {$start}: the word continues with {$symbol}.

## Columns of tables

column-string = string
column-symbol = symbol

## Refusals

refuse-jokers = {$algorithm} does not work with jokers. Choose one of these for --algo: {$able}.
refuse-modulus = The modulus must be at least 2, not {$modulus}. For example, write --modulus 5
list = {$before}, {$last}
numbered-pattern = #{$number} "{$name}"
numbered-piece = P{$number} [{$name}]
