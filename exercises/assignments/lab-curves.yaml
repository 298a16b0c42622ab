# yaml-language-server: $schema=../schema.json
format: 1
title: "Lab 2: circles, ellipses and arcs"
prompt: |
  First a circle by trigonometry, and then curves that need only additions. Hand in one folder with a file for each
  exercise, named as its starter is.
exercises:
  - { use: circle-trig, points: 5 }
  - { use: circle-midpoint, points: 15 }
  - { use: ellipse-midpoint, points: 15 }
  - { use: arc-trig, points: 5 }
