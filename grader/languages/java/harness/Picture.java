package rastergrade;

import java.awt.*;
import java.awt.image.BufferedImage;

/** A BufferedImage that records its pixels, even those beyond its edges. During a fill it shows the screen. */
public class Picture extends BufferedImage {
    public Picture(int width, int height, int type) {
        super(Math.max(1, width), Math.max(1, height), type);
    }

    /** An image of one pixel is a brush: nothing is drawn until drawImage puts it somewhere. */
    boolean isBrush() {
        return super.getWidth() == 1 && super.getHeight() == 1;
    }

    @Override
    public int getWidth() {
        return Sheet.current.hasScreen() && !isBrush() ? Sheet.current.call.width : super.getWidth();
    }

    @Override
    public int getHeight() {
        return Sheet.current.hasScreen() && !isBrush() ? Sheet.current.call.height : super.getHeight();
    }

    @Override
    public void setRGB(int x, int y, int rgb) {
        if (holds(x, y)) super.setRGB(x, y, rgb);
        if (isBrush()) return;
        Sheet.current.view(getWidth(), getHeight());
        Sheet.current.pixel(x, y, Palette.label(rgb), "setRGB");
    }

    @Override
    public int getRGB(int x, int y) {
        if (Sheet.current.hasScreen() && !isBrush()) return Palette.rgb(Sheet.current.colourAt(x, y));
        return holds(x, y) ? super.getRGB(x, y) : 0;
    }

    @Override
    public Graphics2D createGraphics() {
        return new Pen(getWidth(), getHeight());
    }

    @Override
    public Graphics getGraphics() {
        return createGraphics();
    }

    private boolean holds(int x, int y) {
        return x >= 0 && y >= 0 && x < super.getWidth() && y < super.getHeight();
    }
}
