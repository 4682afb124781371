package org.inkfield.detect;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.detect.Choices.Group;
import org.inkfield.detect.Labels.Label;
import org.inkfield.field.FieldDesign;
import org.inkfield.field.Placement;
import org.inkfield.field.Proposal;
import org.inkfield.geometry.Box;
import org.inkfield.style.Align;

/** Gives each blank of a page its name and its kind. */
final class Designs {
    private static final double USUAL_SIZE = 10;
    private static final double SMALLEST_SIZE = 6;
    /** A longer label is a sentence, which may mention a date without asking for one. */
    private static final int LONGEST_KEYWORD_LABEL = 60;

    private static final Pattern DATE_HINT = Pattern.compile(
            "(?i)\\b(?:(?:dd|tt|jj|gg|mm)([/.-])(?:dd|mm)\\1(?:yy|jj|aa){1,2}|yyyy([/.-]?)mm\\2dd|(?:mm[/.-]|ddmm|mmdd)yyyy)\\b");

    private final Layout layout;
    private final Labels labels;
    private final Names names;
    private final Box paper;
    private final boolean formats;
    private final Map<Blank, Group> groups;
    private final Map<Group, String> groupNames = new HashMap<>();
    private final Map<Group, Names> values = new HashMap<>();

    /** Takes the blanks in reading order, and whether the document may have the scripts that dates and numbers need. */
    Designs(List<Blank> blanks, Layout layout, Names names, Box paper, boolean formats) {
        this.formats = formats;
        this.layout = layout;
        this.labels = new Labels(layout);
        this.names = names;
        this.paper = paper;
        this.groups = Choices.among(blanks, layout, labels);
    }

    Proposal propose(Blank blank, Placement placement) {
        Label label = labels.of(blank);
        Group group = groups.get(blank);
        FieldDesign design = group != null ? option(group, label) : single(blank, label);
        if (!formats && (design.type() == FieldDesign.Type.DATE || design.type() == FieldDesign.Type.NUMBER)) {
            design = design.withType(FieldDesign.Type.TEXT);
        }
        double size = Math.max(
                SMALLEST_SIZE, Math.min(USUAL_SIZE, Math.floor(blank.box().height() - 2)));
        boolean sure = label.sure() && !blank.isGuessed() && (group == null || group.sure());
        double zoom = Math.rint(10 * Math.sqrt(Boxes.area(placement.box()) / Boxes.area(blank.box()))) / 10;
        return new Proposal(design.withBorder(FieldDesign.Border.NONE).withFontSize(size * zoom), placement, !sure);
    }

    private FieldDesign option(Group group, Label label) {
        String question = Names.tidy(group.question());
        String value = values.computeIfAbsent(group, first -> new Names())
                .next("", label.text().split("[,.:;(]\\s*(?=\\p{L}{2})", -1)[0]);
        return FieldDesign.radio(
                        groupNames.computeIfAbsent(group, first -> names.next("", question)),
                        value.equals("Off") ? "off" : value)
                .withLabel(question);
    }

    private FieldDesign single(Blank blank, Label label) {
        FieldDesign design = FieldDesign.of(
                        blank.isTick() ? FieldDesign.Type.CHECK_BOX : blank.type(),
                        names.next(label.row(), label.text()))
                .withLabel(label.whole())
                .withMaxLength(blank.cells())
                .withAlign(layout.rightToLeft && blank.type() != FieldDesign.Type.COMB ? Align.RIGHT : Align.LEFT);
        if (blank.isTick() || blank.type() == FieldDesign.Type.COMB) {
            return design;
        }
        String words = label.sure() ? Names.withoutAsides(label.text().length() < 3 ? label.row() : label.text()) : "";
        String key = words.length() <= LONGEST_KEYWORD_LABEL ? words : "";
        boolean roomy = blank.box().width() > 42;
        Matcher hint = DATE_HINT.matcher(label.whole() + " " + Phrase.join(layout.print.in(blank.box())));
        boolean hinted = hint.find();
        if (roomy
                && (hinted || Vocabulary.DATE.isIn(key))
                && !Vocabulary.MORE.isIn(key)
                && blank.box().height() < 45) {
            return design.withType(FieldDesign.Type.DATE)
                    .withDatePattern(hinted ? pattern(hint.group()) : usualPattern(key));
        }
        if (roomy && Vocabulary.SIGNATURE.isIn(key) && !Vocabulary.NOT_SIGNED.isIn(key)) {
            return design.withType(FieldDesign.Type.SIGNATURE);
        }
        return asAmount(blank, design, key);
    }

    private FieldDesign asAmount(Blank blank, FieldDesign design, String key) {
        List<String> signs = signs(blank);
        if (blank.type() == FieldDesign.Type.TEXT
                && (!signs.isEmpty() || (Vocabulary.AMOUNT.isIn(key) && !Vocabulary.IN_WORDS.isIn(key)))) {
            String around = String.join(" ", signs) + " " + key;
            return design.withType(FieldDesign.Type.NUMBER)
                    .withAlign(Align.RIGHT)
                    .withDecimals(signs.stream().anyMatch(sign -> sign.matches(".*00|[円¥₩]")) ? 0 : 2)
                    .withDecimalComma(around.matches("(?i).*(€|eur|betrag|preis|montant|prix|import[eo]|bedrag).*")
                            && !around.matches("(?i).*(amount|price).*"));
        }
        return design;
    }

    /** Returns the signs of money that touch either end of a blank. */
    private List<String> signs(Blank blank) {
        Box line = blank.line();
        return layout.print.in(Boxes.grown(line, 9, -4)).stream()
                .map(phrase -> {
                    String[] words = phrase.text().split(" ", -1);
                    boolean leads = layout.start(phrase.box()) < layout.start(line) + 3;
                    String word = words[leads ? words.length - 1 : 0];
                    // A dollar or a pound after a blank opens the next one, and cents before it close the last.
                    return word.matches(leads ? ".*00" : "[$£]") ? "" : word.equals("00") ? ".00" : word;
                })
                .filter(Vocabulary.CURRENCY::is)
                .toList();
    }

    private static String pattern(String hint) {
        return hint.toLowerCase(Locale.ROOT).replaceAll("^(tt|jj|gg)", "dd").replaceAll("[ja]", "y");
    }

    /** Letter paper is American, where the month comes first. */
    private String usualPattern(String label) {
        if (label.codePoints().anyMatch(Character::isIdeographic)) {
            return "yyyy/mm/dd";
        }
        boolean letter = Math.abs(Math.min(paper.width(), paper.height()) - 612) < 3;
        return label.matches("(?iu).*(datum|дата).*")
                ? "dd.mm.yyyy"
                : letter && label.matches("(?i).*(date|dob).*") ? "mm/dd/yyyy" : "dd/mm/yyyy";
    }
}
