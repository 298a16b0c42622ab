# yaml-language-server: $schema=schema.json
format: 1
title: Ellipse from its equation
algorithm: ellipse-polynomial
prompt: |
  Solve x²/a² + y²/b² = 1 for y. Work out y in each column from x = 0 to x = a, round it, and reflect the pixel in
  both axes.

  Look at what happens where the ellipse is steep. Those gaps are this method's weakness, and they cost no marks.
cases:
  - { xc: 10, yc: 8, a: 8, b: 6 }
