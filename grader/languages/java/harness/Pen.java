package rastergrade;

import java.awt.*;
import java.awt.geom.*;
import java.awt.image.ImageObserver;
import java.util.Arrays;

/** A Graphics2D that records. A mark no larger than one pixel is a pixel, and any other is the library's shape. */
final class Pen extends QuietPen {
    private final int width;
    private final int height;

    Pen(int width, int height) {
        this.width = width;
        this.height = height;
    }

    @Override
    public Graphics create() {
        Pen copy = new Pen(width, height);
        copy.colour = colour;
        copy.setTransform(matrix);
        return copy;
    }

    private Sheet sheet() {
        Sheet.current.view(width, height);
        return Sheet.current;
    }

    private void dot(String name, double x, double y) {
        sheet().pixel(x, y, Palette.label(colour.getRGB()), name);
    }

    private void figure(String name, String kind, double... points) {
        // A fractal may be built by turning and moving the pen. Other figures only use the matrix to place themselves.
        if (Job.drawsStrokes()) matrix.transform(points, 0, points, 0, points.length / 2);
        sheet().shape(name, kind, points);
    }

    private void segment(String name, double x0, double y0, double x1, double y1) {
        if (x0 == x1 && y0 == y1 && !Job.drawsStrokes()) dot(name, x0, y0);
        else figure(name, "path", x0, y0, x1, y1);
    }

    private void area(String name, String kind, double x, double y, double w, double h) {
        if (w < 0 || h < 0) return;
        if (w <= 1 && h <= 1) dot(name, x, y);
        else figure(name, kind, x, y, x + w, y + h);
    }

    private void corners(String name, String kind, int[] xs, int[] ys, int count) {
        double[] points = new double[2 * count];
        for (int i = 0; i < points.length; i++) points[i] = (i % 2 == 0 ? xs : ys)[i / 2];
        figure(name, kind, points);
    }

    private void outline(String name, Shape shape, boolean filled) {
        if (shape instanceof Line2D) {
            Line2D line = (Line2D) shape;
            segment(name, line.getX1(), line.getY1(), line.getX2(), line.getY2());
        } else if (shape instanceof RectangularShape) {
            RectangularShape box = (RectangularShape) shape;
            String kind = box instanceof Rectangle2D ? "box" : "oval";
            area(name, kind, box.getX(), box.getY(), box.getWidth(), box.getHeight());
        } else {
            follow(name, shape.getPathIterator(null, 1), filled ? "polygon" : "path");
        }
    }

    private void follow(String name, PathIterator path, String kind) {
        double[] points = new double[16];
        double[] step = new double[6];
        int size = 0;
        for (; !path.isDone(); path.next()) {
            int type = path.currentSegment(step);
            if (type != PathIterator.SEG_LINETO) {
                if (size > 2) {
                    figure(name, type == PathIterator.SEG_CLOSE ? "polygon" : kind, Arrays.copyOf(points, size));
                }
                size = 0;
            }
            if (type == PathIterator.SEG_CLOSE) continue;
            if (size == points.length) points = Arrays.copyOf(points, 2 * size);
            points[size++] = step[0];
            points[size++] = step[1];
        }
        if (size > 2) figure(name, kind, Arrays.copyOf(points, size));
    }

    /** Some textbooks plot a point by writing a full stop. */
    @Override
    public void drawString(String text, float x, float y) {
        if (text.trim().matches("[.*\u00b7\u2022]")) dot("drawString", x, y);
    }

    @Override
    public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
        if (image instanceof Picture && ((Picture) image).isBrush()) {
            sheet().pixel(x, y, Palette.label(((Picture) image).getRGB(0, 0)), "drawImage");
        }
        return true;
    }

    @Override public Rectangle getClipBounds() { return new Rectangle(width, height); }
    @Override public void drawString(String text, int x, int y) { drawString(text, (float) x, (float) y); }
    @Override public void draw(Shape shape) { outline("draw", shape, false); }
    @Override public void fill(Shape shape) { outline("fill", shape, true); }
    @Override public void drawLine(int x0, int y0, int x1, int y1) { segment("drawLine", x0, y0, x1, y1); }
    @Override public void drawRect(int x, int y, int w, int h) { area("drawRect", "box", x, y, w, h); }
    @Override public void fillRect(int x, int y, int w, int h) { area("fillRect", "box", x, y, w, h); }
    @Override public void drawOval(int x, int y, int w, int h) { area("drawOval", "oval", x, y, w, h); }
    @Override public void fillOval(int x, int y, int w, int h) { area("fillOval", "oval", x, y, w, h); }
    @Override public void drawArc(int x, int y, int w, int h, int from, int turn) {
        area("drawArc", "oval", x, y, w, h);
    }
    @Override public void fillArc(int x, int y, int w, int h, int from, int turn) {
        area("fillArc", "oval", x, y, w, h);
    }
    @Override public void drawRoundRect(int x, int y, int w, int h, int a, int b) {
        area("drawRoundRect", "box", x, y, w, h);
    }
    @Override public void fillRoundRect(int x, int y, int w, int h, int a, int b) {
        area("fillRoundRect", "box", x, y, w, h);
    }
    @Override public void drawPolyline(int[] xs, int[] ys, int count) {
        corners("drawPolyline", "path", xs, ys, count);
    }
    @Override public void drawPolygon(int[] xs, int[] ys, int count) {
        corners("drawPolygon", "polygon", xs, ys, count);
    }
    @Override public void fillPolygon(int[] xs, int[] ys, int count) {
        corners("fillPolygon", "polygon", xs, ys, count);
    }
}
