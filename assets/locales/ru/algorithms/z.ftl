## Names

algorithm-z = Z-алгоритм
phase-z-array = z образца

## Matches

because-z = z[{$i}] = {$m}, а это вся длина образца.

## Columns of tables

column-i = i
column-z = z[i]

## Z

z-separator = разделитель
step-begin-z-array = Строка s — образец {$pattern}, особый разделитель и текст. z[i] — сколько символов с индекса i (от 0) повторяют начало s. Блок [left, right] — тот из найденных повторов, что кончается правее всех.
step-begin-z-search = Теперь считаем z для текста. Из-за разделителя z не превысит {$m}. Где z равно {$m}, там вхождение образца {$pattern}.
step-z-first = По соглашению z[0] равно длине образца: {$z}.
step-z-outside = Индекс {$i} не покрыт блоком, и о нём ничего не известно. Сравниваем с начала s.
brief-z-outside = Индекс {$i} вне блока.
step-z-copy = Индекс {$i} лежит в блоке [{$left}, {$right}], ему соответствует индекс {$mirror}. Значение min(right − i + 1, z[{$mirror}]) = min({$room}, {$twin}) не доходит до конца блока, поэтому z[{$i}] = {$z} без сравнений.
step-z-reach = Индекс {$i} лежит в блоке [{$left}, {$right}], ему соответствует индекс {$mirror}. Значение min(right − i + 1, z[{$mirror}]) = min({$room}, {$twin}) = {$z} доходит до конца блока; дальше сравниваем.
brief-z-reach = Блок [{$left}, {$right}] даёт min({$room}, {$twin}) = {$z}.
step-z-equal = s[{$at}] — {$symbol}, и s[{$index}] тоже {$wanted}: повтор с индекса {$i} вырастает до {$longer}.
brief-z-equal = {$symbol} = {$wanted}.
step-z-differ = s[{$at}] — {$symbol}, а s[{$index}] — {$wanted}: повтор с индекса {$i} на этом кончается.
brief-z-differ = {$symbol} ≠ {$wanted}.
step-z-write = Итак, z[{$i}] = {$z}. Блок остаётся прежним.
brief-z-write = z[{$i}] = {$z}.
step-z-block = Итак, z[{$i}] = {$z}. Так далеко повторы ещё не доходили, поэтому теперь блок — [{$i}, {$right}].
brief-z-block = z[{$i}] = {$z}; блок [{$i}, {$right}].

## Pseudocode

code-z-array =
    z[0] = m @begin* @z-first
    для i из 1 … len(s) − 1:
      если i > right: z[i] = 0 @z-outside
      иначе:
        z[i] = min(right − i + 1, z[i − left]) @z-reach
        если i + z[i] ≤ right: дальше @z-copy
      пока s[i + z[i]] = s[z[i]]: @z-differ
        z[i] += 1 @z-equal
      если i + z[i] − 1 > right: @z-write
        left, right = i, i + z[i] − 1 @z-block
      если z[i] = m: вывести(i − m) @match @dropped*
code-z-search = {code-z-array}

## The figure

pane-z = Z-функция
caption-z = z[{$i}] = {$z}
table-block = блок
table-twin = его копия
label-block = блок
label-trivial = без блока
label-z-compared = сравнений
aside-z = Без блока каждый индекс пришлось бы сравнивать с начала s.

## The quiz

ask-z = Чему равно z[{$i}]?
wrong-z-end = строка s кончается раньше.
wrong-z-long = s[{$at}] уже отличается от s[{$index}].
wrong-z-short = s[{$at}] ещё равен s[{$index}].
topic-z = Z-функция
