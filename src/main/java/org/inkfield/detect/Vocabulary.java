package org.inkfield.detect;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** The words on forms that tell what kind of answer is wanted. A word with a star may be part of a longer one. */
enum Vocabulary {
    YES("yes|ja|oui|s[ií]|sì|sim|tak|ano|да|так|evet|kyllä|igen|ναι|כן|نعم|بله|हाँ|हां|はい|是|有|예|có|ya"),
    NO("no|nein|non|não|nee|nej|nei|nie|ne|нет|ні|hayır|ei|nem|όχι|לא|لا|خیر|नहीं|いいえ|否|無|无|아니오|아니요|không|tidak"),
    MALE("male|m|männlich|homme|masculin|masculino|hombre|mr|herr|monsieur|мужской|זכר|ذكر|पुरुष|男|남"),
    FEMALE(
            "female|f|w|weiblich|femme|féminin|femenino|feminino|mujer|mrs|frau|madame|женский|נקבה|أنثى|महिला|स्त्री|女|여"),
    /** What may be offered beside a yes and a no, or a male and a female. */
    NEITHER(
            "unsure|not sure|unknown|n/a|not applicable|don.t know|prefer not.*|x|other|transgender|divers|autre|otro|ms|miss"),
    ONE_ONLY(
            "(?:check|tick|select|choose|mark|fill in) (?:only )?one(?! or more)|only one|one box only|une seule|nur eine?s?|solo un[oa]|marital status"),
    DATE(
            "date|dated|dob|d\\.o\\.b|birthdate|*datum|fecha|data d[eia]|^data$|дата|tarihi?|dato|תאריך|*تاريخ|تاریخ|दिनांक|तारीख|तिथि|*日付|*年月日|*日期|날짜"),
    /** What makes the answer more than one date. */
    MORE("and|or|place|time|to date|und|ort|et|lieu|y|lugar|e|luogo"),
    SIGNATURE(
            "signature|signed|sign here|*unterschrift|firma del?|^firma y|assinatura|handtekening|podpis|подпись|imza|חתימה|חתימת|*توقيع|امضا|हस्ताक्षर|*署名|*签名|*簽名|서명"),
    NOT_SIGNED("name|title|date signed|nom|nombre"),
    AMOUNT("amount|price|subtotal|*betrag|preis|montant|prix|importe|importo|bedrag|сумма|סכום|*مبلغ|राशि|*金額|*金额|금액"),
    OFFICE(
            "(?:office|official|court|internal|for (?!paid|preparer)\\p{L}+) use only|do not (?:use|write in) this (?:area|space)|réservé à l.administration|nicht ausfüllen"),
    IN_WORDS("words|lettres|worten|letras"),
    CURRENCY("\\p{Sc}|eur|euros?|chf|usd|rs|円|元|[.,] ?00");

    private static final String NO_LETTER_BEFORE = "(?<![\\p{L}\\p{M}])";
    private static final String NO_LETTER_AFTER = "(?![\\p{L}\\p{M}])";

    private final Pattern pattern;

    Vocabulary(String words) {
        String loose = words.replaceAll("\\|\\*([^|]+)", "|\\\\p{L}*$1\\\\p{L}*");
        pattern = Pattern.compile("(?iu)" + NO_LETTER_BEFORE + "(?:" + loose + ")" + NO_LETTER_AFTER);
    }

    boolean isIn(String text) {
        return pattern.matcher(plain(text)).find();
    }

    boolean is(String text) {
        return pattern.matcher(plain(text).replaceAll("[.:]$", "")).matches();
    }

    /** Returns whether the text is such a word, alone or with a remark after it, as in "Yes, go to line 5". */
    boolean opens(String text) {
        return is(text.split("\\s*[,.:;(–—]|\\s-|\\s(?=If|Go|Skip|\\d$)", -1)[0]);
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).strip();
    }
}
