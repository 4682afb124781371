package org.inkfield.ui;

import java.util.List;
import org.inkfield.ui.batch.BatchFeature;
import org.inkfield.ui.design.DesignFeature;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.fill.FieldsFeature;
import org.inkfield.ui.markup.ItemsFeature;
import org.inkfield.ui.shell.Help;
import org.inkfield.ui.shell.PreferencesFeature;
import org.inkfield.ui.shell.Sample;
import org.inkfield.ui.signing.SigningFeature;
import org.inkfield.ui.verify.VerifyFeature;
import org.inkfield.ui.viewer.FileBanners;
import org.inkfield.ui.viewer.LinksFeature;
import org.inkfield.ui.viewer.Printing;
import org.inkfield.ui.viewer.text.PageTextFeature;

/** Everything that the window does besides showing and saving pages. */
public final class Features {
    private Features() {}

    /** Returns the features in the order of their layers, their panels and their parts. */
    public static List<Feature> all() {
        return List.of(
                new FileBanners(),
                new PageTextFeature(),
                new VerifyFeature(),
                new LinksFeature(),
                new FieldsFeature(),
                new ItemsFeature(),
                new DesignFeature(),
                new SigningFeature(),
                new Printing(),
                new BatchFeature(),
                new PreferencesFeature(),
                new Sample(),
                new Help());
    }
}
