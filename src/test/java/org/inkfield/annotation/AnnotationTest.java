package org.inkfield.annotation;

import static org.assertj.core.api.Assertions.assertThat;

import org.inkfield.file.Document;
import org.inkfield.geometry.Box;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationTest {
    private static Annotation annotation(String entries) {
        Document document = TestPdf.onePage("", "", "", "<<" + entries + ">>", TestPdf.stream("", ""))
                .document();
        return new Annotation(document, new Reference(5, 0));
    }

    @ParameterizedTest
    @CsvSource({"0, true, false", "4, true, true", "6, false, false", "32, false, false", "36, false, true"})
    void theFlagsDecideBetweenScreenAndPaper(int flags, boolean onScreen, boolean onPaper) {
        assertThat(annotation("/F " + flags).showsOnScreen()).isEqualTo(onScreen);
        assertThat(annotation("/F " + flags).prints()).isEqualTo(onPaper);
    }

    @Test
    void aRectangleMayNameAnyCornersButNeedsFourNumbers() {
        assertThat(annotation("/Rect[40 60 10 20]").rectangle()).isEqualTo(new Box(10, 20, 30, 40));
        assertThat(annotation("/Rect[40 60 10]").rectangle()).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "/AP<</N 6 0 R>>, true",
        "/AP<</N 6 0 R>>/AS/Off, true",
        "/AP<</N<</On 6 0 R>>>>/AS/On, true",
        "/AP<</N<</On 6 0 R>>>>/AS/Off, false",
        "/AP<</N<</On 6 0 R>>>>, false",
        "/AP<</D 6 0 R>>, false"
    })
    void theStateSelectsAmongSeveralNormalAppearances(String entries, boolean shows) {
        assertThat(annotation(entries).shownAppearance()).isEqualTo(shows ? new Reference(6, 0) : Null.NULL);
    }
}
