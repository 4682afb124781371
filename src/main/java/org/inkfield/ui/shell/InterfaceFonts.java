package org.inkfield.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javafx.scene.text.Font;

/** Gives the interface the bundled Noto fonts, so that it looks the same everywhere and needs no installed font. */
public final class InterfaceFonts {
    /** Scripts that JavaFX leaves to Pango on Linux, which finds only fonts that have been loaded or installed. */
    private static final List<String> SHAPED_SCRIPTS = List.of(
            "Arabic",
            "Hebrew",
            "Devanagari",
            "Bengali",
            "Gurmukhi",
            "Gujarati",
            "Oriya",
            "Tamil",
            "Telugu",
            "Kannada",
            "Malayalam",
            "Sinhala",
            "Thai",
            "Lao",
            "Khmer",
            "Myanmar",
            "Thaana");

    private static final String FOLDER = System.getProperty("inkfield.fonts", "");
    private static final AtomicBoolean LOADED = new AtomicBoolean();

    private InterfaceFonts() {}

    /** Points JavaFX at the folder's logicalfonts.properties. This must come before JavaFX first needs a font. */
    public static void prepare() {
        if (!FOLDER.isEmpty() && isLinux()) {
            System.setProperty("prism.fontdir", FOLDER);
            System.setProperty("prism.embeddedfonts", "true");
        }
    }

    static void load() {
        if (!LOADED.getAndSet(true)) {
            Stream.of("-Regular", "-Bold").forEach(InterfaceFonts::loadSans);
            if (isLinux()) {
                SHAPED_SCRIPTS.forEach(script -> loadSans(script + "-Regular"));
            }
        }
    }

    private static void loadSans(String ending) {
        String file = "NotoSans" + ending + ".ttf";
        String address = FOLDER.isEmpty()
                ? String.valueOf(InterfaceFonts.class.getResource("/org/inkfield/font/bundled/" + file))
                : Path.of(FOLDER, file).toUri().toString();
        Font.loadFont(address, 0);
    }

    private static boolean isLinux() {
        return System.getProperty("os.name").equals("Linux");
    }
}
