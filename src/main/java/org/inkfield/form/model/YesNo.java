package org.inkfield.form.model;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.inkfield.field.Choice;

/** What a word or a mark says to a check box, in the languages that spreadsheets are written in. */
public enum YesNo {
    YES,
    NO,
    /** Yes in one language and no in another, and the document does not say which it is in. */
    EITHER,
    NEITHER;

    /** The language is the document's, and matters only for the few words on which languages disagree. */
    public static YesNo of(String text, String language) {
        String word = Spellings.folded(text);
        return switch (word) {
            case "true", "yes", "y", "on", "1", "checked", "✓", "✔", "☑", "☒", "✅" -> YES;
            case "", "false", "no", "n", "off", "0", "unchecked", "☐" -> NO;
            default -> Words.meaning(word, language);
        };
    }

    /** Returns whether a text can only be the look of a box, and not the answer to a question that it stands beside. */
    public static boolean isMark(String text) {
        String word = Spellings.folded(text);
        if (word.length() == 1 && (word.equals("x") || !Character.isLetter(word.charAt(0)))) {
            return true;
        }
        return switch (word) {
            case "true", "false", "on", "off", "checked", "unchecked" -> true;
            case "yes", "no", "y", "n" -> false;
            default -> Words.TRUTH_VALUES.contains(Words.bare(word));
        };
    }

    /**
     * Returns the index of the option that gives this answer, where one option says yes and another no, and otherwise -1.
     * Digits and most single letters are left out, since as options they are codes.
     */
    int among(List<Choice> options, String language) {
        int yes = -1;
        int no = -1;
        for (int i = 0; i < options.size(); i++) {
            YesNo answer = ofOption(options.get(i).label(), language);
            answer = answer == NEITHER ? ofOption(options.get(i).value(), language) : answer;
            int earlier = answer == YES ? yes : answer == NO ? no : -1;
            if (earlier >= 0) {
                return -1;
            }
            yes = answer == YES ? i : yes;
            no = answer == NO ? i : no;
        }
        return yes < 0 || no < 0 ? -1 : this == YES ? yes : this == NO ? no : -1;
    }

    private static YesNo ofOption(String text, String language) {
        boolean isCode = text.length() == 1 && text.charAt(0) <= '~' && !"YyJjNn".contains(text);
        return text.isBlank() || isCode ? NEITHER : of(text, language);
    }

