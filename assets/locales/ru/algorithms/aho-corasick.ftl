## Names

algorithm-aho-corasick = Ахо-Корасик
phase-trie = бор
phase-links = ссылки

## The trie

step-begin-trie = Сначала в боре есть только корень, состояние 0. Образцы будем добавлять по одному символу.
step-split = {$pieces ->
        [0] Образец {$pattern} состоит из одних джокеров. Подстрок для бора у него нет{$list}, и он совпадёт везде, где поместится.
        [1] Джокер в бор не положить, поэтому образец {$pattern} разбиваем по джокерам. Остаётся одна подстрока со своим смещением: {$list}.
       *[other] Джокер в бор не положить, поэтому образец {$pattern} разбиваем по джокерам на подстроки, каждую со своим смещением (всего {$pieces}): {$list}.
    }
step-walk = Из {STATE($from, root: "корня")} уже есть ребро по {$symbol}: так же начиналась одна из прежних строк. Идём по нему в {$to}.
brief-walk = Ребро по {$symbol} в {$to} уже есть.
step-add = Из {STATE($from, root: "корня")} ещё нет ребра по {$symbol}, поэтому добавляем его и новое состояние {$to}.
brief-add = Добавляем ребро по {$symbol} и состояние {$to}.
step-mark-pattern = Это последний символ образца {$pattern}, поэтому помечаем состояние {$state} как терминальное.{$earlier ->
        [0] {""}
       *[other] {" "}Здесь уже кончается такая же строка; состояние хранит обе.
    }
step-mark-piece = Это последний символ подстроки {$piece}: помечаем состояние {$state} как терминальное и запоминаем её смещение в образце: {$offset}.{$earlier ->
        [0] {""}
       *[other] {" "}Здесь уже кончается такая же строка; состояние хранит обе.
    }

## The links

step-begin-links = Бор построен: {$states} {$states ->
        [one] состояние
        [few] состояния
       *[other] состояний
    }. Теперь строим ссылки. Состоянию нужны ссылки менее глубоких состояний, поэтому очередь обходит бор по уровням.
step-dequeue-root = Берём из очереди корень. Собственных суффиксов у него нет: суффиксная ссылка ведёт в него же, а конечной нет.
brief-dequeue-root = Берём из очереди корень: он ссылается на себя.
step-dequeue = Берём из очереди {$state}. У всех менее глубоких состояний ссылки уже есть.
brief-dequeue = Берём из очереди {$state}.
step-link-shallow = У строки {$state} из одного символа собственный суффикс только пустой, поэтому суффиксная ссылка ведёт в {$fail}.
brief-link-shallow = Один символ: суффиксная ссылка в {$fail}.
step-link-begin = Строка {$state} — это родитель {$parent} плюс {$symbol}. Ищем собственный суффикс родителя, из которого есть ребро по {$symbol}. Начинаем с самого длинного: ссылка родителя ведёт в {$candidate}.
brief-link-begin = Ссылка родителя ведёт в {$candidate}.
step-link-reject = Из {STATE($candidate, root: "корня")} нет ребра по {$symbol}, поэтому пробуем суффикс короче: идём по суффиксной ссылке в {$next}.
brief-link-reject = Ребра по {$symbol} нет; пробуем {$next}.
step-link-accept = Из {STATE($candidate, root: "корня")} есть ребро по {$symbol} в {$fail}. Это самый длинный собственный суффикс строки {$state}, который есть в боре; туда и ведёт суффиксная ссылка.
brief-link-accept = Ребро по {$symbol} есть: суффиксная ссылка в {$fail}.
step-link-root = Ребра по {$symbol} нет даже из корня. Значит, из собственных суффиксов строки {$state} в боре есть только пустой: суффиксная ссылка ведёт в {$fail}.
brief-link-root = Ребра по {$symbol} нет: суффиксная ссылка в {$fail}.
step-output-none = Терминальных состояний на цепочке суффиксных ссылок нет (первая ведёт в {$fail}), поэтому у состояния {$state} нет конечной ссылки.
brief-output-none = Конечной ссылки нет.
step-output-direct = Состояние {$fail} терминальное ({$ends}), поэтому конечная ссылка из {$state} ведёт туда же, в {$output_link}.
brief-output-direct = Конечная ссылка тоже в {$output_link}.
step-output-inherited = Состояние {$fail} не терминальное, поэтому {$state} копирует его конечную ссылку: она ведёт в терминальное {$output_link} ({$ends}).
brief-output-inherited = Конечная ссылка копируется и ведёт в {$output_link}.
step-enqueue = {$children ->
        [1] Ребёнок {STATE($state, root: "корня")} встаёт в очередь: это {$list}.
       *[other] Дети {STATE($state, root: "корня")} встают в очередь: это {$list}.
    }

