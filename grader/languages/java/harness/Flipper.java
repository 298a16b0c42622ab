package rastergrade;

import java.awt.*;
import java.awt.image.BufferStrategy;

/** A BufferStrategy that draws straight on its component. */
final class Flipper extends BufferStrategy {
    private final Pane pane;

    Flipper(Pane pane) {
        this.pane = pane;
    }

    @Override
    public void show() {
        Sheet.current.paintings++;
        Events.pause(Events.FRAME_MS);
    }

    @Override public Graphics getDrawGraphics() { return pane.getGraphics(); }
    @Override public boolean contentsLost() { return false; }
    @Override public boolean contentsRestored() { return false; }
    @Override public BufferCapabilities getCapabilities() { throw Stop.unsupported("getCapabilities"); }
}
