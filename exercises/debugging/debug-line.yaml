# yaml-language-server: $schema=../schema.json
format: 1
title: "Find the bug: a DDA line"
algorithm: line-dda
prompt: |
  The starter draws level, vertical and diagonal lines well, and every other line badly. Trace it by hand on the case
  below, find the first pixel that goes wrong, and mend the cause. The mend is small.
cases:
  - { x0: 0, y0: 0, x1: 8, y1: 3 }
hints: false
starter:
  ts: |
    declare function setPixel(x: number, y: number): void;

    export function drawLine(x0: number, y0: number, x1: number, y1: number): void {
      let steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
      let x = x0;
      let y = y0;
      setPixel(x0, y0);
      for (let k = 0; k < steps; k++) {
        x = Math.floor(x + (x1 - x0) / steps + 0.5);
        y = Math.floor(y + (y1 - y0) / steps + 0.5);
        setPixel(x, y);
      }
    }
  js: |
    function drawLine(x0, y0, x1, y1) {
      let steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0));
      let x = x0;
      let y = y0;
      setPixel(x0, y0);
      for (let k = 0; k < steps; k++) {
        x = Math.floor(x + (x1 - x0) / steps + 0.5);
        y = Math.floor(y + (y1 - y0) / steps + 0.5);
        setPixel(x, y);
      }
    }
  python: |
    import math


    def draw_line(x0, y0, x1, y1):
        steps = max(abs(x1 - x0), abs(y1 - y0))
        x, y = x0, y0
        set_pixel(x0, y0)
        for _ in range(steps):
            x = math.floor(x + (x1 - x0) / steps + 0.5)
            y = math.floor(y + (y1 - y0) / steps + 0.5)
            set_pixel(x, y)
  c: |
    #include <math.h>
    #include <stdlib.h>

    void setPixel(int x, int y);

    void drawLine(int x0, int y0, int x1, int y1) {
      int steps = fmax(abs(x1 - x0), abs(y1 - y0));
      double x = x0;
      double y = y0;
      setPixel(x0, y0);
      for (int k = 0; k < steps; k++) {
        x = floor(x + (double)(x1 - x0) / steps + 0.5);
        y = floor(y + (double)(y1 - y0) / steps + 0.5);
        setPixel((int)x, (int)y);
      }
    }
