package org.inkfield.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import org.inkfield.format.picture.Category;
import org.inkfield.format.picture.Picture;
import org.inkfield.format.picture.PictureLocale;

/** An XFA picture clause, and on a second line a value or a text for it. */
public final class PictureClauseFuzzer {
    private PictureClauseFuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        String[] lines = (new String(data, UTF_8) + "\n").split("\n", -1);
        var picture = new Picture(lines[0], Category.of(lines[0]), PictureLocale.of(Map.of()));
        picture.formatExactly(lines[1]);
        String value = picture.parseLeniently(lines[1]);
        if (value != null) {
            picture.format(value);
        }
    }

    public static List<byte[]> seeds() {
        return Seeds.bytes(
                "date{EEE, D MMMM YY G 'w''k' WW JJJ}|date(en_US).short{}\n2020-02-29",
                "date{M/D/YYYY} time{h:MM:SS.FFF A zz}\n1/2/2003 4:05:06.007 PM +01:00",
                "datetime{YYYYMMDDTKKMM Z}\n20200102T0304Z",
                "null{'\\u0041'}|zero{9}|num{($Z,zz9.88%)CR}|S9V9E|num.currency{}\n-1234.5",
                "text{A9X-O0?*+t}\na1b-c2 word");
    }
}
