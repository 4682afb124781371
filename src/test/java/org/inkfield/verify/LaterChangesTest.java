package org.inkfield.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.inkfield.testing.TestPdf.stream;
import static org.inkfield.verify.Contract.AMOUNT;
import static org.inkfield.verify.Contract.CATALOG;
import static org.inkfield.verify.Contract.FORM;
import static org.inkfield.verify.Contract.HERE;
import static org.inkfield.verify.Contract.IN_MARGIN;
import static org.inkfield.verify.Contract.NAME;
import static org.inkfield.verify.Contract.OVER_CLAUSE;
import static org.inkfield.verify.Contract.PAGE;
import static org.inkfield.verify.Contract.codes;
import static org.inkfield.verify.Contract.first;
import static org.inkfield.verify.Contract.update;

import java.io.ByteArrayOutputStream;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.inkfield.Pdf;
import org.inkfield.geometry.Box;
import org.inkfield.inspection.SignatureCheck;
import org.inkfield.inspection.SignatureCheck.Changes;
import org.inkfield.problem.Message;
import org.inkfield.signing.Certification;
import org.inkfield.signing.Identity;
import org.inkfield.signing.Signing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ordinary work after signing is called what it is, and judged by what the signature allows. */
class LaterChangesTest {
    private static final byte[] SIGNED = Contract.signed();

