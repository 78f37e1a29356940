## Help

about-report = Подготовить разобранный пример и тесты для отчёта по лабораторной в HTML или Markdown
examples-report =
    trieline report input.txt -o report.html
    trieline report test1.txt test2.txt test3.txt --program lab.cpp -o report.md
    trieline report -p "ab??c?" -j "?" -t xabvccbababcax -o report.md
help-more-inputs = Другие входные данные, для таблицы тестов
help-report-program = Исходный файл или папка вашего решения. Его вывод на каждом тесте попадёт в таблицу тестов
help-report-output = Куда записать: файл .html или .md с рисунками рядом
about-worksheet = Составить задания: по странице на вариант для печати или тест для Moodle
examples-worksheet =
    trieline worksheet --seed 7 --variants 25 -o sheet.html
    trieline worksheet --seed 7 --variants 25 --key -o key.html
    trieline worksheet --algo kmp --variants 4 -o kmp.html
    trieline worksheet -p he -p she -t ushers -o own.html
help-worksheet-output = Куда записать: .html для печати или .xml для Moodle
help-worksheet-seed = То же число даёт те же данные (по умолчанию 1)
help-variants = Число вариантов (по умолчанию 1)
help-with-answers = Вписать ответы

## Errors

report-extension = По имени «{$path}» нельзя определить формат. Имя должно кончаться на .html или .md.
worksheet-extension = По имени «{$path}» нельзя определить формат. Имя должно кончаться на .html (для печати) или на .xml (для Moodle).
report-other-task = Эти данные не подходят к задаче, которую решает программа ({$flags}). Дайте данные этой задачи или укажите другую через --format.
report-test-fails = Программа не проходит тест {$number}, и в отчёте так и написано. Причину поможет найти trieline check.
worksheet-count = --variants не может быть {$count}. Выберите число от 1 до {$most}.
worksheet-one-variant = Из ваших данных получается только один вариант. Чтобы получить несколько, не задавайте данные: они будут случайными.
worksheet-whole-words = Случайный текст — это одно слово, поэтому с -w ничего не найдётся. Уберите -w или задайте свои данные.
worksheet-too-large = Такие данные не разобрать вручную. Пределы в символах: текст — {$text}, один образец — {$pattern}, все образцы вместе — {$all}. Задайте данные поменьше или не задавайте вовсе, и они будут случайными.

## Reports and worksheets alike

paper-joker = Джокер {$joker} совпадает с любым одним символом.
paper-except = Исключение — символ {$symbol}.
paper-ignores-case = Заглавные и строчные буквы не различаются.
paper-whole-words = Ищем только целые слова.
paper-hashing = Хеш строки — её значение с основанием {$base} по модулю {$modulus}. {$values ->
        [digit] Значение символа — само это число.
        [code] Значение символа — его номер в Юникоде.
       *[rank] Если все символы от a до z, то a = 0, b = 1, …; иначе значение символа — его номер в упорядоченном алфавите, с нуля.
    }
paper-position = поз.
paper-symbol = симв.
paper-route = путь
paper-state = сост.
paper-compared = сравнения
paper-matches = вхождения
paper-votes = счётчики, вхождения
paper-match = {$mark} #{$pattern} с {$start}
paper-edge = переход
paper-jump = сразу в состояние
paper-sign = {$sign} {$meaning}
paper-route-signs = Путь начинается с состояния, в котором прочитан символ. Обозначения: {$signs}.
paper-remark = {$pattern}. {$remark}.
paper-compared-signs = В записях x=y и x≠y символ x взят из текста, а y — из образца.
paper-vote-signs = Pk:C[s] — подстрока k увеличивает счётчик s; Pk:× — образец там не помещается.
paper-match-signs = «✓ #p с s» — вхождение образца номер p с позиции s.
paper-dropped-signs = Знак × вместо ✓ означает, что вхождение отброшено.
paper-counter-signs = ✓ отмечает вхождение, а ╳ — начало, с которого образец не помещается.

## The report

report-title = Отчёт: {$algorithm}
report-input = Входные данные
report-text = Текст длины n = {$length}:
report-number = №
report-built = Подготовка
report-states = Состояния
report-trace = Ход поиска
report-counters = Итоговый массив C[]
report-answer = Ответ
report-format = В формате {$format}:
report-plain-format = Для каждого вхождения — его начало и номер образца:
report-no-match = Вхождений нет, поэтому ответ пуст.
report-facts-of = Состояния и цепочки посчитаны для автомата {$algorithm} по этим образцам.
report-quantity = величина
report-value = значение
report-work = Объём работы
report-comparisons = Сравнений при поиске
report-bound = Их верхняя оценка, {$formula}
report-bound-summed = Их верхняя оценка, сумма {$formula} по образцам
report-cells = Ячеек в таблицах
report-comparison-is = Поиск символа среди рёбер состояния или в таблице считается одним сравнением.
report-cut-symbols = Показаны позиции 1–{$shown} из {$all}. Остальные опущены.
report-cut-patterns = Показано образцов: {$shown} из {$all}. Остальные опущены.
report-cut-entries = Показано записей: {$shown} из {$all}. Остальные опущены; все выводит trieline tables.
report-cut-columns = Показано столбцов: {$shown} из {$all}. Остальные опущены; все выводит trieline tables.
report-cut-matches = Показано вхождений: {$shown} из {$all}. Остальные опущены; все выводит trieline find.

