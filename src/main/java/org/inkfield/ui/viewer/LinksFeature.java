package org.inkfield.ui.viewer;

import org.inkfield.ui.document.feature.DocumentTab;
import org.inkfield.ui.document.feature.Feature;

/** Following links within the document. A link to anywhere else only shows its address, which can be copied. */
public final class LinksFeature implements Feature {
    @Override
    public void attach(DocumentTab tab) {
        tab.viewport().addLayer(new LinkLayer(tab));
    }
}
