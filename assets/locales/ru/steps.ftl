## Names. Each step has a `step-` sentence, and a `brief-` one for when it is not the latest.

verbatim = {$text}
none = нет
state-root = корень
numbered = {$number} ({$name})
position-word = {$at} (строка {$line}, слово {$word})
position-record = {$at} ({$within} в {$name})
ends-patterns = {$count ->
        [1] образец
       *[other] образцы
    } {$list}
ends-pieces = {$count ->
        [1] подстрока
       *[other] подстроки
    } {$list}
ends-both = {$first}; {$second}

phase-search = поиск

## Matches

step-match = Вхождение: образец {$pattern} в позиции {$start}. {$because}
brief-match = Вхождение {$pattern} в позиции {$start}.
because-all-agree = {$m ->
        [1] Его единственный символ совпал.
       *[other] Совпали все символы: {$m} из {$m}.
    }
step-dropped-excepted = Образец {$pattern} подходит в позиции {$start}, но джокер попал на исключённый символ {$symbol} в позиции {$at}. Вхождение отброшено.
brief-dropped-excepted = Отброшено в позиции {$start}: джокер на {$symbol}.
step-dropped-records = Образец {$pattern} подходит в позиции {$start}, но заходит в следующую запись. Вхождение отброшено.
brief-dropped-records = Отброшено в позиции {$start}: заходит в другую запись.
step-dropped-overlap = Образец {$pattern} в позиции {$start} отброшен: он пересекается с образцом {$rival_pattern} в позиции {$rival_start}. Режим {$mode} оставляет тот, потому что он {$why}.
brief-dropped-overlap = Отброшен {$pattern} в позиции {$start}: пересекает вхождение в позиции {$rival_start}.
prefers-ends-first = кончается раньше
prefers-starts-first = начинается раньше
prefers-longer = длиннее
prefers-lower-number = имеет меньший номер
step-dropped-word = Образец {$pattern} подходит в позиции {$start}, но это не целое слово: рядом, в позиции {$at}, стоит {$symbol}. Вхождение отброшено.
brief-dropped-word = Отброшено в позиции {$start}: слово продолжается символом {$symbol}.

## Columns of tables

column-string = строка
column-symbol = символ

## Refusals

refuse-jokers = {$algorithm} не работает с джокерами. Подходят такие значения --algo: {$able}.
refuse-modulus = Модуль должен быть не меньше 2, а задан {$modulus}. Напишите, например, --modulus 5
list = {$before}, {$last}
numbered-pattern = #{$number} «{$name}»
numbered-piece = P{$number} [{$name}]
