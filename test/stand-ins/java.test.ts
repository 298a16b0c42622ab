/** Holds the stand-ins for AWT, Swing and BufferedImage to the JDK, which draws the same scenes on an image. */
import { execFileSync } from "node:child_process";
import { beforeAll, expect, test } from "vitest";
import { java } from "../../grader/languages/java/language.ts";
import { call, open, runAll } from "../languages/javascript/run.ts";
import { scratchFile } from "../support/files.ts";
import { seenPixels } from "../support/seen.ts";
import { describeWith } from "../support/tools.ts";

/** Each draws with `g` on `image`, which is 40 by 30 and black. `dots` and `points` draw one lopsided figure. */
const SCENES = {
  "a move": "g.translate(5, 7); dots(g); g.translate(10, 0); points(g);",
  "a mirror from top to bottom": "g.translate(0, 20); g.scale(1, -1); dots(g); g.translate(10, 0); points(g);",
  "a mirror from left to right": "g.translate(30, 0); g.scale(-1, 1); dots(g); g.translate(10, 0); points(g);",
  "quarter turns": "g.translate(20, 15); for (int i = 0; i < 4; i++) { g.rotate(Math.PI / 2); dots(g); }",
  "points in quarter turns":
    "for (int i = 0; i < 4; i++) { g.rotate(Math.PI / 2, 20, 15); g.drawLine(23, 16, 23, 16); }",
  "swapped axes": "g.setTransform(new AffineTransform(0, 1, 1, 0, 3, 2)); dots(g);",
  "a scale": "g.scale(3, 2); dots(g);",
  "points under a scale": "g.scale(4, 4); points(g);",
  "a scale that makes boxes into pixels": "g.scale(0.5, 0.5); g.fillRect(10, 6, 2, 2);",
  "create and dispose":
    "Graphics h = g.create(); h.translate(9, 9); dots(h); h.dispose(); points(g); h.fillRect(9, 9, 1, 1);",
  "a part made by create": "dots(g.create(10, 10, 4, 9));",
  "a clip": "g.clipRect(2, 0, 99, 3); dots(g); g.fillRect(9, 1, 5, 5); g.setClip(null); g.fillRect(20, 20, 1, 1);",
  "a clip that is moved and put back": `Shape old = g.getClip(); g.translate(8, 8); g.clip(new Rectangle(0, 0, 3, 9)); dots(g);
    g.translate(-8, -8); g.setClip(old); dots(g);`,
  "a round clip": "g.setClip(new Ellipse2D.Double(-4, -4, 8, 8)); dots(g);",
  "rubbing out": "dots(g); g.setColor(Color.BLACK); g.drawLine(2, 1, 2, 1); g.fillRect(4, 2, 9, 9);",
  "a painted background": "dots(g); g.fillRect(0, 0, 40, 30); g.setColor(Color.BLACK); g.translate(5, 5); dots(g);",
  clearRect: "dots(g); g.clearRect(0, 0, 3, 9); g.clearRect(5, 4, 1, 1);",
  "clearRect with a background":
    "g.setBackground(Color.RED); g.clearRect(0, 0, 40, 30); g.setColor(Color.BLACK); dots(g);",
  "XOR mode":
    "g.setXORMode(Color.BLACK); dots(g); g.fillRect(2, 1, 1, 1); g.fillRect(9, 9, 3, 3); g.fillRect(9, 9, 3, 3);",
  "a transparent colour":
    "dots(g); g.setColor(new Color(9, 9, 9, 0)); g.fillRect(0, 0, 40, 30); g.fillRect(9, 9, 1, 1);",
  Shapes: `g.fill(new Rectangle2D.Double(3, 4, 1, 1)); g.draw(new Line2D.Float(6, 7, 6, 7)); g.draw(new Rectangle(9, 2, 0, 0));
    g.fill(new Rectangle(12, 12, 3, 2)); g.fillRect(20, 20, 0, 1); g.fill(new Line2D.Float(1, 1, 1, 1));`,
  "setRGB of a block": "image.setRGB(3, 4, 2, 2, new int[] {9, -1, 0, 9, 0, 77}, 1, 3); image.setRGB(8, 8, 5);",
  "a background set a pixel at a time": `for (int x = 0; x < 40; x++) for (int y = 29; y >= 0; y--) image.setRGB(x, y, -1);
    image.setRGB(4, 5, 0);`,
  "a loop over pixels that stops early": "for (int at = 0; at < 90; at++) image.setRGB(at % 40, at / 40, -1);",
  "a table copied to the image":
    "int[] all = new int[1200]; Arrays.fill(all, -1); all[45] = 0; image.setRGB(0, 0, 40, 30, all, 0, 40);",
  "reading back": "dots(g); for (int x = 0; x < 9; x++) if (image.getRGB(x, 1) == -1) image.setRGB(x, 20, 255);",
  "the raster": `WritableRaster r = image.getRaster(); r.setPixel(1, 2, new int[] {9, 9, 9}); r.setSample(3, 4, 1, 200);
    r.setDataElements(5, 6, new int[] {255}); r.setPixel(7, 8, new double[] {0, 0, 9}); r.setPixels(9, 9, 2, 1, new int[] {0, 0, 0, 1, 1, 1});
    image.setRGB(r.getSample(3, 4, 1) / 10, 0, -1);`,
  "the data buffer": `int[] data = ((DataBufferInt) image.getRaster().getDataBuffer()).getData(); Arrays.fill(data, 0xffffff);
    data[83] = 0; data[84] = 0xff; image.setRGB(9, 9, 0);`,
  "the data buffer beside a Graphics": `dots(g); int[] data = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    data[42] = 0; data[500] = 7; g.fillRect(30, 3, 1, 1);`,
  "a buffer of bytes": `BufferedImage grey = new BufferedImage(40, 30, BufferedImage.TYPE_BYTE_GRAY);
    ((DataBufferByte) grey.getRaster().getDataBuffer()).getData()[125] = -1; g.drawImage(grey, 0, 0, null);`,
  "a transparent image on top":
    "dots(g); BufferedImage top = layer(); dots(top.getGraphics()); g.drawImage(top, 10, 5, null);",
  "an opaque image on top": `dots(g); BufferedImage top = new BufferedImage(40, 30, 1); top.setRGB(20, 9, -1);
    g.drawImage(top, 0, 0, null);`,
  "an image upside down":
    "BufferedImage top = layer(); dots(top.getGraphics()); g.drawImage(top, 0, 30, 40, -30, null);",
  "an image that is not shown": "dots(g); layer().setRGB(20, 20, -1);",
  "an image cleared by a composite": `BufferedImage top = layer(); Graphics2D h = top.createGraphics(); dots(h);
    h.setComposite(AlphaComposite.Clear); h.fillRect(0, 0, 3, 9); g.drawImage(top, 0, 0, null);`,
  "a brush":
    "BufferedImage brush = new BufferedImage(1, 1, 1); brush.setRGB(0, 0, 9); g.translate(2, 2); g.drawImage(brush, 5, 6, null);",
  "a panel's background": `JPanel panel = new JPanel() { protected void paintComponent(Graphics h) {
      dots(h); super.paintComponent(h); h.setColor(Color.BLACK); h.translate(9, 9); dots(h);
      h.setColor(getBackground()); h.fillRect(2, 1, 1, 1); } };
    panel.setSize(40, 30); panel.setBackground(Color.YELLOW); panel.paint(g);`,
};

