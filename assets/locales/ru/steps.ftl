## Names. Each step has a `step-` sentence, and a `brief-` one for when it is not the latest.

verbatim = {$text}
none = нет
state-root = 0 (корень)
numbered = {$number} ({$name})
position-word = {$at} (строка {$line}, слово {$word})
position-record = {$at} ({$within} в {$name})
ends-patterns = {$count ->
        [1] образец
       *[other] образцы
    } {$list}
ends-pieces = {$count ->
        [1] кусок
       *[other] куски
    } {$list}
ends-both = {$first}; {$second}

algorithm-aho-corasick = Ахо-Корасик
algorithm-naive = Наивный поиск
algorithm-rabin-karp = Рабин-Карп
algorithm-z = Z-алгоритм
algorithm-kmp = КМП
algorithm-automaton = Автомат поиска

phase-trie = бор
phase-links = ссылки
phase-search = поиск
phase-hash = хеш
phase-z-array = z образца
phase-prefix = префикс-функция
phase-delta = таблица

## The trie

step-begin-trie = Сначала в боре есть только корень, состояние 0. Образцы добавляются по одному символу; у общих префиксов состояния общие.
step-split = {$pieces ->
        [0] Образец {$pattern} состоит из одних джокеров. Кусков у него нет{$list}, и он совпадёт везде, где поместится.
        [1] Джокер в бор не положить, поэтому образец {$pattern} режем по джокерам. Остаётся один кусок со своим смещением: {$list}.
       *[other] Джокер в бор не положить, поэтому образец {$pattern} режем по джокерам на куски, всего {$pieces}, каждый со своим смещением: {$list}.
    }
step-walk = Из {$from} уже есть ребро по {$symbol}: так же начиналась одна из прежних строк. Идём по нему в {$to}.
brief-walk = Ребро по {$symbol} в {$to} уже есть.
step-add = Из {$from} ещё нет ребра по {$symbol}, поэтому добавляем его и новое состояние {$to}.
brief-add = Добавляем ребро по {$symbol} и состояние {$to}.
step-mark-pattern = Это последний символ образца {$pattern}, поэтому помечаем {$state} как его конец.{$earlier ->
        [0] {""}
       *[other] {" "}Здесь уже кончается такая же строка; состояние хранит обе.
    }
step-mark-piece = Это последний символ куска {$piece}: помечаем {$state} как его конец и запоминаем смещение в образце, {$offset}.{$earlier ->
        [0] {""}
       *[other] {" "}Здесь уже кончается такая же строка; состояние хранит обе.
    }

## The links

step-begin-links = Бор построен: {$states} {$states ->
        [one] состояние
        [few] состояния
       *[other] состояний
    }. Теперь строим ссылки. Суффиксная ссылка находится через ссылки менее глубоких состояний, поэтому очередь обходит бор по уровням, начиная с корня.
