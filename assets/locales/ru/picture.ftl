## Help

about-graph = Нарисовать автомат в SVG, PNG или DOT
examples-graph =
    trieline graph -p he -p she -p his -p hers -o trie.svg
    trieline graph -p he -p she -t ushers --at 4 -o step.png
    trieline graph --algo automaton -p ababaca -o delta.png
    trieline graph input.txt --depth 3 > top.dot
help-output = Куда записать рисунок: файл .svg, .png или .dot (по умолчанию DOT в стандартный вывод)
help-all-links = Рисовать и ссылки, ведущие в корень
help-fail-tree = Рисовать дерево суффиксных ссылок: родитель состояния — конец его ссылки
help-depth = Рисовать только корень и N уровней под ним

## Errors

picture-no-automaton = {$algorithm}: у этого алгоритма нет автомата, рисовать нечего. Автомат есть у этих: {$able}.
picture-extension = По имени «{$path}» нельзя определить формат. Имя должно кончаться на .svg, .png или .dot.
picture-too-large = Такой рисунок не прочесть: состояний {$states}, а предел — {$limit}. {$depth ->
        [0] Предел превышен даже при --depth 1, поэтому возьмите меньше образцов.
       *[other] Нарисуйте верхние уровни: --depth N, где N не больше {$depth}.
    }
picture-too-large-png = Рисунок слишком велик для разборчивого PNG. Запишите его в .svg или нарисуйте верхние уровни: --depth N.
picture-first-pattern = У этого алгоритма свой автомат для каждого образца, и нарисован только первый. Чтобы нарисовать другой, задайте через -p только его.

## The legend

legend-edge = ребро бора
legend-forward = следующий символ образца
legend-back = прочие переходы
legend-fail = суффиксная ссылка
legend-fail-tree = Дерево суффиксных ссылок: на пути от состояния к корню лежат его суффиксы.
picture-no-fail-tree = Дерево суффиксных ссылок есть только у Ахо-Корасик с заранее построенными ссылками. Укажите --algo aho-corasick --links bfs или уберите --fail-tree.
legend-output = конечная ссылка
legend-terminal = терминальное состояние
legend-current = текущее состояние
legend-cut = +N: скрыто состояний ниже
legend-no-root-links = Суффиксные ссылки в корень не показаны.
legend-no-resets = Переходы в состояние 0 не показаны.
legend-lazy = Показаны только уже вычисленные ссылки.
legend-part = Показано состояний: {$shown} из {$states}.
legend-position = Позиция {$at} из {$length}, состояние {$state}.
legend-spare-links = Ссылка в корень видна, только когда она нужна шагу.
legend-spare-resets = Переход в состояние 0 виден, только когда он нужен шагу.

## A whole step

step-panel = {$title} · {$detail}
