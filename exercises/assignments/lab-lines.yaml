# yaml-language-server: $schema=../schema.json
format: 1
title: "Lab 1: lines"
prompt: |
  Three ways to draw a line, each cheaper than the last, and one trace by hand. Hand in one folder with a file for each
  exercise, named as its starter is.
exercises:
  - { use: line-equation, points: 5 }
  - { use: line-dda, points: 10 }
  - { use: bresenham-1-1-8-5-table, points: 5 }
  - { use: line-bresenham, points: 20 }