step-dequeue-root = Берём из очереди корень. Собственных суффиксов у него нет: суффиксная ссылка ведёт в него же, а конечной нет.
brief-dequeue-root = Берём из очереди корень: он ссылается на себя.
step-dequeue = Берём из очереди {$state}. У всех менее глубоких состояний ссылки уже есть.
brief-dequeue = Берём из очереди {$state}.
step-link-shallow = В {$state} один символ, и собственный суффикс только пустой: суффиксная ссылка ведёт в {$fail}.
brief-link-shallow = Один символ: суффиксная ссылка в {$fail}.
step-link-begin = Любой суффикс строки {$state} — это суффикс её родителя {$parent} с дописанным {$symbol}. Начинаем с самого длинного, с суффиксной ссылки родителя: {$candidate}.
brief-link-begin = Пробуем ссылку родителя, {$candidate}.
step-link-reject = Из {$candidate} нет ребра по {$symbol}, поэтому пробуем суффикс короче, его суффиксную ссылку: {$next}.
brief-link-reject = Ребра по {$symbol} нет; пробуем {$next}.
step-link-accept = Из {$candidate} есть ребро по {$symbol} в {$fail}. Это самый длинный собственный суффикс {$state} в боре, туда и ведёт суффиксная ссылка.
brief-link-accept = Ребро по {$symbol} есть: суффиксная ссылка в {$fail}.
step-link-root = Ребра по {$symbol} нет даже из корня, значит, собственных суффиксов {$state} в боре нет: суффиксная ссылка ведёт в {$fail}.
brief-link-root = Ребра по {$symbol} нет: суффиксная ссылка в {$fail}.
step-output-none = Ни в {$fail}, ни дальше по суффиксным ссылкам ничего не кончается, поэтому у {$state} нет конечной ссылки.
brief-output-none = Конечной ссылки нет.
step-output-direct = Состояние {$fail} терминальное ({$ends}), поэтому конечная ссылка {$state} ведёт туда же: {$output_link}.
brief-output-direct = Конечная ссылка тоже в {$output_link}.
step-output-inherited = В самом {$fail} ничего не кончается, поэтому {$state} наследует его конечную ссылку: {$output_link}, {$ends}.
brief-output-inherited = Конечная ссылка наследуется: {$output_link}.
step-enqueue = {$children ->
        [1] Добавляем в очередь состояние {$list}, потомка {$state}.
       *[other] Добавляем в очередь состояния {$list}, потомков {$state}.
    }

## The search

step-begin-search = Автомат построен: {$states} {$states ->
        [one] состояние
        [few] состояния
       *[other] состояний
    }. Поиск начинается в корне и читает каждый символ один раз. Состояние — всегда самый длинный суффикс прочитанного, который есть в боре.
step-edge = Из {$from} есть ребро по {$symbol}: переходим в {$to}.
brief-edge = По ребру {$symbol} в {$to}.
step-fail = Из {$from} нет ребра по {$symbol}, поэтому идём по суффиксной ссылке в {$to}: это самый длинный суффикс, который есть в боре.
brief-fail = Из {$from} нет ребра {$symbol}: по ссылке в {$to}.
step-fail-to-root = Из {$from} нет ребра по {$symbol}, поэтому идём по суффиксной ссылке в {$to}: более коротких суффиксов в боре нет.
brief-fail-to-root = Из {$from} нет ребра {$symbol}: по ссылке в {$to}.
step-stay = Из корня нет ребра по {$symbol}: с этого символа в боре ничего не начинается. Остаёмся в корне.
brief-stay = Из корня нет ребра {$symbol}: остаёмся.
step-output = Идём по конечной ссылке из {$from} в его терминальный суффикс {$to}: {$ends}.
brief-output = Конечная ссылка в {$to}.
step-vote = Кусок {$piece} начинается в {$at}, его смещение в {$patterns ->
        [1] образце
       *[other] образце {$pattern}
    } равно {$offset}: он голосует за начало {$at} − {$offset} = {$start}. Теперь {$cell} = {$votes}, нужно {$needed}.
brief-vote = Голос куска {$piece}: {$cell} = {$votes}.
step-vote-before-text = Кусок {$piece} начинается в {$at}, и образец начался бы в {$at} − {$offset} = {$start}, раньше текста. Голос отброшен.
brief-vote-before-text = Кусок {$piece}: начало {$start} раньше текста.
step-vote-past-text = Кусок {$piece} указывает на начало {$at} − {$offset} = {$start}, но образец кончился бы в {$end}, а длина текста {$n}. Голос отброшен.
brief-vote-past-text = Кусок {$piece}: с {$start} образец не поместится.
step-restart = В этом режиме вхождения не пересекаются, поэтому забываем {$from} и начинаем с корня.

## Matches

step-match = Вхождение: образец {$pattern} в позиции {$start}. {$because}
brief-match = Вхождение: образец {$pattern} в позиции {$start}.
because-ends-here = Он кончается здесь, длина {$m}, значит, начало {$end} − {$m} + 1 = {$start}.
because-elected = {$votes ->
        [1] В C[{$start}] есть голос единственного куска.
       *[other] В C[{$start}] есть голоса всех кусков: {$votes} из {$votes}.
    }
