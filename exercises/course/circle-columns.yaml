# yaml-language-server: $schema=../schema.json
format: 1
title: Circle with a pixel a column, gaps and all
algorithm: circle-polynomial
prompt: |
  Draw a circle in the plainest way: in every column that it spans, round √(r² - x²) and plot that far above the
  centre and that far below. Leave the gaps at the sides as they are. They are the reason for the better methods.
naive: true
cases:
  - { xc: 24, yc: 24, r: 20 }
