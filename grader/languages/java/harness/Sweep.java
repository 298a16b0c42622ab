package rastergrade;

/**
 * Follows a loop that sets every pixel of a surface in turn, from a corner, by rows or by columns. That is how programs
 * clear an image or copy a table to it, and it is recorded as a background and the pixels that differ from it.
 */
final class Sweep {
    private final Surface surface;
    private String name;
    private boolean fromRight;
    private boolean fromBottom;
    private boolean byColumns;
    private int count;
    private int[] colours;

    Sweep(Surface surface) {
        this.surface = surface;
    }

    void reset() {
        count = 0;
    }

    /** Whether the pixel is held back. Those of the first row or column are not, as they may be an ordinary line. */
    boolean holds(String call, double x, double y, int colour) {
        if (count == 1) byColumns = x == column(0);
        if (count > 0 && (x != column(count) || y != row(count))) flush();
        if (count == 0 && !begin(call, x, y)) return false;
        colours[(int) y * surface.width + (int) x] = colour;
        if (++count < colours.length) return count > lineLength();
        surface.paintAll(name, colours);
        return true;
    }

    /** The loop ended early, so its pixels are ordinary ones. */
    void flush() {
        int end = count;
        count = 0;
        for (int at = lineLength(); at < end; at++) {
            surface.record(name, column(at), row(at), colours[row(at) * surface.width + column(at)]);
        }
    }

    /** Null unless the loop has passed the pixel. */
    Integer colourAt(double x, double y) {
        if (count == 0 || x < 0 || y < 0 || x >= surface.width || y >= surface.height) return null;
        int across = fromRight ? surface.width - 1 - (int) x : (int) x;
        int down = fromBottom ? surface.height - 1 - (int) y : (int) y;
        int turn = byColumns ? across * surface.height + down : down * surface.width + across;
        return turn < count ? Integer.valueOf(colours[(int) y * surface.width + (int) x]) : null;
    }

    private boolean begin(String call, double x, double y) {
        fromRight = x == surface.width - 1;
        fromBottom = y == surface.height - 1;
        if ((x != 0 && !fromRight) || (y != 0 && !fromBottom) || surface.width < 2 || surface.height < 2) return false;
        name = call;
        int size = surface.width * surface.height;
        if (colours == null || colours.length != size) colours = new int[size];
        return true;
    }

    private int lineLength() {
        return byColumns ? surface.height : surface.width;
    }

    private int column(int turn) {
        int steps = byColumns ? turn / surface.height : turn % surface.width;
        return fromRight ? surface.width - 1 - steps : steps;
    }

    private int row(int turn) {
        int steps = byColumns ? turn % surface.height : turn / surface.width;
        return fromBottom ? surface.height - 1 - steps : steps;
    }
}
