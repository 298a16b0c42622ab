# yaml-language-server: $schema=../schema.json
format: 1
title: Three points to pixels, by rounding
kind: table
algorithm: point-round
prompt: |
  Let the whole numbers be the centres of the pixels. Which pixel does each point fall in?
cases:
  - { x: 1.7, y: 0.8 }
  - { x: 2.2, y: 1.3 }
  - { x: 2.8, y: 1.9 }
