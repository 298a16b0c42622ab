# yaml-language-server: $schema=schema.json
format: 1
title: Arc from the circle's equation
algorithm: arc-polynomial
prompt: |
  Draw part of the upper half of a circle. In each column from the first to the last, both included, work out
  y = √(r² - x²) and round it. The gaps where the arc is steep cost no marks.
cases:
  - { xc: 12, yc: 2, r: 10, xStart: -4, xEnd: 8 }
