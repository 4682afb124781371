package org.inkfield.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.inkfield.Options;
import org.inkfield.Pdf;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.problem.Message;
import org.inkfield.testing.TestPdf;

/** A page with a clause and some fields, and updates to it that are written by hand. New objects start at 100. */
public final class Contract {
    static final String CLAUSE =
            "BT /F 12 Tf 72 700 Td (Pay 100 euros to Alice within thirty days of the delivery) Tj ET";
    static final String OVER_CLAUSE = "/Rect[70 695 400 715]";
    static final String IN_MARGIN = "/Rect[450 100 550 130]";
    static final int CATALOG = 1;
    static final int PAGE = 3;
    static final int CONTENT = 4;
    static final int FONT = 5;
    static final int FORM = 6;
    static final int NAME = 7;
    static final int AMOUNT = 8;
    static final int AMOUNT_LOOK = 9;
    static final int HERE = 10;
    static final int AGREE = 11;

    private final String file;
    private final Map<Integer, String> objects = new TreeMap<>();
    private String trailer = "";

    private Contract(byte[] pdf) {
        file = new String(pdf, ISO_8859_1);
    }

    public static byte[] unsigned() {
        String widget = "<</Type/Annot/Subtype/Widget/F 4/P 3 0 R";
        return TestPdf.of(
                        "<</Type/Catalog/Pages 2 0 R/AcroForm 6 0 R>>",
                        "<</Type/Pages/Kids[3 0 R]/Count 1>>",
                        "<</Type/Page/Parent 2 0 R/MediaBox[0 0 612 792]/Contents 4 0 R/Resources<</Font<</F 5 0 R>>>>"
                                + "/Annots[7 0 R 8 0 R 10 0 R 11 0 R]>>",
                        TestPdf.stream("", CLAUSE),
                        "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
                        "<</Fields[7 0 R 8 0 R 10 0 R 11 0 R]/DA(/F 12 Tf 0 g)/DR<</Font<</F 5 0 R>>>>>>",
                        widget + "/FT/Tx/T(name)/Rect[72 600 272 620]>>",
                        widget + "/FT/Tx/T(amount)/V(100)/Rect[72 560 272 580]/AP<</N 9 0 R>>>>",
                        showing("100"),
                        widget + "/FT/Sig/T(here)/Rect[72 500 272 540]>>",
                        widget + "/FT/Btn/T(agree)/V/Off/AS/Off/Rect[72 470 84 482]/AP<</N<</Yes 12 0 R>>>>>>",
                        look("2 2 196 16 re f"))
                .bytes();
    }

    public static byte[] signed() {
        return new OtherSigner(Party.ALICE).sign(unsigned());
    }

    /** Returns the signed contract with another clause in a later revision. */
    public static byte[] overdrawn(byte[] signed) {
        return update(signed)
                .put(CONTENT, TestPdf.stream("", CLAUSE.replace("100", "900")))
                .bytes();
    }

    static String look(String content) {
        return TestPdf.stream("/Type/XObject/Subtype/Form/BBox[0 0 200 20]/Resources<</Font<</F 5 0 R>>>>", content);
    }

    static String showing(String value) {
        return look("/Tx BMC BT /F 12 Tf 2 6 Td (" + value + ") Tj ET EMC");
    }

    static Pdf open(byte[] pdf) {
        return open(pdf, "");
    }

    static Pdf open(byte[] pdf, String password) {
        return Pdf.open(new ByteArrayInputStream(pdf), Options.defaults().withPassword(password));
    }

    static List<SignatureCheck> verify(byte[] pdf) {
        try (Pdf opened = open(pdf)) {
            return opened.inspect().verify(List.of(Party.ROOT.certificate()));
        }
    }

    static SignatureCheck first(byte[] pdf) {
        return verify(pdf).get(0);
    }

    static List<String> codes(SignatureCheck check) {
        return check.details().stream().map(Message::code).toList();
    }

    static Contract update(byte[] pdf) {
        return new Contract(pdf);
    }

    private String last(String pattern) {
        List<MatchResult> all =
                Pattern.compile(pattern, Pattern.DOTALL).matcher(file).results().toList();
        return all.get(all.size() - 1).group(1);
    }

    String source(int number) {
        if (objects.containsKey(number)) {
            return objects.get(number);
        }
        String stored = last("\\s" + number + " 0 obj\\s*(.*?)\\s*endobj");
        return stored.endsWith("endstream") ? stored : stored.replaceAll("\\s+(?=[/\\[(<>])", "");
    }

    /** An empty source frees the object. */
    Contract put(int number, String source) {
        objects.put(number, source);
        return this;
    }

    Contract edit(int number, String pattern, String replacement) {
        if (!Pattern.compile(pattern).matcher(source(number)).find()) {
            throw new IllegalArgumentException(pattern + " is not in " + source(number));
        }
        return put(number, source(number).replaceFirst(pattern, replacement));
    }

    Contract add(int number, String entries) {
        return edit(number, "<<", "<<" + entries);
    }

    Contract annotate(int number, String entries) {
        return put(number, "<</Type/Annot/F 4" + entries + ">>")
                .edit(PAGE, "(/Annots\\s*\\[[^\\]]*)", "$1 " + number + " 0 R");
    }

    Contract field(int number, String entries) {
        return annotate(number, "/Subtype/Widget" + entries)
                .edit(FORM, "(/Fields\\s*\\[[^\\]]*)", "$1 " + number + " 0 R");
    }

    Contract trailer(String entries) {
        trailer = entries;
        return this;
    }

    byte[] bytes() {
        var out = new StringBuilder(file).append('\n');
        var table = new StringBuilder("xref\n0 1\n0000000000 65535 f \n");
        objects.forEach((number, source) -> {
            table.append(String.format(
                    Locale.ROOT, "%d 1\n%010d 00000 %s \n", number, out.length(), source.isEmpty() ? "f" : "n"));
            out.append(source.isEmpty() ? "" : number + " 0 obj\n" + source + "\nendobj\n");
        });
        int start = out.length();
        int size = Math.max(
                Integer.parseInt(last("/Size (\\d+)")),
                objects.keySet().stream().reduce(0, Math::max) + 1);
        out.append(table)
                .append("trailer\n<<")
                .append(trailer.contains("/Root") ? "" : "/Root 1 0 R")
                .append(trailer);
        out.append("/Size " + size + "/Prev " + last("startxref\\s+(\\d+)") + ">>\nstartxref\n" + start + "\n%%EOF\n");
        return out.toString().getBytes(ISO_8859_1);
    }
}