## The search

step-begin-search = Всё готово к поиску. Он начинается в корне, состоянии 0, и читает каждый символ текста один раз.
step-edge = Из {STATE($from, root: "корня")} есть ребро по {$symbol}: переходим в {$to}.
brief-edge = По ребру {$symbol} в {$to}.
step-fail = Из {$from} нет ребра по {$symbol}, поэтому идём по суффиксной ссылке в {$to}: это самый длинный собственный суффикс, который есть в боре.
brief-fail = Из {$from} нет ребра по {$symbol}: по ссылке в {$to}.
step-fail-to-root = Из {$from} нет ребра по {$symbol}, поэтому идём по суффиксной ссылке в {$to}: из собственных суффиксов в боре есть только пустой.
brief-fail-to-root = Из {$from} нет ребра по {$symbol}: по ссылке в {$to}.
step-stay = Из корня нет ребра по {$symbol}: с этого символа в боре ничего не начинается. Остаёмся в корне.
brief-stay = Из корня нет ребра по {$symbol}: остаёмся.
step-output = Идём по конечной ссылке из {$from} в {$to}. Это самый длинный терминальный собственный суффикс ({$ends}).
brief-output = Конечная ссылка в {$to}.
step-vote = Подстрока {$piece} найдена в позиции {$at}. Её смещение в {$patterns ->
        [1] образце
       *[other] образце #{$pattern}
    } равно {$offset}, поэтому увеличиваем счётчик начала {$at} − {$offset} = {$start}. Теперь {$cell} = {$votes}, нужно {$needed}.
brief-vote = {$piece} найдена: {$cell} = {$votes}.
step-vote-before-text = Подстрока {$piece} найдена в позиции {$at}, и образец начинался бы в позиции {$at} − {$offset} = {$start}, то есть левее текста. Счётчики не меняются.
brief-vote-before-text = {$piece}: образец начинался бы левее текста.
step-vote-past-text = Подстрока {$piece} указывает на начало {$at} − {$offset} = {$start}, но образец кончался бы в позиции {$end}, а длина текста {$n}. Счётчики не меняются.
brief-vote-past-text = {$piece}: с позиции {$start} образец не поместится.
step-restart = В этом режиме вхождения не пересекаются, поэтому забываем {$from} и начинаем с корня.

## Matches

because-ends-here = Он кончается здесь, его длина {$m}, значит, начало равно {$end} − {$m} + 1 = {$start}.
because-elected = {$votes ->
        [1] C[{$start}] = 1: единственная подстрока на месте.
       *[other] Счётчик C[{$start}] дошёл до числа подстрок, {$votes}.
    }
because-jokers-alone = В нём одни джокеры, и он там помещается.

## Lazy links

step-begin-lazy-search = Бор построен: {$states} {$states ->
        [one] состояние
        [few] состояния
       *[other] состояний
    }, ссылок пока нет. Поиск будет вызывать go, link и out по мере надобности, а ответы запоминать.
