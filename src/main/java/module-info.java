import org.jspecify.annotations.NullMarked;

/** Fills and authors PDF forms in any language. Start at {@code org.inkfield.Pdf}. */
// The exported packages say this again, for callers on the class path.
@NullMarked
@SuppressWarnings("requires-automatic")
module org.inkfield {
    requires static transitive org.jspecify;
    requires com.fasterxml.jackson.core;
    requires com.ibm.icu;
    requires java.desktop;
    requires java.logging;
    requires java.management;
    requires java.xml;
    // Counts the memory that a script allocates.
    requires jdk.management;
    // PDFBox needs it and, as an automatic module, cannot say so.
    requires org.apache.commons.logging;
    requires org.apache.fontbox;
    requires org.apache.pdfbox.io;
    requires org.apache.pdfbox;
    requires org.bouncycastle.pkix;
    requires org.bouncycastle.provider;
    requires org.bouncycastle.util;
    requires org.commonmark;
    requires org.commonmark.ext.footnotes;
    requires org.commonmark.ext.gfm.strikethrough;
    requires org.commonmark.ext.gfm.tables;
    requires org.lwjgl.harfbuzz;
    requires org.mozilla.rhino;
    requires static atlantafx.base;
    // The Brotli decoder. Its jar names no module, so some build tools leave it on the class path.
    requires static dec;
    requires static info.picocli;
    requires static javafx.controls;
    requires static javafx.fxml;
    // OkapiBarcode, whose jar names no module either.
    requires static okapibarcode;
    requires static org.controlsfx.controls;
    requires static org.kordamp.ikonli.core;
    requires static org.kordamp.ikonli.feather;
    requires static org.kordamp.ikonli.javafx;

    exports org.inkfield;
    exports org.inkfield.batch;
    exports org.inkfield.compose;
    exports org.inkfield.field;
    exports org.inkfield.geometry;
    exports org.inkfield.inspection;
    exports org.inkfield.problem;
    exports org.inkfield.reading;
    exports org.inkfield.render;
    exports org.inkfield.signing;
    exports org.inkfield.style;
}
