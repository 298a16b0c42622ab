"""Pictures that a program keeps in a grid: a NumPy array, or a list of lists.

A grid is the picture only if it is shown, saved, returned or handed in by us (pictures.py). Its contents say which
pixels are lit (grid.py, reading.py). They cannot say in what order, or hold what fell beyond its edge, so assignments
to cells are also noted (rewrite.py, watch.py, journal.py).
"""