because-jokers-alone = В нём одни джокеры, и он там помещается.
because-all-agree = {$m ->
        [1] Его единственный символ совпал.
       *[other] Совпали все символы: {$m} из {$m}.
    }
because-z = z[{$i}] = {$m}, а это вся длина образца.
because-accepting = Состояние {$m} допускающее: только что прочитан весь образец.
step-dropped-excepted = Образец {$pattern} подходит в позиции {$start}, но джокер попал на запрещённый символ {$symbol} в позиции {$at}. Вхождение отброшено.
brief-dropped-excepted = Отброшено в {$start}: джокер на {$symbol}.
step-dropped-records = Образец {$pattern} подходит в позиции {$start}, но заходит в следующую запись. Вхождение отброшено.
brief-dropped-records = Отброшено в {$start}: заходит в другую запись.
step-dropped-overlap = Образец {$pattern} в позиции {$start} отброшен: в режиме {$mode} он уступает образцу {$rival_pattern} в позиции {$rival_start}, который пересекается с ним и {$why}.
brief-dropped-overlap = Отброшен образец {$pattern} в {$start}: пересекает вхождение в {$rival_start}.
prefers-ends-first = кончается раньше
prefers-starts-first = начинается раньше
prefers-longer = длиннее
prefers-lower-number = имеет меньший номер

## Lazy links

step-begin-lazy-search = Бор построен: {$states} {$states ->
        [one] состояние
        [few] состояния
       *[other] состояний
    }, ссылок пока нет. Поиск будет вызывать go, link и out по мере надобности, а ответы запоминать.
step-go-ask = {$call} неизвестно, а из {$state} нет ребра по {$symbol}. Продолжать надо с суффиксной ссылки, поэтому вызов ждёт {$needs}.
brief-go-ask = {$call} ждёт {$needs}.
step-link-ask = {$call} неизвестно. Суффиксная ссылка {$state} находится через ссылку родителя, поэтому вызов ждёт {$needs}.
brief-link-ask = {$call} ждёт {$needs}.
step-out-ask = {$call} неизвестно. Конечная ссылка {$state} лежит на цепочке суффиксных, поэтому вызов ждёт {$needs}.
brief-out-ask = {$call} ждёт {$needs}.
step-go-remembered = {$call} уже запомнено: {$answer}.
brief-go-remembered = {$call} = {$answer}, из памяти.
step-link-remembered = {$call} уже запомнено: {$answer}.
brief-link-remembered = {$call} = {$answer}, из памяти.
step-out-remembered = {$call} уже запомнено: {$answer}.
brief-out-remembered = {$call} = {$answer}, из памяти.
step-go-edge = Из {$state} есть ребро по {$symbol}, поэтому {$call} = {$answer}. Запоминаем.
brief-go-edge = {$call} = {$answer}, по ребру.
step-go-root = Из корня нет ребра по {$symbol}, и отступать некуда, поэтому {$call} = {$answer}. Запоминаем.
brief-go-root = {$call} = {$answer}.
step-go-return = Переход по {$symbol} от суффиксной ссылки {$state} привёл в {$answer}. Это и есть {$call}; запоминаем.
brief-go-return = Значит, {$call} = {$answer}.
step-link-root-child = В {$state} один символ, поэтому {$call} = {$answer}. Запоминаем.
brief-link-root-child = {$call} = {$answer}.
step-link-return = Переход по последнему символу {$state} от суффиксной ссылки родителя привёл в {$answer}. Это и есть {$call}; запоминаем.
brief-link-return = Значит, {$call} = {$answer}.
step-out-none = На цепочке суффиксных ссылок {$state} ничего не кончается, поэтому {$call}: {$answer}. Запоминаем.
brief-out-none = Значит, {$call}: {$answer}.
step-out-return = Ближайшее терминальное состояние на цепочке ссылок {$state} — {$answer}. Это и есть {$call}; запоминаем.
brief-out-return = Значит, {$call} = {$answer}.
step-move = Ответ получен: по символу {$symbol} поиск переходит из {$from} в {$to}.
brief-move = Переходим в {$to}.
