package org.inkfield.ui.fill.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Your first name and middle initial                                   | f1       | GIVEN_NAME
            Part 2. Your Legal Name. Enter Family Name, Last Name                | x        | FAMILY_NAME
            City, town, or post office. If you have a foreign address, go on     | x        | CITY
            Home address (number and street). If you have a box, see the notes   | x        | STREET
            Z I P code                                                           | x        | POSTCODE
            Email address                                                        | x        | EMAIL
            Bitte Telefonnummer eintragen                                        | x        | PHONE
            Nom de famille                                                       | x        | FAMILY_NAME
            PRENOM                                                               | x        | GIVEN_NAME
            あなたの氏 名                                                        | x        | FULL_NAME
            ''                                                                   | a.lastName[0] | FAMILY_NAME
            Spouse’s first name                                                  | x        |
            First names                                                          | attorneys-0-first |
            Statement of wages                                                   | x        |
            """)
    void findsWhatAFieldAsksFor(String label, String name, Detail expected) {
        assertThat(new DetailMatcher().match(label, name).orElse(null)).isEqualTo(expected);
    }

    @Test
    void isKeptAndErased(@TempDir Path folder) {
        var profile = new Profile(Map.of(Detail.FULL_NAME, " 山田 = 太郎 ", Detail.CITY, " "));
        assertThat(new ProfileStore(folder).save(profile)).isTrue();
        var store = new ProfileStore(folder);
        assertThat(store.profile().details()).isEqualTo(Map.of(Detail.FULL_NAME, "山田 = 太郎"));
        store.save(new Profile(Map.of()));
        assertThat(store.file()).content().doesNotContain("太郎");
    }

    @ParameterizedTest
    @CsvSource({"en-US, 03/04/1990", "en-GB, 04/03/1990", "de-DE, 04.03.1990", "ja-JP, 1990/03/04"})
    void datesFollowTheLocale(String tag, String written) {
        Locale locale = Locale.forLanguageTag(tag);
        var date = LocalDate.of(1990, 3, 4);
        assertThat(Dates.numeric(date, locale)).isEqualTo(written);
        assertThat(Dates.parse(written, locale)).contains(date);
        assertThat(Dates.parse(written.replace("1990", "90"), locale)).isEmpty();
    }
}
