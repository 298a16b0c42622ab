package rastergrade;

import java.awt.Shape;
import java.awt.geom.*;

/** A clip that the program asked for, in the surface's pixels. An edge at or beyond the surface's own cuts nothing. */
final class Clip {
    private static final double FAR = 2e9;

    final Area asked;
    private final Shape region;

    Clip(Area asked, Surface surface) {
        this.asked = asked;
        Rectangle2D box = asked.getBounds2D();
        double[] edges = Geometry.snap(new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()});
        boolean isBox = asked.isRectangular() || asked.contains(0.5, 0.5, surface.width - 1, surface.height - 1);
        if (isBox && !box.isEmpty()) {
            box.setFrameFromDiagonal(edges[0] <= 0 ? -FAR : edges[0], edges[1] <= 0 ? -FAR : edges[1],
                    edges[2] >= surface.width ? FAR : edges[2], edges[3] >= surface.height ? FAR : edges[3]);
        }
        region = isBox ? box : asked;
    }

    boolean shows(double x, double y) {
        return region.contains(x + 0.5, y + 0.5);
    }

    boolean showsAll(double[] box) {
        return region.contains(box[0], box[1], Math.max(0.5, box[2] - box[0]), Math.max(0.5, box[3] - box[1]));
    }

    boolean showsAny(double[] box) {
        return region.intersects(box[0], box[1], Math.max(0.5, box[2] - box[0]), Math.max(0.5, box[3] - box[1]));
    }

    /** The part of a box that shows. */
    double[] cut(double[] box) {
        if (!(region instanceof Rectangle2D)) throw Stop.unsupported("a fill through a clip that is not a rectangle");
        Rectangle2D edges = (Rectangle2D) region;
        return new double[] {
            Math.max(box[0], edges.getMinX()), Math.max(box[1], edges.getMinY()),
            Math.min(box[2], edges.getMaxX()), Math.min(box[3], edges.getMaxY()),
        };
    }
}
