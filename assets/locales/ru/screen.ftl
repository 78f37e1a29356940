## Header and panes

header-position = поз. {$at}/{$length}
header-matches = вхождений {$count}
header-joker = джокер «{$joker}»
header-whole-words = целые слова
header-joker-except = джокер «{$joker}», кроме «{$except}»
header-pass = образец {$pattern} из {$patterns}:
header-round = {$round} из {$rounds}
header-lesson = Урок {$number}/{$lessons}
seeking = Переход, {$percent}%. Esc — отмена
terminal-failed = Терминал перестал работать ({$cause}). Запустите разбор в окне терминала или выведите вхождения командой trieline find.

pane-text = Текст
pane-counters = C[]
pane-trie = Бор
pane-fail-tree = Дерево ссылок
fail-tree-waits = дерева ссылок ещё нет
trie-count = счёт
pane-state = Состояние
pane-matches = Вхождения
pane-step = Шаг
pane-code = Код
pane-beside = Рядом
beside-some = {$title}, образцы 1–{$shown} из {$all}
pane-remark = О входных данных
pane-automaton = Автомат

text-empty = Текст пуст.
text-empty-string = Пустая строка: в ней нет символов.
text-format = формат {$format}
text-sought = {$count ->
        [1] Ищем
        [one] Ищем {$count} образец:
        [few] Ищем {$count} образца:
       *[other] Ищем {$count} образцов:
    } {$list}
text-word = строка {$line}, слово {$word}
text-record = {$name}, позиция {$within}
text-shows-pattern = Образец #{$pattern}
caption-state = состояние {$state}
caption-no-room = × не помещается
caption-match = ✓ вхождение
caption-dropped = × отброшено

root = корень
trie-states = {$count} {$count ->
        [one] состояние
        [few] состояния
       *[other] состояний
    }
graph-left-out = не нарисовано ссылок: {$count}
trie-fail = суф
trie-output = кон
matches-none = пока нет

state-cost = сравнений {$comparisons}
label-state = сост.
label-agreed = совпало

