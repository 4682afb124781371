package org.inkfield.font;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The bundled files in the order in which a style tries them, from the coverage index that fonts/refresh writes. */
final class CoverageIndex {
    static final String EMOJI = "NotoEmoji_400Regular.ttf";

    private static final String REGULAR = BundledFonts.suffix(false, false);
    private static @Nullable CoverageIndex instance;

    private final Map<String, BundledFile> files = new LinkedHashMap<>();
    private final Map<String, List<BundledFile>> orders = new ConcurrentHashMap<>();

    private CoverageIndex(String index) {
        int start = 0;
        for (int end = index.indexOf('\n'); end >= 0; end = index.indexOf('\n', start)) {
            int tab = index.indexOf('\t', start);
            String name = index.substring(start, tab);
            files.put(name, new BundledFile(name, index.substring(tab + 1, end).strip()));
            start = end + 1;
        }
    }

    static synchronized CoverageIndex get() {
        if (instance == null) {
            instance = new CoverageIndex(new String(BundledFonts.read("coverage.tsv"), StandardCharsets.ISO_8859_1));
        }
        return instance;
    }

    BundledFile file(String name) {
        return Objects.requireNonNull(files.get(name), name);
    }

    /** Returns a file and after it each family's nearest style, and its regular one for what that lacks. */
    List<BundledFile> order(String first, Traits traits) {
        List<BundledFile> known = orders.get(first);
        if (known != null) {
            return known;
        }
        List<BundledFile> order = new ArrayList<>(List.of(file(first)));
        List<BundledFile> last = new ArrayList<>();
        for (BundledFile file : files.values()) {
            String name = file.name();
            // The look-alikes have Hebrew and symbols, which belong to the Noto fonts unless the style asks for them.
            boolean lookAlike = !name.startsWith("Noto");
            if (name.endsWith(REGULAR)) {
                String family = name.substring(0, name.length() - REGULAR.length());
                BundledFile upright = files.getOrDefault(family + BundledFonts.suffix(traits.bold(), false), file);
                BundledFile nearest =
                        files.getOrDefault(family + BundledFonts.suffix(traits.bold(), traits.italic()), upright);
                (lookAlike ? last : order).addAll(nearest == file ? List.of(file) : List.of(nearest, file));
            } else if (name.contains("Regular")) {
                order.add(file);
            }
        }
        order.addAll(last);
        if (traits.family() == Traits.Family.SERIF) {
            prefer("NotoNaskhArabic", order, traits);
        }
        orders.put(first, List.copyOf(order));
        return order;
    }

    List<BundledFile> withNastaliq(List<BundledFile> usual, Traits traits) {
        List<BundledFile> order = new ArrayList<>(usual);
        prefer("NotoNastaliqUrdu", order, traits);
        return order;
    }

    /** Puts a style of the Arabic script ahead of the others, which are left for the letters that it lacks. */
    private void prefer(String family, List<BundledFile> order, Traits traits) {
        int first = 0;
        while (!order.get(first).name().contains("Arabic")) {
            first++;
        }
        order.add(first, file(family + BundledFonts.suffix(traits.bold(), false)));
    }
}
