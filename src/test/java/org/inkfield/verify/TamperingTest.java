package org.inkfield.verify;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestPdf.stream;
import static org.inkfield.verify.Contract.AGREE;
import static org.inkfield.verify.Contract.AMOUNT;
import static org.inkfield.verify.Contract.AMOUNT_LOOK;
import static org.inkfield.verify.Contract.CATALOG;
import static org.inkfield.verify.Contract.CONTENT;
import static org.inkfield.verify.Contract.FONT;
import static org.inkfield.verify.Contract.FORM;
import static org.inkfield.verify.Contract.HERE;
import static org.inkfield.verify.Contract.IN_MARGIN;
import static org.inkfield.verify.Contract.NAME;
import static org.inkfield.verify.Contract.OVER_CLAUSE;
import static org.inkfield.verify.Contract.PAGE;
import static org.inkfield.verify.Contract.look;
import static org.inkfield.verify.Contract.showing;
import static org.inkfield.verify.Contract.update;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.inspection.SignatureCheck.Changes;
import org.inkfield.problem.PdfException;
import org.junit.jupiter.api.Test;

/** Changes after signing that leave the signed bytes intact, and must not pass. */
class TamperingTest {
    private static final byte[] SIGNED = Contract.signed();
    private static final String WHITE = look("1 g 0 0 200 20 re f");
    private static final String LOOK = "/AP<</N 101 0 R>>";

    private static void assertCaught(byte[] pdf, String code) {
        SignatureCheck check = Contract.first(pdf);
        assertThat(Contract.codes(check)).contains("verify.intact", "verify." + code);
        assertThat(check.changes()).isEqualTo(Changes.OTHER);
        assertThat(check.holds()).isFalse();
    }

    private static void assertCaught(UnaryOperator<Contract> change, String code) {
        assertCaught(change.apply(update(SIGNED)).bytes(), code);
    }

    /** The document is prepared before it is signed. */
    private static void assertCaught(UnaryOperator<Contract> plant, UnaryOperator<Contract> change, String code) {
        byte[] signed = new OtherSigner(Party.ALICE)
                .sign(plant.apply(update(Contract.unsigned())).bytes());
        assertCaught(change.apply(update(signed)).bytes(), code);
    }

    private static byte[] edited(byte[] pdf, UnaryOperator<String> edit) {
        String text = new String(pdf, ISO_8859_1);
        return (text.substring(0, SIGNED.length) + edit.apply(text.substring(SIGNED.length))).getBytes(ISO_8859_1);
    }

    @Test
    void replacedPageContent() {
        assertCaught(Contract.overdrawn(SIGNED), "content-changed");
        assertCaught(it -> it.put(100, stream("", "")).edit(PAGE, "/Contents 4", "/Contents 100"), "content-changed");
        assertCaught(it -> it.put(CONTENT, ""), "content-changed");
        assertCaught(it -> it.add(PAGE, "/CropBox[0 0 612 650]"), "content-changed");
        assertCaught(it -> it.add(2, "/Rotate 180"), "content-changed");
        assertCaught(
                it -> it.put(100, "<</Type/Page/Parent 2 0 R/MediaBox[0 0 9 9]>>")
                        .edit(2, "]/Count 1", " 100 0 R]/Count 2"),
                "page-count-changed");
    }

    @Test
    void aSwappedFont() {
        assertCaught(it -> it.edit(FONT, "/WinAnsiEncoding", "<</Differences[49/nine]>>"), "content-changed");
    }

    @Test
    void anObjectOrAFontThatWasMissingWhenSigned() {
        assertCaught(
                it -> it.edit(PAGE, "/Contents 4 0 R", "/Contents[4 0 R 500 0 R]"),
                it -> it.put(500, stream("", "0 0 999 999 re f")),
                "content-changed");
        assertCaught(
                it -> it.put(CONTENT, stream("", "BT /G 12 Tf (Void) Tj ET")),
                it -> it.edit(PAGE, "/Font\\s*<<", "/Font<</G 5 0 R"),
                "content-changed");
    }

