package rastergrade;

import java.awt.*;
import java.awt.font.*;
import java.awt.geom.AffineTransform;
import java.awt.image.*;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.Map;

/** The methods of Graphics2D that put no figure on the screen: settings, text and copies of images. */
abstract class QuietPen extends Graphics2D implements Cloneable {
    AffineTransform matrix = new AffineTransform();
    Color colour = Color.BLACK;
    private Stroke stroke;
    private Font font;

    /** Made-up sizes, as the sandbox has no fonts. */
    static FontMetrics metrics(Font font) {
        return new FontMetrics(font) {
            @Override public int getAscent() { return 10; }
            @Override public int charWidth(char letter) { return 7; }
            @Override public int stringWidth(String text) { return 7 * text.length(); }
        };
    }

    @Override public Color getColor() { return colour; }
    @Override public void setColor(Color chosen) { if (chosen != null) colour = chosen; }
    @Override public Paint getPaint() { return colour; }
    @Override public void setPaint(Paint paint) { if (paint instanceof Color) colour = (Color) paint; }
    @Override public Color getBackground() { return Color.WHITE; }
    @Override public void setBackground(Color chosen) {}
    @Override public Stroke getStroke() { return stroke == null ? new BasicStroke() : stroke; }
    @Override public void setStroke(Stroke chosen) { stroke = chosen; }
    @Override public Composite getComposite() { return AlphaComposite.SrcOver; }
    @Override public void setComposite(Composite composite) {}
    @Override public void setPaintMode() {}
    @Override public void setXORMode(Color other) {}
    @Override public void dispose() {}

    @Override public void translate(int x, int y) { matrix.translate(x, y); }
    @Override public void translate(double x, double y) { matrix.translate(x, y); }
    @Override public void rotate(double angle) { matrix.rotate(angle); }
    @Override public void rotate(double angle, double x, double y) { matrix.rotate(angle, x, y); }
    @Override public void scale(double x, double y) { matrix.scale(x, y); }
    @Override public void shear(double x, double y) { matrix.shear(x, y); }
    @Override public void transform(AffineTransform more) { matrix.concatenate(more); }
    @Override public void setTransform(AffineTransform other) { matrix = new AffineTransform(other); }
    @Override public AffineTransform getTransform() { return new AffineTransform(matrix); }

    @Override public Shape getClip() { return getClipBounds(); }
    @Override public void clip(Shape shape) {}
    @Override public void clipRect(int x, int y, int width, int height) {}
    @Override public void setClip(Shape shape) {}
    @Override public void setClip(int x, int y, int width, int height) {}
    @Override public boolean hit(Rectangle area, Shape shape, boolean onStroke) { return shape.intersects(area); }

    @Override public RenderingHints getRenderingHints() { return new RenderingHints(null); }
    @Override public Object getRenderingHint(RenderingHints.Key key) { return null; }
    @Override public void setRenderingHint(RenderingHints.Key key, Object value) {}
    @Override public void setRenderingHints(Map<?, ?> hints) {}
    @Override public void addRenderingHints(Map<?, ?> hints) {}
    @Override public GraphicsConfiguration getDeviceConfiguration() {
        throw Stop.unsupported("getDeviceConfiguration");
    }

    @Override public Font getFont() { return font == null ? new Font(Font.DIALOG, Font.PLAIN, 12) : font; }
    @Override public void setFont(Font chosen) { font = chosen; }
    @Override public FontMetrics getFontMetrics(Font chosen) { return metrics(chosen); }
    @Override public FontRenderContext getFontRenderContext() { return new FontRenderContext(null, false, false); }
    @Override public void drawString(AttributedCharacterIterator text, int x, int y) {}
    @Override public void drawString(AttributedCharacterIterator text, float x, float y) {}
    @Override public void drawGlyphVector(GlyphVector glyphs, float x, float y) {}

    @Override public void clearRect(int x, int y, int width, int height) {}
    @Override public void copyArea(int x, int y, int width, int height, int dx, int dy) {
        throw Stop.unsupported("copyArea");
    }
    @Override public void drawRenderedImage(RenderedImage image, AffineTransform place) {}
    @Override public void drawRenderableImage(RenderableImage image, AffineTransform place) {}
    @Override public void drawImage(BufferedImage image, BufferedImageOp filter, int x, int y) {
        drawImage(image, x, y, null);
    }
    @Override public boolean drawImage(Image image, AffineTransform place, ImageObserver observer) { return true; }
    @Override public boolean drawImage(Image image, int x, int y, Color back, ImageObserver observer) {
        return drawImage(image, x, y, null);
    }
    @Override public boolean drawImage(Image image, int x, int y, int w, int h, ImageObserver observer) {
        return drawImage(image, x, y, null);
    }
    @Override public boolean drawImage(Image image, int x, int y, int w, int h, Color back, ImageObserver observer) {
        return drawImage(image, x, y, null);
    }
    @Override public boolean drawImage(Image image, int a, int b, int c, int d, int e, int f, int g, int h,
            ImageObserver observer) {
        return true;
    }
    @Override public boolean drawImage(Image image, int a, int b, int c, int d, int e, int f, int g, int h, Color back,
            ImageObserver observer) {
        return true;
    }
}
