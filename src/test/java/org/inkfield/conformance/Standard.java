package org.inkfield.conformance;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.inkfield.testing.TestPdf;
import org.verapdf.core.VeraPDFException;
import org.verapdf.gf.foundry.VeraGreenfieldFoundryProvider;
import org.verapdf.pdfa.Foundries;
import org.verapdf.pdfa.PDFAParser;
import org.verapdf.pdfa.flavours.PDFAFlavour;
import org.verapdf.pdfa.results.TestAssertion;

/** A standard, with a small form that meets it and veraPDF as the judge. The form's /Helv is not embedded. */
enum Standard {
    A1A("1a", "1.4", "pdfaid:part='1' pdfaid:conformance='A'"),
    A2U("2u", "1.7", "pdfaid:part='2' pdfaid:conformance='U'"),
    A3A("3a", "1.7", "pdfaid:part='3' pdfaid:conformance='A'"),
    A4("4", "2.0", "pdfaid:part='4' pdfaid:rev='2020'"),
    UA1("ua1", "1.7", "pdfuaid:part='1'"),
    UA2("ua2", "2.0", "pdfuaid:part='2' pdfuaid:rev='2024'");

    private static final List<String> FIELDS = List.of(
            "/FT/Tx/T(name)/TU(Name)/AP<</N 5 0 R>>",
            "/FT/Btn/T(agree)/TU(Agree)/V/Off/AS/Off/AP<</N<</Yes 5 0 R/Off 5 0 R>>>>",
            "/FT/Ch/T(town)/TU(Town)/Opt[(Bern)(Oslo)]/AP<</N 5 0 R>>",
            "/FT/Btn/Ff 65536/T(photo)/TU(Photo)/AS/Up/AP<</N<</Up 5 0 R>>>>",
            "/FT/Tx/T(inks)/TU(Inks)/DA(/Helv 9 Tf 1 0 0 0.2 k)/MK<</BC[1 0 0]>>/AP<</N 5 0 R>>");

    /** Held, since a logger that nothing refers to forgets its level. */
    private static final Logger LOG = Logger.getLogger("org.verapdf");

    static {
        LOG.setLevel(Level.OFF);
        VeraGreenfieldFoundryProvider.initialise();
    }

    private final String flavour;
    private final String version;
    private final String claim;

    Standard(String flavour, String version, String claim) {
        this.flavour = flavour;
        this.version = version;
        this.claim = claim;
    }

    /** Returns the form with an sRGB output intent. */
    byte[] form() {
        return form(
                "/OutputIntents[<</Type/OutputIntent/S/GTS_PDFA1/OutputConditionIdentifier(sRGB)/DestOutputProfile 7 0 R>>]");
    }

    /** The fields are objects 12, 14, 16 and so on, each followed by its tag. */
    byte[] form(String catalog) {
        var widgets = new StringBuilder();
        var tags = new StringBuilder();
        var parents = new StringBuilder();
        List<String> fields = new ArrayList<>();
        for (int i = 0; i < FIELDS.size(); i++) {
            int number = 12 + 2 * i;
            widgets.append(number + " 0 R ");
            tags.append(number + 1 + " 0 R ");
            parents.append(i + " " + (number + 1) + " 0 R ");
            fields.add("<</Type/Annot/Subtype/Widget/F 4/P 3 0 R/Contents(Field)/StructParent %d/Rect[50 %d 250 %d]%s>>"
                    .formatted(i, 700 - 50 * i, 740 - 50 * i, FIELDS.get(i)));
            fields.add("<</Type/StructElem/S/Form/P 9 0 R/K<</Type/OBJR/Pg 3 0 R/Obj " + number + " 0 R>>>>");
        }
        List<String> objects = new ArrayList<>(List.of(
                "<</Type/Catalog/Pages 2 0 R/Metadata 6 0 R/Lang(en)/MarkInfo<</Marked true>>/StructTreeRoot 8 0 R"
                        + "/ViewerPreferences<</DisplayDocTitle true>>" + catalog
                        + "/AcroForm<</Fields[" + widgets + "]/DA(/Helv 12 Tf 0 g)/DR<</Font<</Helv 4 0 R>>>>>>>>",
                "<</Type/Pages/Kids[3 0 R 11 0 R]/Count 2>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<<>>/Tabs/S/Annots[" + widgets + "]>>",
                "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding>>",
                TestPdf.stream("/Type/XObject/Subtype/Form/BBox[0 0 200 40]/Resources<<>>", "q Q"),
                TestPdf.stream("/Type/Metadata/Subtype/XML", packet()),
                TestPdf.stream("/N 3", profile()),
                "<</Type/StructTreeRoot/K 9 0 R/ParentTree<</Nums[" + parents + "]>>"
                        + (this == UA2 ? "/Namespaces[10 0 R]>>" : ">>"),
                "<</Type/StructElem/S/Document/P 8 0 R/K[" + tags + "]" + (this == UA2 ? "/NS 10 0 R>>" : ">>"),
                "<</Type/Namespace/NS(http://iso.org/pdf2/ssn)>>",
                "<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<<>>>>"));
        objects.addAll(fields);
        return TestPdf.of(objects.toArray(String[]::new))
                .header("%PDF-" + version + "\n%âãÏÓ\n")
                .trailer("/ID[<01><01>]")
                .bytes();
    }

    String packet() {
        return """
                <?xpacket begin='' id='W5M0MpCehiHzreSzNTczkc9d'?>
                <x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>
                <rdf:Description rdf:about='' xmlns:pdfaid='http://www.aiim.org/pdfa/ns/id/'
                  xmlns:pdfuaid='http://www.aiim.org/pdfua/ns/id/' xmlns:dc='http://purl.org/dc/elements/1.1/' %s>
                <dc:title><rdf:Alt><rdf:li xml:lang='x-default'>Claim</rdf:li></rdf:Alt></dc:title>
                <dc:source>Shelf 7</dc:source>
                </rdf:Description></rdf:RDF></x:xmpmeta>
                <?xpacket end='w'?>""".formatted(claim);
    }

    /** Newer JDKs give their profile a version that PDF/A-1 does not know. */
    private static byte[] profile() {
        byte[] profile = ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData();
        profile[8] = 2;
        return profile;
    }

    /** Returns the rules that a file breaks, each with a place. */
    List<String> brokenBy(byte[] file) {
        return brokenBy(flavour, file);
    }

    static List<String> brokenBy(String flavour, byte[] file) {
        PDFAFlavour profile = PDFAFlavour.byFlavourId(flavour);
        try (PDFAParser parser = Foundries.defaultInstance().createParser(new ByteArrayInputStream(file), profile)) {
            Map<String, String> broken = new TreeMap<>();
            for (TestAssertion failed : Foundries.defaultInstance()
                    .createValidator(profile, false)
                    .validate(parser)
                    .getTestAssertions()) {
                broken.put(
                        failed.getRuleId().getClause() + " " + failed.getMessage(),
                        failed.getLocation().getContext());
            }
            return broken.entrySet().stream().map(String::valueOf).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (VeraPDFException e) {
            throw new AssertionError(e);
        }
    }
}
