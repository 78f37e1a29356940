## Names

algorithm-rabin-karp = Рабин-Карп
phase-hash = хеш

## Columns of tables

column-start = начало
column-window = окно
column-hash = хеш
column-length = длина
column-blank = {""}

## Rabin-Karp

step-begin-hash = Образец {$pattern} читаем как число с основанием X = {$base} по модулю k = {$modulus}. Коды символов — их {$values}. Схема Горнера берёт их по одному.
step-hash-append = Код символа {$symbol} равен {$value}. Умножаем на основание и прибавляем: ({$before}·{$base} + {$value}) mod {$modulus} = {$hash}.
step-hash-power = Хеш образца равен {$pattern_hash}. Чтобы убирать символ из окна, понадобится X^m: {$base}^{$length} mod {$modulus} = {$power}.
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

## The symbols' values

values-letter = номера от a = 0
values-rank = номера в алфавите
values-digit = числовые значения
values-code = номера в Юникоде
values-in-pattern = в образце {$pattern}
values-in-text = в позиции {$at} текста
refuse-values-digit = --values digit годится только для цифр, а {$place} стоит {$symbol}. Уберите этот символ или задайте --values rank либо --values code.
refuse-values-code = --values code годится только для отдельных знаков, а {$place} стоит слово {$symbol}. Задайте --values rank.

## Pseudocode

code-hash =
    h = 0 @begin*
    для c из образца:
      h = (h·X + c) mod k @hash-append
    power = X^m mod k @hash-power
code-hash-search =
    H = 0 @begin*
    для i из 1 … n:
      если i ≤ m: H = (H·X + T[i]) mod k @hash-grow
      иначе: H = (H·X − T[i − m]·power @hash-roll
                 + T[i]) mod k
      если i ≥ m и H = h: @hash-equal @hash-differ
        если окно равно P: @hash-check
          вывести(i − m + 1) @match @dropped*
        иначе: коллизии += 1 @collision

## The figure

pane-hashes = Хеши
caption-equal = хеши {$hash} = {$target}
caption-unequal = хеши {$hash} ≠ {$target}
hashes-of-prefixes = префиксов образца
hashes-of-windows = ищем {$target}
hashes-collision = = коллизия
label-window = окно
label-pattern = образец
label-collisions = коллизий
aside-hash = Хеш строки — её значение с основанием X по модулю k.
tables-hash =
    Его хеш: {$hash}
    Коды символов: {$values}
caption-values = ← {$values}

## The quiz

ask-hash = Дальше идёт символ {$symbol} с кодом {$value}. Каким станет хеш?
wrong-hash = по формуле {$given} не выходит.
topic-hash = Хеши
caption-collision = × коллизия
