package org.inkfield.cli.file;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.inkfield.cli.common.Counts;
import org.inkfield.data.json.JsonText;
import org.inkfield.geometry.Box;
import org.inkfield.geometry.Unit;
import org.inkfield.inspection.Info;

/** A document's properties as lines for people. */
final class InfoText {
    private static final int LABEL_WIDTH = 12;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

    private final List<String> lines = new ArrayList<>();

    InfoText(Info info) {
        add("Version", info.version());
        add("Pages", Integer.toString(info.pages().size()));
        add("Page size", sizes(info.pages()));
        info.metadata().forEach(this::add);
        info.created().ifPresent(date -> add("Created", DATE.format(date)));
        info.modified().ifPresent(date -> add("Modified", DATE.format(date)));
        add("Form", form(info) + (info.hasUsageRights() ? ", with Reader usage rights" : ""));
        if (!info.portfolioFiles().isEmpty()) {
            add("Portfolio", info.portfolioFiles());
        }
        add("Revisions", Integer.toString(info.revisions()));
        add("Encryption", info.encryption().map(InfoText::encryption).orElse("none"));
        add("Signatures", info.signatures().stream().map(InfoText::signature).toList());
        add("Fonts", info.fonts().stream().map(InfoText::font).toList());
    }

    List<String> lines() {
        return lines;
    }

    static double rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .doubleValue();
    }

    private void add(String label, String value) {
        String head = label.isEmpty() ? "" : label + ":";
        lines.add(head + " ".repeat(Math.max(1, LABEL_WIDTH - head.length())) + value);
    }

    private void add(String label, List<String> values) {
        add(label, values.isEmpty() ? "none" : values.get(0));
        values.stream().skip(1).forEach(value -> add("", value));
    }

    /** Neighbouring pages of one size share a line. */
    private static List<String> sizes(List<Box> pages) {
        List<String> all = pages.stream().map(InfoText::size).toList();
        List<String> runs = new ArrayList<>();
        for (int first = 0, last; first < all.size(); first = last + 1) {
            last = first;
            while (last + 1 < all.size() && all.get(last + 1).equals(all.get(first))) {
                last++;
            }
            String range = first == last ? "page " + (first + 1) : "pages " + (first + 1) + "-" + (last + 1);
            runs.add(all.get(first) + (last - first + 1 == all.size() ? "" : ", " + range));
        }
        return runs;
    }

    private static String size(Box page) {
        return length(page.width(), 2) + " x " + length(page.height(), 2) + " pt ("
                + length(Unit.MM.fromPoints(page.width()), 1) + " x " + length(Unit.MM.fromPoints(page.height()), 1)
                + " mm)";
    }

    private static String length(double value, int decimals) {
        return JsonText.compact(rounded(value, decimals));
    }

    private static String form(Info info) {
        return switch (info.formKind()) {
            case NONE -> "none";
            case ACROFORM -> "AcroForm, " + Counts.of(info.fieldCount(), "field");
            case STATIC_XFA -> "AcroForm with static XFA, " + Counts.of(info.fieldCount(), "field");
            case DYNAMIC_XFA -> "dynamic XFA, which Inkfield cannot fill";
        };
    }

    private static String encryption(Info.Encryption encryption) {
        String restrictions = encryption.restrictions().isEmpty()
                ? "no restrictions"
                : "forbids " + String.join(", ", encryption.restrictions());
        return encryption.cipher() + " (revision " + encryption.revision() + "); " + restrictions
                + (encryption.isOwner() ? "; opened with the owner password" : "");
    }

    private static String signature(Info.Signature signature) {
        return (signature.field().isEmpty() ? "The document" : signature.field())
                + (signature.certifies() ? ": claims to be certified" : ": claims to be signed")
                + (signature.signer().isEmpty() ? "" : " by " + signature.signer())
                + signature.time().map(time -> " on " + DATE.format(time)).orElse("")
                + (signature.coversWholeFile() ? "" : ", followed by later revisions")
                + " (not validated; see inkfield verify)";
    }

    private static String font(Info.Font font) {
        String embedding = !font.isEmbedded() ? "not embedded" : font.isSubset() ? "embedded subset" : "embedded";
        return (font.name().isEmpty() ? "Unnamed" : font.name()) + " (" + font.type() + ", " + embedding + ")";
    }
}
