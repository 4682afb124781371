package org.inkfield.sample;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.inkfield.Pdf;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.FieldValue;
import org.inkfield.style.Align;

/** An application for a library card, with a field of every common kind and answers in many scripts. */
public final class SampleForm {
    private record Greeting(String language, String text) {
        String field() {
            return "greeting." + language.toLowerCase(Locale.ROOT);
        }
    }

    private static final List<Greeting> GREETINGS = List.of(
            new Greeting("Arabic", "أهلاً وسهلاً"),
            new Greeting("Hindi", "नमस्ते दुनिया"),
            new Greeting("Chinese", "欢迎光临"),
            new Greeting("Russian", "Добро пожаловать"),
            new Greeting("Hebrew", "ברוכים הבאים"),
            new Greeting("Bengali", "স্বাগতম"),
            new Greeting("Japanese", "ようこそ図書館へ"),
            new Greeting("Greek", "Καλώς ήρθατε"),
            new Greeting("Persian", "خوش آمدید"),
            new Greeting("Tamil", "வணக்கம்"),
            new Greeting("Korean", "환영합니다"),
            new Greeting("Vietnamese", "Chào mừng bạn"),
            new Greeting("Amharic", "እንኳን ደህና መጡ"),
            new Greeting("Thai", "ยินดีต้อนรับ"),
            new Greeting("Khmer", "សូមស្វាគមន៍"),
            new Greeting("Georgian", "გამარჯობა"));
    private static final List<String> RIGHT_TO_LEFT = List.of("Arabic", "Hebrew", "Persian");
    private static final int GREETINGS_IN_A_ROW = 4;
    private static final double NOTE_HEIGHT = 76;

    private SampleForm() {}

    /** Returns the empty form as a new document. */
    public static Pdf create() {
        Pdf pdf = Pdf.create();
        var page = new SamplePage(pdf);
        page.header("Library card", "One form, every script. Type in any language.", "INKFIELD SAMPLE FORM");

        page.section("Your card");
        page.field(FieldDesign.text("names").withLabel("Names on the card").withRequired(true), 0, 6);
        page.field(FieldDesign.text("city").withLabel("Town or city"), 6, 3);
        page.field(FieldDesign.date("start", "yyyy-mm-dd").withLabel("Start date"), 9, 3);
        page.nextRow();
        page.field(FieldDesign.comb("card", 12).withLabel("Card number"), 0, 6);
        page.field(FieldDesign.comb("shelf", 6).withLabel("Shelf mark"), 6, 3);
        FieldDesign branch = FieldDesign.comboBox("branch", "Central", "Harbour", "Old Town", "University");
        page.field(branch.withLabel("Home branch"), 9, 3);
        page.nextRow();

        page.section("A greeting for our welcome wall");
        for (int i = 0; i < GREETINGS.size(); i++) {
            Greeting greeting = GREETINGS.get(i);
            Align align = RIGHT_TO_LEFT.contains(greeting.language()) ? Align.RIGHT : Align.LEFT;
            FieldDesign design = FieldDesign.text(greeting.field()).withLabel(greeting.language());
            page.field(design.withAlign(align), i % GREETINGS_IN_A_ROW * 3, 3);
            if ((i + 1) % GREETINGS_IN_A_ROW == 0) {
                page.nextRow();
            }
        }

        page.section("What you like to read");
        page.field(FieldDesign.multiline("reading").withLabel("Books and subjects"), 0, 6, NOTE_HEIGHT);
        page.field(
                FieldDesign.multiline("wishes").withLabel("Books we should buy").withAlign(Align.RIGHT),
                6,
                6,
                NOTE_HEIGHT);
        page.nextRow();

        page.section("Membership");
        List<String> plans = List.of("Single", "Family", "Student");
        for (int i = 0; i < plans.size(); i++) {
            page.option(FieldDesign.radio("plan", plans.get(i)).withLabel("Membership"), plans.get(i), 2 * i);
        }
        page.option(FieldDesign.checkBox("news").withLabel("Send me news"), "Send me news", 6);
        page.option(FieldDesign.checkBox("reminders").withLabel("Send me reminders"), "Send me reminders", 9);
        page.footer("Drawn and filled by Inkfield. Every answer is real text, in a font that travels with the file.");
        return pdf;
    }

    /** Returns answers for the form, by field name. */
    public static Map<String, FieldValue> answers() {
        Map<String, FieldValue> answers = new LinkedHashMap<>();
        answers.put("names", FieldValue.of("Zoë, 李明, سارة, प्रिया"));
        answers.put("city", FieldValue.of("Łódź"));
        answers.put("start", FieldValue.of("2027-01-04"));
        answers.put("card", FieldValue.of("204819730562"));
        answers.put("shelf", FieldValue.of("B7Я本あΩ"));
        answers.put("branch", FieldValue.of("Old Town"));
        GREETINGS.forEach(greeting -> answers.put(greeting.field(), FieldValue.of(greeting.text())));
        answers.put(
                "reading",
                FieldValue.of("Poetry and old travel diaries, such as おくのほそ道 and the Ὀδύσσεια."
                        + " 旅の本が好きです。ฉันชอบอ่านหนังสือเกี่ยวกับการเดินทาง"));
        answers.put(
                "wishes",
                FieldValue.of("أحب قراءة الشعر وكتب الرحلات، وأتمنى أن تضيف المكتبة كتاب «ألف ليلة وليلة» في 4 مجلدات،"
                        + " مع نسخة PDF للقراءة في المنزل."));
        answers.put("plan", FieldValue.of("Family"));
        answers.put("news", FieldValue.of(false));
        answers.put("reminders", FieldValue.of(true));
        return answers;
    }
}