    @Test
    void anObjectThatAFieldSharesWithThePage() {
        assertCaught(
                it -> it.edit(PAGE, "/Resources<<", "/Resources<</XObject<</X 9 0 R>>")
                        .put(CONTENT, stream("", "/X Do")),
                it -> it.edit(AMOUNT, "\\(100\\)", "(900)").put(AMOUNT_LOOK, showing("900")),
                "content-changed");
        assertCaught(
                it -> it.annotate(100, "/Subtype/Text/ca 1" + IN_MARGIN)
                        .edit(PAGE, "/Resources<<", "/Resources<</ExtGState<</P 100 0 R>>"),
                it -> it.edit(100, "/ca 1", "/ca 0"),
                "content-changed");
    }

    @Test
    void aCoveringAnnotation() {
        for (String kind : List.of("Square", "FreeText", "Stamp", "Highlight", "Text")) {
            assertCaught(
                    it -> it.annotate(100, "/Subtype/" + kind + OVER_CLAUSE + LOOK)
                            .put(101, WHITE),
                    "annotation-covers");
        }
        assertCaught(it -> it.annotate(100, "/Subtype/Square/IC[1 1 1]" + OVER_CLAUSE), "annotation-covers");
        assertCaught(it -> it.annotate(100, "/Subtype/Highlight/C[0 0 0]" + OVER_CLAUSE), "annotation-covers");
        assertCaught(
                it -> it.annotate(100, "/Subtype/FreeText" + OVER_CLAUSE + LOOK).put(101, showing("88888888")),
                "annotation-covers");
        assertCaught(
                it -> it.annotate(100, "/Subtype/Text/Rect[94 696 116 712]" + LOOK)
                        .put(101, WHITE),
                "annotation-covers");
        assertCaught(
                it -> it.annotate(100, "/Subtype/Square/Rect[72 560 272 580]" + LOOK)
                        .put(101, WHITE),
                "annotation-covers");
        String veil = stream(
                "/Subtype/Form/BBox[0 0 9 9]/Resources<</ExtGState<</G<</ca 0.7>>>>>>",
                "/G gs 1 g 0 0 9 9 re f 0 0 9 9 re f");
        assertCaught(
                it -> it.annotate(100, "/Subtype/Stamp" + OVER_CLAUSE + LOOK).put(101, veil), "annotation-covers");
    }

    @Test
    void aCoverThatViewersDrawOrThatIsMadeOfStrips() {
        String line = "[70 704 400 704]";
        for (String comment : List.of(
                "/Subtype/Line/C[1 1 1]/BS<</W 14>>/L" + line + OVER_CLAUSE,
                "/Subtype/Ink/C[0]/BS<</W 14>>/InkList[" + line + "]" + OVER_CLAUSE,
                "/Subtype/Square/C[1]/Border[0 0 10]" + OVER_CLAUSE,
                "/Subtype/Highlight/C[0 0 0.4]" + OVER_CLAUSE,
                "/Subtype/Highlight/C[0]/QuadPoints[70 715 400 715 70 695 400 695]" + IN_MARGIN)) {
            assertCaught(it -> it.annotate(100, comment), "annotation-covers");
        }
        String strips = "1 g" + " 0 0 200 0.5 re f 1 0 0 1 0 0.5 cm".repeat(40);
        assertCaught(
                it -> it.annotate(100, "/Subtype/Stamp" + OVER_CLAUSE + LOOK).put(101, look(strips)),
                "annotation-covers");
    }

    @Test
    void aCoverOnAFieldThatIsEmptyOrDrawnByViewers() {
        assertCaught(it -> it.annotate(100, "/Subtype/Square/IC[1]/Rect[72 600 272 620]"), "annotation-covers");
        assertCaught(
                it -> it.add(NAME, "/V(Bob)"),
                it -> it.annotate(100, "/Subtype/Square/Rect[72 600 110 620]" + LOOK)
                        .put(101, WHITE),
                "annotation-covers");
    }

