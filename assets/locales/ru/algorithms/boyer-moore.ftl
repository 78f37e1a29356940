## Names

algorithm-boyer-moore = Бойер-Мур
phase-bad-character = плохой символ
phase-suffixes = суффиксы
phase-good-suffix = хороший суффикс

## Columns of tables

column-j = j
column-bad = плохой символ
column-suffixes = суффиксы
column-good = хороший суффикс
table-other = иной
tables-bad = Сдвиги по плохому символу: {$list}любой другой символ {$m}
tables-bad-notation = Сдвиг по плохому символу равен m − j, где j < m — последняя позиция этого символа. Сдвиг пишется под этой позицией. В остальных позициях ставится прочерк.

## The bad character

step-begin-bad-character = bad[c] — расстояние от конца образца {$pattern} до ближайшего символа c. Сам последний символ не считается. Идём по образцу справа налево.
step-bad-nearest = Символ {$index} — ближайший {$symbol} перед последним символом образца. Сдвиг на {$m} − {$index} ставит его на последнее место: bad[{$symbol}] = {$shift}.
step-bad-repeated = Символ {$index} — тоже {$symbol}, но символ {$nearest} ближе к концу. Больший сдвиг мог бы пропустить вхождение, поэтому остаётся bad[{$symbol}] = {$shift}.
step-bad-others = Левее последнего символа в образце других нет. Для всех остальных сдвиг равен всей длине, {$shift}. Свои ячейки им не нужны.

## The suffixes

step-begin-suffixes = suff[i] — длина наибольшего суффикса образца {$pattern}, который кончается и на символе i. Блок — та из найденных копий, что начинается левее всех.
step-suff-whole = На последнем символе кончается весь образец, поэтому suff[{$suff}] = {$suff}.
step-suff-copy = Символ {$i} лежит в блоке [{$left}, {$right}] и повторяет символ {$twin}. suff[{$twin}] = {$twin_suff} не доходит до края блока, поэтому suff[{$i}] = {$suff} без сравнений.
step-suff-reach = Символ {$i} лежит в блоке [{$left}, {$right}] и повторяет символ {$twin}. suff[{$twin}] = {$twin_suff} доходит до края блока, поэтому продолжаем с длины {$suff}.
brief-suff-reach = Блок [{$left}, {$right}] даёт {$suff}.
step-suff-equal = Символ {$index} — {$symbol}, как и символ {$other}: на символе {$i} кончается суффикс длины {$longer}.
brief-suff-equal = {$symbol} = {$wanted}.
step-suff-differ = Символ {$index} — {$symbol}, а символ {$other} — {$wanted}, поэтому суффикс длины {$longer} на символе {$i} не кончается.
brief-suff-differ = {$symbol} ≠ {$wanted}.
step-suff-write = {$length ->
        [0] Значит, suff[{$i}] = {$suff}.
       *[other] Наибольший суффикс, который кончается на символе {$i}, — {$string}: suff[{$i}] = {$suff}. Теперь блок — эта копия.
    }

## The good suffix

step-begin-good-suffix = good[j] — наименьший сдвиг образца {$pattern} при несовпадении в символе j. Символы после j должны снова совпасть, а на место j должен встать другой символ. Перебираем сдвиги от 1.
good-agrees = При сдвиге на {$shift} образец совпадает с собой с конца на suff[{$i}] = {$suff} {$suff ->
        [one] символ
        [few] символа
       *[other] символов
    }, а символ {$index} отличается.
step-good-write = {good-agrees} Для несовпадения в нём сдвиг годится: good[{$index}] = {$shift}.
step-good-keep = {good-agrees} Но в good[{$index}] уже есть меньший сдвиг {$good}.
step-good-border = При сдвиге на {$shift} совпадает всё перекрытие {$string}: suff[{$i}] = {$suff}. Это годится для несовпадения в любом символе с 1 по {$shift}{$any ->
        [0] , но там уже есть меньшие сдвиги.
       *[other] : пишем {$shift} в их пустые ячейки.
    }
