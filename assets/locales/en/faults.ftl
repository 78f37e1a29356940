## Each fault has its broken rule, why that goes wrong, and the mend.

fault-rule-no-output-links = reports only the current state's own patterns
fault-why-no-output-links = The state spells the longest suffix of the text that is in the trie. A shorter pattern or piece can end at the same symbol, as "he" does in "she", and it is marked in another state.
fault-mend-no-output-links = After every symbol, report the state's own patterns, and then those of every state along its output links. Do so even where the state itself ends no pattern.

fault-rule-one-output-link = follows one output link and stops
fault-why-one-output-link = Any number of patterns or pieces can end at one symbol, as "lag", "ag" and "g" do. One link leads only to the next shorter of them.
fault-mend-one-output-link = Follow the output links in a loop, until there is none.

fault-rule-one-fail-hop = has "if" where "while" belongs
fault-why-one-fail-hop = When the next symbol does not fit, the search falls back to a shorter suffix. The symbol may not fit there either, and yet fit after a still shorter one.
fault-mend-one-fail-hop = Fall back (along fail links, or by the prefix function) in a loop, until the symbol fits or nothing is left. There are two such loops: one builds the table, and one searches.

fault-rule-restart-after-match = starts afresh after a match, and loses overlaps
fault-why-restart-after-match = The end of one match can be the beginning of the next: "aba" occurs twice in "ababa". A search that starts afresh has forgotten that beginning.
fault-mend-restart-after-match = After a match, go on from the same state. In KMP, go on with π(m) symbols agreeing, not 0; where starts are tried in turn, try the very next one.

fault-rule-lost-duplicates = of equal patterns, only one is kept
fault-why-lost-duplicates = Equal patterns end in the same state, and each has its own number in the answer. A state with room for one number loses the others.
fault-mend-lost-duplicates = Keep a list of pattern numbers in each state, and report them all.

fault-rule-lost-pieces = of equal pieces, only one votes
fault-why-lost-pieces = Equal pieces, like the two A of "A?A", end in the same state but have different offsets. If only one of them votes, C[] no longer says whether all pieces are in place.
fault-mend-lost-pieces = Keep a list of offsets in each state, and add a vote for each. A match needs as many votes as there are pieces, equal ones included.

fault-rule-overhang = leading or trailing jokers hang off the text
fault-why-overhang = A joker stands for exactly one symbol, so it needs one. All pieces can be in place while the jokers before or behind them lie outside the text.
fault-mend-overhang = Count a start only if the whole pattern fits: from 1 to n − m + 1, for a text of n symbols and a pattern of m, jokers included.

fault-rule-zero-based = counts from 0
fault-why-zero-based = The matches are found, but an index is printed as it is. The judge counts positions and patterns from 1.
fault-mend-zero-based = Add 1 when printing.

fault-rule-end-position = prints where a match ends, not where it starts
fault-why-end-position = A match is noticed at its last symbol, and the judge wants the position of its first.
fault-mend-end-position = Print end − length + 1, with the length of the pattern that matched.

fault-rule-unsorted = prints the matches in the wrong order
fault-why-unsorted = Matches are not found in the order that the judge wants, which is by start, and then by the pattern's number.
fault-mend-unsorted = Collect the matches, and sort them as numbers, not as strings, before printing.

fault-rule-repeated-lines = prints a match more than once
fault-why-repeated-lines = A match is reached in more than one way: say, a state has copied the patterns of its fail link, and the search walks the links as well; or the text is searched in parts that share a whole match.
fault-mend-repeated-lines = Either copy the lists or walk the links, not both. Let parts overlap by one symbol less than the pattern.

fault-rule-early-give-up = gives up falling back before the root has been tried
fault-why-early-give-up = A fail link is the longest proper suffix that is in the trie. The parent's link may have no edge for the symbol while a shorter suffix has one, and the shortest is the root.
fault-mend-early-give-up = Fall back (along fail links, or by the prefix function) in a loop, and after the loop try the edge once more, from the root too. The search needs the same loop.

fault-rule-outputs-from-terminal-only = stops collecting matches at a state where no pattern ends
fault-why-outputs-from-terminal-only = A state that ends no pattern can still have a suffix that does: "ca", on the way to "cac", ends in "a". That holds for the search's own state, and for each one along its fail links.
fault-mend-outputs-from-terminal-only = Walk the links from every state, and go past the states on the way that end nothing. An output link leads to the nearest one that does.

