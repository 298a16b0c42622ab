# yaml-language-server: $schema=../schema.json
format: 1
title: Ellipse of 8 by 6, a pixel a column
kind: table
algorithm: ellipse-polynomial
prompt: |
  Evaluate y = b√(1 - x²/a²) in every column of a quadrant. Where do the pixels stop touching?
cases:
  - { a: 8, b: 6 }
