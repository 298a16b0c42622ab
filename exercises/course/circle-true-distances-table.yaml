# yaml-language-server: $schema=../schema.json
format: 1
title: Is d = 0 really a tie?
kind: table
algorithm: circle-bresenham
prompt: |
  Bresenham's circle chooses between an outer pixel T and an inner pixel S by adding their errors, x² + y² - r². When
  the sum d is 0, the two look equally good. But those errors are not distances. Measure the real ones, and see which
  pixel is nearer.
cases:
  - { r: 4.6368 }
table:
  ask: distances
  tolerance: 0.001
