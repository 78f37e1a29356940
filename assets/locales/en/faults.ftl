## Each fault has its broken rule, why that goes wrong, and the mend.

fault-rule-no-output-links = reports only the current state's own patterns
fault-why-no-output-links = The current state is the longest suffix of the text so far that is in the trie. A shorter pattern or piece can end at the same symbol, as "he" does in "she". That pattern is marked in another state.
fault-mend-no-output-links = After every symbol, report the state's own patterns, and then those of every state along its output links. Do this even if no pattern ends at the state itself.

fault-rule-one-output-link = follows one output link and stops
fault-why-one-output-link = Any number of patterns or pieces can end at one symbol, as "lag", "ag" and "g" do. One link leads only to the next shorter of them.
fault-mend-one-output-link = Follow the output links in a loop, until there is none.

fault-rule-one-fail-hop = has "if" where it needs "while"
fault-why-one-fail-hop = When the next symbol does not fit, the search falls back to a shorter suffix. The symbol may not fit there either. The search must then try an even shorter suffix.
fault-mend-one-fail-hop = Fall back (along fail links, or by the prefix function) in a loop, until the symbol fits or nothing is left. There are two such loops: one builds the table, and one searches.

fault-rule-restart-after-match = restarts after a match, and loses overlaps
fault-why-restart-after-match = The end of one match can be the beginning of the next: "aba" occurs twice in "ababa". A search that restarts forgets that beginning.
fault-mend-restart-after-match = After a match, continue from the same state. In KMP, continue with π(m) matched symbols, not 0. If you try each start in turn, move on by only 1.

fault-rule-lost-duplicates = keeps only one of several equal patterns
fault-why-lost-duplicates = Equal patterns end in the same state, and each has its own number in the answer. A state with room for one number loses the others.
fault-mend-lost-duplicates = Keep a list of pattern numbers in each state, and report them all.

fault-rule-lost-pieces = lets only one of several equal pieces vote
fault-why-lost-pieces = Equal pieces, like the two A of "A?A", end in the same state but have different offsets. If only one of them votes, C[] no longer says whether all pieces are in place.
fault-mend-lost-pieces = Keep a list of offsets in each state, and add a vote for each. A match needs as many votes as there are pieces, equal ones included.

fault-rule-overhang = lets leading or trailing jokers lie outside the text
fault-why-overhang = A joker stands for exactly one symbol, so the text must have a symbol there. All pieces can be in place while the jokers before or after them lie outside the text.
fault-mend-overhang = Count a start only if the whole pattern fits there. The starts go from 1 to n − m + 1. Here n is the length of the text, and m is the length of the pattern with its jokers.

fault-rule-zero-based = counts from 0
fault-why-zero-based = The matches are found, but an index is printed as it is. The judge counts positions and patterns from 1.
fault-mend-zero-based = Add 1 when printing.

fault-rule-end-position = prints where a match ends, not where it starts
fault-why-end-position = A match is found at its last symbol, but the judge wants the position of its first symbol.
fault-mend-end-position = Print end − length + 1, with the length of the pattern that matched.

fault-rule-unsorted = prints the matches in the wrong order
fault-why-unsorted = The judge wants the matches sorted by start, and then by the pattern's number. The search finds them in another order.
fault-mend-unsorted = Collect the matches, and sort them as numbers, not as strings, before printing.

fault-rule-repeated-lines = prints a match more than once
fault-why-repeated-lines = The program reaches one match in two ways. For example, a state has copied the patterns of its fail link, and the search also follows the links. Or the text is searched in parts, and a match lies in two of them.
fault-mend-repeated-lines = Either copy the lists or follow the links, not both. If you split the text, let the parts overlap by the pattern's length minus 1.

fault-rule-early-give-up = stops falling back before it has tried the root
fault-why-early-give-up = A fail link leads to the longest proper suffix that is in the trie. The parent's link may have no edge for the symbol, while a shorter suffix has one. The shortest suffix is the root, so it must be tried too.
fault-mend-early-give-up = Fall back (along fail links, or by the prefix function) in a loop. After the loop, try the edge once more, even if you are at the root. The search needs the same loop.

