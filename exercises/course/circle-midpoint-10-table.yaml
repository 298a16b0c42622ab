# yaml-language-server: $schema=../schema.json
format: 1
title: Midpoint circle of radius 10
kind: table
algorithm: circle-midpoint
prompt: |
  Trace one octant, moving first and updating afterwards. A negative p keeps y, and any other takes 1 off it. Then,
  with x and y of the new pixel, add 2x + 1 to p if y was kept, and 2(x - y) + 1 if it was not.
cases:
  - { r: 10 }
