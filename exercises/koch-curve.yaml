# yaml-language-server: $schema=schema.json
format: 1
title: Koch curve
algorithm: koch-curve
prompt: |
  A Koch curve of depth n is four curves of depth n - 1, each a third as long. The first and last keep the direction, and
  the middle two stand on the middle third as two sides of an equilateral triangle.
cases:
  - { x: 0, y: 100, length: 243, angle: 0, depth: 2 }
rules: [recursion]
