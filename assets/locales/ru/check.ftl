about-check = Проверить решение и объяснить ошибку
examples-check = trieline check --format set -- python3 lab.py
