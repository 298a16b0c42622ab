# yaml-language-server: $schema=schema.json
format: 1
title: Wu's antialiased line
algorithm: line-wu
prompt: |
  A line made of whole pixels looks like a staircase. Wu's method smooths it: at each step along the longer axis it lights
  both of the pixels that the true line passes between, and the nearer one more brightly.
cases:
  - { x0: 0, y0: 0, x1: 4, y1: 1 }
  - { x0: 7, y0: 1, x1: 4, y1: 9 }
