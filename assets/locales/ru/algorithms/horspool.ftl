## Names

algorithm-horspool = Хорспул

## The search

step-begin-horspool-search = {$fits ->
        [0] {bm-too-long}
       *[other] Образец {$pattern} сравниваем с конца. Сдвиг зависит только от символа текста над концом образца.
    }
step-horspool-shift = Над концом образца, в позиции {$at}, стоит {$symbol}. Ставим под него ближайший {$symbol} левее конца, символ {$nearest}: сдвиг на bad[{$symbol}] = {$shift}. {$onward}
step-horspool-past = Над концом образца, в позиции {$at}, стоит {$symbol}, а левее конца в образце {$symbol} нет. Сдвигаем на всю длину, {$shift}. {$onward}

## Pseudocode

code-horspool-search =
    пока образец помещается: @begin*
      j = m
      пока j > 0 и P[j] = T[at]: @bm-differ
        j −= 1 @bm-equal
      если j = 0: вывести(start) @match @dropped*
      start += bad[T[start + m − 1]] @horspool*

## The figure

aside-horspool = В коде at — это start + j − 1. Сдвиг не зависит от того, где было несовпадение.

## The quiz

ask-horspool = Сравнения закончены. На сколько сдвинется образец?
