## Help

heading-examples = Примеры
heading-usage = Запуск
heading-commands = Команды
heading-arguments = Аргументы
heading-options = Параметры
heading-display = Вывод и справка
heading-algorithms = Настройки алгоритмов
heading-files = Чтение файлов
heading-matching = Что считать вхождением

about-trieline = Пошаговый разбор алгоритма Ахо-Корасик и алгоритмов поиска, которые изучают до него
examples-trieline =
    trieline                            разбор встроенного примера
    trieline -p he -p she -t ushers     разбор ваших образцов и текста
    trieline input.txt                  разбор входных данных лабораторной
    trieline find input.txt             ответ, которого ждёт проверяющая система
about-find = Вывести вхождения
examples-find =
    trieline find input.txt
    trieline find -p GANTC -j N genome.fa --count
    trieline find -w -i -f words.txt book.txt --show
about-why = Показать, где слово найдено, и объяснить, почему не найдено в похожих местах
examples-why =
    trieline why кот -f words.txt book.txt
    trieline why "чёрный кот" -w -f words.txt book.txt --all
about-stats = Вывести величины для лабораторной: состояния, цепочки ссылок, пересечения
examples-stats =
    trieline stats input.txt
    trieline stats -p A -p AA -t AAAAA --json
about-tables = Вывести таблицы, которые строит алгоритм
examples-tables =
    trieline tables -p he -p she -p his -p hers
    trieline tables --algo kmp -p ABACABABACB
about-trace = Вывести все шаги с объяснениями
examples-trace =
    trieline trace -p he -p she -t ushers
    trieline trace input.txt --markdown > steps.md
about-compare = Запустить все подходящие алгоритмы и сравнить их работу
examples-compare =
    trieline compare -p AAAB -t AAAAAAAAAAAAAAAB
about-completions = Вывести сценарий автодополнения команд и параметров для оболочки
examples-completions =
    trieline completions bash > ~/.local/share/bash-completion/completions/trieline
    trieline completions powershell >> $PROFILE
about-man = Вывести страницу руководства man
examples-man =
    trieline man > trieline.1

help-shell = Оболочка
help-word = Слово или фраза; среди образцов его может и не быть
help-all = Перечислить все места, а не первые десять каждого вида
help-file = Задача целиком, в формате курса или онлайн-архива. С -p или -f — только текст: обычный, FASTA или FASTQ, можно в gzip. "-" означает стандартный ввод
help-pattern = Образец. Можно указать несколько раз
help-pattern-file = Файл с образцами, по одному в строке или в записи FASTA. Можно указать несколько раз
help-comments = Пропускать в -f строки, начатые с #
help-more-files = Другие файлы. Каждая строка ответа тогда начинается с имени файла
help-text = Текст
help-joker = Джокер: символ, который совпадает с любым одним символом
help-except = Символ, к которому джокер не подходит
help-ignore-case = Не различать заглавные и строчные буквы
help-whole-words = Искать только целые слова: по соседству нет буквы, цифры, диакритического знака или _
help-alphabet = Что считать символом
help-format = Формат файла: курса или онлайн-архива (по умолчанию определяется сам)
help-text-format = Формат текста (по умолчанию определяется сам)
help-encoding = Кодировка файлов (по умолчанию определяется сама)
help-mode = Какие вхождения считать. По умолчанию overlapping, остальные режимы убирают пересечения
help-algo = Алгоритм (по умолчанию aho-corasick)
help-beside = Второй алгоритм: он показывается под тем же текстом в пошаговом разборе и на слайдах
help-against = Журнал, в котором ваша программа описывает свой автомат строками вида «@fail 3 1». Пошаговый разбор, slides и tables покажут, где он неверен
help-links = Как строить ссылки: bfs строит все заранее, обходом в ширину, а lazy — каждую, когда она нужна
help-counting = Считать вхождения суммами по дереву суффиксных ссылок, не перебирая их
help-base = Основание хеша Рабина-Карпа (по умолчанию 257)
help-modulus = Модуль хеша Рабина-Карпа (по умолчанию 1000000007)
help-values = Коды символов в хеше Рабина-Карпа: номер в алфавите (по умолчанию), сама цифра или число, либо код Юникода
help-at = Позиция, с которой открыть разбор или которую показать на рисунке
help-lang = Язык (по умолчанию язык системы)
help-color = Когда использовать цвет (по умолчанию в терминале, если не задана NO_COLOR)
help-ascii = Рисовать только символами ASCII
help-count = Вывести только число вхождений
help-by-pattern = Вывести для каждого образца число вхождений, его номер и сам образец
help-show = Вывести каждое вхождение как строка:столбец: и затем саму строку
help-json = Вывести JSON
help-delta = Вывести и полную таблицу переходов Ахо-Корасик, go(состояние, символ)
help-markdown = Вывести таблицу Markdown для отчёта
help-help = Показать эту справку
help-version = Показать версию

