import { afterAll, beforeAll, expect, test } from "vitest";
import { java } from "../../../grader/languages/java/language.ts";
import { seenPixels } from "../../support/seen.ts";
import { describeWith } from "../../support/tools.ts";
import { call, open } from "../javascript/run.ts";

const LENGTH = 300;
const ROW = Array.from({ length: LENGTH }, (_, x) => `${x},5`).sort();

/** Each is the body of a panel's constructor that ends up showing ROW. `n` counts steps, and `painter` paints. */
const ANIMATIONS = {
  "a timer that adds a pixel every tenth tick": `painter = g -> { wipe(g); row(g, n / 10); };
    new Timer(5, e -> { if (n < 10 * END) n++; if (n % 5 == 0) repaint(); }).start();`,
  "a paint that asks for the next": "painter = g -> { wipe(g); row(g, n); if (n < END) n++; repaint(); };",
  "a paint that does not clear": `painter = g -> g.fillRect(n, 5, 1, 1);
    new Timer(5, e -> { if (++n == END - 1) ((Timer) e.getSource()).stop(); repaint(); }).start();`,
  "a repaint of only the new pixel": `painter = g -> { wipe(g); g.fillRect(n, 5, 1, 1); };
    new Timer(5, e -> { if (n < END - 1) repaint(++n, 5, 1, 1); }).start();`,
  "an image that gains a pixel a tick": `BufferedImage image = new BufferedImage(400, 50, 1);
    painter = g -> { wipe(g); g.drawImage(image, 0, 0, null); };
    new Timer(5, e -> { if (n < END) image.setRGB(n++, 5, -1); repaint(); }).start();`,
  "a thread that never ends": `painter = g -> g.fillRect(n, 5, 1, 1);
    new Thread(() -> { while (true) { repaint(); nap(); if (n < END - 1) n++; } }).start();`,
  "an animation that starts over": `painter = g -> { wipe(g); row(g, n); };
    new Timer(5, e -> { n = (n + 10) % (END + 10); repaint(); }).start();`,
  "a pixel function that the grader replaces": `painter = g -> wipe(g);
    new Timer(5, e -> { if (n < END) plot(n++, 5); repaint(); }).start();`,
  "a panel beside it that paints its background": `painter = g -> { wipe(g); row(g, END); };
    frame.add(new JPanel() { public void paint(Graphics g) { super.paint(g); g.drawLine(0, 0, 9, 9); } });`,
};

const OTHERS = {
  still: "painter = g -> { row(g, END); repaint(); };",
  moving: `painter = g -> { wipe(g); g.fillRect(n, 5, 1, 1); };
    new Timer(5, e -> { if (n < 9) n++; repaint(); }).start();`,
  mistake: "painter = g -> g.drawPolygon(new int[2], new int[2], 3);",
  beyondBuffer: "((DataBufferInt) new BufferedImage(9, 9, 1).getRaster().getDataBuffer()).getData()[-1] = 1;",
};

const SCENES = { ...ANIMATIONS, ...OTHERS };
const SOURCE = `import java.awt.*; import java.awt.image.*; import javax.swing.*;
  public class Lab extends JPanel {
    static final int END = ${LENGTH};
    int n; int[][] table; java.util.function.Consumer<Graphics> painter;
    Lab(int scene, JFrame frame) {
      ${Object.values(SCENES)
        .map((code, at) => `if (scene == ${at}) { ${code} }`)
        .join("\n")}
    }
    void plot(int x, int y) { table[x][y] = 1; }
    void wipe(Graphics g) { super.paintComponent(g); }
    void row(Graphics g, int length) { for (int x = 0; x < length; x++) g.fillRect(x, 5, 1, 1); }
    void nap() { try { Thread.sleep(50); } catch (InterruptedException e) {} }
    protected void paintComponent(Graphics g) { painter.accept(g); }
    public static void main(String[] args) {
      JFrame frame = new JFrame();
      frame.add(new Lab(new java.util.Scanner(System.in).nextInt(), frame)); frame.setSize(400, 50); frame.setVisible(true);
    }
  }`;

describeWith(["javac"], "a Swing window", () => {
  const opened = [];
  beforeAll(async () => {
    opened.push(await open({ "Lab.java": SOURCE }, { kind: "program", stdin: "{0}\n" }, "drawLine", java));
  }, 120_000);
  afterAll(() => opened[0]?.close());

  async function run(name) {
    const calls = [call([Object.keys(SCENES).indexOf(name)], { cpuMs: 500 })];
    return (await opened[0].run(calls, { fresh: true }))[0];
  }

  test.each(Object.keys(ANIMATIONS))("is seen whole with %s", async (name) => {
    const recording = await run(name);
    expect(recording.failure).toBeUndefined();
    expect(seenPixels(recording)).toEqual(ROW);
  });

  test("that repaints a still picture for ever is recorded once", async () => {
    const { pixels, view } = await run("still");
    expect([pixels.length / 3, view.background]).toEqual([LENGTH, 0xeeeeee]);
  });

  test("that shows one moving pixel ends with one", async () => {
    expect(seenPixels(await run("moving"))).toEqual(["9,5"]);
  });

  test("is to blame for what the JDK rejects too", async () => {
    expect((await run("mistake")).failure).toMatchObject({ kind: "exception", place: { file: "Lab.java" } });
  });

  test("is not to blame for a figure beyond its array of pixels", async () => {
    await expect(run("beyondBuffer")).rejects.toThrow("a limit of the grader");
  });
});