fault-rule-restart-each-line = starts the search afresh on each line
fault-why-restart-each-line = The text is one sequence of words, and a line end is only a space in it. A match can begin on one line and end on another.
fault-mend-restart-each-line = Keep the state from line to line, or read the whole text first. Remember the line and the word of each position.

fault-rule-first-match-only = stops at the first match
fault-why-first-match-only = The task asks for every match.
fault-mend-first-match-only = Do not return or break at a match: note it, and read on to the end of the text.

fault-rule-last-position = loses a match that ends at the last symbol
fault-why-last-position = A pattern of m symbols fits a text of n at n − m + 1 starts. A bound that is one short leaves out the last, and so does looking for a match only before the next symbol.
fault-mend-last-position = With starts from 0, go on while start <= n − m. Look for a match after each symbol is read.
fault-rule-links-out-of-order = builds the links in the order of creation, or depth first
fault-why-links-out-of-order = A state's links are found from the links of shallower states. In any other order than breadth first, some of those are not built yet.
fault-mend-links-out-of-order = First add all the patterns to the trie. Then build the links breadth first, with a queue that gives back its oldest state.
fault-rule-longest-overlap-only = tries only the longest overlap of the two strings
fault-why-longest-overlap-only = The end of one string can agree with the beginning of the other in several ways. The longest overlap may give no shift, while a shorter one does.
fault-mend-longest-overlap-only = Search for the second string in the first string written twice.

fault-rule-off-by-one = prints numbers that are off by one
fault-why-off-by-one = The right matches are found, but a number in the answer is counted from the wrong place.
fault-mend-off-by-one = See whether the format counts from 0 or from 1, and work out the first match by hand.

fault-rule-wrong-line-start = prints a wrong line or word for a match that spans lines
fault-why-wrong-line-start = A match is noticed at its last word. Its first may be on an earlier line, so taking the length from the word's number does not lead there.
fault-mend-wrong-line-start = Remember the line and the word of each position, or of the last m, and print those of the first.

fault-rule-not-least-shift = prints a true shift, but not the least
fault-why-not-least-shift = A string with a period, like "abab", equals several of its shifts. The task asks for the least.
fault-mend-not-least-shift = Search for B in A + A from the left, and stop at the first match. Equal strings give 0.

fault-rule-reversed-shift = counts the shift the other way round
fault-why-reversed-shift = The program finds where A starts in B. The task asks where B starts in A.
fault-mend-reversed-shift = Search for B in A + A, not for A in B + B.

fault-rule-unequal-lengths = does not compare the lengths
fault-why-unequal-lengths = A string of another length can occur in A + A, but it is no shift of A.
fault-mend-unequal-lengths = If the lengths differ, print -1 before any search.

## Why a fault does not apply

fault-needs-trie = Only Aho-Corasick has this rule.
fault-needs-loop = Only KMP, and Aho-Corasick with links built breadth first, have this loop.
fault-needs-lines = This rule is about a text of numbers or words on several lines.
fault-needs-shift = This rule is about the format shift.
fault-needs-program = Only trieline check can show this fault, in a program.
fault-needs-jokers = This rule is about jokers, and no pattern has one.
fault-needs-overlaps = In the mode earliest, starting afresh after a match is right.

## Where a broken run parts from the right one