    private static byte[] filled(byte[] signed, String field, String value) {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(signed).allowBreakingSignatures()) {
            pdf.form().set(field, value);
            pdf.save(out);
        }
        return out.toByteArray();
    }

    private static byte[] sign(Contract prepared) {
        return new OtherSigner(Party.ALICE).sign(prepared.bytes());
    }

    private static void assertAllowed(byte[] pdf, Changes kind) {
        SignatureCheck check = first(pdf);
        assertThat(check.changes()).as("%s", check.details()).isEqualTo(kind);
        assertThat(check.holds()).as("%s", check.details()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"name, Bob", "name, नमस्ते 😀", "name, سارة 李明", "amount, 250", "amount, ''", "agree, Yes"})
    void fillingByInkfield(String field, String value) {
        byte[] pdf = filled(SIGNED, field, value);
        assertAllowed(pdf, Changes.FILLING);
        assertThat(first(pdf).details()).contains(Message.of("verify.filled").with("fields", List.of(field)));
    }

    @Test
    void fillingByAnotherProgram() throws Exception {
        var out = new ByteArrayOutputStream();
        try (PDDocument document = Loader.loadPDF(SIGNED)) {
            document.getDocumentCatalog().getAcroForm().getField("name").setValue("Bob");
            document.getDocumentInformation().setProducer("Another");
            document.saveIncremental(out);
        }
        assertAllowed(out.toByteArray(), Changes.FILLING);
        assertAllowed(
                update(SIGNED)
                        .add(NAME, "/V(Bob)")
                        .add(FORM, "/NeedAppearances true")
                        .bytes(),
                Changes.FILLING);
        assertThat(codes(first(update(SIGNED).edit(AMOUNT, "\\(100\\)", "(900)").bytes())))
                .contains("verify.not-redrawn");
    }

    @Test
    void aFontAddedToResourcesThatThePageShares() {
        byte[] signed = sign(update(Contract.unsigned())
                .put(100, "<</Font<</F 5 0 R>>>>")
                .edit(PAGE, "/Resources<<.*?>>>>", "/Resources 100 0 R")
                .edit(FORM, "/DR<<.*?>>>>", "/DR 100 0 R"));
        assertAllowed(
                update(signed)
                        .edit(100, "/Font\\s*<<", "/Font<</Helv 5 0 R")
                        .add(NAME, "/V(Bob)")
                        .bytes(),
                Changes.FILLING);
    }

    @Test
    void fieldsThatTheFormsScriptsShow() {
        byte[] signed = sign(
                update(Contract.unsigned())
                        .edit(NAME, "/F 4", "/F 6/Ff 1")
                        .add(
                                Contract.AGREE,
                                "/A<</S/JavaScript/JS(var f = getField('name'); f.display = display.visible; f.readonly = false)>>"));
        assertAllowed(update(signed).edit(NAME, "/F 6/Ff 1", "/F 4/Ff 0").bytes(), Changes.FILLING);
        assertThat(first(update(signed).edit(AMOUNT, "/F 4", "/F 6").bytes()).changes())
                .isEqualTo(Changes.OTHER);
    }

    @Test
    void xfaDataMayChangeButNotTheTemplateOrALockedValue() {
        String data =
                "<xfa:datasets xmlns:xfa='http://www.xfa.org/schema/xfa-data/1.0/'><xfa:data><f><a>1</a></f></xfa:data></xfa:datasets>";
        byte[] form = update(Contract.unsigned())
                .add(FORM, "/XFA[(template) 100 0 R (datasets) 101 0 R]")
                .edit(AMOUNT, "\\(amount\\)", "(f[0].a[0])")
                .put(
                        100,
                        stream(
                                "",
                                "<template xmlns='http://www.xfa.org/schema/xfa-template/3.3/'><subform name='f'><field name='a'/></subform></template>"))
                .put(101, stream("", data))
                .bytes();
        byte[] signed = new OtherSigner(Party.ALICE).sign(form);
        assertAllowed(filled(signed, "f[0].a[0]", "2"), Changes.FILLING);
        assertThat(first(update(signed).put(100, stream("", "<template/>")).bytes())
                        .changes())
                .isEqualTo(Changes.OTHER);
        assertThat(first(update(signed)
                                .put(101, stream("", data + "<template/>"))
                                .bytes())
                        .changes())
                .isEqualTo(Changes.OTHER);
        byte[] locked = new OtherSigner(Party.ALICE).locking("All").sign(form);
        assertThat(codes(first(update(locked)
                        .put(101, stream("", data.replace(">1<", ">9<")))
                        .bytes())))
                .contains("verify.locked-fields-changed");
    }

    @Test
    void commentsThatHideNothing() {
        String multiplied = stream(
                "/Subtype/Form/BBox[0 0 9 9]/Resources<</ExtGState<</G<</BM/Multiply>>>>>>",
                "/G gs 1 1 0 rg 0 0 9 9 re f");
        String look = "/AP<</N 101 0 R>>";
        for (Contract commented : List.of(
                update(SIGNED).annotate(100, "/Subtype/Text/Contents(Why?)/Rect[90 695 114 719]"),
                update(SIGNED)
                        .annotate(100, "/Subtype/Text/Rect[90 695 114 719]" + look)
                        .put(101, Contract.look("1 1 0 rg 0 0 200 20 re f")),
                update(SIGNED)
                        .annotate(100, "/Subtype/Highlight/C[1 1 0]" + OVER_CLAUSE + look)
                        .put(101, multiplied),
                update(SIGNED)
                        .annotate(100, "/Subtype/Caret/Rect[90 695 104 709]" + look)
                        .put(101, Contract.look("0 0 1 rg 0 0 m 100 20 l 200 0 l f")),
                update(SIGNED)
                        .annotate(100, "/Subtype/StrikeOut" + OVER_CLAUSE + look)
                        .put(101, Contract.look("1 0 0 RG 0 9 m 200 9 l S")),
                update(SIGNED)
                        .annotate(100, "/Subtype/Square" + OVER_CLAUSE + look)
                        .put(101, Contract.look("1 0 0 RG 0 0 200 20 re S")),
                update(SIGNED)
                        .annotate(100, "/Subtype/FreeText/StructParent 0" + IN_MARGIN + look)
                        .put(101, Contract.showing("Seen"))
                        .add(PAGE, "/Tabs/S")
                        .add(CATALOG, "/StructTreeRoot 102 0 R")
                        .put(102, "<</K<</S/Annot/Alt(Seen)/K<</Type/OBJR/Obj 100 0 R>>>>>>"))) {
            assertAllowed(commented.bytes(), Changes.ANNOTATIONS);
        }
    }

    @Test
    void furtherSignaturesComeInTheOrderOfSigning() {
        byte[] pdf = new OtherSigner(Party.BOB).into("here").sign(filled(SIGNED, "name", "Bob"));
        assertAllowed(pdf, Changes.SIGNATURES);
        assertThat(codes(first(pdf))).contains("verify.filled", "verify.signed-later");
        assertThat(Contract.verify(pdf)).extracting(SignatureCheck::signer).containsExactly("Alice 李", "Bob");
        assertAllowed(new OtherSigner(Party.BOB).sign(SIGNED), Changes.SIGNATURES);
    }

    @Test
    void inkfieldsOwnSignaturesInTurn() {
        byte[] pdf = signedByInkfield(
                Contract.unsigned(), Party.ALICE, Signing.invisibly().withCertification(Certification.FILLING));
        pdf = signedByInkfield(
                filled(pdf, "name", "Bob"), Party.BOB, Signing.inField("here").withReason("Agreed"));
        assertThat(Contract.verify(pdf)).hasSize(2).allMatch(SignatureCheck::holds);
        assertThat(first(pdf).kind()).isEqualTo(SignatureCheck.Kind.CERTIFICATION);
        assertThat(Contract.verify(pdf).get(1).reason()).isEqualTo("Agreed");
        assertAllowed(
                signedByInkfield(SIGNED, Party.BOB, Signing.inNewField("more", 1, new Box(300, 300, 200, 50))),
                Changes.SIGNATURES);
        assertThat(Contract.verify(Contract.overdrawn(pdf))).noneMatch(SignatureCheck::holds);
    }

    private static byte[] signedByInkfield(byte[] unsigned, Party party, Signing signing) {
        var out = new ByteArrayOutputStream();
        try (Pdf pdf = Contract.open(unsigned)) {
            pdf.sign(Identity.of(party.keys().getPrivate(), party.chain(), null), signing, out);
        }
        return out.toByteArray();
    }

    @Test
    void aSignerMayClearTheirSignatureAndSignAgain() {
        byte[] once = new OtherSigner(Party.ALICE).into("here").sign(Contract.unsigned());
        byte[] again = new OtherSigner(Party.ALICE)
                .into("here")
                .sign(update(once).edit(HERE, "/V \\d+ 0 R", "").bytes());
        assertThat(Contract.verify(again)).singleElement().matches(SignatureCheck::holds);
    }

    @Test
    void aDocumentWhoseSignaturesWereClearedMayBeSignedAfresh() {
        byte[] once = new OtherSigner(Party.ALICE).into("here").sign(Contract.unsigned());
        byte[] again = new OtherSigner(Party.BOB)
                .sign(update(once).edit(HERE, "/V \\d+ 0 R", "").bytes());
        assertThat(Contract.verify(again)).singleElement().matches(SignatureCheck::holds);
        assertThat(codes(first(again))).contains("verify.earlier-removed");

        byte[] twice = new OtherSigner(Party.BOB).into("here").sign(SIGNED);
        byte[] replaced = new OtherSigner(Party.ALICE)
                .sign(update(twice).edit(HERE, "/V \\d+ 0 R", "").bytes());
        assertThat(codes(first(replaced))).contains("verify.signature-removed");
    }

    @Test
    void aMarkOnABoxThatThePagePrintsAsAGlyph() {
        Contract boxed =
                update(Contract.unsigned()).put(Contract.CONTENT, stream("", "BT /F 12 Tf 75 473 Td (o) Tj ET"));
        assertAllowed(filled(sign(boxed), "agree", "Yes"), Changes.FILLING);
        assertThat(codes(first(filled(
                        sign(boxed.put(12, Contract.look("1 g 0 0 200 20 re f 0 g 0 0 9 2 re f"))), "agree", "Yes"))))
                .contains("verify.fields-cover");
    }

    @Test
    void aSignedValueThatIsReplacedIsNamed() {
        assertThat(codes(first(filled(SIGNED, "amount", "900")))).contains("verify.overwritten");
        assertThat(codes(first(filled(SIGNED, "name", "Bob")))).doesNotContain("verify.overwritten");
        assertThat(codes(first(filled(SIGNED, "agree", "Yes")))).doesNotContain("verify.overwritten");
    }

    @Test
    void aValueAsItsFormatScriptShowsIt() {
        byte[] signed = sign(update(Contract.unsigned())
                .add(NAME, "/AA<</F<</S/JavaScript/JS(event.value = event.value * 12 + ' months')>>>>"));
        assertAllowed(filled(signed, "name", "5"), Changes.FILLING);
        String format = "/AA<</F<</S/JavaScript/JS(if (event.value == 'none') event.value = '')>>>>";
        signed = sign(update(Contract.unsigned()).add(NAME, format));
        for (String value : List.of("none", "किताब क्षेत्र", "سارة لا", "น้ำ")) {
            assertAllowed(filled(signed, "name", value), Changes.FILLING);
        }
    }

    @Test
    void aSaveThatOnlyUpdatesDatesChangesNothing() {
        String xmp =
                "<x:xmpmeta xmlns:x='adobe:ns:meta/'><rdf:RDF xmlns:rdf='http://www.w3.org/1999/02/22-rdf-syntax-ns#'>"
                        + "<rdf:Description xmlns:xmp='http://ns.adobe.com/xap/1.0/' xmp:ModifyDate='2030-01-01'/></rdf:RDF></x:xmpmeta>";
        Contract saved = update(SIGNED).put(100, "<</ModDate(D:2030)>>").trailer("/Info 100 0 R");
        assertAllowed(
                saved.add(CATALOG, "/Metadata 101 0 R")
                        .put(101, stream("", xmp))
                        .bytes(),
                Changes.NONE);
    }

    @ParameterizedTest
    @CsvSource({"1, false, false", "2, true, false", "3, true, true"})
    void aCertificationSaysWhatIsAllowed(int level, boolean filling, boolean commenting) {
        byte[] certified = new OtherSigner(Party.ALICE).certifying(level).sign(Contract.unsigned());
        assertThat(first(filled(certified, "name", "Bob")).holds()).isEqualTo(filling);
        assertThat(first(update(certified)
                                .annotate(100, "/Subtype/Text" + IN_MARGIN)
                                .bytes())
                        .holds())
                .isEqualTo(commenting);
        assertThat(first(update(certified).add(CATALOG, "/DSS<</Certs[]>>").bytes())
                        .holds())
                .isTrue();
        assertThat(first(update(certified).edit(CATALOG, "/Perms", "/Gone").bytes())
                        .changes())
                .isEqualTo(Changes.OTHER);
    }

    @ParameterizedTest
    @CsvSource({"2, false", "3, true"})
    void aSignatureInANewBoxNeedsLeaveToComment(int level, boolean isAllowed) {
        byte[] certified = new OtherSigner(Party.ALICE).certifying(level).sign(Contract.unsigned());
        assertAllowed(signedByInkfield(certified, Party.BOB, Signing.invisibly()), Changes.SIGNATURES);
        byte[] pdf = update(certified)
                .field(100, "/FT/Sig/T(more)/V<</Type/Sig>>/AP<</N 101 0 R>>" + IN_MARGIN)
                .put(101, Contract.showing("And a car"))
                .bytes();
        assertThat(first(pdf).holds()).isEqualTo(isAllowed);
    }

    @Test
    void aChangedLockedFieldIsCaught() {
        byte[] withLock = update(Contract.unsigned())
                .add(HERE, "/Lock<</Action/Include/Fields[(amount)]>>")
                .bytes();
        for (byte[] signed : List.of(
                new OtherSigner(Party.ALICE).locking("Include", "amount").sign(Contract.unsigned()),
                new OtherSigner(Party.ALICE).locking("Exclude", "name").sign(Contract.unsigned()),
                new OtherSigner(Party.ALICE).into("here").sign(withLock))) {
            assertAllowed(filled(signed, "name", "Bob"), Changes.FILLING);
            SignatureCheck check = first(filled(signed, "amount", "900"));
            assertThat(check.areChangesAllowed()).isFalse();
            assertThat(check.changes()).isEqualTo(Changes.OTHER);
            assertThat(check.details())
                    .contains(Message.of("verify.locked-fields-changed").with("fields", List.of("amount")));
        }
    }
}
