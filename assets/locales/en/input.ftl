## Places

source-pipe = standard input
source-example = the built-in example
place-line = {$source}, line {$line}
place-pattern-flag = -p number {$number}

cause-not-found = no such file or folder. Check the name and the folder
cause-denied = permission denied. Check the rights, or choose another place
cause-disk-full = the disk is full. Free some space, or choose another place
cause-not-a-file = it is a pipe or a device. Choose another name
cause-no-memory = not enough memory. Split the input into parts

## Reading

input-none = There is no input, or the pipe is empty. Give a file in a course format, or patterns and a text: -p he -p she -t ushers
input-no-patterns = There is a text but no pattern. Add -p PATTERN or -f FILE.
input-no-text = There are patterns but no text. Add -t TEXT or a file, or pipe the text in.
input-two-texts = The text is given twice, by -t and as the file "{$file}". Leave one out, or quote a value that has spaces.
input-format-with-patterns = --format is for a file that holds its own patterns. Leave out either --format, or -p and -f.
input-empty = {$place}: the file is empty. Write the input into it and save it.
input-empty-list = {$source} has no patterns: its lines are empty or comments. Write one pattern on each line, and save the file.
input-text-format-alone = --text-format is for a text that is searched with -p or -f. Add patterns, or leave it out.
input-folder = {$source} is a folder. Name a file in it.
input-is-output = {$source} is also the output, so it was not searched. Send the output to another file.
input-unreadable = Cannot read {$source}: {$cause}.
input-bad-gzip = {$source} is a damaged or unfinished gzip file. Download or pack it again.
input-archive = {$source} is packed with {$kind}, and trieline unpacks only gzip. Unpack it through a pipe: {$command} FILE | trieline …
fastq-no-title = {$place}: a FASTQ record should begin here, with @. Fix the record above, or search the file as it is with --text-format plain.
fastq-no-quality = {$place}: the FASTQ record above has no + line and no quality scores. Fix it, or search the file as it is with --text-format plain.
fastq-quality = {$place}: in this FASTQ record, the number of quality scores differs from the number of bases. Fix it, or search the file as it is with --text-format plain.
input-binary = {$place}: this is a binary file, or a text that changes to UTF-16 here. Save the input as plain text in one encoding, or name its encoding with --encoding.
input-has-utf8-lines = {$place}: this line is in UTF-8, but the file also has UTF-16 and is read in that encoding. Matches in the UTF-8 lines are lost. PowerShell's >> makes such files. Write the whole file in one encoding, as with Add-Content -Encoding utf8.
input-goes-on-in-utf16 = {$place}: the file changes its encoding to UTF-16 here, so matches would be lost. PowerShell's >> does that. Write the whole file in one encoding, as with Add-Content -Encoding utf8.
input-malformed = {$place}: these bytes are not {$encoding}. Save the file again as UTF-8, or name its encoding with --encoding.
input-empty-pattern = {$place}: the pattern is empty. Remove it, or give it at least one symbol.
input-not-a-number = {$place}: "{$token}" is not a number. Correct it, or use --alphabet words.
input-number-too-large = {$place}: {$token} is larger than the limit, 4294967295. Correct it, or use --alphabet words.
input-flag-not-one-symbol = {$flag} takes exactly one symbol, not "{$value}". For example, write {$flag} N
input-except-without-joker = --except names a symbol that the joker does not match, but there is no joker. Name one with --joker.
input-except-not-a-number = The excepted symbol "{$token}" is not a number from 0 to 4294967295. Correct it, or use --alphabet words.

limit-bytes = {$source} is over the limit of {$limit} bytes (after gunzip). Split it into parts.
limit-text = {$source}: the text is over the limit of {$limit} symbols. Split it into parts.
limit-patterns = {$place}: the list is over the limit of {$limit} patterns. Search for them in batches.
limit-pattern-symbols = {$place}: the patterns are over the limit of {$limit} symbols in all. Search for them in batches.
limit-token = {$place}: a word or a number here is longer than the limit of {$limit} bytes. Put spaces between the words, or use --alphabet chars.
limit-accents = {$place}: a letter here has so many accents that it is longer than the limit of {$limit} bytes. Remove the extra accents.
limit-record-name = {$place}: the name of this record is longer than the limit of {$limit} bytes. Put a line break between the name and the sequence.

