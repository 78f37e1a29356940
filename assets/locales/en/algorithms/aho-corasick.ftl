## Names

algorithm-aho-corasick = Aho-Corasick
phase-trie = trie
phase-links = links

## The trie

step-begin-trie = At first the trie has only the root, state 0. We will add the patterns symbol by symbol.
step-split = {$pieces ->
        [0] Pattern {$pattern} has only jokers. It has no pieces for the trie{$list}, and will match wherever it fits.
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
    }. Now each state gets its links. A state needs the links of shallower states, so a queue takes the states level by level.
step-dequeue-root = Take the root from the queue. It has no proper suffix, so its fail link leads to itself, and it has no output link.
brief-dequeue-root = Take the root from the queue: it links to itself.
step-dequeue = Take {$state} from the queue. Every shallower state has its links by now.
brief-dequeue = Take {$state} from the queue.
step-link-shallow = {$state} is one symbol long, so its only proper suffix is empty: its fail link is {$fail}.
brief-link-shallow = One symbol long: the fail link is {$fail}.
step-link-begin = {$state} is its parent {$parent} plus {$symbol}. So look for a proper suffix of the parent with an edge for {$symbol}. Try the longest first: the parent's fail link, {$candidate}.
brief-link-begin = Try its parent's fail link, {$candidate}.
step-link-reject = {$candidate} has no edge for {$symbol}, so try the next shorter suffix: its fail link, {$next}.
brief-link-reject = No edge for {$symbol}; try {$next}.
step-link-accept = {$candidate} has an edge for {$symbol}, to {$fail}. That is the longest proper suffix of {$state} in the trie, so it is the fail link.
brief-link-accept = It has an edge for {$symbol}: the fail link is {$fail}.
step-link-root = Even the root has no edge for {$symbol}. So the trie has only the empty proper suffix of {$state}, and the fail link is {$fail}.
brief-link-root = No edge for {$symbol} there: the fail link is {$fail}.
step-output-none = No pattern or piece ends at {$fail} or further along the fail links. So {$state} has no output link.
brief-output-none = No output link.
step-output-direct = {$fail} is the end of {$ends}, so the output link of {$state} leads there too, to {$output_link}.
brief-output-direct = The output link is {$output_link} too.
step-output-inherited = Nothing ends at {$fail} itself, so {$state} copies its output link: {$output_link}, the end of {$ends}.
brief-output-inherited = The output link is copied: {$output_link}.
step-enqueue = {$children ->
        [1] The child of {$state} joins the queue: {$list}.
       *[other] The children of {$state} join the queue: {$list}.
    }

## The search

step-begin-search = The search is ready. It starts at the root, state 0, and reads each symbol of the text once.
step-edge = {$from} has an edge for {$symbol}, so take it to {$to}.
brief-edge = Edge {$symbol} to {$to}.
step-fail = No edge for {$symbol} at {$from}, so follow the fail link to {$to}, its longest proper suffix in the trie.
brief-fail = No edge for {$symbol} at {$from}: fail link to {$to}.
step-fail-to-root = No edge for {$symbol} at {$from}, so follow the fail link to {$to}. Only its empty proper suffix is in the trie.
brief-fail-to-root = No edge for {$symbol} at {$from}: fail link to {$to}.
step-stay = The root has no edge for {$symbol}: nothing in the trie starts with it. Stay at the root.
brief-stay = No edge for {$symbol} at the root: stay.
step-output = Follow the output link from {$from} to {$to}, the end of {$ends}. That is the longest proper suffix that is terminal.
brief-output = Output link to {$to}.
step-vote = Piece {$piece} is found at {$at}. Its offset in {$patterns ->
        [1] the pattern
       *[other] pattern #{$pattern}
    } is {$offset}, so it votes for start {$at} − {$offset} = {$start}. {$cell} is now {$votes} of {$needed}.
brief-vote = {$piece} votes: {$cell} = {$votes}.
step-vote-before-text = Piece {$piece} is found at {$at}, so its pattern would start at {$at} − {$offset} = {$start}, before the text. The vote is dropped.
brief-vote-before-text = {$piece}: its pattern would start before the text.
step-vote-past-text = Piece {$piece} points to start {$at} − {$offset} = {$start}, but its pattern would end at {$end}, and the text has only {$n} symbols. The vote is dropped.
brief-vote-past-text = {$piece}: its pattern does not fit at {$start}.
step-restart = Matches may not overlap in this mode, so forget {$from} and restart at the root.