divergence-link = The fail link of {$state} is being built, and after one hop {$candidate} still has no edge for {$symbol}. The right algorithm hops on, and links to {$right}. The broken one stops, and links to {$broken}.
divergence-link-row = The border of prefix {$state} is being sought, and after one fall back {$symbol} still does not extend border {$candidate}. The right algorithm falls back again, and writes {$right}. The broken one stops, and writes {$broken}.
divergence-separator = The right search begins with nothing agreeing. The broken one reads pattern, separator and text as one string, falls back only once at the separator, and begins with {$broken}.
divergence-hop = Neither {$from} nor its fail link {$hopped} has an edge for {$symbol}. The right search hops on, and ends in {$right}. The broken one stops after one hop, and ends in {$broken}.
divergence-hop-row = {$symbol} extends neither prefix {$from} nor its border {$hopped}. The right search slides on, and ends with {$right} agreeing. The broken one stops after one slide, and takes {$broken} to agree.
divergence-output = At position {$at} the right search follows the output link from {$from} to {$to}, the end of {$endings}. The broken one stops at {$from}, and misses that.
divergence-restart = After position {$at} the right search stays in {$from}, so the next symbol, {$symbol}, takes it to {$right}. The broken one returns to the root, and gets only to {$broken}.
divergence-restart-row = After the match that ends at {$at}, the right search keeps what still agrees, and the next symbol, {$symbol}, brings that to {$right}. The broken one starts from 0, and gets only to {$broken}.
divergence-passed-over = The right search finds pattern {$pattern} at {$start}, inside the match before. The broken one has jumped behind that match, and never looks here.
divergence-duplicate = Patterns {$lost} and {$kept} are equal, and the right search finds both at {$start}. The broken one remembers only {$kept}.
divergence-piece = Pieces {$lost} and {$kept} are equal. The right search lets each vote, and here {$lost} adds 1 to C[{$start}]. In the broken one only {$kept} votes.
divergence-overhang-before = Piece {$piece} puts pattern {$pattern} at {$start}, before the text begins. The right search drops the vote. The broken one counts it, and has a false match.
divergence-overhang-behind = Piece {$piece} puts pattern {$pattern} at {$start}, where it runs past the last position, {$length}. The right search drops the vote. The broken one counts it, and has a false match.
divergence-zero-based = Pattern {$pattern} matches at position {$start}, and the right program prints that. The broken one counts from 0, and prints {$broken}.
divergence-end-position = Pattern {$pattern} matches from {$start} to {$broken}. The right program prints {$start}, and the broken one {$broken}.
divergence-unsorted = The broken program prints pattern {$pattern} at {$start} as soon as it is found. The right one holds it back: pattern {$other} at {$earlier} is found later, and must be printed before it.
divergence-repeated = Pattern {$pattern} at {$start} is reached by an output link, and the right program prints it once. The broken one has also copied it into each state on the way, and prints it {$times} times.
divergence-link-early = The fail link of {$state} is being built. The right algorithm seeks an edge for {$symbol} from {$candidate} down to the root itself, and links to {$right}. The broken one gives up sooner, and links to {$broken}.
divergence-link-early-row = The border of prefix {$state} is being sought. The right algorithm tries {$symbol} after each border from {$candidate} down to the empty one, and writes {$right}. The broken one gives up sooner, and writes {$broken}.
divergence-hop-early = {$from} has no edge for {$symbol}. The right search tries each fail link down to the root itself, and ends in {$right}. The broken one does not, and ends in {$broken}.
divergence-hop-early-row = {$symbol} does not extend prefix {$from}. The right search tries each border down to the empty one, and ends with {$right} agreeing. The broken one does not, and ends with {$broken}.
divergence-new-line = A line ends at {$at}. The right search stays at {$from}, so the next symbol, {$symbol}, takes it to {$right}. The broken one starts afresh, and gets only to {$broken}.
divergence-not-first = The right search finds pattern {$pattern} at {$start}. The broken one has stopped at the first match.
divergence-across-lines = The right search finds pattern {$pattern} at {$start}, across a line end. The broken one searches each line by itself.
divergence-last-position = The right search finds pattern {$pattern} at {$start}, at the very end of the text. The broken one stops one short of that.
divergence-other-overlap = The right search finds pattern {$pattern} at {$start}. The broken one has tried only the longest overlap, which starts elsewhere.
divergence-order-output = The output link of {$state} is copied from {$unready}, where the broken algorithm has not built it yet. So the link to {$right} is lost.
divergence-order = The fail link of {$state} needs the link of {$unready}, which the broken algorithm has not built yet. So it links to {$broken}, and not to {$right}.
divergence-line-start = Pattern {$pattern} starts at word {$word} of line {$line}, and the right program prints that. The broken one counts back within line {$broken}, where the match ends.
divergence-not-least = Shift {$broken} is a true one too. The right program has stopped at the least; the broken one goes on, and takes this.
divergence-reversed = B starts in A at index {$right}, and the right program prints that. The broken one seeks A in B, and prints {$broken}.
