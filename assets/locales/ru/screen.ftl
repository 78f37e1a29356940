## Header and panes

algorithm-lazy = Ахо-Корасик, ленивый
header-position = поз. {$at}/{$length}
header-matches = вхождений {$count}
header-joker = джокер {$joker}
header-joker-except = джокер {$joker} кроме {$except}
header-turn = образец {$pattern} из {$patterns}:
header-round = {$round} из {$rounds}
seeking = Идём, {$percent}%. Esc — отмена
terminal-failed = Терминал перестал работать ({$cause}). Запустите разбор в окне терминала или выведите вхождения командой trieline find.

pane-text = Текст
pane-counters = C[]
pane-trie = Бор
pane-state = Состояние
pane-matches = Вхождения
pane-step = Шаг
pane-code = Код
pane-remark = О входных данных
pane-naive = Сколько раз сравнивали
pane-automaton = Автомат
pane-hashes = Хеши
pane-z = Z-функция
pane-prefix = Префикс-функция
pane-delta = Таблица δ

text-empty = Текст пуст.
text-format = формат {$format}
text-sought = {$count ->
        [1] Ищем
        [one] Ищем {$count} образец:
        [few] Ищем {$count} образца:
       *[other] Ищем {$count} образцов:
    } {$list}
text-word = строка {$line}, слово {$word}
text-record = {$name}, позиция {$within}
text-shows-pattern = ещё не читаем; это образец {$pattern}
text-shows-state = ещё не читаем; это состояние {$state}
caption-state = состояние {$state}
caption-candidate = кандидат {$state}
caption-fail = суфф. ссылка в {$state}
caption-output = конечная ссылка в {$state}
caption-vote = голос за начало {$start}
caption-no-room = × не помещается
caption-match = ✓ вхождение
caption-dropped = × отброшено
caption-differs = ≠ различие
caption-slid = сдвиг на {$shift}
caption-border = грань длины {$length}
caption-equal = хеши {$hash} = {$target}
caption-unequal = хеши {$hash} ≠ {$target}
caption-z = z[{$i}] = {$z}

counters-rule = образцу {$pattern} {$votes ->
        [0] голоса не нужны
        [one] нужен {$votes} голос
        [few] нужно {$votes} голоса
       *[other] нужно {$votes} голосов
    }
counters-wait = до поиска пуст; куски, которые будут голосовать, и их смещения
counters-piece = кусок {$piece} +{$offset}

root = корень
trie-states = {$count} сост.
graph-left-out = без места: {$count}
trie-fail = суф
trie-output = кон
table-prefix = префикс
table-suffix = суффикс
table-block = блок
table-twin = двойник
hashes-of-prefixes = префиксов образца
hashes-of-windows = ищем {$target}
hashes-collision = коллизия
delta-size = {$rows} × {$columns}
matches-none = пока нет

state-selected = выбранное
state-unknown = ? неизвестно
state-hidden = ? скрыто
state-empty = пуста
state-cost = сравнений {$comparisons}, шагов {$steps}
state-cost-short = ср. {$comparisons}, шагов {$steps}
label-state = сост.
label-fail = суфф.
label-output = конечн.
label-edges = рёбра
label-ends = конец
label-queue = очередь
label-waiting = ждут
label-start = начало
label-agreed = совпало
label-compared = сравнений
label-window = окно
label-pattern = образец
label-collisions = коллизий
label-block = блок
label-trivial = в лоб
label-border = грань
label-iterations = итераций
label-accepting = допускает
aside-fail = Наибольший суффикс в боре: {$lost}{$suffix}
aside-no-suffix = Собственных суффиксов в боре нет.
aside-output = Конечная ссылка ведёт в наибольший суффикс, где что-то кончается.
aside-prefix = суфф. ссылка — это π({$q}) = {$pi}
aside-naive = В худшем случае сравнений (n − m + 1)·m = {$most}.
aside-hash = Хеш строки — её значение с основанием X по модулю k.
aside-z = Способ «в лоб» сравнивал бы с начала на каждом индексе.
aside-border = Грань — и начало, и конец строки.
aside-kmp = Не больше 2n: каждая итерация — шаг по тексту или сдвиг.
aside-delta = Состояние q: последние q символов — начало образца.