    /** Loaded only for a word that is not English. */
    private static final class Words {
        /**
         * For each language, its words for yes and then for no. An equals sign marks TRUE and FALSE. Welsh na is left
         * out, because in tables NA says that there is no answer.
         */
        private static final String TABLE = """
                af ja =waar / nee =onwaar =vals
                ar نعم =صواب =صحيح =صح / لا =خطأ =خاطئ
                az bəli hə =doğru =düz / xeyr yox =yanlış =yalan
                be так =праўда =сапраўдна / не =хлусня =несапраўдна
                bg да =вярно =истина / не =невярно =лъжа
                bn হ্যাঁ =সত্য / না =মিথ্যা
                ca sí =cert =ver =veritat / no =fals
                cs ano =pravda / ne =nepravda
                cy ie =gwir / nage =anwir
                da ja =sand / nej =falsk
                de ja j =wahr / nein =falsch
                el ναι =αληθές =αληθής =σωστό / όχι =ψευδές =ψευδής =λάθος
                es sí s =verdadero / no =falso
                et jah =tõene / ei =väär
                eu bai =egia =egiazkoa / ez =gezurra =faltsua
                fa بله آری =درست / خیر نه =نادرست
                fi kyllä =tosi / ei =epätosi
                fil oo opo / hindi
                fr oui =vrai / non =faux
                gl si =verdadeiro / non =falso
                he כן =אמת / לא =שקר
                hi हाँ हां =सत्य =सही / नहीं =असत्य =गलत
                hr da =istina =točno =tačno / ne =laž =netočno =netačno
                hu igen =igaz / nem =hamis
                hy այո =ճշմարիտ / ոչ =կեղծ
                id ya =benar / tidak =salah
                is já =satt =rétt / nei =ósatt =rangt
                it sì =vero / no =falso
                ja はい 有 あり =真 / いいえ 無 なし =偽
                ka დიახ კი =ჭეშმარიტი / არა =მცდარი
                kk иә =ақиқат / жоқ =жалған
                ko 예 네 =참 / 아니오 아니요 =거짓
                ky ооба =чындык / жок =жалган
                lt taip =tiesa =teisingai / ne =neteisingai =netiesa =klaidinga
                lv jā =patiess / nē =aplams
                mk да =точно / не =неточно
                mn тийм =үнэн / үгүй =худал
                ms ya =benar / tidak =palsu
                nb ja =sann / nei =usann
                nl ja =waar / nee =onwaar
                pl =prawda / nie =fałsz
                pt sim =verdadeiro / não =falso
                ro da =adevărat / nu =fals
                ru да =истина / нет =ложь
                sk áno =pravda / nie =nepravda
                sl da =resnično / ne =neresnično
                sq po / jo
                sr да =тачно / не =нетачно
                sv ja =sant / nej =falskt
                sw ndiyo ndio =kweli / hapana =sikweli
                ta ஆம் / இல்லை
                th ใช่ =จริง / ไม่ ไม่ใช่ =เท็จ
                tr evet =doğru / hayır =yanlış
                uk так =істина / ні =хибність =брехня
                ur ہاں =راست / نہیں =غلط
                vi có =đúng / không =sai
                zh 是 =真 有 / 否 不是 =假 无 無
                """;

        private static final Map<String, YesNo> MEANINGS = new HashMap<>();
        private static final Set<String> TRUTH_VALUES = new HashSet<>();

        static {
            for (String line : TABLE.split("\n", 0)) {
                YesNo meaning = YES;
                for (String word : line.substring(line.indexOf(' ') + 1).split(" ", 0)) {
                    if (word.equals("/")) {
                        meaning = NO;
                        continue;
                    }
                    String bare = bare(word.replace("=", ""));
                    MEANINGS.merge(bare, meaning, (one, other) -> one == other ? one : EITHER);
                    if (word.startsWith("=")) {
                        TRUTH_VALUES.add(bare);
                    }
                }
            }
        }

        static YesNo meaning(String word, String documentLanguage) {
            String language = Locale.forLanguageTag(documentLanguage.strip().replace('_', '-'))
                    .getLanguage();
            boolean circlesYes = language.equals("ja") || language.equals("ko");
            return switch (word) {
                // Where a circle says yes, a cross says no.
                case "x" -> circlesYes ? EITHER : YES;
                case "×", "✕", "✗", "✘" -> circlesYes ? NO : EITHER;
                case "o" -> circlesYes || language.equals("fr") ? YES : EITHER;
                case "○", "◯", "〇" -> circlesYes ? YES : EITHER;
                // Yes in Polish, and short for no in Malay and Indonesian.
                case "tak" -> language.equals("ms") || language.equals("id") ? EITHER : YES;
                // No in Albanian, and yes in Czech, Finnish and Scandinavian speech.
                case "jo" -> language.equals("sq") ? NO : EITHER;
                default -> MEANINGS.getOrDefault(bare(word), NEITHER);
            };
        }

        /** Capitals drop their accents in Greek and French, and lose the difference between Turkish i and ı. */
        private static String bare(String word) {
            var bare = new StringBuilder();
            for (char c : Normalizer.normalize(word, Normalizer.Form.NFKD).toCharArray()) {
                if (!Character.UnicodeBlock.COMBINING_DIACRITICAL_MARKS.equals(Character.UnicodeBlock.of(c))) {
                    bare.append(Character.toLowerCase(Character.toUpperCase(c)));
                }
            }
            return bare.toString();
        }
    }
}
