## Places

source-pipe = standard input
source-example = the built-in example
place-line = {$source}, line {$line}
place-pattern-flag = -p number {$number}

cause-not-found = no such file or folder. Check the name and the folder
cause-denied = permission denied. Check the rights, or choose another place
cause-disk-full = the disk is full. Free some space, or choose another place
cause-no-memory = not enough memory. Split the input into parts

## Reading

input-none = No input, or an empty pipe. Give a file in a course format, or patterns and a text: -p he -p she -t ushers
input-no-patterns = There is a text but no pattern. Add -p PATTERN or -f FILE.
input-no-text = There are patterns but no text. Add -t TEXT or a file, or pipe the text in.
input-two-texts = The text is given twice, by -t and as a file. Leave one out.
input-format-with-patterns = --format is for a file that holds its own patterns. Leave out either --format, or -p and -f.
input-empty = {$place}: the file is empty. Write the input into it and save it.
input-folder = {$source} is a folder. Name a file in it.
input-unreadable = Cannot read {$source}: {$cause}.
input-bad-gzip = {$source} is a damaged or unfinished gzip file. Download or pack it again.
input-binary = {$place}: this is a binary file, not text. Save the input as plain text, or name its encoding with --encoding.
input-malformed = {$place}: these bytes are not {$encoding}. Save the file again as UTF-8, or name its encoding with --encoding.
input-empty-pattern = {$place}: the pattern is empty. Remove it, or give it at least one symbol.
input-not-a-number = {$place}: "{$token}" is not a number. Correct it, or use --alphabet words.
input-number-too-large = {$place}: {$token} is past 4294967295, the largest number. Correct it, or use --alphabet words.
input-flag-not-one-symbol = {$flag} takes exactly one symbol, not "{$value}". Write, say, {$flag} N
input-except-without-joker = --except limits a joker, and there is none. Name one with --joker.
input-except-not-a-number = The excepted symbol "{$token}" is not a number from 0 to 4294967295. Correct it, or use --alphabet words.

limit-bytes = {$source} is past the limit of {$limit} bytes (after gunzip). Split it into parts.
limit-text = {$source}: the text is past the limit of {$limit} symbols. Split it into parts.
limit-patterns = {$place}: past the limit of {$limit} patterns. Search for them in batches.
limit-pattern-symbols = {$place}: the patterns are past the limit of {$limit} symbols in all. Search for them in batches.

## Warnings

warn-encoding = {$source} is not UTF-8, and was read as {$encoding}. If that guess is wrong, name the encoding with --encoding.
warn-cyrillic-look-alike = {$place}: {$letter} ({$code}) is a Cyrillic letter among Latin ones. It looks like Latin {$twin} but does not match it. Retype it in the Latin layout.
warn-latin-look-alike = {$place}: {$letter} ({$code}) is a Latin letter among Cyrillic ones. It looks like Cyrillic {$twin} but does not match it. Retype it in the Russian layout.
warn-case = {$place}: the text has the letter {$letter} only in the other case, so this pattern cannot match. Add -i to ignore case.
warn-blank = {$place}: this pattern ends with a space or a tab, which must match too. Remove it if that is not meant.
