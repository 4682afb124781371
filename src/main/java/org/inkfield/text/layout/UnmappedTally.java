package org.inkfield.text.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.inkfield.reading.UnmappedGlyphs;

/** Counts the glyphs that stand for no known character, by font and code. */
public final class UnmappedTally {
    private final Map<String, SortedMap<Integer, Integer>> fonts = new TreeMap<>();

    private record Counted(String font, int count, SortedMap<Integer, Integer> codes) implements UnmappedGlyphs {}

    void add(String font, int code, int count) {
        fonts.computeIfAbsent(font, name -> new TreeMap<>()).merge(code, count, Integer::sum);
    }

    public void addAll(List<UnmappedGlyphs> counted) {
        for (UnmappedGlyphs font : counted) {
            font.codes().forEach((code, count) -> add(font.font(), code, count));
        }
    }

    /** Returns the counts in the order of the fonts' names. */
    public List<UnmappedGlyphs> fonts() {
        List<UnmappedGlyphs> counted = new ArrayList<>();
        fonts.forEach((font, codes) -> {
            int count = codes.values().stream().mapToInt(Integer::intValue).sum();
            counted.add(new Counted(font, count, Collections.unmodifiableSortedMap(new TreeMap<>(codes))));
        });
        return List.copyOf(counted);
    }
}
