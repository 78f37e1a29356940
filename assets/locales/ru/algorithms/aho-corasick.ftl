## Names

algorithm-aho-corasick = Ахо-Корасик
phase-trie = бор
phase-links = ссылки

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

because-ends-here = Он кончается здесь, длина {$m}, значит, начало {$end} − {$m} + 1 = {$start}.
because-elected = {$votes ->
        [1] В C[{$start}] есть голос единственного куска.
       *[other] В C[{$start}] есть голоса всех кусков: {$votes} из {$votes}.
    }
because-jokers-alone = В нём одни джокеры, и он там помещается.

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

## Columns of tables

column-state = состояние
column-parent = родитель
column-fail = суфф.
column-output = конечн.
column-ends = чей конец
column-edges = рёбра
column-piece = кусок
column-pattern = образец
column-offset = смещение
state-root-plain = 0 корень
table-pieces = Куски

## Pseudocode

code-trie =
    для образца из образцов: @begin*
      для куска из разрезать(образец): @split @jokers
        v = корень @jokers
        для c из куска: @jokers
          если нет v.edge[c]: @jokers
            v.edge[c] = новое состояние @add @jokers
          v = v.edge[c] @walk @jokers
        v.ends.add(кусок) @mark* @jokers
      v = корень @plain
      для c из образца: @plain
        если нет v.edge[c]: @plain
          v.edge[c] = новое состояние @add @plain
        v = v.edge[c] @walk @plain
      v.ends.add(образец) @mark* @plain
code-links =
    очередь = [корень] @begin*
    пока очередь не пуста:
      v = очередь.pop() @dequeue*
      если глубина(v) ≤ 1: v.fail = корень @link-shallow
      иначе:
        u = v.parent.fail; c = v.symbol @link-begin
        пока u ≠ корень и нет u.edge[c]:
          u = u.fail @link-reject
        v.fail = u.edge[c] или корень @link-accept @link-root
      если v.fail.ends: v.out = v.fail @output-direct
      иначе: v.out = v.fail.out @output*
      очередь.push(потомки v) @enqueue
code-search =
    v = корень @begin* @restart
    для c из текста:
      пока v ≠ корень и нет v.edge[c]:
        v = v.fail @fail*
      v = v.edge[c] или корень @edge @stay
      для u из v, v.out, v.out.out, …: @output
        для образца из u.ends: @plain
          вывести(pos − len(образец) + 1) @match @dropped* @plain
        для куска из u.ends: @jokers
          i = начало − смещение куска @jokers
          если образец помещается с i: @vote-* @jokers
            C[i] += 1 @vote @jokers
            если C[i] = k: вывести(i) @match @dropped* @jokers
code-lazy-search =
    для c из текста: @begin*
      v = go(v, c) @move @restart
      для u из v, out(v), out(out(v)), …: @output
        вывести или учесть u.ends @match @dropped* @vote*
    go(v, c):  # запоминается @go-remembered
      если v.edge[c]: вернуть v.edge[c] @go-edge
      если v = корень: вернуть корень @go-root
      вернуть go(link(v), c) @go-*
    link(v):  # запоминается @link-remembered
      если глубина(v) ≤ 1: вернуть корень @link-root-child
      вернуть go(link(v.parent), v.symbol) @link-*
    out(v):  # запоминается @out-remembered
      u = link(v) @out-ask
      если u = корень: вернуть нет @out-none
      вернуть u, если u.ends, иначе out(u) @out-return

## The figure

algorithm-lazy = Ахо-Корасик, ленивый
text-shows-state = ещё не читаем; это состояние {$state}
caption-candidate = кандидат {$state}
caption-fail = суфф. ссылка в {$state}
caption-output = конечная ссылка в {$state}
caption-vote = голос за начало {$start}
counters-rule = образцу {$pattern} {$votes ->
        [0] голоса не нужны
        [one] нужен {$votes} голос
        [few] нужно {$votes} голоса
       *[other] нужно {$votes} голосов
    }
counters-wait = до поиска пуст; куски, которые будут голосовать, и их смещения
counters-piece = кусок {$piece} +{$offset}
state-selected = выбранное
state-unknown = ? неизвестно
state-hidden = ? скрыто
state-empty = пуста
label-fail = суфф.
label-output = конечн.
label-edges = рёбра
label-ends = конец
label-queue = очередь
label-waiting = ждут
aside-fail = Наибольший суффикс в боре: {$lost}{$suffix}
aside-no-suffix = Собственных суффиксов в боре нет.
aside-output = Конечная ссылка ведёт в наибольший суффикс, где что-то кончается.
aside-prefix = суфф. ссылка — это π({$q}) = {$pi}

## Why?

why-state = Откуда взялись состояние {$state} и его ссылки?
why-root = Корень — пустая строка. Он есть с самого начала, ссылается на себя, а конечной ссылки у него нет.
why-fail = Суффиксная ссылка: {$because}
why-output = Конечная ссылка: {$because}
why-added = Создание: {$because}
why-counter = Кто голосует за C[{$start}] образца {$pattern}?
why-voted = Кусок {$piece} проголосовал из позиций {$from}–{$to}.
why-will-vote = Кусок {$piece} стоит в позициях {$from}–{$to} и ещё проголосует.
why-missing = Куска {$piece} в позиции {$from} нет: {$difference}.

## The quiz

ask-hop = Поиск стоит в {$state} и читает {$symbol}. Он пройдёт одно ребро или одну суффиксную ссылку. В какое состояние?
ask-go = В какое состояние приведёт символ {$symbol} из {$state} после всех суффиксных ссылок?
ask-fail = В какое состояние ведёт суффиксная ссылка из {$state}?
ask-output = В какое состояние ведёт конечная ссылка из {$state}? Если её нет, введите минус.
ask-vote = Кусок {$piece} образца {$pattern} начинается в позиции {$at}. Какая ячейка C[] получит его голос?
wrong-no-state = состояния {$given} нет.
wrong-has-edge = из {$state} есть ребро по {$symbol}, а ребро всегда важнее ссылки.
wrong-no-edge = из {$state} нет ребра по {$symbol}, поэтому этот шаг идёт по ссылке и ничего не читает.
wrong-itself = {$given} — это само состояние, а ссылка ведёт в собственный суффикс.
wrong-not-suffix = {$given} — не суффикс {$string}.
wrong-not-longest = {$given} — суффикс, но не самый длинный.
wrong-not-terminal = {$given} — суффикс, но там ничего не кончается.
wrong-has-output = конечная ссылка есть, ведь суффикс {$answer} терминальный.
wrong-vote = для начала {$given} этот кусок должен был бы стоять в позиции {$at}.
topic-next-state = Следующее состояние
topic-fail-link = Суффиксные ссылки
topic-output-link = Конечные ссылки
topic-vote = Голоса