    @Test
    void aLockedFieldWhoseLettersAreRearranged() {
        byte[] locked = new OtherSigner(Party.ALICE).locking("All").sign(Contract.unsigned());
        String swapped = look("/Tx BMC BT /F 12 Tf 16 6 Td (1) Tj -14 0 Td (00) Tj ET EMC");
        assertCaught(update(locked).put(AMOUNT_LOOK, swapped).bytes(), "locked-fields-changed");
    }

    @Test
    void aValueThatWasReadOnlyWhenSigned() {
        assertCaught(
                it -> it.add(AMOUNT, "/Ff 1"),
                it -> it.edit(AMOUNT, "\\(100\\)", "(900)").put(AMOUNT_LOOK, showing("900")),
                "read-only-changed");
    }

    @Test
    void anAppearanceThatNoFormatScriptOrFontAccountsFor() {
        assertCaught(
                it -> it.add(NAME, "/AA<</F<</S/JavaScript/JS(event.value += ' kg')>>>>"),
                it -> it.add(NAME, "/V(5)" + LOOK).put(101, showing("900 kg")),
                "look-changed");
        for (String actions : List.of("", "/AA<</F<</S/JavaScript/JS(event.value += 1)>>>>")) {
            assertCaught(
                    it -> it.add(NAME, actions),
                    it -> it.add(NAME, "/V(Bob)" + LOOK)
                            .put(101, showing("abc").replace("/F 5 0 R", "/F 102 0 R"))
                            .put(
                                    102,
                                    "<</Type/Font/Subtype/Type1/BaseFont/Own/Encoding<</Differences[97/g1/g2/g3]>>/FontDescriptor<</FontFile 103 0 R>>>>")
                            .put(103, stream("", "")),
                    "look-changed");
        }
    }

    @Test
    void aFontGivenToAFieldThatViewersDraw() {
        assertCaught(it -> it.add(AMOUNT, "/DR<</Font<</F<</Subtype/Type3>>>>>>"), "fields-altered");
    }

    @Test
    void aButtonThatNoScriptIsAbout() {
        assertCaught(
                it -> it.add(AGREE, "/A<</S/JavaScript/JS(getField('name').display = 0)>>")
                        .field(100, "/FT/Btn/Ff 65536/T(rider)" + IN_MARGIN + LOOK)
                        .put(101, showing("And a car")),
                it -> it.edit(100, "/F 4", "/F 2"),
                "fields-altered");
    }

    @Test
    void anAnnotationThatIsNoComment() {
        assertCaught(it -> it.annotate(100, "/Subtype/Redact" + OVER_CLAUSE), "not-a-comment");
        assertCaught(it -> it.annotate(100, "/Subtype/Link/A<</S/URI/URI(mailto:a)>>" + IN_MARGIN), "not-a-comment");
        assertCaught(
                it -> it.annotate(100, "/Subtype/Stamp/AA<</PO<</S/JavaScript/JS(1)>>>>" + IN_MARGIN), "not-a-comment");
    }

    @Test
    void aCoverThatIsTakenAway() {
        assertCaught(
                it -> it.annotate(100, "/Subtype/Square" + OVER_CLAUSE + LOOK).put(101, WHITE),
                it -> it.edit(PAGE, "100 0 R", ""),
                "annotation-uncovers");
    }

    @Test
    void aWidgetThatIsMovedHiddenRemovedOrAdded() {
        assertCaught(it -> it.edit(NAME, "/Rect\\[.*?]", OVER_CLAUSE), "fields-altered");
        assertCaught(it -> it.edit(AMOUNT, "/F 4", "/F 2"), "fields-altered");
        assertCaught(it -> it.add(NAME, "/MK<</BG[1]>>"), "fields-altered");
        assertCaught(it -> it.add(NAME, "/AA<</F<</S/JavaScript/JS(1)>>>>"), "fields-altered");
        assertCaught(it -> it.edit(PAGE, "\\b8 0 R", ""), "fields-removed");
        assertCaught(it -> it.edit(FORM, "\\b8 0 R", ""), "form-changed");
        assertCaught(it -> it.field(100, "/FT/Tx/T(more)/V(x)" + IN_MARGIN), "fields-added");
        assertCaught(it -> it.field(100, "/FT/Tx/T(amount)/V(100)" + IN_MARGIN), "fields-added");
    }

