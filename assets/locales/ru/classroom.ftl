## Keys

key-breakpoint = точка останова здесь / список точек
key-continue = к предыдущей / следующей точке останова
key-why = почему? Объясняет выбранное
key-return = вернуться туда, где спросили
key-note = предыдущая / следующая заметка урока
key-edit = изменить входные данные
key-undo-edit = отменить последнюю правку или вернуть её
key-examples = список уроков
key-save = сохранить данные и это место как урок
key-quiz = опрос: предскажите следующие шаги
hint-continue = к останову
hint-stop-here = останов
hint-why = почему?
hint-return = назад
hint-note = заметка
hint-questions = к вопросам
hint-go-on = дальше
hint-start-course = начать курс
hint-edit = свои данные
hint-undo-edit = до/после правки
hint-examples = уроки
hint-quiz = опрос
hint-apply = применить
hint-random = случайно
hint-undo = отменить ввод
hint-answer = ответить
hint-next-question = следующий вопрос
hint-look = осмотреться
hint-end-quiz = закончить

## The editor

title-editor = Правка
editor-text = Текст
editor-patterns = Образцы, по одному в строке
editor-patterns-source = Образцы
editor-joker = Джокер
editor-except = кроме
editor-alphabet = Алфавит
editor-case = Регистр
editor-words = Целые слова
editor-mode = Режим
editor-algorithm = Алгоритм
editor-links = Ссылки
editor-base = Основание хеша
editor-modulus = Модуль хеша
editor-values = Коды символов
choice-chars = знаки
choice-numbers = числа
choice-words = слова
choice-overlapping = с пересечениями
choice-earliest = ранний конец
choice-leftmost-first = левое, первое
choice-leftmost-longest = левое, длинное
choice-bfs = обходом в ширину
choice-lazy = ленивые
choice-rank = номер в алфавите
choice-digit = сама цифра
choice-code = код Юникода
case-matters = важен
case-ignored = не важен
words-anywhere = нет
words-whole = да
editor-too-long = Слишком длинно. Ввод заменит всё
editor-no-pattern = Введите хотя бы один образец.
editor-bad-joker = Джокер — это один символ. Введите один или очистите поле.
editor-bad-except = Введите один символ, с которым джокер не совпадает, и задайте джокер. Или очистите поле.
editor-bad-base = Введите целое число меньше 2^64.
editor-bad-modulus = Введите целое число не меньше 2 и меньше 2^64.
title-unsaved = Правки не сохранены
unsaved-save = Сохранить их как урок
unsaved-quit = Выйти без сохранения (или ещё раз q)
unsaved-open = Открыть урок без сохранения
go-back = Вернуться
pane-edit = Что изменила правка
edit-states = Знаком {$mark} отмечены новые или изменённые состояния ({$states}) и ссылки ({$links}).
edit-matches = Вхождений во всём тексте: {$all}. Новых: {$new}. Пропало: {$gone}.
edit-too-many = Вхождений слишком много, чтобы их сравнивать.
edit-both = {$states} {$matches}
edit-new = новое
edit-gone = пропало

## Lessons

pane-lesson = Урок
note-ahead = Enter — к заметке, впереди {$count}
note-other-run = заметки — для других данных, алгоритма или режима
notice-no-later-note = Дальше заметок нет.
notice-no-earlier-note = Раньше заметок нет.
title-examples = Уроки
title-summary = Итог: {$title}
summary-score = Ваши ответы: {$score}
summary-cost = Сложность
summary-task = Попробуйте сами
summary-course-done = Вы прошли этот курс до конца.
summary-next = Следующий урок: {$title}
summary-further = Что дальше: {$title}
summary-try = Попробовать сейчас: изменить данные
summary-stay = Остаться в этом уроке
task-to-try = Задание: {$task}
task-to-check = Пройдите новые данные по шагам и проверьте сами, выполнено ли задание: {$task}
lesson-numbered = {$number}. {$title}
title-save = Сохранить как урок
field-file = Файл
field-title = Название
field-note = Заметка к шагу
field-optional = необязательно
save-no-name = Введите имя файла, например lesson.toml.
notice-saved = Сохранено в {$path}.
title-replace = Заменить файл?
replace-no = Выбрать другое имя
replace-yes = Заменить

## Breakpoints

