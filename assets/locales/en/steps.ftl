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

algorithm-aho-corasick = Aho-Corasick
algorithm-naive = Naive search
algorithm-rabin-karp = Rabin-Karp
algorithm-z = Z algorithm
algorithm-kmp = KMP
algorithm-automaton = Matching automaton

phase-trie = trie
phase-links = links
phase-search = search
phase-hash = hash
phase-z-array = z of pattern
phase-prefix = prefix function
phase-delta = table

## The trie

step-begin-trie = The trie starts as a lone root, state 0. Each pattern goes in symbol by symbol, and shares the states of any prefix that is already there.
step-split = {$pieces ->
        [0] Pattern {$pattern} is jokers alone. It has no piece to put in{$list}, and will match wherever it fits.
        [1] A trie cannot hold a joker, so pattern {$pattern} is cut at its jokers. One piece is left, with its offset: {$list}.
       *[other] A trie cannot hold a joker, so pattern {$pattern} is cut at its jokers into {$pieces} pieces, each with its offset: {$list}.
    }
step-walk = {$from} already has an edge for {$symbol}, because an earlier string starts the same way. Follow it to {$to}.
brief-walk = The edge for {$symbol} to {$to} is already there.
step-add = {$from} has no edge for {$symbol} yet, so add one, to the new state {$to}.
brief-add = Add an edge for {$symbol} to the new state {$to}.
step-mark-pattern = That was the last symbol of pattern {$pattern}, so mark {$state} as its end.{$earlier ->
        [0] {""}
       *[other] {" "}An equal string ends here too; the state keeps both.
    }
step-mark-piece = That was the last symbol of piece {$piece}, so mark {$state} as its end, and note its offset in the pattern: {$offset}.{$earlier ->
        [0] {""}
       *[other] {" "}An equal string ends here too; the state keeps both.
    }

## The links

step-begin-links = The trie is built: {$states} {$states ->
        [one] state
       *[other] states
    }. Now each state gets its links. A fail link is found from shallower ones, so a queue takes the states level by level, from the root.
step-dequeue-root = Take the root from the queue. It has no proper suffix, so its fail link is itself, and it has no output link.
brief-dequeue-root = Take the root from the queue: it fails to itself.
step-dequeue = Take {$state} from the queue. Every shallower state has its links by now.
brief-dequeue = Take {$state} from the queue.
step-link-shallow = {$state} is one symbol long, so its only proper suffix is empty: its fail link is {$fail}.
brief-link-shallow = One symbol long, so it fails to {$fail}.
step-link-begin = A suffix of {$state} is a suffix of its parent {$parent} with {$symbol} added. Try the longest first: the parent's fail link, {$candidate}.
brief-link-begin = Try its parent's fail link, {$candidate}.
step-link-reject = {$candidate} has no edge for {$symbol}, so try the next shorter suffix: its fail link, {$next}.
brief-link-reject = No edge for {$symbol}; try {$next}.
step-link-accept = {$candidate} has an edge for {$symbol}, to {$fail}. That is the longest proper suffix of {$state} in the trie, so it is the fail link.
brief-link-accept = It has an edge for {$symbol}: the fail link is {$fail}.
step-link-root = Even the root has no edge for {$symbol}, so no proper suffix of {$state} is in the trie: its fail link is {$fail}.
brief-link-root = No edge for {$symbol} there: the fail link is {$fail}.
step-output-none = Nothing ends at {$fail} or further down the fail chain, so {$state} has no output link.
brief-output-none = No output link.
step-output-direct = {$fail} is the end of {$ends}, so the output link of {$state} goes there too: {$output_link}.
brief-output-direct = The output link is {$output_link} too.
step-output-inherited = Nothing ends at {$fail} itself, so {$state} takes over its output link: {$output_link}, the end of {$ends}.
brief-output-inherited = The output link is inherited: {$output_link}.
step-enqueue = {$children ->
        [1] The child of {$state} joins the queue: {$list}.
       *[other] The children of {$state} join the queue: {$list}.
    }

## The search

step-begin-search = The automaton is built: {$states} {$states ->
        [one] state
       *[other] states
    }. The search starts at the root and reads each symbol once. Its state is always the longest suffix of the text read that is in the trie.
step-edge = {$from} has an edge for {$symbol}, so take it to {$to}.
brief-edge = Edge {$symbol} to {$to}.
step-fail = No edge for {$symbol} at {$from}, so follow the fail link to {$to}, the longest suffix that is still in the trie.
brief-fail = No edge for {$symbol} at {$from}: fail to {$to}.
step-fail-to-root = No edge for {$symbol} at {$from}, so follow the fail link to {$to}: no shorter suffix is in the trie.
brief-fail-to-root = No edge for {$symbol} at {$from}: fail to {$to}.
step-stay = The root has no edge for {$symbol}: nothing in the trie starts with it. Stay at the root.
brief-stay = No edge for {$symbol} at the root: stay.
step-output = Follow the output link from {$from} to its suffix {$to}, the end of {$ends}.
brief-output = Output link to {$to}.
step-vote = Piece {$piece} starts at {$at} and sits {$offset} into {$patterns ->
        [1] the pattern
       *[other] pattern {$pattern}
    }, so it votes for start {$at} − {$offset} = {$start}. {$cell} is now {$votes} of {$needed}.
