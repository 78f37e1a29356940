## Names

algorithm-automaton = Автомат поиска
phase-delta = таблица

## Matches

because-accepting = Состояние {$m} допускающее: только что прочитан весь образец.

## Refusals

refuse-delta = Таблица δ заняла бы {$rows} × {$columns} = {$cells} ячеек (строки × символы), а предел — {$limit}. Выберите --algo kmp: ему такая таблица не нужна.

## The matching automaton

step-begin-delta = Состояние q значит, что только что прочитаны первые q символов образца {$pattern}. δ(q, c) — состояние после символа c. Таблицу заполняем по строкам.
step-delta-forward = В состоянии {$q} образец продолжается символом {$symbol}, поэтому δ({$q}, {$symbol}) = {$to}.
brief-delta-forward = δ({$q}, {$symbol}) = {$to}.
step-delta-zero = Образец не начинается с {$symbol}, поэтому δ(0, {$symbol}) = {$to}.
brief-delta-zero = δ(0, {$symbol}) = {$to}.
step-delta-copy = В состоянии {$q} образец не продолжается символом {$symbol}, поэтому берём переход из π({$q}): δ({$q}, {$symbol}) = δ(π({$q}), {$symbol}) = δ({$border}, {$symbol}) = {$to}.
brief-delta-copy = δ({$q}, {$symbol}) = {$to}.
step-begin-delta-search = Таблица образца {$pattern} заполнена. Поиск начинается в состоянии 0 и на каждый символ смотрит одну ячейку. Состояние {$m} означает вхождение.
step-delta-move = Читаем {$symbol} в состоянии {$q}: δ({$q}, {$symbol}) = {$to}. {$agreed ->
        [0] Ни один префикс образца здесь не кончается.
       *[other] Самый длинный префикс образца, который здесь кончается, — {$string}.
    }
brief-delta-move = δ({$q}, {$symbol}) = {$to}.

## Pseudocode

code-delta =
    для q из 0 … m: @begin*
      для c из алфавита:
        если q < m и P[q + 1] = c:
          δ[q, c] = q + 1 @delta-forward
        иначе если q = 0: δ[q, c] = 0 @delta-zero
        иначе: δ[q, c] = δ[π[q], c] @delta-copy
code-delta-search =
    q = 0 @begin*
    для i из 1 … n:
      q = δ[q, T[i]] @delta-move
      если q = m: вывести(i − m + 1) @match @dropped*

## The figure

pane-delta = Таблица δ
delta-size = {$rows} × {$columns}
label-accepting = допускает
aside-delta = Состояние q: прочитанный текст кончается префиксом образца длины q, но не длиннее.

## The quiz

ask-delta = В состоянии {$q} прочитано {$string}. Чему равно δ({$q}, {$symbol})?
topic-delta = Таблица δ