const SOURCE = `import java.awt.*; import java.awt.geom.*; import java.awt.image.*; import java.util.Arrays; import javax.swing.*;
  public class Scenes {
    static final int[][] FIGURE = {{1, 1}, {2, 1}, {3, 2}, {4, 3}, {5, 4}, {1, 5}};
    static void dots(Graphics g) { for (int[] p : FIGURE) g.fillRect(p[0], p[1], 1, 1); }
    static void points(Graphics g) { for (int[] p : FIGURE) g.drawLine(p[0], p[1], p[0], p[1]); }
    static BufferedImage layer() { return new BufferedImage(40, 30, BufferedImage.TYPE_INT_ARGB); }
    static BufferedImage drawLine(int scene, int b, int c, int d) throws Exception {
      BufferedImage image = new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB);
      Graphics2D g = image.createGraphics();
      ${Object.values(SCENES)
        .map((code, at) => `if (scene == ${at}) { ${code} }`)
        .join("\n")}
      javax.imageio.ImageIO.write(image, "png", new java.io.ByteArrayOutputStream());
      return image;
    }
    public static void main(String[] args) throws Exception {
      for (int scene = 0; scene < ${Object.keys(SCENES).length}; scene++) {
        System.out.println(Arrays.toString(drawLine(scene, 0, 0, 0).getRGB(0, 0, 40, 30, null, 0, 40)));
      }
    }
  }`;

/** Every scene leaves the last pixel in the background's colour. */
function litByTheJdk() {
  const args = ["-Djava.awt.headless=true", "-XX:TieredStopAtLevel=1", scratchFile("Scenes.java", SOURCE)];
  const lines = execFileSync("java", args, { encoding: "utf8" }).trim().split("\n");
  const placeOf = (at) => `${at % 40},${Math.floor(at / 40)}`;
  const images = lines.map((line) => JSON.parse(line));
  return images.map((image) => image.flatMap((rgb, at) => (rgb === image.at(-1) ? [] : [placeOf(at)])).sort());
}

describeWith(["javac", "java"], "Java's stand-ins light the pixels that the JDK does", () => {
  const names = Object.keys(SCENES);
  let real = [];
  let ours = [];
  beforeAll(async () => {
    real = litByTheJdk();
    const calls = names.map((_, scene) => call([scene, 0, 0, 0], { cpuMs: 500 }));
    ours = await runAll(open({ "Scenes.java": SOURCE }, {}, "drawLine", java), calls);
  }, 120_000);

  test.each(names)("%s", (name) => {
    const scene = names.indexOf(name);
    expect(real[scene]).not.toEqual([]);
    expect(ours[scene].failure).toBeUndefined();
    expect(seenPixels(ours[scene])).toEqual(real[scene]);
  });
});
