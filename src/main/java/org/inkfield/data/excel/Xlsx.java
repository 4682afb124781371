package org.inkfield.data.excel;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.inkfield.io.IoRefusals;
import org.inkfield.io.Refusals;
import org.inkfield.io.Source;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** An XLSX workbook's sheets, shared strings and number formats. ECMA-376, part 1, 18.2, 18.4 and 18.8. */
public final class Xlsx implements AutoCloseable {
    private static final int MOST_SHARED_CHARACTERS = 200_000_000;

    /** What a string costs in memory beside its characters. */
    private static final int STRING_OVERHEAD = 40;

    private final ZipFile zip;
    private final List<Sheet> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final List<CellFormat> formats = new ArrayList<>();
    private boolean from1904;

    /** A worksheet, and the part that holds its cells. */
    public record Sheet(String name, boolean visible, String part) {}

    private Xlsx(ZipFile zip) {
        this.zip = zip;
    }

    public static Xlsx open(Source source) throws IOException {
        Xlsx workbook = new Xlsx(archive(source));
        try {
            workbook.read();
            return workbook;
        } catch (IOException | XMLStreamException | IllegalArgumentException e) {
            workbook.close();
            throw damaged(e);
        }
    }

    /** The JDK reads an archive's directory only from a file, so it gets a private copy that is gone once it is open. */
    private static ZipFile archive(Source source) throws IOException {
        Path copy = Files.createTempFile("inkfield-", ".xlsx");
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                source.copyTo(0, out);
            }
            return new ZipFile(copy.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE, ISO_8859_1);
        } catch (IOException e) {
            Files.deleteIfExists(copy);
            throw e instanceof ZipException ? damaged(e) : IoRefusals.writing(e);
        }
    }

    public static PdfException damaged(Exception cause) {
        return new PdfException(PdfException.Kind.BAD_DATA, Message.of("sheet.damaged"), cause);
    }

    private void read() throws IOException, XMLStreamException {
        String workbook = relations("").getOrDefault("/officeDocument", "xl/workbook.xml");
        Map<String, String> related = relations(workbook);
        try (var part = new WorkbookPart(zip, workbook)) {
            for (String element = part.nextElement(); !element.isEmpty(); element = part.nextElement()) {
                if (element.equals("workbookPr")) {
                    from1904 |= List.of("1", "true").contains(part.attribute("date1904"));
                } else if (element.equals("sheet")) {
                    boolean visible = List.of("", "visible").contains(part.attribute("state"));
                    sheets.add(
                            new Sheet(part.attribute("name"), visible, related.getOrDefault(part.attribute("id"), "")));
                }
            }
        }
        if (sheets.isEmpty()) {
            throw new ZipException("There is no sheet");
        }
        readStrings(related.getOrDefault("/sharedStrings", ""));
        readFormats(related.getOrDefault("/styles", ""));
    }

    /** Returns the parts that a part refers to, by identifier and by the last segment of the relation's type. */
    private Map<String, String> relations(String path) throws IOException, XMLStreamException {
        int slash = path.lastIndexOf('/') + 1;
        var related = new HashMap<String, String>();
        try (var part = new WorkbookPart(zip, path.substring(0, slash) + "_rels/" + path.substring(slash) + ".rels")) {
            while (part.find("Relationship")) {
                String target = part.attribute("Target");
                String name = (target.startsWith("/") ? target.substring(1) : path.substring(0, slash) + target)
                        .replaceFirst("[^/]+/\\.\\./", "")
                        .replace("./", "");
                related.put(part.attribute("Id"), name);
                related.put(part.attribute("Type").replaceFirst(".*/", "/"), name);
            }
        }
        return related;
    }

    private void readStrings(String path) throws IOException, XMLStreamException {
        long size = 0;
        try (var part = new WorkbookPart(zip, path)) {
            while (part.find("si")) {
                String text = part.text();
                strings.add(text);
                size += text.length() + STRING_OVERHEAD;
                if (size > MOST_SHARED_CHARACTERS) {
                    close();
                    throw Refusals.overLimit(
                            Message.of("sheet.too-much-text").with("megabytes", MOST_SHARED_CHARACTERS / 1_000_000));
                }
            }
        }
    }

    private void readFormats(String path) throws IOException, XMLStreamException {
        var codes = new HashMap<String, String>();
        var parsed = new HashMap<String, CellFormat>();
        try (var part = new WorkbookPart(zip, path)) {
            String element = part.nextElement();
            for (; !element.isEmpty() && !element.equals("cellXfs"); element = part.nextElement()) {
                if (element.equals("numFmt")) {
                    codes.put(part.attribute("numFmtId"), part.attribute("formatCode"));
                }
            }
            while (!element.isEmpty() && part.nextChild()) {
                String id = part.attribute("numFmtId");
                formats.add(parsed.computeIfAbsent(codes.getOrDefault(id, CellFormat.builtIn(id)), CellFormat::new));
                part.text();
            }
        }
    }

    public List<Sheet> sheets() {
        return List.copyOf(sheets);
    }

    public WorkbookPart open(Sheet sheet) {
        try {
            return new WorkbookPart(zip, sheet.part());
        } catch (IOException | XMLStreamException e) {
            throw damaged(e);
        }
    }

    public String sharedString(int index) throws XMLStreamException {
        if (index < 0 || index >= strings.size()) {
            throw new XMLStreamException("There is no shared string " + index);
        }
        return strings.get(index);
    }

    public CellFormat format(int style) {
        return style >= 0 && style < formats.size() ? formats.get(style) : CellFormat.GENERAL;
    }

    public boolean countsFrom1904() {
        return from1904;
    }

    @Override
    public void close() {
        try {
            zip.close();
        } catch (IOException e) {
            throw IoRefusals.reading(e);
        }
    }
}
