# yaml-language-server: $schema=schema.json
format: 1
title: DDA line
algorithm: line-dda
prompt: |
  The digital differential analyser saves the multiplication in y = mx + b. It moves one pixel at a time along the
  line's longer axis, and adds a constant fraction to the other coordinate.

  Keep the running coordinates as real numbers, and round only the pixel that you plot.
cases:
  - { x0: 2, y0: 3, x1: 9, y1: 6 }
  - { x0: 7, y0: 1, x1: 4, y1: 9 }