step-at = {$symbol} в позиции {$at}, малый шаг {$steps}
step-omitted = … ещё {$count} …
step-the-end = последний: текст прочитан, {$matches} {$matches ->
        [one] вхождение
        [few] вхождения
       *[other] вхождений
    }
remark-dismiss = Esc — скрыть

## Keys. A `key-` line is the help, and a `hint-` is the footer's word.

title-help = Клавиши и обозначения
key-symbol = на символ назад / вперёд
key-step = малый шаг назад / вперёд
key-match = предыдущее / следующее вхождение
key-phase = предыдущий / следующий этап
key-ends = начало / конец поиска
key-go-to = перейти к позиции
key-play = пуск или пауза
key-speed = медленнее / быстрее
key-pane = следующая / предыдущая панель
key-select = выбор или прокрутка в этой панели
key-enter = свернуть ветку или перейти к выбранному
key-zoom = развернуть эту панель на весь экран
key-graph = автомат в виде графа и обратно
key-all-links = все ссылки или только одного состояния
key-pan-across = сдвинуть граф влево / вправо
key-pan-down = сдвинуть граф вверх / вниз
key-export = сохранить рисунок этого шага в PNG
key-algorithm = следующий алгоритм
key-mode = следующий режим: можно ли пересекаться
key-facts = величины для лабораторной и счётчики
key-language = in English
key-help = эта справка
key-close = закрыть или отменить
key-suspend = приостановить программу
key-quit = выйти
help-mouse = Мышью можно выбирать, прокручивать и щёлкать по позиции. Клавиши работают и в русской раскладке.
mark-current = текущее состояние, его путь и суффикс
mark-fail = суффиксная ссылка или грань
mark-output = конечная ссылка
mark-written = голос или новое значение
mark-match = конец образца; вхождение; пересечение
mark-dropped = несовпадение или отброшенное
mark-counters = в C[]: нет голосов; образец не поместится
mark-breakpoint = точка останова

hint-symbol = {$searching ->
        [0] виток
       *[other] символ
    }
hint-construction = построение
hint-step = шаг
hint-match = вхождение
hint-phase = этап
hint-play = пуск
hint-pause = пауза
hint-slower = медленнее
hint-faster = быстрее (сейчас {$speed})
hint-pane = панель
hint-unzoom = все панели
hint-graph = граф
hint-all-links = все ссылки
hint-algorithm = алгоритм
hint-help = справка
hint-quit = выход
hint-close = закрыть
hint-cancel = отмена
hint-move = листать
hint-choose = выбрать
hint-accept = готово
hint-field = другое поле

## Notices and small dialogs

notice-cancelled = Отменено. Место осталось прежним.
notice-no-later-match = Дальше вхождений нет.
notice-no-earlier-match = Раньше вхождений нет.
notice-speed = Скорость {$speed} из {$top}. Пуск — клавиша p.
notice-jokers = Рабин-Карп, Z, КМП и автомат поиска не работают с джокерами. Ахо-Корасик и наивный поиск работают.
notice-mode-overlapping = overlapping: считаются все вхождения.
notice-mode-earliest = earliest: без пересечений; берём то, что кончается раньше.
notice-mode-leftmost-first = leftmost-first: без пересечений; самое левое, затем с меньшим номером.
notice-mode-leftmost-longest = leftmost-longest: без пересечений; самое левое, затем самое длинное.

title-go-to = Перейти
field-position = Позиция
field-range = от {$least} до {$most}
field-range-or-word = от 0 до {$most} или строка и слово
field-not-in-range = Введите число от {$least} до {$most}.
title-facts = Величины
facts-whole = Для всей задачи:
facts-so-far = {$algorithm}, до этого шага:
fact-comparisons = Сравнений на всех этапах
fact-preparation-steps = Шагов подготовки
fact-search-steps = Шагов поиска
