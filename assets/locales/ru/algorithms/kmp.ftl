## Names

algorithm-kmp = КМП
phase-prefix = префикс-функция

## Columns of tables

column-q = q
column-pi = π(q)

## The prefix function and KMP

step-begin-prefix = Грань — это собственный префикс, который равен суффиксу. Для образца {$pattern} и каждого q до {$m} найдём π(q), длину наибольшей грани первых q символов.
step-prefix-first = У одного символа грань только пустая, поэтому π(1) = {$pi}.
step-prefix-extend = {$border ->
        [0] Символ {$q} — {$symbol}, как и первый.
       *[other] Символ {$q} — {$symbol}, и за гранью {$string} тоже идёт {$wanted}.
    } Значит, {$longer} — и начало, и конец {$whole}: π({$q}) = {$pi}.
step-prefix-shorten = Символ {$q} — {$symbol}, а за гранью {$string} идёт {$wanted}. Пробуем грань короче, то есть грань этой грани: π({$border}) = {$shorter}.
brief-prefix-shorten = {$symbol} ≠ {$wanted}: отступаем к π({$border}) = {$shorter}.
step-prefix-zero = Символ {$q} — {$symbol}, а первый — {$wanted}, и граней короче не осталось: π({$q}) = {$pi}.
step-begin-kmp-search = Для образца {$pattern} функция π известна. По тексту поиск назад не идёт: при несовпадении π говорит, на сколько сдвинуть образец.
step-kmp-equal = В тексте в позиции {$at} стоит {$symbol}, и символ {$index} образца тоже {$wanted}. Совпало {$index} из {$m}.
brief-kmp-equal = {$symbol} = {$wanted}: совпало {$index} из {$m}.
step-kmp-slide = В тексте в позиции {$at} стоит {$symbol}, а символ {$index} образца — {$wanted}. π({$agreed}) = {$border}, поэтому сдвигаем образец на {$agreed} − {$border} = {$shift}{$border ->
        [0] : из совпавшего ничего не сохранить.
       *[other] : грань {$string} по-прежнему совпадает.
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
caption-border = {$length ->
        [0] граней не осталось
       *[other] грань длины {$length}
    }
table-prefix = префикс
table-suffix = суффикс
label-border = грань
aside-border = Грань — собственный префикс, равный суффиксу.
aside-kmp = Каждое сравнение — шаг по тексту или сдвиг образца, поэтому их не больше 2n.

## The quiz

ask-border = Какова наибольшая грань строки {$string}? Введите её или её длину π({$q}).
wrong-not-shorter = грань короче самой строки, то есть меньше {$q}.
wrong-too-long = больше {$most} быть не может.
wrong-short-border = длина {$given} подходит, но подходит и большая.
wrong-no-border = префикс {$prefix} строки {$string} не равен её суффиксу {$suffix}.
topic-prefix = Префикс-функция
label-agreed-q = совпало q
label-border-of-q = грань π(q)
label-prefix-q = префикс q
