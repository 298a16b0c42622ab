# yaml-language-server: $schema=schema.json
format: 1
title: Circle from its equation
algorithm: circle-polynomial
prompt: |
  Solve x² + y² = r² for y. Work out y in each column from the top of the circle to the diagonal, where x = r / √2, and
  round it. Each pixel that you find gives seven more by reflection in the axes and the diagonals.
cases:
  - { xc: 12, yc: 14, r: 10 }
