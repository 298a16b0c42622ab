package rastergrade;

import java.awt.image.*;
import java.util.*;

/** An image's array, once the program holds it. Writes to it cannot be watched, so they are found by comparing. */
final class SharedData {
    /** Those that a later call may write to: the ones that the set-up code took, and the latest. */
    private static final List<SharedData> HELD = new ArrayList<>();

    private final Surface surface;
    /** A plain image over the same array. */
    private final BufferedImage real;
    private final boolean isFromSetUp = Sheet.current.call == null;
    private int[] known;

    SharedData(Surface surface, BufferedImage real) {
        this.surface = surface;
        this.real = real;
        fill(surface.ground);
        if (surface.sheet().hasDrawnOn(surface)) {
            for (int y = 0; y < surface.height; y++) {
                for (int x = 0; x < surface.width; x++) set(x, y, surface.colourAt(x, y));
            }
        }
    }

    DataBuffer share() {
        HELD.removeIf(data -> data == this || !data.isFromSetUp);
        HELD.add(this);
        return real.getRaster().getDataBuffer();
    }

    static void forget() {
        HELD.clear();
    }

    /** A pixel that an earlier call left would hide this call's write to it. */
    static void beginCall() {
        for (SharedData data : HELD) {
            data.surface.sheet();
            data.fill(data.surface.ground);
        }
    }

    void set(int x, int y, int colour) {
        if (x < 0 || y < 0 || x >= surface.width || y >= surface.height) return;
        real.setRGB(x, y, Palette.argb(colour));
        known[y * surface.width + x] = words() != null ? words()[y * surface.width + x] : real.getRGB(x, y);
    }

    void fill(int colour) {
        real.setRGB(0, 0, Palette.argb(colour));
        if (words() != null) {
            Arrays.fill(words(), words()[0]);
        } else {
            int[] row = new int[surface.width];
            Arrays.fill(row, Palette.argb(colour));
            real.setRGB(0, 0, surface.width, surface.height, row, 0, 0);
        }
        known = read().clone();
    }

    /** Records what has changed. */
    void collect() {
        int[] now = read();
        if (Arrays.equals(now, known)) return;
        if (Sheet.current.hasScreen()) throw Stop.unsupported("an image's data buffer in a fill");
        int common = Surface.majority(now);
        int[] before = known;
        if (common != Surface.majority(known)) {
            now = now.clone();
            surface.clear("getData", colourOf(common));
            before = known;
        }
        for (int at = 0; at < now.length; at++) {
            if (now[at] == before[at] || now[at] == common && colourOf(before[at]) == colourOf(common)) continue;
            surface.record("getData", at % surface.width, at / surface.width, colourOf(now[at]));
        }
        if (words() != null) System.arraycopy(now, 0, words(), 0, now.length);
        known = read().clone();
    }

    private int colourOf(int value) {
        return Palette.recorded(words() != null ? real.getColorModel().getRGB(value) : value);
    }

    /** The array itself where it has an int for each pixel, and otherwise null. */
    private int[] words() {
        DataBuffer buffer = real.getRaster().getDataBuffer();
        return buffer instanceof DataBufferInt ? ((DataBufferInt) buffer).getData() : null;
    }

    private int[] read() {
        return words() != null ? words() : real.getRGB(0, 0, surface.width, surface.height, null, 0, surface.width);
    }
}