step-go-ask = Значение {$call} неизвестно, а из {STATE($state, root: "корня")} нет ребра по {$symbol}. Продолжать надо с суффиксной ссылки, поэтому вызов ждёт {$needs}.
brief-go-ask = {$call} ждёт {$needs}.
step-link-ask = Значение {$call} неизвестно. Суффиксная ссылка из {STATE($state, root: "корня")} находится через ссылку родителя, поэтому вызов ждёт {$needs}.
brief-link-ask = {$call} ждёт {$needs}.
step-out-ask = Значение {$call} неизвестно. Конечная ссылка из {STATE($state, root: "корня")} ведёт на цепочку суффиксных, поэтому вызов ждёт {$needs}.
brief-out-ask = {$call} ждёт {$needs}.
step-go-remembered = Значение {$call} уже известно: {$answer}.
brief-go-remembered = {$call} = {$answer}, из памяти.
step-link-remembered = Значение {$call} уже известно: {$answer}.
brief-link-remembered = {$call} = {$answer}, из памяти.
step-out-remembered = Значение {$call} уже известно: {$answer}.
brief-out-remembered = {$call} = {$answer}, из памяти.
step-go-edge = Из {STATE($state, root: "корня")} есть ребро по {$symbol}, поэтому {$call} = {$answer}. Запоминаем.
brief-go-edge = {$call} = {$answer}, по ребру.
step-go-root = Из корня нет ребра по {$symbol}, и отступать некуда, поэтому {$call} = {$answer}. Запоминаем.
brief-go-root = {$call} = {$answer}.
step-go-return = Суффиксная ссылка из {STATE($state, root: "корня")} и переход по {$symbol} привели в {$answer}. Это и есть {$call}; запоминаем.
brief-go-return = Значит, {$call} = {$answer}.
step-link-root-child = В строке {$state} один символ, поэтому {$call} = {$answer}. Запоминаем.
brief-link-root-child = {$call} = {$answer}.
step-link-return = Суффиксная ссылка родителя и переход по последнему символу строки {$state} привели в {$answer}. Это и есть {$call}; запоминаем.
brief-link-return = Значит, {$call} = {$answer}.
step-out-none = Среди собственных суффиксов строки {$state} терминальных нет, поэтому {$call}: {$answer}. Запоминаем.
brief-out-none = Значит, {$call}: {$answer}.
step-out-return = Самый длинный терминальный собственный суффикс строки {$state} — {$answer}. Это и есть {$call}; запоминаем.
brief-out-return = Значит, {$call} = {$answer}.
step-move = Ответ получен: по символу {$symbol} поиск переходит из {STATE($from, root: "корня")} в {$to}.
brief-move = Переходим в {$to}.

## Columns of tables

column-state = состояние
column-parent = родитель
column-fail = суфф.
column-output = конечн.
column-ends = чей конец
column-edges = рёбра
column-piece = подстрока
column-pattern = образец
column-offset = смещение
state-root-plain = 0 (корень)
table-pieces = Подстроки

## Pseudocode

code-trie =
    для образца из образцов: @begin*
      для p, offset из split(образец): @split @jokers
        v = корень @jokers
        для c из подстроки p: @jokers
          если нет v.edge[c]: @jokers
            v.edge[c] = новое состояние @add @jokers
          v = v.edge[c] @walk @jokers
        v.ends.append(p, offset) @mark* @jokers
      v = корень @plain
      для c из образца: @plain
        если нет v.edge[c]: @plain
          v.edge[c] = новое состояние @add @plain
        v = v.edge[c] @walk @plain
      v.ends.append(образец) @mark* @plain
code-links =
    очередь = [корень] @begin*
    пока очередь не пуста:
      v = взять первое из очереди @dequeue*
      если v.depth ≤ 1: v.fail = корень @link-shallow
      иначе:
        u = v.parent.fail; c = v.symbol @link-begin
        пока u ≠ корень и нет u.edge[c]:
          u = u.fail @link-reject
        v.fail = u.edge[c] или корень @link-accept @link-root
      если v.fail.ends: v.out = v.fail @output-direct
      иначе: v.out = v.fail.out @output*
      детей v — в конец очереди @enqueue
code-search =
    v = корень @begin* @restart
    для pos, c из текста:
      пока v ≠ корень и нет v.edge[c]:
        v = v.fail @fail*
      v = v.edge[c] или корень @edge @stay
      для u из v, v.out, v.out.out, …: @output
        для p из u.ends: @plain
          вывод(pos − len(p) + 1) @match @dropped* @plain
        для p из u.ends: @jokers
          i = pos − len(p) + 1 − p.offset @jokers
          если образец помещается с i: @vote-* @jokers
            C[i] += 1 @vote @jokers
            если C[i] = k: вывод(i) @match @dropped* @jokers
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
      если v.depth ≤ 1: вернуть корень @link-root-child
      вернуть go(link(v.parent), v.symbol) @link-*
    out(v):  # запоминается @out-remembered
      u = link(v) @out-ask
      если u = корень: вернуть нет @out-none
      вернуть u, если u.ends, иначе out(u) @out-return

## The figure

