package rastergrade;

import java.awt.geom.*;

/** Sums on transforms and lists of coordinates. */
final class Geometry {
    static final double NOISE = 1e-7;

    /** So that a quarter turn keeps whole numbers whole. It changes the list. */
    static double[] snap(double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (Math.abs(values[i] - Math.rint(values[i])) < NOISE) values[i] = Math.rint(values[i]) + 0.0;
        }
        return values;
    }

    static double[] through(AffineTransform matrix, double... points) {
        if (matrix.isIdentity()) return points;
        double[] moved = new double[points.length];
        matrix.transform(points, 0, moved, 0, points.length / 2);
        return snap(moved);
    }

    /** Whether upright boxes stay upright. */
    static boolean isUpright(AffineTransform matrix) {
        return Math.abs(matrix.getShearX()) + Math.abs(matrix.getShearY()) < NOISE
                || Math.abs(matrix.getScaleX()) + Math.abs(matrix.getScaleY()) < NOISE;
    }

    /** Whether a box of this size is no larger than a pixel after the transform. */
    static boolean fitsPixel(AffineTransform matrix, double width, double height) {
        double across = matrix.getScaleX() * matrix.getScaleX() + matrix.getShearY() * matrix.getShearY();
        double down = matrix.getShearX() * matrix.getShearX() + matrix.getScaleY() * matrix.getScaleY();
        return width * width * across <= 1 + NOISE && height * height * down <= 1 + NOISE;
    }

    /** The low and the high corner of the upright box around the points. */
    static double[] bounds(double... points) {
        double[] box = {points[0], points[1], points[0], points[1]};
        for (int i = 2; i < points.length; i++) {
            box[i % 2] = Math.min(box[i % 2], points[i]);
            box[2 + i % 2] = Math.max(box[2 + i % 2], points[i]);
        }
        return box;
    }
}
