package org.inkfield.typeset;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import org.inkfield.testing.ClassWatcher;
import org.inkfield.testing.Sheet;
import org.junit.jupiter.api.Test;

/** A command that fills in Western text must not pay for loading ICU, HarfBuzz or the index of the bundled fonts. */
class FastPathTest {
    /** Sets a text in every way that a field does. */
    public static final class Fill implements Consumer<String> {
        @Override
        public void accept(String text) {
            var sheet = new Sheet();
            ShapedText shaped = Typesetter.shape(text, Texts.HELVETICA);
            sheet.draw(shaped.line(10), 0, 0);
            shaped.lines(10, 30).forEach(line -> sheet.draw(line, 0, line.ink().top()));
            Typesetter.shapeCells(text, Texts.HELVETICA).cells(10).forEach(cell -> sheet.draw(cell, 0, 0));
            sheet.save();
        }
    }

    private static String classesFor(String text) throws ReflectiveOperationException {
        return ClassWatcher.classesFor(Fill.class, text);
    }

    @Test
    void textInTheOwnFontLoadsNothingMore() throws ReflectiveOperationException {
        assertThat(classesFor("Zoë O’Neil – 12 €\r\nwell-known\tsecond line"))
                .contains("LineBreaker")
                .doesNotContain("com.ibm", "org.lwjgl", "CoverageIndex", "BundledFonts");
    }

    @Test
    void cyrillicNeedsHarfBuzzButNotIcu() throws ReflectiveOperationException {
        assertThat(classesFor("Иван Петров"))
                .contains("org.lwjgl", "CoverageIndex")
                .doesNotContain("com.ibm");
    }
}
