# yaml-language-server: $schema=../schema.json
format: 1
title: Circle of radius 20, a pixel a column
kind: table
algorithm: circle-polynomial
prompt: |
  Evaluate y = √(r² - x²) in every column of a quadrant. Watch what happens between one pixel and the next as the
  circle turns downwards.
naive: true
cases:
  - { r: 20 }
