## Help

about-slides = Write slides that replay the run in a browser, or a picture of each step
examples-slides =
    trieline slides --example classic -o class.html
    trieline slides input.txt --from 100 --to 140 -o part.html
    trieline slides lesson.toml --notes --png -o frames/
help-slides-output = The page to write, NAME.html; or FOLDER/ for numbered pictures
help-from = Start at this position of the text, and leave out the construction
help-to = Stop after this position of the text
help-only-notes = Only the steps at which the lesson has a note
help-png = Write the folder's pictures as PNG, not SVG

## Errors

slides-extension = Cannot tell the format from the name "{$path}". End the name with .html for a page, or with / for a folder of pictures.
slides-png-to-file = --png writes a picture for each step, so it needs a folder. End the name after -o with /.
slides-past-end = --from {$from} is past the end of the text. Choose a position from 0 to {$length}.
slides-backwards = --from {$from} comes after --to {$to}. Swap them.
slides-too-long = This run is too long for slides: it has more than {$limit} steps. Choose a part of the text, such as --from {$from} --to {$to}
slides-none-fits = This run is too long for slides: even --from {$from} --to {$from} has more than {$limit} steps. Choose other positions, or give fewer patterns.
slides-no-notes = --notes keeps only the steps that have a lesson's note, and there are none here. Leave it out, or give a lesson and do not change its algorithm.
slides-leftovers = {$path} and the pictures after it are left from an earlier run. Delete them, or write to an empty folder.

## The page

slides-by-symbol = symbol
slides-by-step = step
slides-by-match = match
slides-by-phase = phase
slides-by-note = note
slides-back = Back: {$by}
slides-forward = Forward: {$by}
slides-play = Play or pause
slides-slider = Slide
slides-predict = Predict
slides-theme = Light or dark
slides-help = Keys
slides-touch = Swipe to move by a small step. To answer a question, you can also click a state. The page's address remembers the slide. Printing gives a page for each note.
slides-no-script = These slides need JavaScript. Open the file in a browser.
slides-no = × No.
slides-score = Right so far:
slides-no-such-state = No state was found by that name. Type a state's number or its string, or click it.
slides-no-questions = There are no more questions.
