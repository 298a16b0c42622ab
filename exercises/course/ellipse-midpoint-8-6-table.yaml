# yaml-language-server: $schema=../schema.json
format: 1
title: Midpoint ellipse of 8 by 6
kind: table
algorithm: ellipse-midpoint
prompt: |
  Trace one quadrant. p starts at b² - a²b + a²/4, and each update uses the x and y of the new pixel.

  In region 1, x always grows, and p grows by 2b²x + b². If p was not negative, y falls too, and 2a²y comes off p.

  In region 2, y always falls, and p changes by a² - 2a²y. If p was negative, x grows too, and 2b²x is added to p. The
  region's first p is taken at (x + 1/2, y - 1).
cases:
  - { a: 8, b: 6 }
