package rastergrade;

import java.awt.*;
import java.awt.font.*;
import java.awt.geom.*;
import java.text.AttributedCharacterIterator;
import java.util.Map;

/** The methods of Graphics2D that put no figure on the screen: its settings, and text. */
abstract class PenSettings extends Graphics2D implements Cloneable {
    final Surface surface;
    Paint paint;
    /** Null when it is not known. */
    Color background;
    /** Null in paint mode. */
    Color xorColour;
    /** Null for the usual one, as are the next three. */
    AlphaComposite composite;
    Clip clip;
    Stroke stroke;
    private Font font;
    boolean disposed;
    private Color colour;
    /** It is replaced and never changed, so copies and recordings can share it. */
    private AffineTransform matrix = new AffineTransform();
    private Sheet sheet = Sheet.current;

    PenSettings(Surface surface, Color foreground, Color background) {
        this.surface = surface;
        this.background = background;
        colour = foreground;
        paint = foreground;
    }

    /** Made-up sizes, as the sandbox has no fonts. */
    static FontMetrics metrics(Font font) {
        return new FontMetrics(font) {
            @Override public int getAscent() { return 10; }
            @Override public int charWidth(char letter) { return 7; }
            @Override public int stringWidth(String text) { return 7 * text.length(); }
        };
    }

    /** A Graphics that is kept in a field starts each call with only its colours left. */
    AffineTransform matrix() {
        if (sheet != Sheet.current) {
            sheet = Sheet.current;
            matrix = new AffineTransform();
            clip = null;
            disposed = false;
        }
        return matrix;
    }

    @Override
    public Graphics create() {
        matrix();
        try {
            return (Graphics) clone();
        } catch (CloneNotSupportedException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    @Override
    public void dispose() {
        matrix();
        disposed = true;
    }

    @Override
    public void setPaint(Paint chosen) {
        if (chosen != null) paint = chosen;
        if (chosen instanceof Color) colour = (Color) chosen;
    }

    @Override
    public void setComposite(Composite chosen) {
        int rule = chosen instanceof AlphaComposite ? ((AlphaComposite) chosen).getRule() : 0;
        if (rule != AlphaComposite.SRC_OVER && rule != AlphaComposite.SRC && rule != AlphaComposite.CLEAR) {
            throw Stop.unsupported("a composite other than SrcOver, Src or Clear");
        }
        composite = (AlphaComposite) chosen;
        xorColour = null;
    }

    @Override public Color getColor() { return colour; }
    @Override public void setColor(Color chosen) { setPaint(chosen); }
    @Override public Paint getPaint() { return paint; }
    @Override public Color getBackground() { return background == null ? Color.WHITE : background; }
    @Override public void setBackground(Color chosen) { background = chosen; }
    @Override public Stroke getStroke() { return stroke == null ? new BasicStroke() : stroke; }
    @Override public void setStroke(Stroke chosen) { stroke = chosen; }
    @Override public Composite getComposite() { return composite == null ? AlphaComposite.SrcOver : composite; }
    @Override public void setPaintMode() { setComposite(AlphaComposite.SrcOver); }
    @Override public void setXORMode(Color other) { xorColour = other; }

    @Override
    public void transform(AffineTransform more) {
        AffineTransform both = getTransform();
        both.concatenate(more);
        matrix = both;
    }

    @Override
    public void setTransform(AffineTransform other) {
        matrix();
        matrix = new AffineTransform(other);
    }

    @Override public AffineTransform getTransform() { return new AffineTransform(matrix()); }
    @Override public void translate(int x, int y) { translate((double) x, (double) y); }
    @Override public void translate(double x, double y) { transform(AffineTransform.getTranslateInstance(x, y)); }
    @Override public void rotate(double angle) { transform(AffineTransform.getRotateInstance(angle)); }
    @Override public void rotate(double angle, double x, double y) {
        transform(AffineTransform.getRotateInstance(angle, x, y));
    }
    @Override public void scale(double x, double y) { transform(AffineTransform.getScaleInstance(x, y)); }
    @Override public void shear(double x, double y) { transform(AffineTransform.getShearInstance(x, y)); }

    @Override
    public Shape getClip() {
        try {
            AffineTransform back = matrix().createInverse();
            Shape region = clip == null ? new Rectangle(surface.width, surface.height) : clip.asked;
            return back.createTransformedShape(region);
        } catch (NoninvertibleTransformException flat) {
            return new Rectangle();
        }
    }

    @Override
    public void clip(Shape shape) {
        AffineTransform forth = matrix();
        if (shape == null) {
            clip = null;
            return;
        }
        Area area = new Area(forth.createTransformedShape(shape));
        if (clip != null) area.intersect(clip.asked);
        clip = new Clip(area, surface);
    }

    @Override
    public void setClip(Shape shape) {
        clip(null);
        clip(shape);
    }

    @Override public Rectangle getClipBounds() { return getClip().getBounds(); }
    @Override public void clipRect(int x, int y, int width, int height) { clip(new Rectangle(x, y, width, height)); }
    @Override public void setClip(int x, int y, int width, int height) { setClip(new Rectangle(x, y, width, height)); }
    @Override public boolean hit(Rectangle area, Shape shape, boolean onStroke) {
        return matrix().createTransformedShape(shape).intersects(area);
    }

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
}