    @Test
    void anAppearanceWithoutOrAgainstItsValue() {
        assertCaught(it -> it.put(AMOUNT_LOOK, showing("900")), "look-changed");
        assertCaught(it -> it.put(AMOUNT_LOOK, look("")), "look-changed");
        assertCaught(it -> it.put(AMOUNT_LOOK, look("/Tx BMC BT 1 g /F 12 Tf 2 6 Td (100) Tj ET EMC")), "look-changed");
        assertCaught(it -> it.add(NAME, "/V(Bob)" + LOOK).put(101, showing("Eve")), "look-changed");
        assertCaught(
                it -> it.add(NAME, "/V(Bob)" + LOOK)
                        .put(
                                101,
                                look(
                                        "/Tx BMC BT /F 12 Tf 2 6 Td (Bob) Tj ET EMC BT /F 12 Tf 90 6 Td (owes more) Tj ET")),
                "look-changed");
        assertCaught(it -> it.edit(AGREE, "/AS/Off", "/AS/Yes"), "look-changed");
        assertCaught(it -> it.add(HERE, LOOK).put(101, showing("Signed by Bob")), "look-changed");
        assertCaught(
                it -> it.put(
                                100,
                                "<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding/WinAnsiEncoding/FontDescriptor<</FontFile 101 0 R>>>>")
                        .put(101, stream("", ""))
                        .edit(AMOUNT_LOOK, "/F 5 0 R", "/F 100 0 R"),
                "look-changed");
        assertCaught(
                it -> it.edit(AMOUNT, "\\(100\\)", "(900)"),
                it -> it.add(FORM, "/NeedAppearances true"),
                "look-changed");
    }

    @Test
    void aPlantedFieldThatComesToCoverThePage() {
        assertCaught(
                it -> it.edit(NAME, "/Rect\\[.*?]", OVER_CLAUSE),
                it -> it.add(NAME, "/V(Pay 900)" + LOOK)
                        .put(101, look("1 g 0 0 200 20 re f 0 g /Tx BMC BT /F 12 Tf 2 6 Td (Pay 900) Tj ET EMC")),
                "fields-cover");
    }

    @Test
    void whatWasPlantedOutOfSightAndComesToShow() {
        assertCaught(it -> it.put(AMOUNT_LOOK, look("")), it -> it.put(AMOUNT_LOOK, showing("100")), "look-changed");
        assertCaught(
                it -> it.edit(AMOUNT, "\\(100\\)", "(900)"), it -> it.put(AMOUNT_LOOK, showing("900")), "look-changed");
        assertCaught(
                it -> it.add(FORM, "/NeedAppearances true"),
                it -> it.add(AMOUNT, "/DA(/F 12 Tf 1 g)"),
                "fields-altered");
        assertCaught(
                it -> it.edit(AMOUNT, "/Rect\\[.*?]", OVER_CLAUSE + "/MK<</BG[1]>>"),
                it -> it.edit(AMOUNT, "\\(100\\)", "()").put(AMOUNT_LOOK, WHITE),
                "fields-cover");
    }

    @Test
    void aSignatureWidgetOverContent() {
        byte[] prepared = update(SIGNED)
                .field(100, "/FT/Sig/T(sneaky)" + OVER_CLAUSE + LOOK)
                .put(101, WHITE)
                .bytes();
        assertCaught(prepared, "fields-cover");
        assertCaught(new OtherSigner(Party.BOB).sign(prepared), "fields-cover");
        assertCaught(
                it -> it.field(100, "/FT/Sig/T(empty)" + IN_MARGIN + LOOK).put(101, showing("Pay more")),
                "look-changed");
    }

    @Test
    void aSignatureThatIsRemovedOrRedrawn() {
        byte[] twice = new OtherSigner(Party.BOB).into("here").sign(SIGNED);
        byte[] removed = update(twice).edit(HERE, "/V \\d+ 0 R", "").bytes();
        assertCaught(removed, "signature-removed");
        assertThat(Contract.verify(removed)).extracting(SignatureCheck::field).containsExactly("Signature1", "here");
        assertThat(Contract.verify(removed)).noneMatch(SignatureCheck::holds);
        byte[] moved = update(twice).edit(HERE, "/Rect ?\\[.*?]", IN_MARGIN).bytes();
        assertThat(Contract.codes(Contract.verify(moved).get(1))).contains("verify.signature-altered");
    }

