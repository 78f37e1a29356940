about-check = Test a solution and explain its fault
examples-check = trieline check --format set -- python3 lab.py
