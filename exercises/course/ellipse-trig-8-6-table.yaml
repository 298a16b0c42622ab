# yaml-language-server: $schema=../schema.json
format: 1
title: Ellipse of 8 by 6, by angle
kind: table
algorithm: ellipse-trig
prompt: |
  Sample one quadrant of the ellipse at equal steps of t. The other three follow by reflection.
cases:
  - { a: 8, b: 6 }