    @Test
    void theCatalogAndTheTrailer() {
        assertCaught(it -> it.add(CATALOG, "/OpenAction<</S/JavaScript/JS(1)>>"), "document-changed");
        assertCaught(it -> it.add(CATALOG, "/OCProperties<</OCGs[]/D<</BaseState/OFF>>>>"), "document-changed");
        assertCaught(it -> it.add(FORM, "/XFA 100 0 R").put(100, stream("", "<xdp/>")), "form-changed");
        assertCaught(it -> it.put(100, "<</Title(Other)>>").trailer("/Info 100 0 R"), "metadata-changed");
        assertCaught(
                it -> it.add(CATALOG, "/StructTreeRoot 100 0 R").put(100, "<</K<</S/P/K 0/ActualText(Pay 900)>>>>"),
                "tags-changed");
        assertCaught(
                it -> it.put(100, "<</Type/Catalog/Pages 101 0 R>>")
                        .put(101, "<</Type/Pages/Kids[102 0 R]/Count 1>>")
                        .put(102, "<</Type/Page/Parent 101 0 R/MediaBox[0 0 612 792]>>")
                        .trailer("/Root 100 0 R"),
                "signature-removed");
    }

    @Test
    void updatesThatReadersTakeDifferently() {
        byte[] same = update(SIGNED).put(CONTENT, stream("", Contract.CLAUSE)).bytes();
        assertThat(Contract.first(same).changes()).isEqualTo(Changes.NONE);
        assertCaught(edited(same, text -> text.replace("00000 n", "00001 n")), "content-changed");
        assertCaught(edited(same, text -> text.replaceFirst("/Size \\d+", "/Size 4")), "content-changed");
        assertCaught(edited(same, text -> text.substring(0, text.indexOf("xref"))), "damaged-update");
        assertCaught(edited(same, text -> text.replace("startxref\n", "startxref\n1")), "damaged-update");
        assertCaught(edited(same, text -> text + "more"), "trailing-bytes");
        assertCaught(edited(SIGNED, text -> "<html>more</html>"), "trailing-bytes");
        assertCaught(it -> it.add(PAGE, "/Contents 100 0 R"), "damaged-update");
        assertThat(Contract.first(edited(SIGNED, text -> "\r\n\0")).holds()).isTrue();
    }

    @Test
    void damageToALaterRevisionGivesAVerdictOrARefusal() {
        byte[] later = update(SIGNED)
                .add(NAME, "/V(Bob)" + LOOK)
                .put(101, showing("Bob"))
                .annotate(100, "/Subtype/Text" + IN_MARGIN)
                .put(CONTENT, stream("", Contract.CLAUSE))
                .bytes();
        var random = new Random(17);
        int start = new String(later, ISO_8859_1).lastIndexOf(Contract.CLAUSE);
        for (int round = 0; round < 400; round++) {
            byte[] pdf = later.clone();
            int offset = SIGNED.length + random.nextInt(later.length - SIGNED.length);
            pdf[offset] = (byte) "0123456789 /<>[]()R".charAt(random.nextInt(19));
            boolean isInClause = offset >= start && offset < start + Contract.CLAUSE.length();
            try {
                SignatureCheck check = Contract.first(pdf);
                assertThat(check.holds() && isInClause && pdf[offset] != later[offset])
                        .isFalse();
            } catch (PdfException refusal) {
                assertThat(refusal.code()).isNotEmpty();
            }
        }
    }

    @Test
    void anotherFileJoinedToTheSignedOne() {
        byte[] joined =
                edited(SIGNED, text -> new String(Contract.unsigned(), ISO_8859_1).replace("100 euros", "900 euros"));
        assertThat(Contract.verify(joined)).isNotEmpty().noneMatch(SignatureCheck::holds);
    }
}
