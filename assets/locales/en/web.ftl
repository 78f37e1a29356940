## The live page

web-input = Input
web-options = Options
web-random = Random input
web-open = Open a file
web-save = Save
web-except = Joker, except
web-listed = listed
web-counted = only counted
web-view = View
web-break = Break a rule…
web-faults-hidden = These do not. Choose one to open a small input on which it does
web-key-why = why? Explains this step
web-touch = Click a state, a cell or a match to ask "why?". Swipe to move by a small step. Drop a lab's input or a lesson on the page to open it. The page's address remembers the input and the slide.
web-start-course = Start the course
web-go-on = Go on
web-nothing-to-tell = There is nothing to explain here yet.
web-cell-written = This is the step that wrote that cell.

web-copy-link = Copy the link
web-link-meaning = It opens this input at this step.
web-link-copied = The link is copied.
web-save-lesson = This input as a lesson
web-save-png = The picture of this step
web-save-svg = The same picture as SVG
web-save-slides = Slides
web-save-report = A lab report
web-save-worksheet = A worksheet
web-save-key = The worksheet's answers
web-stretch = Slides for a part of the text:

## Long work, limits and trouble

web-working = Working…
web-cancel = Cancel
web-cancelled = Cancelled. What you typed is still in the form.
web-trapped = The page's engine stopped, and has been started again. What you typed is still in the form. If this happens again, try a smaller input.
web-unlinkable = This input is too large for a link. Save it as a lesson, and share that file.
web-too-long = The text has {$length} symbols, and this page takes at most {$limit}. Shorten it, or install trieline.
web-too-many = This page takes at most {$patterns} patterns, with {$symbols} symbols in all. Remove some, or install trieline.
web-file-too-large = {$name} is larger than {$limit} MB, which is the most that this page opens. Take a part of it, or install trieline.

## Links

link-damaged = This link cannot be opened. {$cause}
link-unknown-key = There is no key "{$key}". The keys are: {$keys}.
link-repeated-key = The key "{$key}" is given twice. Leave one out.
link-bad-escape = The value of "{$key}" is cut short or wrongly encoded. Copy the whole link again. In a link, write the sign % as %25.
link-bad-choice = "{$value}" is not a valid value for {$key}. Choose one of: {$choices}.
link-bad-number = {$key} takes a whole number, not "{$value}".
link-two-lessons = It has both "example" and "lesson". Leave one out.
link-lesson = the lesson in the link
link-no-slide = The link asks for slide {$slide}, but this run has slides 1 to {$count}.
