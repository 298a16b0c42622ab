package rastergrade;

import java.awt.Color;

/** The sixteen colours of a fill's screen, as Java programs hold colours. */
public final class Palette {
    private static final int OPAQUE = 0xff000000;
    private static final int[] RGB = {
        0x000000, 0x0000aa, 0x00aa00, 0x00aaaa, 0xaa0000, 0xaa00aa, 0xffc800, 0xc0c0c0,
        0x404040, 0x0000ff, 0x00ff00, 0x00ffff, 0xff0000, 0xff00ff, 0xffff00, 0xffffff,
    };
    private static final Color[] COLOURS = new Color[RGB.length];
    private static final boolean PACKED = Job.uses.contains("getRGB") || Job.uses.contains("setRGB");

    /** Whether the program's int colours are packed ARGB, and not the screen's own numbers. */
    static boolean packed() {
        return PACKED;
    }

    static int rgb(int number) {
        return OPAQUE | RGB[number & 15];
    }

    static int asInt(int number) {
        return PACKED ? rgb(number) : number;
    }

    /** Always the same object, as students compare colours with ==. */
    static Color colour(int number) {
        if (COLOURS[number & 15] == null) COLOURS[number & 15] = new Color(rgb(number));
        return COLOURS[number & 15];
    }

    public static Color colourAt(double x, double y) {
        return colour(Sheet.current.colourAt(x, y));
    }

    /** On a screen, the number of the nearest colour. Elsewhere, the colour itself. */
    static int label(int rgb) {
        if (!Sheet.current.hasScreen()) return rgb & ~OPAQUE;
        int best = 0;
        for (int number = 1; number < RGB.length; number++) {
            if (distance(rgb, RGB[number]) < distance(rgb, RGB[best])) best = number;
        }
        return best;
    }

    private static int distance(int one, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) sum += Math.abs((one >> shift & 255) - (other >> shift & 255));
        return sum;
    }
}
