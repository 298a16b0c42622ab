package rastergrade;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.*;

/** What one call draws, returns and prints. */
final class Sheet {
    private static final double FARTHEST = 1e9;
    private static final int MOST_PRINTED = 1_000_000;
    private static final long SETUP_MARKS = 20_000_000;

    static volatile Sheet current = new Sheet(null);

    /** Null while the program is being set up, when what it draws is thrown away. */
    final Call call;
    private final StringBuilder pixels = new StringBuilder();
    private final List<String> shapes = new ArrayList<>();
    private final StringBuilder returned = new StringBuilder();
    private final ByteArrayOutputStream prints = new ByteArrayOutputStream();
    private long marks;
    private String view = "";
    private String failure = "";
    private boolean fatal;

    Sheet(Call call) {
        this.call = call;
    }

    boolean hasScreen() {
        return call != null && call.colours != null;
    }

    synchronized boolean blank() {
        return marks == 0 && failure.isEmpty();
    }

    synchronized boolean fatal() {
        return fatal;
    }

    synchronized void pixel(double x, double y, double colour, String name) {
        if (!mark(name, x, y)) return;
        Json.add(pixels, x);
        Json.add(pixels, y);
        Json.add(pixels, colour);
        int at = hasScreen() ? call.placeOf(x, y) : -1;
        if (at >= 0) call.colours[at] = (int) colour;
    }

    int colourAt(double x, double y) {
        if (!hasScreen()) return 0;
        int at = call.placeOf(x, y);
        return at < 0 ? call.outside : call.colours[at];
    }

    synchronized void shape(String name, String kind, double... points) {
        if (!mark(name, points)) return;
        StringBuilder list = new StringBuilder();
        for (double value : points) Json.add(list, value);
        shapes.add("{\"call\":\"" + name + "\",\"kind\":\"" + kind + "\",\"points\":[" + list + "]}");
    }

    synchronized void point(double x, double y) {
        if (!mark("A returned point", x, y)) return;
        Json.add(returned, x);
        Json.add(returned, y);
    }

    synchronized void print(byte[] bytes, int start, int length) {
        if (prints.size() >= MOST_PRINTED) {
            throw stop("print-flood", "It printed over a million characters, and was stopped.");
        }
        prints.write(bytes, start, Math.min(length, MOST_PRINTED));
    }

    synchronized void view(int width, int height) {
        if (!view.isEmpty()) return;
        view = ",\"view\":{\"library\":\"java.awt\",\"width\":" + width + ",\"height\":" + height + ",\"yDown\":true}";
    }

    /** The first failure stands, even if the student's code catches what is thrown. */
    synchronized void fail(String kind, String message, StackTraceElement[] frames) {
        if (!failure.isEmpty()) return;
        fatal = !kind.equals("exception") && !kind.equals("bad-value");
        failure =
                ",\"failure\":{\"kind\":\"" + kind + "\",\"message\":" + Json.text(message) + Json.place(frames) + "}";
    }

    Stop stop(String kind, String message) {
        Stop stop = new Stop(null);
        fail(kind, message, stop.getStackTrace());
        return stop;
    }

    synchronized String reply() {
        String printed = Json.text(new String(prints.toByteArray(), StandardCharsets.UTF_8));
        return "{\"pixels\":[" + whole(pixels, 3) + "],\"shapes\":[" + String.join(",", shapes)
            + "],\"returned\":[" + whole(returned, 2) + "],\"prints\":" + printed + view + failure + "}";
    }

    /** The stack can overflow half way through a pixel, so the list of a call that was cut short is trimmed. */
    private String whole(StringBuilder list, int group) {
        if (!fatal) return list.toString();
        String[] numbers = list.toString().split(",");
        int kept = Math.max(0, numbers.length - 1) / group * group;
        return String.join(",", Arrays.asList(numbers).subList(0, kept));
    }

    /** Counts a mark, and says whether to keep it. */
    private boolean mark(String name, double... coordinates) {
        if (++marks > (call == null ? SETUP_MARKS : call.maxMarks)) {
            throw stop("pixel-flood", "It drew far more than the figure needs, and was stopped.");
        }
        if (call == null) return false;
        for (double value : coordinates) {
            if (!(Math.abs(value) < FARTHEST)) {
                throw stop("bad-value", name + " was given " + value + " as a coordinate.");
            }
        }
        return true;
    }
}
