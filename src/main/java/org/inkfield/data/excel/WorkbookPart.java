package org.inkfield.data.excel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.inkfield.io.SafeXml;

/** One XML part of a workbook, read as it is inflated. Local names serve for both Transitional and Strict files. */
public final class WorkbookPart implements AutoCloseable {
    private static final int LONGEST_TEXT = 1 << 20;
    private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final InputStream in;
    private final XMLStreamReader xml;

    /** A part that does not exist has no elements. */
    WorkbookPart(ZipFile zip, String path) throws IOException, XMLStreamException {
        ZipEntry entry = zip.stream()
                .filter(candidate -> candidate.getName().replace('\\', '/').equalsIgnoreCase(path))
                .findFirst()
                .orElse(null);
        in = entry == null ? new ByteArrayInputStream("<none/>".getBytes(UTF_8)) : zip.getInputStream(entry);
        // Given bytes, the JDK's parser prints its complaints about them on standard error.
        var text = new PushbackReader(new InputStreamReader(in, UTF_8.newDecoder()));
        int first = text.read();
        if (first >= 0 && first != '\uFEFF') {
            text.unread(first);
        }
        xml = SafeXml.factory().createXMLStreamReader(text);
    }

    /** Moves to the next element at any depth and returns its name, or an empty string at the end. */
    String nextElement() throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            }
        }
        return "";
    }

    /** Moves to the next element of this name, or returns false at the end. */
    public boolean find(String name) throws XMLStreamException {
        String found = nextElement();
        while (!found.isEmpty() && !found.equals(name)) {
            found = nextElement();
        }
        return !found.isEmpty();
    }

    public boolean nextChild() throws XMLStreamException {
        return SafeXml.nextChild(xml);
    }

    public String name() {
        return xml.getLocalName();
    }

    public String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    /** Reads to the element's end and returns its value or its runs of text, without the readings shown above kanji. */
    public String text() throws XMLStreamException {
        var text = new StringBuilder();
        boolean inText = name().equals("v");
        boolean inReading = false;
        for (int depth = 1; depth > 0; ) {
            int event = xml.next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                boolean opens = event == XMLStreamConstants.START_ELEMENT;
                depth += opens ? 1 : -1;
                inText = opens && name().equals("t");
                inReading = name().equals("rPh") ? opens : inReading;
            } else if (inText && !inReading && xml.hasText() && event != XMLStreamConstants.COMMENT) {
                text.append(xml.getText());
            }
            if (text.length() > LONGEST_TEXT) {
                throw new XMLStreamException("A cell is longer than any spreadsheet allows");
            }
        }
        return unescaped(text.toString());
    }

    /** Characters that XML cannot hold are spelled _x000D_. ECMA-376, part 1, 22.9.2.19. */
    private static String unescaped(String text) {
        return !text.contains("_x")
                ? text
                : ESCAPED.matcher(text)
                        .replaceAll(match ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(match.group(1), 16))));
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
