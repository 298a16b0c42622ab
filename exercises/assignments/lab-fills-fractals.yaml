# yaml-language-server: $schema=../schema.json
format: 1
title: "Lab 3: fills and fractals"
prompt: |
  Filling regions, and then figures that are made of smaller copies of themselves. Hand in one folder with a file for
  each exercise, named as its starter is.
exercises:
  - { use: fill-boundary, points: 8 }
  - { use: fill-flood, points: 7 }
  - { use: fill-triangle, points: 10 }
  - { use: koch-curve, points: 8 }
  - { use: sierpinski-gasket, points: 7 }