step-good-past = При сдвиге на {$shift} образец не перекрывает себя. Это годится для любого несовпадения. {$any ->
        [0] Пустых ячеек нет, и этот сдвиг не нужен.
       *[other] Пишем {$shift} в оставшиеся пустые ячейки.
    }

## The search

bm-too-long = Образец {$pattern} длиннее текста, сравнивать нечего.
step-begin-bm-search = {$fits ->
        [0] {bm-too-long}
       *[other] Образец {$pattern} сравниваем с конца. При несовпадении два правила предлагают по сдвигу, и мы берём больший.
    }
step-bm-equal = В тексте в позиции {$at} стоит {$symbol}, и символ {$index} образца тоже {$wanted}. Справа совпало {$agreed} из {$m}.
brief-bm-equal = {$symbol} = {$wanted}.
step-bm-differ = В тексте в позиции {$at} стоит {$symbol}, а символ {$index} образца — {$wanted}, поэтому в позиции {$start} вхождения нет.
brief-bm-differ = {$symbol} ≠ {$wanted} в позиции {$at}.
step-bm-galil = Правило Галиля: грань {$string} лежит на конце прошлого вхождения, поэтому совпадает без сравнений.
brief-bm-galil = Грань {$string} известна из прошлого вхождения.

bm-bad-formula = bad[{$symbol}] − совпало = {$bad} − {$agreed} = {$bad_character}
bm-bad-brief = Плохой символ {$symbol}: {$bad} − {$agreed} = {$bad_character}.
step-bm-bad = Правило плохого символа ставит под {$symbol} в позиции {$at} ближайший {$symbol} образца, символ {$nearest}: {bm-bad-formula}.
brief-bm-bad = {bm-bad-brief}
step-bm-bad-absent = До последнего символа в образце нет {$symbol}, и правило плохого символа уводит его за позицию {$at}: {bm-bad-formula}.
brief-bm-bad-absent = {bm-bad-brief}
step-bm-bad-behind = Символ {$nearest} образца — {$symbol}, но он уже правее позиции {$at}. Правило плохого символа сдвинуло бы образец назад: {bm-bad-formula}.
brief-bm-bad-behind = {bm-bad-brief}

bm-good-formula = good[{$index}] = {$good_suffix}
bm-good-brief = Хороший суффикс: {bm-good-formula}.
step-bm-good-empty = Ничего не совпало, и правило хорошего суффикса лишь не даёт {$wanted} снова встать под позицию {$at}: {bm-good-formula}.
brief-bm-good-empty = {bm-good-brief}
step-bm-good-copy = Суффикс {$suffix} совпал, а {$wanted} — нет. Правило хорошего суффикса берёт ближайшую копию {$suffix}, перед которой нет {$wanted}: {bm-good-formula}.
brief-bm-good-copy = {bm-good-brief}
step-bm-good-prefix = В образце нет копии {$suffix} после символа, отличного от {$wanted}. Правило хорошего суффикса ставит под конец совпавшей части префикс {$prefix}: {bm-good-formula}.
brief-bm-good-prefix = {bm-good-brief}
step-bm-good-none = В образце нет копии {$suffix} после символа, отличного от {$wanted}, и префикс не подходит. Правило хорошего суффикса сдвигает за совпавшую часть: {bm-good-formula}.
brief-bm-good-none = {bm-good-brief}

step-bm-shift-bad = Плохой символ даёт больше, {$bad_character} против {$good_suffix}: сдвиг на {$shift}. {$onward}
step-bm-shift-good = Хороший суффикс даёт больше, {$good_suffix} против {$bad_character}: сдвиг на {$shift}. {$onward}
step-bm-shift-both = Оба правила дают одно и то же: сдвиг на {$shift}. {$onward}
step-bm-period = После вхождения сдвигаем на период good[1] = {$shift}{$border ->
        [0] : граней у образца нет.
       *[other] , и грань {$string} ложится на конец вхождения.
    } {$onward}
