## Reading

shape-set = the text, the number of patterns, then one pattern per line
shape-joker = the text, the pattern, the joker and, optionally, the excepted symbol
shape-kmp = the pattern, then the text
shape-shift = string A, then string B
shape-text-first = the text, then the pattern
shape-tokens = the pattern, then the text on any number of lines
shape-token-set = one pattern per line, an empty line, then the text
format-unknown = {$place}: the file does not look like any course format. Search it as a text with -p PATTERN, give it as a list of patterns with -f FILE, or name its --format ({$formats}).
format-list = {$place}: this looks like a list of patterns, without a text. Give it with -f FILE. If it is a whole problem, name its --format.
format-counted-list = {$place}: this looks like a count and a list of patterns, without a text. Remove the count, and give the list with -f FILE. Or put the text above the count, for --format set. If it is a judge's problem that has no text, add {$flags}.
format-of-judge = {$place}: this looks like an online judge's input: {$shape}. Name the problem, to get the answer that it asks for: {$flags}.
format-not-detected = {$place}: the file's format is not clear. {$hint}
format-error-and-doubt = {$error} {$hint}
format-title = {$place}: "{$line}" looks like a title, and no format has one. Remove the line, or name the format with --format.
format-fasta = {$place}: this looks like FASTA, a text without patterns. Add -p PATTERN, or name a course format with --format.
format-extra-line = {$place}: one line too many. The {$format} format is {$shape}. Remove the line, or choose another --format.
format-missing-line = {$place}: a line is missing. The {$format} format is {$shape}. Add it, or choose another --format.
set-no-count = {$place}: this line must be the number of patterns, not "{$line}". Write the number, or choose another --format.
set-wrong-count = {$place}: the count says {$stated}, but {$found ->
        [0] no pattern follows. Add the patterns
        [one] 1 pattern follows. Correct the count or the list
       *[other] {$found} patterns follow. Correct the count or the list
    }, or name another format with --format.
set-empty-pattern = {$place}: the pattern is empty. The count says {$stated}, but the list has {$found}. Write the pattern, correct the count, or name another format with --format.
joker-not-one-symbol = {$place}: the joker must be one symbol, not "{$line}". Leave one, or name another format with --format.
joker-except-not-one-symbol = {$place}: the excepted symbol must be one symbol, not "{$line}". Leave one, or name another format with --format.
joker-alone = {$place}: the pattern has only jokers, which the joker format forbids. Add another symbol, or give the pattern with -p and -j.
tokens-of-chars = The token formats hold numbers or words. Leave out --alphabet chars, or choose another --format.
remark-shift = The text is A written twice, without its last symbol. So it holds every cyclic shift of A. The answer is the first start of B, minus 1.
remark-shift-lengths = A has length {$a} and B has length {$b}, so the answer is -1 and there is nothing to search.

## Judges' formats

lines-list-then-text = the number of patterns, one pattern per line, then the text
lines-list-alone = the number of patterns, then one pattern per line
lines-counted-cases = the number of cases, and for each case {$case}
lines-cases-until-the-end = one case after another, each with {$case}
judge-no-count = {$place}: this line must be the number of patterns (1 or more), not "{$line}". The {$format} format is {$shape}. Correct the file, or choose another --format.
judge-no-case-count = {$place}: this line must be the number of cases (1 or more), not "{$line}". The {$format} format is {$shape}. Correct the file, or choose another --format.
judge-missing-line = {$place}: the file ends too soon. The {$format} format is {$shape}. Add the missing lines, correct the number above them, or choose another --format.
judge-extra-line = {$place}: the file should end before this line. The {$format} format is {$shape}. Remove the extra lines, correct the number above them, or choose another --format.
judge-no-jokers = The answer of {$format} describes the patterns themselves, so they cannot have jokers. Leave out --joker.
remark-no-text = This problem has no text. Its answer is the trie with its fail links.
warn-first-case = The file has {$cases} cases, and only the first is used here. trieline find with no other flags answers all of them. The stepper can show each one.

## A detected format that may be wrong

warn-format = {$place}: the file was read as the {$format} format, but you may have meant another. {$hint}
doubt-kmp = The pattern is longer than the text. If line 1 is the pattern, line 2 is the text and line 3 is not a joker, remove line 3 and use {$flags}.
doubt-shift = One line is a cyclic shift of the other. To find the shift, add {$flags}.
doubt-tokens = It looks like a pattern and a text of words or numbers, where "?" stands for any one. If so, add {$flags}.
doubt-token-set = It looks like patterns, an empty line and a text. If so, add {$flags}.
doubt-text-first = The pattern is longer than the text. If the text is the first line, add {$flags}.
doubt-list = If this is a list of patterns, give it with -f FILE.
warn-title = {$place}: the file was read as the {$format} format, but this line may be a title. If so, remove it; if not, add --format {$format}.

## How each answer is laid out

layout-set = Print a line for each match: its start, one space and the pattern's number, as in "2 3". Print no other lines, not even empty ones.
layout-joker = Print each start on a line of its own. Print no other lines, not even empty ones.
layout-kmp = Print all starts on one line, with commas and no spaces: "0,2". If there is none, print -1.
layout-shift = Print one number: the smallest index, or -1 if there is none.
layout-text-first = Print each start, counted from 0, on a line of its own. Print no other lines, not even empty ones.
layout-tokens = Print a line for each match: its line number, a comma, a space and its word number, as in "1, 3". Print no other lines, not even empty ones.
layout-token-set = Print a line for each match: the numbers of its line, its word and its pattern, as in "1, 3, 2". Print no other lines, not even empty ones.