brief-vote = Piece {$piece} votes: {$cell} = {$votes}.
step-vote-before-text = Piece {$piece} starts at {$at}, so its pattern would start at {$at} − {$offset} = {$start}, before the text. The vote is dropped.
brief-vote-before-text = Piece {$piece}: start {$start} is before the text.
step-vote-past-text = Piece {$piece} points to start {$at} − {$offset} = {$start}, but its pattern would end at {$end}, past the text's {$n}. The vote is dropped.
brief-vote-past-text = Piece {$piece}: no room at start {$start}.
step-restart = Matches may not overlap in this mode, so forget {$from} and restart at the root.

## Matches

step-match = Match: pattern {$pattern} at {$start}. {$because}
brief-match = Match: pattern {$pattern} at {$start}.
because-ends-here = It ends here and is {$m} long, so it starts at {$end} − {$m} + 1 = {$start}.
because-elected = {$votes ->
        [1] C[{$start}] has the vote of its only piece.
        [2] C[{$start}] has the votes of both pieces.
       *[other] C[{$start}] has the votes of all {$votes} pieces.
    }
because-jokers-alone = It is jokers alone, and it fits there.
because-all-agree = {$m ->
        [1] Its one symbol agrees.
       *[other] All {$m} symbols agree.
    }
because-z = z[{$i}] = {$m} is the whole length of the pattern.
because-accepting = State {$m} accepts: the whole pattern has just been read.
step-dropped-excepted = Pattern {$pattern} fits at {$start}, but a joker stands over the excepted {$symbol} at {$at}. It is dropped.
brief-dropped-excepted = Dropped at {$start}: a joker over {$symbol}.
step-dropped-records = Pattern {$pattern} fits at {$start}, but runs on into the next record. It is dropped.
brief-dropped-records = Dropped at {$start}: it spans two records.
step-dropped-overlap = Pattern {$pattern} at {$start} is dropped: it overlaps pattern {$rival_pattern} at {$rival_start}, which {$mode} keeps because {$why}.
brief-dropped-overlap = Dropped: pattern {$pattern} at {$start} overlaps the match at {$rival_start}.
prefers-ends-first = it ends first
prefers-starts-first = it starts first
prefers-longer = it is longer
prefers-lower-number = it has the lower number

## Lazy links

step-begin-lazy-search = The trie is built: {$states} {$states ->
        [one] state
       *[other] states
    }, and no links. The search will ask go, link and out for what it needs, and each answer will be remembered.
step-go-ask = {$call} is unknown, and {$state} has no edge for {$symbol}. It must go on from the fail link, so it waits for {$needs}.
brief-go-ask = {$call} waits for {$needs}.
step-link-ask = {$call} is unknown. The fail link of {$state} follows from its parent's, so it waits for {$needs}.
brief-link-ask = {$call} waits for {$needs}.
step-out-ask = {$call} is unknown. The output link of {$state} lies on its fail chain, so it waits for {$needs}.
brief-out-ask = {$call} waits for {$needs}.
step-go-remembered = {$call} is remembered from before: {$answer}.
brief-go-remembered = {$call} = {$answer}, remembered.
step-link-remembered = {$call} is remembered from before: {$answer}.
brief-link-remembered = {$call} = {$answer}, remembered.
step-out-remembered = {$call} is remembered from before: {$answer}.
brief-out-remembered = {$call} = {$answer}, remembered.
step-go-edge = {$state} has an edge for {$symbol}, so {$call} = {$answer}. Remember it.
brief-go-edge = {$call} = {$answer}, an edge.
step-go-root = The root has no edge for {$symbol}, and nowhere to fall back to, so {$call} = {$answer}. Remember it.
brief-go-root = {$call} = {$answer}.
step-go-return = Reading {$symbol} from the fail link of {$state} led to {$answer}. That is {$call}; remember it.
brief-go-return = So {$call} = {$answer}.
step-link-root-child = {$state} is one symbol long, so {$call} = {$answer}. Remember it.
brief-link-root-child = {$call} = {$answer}.
step-link-return = Reading the last symbol of {$state} from its parent's fail link led to {$answer}. That is {$call}; remember it.
brief-link-return = So {$call} = {$answer}.
step-out-none = Nothing ends on the fail chain of {$state}, so {$call} is {$answer}. Remember it.
brief-out-none = So {$call} is {$answer}.
step-out-return = The nearest end on the fail chain of {$state} is {$answer}. That is {$call}; remember it.
brief-out-return = So {$call} = {$answer}.
step-move = With that answer, reading {$symbol} takes the search from {$from} to {$to}.
brief-move = Move to {$to}.
