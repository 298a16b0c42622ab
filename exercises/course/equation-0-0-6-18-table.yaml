# yaml-language-server: $schema=../schema.json
format: 1
title: y = mx + b from (0,0) to (6,18)
kind: table
algorithm: line-equation
prompt: |
  Find the slope m and the intercept b from the endpoints, and evaluate y = mx + b once in each column. Then look at
  your pixels: what does this method do to a steep line?
naive: true
cases:
  - { x0: 0, y0: 0, x1: 6, y1: 18 }