## Matches

because-ends-here = It ends here and has length {$m}, so it starts at {$end} − {$m} + 1 = {$start}.
because-elected = {$votes ->
        [1] C[{$start}] has the vote of its only piece.
        [2] C[{$start}] has the votes of both pieces.
       *[other] C[{$start}] has the votes of all {$votes} pieces.
    }
because-jokers-alone = It has only jokers, and it fits there.

## Lazy links

step-begin-lazy-search = The trie is built: {$states} {$states ->
        [one] state
       *[other] states
    }, and no links. The search will call go, link and out when it needs them. Each answer will be remembered.
step-go-ask = {$call} is unknown, and {$state} has no edge for {$symbol}. The call must continue from the fail link, so it waits for {$needs}.
brief-go-ask = {$call} waits for {$needs}.
step-link-ask = {$call} is unknown. The fail link of {$state} comes from its parent's link, so the call waits for {$needs}.
brief-link-ask = {$call} waits for {$needs}.
step-out-ask = {$call} is unknown. The output link of {$state} lies on its fail chain, so the call waits for {$needs}.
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
step-out-none = No proper suffix of {$state} is terminal, so {$call} is {$answer}. Remember it.
brief-out-none = So {$call} is {$answer}.
step-out-return = The longest proper suffix of {$state} that is terminal is {$answer}. That is {$call}; remember it.
brief-out-return = So {$call} = {$answer}.
step-move = With that answer, reading {$symbol} takes the search from {$from} to {$to}.
brief-move = Move to {$to}.

## Columns of tables

column-state = state
column-parent = parent
column-fail = fail
column-output = output
column-ends = end of
column-edges = edges
column-piece = piece
column-pattern = pattern
column-offset = offset
state-root-plain = 0 (root)
table-pieces = Pieces

## Pseudocode

code-trie =
    for pattern in patterns: @begin*
      for p, offset in split(pattern): @split @jokers
        v = root @jokers
        for c in piece p: @jokers
          if v has no edge c: @jokers
            v.edge[c] = new state @add @jokers
          v = v.edge[c] @walk @jokers
        v.ends.append(p, offset) @mark* @jokers
      v = root @plain
      for c in pattern: @plain
        if v has no edge c: @plain
          v.edge[c] = new state @add @plain
        v = v.edge[c] @walk @plain
      v.ends.append(pattern) @mark* @plain
code-links =
    queue = [root] @begin*
    while queue is not empty:
      v = queue.take_first() @dequeue*
      if v.depth ≤ 1: v.fail = root @link-shallow
      else:
        u = v.parent.fail; c = v.symbol @link-begin
        while u ≠ root and no u.edge[c]:
          u = u.fail @link-reject
        v.fail = u.edge[c] or root @link-accept @link-root
      if v.fail.ends: v.out = v.fail @output-direct
      else: v.out = v.fail.out @output*
      queue.add_last(v.children) @enqueue
code-search =
    v = root @begin* @restart
    for pos, c in text:
      while v ≠ root and no v.edge[c]:
        v = v.fail @fail*
      v = v.edge[c] or root @edge @stay
      for u in v, v.out, v.out.out, …: @output
        for p in u.ends: @plain
          report(pos − len(p) + 1) @match @dropped* @plain
        for p in u.ends: @jokers
          i = pos − len(p) + 1 − p.offset @jokers
          if pattern fits at i: @vote-* @jokers
            C[i] += 1 @vote @jokers
            if C[i] = k: report(i) @match @dropped* @jokers
code-lazy-search =
    for c in text: @begin*
      v = go(v, c) @move @restart
      for u in v, out(v), out(out(v)), …: @output
        report or vote for u.ends @match @dropped* @vote*
    go(v, c):  # remembered @go-remembered
      if v.edge[c]: return v.edge[c] @go-edge
      if v = root: return root @go-root
      return go(link(v), c) @go-*
    link(v):  # remembered @link-remembered
      if v.depth ≤ 1: return root @link-root-child
      return go(link(v.parent), v.symbol) @link-*
    out(v):  # remembered @out-remembered
      u = link(v) @out-ask
      if u = root: return none @out-none
      return u if u.ends else out(u) @out-return

