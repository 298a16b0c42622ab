# yaml-language-server: $schema=schema.json
format: 1
title: Midpoint line
algorithm: line-midpoint
prompt: |
  Write the line as f(x, y) = Ax + By + C = 0. The sign of f at the midpoint between the two candidate pixels says
  which side the line passes, and f changes by a constant from one midpoint to the next. Double it to keep to whole numbers.

  One way to cover every direction is to have a shallow case and a steep case, and to swap the endpoints so that each runs forwards.
cases:
  - { x0: 0, y0: 1, x1: 6, y1: 4 }
  - { x0: 5, y0: 8, x1: 2, y1: 0 }
rules: [integer-only]
