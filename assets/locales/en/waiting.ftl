limit-token = {$place}: a word or a number here is longer than the limit of {$limit} bytes. Put spaces between the words, or use --alphabet chars.
limit-accents = {$place}: a letter here has so many accents that it is longer than the limit of {$limit} bytes. Remove the extra accents.
limit-record-name = {$place}: the name of this record is longer than the limit of {$limit} bytes. Put a line break between the name and the sequence.

faults-untried = These are still being tried on this input. You can choose one now
