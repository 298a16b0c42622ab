# yaml-language-server: $schema=../schema.json
format: 1
title: "Find the bug: Bresenham's circle"
algorithm: circle-bresenham
prompt: |
  The starter's circles look round at a glance, and listings like it are common. But some pixels are more than a whole
  pixel inside the true circle. Every constant is right. Compare its decision values with a trace by hand, and mend it.
cases:
  - { xc: 0, yc: 0, r: 10 }
hints: false
starter:
  ts: |
    declare function setPixel(x: number, y: number): void;

    export function drawCircle(xc: number, yc: number, r: number): void {
      let x = 0;
      let y = r;
      let d = 3 - 2 * r;
      while (x <= y) {
        for (let s = -1; s <= 1; s += 2) {
          setPixel(xc + s * x, yc + y);
          setPixel(xc + s * x, yc - y);
          setPixel(xc + s * y, yc + x);
          setPixel(xc + s * y, yc - x);
        }
        x++;
        if (d < 0) {
          d += 4 * x + 6;
        } else {
          y--;
          d += 4 * (x - y) + 10;
        }
      }
    }
  js: |
    function drawCircle(xc, yc, r) {
      let x = 0;
      let y = r;
      let d = 3 - 2 * r;
      while (x <= y) {
        for (let s = -1; s <= 1; s += 2) {
          setPixel(xc + s * x, yc + y);
          setPixel(xc + s * x, yc - y);
          setPixel(xc + s * y, yc + x);
          setPixel(xc + s * y, yc - x);
        }
        x++;
        if (d < 0) {
          d += 4 * x + 6;
        } else {
          y--;
          d += 4 * (x - y) + 10;
        }
      }
    }
  python: |
    def draw_circle(xc, yc, r):
        x, y = 0, r
        d = 3 - 2 * r
        while x <= y:
            for s in (-1, 1):
                set_pixel(xc + s * x, yc + y)
                set_pixel(xc + s * x, yc - y)
                set_pixel(xc + s * y, yc + x)
                set_pixel(xc + s * y, yc - x)
            x += 1
            if d < 0:
                d += 4 * x + 6
            else:
                y -= 1
                d += 4 * (x - y) + 10
  c: |
    void setPixel(int x, int y);

    void drawCircle(int xc, int yc, int r) {
      int x = 0;
      int y = r;
      int d = 3 - 2 * r;
      while (x <= y) {
        for (int s = -1; s <= 1; s += 2) {
          setPixel(xc + s * x, yc + y);
          setPixel(xc + s * x, yc - y);
          setPixel(xc + s * y, yc + x);
          setPixel(xc + s * y, yc - x);
        }
        x++;
        if (d < 0) {
          d += 4 * x + 6;
        } else {
          y--;
          d += 4 * (x - y) + 10;
        }
      }
    }