## The figure

algorithm-lazy = Aho-Corasick, lazy links
text-shows-state = The string of {$state}
caption-candidate = candidate {$state}
caption-fail = fail link to {$state}
caption-output = output link to {$state}
caption-vote = P{$piece} votes for start {$start}
counters-rule = {$votes ->
        [0] needs no votes
        [one] a match needs 1 vote
       *[other] a match needs {$votes} votes
    }
counters-wait = All counters are 0 until the search.
counters-piece = {$piece} +{$offset}
state-selected = selected
state-unknown = ? not known
state-hidden = ? hidden
state-empty = empty
label-fail = fail
label-output = output
label-edges = edges
label-ends = end of
label-queue = queue
label-waiting = waiting
aside-fail = Longest proper suffix in the trie: {$lost}{$suffix}
aside-no-suffix = Its only proper suffix in the trie is the empty one.
aside-output = The output link leads to the longest proper suffix that is terminal.
aside-prefix = With one pattern, the fail link is the prefix function: π({$q}) = {$pi}.

## Why?

why-state = Where do {$state} and its links come from?
why-root = The root is the empty string. It exists from the start. Its fail link leads to itself, and it has no output link.
why-fail = Fail link: {$because}
why-output = Output link: {$because}
why-added = Created: {$because}
why-counter = Who votes for C[{$start}] of pattern {$pattern}?
why-voted = Piece {$piece} is at {$from}–{$to}, and has voted.
why-will-vote = Piece {$piece} is at {$from}–{$to}, and will vote later.
why-missing = Piece {$piece} is missing at {$from}: {$difference}.

## The quiz

ask-hop = The search is at {$state} and reads {$symbol}. It takes one edge or one fail link. To which state? Give its number or its string.
ask-go = Which state does reading {$symbol} lead to from {$state}, after any fail links? Give its number or its string.
ask-fail = To which state does the fail link of {$state} lead? Give its number or its string.
ask-output = To which state does the output link of {$state} lead? Give its number or its string, or - if there is no link.
ask-vote = Piece {$piece} of pattern {$pattern} is found at {$at}. Which cell of C[] gets its vote?
wrong-no-state = there is no state {$given}.
wrong-has-edge = {$state} does have an edge for {$symbol}, and an edge always comes first.
wrong-no-edge = {$state} has no edge for {$symbol}, so this step follows a fail link and reads nothing.
wrong-itself = {$given} is the state itself, and a link leads to a proper suffix.
wrong-not-suffix = {$given} is not a suffix of {$string}.
wrong-not-longest = {$given} is a suffix, but a longer one fits too.
wrong-not-terminal = {$given} is a suffix, but no pattern or piece ends there.
wrong-has-output = there is an output link, because a proper suffix is terminal.
wrong-vote = for start {$given}, this piece would have to be at {$at}.
topic-next-state = Next state
topic-fail-link = Fail links
topic-output-link = Output links
topic-vote = Votes
caption-no-edge = state {$state} has no such edge
counters-cut = {$pattern}{$pieces ->
        [0] {$list}
       *[other] {" "}= {$list}
    }

## The whole table

pane-go = Table go
go-legend = → is an edge
tables-go = go(state, symbol). → marks an edge of the trie. Any other cell is copied from the row of the state's fail link. In the root's row, such a cell is 0.
why-go = Where does go({$state}, {$symbol}) come from?
why-go-edge = {$state} has an edge for {$symbol} in the trie, to {$to}.
why-go-copied = {$state} has no edge for {$symbol}, so its cell is copied from its fail link, {$to}.
why-go-root = {$state} has no edge for {$symbol} and no shorter suffix, so its cell is 0.
why-go-unknown = {$state} has no edge for {$symbol}, and its fail link is not computed yet.
why-go-is = So it is {$to}: the longest suffix of {$string} that is in the trie.
why-go-will-be = It will be the longest suffix of {$string} that is in the trie.
