## Of a step, a match or a position

why-not-yet = not worked out yet.
why-cell = The step that wrote this cell
why-match = How pattern {$pattern} was found at {$start}
why-step = pos {$position}: {$sentence}
why-position = Which patterns match at {$start}, and why not the others?
why-matches = Pattern {$pattern} does match here.
why-no-room = Pattern {$pattern} would end at {$end}, but the text ends at {$n}.
why-difference = symbol {$index} of the pattern is {$wanted}, but the text has {$symbol} at {$at}
why-differs = Pattern {$pattern} does not match: {$difference}.
why-lacks-piece = Pattern {$pattern} lacks piece {$piece}: {$difference}.
why-more-patterns = {$count} more {$count ->
        [one] pattern matches
       *[other] patterns match
    } the text no better than these.
why-nearly = Pattern {$pattern} nearly matches: {$detail}. {$mend}
why-at-once = {$count} patterns fail at once: none of them starts with {$symbol}.
why-from-word = At {$at}, where this word starts
why-from-here = At {$at} itself

## Of a word

why-word = Where does {$word} match, and where not?
why-quoted = "{$word}"
why-no-word = The word is empty. For example, write trieline why gnu -f words.txt book.txt
why-unlisted = {$word} is not in the list. The nearest pattern is {$nearest}.
why-unlisted-but-holds = {$word} is not in the list, but {$patterns} {$count ->
        [one] occurs
       *[other] occur
    } inside it.
why-unlisted-but-matched = {$word} is not in the list, but {$patterns} {$count ->
        [one] fits
       *[other] fit
    } it because of a joker.
why-unlisted-alone = {$word} is not in the list, and no pattern is like it.
why-never = It matches nowhere.
why-no-near-miss = Nothing else in the text looks like it, and no whole word differs from it in just one symbol.
why-no-look-alike = Nothing else in the text looks like it.
why-more-places = … and {$count} more
why-context = {$before}{$found}{$after}
why-detailed = {$context}  ← {$detail}
why-beside = {$symbol} is next to it
why-pattern-at = {$pattern} at {$at}
why-under-joker = {$symbol} is under a joker
why-rival = {$rival} at {$at} is kept, because {$why}
sentences = {$before} {$last}

why-is-match = Matches ({$count}).
why-has-match-inside = A pattern matches inside it ({$count}). Add -w to match whole words only.
why-has-match-of-part = A pattern matches a part of it ({$count}).
why-matches-in-words = Some of these are inside a longer word ({$count}). Add -w to drop them. The number in each word:
why-by-word = The number of these in each word:
why-is-unlisted = In the text, but not searched for ({$count}). Add it to the patterns.
why-is-unlisted-in-word = Inside a longer word, and not searched for ({$count}). Add it to the patterns, and leave -w out.
why-is-in-word = Found, but dropped by -w: it is part of a longer word ({$count}). Without -w it would match.
why-is-overlapping = Found, but dropped by the mode {$mode}: it overlaps another match ({$count}). --mode overlapping keeps both.
why-is-excepted = Found, but dropped by --except ({$count}). Without that flag it would match.
why-is-near = Near misses with {$causes} ({$count}). {$mend}

near-case = another letter case
near-space = a line end or other white space in place of a space
near-punctuation = punctuation attached to a word
near-look-alike = a look-alike letter or sign
near-in-word = a longer word around them
near-edit = one symbol wrong, missing or extra
near-mend-case = Add -i.
near-mend-space = Turn the text's white space into single spaces, or put a joker (-j) in the gap.
near-mend-punctuation = Search by characters with -w, and not with --alphabet words.
near-mend-look-alike = Retype it, or add that spelling to the patterns.
near-mend-in-word = Leave -w out.
near-mend-edit = Correct the typo, or add that spelling to the patterns.
near-in-place = {$met} in place of {$wanted}
near-missing = {$wanted} is missing
near-extra = {$met} is extra

## Looking up, in the stepper

key-look-up = look a pattern or a state up, and follow it
key-counts = show or hide each pattern's number of matches
key-whole-words = whole words only, or anywhere
hint-look-up = look up
hint-next-of-it = its next match
hint-all-patterns = all patterns
hint-cursor = cursor
hint-row = row
hint-word = word
hint-go-there = go there
title-lookup = Look up
lookup-field = String or number
lookup-placeholder = a part of a pattern, a state's string, or a number
lookup-count = {$count ->
        [0] never matches
        [one] {$count} match
       *[other] {$count} matches
    }
lookup-dead-end = not in the trie: {$state} has no edge for {$symbol}
lookup-why = "{$word}" is not a pattern. Where does it nearly occur?
matches-never = {$count ->
        [0] in all
       *[other] {$count} not found
    }
notice-following = {$count ->
        [0] {$pattern} matches nowhere. Press w to ask why.
       *[other] {$pattern}: {$count} in all. n and N go to its matches, w explains, Esc shows all.
    }
notice-none-later-of = {$pattern} has no later match. Esc goes back to all patterns.
notice-none-earlier-of = {$pattern} has no earlier match. Esc goes back to all patterns.
notice-whole-words = Whole words only, as with -w: an occurrence inside a longer word is dropped.
notice-anywhere = A pattern matches anywhere, inside words too.
notice-always-whole = Here a symbol is a word or a number, so a match is always whole.
