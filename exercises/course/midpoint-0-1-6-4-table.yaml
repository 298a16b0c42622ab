# yaml-language-server: $schema=../schema.json
format: 1
title: Midpoint line from (0,1) to (6,4)
kind: table
algorithm: line-midpoint
prompt: |
  Trace the midpoint method on a line that keeps passing exactly between two pixels. Every step adds 2Δy to D. A step
  taken with a positive D also goes up a row, and takes 2Δx off.
cases:
  - { x0: 0, y0: 1, x1: 6, y1: 4 }