## The worksheet

worksheet-title = Задание: {$algorithm}
worksheet-key-title = Ответы: {$algorithm}
worksheet-variant = Вариант {$number}
worksheet-seed = набор {$seed}
worksheet-name = Фамилия, имя
worksheet-group = Группа
worksheet-text = Текст:
worksheet-patterns = {$count ->
        [1] Образец:
       *[other] Образцы:
    }
worksheet-both-links = Нарисуйте суффиксные ссылки штрихами, а конечные — точками. Ссылки в корень не рисуйте.
worksheet-fail-links = Нарисуйте суффиксные ссылки. Ссылки в состояние 0 не рисуйте.
worksheet-transitions = Нарисуйте недостающие переходы и подпишите их символы. Переходы в состояние 0 не рисуйте.
worksheet-table = {$title}: заполните таблицу.
worksheet-trace = Выполните поиск по шагам.
worksheet-spare-rows = Строк больше, чем нужно.
worksheet-counters = Заполните итоговый массив C[].
worksheet-pattern-hash = Вычислите хеш образца.

## The quiz

quiz-numbers = В каждое поле впишите число. Позиции в тексте считаются с 1. Если ссылки нет или нужен прочерк, пишите -1.
quiz-states = Для каждого символа впишите состояние после него и число вхождений, найденных на нём.
quiz-rounds = Каждая строка — одна итерация главного цикла. Впишите, сколько пар символов она сравнивает и сколько вхождений находит.
quiz-comparisons = сравнений
quiz-counters = ╳ отмечает начало, с которого образец не помещается.
quiz-matches = Для каждого образца впишите число вхождений и начала первого и последнего из них. Если вхождений нет, пишите 0.
quiz-count = число
quiz-first = начало первого
quiz-last = начало последнего

## The report's tests and complexity

report-tests = Тестирование
report-first-test = Тест 1 — это данные, разобранные выше.
report-program = Программа — {$program}. Вердикт относится только к её ответу. Остальной вывод не учитывается.
report-expected = Верный ответ
report-output = Вывод программы
report-cut-tests = Знак … стоит там, где длинная строка или длинный список сокращены.
report-complexity = Сложность
report-preparation-time = Время подготовки
report-search-time = Время поиска в худшем случае
report-memory = Память, не считая данных и ответа
complexity-of-one = Здесь n — длина текста, m — длина образца, σ — размер алфавита.
complexity-of-set = Здесь n — длина текста, m — суммарная длина образцов, σ — размер алфавита, z — число вхождений. Множитель log σ — цена поиска среди упорядоченных рёбер состояния. Если хранить в каждом состоянии массив из σ рёбер, он исчезает, но подготовка и память становятся O(mσ).
complexity-of-jokers = С джокерами z — число вхождений подстрок, оно не больше nk при k подстроках. Счётчики C[] занимают ещё O(n) памяти на образец. Хватит и O(m), если хранить только те счётчики, что ещё могут измениться.
complexity-of-passes = Каждый образец ищется отдельно, поэтому время суммируется по образцам.
complexity-preparation = {$algorithm ->
        [naive] O(1)
        [automaton] O(mσ)
        [boyer-moore] O(m + σ)
        [horspool] O(m + σ)
        [apostolico-giancarlo] O(m + σ)
        [aho-corasick] O(m log σ)
        [lazy] O(m log σ), только бор
       *[other] O(m)
    }
complexity-search = {$algorithm ->
        [naive] O(nm)
        [horspool] O(nm)
        [rabin-karp] O(nm); в среднем O(n + m), если вхождений мало
        [aho-corasick] O(n log σ + z)
        [lazy] O((n + mσ) log σ + z), вместе с вычислением ссылок
       *[other] O(n)
    }
complexity-memory = {$algorithm ->
        [naive] O(1)
        [rabin-karp] O(1)
        [automaton] O(mσ)
        [lazy] O(mσ)
        [boyer-moore] O(m + σ)
        [horspool] O(m + σ)
        [apostolico-giancarlo] O(m + σ)
       *[other] O(m)
    }