algorithm-lazy = Ахо-Корасик, ленивый
text-shows-state = Строка состояния {$state}
caption-candidate = кандидат {$state}
caption-fail = суфф. ссылка в {$state}
caption-output = конечная ссылка в {$state}
caption-vote = P{$piece} даёт +1 к C[{$start}]
counters-rule = вхождение при C = {$votes}
counters-wait = До поиска все счётчики равны нулю.
counters-piece = {$piece} +{$offset}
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
aside-fail = Наибольший собственный суффикс в боре: {$lost}{$suffix}
aside-no-suffix = Из собственных суффиксов в боре только пустой.
aside-output = Конечная ссылка ведёт в наибольший терминальный собственный суффикс.
aside-prefix = Для одного образца суффиксная ссылка — это π({$q}) = {$pi}.

## Why?

why-state = Откуда взялись {$state} и его ссылки?
why-root = Корень — пустая строка. Он есть с самого начала. Его суффиксная ссылка ведёт в него же, а конечной ссылки нет.
why-fail = Суффиксная ссылка: {$because}
why-output = Конечная ссылка: {$because}
why-added = Создание: {$because}
why-counter = Из чего складывается C[{$start}] образца {$pattern}?
why-voted = Подстрока {$piece} стоит в позициях {$from}–{$to} и уже учтена.
why-will-vote = Подстрока {$piece} стоит в позициях {$from}–{$to} и ещё будет учтена.
why-missing = Подстроки {$piece} в позиции {$from} нет: {$difference}.

## The quiz

ask-hop = Поиск стоит в состоянии {$state} и читает {$symbol}. Он пройдёт одно ребро или одну суффиксную ссылку. В какое состояние? Введите номер или строку.
ask-go = В какое состояние приведёт символ {$symbol} из {STATE($state, root: "корня")} после всех суффиксных ссылок? Введите номер или строку.
ask-fail = В какое состояние ведёт суффиксная ссылка из {STATE($state, root: "корня")}? Введите номер или строку.
ask-output = В какое состояние ведёт конечная ссылка из {STATE($state, root: "корня")}? Введите номер или строку, а если ссылки нет — минус.
ask-vote = Подстрока {$piece} образца {$pattern} найдена в позиции {$at}. Какой счётчик C[] увеличится?
wrong-no-state = состояния {$given} нет.
wrong-has-edge = из {STATE($state, root: "корня")} есть ребро по {$symbol}, а ребро всегда важнее ссылки.
wrong-no-edge = из {STATE($state, root: "корня")} нет ребра по {$symbol}, поэтому этот шаг идёт по ссылке и ничего не читает.
wrong-itself = {$given} — это само состояние, а ссылка ведёт в собственный суффикс.
wrong-not-suffix = {$given} — не суффикс строки {$string}.
wrong-not-longest = {$given} — суффикс, но подходит и более длинный.
wrong-not-terminal = {$given} — суффикс, но не терминальный.
wrong-has-output = конечная ссылка есть: один из собственных суффиксов терминальный.
wrong-vote = для начала {$given} эта подстрока должна была бы стоять в позиции {$at}.
topic-next-state = Следующее состояние
topic-fail-link = Суффиксные ссылки
topic-output-link = Конечные ссылки
topic-vote = Счётчики C[]
caption-no-edge = из {$state} такого ребра нет
counters-cut = {$pattern}{$pieces ->
        [0] {$list}
       *[other] {" "}= {$list}
    }

## The whole table

pane-go = Таблица go
go-legend = → ребро бора
tables-go = go(состояние, символ). Знаком → отмечены рёбра бора. Остальные ячейки скопированы из строки суффиксной ссылки, а у корня равны 0.
why-go = Откуда берётся go({$state}, {$symbol})?
why-go-edge = Из {STATE($state, root: "корня")} в боре есть ребро по {$symbol}, оно ведёт в {$to}.
why-go-copied = Из {$state} нет ребра по {$symbol}, поэтому ячейка копируется по суффиксной ссылке, из {STATE($to, root: "корня")}.
why-go-root = Из {STATE($state, root: "корня")} нет ребра по {$symbol}, и суффиксов короче нет, поэтому в ячейке 0.
why-go-unknown = Из {STATE($state, root: "корня")} нет ребра по {$symbol}, а суффиксная ссылка ещё не найдена.
why-go-is = Получается {$to}: наибольший суффикс строки {$string}, который есть в боре.
why-go-will-be = Это будет наибольший суффикс строки {$string}, который есть в боре.
