package org.inkfield.page.image;

/** A picture or a barcode, as far as a layout needs to know it. */
public interface Graphic {
    /** Returns its own width in points. */
    double width();

    /** Returns its own height in points. */
    double height();

    /** Returns how high it is when it is drawn at a width. */
    default double heightAt(double drawnWidth) {
        return drawnWidth * height() / width();
    }
}
