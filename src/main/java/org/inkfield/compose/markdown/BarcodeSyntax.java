package org.inkfield.compose.markdown;

import org.commonmark.node.Image;
import org.commonmark.parser.InlineParserContext;
import org.commonmark.parser.beta.LinkInfo;
import org.commonmark.parser.beta.LinkProcessor;
import org.commonmark.parser.beta.LinkResult;
import org.commonmark.parser.beta.Scanner;
import org.inkfield.page.barcode.Barcode;
import org.inkfield.page.barcode.Symbology;
import org.inkfield.style.BarcodeType;
import org.jspecify.annotations.Nullable;

/** A barcode is written as a picture whose address is its type, a colon and its content. That may hold spaces. */
final class BarcodeSyntax implements LinkProcessor {
    private static final int LONGEST_TYPE = 16;
    private static final int LONGEST = 10_000;
    private static final String LINE_BREAK = "{br}";

    /** Returns the type that an address starts with, or null. */
    static @Nullable BarcodeType type(String address) {
        int colon = address.indexOf(':');
        return colon < 0 || colon > LONGEST_TYPE ? null : Symbology.named(address.substring(0, colon));
    }

    /** Returns the code of an address, or null where its content is not known yet. */
    static @Nullable Barcode read(BarcodeType type, String address, PlaceholderValues values) {
        String written = address.substring(address.indexOf(':') + 1);
        String content = values.filling().expandForBarcode(written.replace(LINE_BREAK, "\n"));
        if (values.isPending(written)) {
            return values.filling().showsTags() ? Barcode.of(type, specimen(type)) : null;
        }
        return Barcode.of(type, content);
    }

    private static String specimen(BarcodeType type) {
        return switch (type) {
            case EAN_8 -> "0000000";
            case EAN_13 -> "0000000000000";
            case GS1_128, GS1_128_TEXT, GS1_DATA_MATRIX -> "(01)00000000000000";
            default -> "000000000000";
        };
    }

    /** CommonMark would refuse spaces, decode entities, and drop an end in quotes or brackets as the picture's title. */
    @Override
    public LinkResult process(LinkInfo brackets, Scanner scanner, InlineParserContext context) {
        if (brackets.marker() == null || !brackets.marker().getLiteral().equals("!")) {
            return LinkResult.none();
        }
        scanner.setPosition(brackets.afterTextBracket());
        var address = new StringBuilder();
        int depth = scanner.next('(') ? 1 : 0;
        while (depth > 0 && scanner.peek() != Scanner.END && scanner.peek() != '\n' && address.length() < LONGEST) {
            boolean isEscaped = scanner.next("\\");
            char c = scanner.peek();
            scanner.next();
            depth += isEscaped ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && type(address.toString()) != null) {
                return LinkResult.wrapTextIn(new Image(address.toString().stripTrailing(), null), scanner.position())
                        .includeMarker();
            }
            address.append(isEscaped && Character.isLetterOrDigit(c) ? "\\" : "")
                    .append(c);
            if (address.length() == LONGEST_TYPE + 1 && type(address.toString()) == null) {
                break;
            }
        }
        return LinkResult.none();
    }
}