title-breakpoints = Точки останова
title-stop = Где остановиться
field-state = Состояние
field-pattern = Образец
field-cell = Ячейка C[]
stop-add = + добавить
stop-remove = ■ убрать
stop-state = состояние {$state}
stop-position = позиция {$at}
stop-match = вхождение образца {$pattern}
stop-fail = любой переход по суффиксной ссылке
stop-output = любой переход по конечной ссылке
stop-cell = изменение C[{$cell}] образца #{$pattern}
stop-a-state = состояние…
stop-a-position = позиция…
stop-a-match = вхождение образца…
stop-a-cell = изменение ячейки C[]…
notice-breakpoint-set = Точка останова: {$name}. c — к ней вперёд, C — назад.
notice-breakpoint-removed = Точка останова убрана: {$name}.
notice-no-breakpoints = Точек останова нет. Поставьте клавишей b.
notice-no-later-breakpoint = После этого шага точки останова не срабатывают.
notice-no-earlier-breakpoint = До этого шага точки останова не срабатывают.

## Why?

notice-nothing-to-ask = В этой панели пока нечего объяснять. Tab — другая панель, ↑ ↓ — выбор.

## The quiz

pane-quiz = Опрос
pane-question = Вопрос
notice-no-questions = Дальше вопросов нет. Вернитесь клавишей [ или смените алгоритм либо данные. О хешах спрашиваем только при модуле до 1000.
quiz-your-answer = Ваш ответ:
quiz-right = ✓ Верно.
quiz-wrong = × Нет:
quiz-not-so = × Нет.
quiz-corrected = {$wrong} {$correction} Ответ: {$answer}.
quiz-passed = Ответ: {$answer}.
quiz-told = {$verdict} {$sentence}
quiz-score = верно {$right} из {$asked}
title-scores = Ваш результат
topic-all = Всего
topic-lesson = Урок

## Breaking a rule

key-break = нарушить правило алгоритма и увидеть, что сломается
hint-mend = исправить
title-faults = Нарушить правило: программа с ошибкой…
header-broken = {" "}С ОШИБКОЙ{" "}
pane-broken = С ошибкой
label-broken = с ошибкой
broken-none = Исправить: оставить только верный алгоритм
broken-rule = {$name}: {$rule}
broken-lost = потеряно
broken-false = ложное
broken-here = Здесь {$kind} вхождение: образец {$pattern} в позиции {$start}.
broken-totals = Во всём тексте потеряно вхождений: {$lost}. Ложных: {$invented}.
broken-printing = Вхождения найдены верно, ошибка только в выводе.
broken-hidden = На этих данных ответы совпадают. Клавиша F откроет небольшой пример, где они расходятся.
broken-mend = Как исправить: {$mend}

## Notices

notice-cell-written = Вот шаг, который записал эту ячейку. Backspace вернёт назад.
notice-other-version = Это другая версия данных. Клавиша E вернёт прежнюю.
notice-no-edit = Отменять нечего. Чтобы изменить данные, нажмите e.
notice-notes-hidden = Заметки написаны для прежних данных, поэтому скрыты. Клавиша E отменит правку, и они вернутся.
notice-breakpoints-lost = Часть точек останова не подходит к новым данным ({$count}). Клавиша E отменяет правку.
notice-cell-written-here = Эту ячейку записал как раз текущий шаг.
notice-type-a-number = Ответ — число.
chapter-start = Первый экран
chapter-aho-corasick = Курс 1. Алгоритм Ахо-Корасик с нуля
chapter-one-pattern = Курс 2. Поиск одного образца
chapter-further = Дополнительные уроки
title-save-other-run = Сохранить как новый урок: прежние заметки могут не подойти
field-opens = Открывать
field-old-notes = Прежние заметки
old-notes-keep = сохранить
old-notes-leave-out = не сохранять
opens-as-before = там же, где раньше
opens-here = на этом шаге
replace-other = Файл {$path} уже существует.
replace-notes = В {$path} хранится прежний урок. При замене пропадут его заметки.
replace-changed = Файл {$path} изменился с тех пор, как его открыли.
replace-comments = В файле {$path} есть комментарии; при сохранении они пропадут.
faults-showing = Эти ошибки меняют ответ на этих данных
faults-untried = Эти ещё проверяются на этих данных. Выбрать любую можно уже сейчас
faults-hidden = Эти не меняют; F откроет пример, где они видны
notice-no-fault = Ни одно правило не нарушено. Выберите его клавишей f.
notice-no-such-state = Состояния «{$typed}» нет. Введите номер состояния или его строку.