bm-next-start = Новое начало — {$start}.
bm-over = Дальше образец не помещается.

## Pseudocode

code-bad-character =
    bad = пустой словарь @begin*
    для d из 1 … m − 1:
      если P[m − d] нет в bad: @bad-repeated
        bad[P[m − d]] = d @bad-nearest
    bad[любой другой] = m @bad-others
code-suffixes =
    suff[m] = m @begin* @suff-whole
    для i из m − 1 … 1:
      s = 0
      если i ≥ left:
        s = min(suff[i + m − right], @suff-reach
                i − left + 1)
      если i − s < left:
        пока s < i и P[i − s] = P[m − s]: @suff-differ
          s += 1 @suff-equal
        left, right = i − s + 1, i
      suff[i] = s @suff-copy @suff-write
code-good-suffix =
    для d из 1 … m: @begin*
      s = suff[m − d]
      если s = m − d:
        пустые good[1 … d] = d @good-border @good-past
      иначе если good[m − s] пусто: @good-keep
        good[m − s] = d @good-write
code-bm-search =
    пока образец помещается: @begin*
      j = m
      пока j > known и P[j] = T[at]: @bm-differ
        j −= 1 @bm-equal
      если j = known: @bm-galil
        вывести(start) @match @dropped*
        start += good[1] @bm-period
        known = m − good[1]
      иначе:
        b = bad[T[at]] − (m − j) @bm-bad*
        g = good[j] @bm-good*
        start += max(b, g); known = 0 @bm-shift*

## The figure

pane-shifts = Сдвиги
caption-moved = сдвиг на {$shift}
caption-pattern-end = конец образца
caption-bad-character = плохой символ: {$shift}
caption-good-suffix = хороший суффикс: {$shift}
caption-wins = ▶ {$rule}
caption-period = период: {$shift}
caption-galil = ~ правило Галиля
caption-never-read = ← не прочитано: {$count}
label-never-read = не прочитано
aside-bad = Ячейки нужны только символам образца, каким бы большим ни был алфавит.
aside-suff = Это Z-функция, только справа налево.
aside-good = В ячейке остаётся первый подошедший сдвиг: больший мог бы пропустить вхождение.
aside-bm = В коде at — это start + j − 1. Ни одно из правил не пропускает вхождений, поэтому можно брать больший сдвиг.

## The quiz

ask-bad-cell = Чему равно bad[{$symbol}]?
wrong-bad-cell = ближайший {$symbol} перед концом — символ {$index} из {$m}.
ask-suff = Чему равно suff[{$i}]?
wrong-suff-start = столько символов до начала образца нет.
wrong-suff-long = символ {$index} уже отличается от символа {$other}.
wrong-suff-short = символ {$index} ещё равен символу {$other}.
ask-good-cell = Сдвиньте образец относительно самого себя на {$shift}. Для какого good[j] годится этот сдвиг? Введите j.
wrong-good-cell = с конца совпадает suff[{$i}] = {$suff}, значит, отличается символ {$m} − {$suff}.
ask-bad-character = В тексте в позиции {$at} стоит {$symbol}. Какой сдвиг даёт правило плохого символа?
ask-good-suffix = Суффикс {$suffix} совпал, а символ {$index} — нет. Какой сдвиг даёт правило хорошего суффикса?
ask-period = На сколько сдвигается образец после вхождения?
wrong-no-shift = образец должен сдвинуться.
wrong-shift-far = сдвиг на {$given} пропускает начало, где по этому правилу вхождение ещё возможно.
wrong-shift-symbol = сдвиг на {$given} ставит {$laid} под {$symbol} в позиции {$at}.
wrong-shift-suffix = сдвиг на {$given} ставит {$laid} под совпавший {$symbol}.
wrong-shift-weak = сдвиг на {$given} снова ставит {$wanted} на место несовпадения.
topic-bad-character = Плохой символ
topic-suffixes = Суффиксы
topic-good-suffix = Хороший суффикс
