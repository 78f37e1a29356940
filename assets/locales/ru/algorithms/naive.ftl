## Names

algorithm-naive = Наивный поиск

## Columns of tables

column-position = позиция
column-times = сравнений

## Naive search

step-begin-naive-search = Наивный поиск ничего не готовит. Он прикладывает образец {$pattern} к каждой позиции по очереди и сравнивает слева направо до первого различия.
step-naive-equal = Начало {$start}: символ {$index} образца — {$wanted}, и в тексте в позиции {$at} тоже {$symbol}.{$again}
brief-naive-equal = {$wanted} = {$symbol}.
step-naive-differ = Начало {$start}: символ {$index} образца — {$wanted}, а в тексте в позиции {$at} стоит {$symbol}. Сдвигаем на 1 и забываем всё, что видели.{$again}
naive-again = {$times ->
        [1] {""}
       *[other] {" "}Позицию {$at} сравниваем уже {$times}-й раз.
    }
step-naive-joker = Начало {$start}: символ {$index} образца — джокер, он подходит к {$symbol} в позиции {$at} без сравнения.
brief-naive-joker = {$wanted} подходит к {$symbol}.
step-naive-no-room = Длина образца {$m}, а с позиции {$start} в тексте осталось только {$left}. Сравнивать нечего.

## Pseudocode

code-naive-search =
    для start из 1 … n: @begin*
      если start + m − 1 > n: дальше @naive-no-room
      для j из 1 … m:
        если P[j] — джокер: дальше @naive-joker @jokers
        если P[j] ≠ T[start + j − 1]: @naive-equal
          к следующему start @naive-differ
      вывести(start) @match @dropped*

## The figure

pane-naive = Сколько раз сравнивали
label-start = начало
aside-naive = От одного начала к другому ничего не запоминается.
