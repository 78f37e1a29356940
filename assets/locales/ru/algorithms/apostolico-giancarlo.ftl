## Names

algorithm-apostolico-giancarlo = Апостолико-Джанкарло

## The search

step-begin-ag-search = {$fits ->
        [0] {bm-too-long}
       *[other] Образец {$pattern} сдвигается, как у Бойера-Мура. Каждый раз записываем в массив M, сколько символов совпало. Больше мы их не сравниваем.
    }
step-ag-remember = {$length ->
        [0] В позиции {$end} ничего не совпало: M[{$end}] = {$remembered}. Этот символ потом придётся сравнивать снова.
       *[other] Совпал суффикс длины {$length}, он кончается в позиции {$end}. Запоминаем: M[{$end}] = {$remembered}.
    }
brief-ag-remember = M[{$end}] = {$remembered}.
step-ag-shorter = M[{$end}] = {$remembered} < suff[{$index}] = {$suff}. В позиции {$at} текст уже не повторяет конец образца, а образец ещё повторяет. Значит, там несовпадение.
brief-ag-shorter = M[{$end}] < suff[{$index}]: несовпадение в позиции {$at}.
step-ag-longer = M[{$end}] = {$remembered} > suff[{$index}] = {$suff}. В позиции {$at} образец уже не повторяет свой конец, а текст ещё повторяет. Значит, там несовпадение.
brief-ag-longer = M[{$end}] > suff[{$index}]: несовпадение в позиции {$at}.
step-ag-covers = M[{$end}] = {$remembered} ≥ suff[{$index}] = {$suff}, а это всё, что осталось от образца. Значит, остаток совпадает без сравнений.
brief-ag-covers = M[{$end}] покрывает остаток.
step-ag-same = M[{$end}] = {$remembered} = suff[{$index}]. В тексте и в образце здесь один и тот же суффикс, значит, эти символы совпадают. Пропускаем их и продолжаем с позиции {$at}.
brief-ag-same = M[{$end}] = suff[{$index}]: перескакиваем {$known}.

## Pseudocode

code-ag-search =
    пока образец помещается: @begin*
      j = m
      пока j > 0 и нет несовпадения:
        k = M[at]; s = suff[j]
        если k = 0: сравнить P[j], T[at] @bm-equal @bm-differ
        иначе если k < s: j −= k; стоп @ag-shorter
        иначе если s = j: j = 0 @ag-covers
        иначе если k > s: j −= s; стоп @ag-longer
        иначе: j −= k @ag-same
      если j = 0: вывести(start) @match @dropped*
      M[start + m − 1] = m − j @ag-remember
      start += сдвиг Бойера-Мура @bm-*

## The figure

caption-lengths = ← совпавшие длины
caption-remembered = текст: M[{$end}] = {$length}
caption-suff = образец: suff[{$index}] = {$length}
label-jumped = без сравнений
aside-ag = В коде at — это start + j − 1. Совпавший символ текста больше не сравнивается.

## The quiz

ask-recall = Дальше позиция {$end}, под ней символ {$index}: M[{$end}] = {$remembered}, suff[{$index}] = {$suff}. Сколько ещё символов заведомо совпадает?
wrong-recall = текст повторяет суффикс длины M[{$end}] = {$remembered}, а образец — длины suff[{$index}] = {$suff}. Совпадает более короткий из них.
topic-remembered = Запомненные длины
