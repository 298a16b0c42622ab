# yaml-language-server: $schema=../schema.json
format: 1
title: Circle of radius 10, by angle
kind: table
algorithm: circle-trig
prompt: |
  Sample one octant of the circle at equal angles. Some angles will give the same pixel: write it again.
cases:
  - { r: 10 }