step-at = {$symbol} в позиции {$at}, малый шаг {$steps}
step-alignment = начало {$start}, малый шаг {$steps}
step-omitted = … ещё {$count} …
step-the-end = конец: {$skips ->
        [0] текст прочитан,{" "}
       *[other] {""}
    }{$matches} {$matches ->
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
key-go-to = к позиции или к месту строка:столбец
key-play = пуск или пауза
key-speed = медленнее / быстрее
key-pane = следующая / предыдущая панель
key-select = выбор или прокрутка в этой панели
key-page = на страницу вверх / вниз в этой панели
key-list-ends = к её первой / последней строке
key-enter = дальше по уроку; свернуть выбранную ветку или перейти к выбранному
key-zoom = развернуть эту панель; «Текст» и «Шаг» остаются
key-whole-code = код всего алгоритма
key-graph = автомат: дерево, граф, таблица go или дерево ссылок
key-all-links = все ссылки или только одного состояния
key-pan-across = сдвинуть граф влево / вправо; соседний столбец таблицы go
key-pan-down = сдвинуть граф вверх / вниз
key-export = сохранить рисунок этого шага в PNG
key-algorithm = выбрать алгоритм или второй рядом с ним
key-mode = следующий режим: что делать с пересечениями
key-facts = факты для отчёта и сравнение алгоритмов
key-language = in English
key-help = эта справка
key-close = закрыть или отменить
key-suspend = приостановить программу
key-quit = выйти
help-mouse = Мышью можно выбирать, прокручивать и переходить к позиции. Клавиши работают и в русской раскладке.
mark-current = текущее состояние, путь к нему, текущий символ
mark-fail = суффиксная ссылка и её цель; грань
mark-output = конечная ссылка и её цель
mark-match = конец образца; вхождение; его границы; пересечение
mark-dropped = отброшенное, потерянное или ложное
mark-counters = в C[]: счётчик вырос; ноль; образец не поместится
mark-changed = появилось или изменилось после правки
mark-breakpoint = точка останова; поместилось не всё

hint-symbol = {$round}
round-of-preparation = шаг
round-alignment = сдвиг
round-symbol = символ
hint-construction = как построен
hint-step = малый шаг
hint-match = вхождение
hint-phase = этап
hint-play = пуск
hint-pause = пауза
hint-slower = медленнее
hint-faster = быстрее (сейчас {$speed})
hint-pane = панель
hint-unzoom = все панели
hint-graph = граф
view-graph = граф
view-table = таблица go
view-fail-tree = дерево ссылок
view-fail-graph = граф ссылок
view-tree = дерево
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

notice-cancelled = Отменено. Вы остались на том же шаге.
notice-no-later-match = Дальше вхождений нет.
notice-no-earlier-match = Раньше вхождений нет.
notice-speed = Скорость {$speed} из {$top}. Пуск — клавиша p.
notice-mode-overlapping = overlapping: считаются все вхождения.
notice-mode-earliest = earliest: без пересечений; берём то, что кончается раньше.
notice-mode-leftmost-first = leftmost-first: без пересечений; самое левое, затем с меньшим номером.
notice-mode-leftmost-longest = leftmost-longest: без пересечений; самое левое, затем самое длинное.

title-go-to = Перейти
title-algorithms = Алгоритмы
algorithms-first = Основной алгоритм
algorithms-beside = Показать рядом с ним
algorithms-none = Никакой
algorithms-chosen = ✓ выбран
algorithms-no-jokers = не работает с джокерами
field-position = Позиция
field-range = от {$least} до {$most}
field-range-or-string = от {$least} до {$most} или его строка
field-range-or-record = от {$least} до {$most} или запись:позиция
field-range-or-line = от {$least} до {$most} или строка:столбец
field-not-in-range = Нужно число {$range}.
title-facts = Сводка
facts-whole = Для всей задачи:
bars-heading = Сравнений символов при поиске (■) + при подготовке (·):
bars-row = {$bar} {$search}{$preparation ->
        [0] {""}
       *[other] {" "}+ {$preparation}
    }
bars-shown = {$title} ◀
bars-refused = Для этих данных не годятся: {$list}.
bars-offer = Сравнить все алгоритмы на этих данных. Это может быть долго; Esc отменяет.
facts-so-far = {$algorithm}, до этого шага:
fact-comparisons = Сравнений на всех этапах
fact-preparation-steps = Шагов подготовки
fact-search-steps = Шагов поиска
pane-graph = Граф
header-broken-matches = вхождений {$count}, а не {$right}
text-bound = сравнений {$count} ≤ {$bound}
text-bound-formula = сравнений {$count} ≤ {$formula} = {$bound}
text-links = {$compared}, {$short ->
        [0] конечных ссылок
       *[other] кон.
    } {$links}
text-links-spared = {$short ->
        [0] {$compared}, сэкономлено ссылок {$links}
       *[other] сэкономлено ссылок {$links}
    }
text-additions = {$short ->
        [0] сложений {$additions}, сэкономлено ссылок {$links}
       *[other] сложений {$additions} вместо {$links}
    }
text-case = набор {$case} из {$cases}
key-case = предыдущий / следующий набор в файле задачи
hint-case = набор
notice-no-case = {$cases ->
        [1] В этом вводе только один набор.
       *[other] Дальше наборов нет. Всего их в файле {$cases}.
    }
notice-case-unsaved = При переходе к другому набору правки пропадут. Сначала сохраните их клавишей s.
text-more-matches = не все вхождения поместились
caption-trail = ← состояния после символов
trie-not-shown = … ещё {$count} {$count ->
        [one] состояние
        [few] состояния
       *[other] состояний
    }
graph-out-of-sight = за краем ещё {$count} сост.
help-marks = Обозначения
help-first = Главное
keys-from-symbol = Движение
keys-from-pane = Просмотр
keys-from-look-up = Отладка
keys-from-note = Уроки и данные
keys-from-language = Общее
key-show-fault = открыть пример, на котором ошибка видна
hint-show-fault = пример с ошибкой
mark-alignment = равен; не равен; совпал без сравнения; не сравнивался; не прочитан
mark-names = образец; его подстрока между джокерами; состояние
