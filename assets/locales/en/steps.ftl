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
step-dropped-excepted = Pattern {$pattern} fits at {$start}, but a joker stands over the excepted {$symbol} at {$at}. It is dropped.
brief-dropped-excepted = Dropped at {$start}: a joker over {$symbol}.
step-dropped-records = Pattern {$pattern} fits at {$start}, but runs on into the next record. It is dropped.
brief-dropped-records = Dropped at {$start}: it spans two records.
step-dropped-overlap = Pattern {$pattern} at {$start} is dropped: it overlaps pattern {$rival_pattern} at {$rival_start}, which {$mode} keeps because {$why}.
brief-dropped-overlap = Dropped: {$pattern} at {$start} overlaps the match at {$rival_start}.
prefers-ends-first = it ends first
prefers-starts-first = it starts first
prefers-longer = it is longer
prefers-lower-number = it has the lower number
step-dropped-word = Pattern {$pattern} fits at {$start}, but is no whole word: {$symbol} stands beside it at {$at}. It is dropped.
brief-dropped-word = Dropped at {$start}: the word goes on with {$symbol}.

## Columns of tables

column-string = string
column-symbol = symbol

## Refusals

refuse-jokers = {$algorithm} cannot take jokers. These values of --algo can: {$able}.
refuse-modulus = The modulus must be at least 2, not {$modulus}. Write, say, --modulus 5
list = {$before}, {$last}
numbered-pattern = #{$number} "{$name}"
numbered-piece = P{$number} [{$name}]
