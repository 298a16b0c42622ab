package rastergrade;

import java.util.*;

/** A call's marks in order, cut into frames. Frames that add nothing are dropped, so that animations stay small. */
final class Film {
    final List<Mark> marks = new ArrayList<>();
    /** The surfaces that have had more than a background. */
    final Set<Surface> drawnOn = new HashSet<>();
    private final Set<Long> seen = new HashSet<>();
    private long lastKey;
    /** Counts new drawings on images, since the same drawImage shows something else after each. */
    private long imageVersion;
    private int frameStart;
    /** Where the last frame that had not been seen before ends. */
    private int newsEnd;
    /** The last frame that painted a window from scratch, and did nothing else. */
    private int sceneStart;
    private int sceneEnd;
    /** How many frames were new. */
    int frames;

    /** The marks that count towards the limit. Those of a picture that only repeats itself do not. */
    int weight() {
        return newsEnd + frameSize();
    }

    int frameSize() {
        return marks.size() - frameStart;
    }

    /** Takes back a pixel that has just been set, as one that is set a band at a time is still one pixel. */
    void takeBack(Mark dot) {
        int last = marks.size() - 1;
        if (last >= frameStart && marks.get(last).isWhere(dot)) marks.remove(last);
    }

    /** Ends a frame with a `show`, and says whether it is one that has not been seen before. */
    boolean cut() {
        if (frameSize() == 0) return false;
        long key = keyOfFrame();
        if (key == lastKey) {
            marks.subList(frameStart, marks.size()).clear();
            return false;
        }
        lastKey = key;
        boolean isNew = seen.add(key);
        boolean isScene = isNew && isScene();
        if (isScene && extendsLastScene()) {
            marks.subList(sceneStart, sceneEnd).clear();
            frameStart -= sceneEnd - sceneStart;
        }
        if (!marks.get(marks.size() - 1).is("show")) marks.add(new Mark(null, "show", "show", Mark.INK));
        if (isScene) {
            sceneStart = frameStart;
            sceneEnd = marks.size();
        }
        frameStart = marks.size();
        if (isNew) {
            newsEnd = frameStart;
            frames++;
        }
        return isNew;
    }

    /** An animation that starts over is seen once through. */
    void dropRepeats() {
        marks.subList(newsEnd, marks.size()).clear();
        frameStart = newsEnd;
    }

    private long keyOfFrame() {
        long key = 1;
        boolean drawsOnImage = false;
        boolean copies = false;
        for (Mark mark : marks.subList(frameStart, marks.size())) {
            // The first paint of a window also paints the bare panels around the one that is drawn on.
            boolean isBackground = mark.is("clear") && mark.surface.isPane;
            if (isBackground && !drawnOn.isEmpty() && !drawnOn.contains(mark.surface)) continue;
            key = key * 1_000_003 + mark.fingerprint();
            drawsOnImage |= mark.surface != null && !mark.surface.isPane;
            copies |= mark.other != null;
        }
        if (drawsOnImage && seen.add(~key)) imageVersion++;
        return copies ? key + imageVersion : key;
    }

    private boolean isScene() {
        List<Mark> frame = marks.subList(frameStart, marks.size());
        int first = 0;
        // The panels around the one that is drawn on only paint their backgrounds.
        while (first < frame.size() && frame.get(first).is("clear")) first++;
        if (first == 0 || first == frame.size()) return false;
        Surface surface = frame.get(first - 1).surface;
        for (Mark mark : frame.subList(first, frame.size())) {
            if (mark.surface != surface && !mark.is("clear")) return false;
        }
        return surface.isPane;
    }

    /** The frame is no smaller than the last scene, and has all of its pixels. */
    private boolean extendsLastScene() {
        if (sceneEnd == 0 || frameSize() + 1 < sceneEnd - sceneStart) return false;
        if (marks.get(sceneStart).surface != marks.get(frameStart).surface) return false;
        int at = frameStart;
        for (Mark mark : marks.subList(sceneStart, sceneEnd)) {
            if (!mark.is(Mark.DOT)) continue;
            while (at < marks.size() && !marks.get(at).isWhere(mark)) at++;
            if (at++ >= marks.size()) return false;
        }
        return true;
    }
}
