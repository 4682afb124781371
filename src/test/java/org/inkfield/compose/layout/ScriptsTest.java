package org.inkfield.compose.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.Character.UnicodeScript;
import java.util.List;
import org.inkfield.compose.model.Block;
import org.inkfield.compose.model.Passage;
import org.inkfield.typeset.Direction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScriptsTest {
    private static Scripts of(String text, String... languages) {
        return new Scripts(List.of(languages), List.of(new Block.Paragraph(Passage.of(text))));
    }

    @ParameterizedTest
    @CsvSource({
        "Hello, en, false",
        "12.50, en, false",
        "PDF مرحبا بالعالم, ar, true",
        "שלום, he, true",
        "Привет, ru, false",
        "東京, zh, false",
        "東京都庁へ, ja, false"
    })
    void guessesTheMainLanguageFromMostLetters(String text, String language, boolean isRightToLeft) {
        assertThat(of(text).main).isEqualTo(language);
        assertThat(of(text).isRightToLeft).isEqualTo(isRightToLeft);
    }

    @Test
    void takesTheFirstNamedLanguageAsTheMainOneWhateverTheText() {
        Scripts scripts = of("Hello", "fa", "en");

        assertThat(scripts.main).isEqualTo("fa");
        assertThat(scripts.isRightToLeft).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"LATIN, fr", "ARABIC, ur", "CYRILLIC, uk", "HAN, zh-Hant", "GREEK, el", "DEVANAGARI, hi", "COMMON, ''"})
    void marksAScriptWithTheFirstNamedLanguageThatUsesItOrElseItsCommonest(UnicodeScript script, String language) {
        Scripts scripts = of("", "uk", "fr", "ur", "de", "ar", "zh-Hant");

        assertThat(scripts.language(script, "")).isEqualTo(language);
    }

    @ParameterizedTest
    @CsvSource({"東京へ, ja", "東京タワー, ja", "大韓민국, ko", "北京, zh"})
    void tellsTheLanguageOfHanCharactersByTheLettersBesideThem(String passage, String language) {
        assertThat(of("", "en").language(UnicodeScript.HAN, passage)).isEqualTo(language);
    }

    @Test
    void takesHanCharactersAloneForJapaneseWhereTheDocumentHasKanaElsewhere() {
        assertThat(of("ようこそ", "en").language(UnicodeScript.HAN, "東京")).isEqualTo("ja");
    }

    @ParameterizedTest
    @CsvSource({
        "Inkfield זה טוב, RIGHT_TO_LEFT",
        "אנציקלופדיה is it, LEFT_TO_RIGHT",
        "one אחד, LEFT_TO_RIGHT",
        "אחד one, RIGHT_TO_LEFT",
        "+1 555-0100, AUTO"
    })
    void takesTheDirectionOfMostWordsAndOnATieOfTheFirst(String text, Direction direction) {
        assertThat(Scripts.direction(text)).isEqualTo(direction);
    }

    @ParameterizedTest
    @CsvSource({
        "1. אחד שניים three, true, true",
        "1. one two שלוש, false, false",
        "one שניים שלוש, false, true",
        "אחד two three, false, true",
        "123, false, true"
    })
    void goesAgainstItsSurroundingsOnlyIfItsFirstWordAndMostWordsDo(
            String text, boolean amongLeftToRight, boolean amongRightToLeft) {
        assertThat(Scripts.isRightToLeft(text, false)).isEqualTo(amongLeftToRight);
        assertThat(Scripts.isRightToLeft(text, true)).isEqualTo(amongRightToLeft);
    }
}