fault-rule-outputs-from-terminal-only = stops collecting matches at a state where no pattern ends
fault-why-outputs-from-terminal-only = A state may not be a pattern, while its suffix is one. With the patterns "cac" and "a", the state "ca" ends in "a". This can happen in the current state, and in any state along its fail links.
fault-mend-outputs-from-terminal-only = Follow the links from every state, and do not stop at a state where no pattern ends. An output link leads straight to the nearest state where one ends.

fault-rule-restart-each-line = restarts the search on each line
fault-why-restart-each-line = The text is one sequence of words, and a line end is only a space in it. A match can begin on one line and end on another.
fault-mend-restart-each-line = Keep the state from line to line, or read the whole text first. Remember the line and the word of each position.

fault-rule-first-match-only = stops at the first match
fault-why-first-match-only = The task asks for every match.
fault-mend-first-match-only = Do not return or break at a match. Record it, and continue to the end of the text.

fault-rule-last-position = loses a match that ends at the last symbol
fault-why-last-position = A pattern of length m has n − m + 1 possible starts in a text of length n. The last start is lost if the loop stops one step early. It is also lost if you look for a match before you read a symbol, and not after.
fault-mend-last-position = If starts count from 0, loop while start <= n − m. Look for a match after each symbol is read.
fault-rule-links-out-of-order = builds the links in the order of creation, or depth first
fault-why-links-out-of-order = A state's links are found from the links of shallower states. Breadth-first order builds those first. In another order, some of them may not be ready.
fault-mend-links-out-of-order = First add all the patterns to the trie. Then build the links breadth first, with a first-in, first-out queue.
fault-rule-longest-overlap-only = tries only the longest overlap of the two strings
fault-why-longest-overlap-only = The end of one string can agree with the beginning of the other in several ways. The longest overlap may give no shift, while a shorter one does.
fault-mend-longest-overlap-only = Search for the second string in the first string written twice.

fault-rule-off-by-one = prints numbers that are off by one
fault-why-off-by-one = The right matches are found, but a number in the answer is too large or too small by 1.
fault-mend-off-by-one = See whether the format counts from 0 or from 1, and work out the first match by hand.

fault-rule-wrong-line-start = prints a wrong line or word for a match that spans lines
fault-why-wrong-line-start = A match is found at its last word, but its first word may be on an earlier line. So you cannot find its start by subtracting the length from the word's number.
fault-mend-wrong-line-start = Store the line and the word number of each position, or of the last m positions. Print those of the match's first word.

fault-rule-not-least-shift = prints a valid shift, but not the smallest
fault-why-not-least-shift = A string with a period, like "abab", equals several of its shifts. The task asks for the smallest.
fault-mend-not-least-shift = Search for B in A + A from the left, and stop at the first match. Equal strings give 0.

fault-rule-reversed-shift = counts the shift the other way round
fault-why-reversed-shift = The program finds where A starts in B. The task asks where B starts in A.
fault-mend-reversed-shift = Search for B in A + A, not for A in B + B.

fault-rule-unequal-lengths = does not compare the lengths
fault-why-unequal-lengths = A string of another length can occur in A + A, but it is not a shift of A.
fault-mend-unequal-lengths = If the lengths differ, print -1 before any search.

## Why a fault does not apply

fault-needs-trie = Only Aho-Corasick has this rule.
fault-needs-loop = Only KMP, and Aho-Corasick with links built breadth first, have this loop.
fault-needs-lines = This rule is about a text of numbers or words on several lines.
fault-needs-shift = This rule is about the format shift.
fault-needs-program = This fault cannot be shown in the stepper. Only trieline check finds it, in a program.
fault-needs-jokers = This rule is about jokers, and no pattern has one.
fault-needs-overlaps = In the mode earliest, it is right to restart after a match.

## Where a broken run parts from the right one

