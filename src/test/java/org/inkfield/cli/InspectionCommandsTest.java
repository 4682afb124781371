package org.inkfield.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.inkfield.file.Document;
import org.inkfield.testing.EncryptedPdfs;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectionCommandsTest {
    private static final String XMP = """
            <?xpacket begin=""?><x:xmpmeta xmlns:x="adobe:ns:meta/">
            <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
            <rdf:Description xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:xmp="http://ns.adobe.com/xap/1.0/"
              xmp:CreateDate="2002-03-15T10:42:00+01:00">
            <dc:title><rdf:Alt><rdf:li>Older</rdf:li></rdf:Alt></dc:title>
            <dc:creator><rdf:Seq><rdf:li>A &amp; B</rdf:li><rdf:li>C</rdf:li></rdf:Seq></dc:creator>
            </rdf:Description></rdf:RDF></x:xmpmeta>""";

    private static final TestPdf SIGNED = TestPdf.onePage(
                    "/Version/2.0/Metadata 6 0 R/AcroForm<</Fields[7 0 R]>>/Perms<</DocMDP 8 0 R>>",
                    "/Rotate 90/Annots[7 0 R]/Resources<</XObject<</X 9 0 R>>>>",
                    "",
                    "<</Title(Tax\\007)/ModDate(D:20020230)>>",
                    TestPdf.stream("", XMP),
                    "<</FT/Sig/T(approval)/Subtype/Widget/Rect[0 0 0 0]/V 8 0 R>>",
                    "<</Name(The office)/M(D:2003)/ByteRange[0 1 2 3]>>",
                    TestPdf.stream("/Resources<</XObject<</X 9 0 R>>/Font<</F 10 0 R>>>>", ""),
                    "<</Subtype/TrueType/BaseFont/ABCDEF+Arimo/FontDescriptor<</FontFile2 9 0 R>>>>")
            .trailer("/Info 5 0 R");

    @Test
    void infoTellsPeople() {
        Run run = Run.piped(SIGNED.bytes(), "info", "-");
        assertThat(run.out()).isEqualToNormalizingNewlines("""
                Version:    2.0
                Pages:      1
                Page size:  792 x 612 pt (279.4 x 215.9 mm)
                Title:      Tax\\u0007
                Author:     A & B, C
                ModDate:    D:20020230
                Created:    2002-03-15 10:42:00 +01:00
                Form:       AcroForm, 1 field
                Revisions:  1
                Encryption: none
                Signatures: approval: claims to be certified by The office on 2003-01-01 00:00:00 +00:00, followed by later \
                revisions (not validated; see inkfield verify)
                Fonts:      Arimo (TrueType, embedded subset)
                """);
        assertThat(run.err()).contains("ModDate: \"D:20020230\" is an impossible date.");
    }

    @Test
    void infoTellsPrograms() {
        assertThat(Run.piped(EncryptedPdfs.named("r3"), "info", "-", "--json", "--password", "user")
                        .out())
                .containsIgnoringWhitespaces(
                        "\"pages\": [{\"width\": 612, \"height\": 792, \"widthMm\": 215.9, \"heightMm\": 279.4}]",
                        "\"metadata\": {\"Title\": \"Secret title\"}, \"created\": null",
                        "{\"cipher\": \"RC4-128\", \"revision\": 3, \"owner\": false,",
                        "\"restrictions\": [\"modify\", \"annotate\"]",
                        "\"form\": \"none\"");
    }

    @Test
    void metadataReadsNoExternalEntity(@TempDir Path folder) throws IOException {
        Path secret = Files.writeString(folder.resolve("secret.txt"), "classified");
        String xmp = XMP.replace("<x:xmpmeta", "<!DOCTYPE x [<!ENTITY e SYSTEM \"" + secret.toUri() + "\">]><x:xmpmeta")
                .replace("Older", "&e;");
        Run run = Run.piped(
                TestPdf.onePage("/Metadata 5 0 R", "", "", TestPdf.stream("", xmp))
                        .bytes(),
                "info",
                "-");
        assertThat(run.out()).contains("Pages:").doesNotContain("classified");
        assertThat(run.err()).contains("XMP metadata is malformed");
    }

    @Test
    void checkPassesASoundFileEvenStrictly() {
        Run run = Run.piped(SIGNED.bytes(), "check", "-", "--strict");
        assertThat(run.status()).isZero();
        assertThat(run.out()).startsWith("The file conforms");
    }

    @Test
    void checkListsRepairsAndFailsOnlyStrictly() {
        byte[] damaged =
                (TestPdf.onePage("", "", "q").text().replace("/Length 1", "/Length 7") + "junk").getBytes(ISO_8859_1);
        Run relaxed = Run.piped(damaged, "check", "-");
        Run strict = Run.piped(damaged, "check", "-", "--strict", "--json");

        assertThat(relaxed.status()).isZero();
        assertThat(relaxed.out()).contains("harmless: byte ", "repaired: object 4, byte ", "7.3.8.2", "2 findings");
        assertThat(strict.status()).isEqualTo(1);
        assertThat(strict.out()).contains("\"usable\": true", "\"conforms\": false", "\"object\": 4");
        assertThat(strict.err()).contains("byte ", "7.5.5");
    }

    @Test
    void checkFailsAFileThatCannotBeUsed() {
        Run nested = Run.piped(TestPdf.onePage("", "", "", "[".repeat(999)).bytes(), "check", "-");
        Run pageless = Run.piped(TestPdf.save(Document.empty()), "check", "-");
        assertThat(List.of(nested.status(), pageless.status())).containsOnly(1);
        assertThat(nested.err()).contains("object 5", "256 levels");
        assertThat(pageless.err()).contains("no pages");
    }
}
