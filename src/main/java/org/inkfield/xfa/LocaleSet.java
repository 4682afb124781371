package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.format.picture.PictureLocale;
import org.inkfield.problem.PdfException;

/** Reads the locales that a form brings. XFA 3.3, "Locale Set Specification". */
final class LocaleSet {
    private LocaleSet() {}

    /** Returns the default locale, from which the others are reached. A damaged set counts as far as it can be read. */
    static PictureLocale read(String source) {
        Map<String, Map<String, List<String>>> locales = new HashMap<>();
        try {
            var xml = new XmlScanner(source);
            while (xml.find("localeSet")) {
                for (Element locale : new Element(source, xml.start()).children("locale")) {
                    locales.put(locale.name(), entries(locale));
                }
            }
            return PictureLocale.of(locales);
        } catch (PdfException damaged) {
            return PictureLocale.of(locales);
        }
    }

    private static Map<String, List<String>> entries(Element locale) {
        Map<String, List<String>> entries = new HashMap<>();
        for (Element names : locale.child("calendarSymbols").children()) {
            String length = names.attribute("abbr", "0").equals("1") ? ".abbr" : "";
            for (Element word : names.children()) {
                entries.computeIfAbsent(word.tag() + length, key -> new ArrayList<>())
                        .add(word.text());
            }
        }
        for (Element group : locale.children()) {
            if (group.children().isEmpty()) {
                entries.put(group.tag(), List.of(group.text()));
            }
            for (Element entry : group.tag().equals("calendarSymbols") ? List.<Element>of() : group.children()) {
                entries.put(entry.tag() + "." + entry.name(), List.of(entry.text()));
            }
        }
        return entries;
    }
}