divergence-link = The fail link of {$state} is being built. After one fallback, {$candidate} still has no edge for {$symbol}. The right algorithm falls back again, and links to {$right}. The broken one stops, and links to {$broken}.
divergence-link-row = The border of prefix {$state} is being computed. After one fallback, {$symbol} still does not extend border {$candidate}. The right algorithm falls back again, and writes {$right}. The broken one stops, and writes {$broken}.
divergence-separator = The right search begins with 0 matched symbols. The broken one reads the pattern, the separator and the text as one string. It falls back only once at the separator, so it begins with {$broken}.
divergence-hop = Neither {$from} nor its fail link {$hopped} has an edge for {$symbol}. The right search falls back again, and ends in {$right}. The broken one stops after one link, and ends in {$broken}.
divergence-hop-row = {$symbol} extends neither prefix {$from} nor its border {$hopped}. The right search shifts again, and its matched length becomes {$right}. The broken one stops after one shift, and gets {$broken}.
divergence-output = At position {$at} the right search follows the output link from {$from} to {$to}, and finds {$endings}. The broken one stops at {$from}, and misses that.
divergence-restart = After position {$at} the right search stays in {$from}, so the next symbol, {$symbol}, takes it to {$right}. The broken one returns to the root, and gets only to {$broken}.
divergence-restart-row = After the match that ends at {$at}, the right search keeps the part that still agrees. With the next symbol, {$symbol}, its length is {$right}. The broken one starts from 0, and gets only to {$broken}.
divergence-passed-over = The right search finds pattern {$pattern} at {$start}, inside the previous match. The broken one has jumped past that match, and never looks here.
divergence-duplicate = Patterns {$lost} and {$kept} are equal, and the right search finds both at {$start}. The broken one remembers only {$kept}.
divergence-piece = Pieces {$lost} and {$kept} are equal. The right search lets each vote, and here {$lost} adds 1 to C[{$start}]. In the broken one only {$kept} votes.
divergence-overhang-before = Piece {$piece} puts pattern {$pattern} at {$start}, before the text begins. The right search drops the vote. The broken one counts it, and reports a false match.
divergence-overhang-behind = Piece {$piece} puts pattern {$pattern} at {$start}, where it runs past the last position, {$length}. The right search drops the vote. The broken one counts it, and reports a false match.
divergence-zero-based = Pattern {$pattern} matches at position {$start}, and the right program prints that. The broken one counts from 0, and prints {$broken}.
divergence-end-position = Pattern {$pattern} matches from {$start} to {$broken}. The right program prints {$start}, and the broken one {$broken}.
divergence-unsorted = The broken program prints pattern {$pattern} at {$start} as soon as it is found. The right one waits: pattern {$other} at {$earlier} is found later, and must be printed before it.
divergence-repeated = Pattern {$pattern} at {$start} is reached by an output link, and the right program prints it once. The broken one has also copied it into each state on the way, and prints it {$times} times.
divergence-link-early = The fail link of {$state} is being built. The right algorithm looks for an edge for {$symbol} from {$candidate} down to the root itself, and links to {$right}. The broken one gives up sooner, and links to {$broken}.
divergence-link-early-row = The border of prefix {$state} is being computed. The right algorithm tries {$symbol} after each border from {$candidate} down to the empty one, and writes {$right}. The broken one gives up sooner, and writes {$broken}.
divergence-hop-early = {$from} has no edge for {$symbol}. The right search tries each fail link down to the root itself, and ends in {$right}. The broken one does not, and ends in {$broken}.
divergence-hop-early-row = {$symbol} does not extend prefix {$from}. The right search tries each border down to the empty one, and its matched length becomes {$right}. The broken one does not, and gets {$broken}.
divergence-new-line = A line ends at {$at}. The right search stays at {$from}, so the next symbol, {$symbol}, takes it to {$right}. The broken one restarts, and gets only to {$broken}.
divergence-not-first = The right search finds pattern {$pattern} at {$start}. The broken one has stopped at the first match.
divergence-across-lines = The right search finds pattern {$pattern} at {$start}, across a line end. The broken one searches each line by itself.
divergence-last-position = The right search finds pattern {$pattern} at {$start}, at the very end of the text. The broken one stops one step too early.
divergence-other-overlap = The right search finds pattern {$pattern} at {$start}. The broken one has tried only the longest overlap, which starts elsewhere.
divergence-order-output = The output link of {$state} is copied from {$unready}. But the broken algorithm has not built that link yet, so the link to {$right} is lost.
divergence-order = The fail link of {$state} needs the link of {$unready}, which the broken algorithm has not built yet. So it links to {$broken}, and not to {$right}.
divergence-line-start = Pattern {$pattern} starts at word {$word} of line {$line}, and the right program prints that. The broken one counts back within line {$broken}, where the match ends.
divergence-not-least = Shift {$broken} is valid too. The right program has stopped at the smallest shift. The broken one continues, and takes this one.
divergence-reversed = B starts in A at index {$right}, and the right program prints that. The broken one looks for A in B, and prints {$broken}.
