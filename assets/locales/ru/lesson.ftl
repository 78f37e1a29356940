help-example = Открыть встроенный урок. Если имя неизвестно, выводится список уроков
example-unknown = Примера "{$name}" нет. Выберите один из этих:
example-listed =
    {$above}
    {$name} {$summary}
example-with-input = --example уже задаёт всю задачу. Уберите либо его, либо файл, -p, -f, -t и --format.
lesson-at = {$place}: {$error}
lesson-syntax = {$place}: это не TOML. Пишите ключ = значение, берите текст в кавычки, закрывайте кавычки и скобки и не повторяйте ключи. В "двойных кавычках" обратная черта пишется как \\.
lesson-typography = {$place}: в TOML здесь недопустим знак {$character}. Замените его обычным пробелом или прямой кавычкой (").
lesson-newer = {$source} создан более новой версией trieline (версия урока {$version}). Обновите trieline, чтобы открыть его.
lesson-unknown-key = {$place}: ключа "{$key}" здесь не бывает. Может быть, "{$nearest}"? Здесь допустимы: {$known}.
lesson-missing = {$place}: не хватает "{$key}". Добавьте, например: {$sample}
lesson-not-table = {$place}: "{$key}" — это раздел. Напишите [{$key}] отдельной строкой, а его ключи ниже.
lesson-not-tables = {$place}: "{$key}" — это список разделов. Начинайте каждый с [[{$key}]], в двойных скобках.
lesson-not-strings = {$place}: "{$key}" — это список хотя бы из одной строки. Напишите {$key} = ["he", "she"]
lesson-not-string = {$place}: значение "{$key}" — текст. Возьмите его в кавычки.
lesson-not-flag = {$place}: значение "{$key}" — true или false, без кавычек.
lesson-not-number = {$place}: значение "{$key}" — целое неотрицательное число.
lesson-out-of-range = {$place}: здесь "{$key}" должно быть от {$least} до {$most}.
lesson-choice = {$place}: для "{$key}" не подходит "{$value}". Выберите из: {$choices}.
lesson-empty-note = {$place}: в этой заметке нет текста. Добавьте en = "…" или ru = "…".
lesson-breakpoint = {$place}: у точки останова должен быть ровно один из ключей state, pos, match, link и cell. Начинайте каждую точку со своего [[breakpoints]].
lesson-unreachable = Заметка {$number} привязана к шагу, которого нет. Проверьте её phase, pattern и pos.
