## Help

about-slides = Создать слайды с пошаговым разбором для браузера или рисунок каждого шага
examples-slides =
    trieline slides --example classic -o class.html
    trieline slides input.txt --from 100 --to 140 -o part.html
    trieline slides lesson.toml --notes --png -o frames/
help-slides-output = Куда записать: страница ИМЯ.html или ПАПКА/ для нумерованных рисунков
help-from = Начать с этой позиции текста и пропустить построение
help-to = Закончить на этой позиции текста
help-only-notes = Только шаги, на которых в уроке есть заметка
help-png = Записывать рисунки в папку в PNG, а не в SVG

## Errors

slides-extension = По имени «{$path}» нельзя определить формат. Имя должно кончаться на .html (страница) или на / (папка с рисунками).
slides-png-to-file = С --png каждый шаг — отдельный рисунок, поэтому нужна папка. Поставьте / в конце имени после -o.
slides-past-end = --from {$from} — за концом текста. Выберите позицию от 0 до {$length}.
slides-backwards = --from {$from} больше, чем --to {$to}. Поменяйте их местами.
slides-too-long = Для слайдов разбор слишком длинный: шагов больше {$limit}. Выберите отрезок текста, например --from {$from} --to {$to}
slides-none-fits = Для слайдов разбор слишком длинный: даже при --from {$from} --to {$from} шагов больше {$limit}. Выберите другие позиции или возьмите меньше образцов.
slides-no-notes = --notes оставляет только шаги с заметками урока, а здесь таких нет. Уберите этот параметр или задайте урок и не меняйте его алгоритм.
slides-leftovers = {$path} и следующие рисунки остались от прошлого запуска. Удалите их или запишите в пустую папку.

## The page

slides-by-symbol = символ
slides-by-step = шаг
slides-by-match = вхождение
slides-by-phase = этап
slides-by-note = заметка
slides-back = Назад: {$by}
slides-forward = Вперёд: {$by}
slides-play = Пуск или пауза
slides-slider = Слайд
slides-predict = Опрос
slides-theme = Светлая или тёмная тема
slides-help = Клавиши
slides-touch = Проведите пальцем, чтобы сделать малый шаг. На вопрос можно ответить и щелчком по состоянию. Номер слайда хранится в адресе страницы. При печати каждая заметка выходит на своей странице.
slides-no-script = Слайдам нужен JavaScript. Откройте файл в браузере.
slides-no = × Нет.
slides-score = Верных ответов:
slides-no-such-state = Состояние с таким именем не найдено. Введите его номер или строку либо щёлкните по нему.
slides-no-questions = Дальше вопросов нет.