## Warnings

warn-encoding = {$place}: the file is not UTF-8, and was read as {$encoding}. If that guess is wrong, name the encoding with --encoding.
warn-iso-2022-jp = {$place}: Japanese text in ISO-2022-JP begins here, and was read as ASCII. To search it, add --encoding iso-2022-jp.
warn-input-is-output = {$source} is also the output, so it was skipped.
warn-named-encoding = {$source} was read as {$named}, as --encoding says, but looks like {$found}. The flag applies to all files, including lists of patterns. Leave it out, or save all the files in one encoding.
warn-cyrillic-look-alike = {$place}: {$letter} ({$code}) is a Cyrillic letter among Latin ones. It looks like Latin {$twin} but does not match it. Retype it in the Latin layout.
warn-latin-look-alike = {$place}: {$letter} ({$code}) is a Latin letter among Cyrillic ones. It looks like Cyrillic {$twin} but does not match it. Retype it in the Russian layout.
warn-case = {$place}: the text has the letter {$letter} only in the other case, so this pattern cannot match. Add -i to ignore case.
warn-blank = {$place}: this pattern ends with a space or a tab, which must match too. Remove it if it is there by mistake.
warn-indented = {$place}: this line begins with a space or a tab, which counts as a symbol. Remove it if it is there by mistake.
warn-invisible = {$place}: this pattern has {$code}, an invisible character that must match too. If it is there by mistake, retype the pattern.
warn-comments = {$place}: this looks like a comment, but is searched for as a pattern. Add --comments to skip the lines that start with #.
warn-stray = {$place}: a byte here is not UTF-8 ({$count} in the whole file). Each such byte counts as one symbol that no pattern has. If the file is in another encoding, name it with --encoding.
warn-text-as-plain = {$source} looks like {$name}, but it was searched as plain text, with its titles and line ends. To search only its sequences, add --text-format {$format}.
warn-text-as-records = {$source} was read as {$name}, but its lines do not look like sequences. If it is ordinary text, add --text-format plain. If not, add --text-format {$format} to hide this warning.
warn-list-as-plain = {$source} looks like {$name}, but each line was read as a pattern. To read each record as a pattern, begin the file with a title line and write the sequences in capitals.
warn-list-as-records = {$source} was read as {$name}, with one pattern in each record. But its lines do not look like sequences. To read each line as a pattern, put another line first.
warn-colour-codes = {$source} was read as plain text: it looks like {$name}, but has a terminal's colour codes. Make the file again without colour, as with grep --color=never.
warn-fastq-cut = {$source} ends in the middle of a FASTQ record, so reads may be missing. If it was not cut on purpose, get the file again.
warn-bgzip-cut = {$place}: the bgzip file stops here without its end mark, so the rest may be missing. Download or pack it again.
warn-lower-case = {$place}: the sequences have both lower-case and capital letters, and a pattern matches in one case only. Add -i to search both.
warn-no-joker = {$place}: the sequences never have {$letter}, so this pattern cannot match. If {$letter} stands for any letter, add -j '{$letter}'.
warn-iupac = {$place}: the sequences never have {$letter}, so this pattern cannot match. IUPAC codes are not expanded: give a pattern for each of {$bases}, or let {$letter} match any letter with -j {$letter}.
warn-transcribed = {$place}: the sequences have {$other} and never {$letter}, so this pattern cannot match. RNA has U where DNA has T: write {$other} for {$letter} in the pattern.
warn-blank-in-sequence = {$place}: sequences are searched without their blanks and line ends, so this pattern cannot match. Remove {$letter} from it.
warn-absent = {$place}: the sequences never have {$letter}, so this pattern cannot match. Check the pattern; if {$letter} stands for any letter, make it the joker with -j.
warn-absent-no-mend = {$place}: the sequences never have {$letter}, so this pattern cannot match.