## Errors

error = trieline: {$message}
warning = trieline: внимание: {$message}
usage-choice = Для {$argument} не подходит "{$value}". Выберите из: {$choices}.
usage-no-value = Для {$argument} нужно значение. Напишите его следом.
usage-no-choice = Для {$argument} нужно значение. Выберите из: {$choices}.
usage-takes-no-value = У {$argument} не бывает значения. Напишите его отдельно.
usage-number = Для {$argument} не подходит "{$value}". Напишите число от 0 до 18446744073709551615.
usage-misspelt = Параметра {$argument} нет. Может быть, {$similar}?
usage-no-flag = Параметра {$argument} нет. Все параметры покажет {$command} --help.
usage-dashed-value = {$complaint} Если "{$word}" — это слово или файл, напишите сначала параметры, затем -- и после этого слово и файлы.
usage-foreign-flag = У {$command} нет параметра {$argument}. Он есть у: {$owners}.
usage-misspelt-command = "{$word}" — не команда и не файл. Может быть, trieline {$similar}?
usage-no-command = "{$word}" — не команда и не файл. Есть команды {$commands}.
usage-one-file = {$command} принимает один файл, а "{$argument}" — уже второй. Несколько файлов принимает только trieline find. Если это часть значения с пробелами, возьмите значение в кавычки.
usage-unknown = "{$argument}" здесь не ожидается. Аргумент с пробелами возьмите в кавычки или посмотрите {$command} --help.
usage-twice = {$argument} указан дважды. Оставьте один.
usage-conflict = {$argument} нельзя сочетать с {$other}. Оставьте что-то одно.
usage-missing = Не хватает {$argument}. Добавьте или посмотрите --help.
usage-no-word = Не хватает <WORD>. Например: trieline why кот -f words.txt book.txt. Если слово начинается с дефиса, напишите сначала параметры, затем -- и затем слово: trieline why -f words.txt -- -то book.txt
usage-before-command = Команда пишется первой: trieline {$command}, а за ней файл и параметры.
usage-not-unicode = Один из аргументов записан не в Юникоде. Положите данные в файл: его кодировка определится сама.
usage-encoding = Кодировка "{$name}" неизвестна. Попробуйте utf-8, utf-16, windows-1251, koi8-r или cp866.
usage-other = Не удалось разобрать аргументы. Посмотрите trieline --help.
at-past-end = --at {$at} выходит за конец текста. Выберите позицию от 0 до {$length}.
output-failed = Не удалось записать вывод: {$cause}.
unwritable = Не удалось записать {$path}: {$cause}.
dumb-terminal = В этом терминале (TERM={$name}) экран разбора не нарисовать. Откройте другой терминал или напечатайте те же шаги текстом: trieline trace.
bad-glyphs = В переменной {$variable} записано «{$value}». Задайте unicode, basic или ascii либо удалите её.
no-terminal = Для пошагового разбора нужен терминал, а вывод идёт в файл или в канал. Вхождения печатает trieline find, а шаги — trieline trace.

## Output. Column titles are separated by |.

progress-search = Идёт работа
fact-states = Состояний
fact-matches = Вхождений
fact-overlapping-patterns = Образцы с пересечениями
fact-overlapping-pieces = Подстроки с пересечениями
fact-fail-chain = Наибольшая цепочка суффиксных ссылок
fact-output-chain = Наибольшая цепочка конечных ссылок
fact-out-degree = Наибольшее число рёбер из состояния
fact-remainder = Остаток текста
stats-remainder-cut = Длина остатка — {$length}, показаны первые {$shown} символов. Целиком его выводит --json.
tables-no-delta = У алгоритма «{$algorithm}» нет таблицы переходов. Уберите --delta или уберите --algo, чтобы получить таблицу Ахо-Корасик.
tables-none = {$algorithm} не строит таблиц. Выберите другой --algo или посмотрите его шаги в trieline trace.
tables-pattern = Образец {$pattern}
columns-trace = Этап|Позиция|Шаг
columns-compare =
    ||шагов|шагов|ячеек|время,|сравнений|сравнений
    алгоритм|вхождений|подготовки|поиска|таблиц|мс|подготовки|поиска
compare-skipped = Пропущен {$name}: {$reason}
compare-disagree = АЛГОРИТМЫ РАСХОДЯТСЯ: {$one} и {$other} нашли разные вхождения ({$ones} и {$others}). Это ошибка в trieline. Пожалуйста, сообщите о ней и приложите эти данные.
