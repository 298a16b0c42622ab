# yaml-language-server: $schema=schema.json
format: 1
title: C curve
algorithm: c-curve
prompt: |
  A C curve of depth n is two curves of depth n - 1, each shorter by a factor of √2. They are the short sides of a
  right-angled triangle that has the original segment as its long side.
cases:
  - { x: 100, y: 100, length: 128, angle: 0, depth: 4 }
rules: [recursion]
