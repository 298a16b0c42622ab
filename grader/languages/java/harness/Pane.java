package rastergrade;

import java.awt.*;
import javax.swing.JComponent;

/** What every window, panel and applet becomes: a component that needs no display and is painted with a Pen. */
@SuppressWarnings("serial") // It is never serialised.
public class Pane extends JComponent {
    /** Kept here, as a subclass may give getWidth another meaning or call it before it has a size. */
    private Dimension size;
    private boolean paintDue;
    private int paintings;

    static void warmUp() {
        new Pane().paintTree();
        if (Job.uses.contains("swing")) javax.swing.UIManager.getDefaults();
    }

    /** Starts an applet. */
    void open() {}

    /** Paints once for nothing, since programs set up their scale and origin in paint. */
    void rehearse() {
        try {
            paintTree();
        } catch (RuntimeException | StackOverflowError | Stop unfinished) {
            // The program's own demonstration is not what is being graded.
        }
    }

    void paintTree() {
        paintings++;
        paint(getGraphics());
    }

    /** Paints once, after the code that asked has finished. */
    void paintSoon() {
        if (paintDue || paintings > 0) return;
        paintDue = true;
        Events.later(this::paintTree);
    }

    private static void paintWithin(Container parent) {
        for (Component child : parent.getComponents()) {
            if (child instanceof Pane) ((Pane) child).paintTree();
            else if (child instanceof Container) paintWithin((Container) child);
        }
    }

    @Override
    public void paint(Graphics pen) {
        paintComponent(pen);
        paintWithin(this);
    }

    @Override
    public void setVisible(boolean visible) {
        if (visible && getParent() == null) paintSoon();
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        size = new Dimension(width, height);
    }

    @Override
    public Dimension getSize() {
        if (size != null && size.width > 0) return new Dimension(size);
        if (isPreferredSizeSet()) return super.getPreferredSize();
        return getParent() instanceof Pane ? getParent().getSize() : new Dimension(Values.SIZE, Values.SIZE);
    }

    @Override public int getWidth() { return getSize().width; }
    @Override public int getHeight() { return getSize().height; }
    @Override public Rectangle getBounds() { return new Rectangle(getSize()); }
    @Override public Graphics getGraphics() { return new Pen(getSize().width, getSize().height); }
    @Override public Image createImage(int width, int height) {
        return new Picture(width, height, Picture.TYPE_INT_RGB);
    }
    @Override public Color getBackground() { return isBackgroundSet() ? super.getBackground() : Color.WHITE; }
    @Override public FontMetrics getFontMetrics(Font font) { return QuietPen.metrics(font); }
    @SuppressWarnings("deprecation") // Old textbooks call it.
    @Override public void show() { setVisible(true); }
    @Override public void update(Graphics pen) {}
    @Override protected void paintComponent(Graphics pen) {}
    @Override public void paintComponents(Graphics pen) {}
    @Override public void paintImmediately(int x, int y, int width, int height) {}
    @Override public void repaint(long delay, int x, int y, int width, int height) {}
    @Override public void revalidate() {}
    @Override public void validate() {}
}
