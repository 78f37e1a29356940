## Of a step, a match or a position

why-not-yet = ещё не найдена.
why-cell = Шаг, который записал эту ячейку
why-match = Как найден образец {$pattern} в позиции {$start}
why-step = поз. {$position}: {$sentence}
why-position = Какие образцы есть в позиции {$start} и почему нет других?
why-matches = Образец {$pattern} здесь есть.
why-no-room = Образец {$pattern} кончился бы в позиции {$end}, а длина текста {$n}.
why-difference = символ {$index} образца — {$wanted}, а в тексте в позиции {$at} стоит {$symbol}
why-differs = Образец {$pattern} не подходит: {$difference}.
why-lacks-piece = Образцу {$pattern} не хватает подстроки {$piece}: {$difference}.
why-more-patterns = Остальные образцы ({$count}) совпадают с текстом не лучше этих.
why-nearly = Образец {$pattern} почти совпал: {$detail}. {$mend}
why-at-once = Остальные образцы ({$count}) не подходят сразу: ни один не начинается с {$symbol}.
why-from-word = В позиции {$at}, где начинается это слово
why-from-here = В самой позиции {$at}

## Of a word

why-word = Где есть вхождения {$word}, а где нет и почему?
why-quoted = «{$word}»
why-no-word = Слово пустое. Напишите, например: trieline why кот -f words.txt book.txt
why-unlisted = {$word} нет в списке. Ближайший образец — {$nearest}.
why-unlisted-but-holds = {$word} нет в списке, но внутри него {$count ->
        [1] встречается
       *[other] встречаются
    } {$patterns}.
why-unlisted-but-matched = {$word} нет в списке, но благодаря джокеру к нему {$count ->
        [1] подходит
       *[other] подходят
    } {$patterns}.
why-unlisted-alone = {$word} нет в списке, и похожих образцов тоже нет.
why-never = Вхождений нет.
why-no-near-miss = Больше в тексте нет ничего, что выглядит так же, и ни одно целое слово не отличается от него одним символом.
why-no-look-alike = Больше в тексте нет ничего, что выглядит так же.
why-more-places = … и ещё {$count}
why-context = {$before}{$found}{$after}
why-detailed = {$context}  ← {$detail}
why-beside = рядом стоит {$symbol}
why-pattern-at = {$pattern} в {$at}
why-under-joker = под джокером стоит {$symbol}
why-rival = остаётся {$rival} в {$at}: {$why}
sentences = {$before} {$last}

why-is-match = Вхождения ({$count}).
why-has-match-inside = Образец найден внутри него ({$count}). Чтобы искать только целые слова, добавьте -w.
why-has-match-of-part = Образец совпадает с его частью ({$count}).
why-matches-in-words = Часть из них стоит внутри более длинных слов ({$count}). Чтобы отбросить их, добавьте -w. Сколько приходится на каждое слово:
why-by-word = Сколько из них приходится на каждое слово:
why-is-unlisted = Есть в тексте, но его не ищут ({$count}). Добавьте его в образцы.
why-is-unlisted-in-word = Есть внутри более длинного слова, но его не ищут ({$count}). Добавьте его в образцы и уберите -w.
why-is-in-word = Найдено, но отброшено из-за -w: это часть более длинного слова ({$count}). Без -w было бы вхождением.
why-is-overlapping = Найдено, но режим {$mode} выбрал другое вхождение ({$count}). С --mode overlapping останутся оба.
why-is-excepted = Найдено, но отброшено из-за --except ({$count}). Без этого параметра было бы вхождением.
why-is-near = Почти совпало: {$causes} ({$count}). {$mend}

near-case = другой регистр
near-space = конец строки или другой пробельный символ вместо пробела
near-punctuation = к слову примыкает знак препинания
near-look-alike = похожая буква или знак
near-in-word = внутри более длинного слова
near-edit = один символ заменён, пропущен или лишний
near-mend-case = Добавьте -i.
near-mend-space = Замените пробельные символы текста одиночными пробелами или поставьте на месте пробела джокер (-j).
near-mend-punctuation = Ищите по символам с -w, а не с --alphabet words.
near-mend-look-alike = Наберите её заново или добавьте такое написание в образцы.
near-mend-in-word = Уберите -w.
near-mend-edit = Исправьте опечатку или добавьте такое написание в образцы.
near-in-place = {$met} вместо {$wanted}
near-missing = не хватает {$wanted}
near-extra = лишний символ {$met}

## Looking up, in the stepper

key-look-up = найти образец или состояние и следить за ним
key-counts = показать или скрыть число вхождений каждого образца
key-whole-words = только целые слова или где угодно
hint-look-up = найти
hint-next-of-it = его вхождение
hint-all-patterns = все образцы
hint-cursor = курсор
hint-row = строка
hint-word = слово
hint-go-there = перейти
title-lookup = Найти
lookup-field = Строка или номер
lookup-placeholder = часть образца, строка состояния или номер
lookup-count = {$count ->
        [0] нет вхождений
        [one] {$count} вхождение
        [few] {$count} вхождения
       *[other] {$count} вхождений
    }
lookup-dead-end = нет в боре: из {STATE($state, root: "корня")} нет ребра по {$symbol}
lookup-why = «{$word}» — не образец. Где в тексте есть похожее?
matches-never = {$count ->
        [0] всего
       *[other] не найдено: {$count}
    }
notice-following = {$count ->
        [0] У образца {$pattern} нет вхождений. Нажмите w, чтобы узнать почему.
       *[other] {$pattern}: всего {$count}. n и N ведут по ним, w — почему, Esc — все образцы.
    }
notice-none-later-of = Дальше вхождений {$pattern} нет. Esc возвращает ко всем образцам.
notice-none-earlier-of = Раньше вхождений {$pattern} нет. Esc возвращает ко всем образцам.
notice-whole-words = Только целые слова, как с -w: вхождение внутри более длинного слова отбрасывается.
notice-anywhere = Образец подходит где угодно, в том числе внутри слов.
notice-always-whole = Здесь символ — это слово или число, поэтому вхождения и так целые.
