help-example = Open a built-in lesson. An unknown name prints the list of lessons
example-unknown = There is no example "{$name}". Choose one of these:
example-listed =
    {$above}
    {$name} {$summary}
example-with-input = --example already gives the whole input. Leave it out, or leave out the file, -p, -f, -t and --format.
lesson-at = {$place}: {$error}
lesson-syntax = {$place}: this is not valid TOML. Write key = value, put text in quotes, close each quote and bracket, and give no key twice. In "double quotes", write a backslash as \\.
lesson-typography = {$place}: TOML does not allow {$character} here. Retype it as a plain space or a straight quote (").
lesson-newer = {$source} was made by a newer trieline (lesson version {$version}). Update trieline to open it.
lesson-unknown-key = {$place}: there is no key "{$key}" here. Did you mean "{$nearest}"? The keys here are: {$known}.
lesson-missing = {$place}: "{$key}" is missing. Add it, like this: {$sample}
lesson-not-table = {$place}: "{$key}" is a section. Write [{$key}] on a line of its own, and its keys below.
lesson-not-tables = {$place}: "{$key}" is a list of sections. Start each with [[{$key}]], in double brackets.
lesson-not-strings = {$place}: "{$key}" is a list of at least one string. Write {$key} = ["he", "she"]
lesson-not-string = {$place}: "{$key}" takes text. Put it in quotes.
lesson-not-flag = {$place}: "{$key}" takes true or false, without quotes.
lesson-not-number = {$place}: "{$key}" takes a whole number that is not negative.
lesson-out-of-range = {$place}: "{$key}" must be from {$least} to {$most} here.
lesson-choice = {$place}: "{$key}" cannot be "{$value}". Choose from: {$choices}.
lesson-empty-note = {$place}: this note has no text. Add en = "…" or ru = "…".
lesson-breakpoint = {$place}: a breakpoint needs exactly one of the keys state, pos, match, link and cell. Start each breakpoint with its own [[breakpoints]].
lesson-unreachable = Note {$number} of the lesson points to a step that does not exist. Check its phase, pattern and pos.
