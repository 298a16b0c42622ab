package rastergrade;

import java.util.Arrays;

/** One pixel, figure or event of a recording. recording.ts says what the kinds and colours mean. */
final class Mark {
    /** Shows on any background. As a background, it means that the colour is not known. */
    static final int INK = -1;
    static final int TRANSPARENT = -2;
    static final String DOT = "dot";

    /** Null when the program has no window or image. */
    final Surface surface;
    final String call;
    final String kind;
    /** For a pixel of a fill or a shaded figure, its number on the screen or its intensity. */
    final double colour;
    final double[] points;
    boolean filled;
    /** The surface that is copied or shown. */
    Surface other;

    Mark(Surface surface, String call, String kind, double colour, double... points) {
        this.surface = surface;
        this.call = call;
        this.kind = kind;
        this.colour = colour;
        this.points = points;
    }

    boolean is(String wanted) {
        return kind.equals(wanted);
    }

    /** Equal for marks that do the same. */
    long fingerprint() {
        long hash = kind.hashCode() + 31L * (long) colour;
        for (double value : points) {
            hash = (hash ^ Double.doubleToLongBits(value)) * 0x9e3779b97f4a7c15L;
            hash ^= hash >>> 32;
        }
        return hash;
    }

    boolean isWhere(Mark mark) {
        return surface == mark.surface && Arrays.equals(points, mark.points);
    }
}
