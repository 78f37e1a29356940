## Refusals

refuse-jokers = {$algorithm} не работает с джокерами. Выберите --algo aho-corasick или --algo naive.
refuse-modulus = Модуль должен быть не меньше 2, а задан {$modulus}. Напишите, например, --modulus 5
refuse-delta = Таблица δ заняла бы {$rows} × {$columns} = {$cells} ячеек (строки × символы), а предел — {$limit}. Выберите --algo kmp: ему такая таблица не нужна.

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

## Rabin-Karp

step-begin-hash = Образец {$pattern} читаем как число с основанием X = {$base} по модулю k = {$modulus}. Схема Горнера берёт по одному символу.
step-hash-append = Код символа {$symbol} равен {$value}. Умножаем на основание и прибавляем: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
step-hash-power = Хеш образца равен {$pattern_hash}. Символ, покидающий окно, будет иметь вес X^m: {$base}^{$length} mod {$modulus} = {$power}.
step-begin-hash-search = По тексту пойдёт окно длины {$m}. Символы сравниваются только там, где хеш окна равен хешу образца {$pattern}.
step-hash-grow = Набираем первое окно. Код символа {$symbol} равен {$value}: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
brief-hash-grow = Входит {$symbol}: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
step-hash-roll = {$leaving} покидает окно, {$symbol} входит: (H·X − t·X^m + t′) mod k = ({$before}·{$base} − {$leaving_value}·{$power} + {$value}) mod {$modulus} = {$hash}.
brief-hash-roll = Вышел {$leaving}, вошёл {$symbol}: ({$before}·{$base} − {$leaving_value}·{$power} + {$value}) mod {$modulus} = {$hash}.
step-hash-differ = Хеш окна {$window} равен {$hash}, а хеш образца равен {$pattern_hash}, поэтому в позиции {$start} вхождения нет.
step-hash-equal = Хеш окна {$window} равен {$hash}, как и у образца. Но хеши бывают равны и у разных строк, поэтому проверяем символы.
brief-hash-equal = Хеши равны.
step-hash-check = Символ {$index} образца — {$wanted}, и в тексте в позиции {$at} тоже {$symbol}.
brief-hash-check = {$wanted} = {$symbol}.
step-collision = Коллизия: хеши равны, но символ {$index} образца — {$wanted}, а в тексте в позиции {$at} стоит {$symbol}. В позиции {$start} вхождения нет.

## Z

z-separator = разделитель
step-begin-z-array = Строка s — образец {$pattern}, особый разделитель и текст. z[i] — сколько символов с индекса i (от 0) повторяют начало s. Блок [left, right] — тот из найденных повторов, что кончается правее всех.
step-begin-z-search = Значения для образца известны, дальше идёт текст. Из-за разделителя z не превысит {$m}; где z равно {$m}, там стоит образец {$pattern}.
step-z-first = По соглашению z[0] равно длине образца: {$z}.
step-z-outside = Индекс {$i} не покрыт блоком, и о нём ничего не известно. Сравниваем с начала s.
brief-z-outside = Индекс {$i} вне блока.
step-z-copy = Индекс {$i} лежит в блоке [{$left}, {$right}], его двойник в начале s — индекс {$mirror}. Значение min(right − i + 1, z[{$mirror}]) = min({$room}, {$twin}) не доходит до конца блока, поэтому z[{$i}] = {$z} без сравнений.
step-z-reach = Индекс {$i} лежит в блоке [{$left}, {$right}], его двойник в начале s — индекс {$mirror}. Значение min(right − i + 1, z[{$mirror}]) = min({$room}, {$twin}) = {$z} доходит до конца блока; дальше сравниваем.
brief-z-reach = Блок [{$left}, {$right}] даёт min({$room}, {$twin}) = {$z}.
step-z-equal = s[{$at}] — {$symbol}, и s[{$index}] тоже {$wanted}: совпадение с индекса {$i} вырастает до {$longer}.
brief-z-equal = {$symbol} = {$wanted}.
step-z-differ = s[{$at}] — {$symbol}, а s[{$index}] — {$wanted}: совпадение с индекса {$i} на этом кончается.
brief-z-differ = {$symbol} ≠ {$wanted}.
step-z-write = Итак, z[{$i}] = {$z}. Блок от этого дальше не продвинулся.
brief-z-write = z[{$i}] = {$z}.
step-z-block = Итак, z[{$i}] = {$z}. Так далеко совпадения ещё не доходили, поэтому теперь блок — [{$i}, {$right}].
brief-z-block = z[{$i}] = {$z}; блок [{$i}, {$right}].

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

## The matching automaton

step-begin-delta = Состояние q значит, что только что прочитаны первые q символов образца {$pattern}. δ(q, c) — состояние после символа c. Таблицу заполняем по строкам.
step-delta-forward = В состоянии {$q} образец продолжается символом {$symbol}, поэтому δ({$q}, {$symbol}) = {$to}.
brief-delta-forward = δ({$q}, {$symbol}) = {$to}.
step-delta-zero = Образец не начинается с {$symbol}, поэтому δ(0, {$symbol}) = {$to}.
brief-delta-zero = δ(0, {$symbol}) = {$to}.
step-delta-copy = В состоянии {$q} образец не продолжается символом {$symbol}, поэтому берём переход из π({$q}): δ({$q}, {$symbol}) = δ(π({$q}), {$symbol}) = δ({$border}, {$symbol}) = {$to}.
brief-delta-copy = δ({$q}, {$symbol}) = {$to}.
step-begin-delta-search = Таблица образца {$pattern} заполнена. Поиск начинается в состоянии 0 и на каждый символ смотрит одну ячейку. Состояние {$m} допускающее.
step-delta-move = Читаем {$symbol} в состоянии {$q}: δ({$q}, {$symbol}) = {$to}. {$agreed ->
        [0] Ни один префикс образца здесь не кончается.
       *[other] Самый длинный префикс образца, который здесь кончается, — {$string}.
    }
brief-delta-move = δ({$q}, {$symbol}) = {$to}.
