package org.inkfield.ui;

import java.util.List;
import org.inkfield.ui.batch.BatchFeature;
import org.inkfield.ui.design.DesignFeature;
import org.inkfield.ui.document.feature.Feature;
import org.inkfield.ui.fill.FieldsFeature;
import org.inkfield.ui.markup.ItemsFeature;
import org.inkfield.ui.shell.preferences.PreferencesFeature;
import org.inkfield.ui.shell.welcome.Help;
import org.inkfield.ui.shell.welcome.Sample;
import org.inkfield.ui.viewer.banner.FileBanners;
import org.inkfield.ui.viewer.link.LinksFeature;
import org.inkfield.ui.viewer.print.Printing;
import org.inkfield.ui.viewer.text.PageTextFeature;

/** Everything that the window does besides showing and saving pages. */
public final class Features {
    private Features() {}

    /** Returns the features in the order of their layers, their panels and their parts. */
    public static List<Feature> all() {
        return List.of(
                new FileBanners(),
                new PageTextFeature(),
                new LinksFeature(),
                new FieldsFeature(),
                new ItemsFeature(),
                new DesignFeature(),
                new Printing(),
                new BatchFeature(),
                new PreferencesFeature(),
                new Sample(),
                new Help());
    }
}
