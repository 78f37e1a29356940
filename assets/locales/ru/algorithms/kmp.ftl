## Names

algorithm-kmp = КМП
phase-prefix = префикс-функция

## Columns of tables

column-q = q
column-pi = π(q)

## The prefix function and KMP

step-begin-prefix = Грань — это собственный префикс, который равен суффиксу. Для образца {$pattern} и каждого q до {$m} найдём π(q), длину наибольшей грани первых q символов.
step-prefix-first = У одного символа граней нет, поэтому π(1) = {$pi}.
step-prefix-extend = {$border ->
        [0] Символ {$q} — {$symbol}, как и первый.
       *[other] Символ {$q} — {$symbol}, и за гранью {$string} тоже идёт {$wanted}.
    } Значит, {$longer} — и начало, и конец {$whole}: π({$q}) = {$pi}.
step-prefix-shorten = Символ {$q} — {$symbol}, а за гранью {$string} идёт {$wanted}. Пробуем грань короче, то есть грань этой грани: π({$border}) = {$shorter}.
brief-prefix-shorten = {$symbol} ≠ {$wanted}: пробуем грань π({$border}) = {$shorter}.
step-prefix-zero = Символ {$q}, {$symbol}, не равен первому, {$wanted}, и пробовать больше нечего: π({$q}) = {$pi}.
step-begin-kmp-search = Для образца {$pattern} функция π известна. По тексту поиск назад не идёт: при несовпадении π говорит, на сколько сдвинуть образец.
step-kmp-equal = В тексте в позиции {$at} стоит {$symbol}, и символ {$index} образца тоже {$wanted}. Совпало {$index} из {$m}.
brief-kmp-equal = {$symbol} = {$wanted}: совпало {$index} из {$m}.
step-kmp-slide = В тексте в позиции {$at} стоит {$symbol}, а символ {$index} образца — {$wanted}. π({$agreed}) = {$border}, поэтому сдвигаем образец на {$agreed} − {$border} = {$shift}{$border ->
        [0] : из совпавшего ничего не сохранить.
       *[other] : его грань {$string} по-прежнему совпадает.
    }
brief-kmp-slide = {$symbol} ≠ {$wanted}: π({$agreed}) = {$border}, сдвиг на {$shift}.
step-kmp-pass = В тексте в позиции {$at} стоит {$symbol}, а образец начинается с {$wanted}: здесь вхождение не начнётся.
step-kmp-after-match = Следующее вхождение может пересекаться с этим. π({$agreed}) = {$border}, поэтому сдвигаем образец на {$agreed} − {$border} = {$shift}.

## Pseudocode

code-prefix =
    π[1] = 0; k = 0 @begin* @prefix-first
    для q из 2 … m:
      пока k > 0 и P[k + 1] ≠ P[q]:
        k = π[k] @prefix-shorten
      если P[k + 1] = P[q]: k += 1 @prefix-extend
      π[q] = k @prefix-zero
code-kmp-search =
    q = 0 @begin*
    для i из 1 … n:
      пока q > 0 и P[q + 1] ≠ T[i]:
        q = π[q] @kmp-slide
      если P[q + 1] = T[i]: q += 1 @kmp-equal @kmp-pass
      если q = m:
        вывести(i − m + 1) @match @dropped*
        q = π[q] @kmp-after-match

## The figure

pane-prefix = Префикс-функция
caption-slid = сдвиг на {$shift}
caption-border = грань длины {$length}
table-prefix = префикс
table-suffix = суффикс
label-border = грань
label-iterations = итераций
aside-border = Грань — и начало, и конец строки.
aside-kmp = Не больше 2n: каждая итерация — шаг по тексту или сдвиг.

## The quiz

ask-border = Какова длина наибольшей грани {$string}? Это π({$q}).
wrong-not-shorter = грань короче самой строки, то есть меньше {$q}.
wrong-too-long = больше {$most} быть не может.
wrong-short-border = {$given} подходит, но подходит и длиннее.
wrong-no-border = префикс {$prefix} не равен {$suffix}, концу {$string}.
topic-prefix = Префикс-функция
