package org.inkfield.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.inkfield.io.Cancellation;
import org.inkfield.object.Array;
import org.inkfield.object.Bool;
import org.inkfield.object.ByteString;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.Warning;
import org.inkfield.testing.TestPdf;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentWriterTest {
    private final Opened table = Opened.of(Opened.SOUND.bytes(), "", true);
    private final byte[] packedBytes = table.save(table.document(), true);

    private static String text(byte[] bytes) {
        return new String(bytes, ISO_8859_1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void updateFollowsTheOriginalInItsOwnForm(boolean usesStreams) throws IOException {
        byte[] original = usesStreams ? packedBytes : Opened.SOUND.bytes();
        Opened opened = Opened.of(original, "", true);
        byte[] saved = opened.save(opened.withLanguage("李"), false);

        assertThat(saved).startsWith(original).isEqualTo(opened.save(opened.withLanguage("李"), false));
        String update = text(saved).substring(original.length);
        assertThat(update).contains(usesStreams ? "/XRef" : "\ntrailer").doesNotContain("/Kids");
        assertThat(Opened.of(saved, "", true).file().revisions()).isEqualTo(2);
        try (PDDocument peer = Loader.loadPDF(saved)) {
            assertThat(peer.getDocumentCatalog().getLanguage()).isEqualTo("李");
        }
        assertThat(opened.language()).isEqualTo("en");
        assertThat(opened.warnings()).isEmpty();
    }

    @Test
    void unchangedDocumentIsCopied() {
        assertThat(table.save(table.document().edit().commit(), false)).isEqualTo(Opened.SOUND.bytes());
    }

    @Test
    void identifierKeepsItsFirstPart() {
        Opened packed = Opened.of(packedBytes, "", true);
        Array before = (Array) packed.document().trailer().get("ID");
        for (boolean rewrite : List.of(false, true)) {
            Array after = (Array) TestPdf.open(packed.save(packed.withLanguage("de"), rewrite))
                    .trailer()
                    .get("ID");
            assertThat(after.get(0)).isEqualTo(before.get(0));
            assertThat(after.get(1)).isNotEqualTo(before.get(1));
        }
    }

    @Test
    void discardedObjectsAreLeftOutAndRemovedOnesAreNull() {
        Edit edit = table.document().edit();
        edit.add(ByteString.ofText("typed by mistake"));
        edit.reserve();
        edit.setTrailer("Info", edit.add(Dictionary.of("Title", edit.add(ByteString.ofText("kept")))));
        edit.remove(new Reference(4, 0));
        byte[] saved = table.save(edit.commit(), false);

        assertThat(text(saved)).contains("(kept)", "4 0 obj\nnull").doesNotContain("mistake");
        assertThat(Opened.of(saved, "", true).object(4)).isEqualTo(Null.NULL);
    }

    @Test
    void rewriteDropsEarlierValuesAndUnreachableObjects() throws IOException {
        Opened first = Opened.relaxed(TestPdf.onePage("/Lang(secret)", "", "0 0 m ".repeat(999), "(orphan)")
                .text());
        Opened second = Opened.of(first.save(first.withLanguage("de"), false), "", true);
        byte[] saved = second.save(second.document(), true);

        Opened rewritten = Opened.of(saved, "", true);
        assertThat(text(saved)).contains("/ObjStm").doesNotContain("secret").hasSizeLessThan(900);
        assertThat(Verification.of(rewritten.file(), Cancellation.NEVER).objects())
                .isEqualTo(6);
        assertThat(rewritten.content()).isEqualTo(first.content());
        assertThat(rewritten.file().revisions()).isEqualTo(1);
        try (PDDocument peer = Loader.loadPDF(saved)) {
            assertThat(peer.getNumberOfPages()).isEqualTo(1);
        }
    }

    @Test
    void rewriteSaysWhatBecomesOfSignatures() {
        String signature = "<</ByteRange[0 1 2 3]/Contents<00>>>";
        Opened signed = Opened.relaxed(
                TestPdf.onePage("/Perms<</DocMDP 5 0 R>>", "", "", signature).text());
        assertThat(text(signed.save(signed.document(), true))).contains("/DocMDP");
        assertThat(signed.kinds()).containsExactly(Warning.Kind.SIGNATURE);
    }

    @Test
    void longChainOfObjectsIsSavedWithoutRecursion() {
        Edit edit = Document.empty().edit();
        Value link = ByteString.ofText("end");
        for (int i = 0; i < 20_000; i++) {
            link = edit.add(Array.of(link));
        }
        edit.setTrailer("Chain", link);
        Document saved = Opened.of(TestPdf.save(edit.commit()), "", true).document();
        Value at = saved.trailer().get("Chain");
        for (int i = 0; i < 20_000; i++) {
            at = saved.array(at).get(0);
        }
        assertThat(saved.text(at)).isEqualTo("end");
    }

    @Test
    void largeNewStreamLeavesTheHeapAndGoesWithTheFile() {
        byte[] data = new byte[9 << 20];
        new Random(1).nextBytes(data);
        Edit edit = table.document().edit();
        Reference large = edit.add(Stream.of(Dictionary.EMPTY, data));
        edit.setTrailer("Large", large);
        assertThat(edit.stream(large).data()).isNotInstanceOf(Stream.Bytes.class);

        Document saved = TestPdf.open(table.save(edit.commit(), false));
        assertThat(Arrays.equals(saved.bytes(saved.stream(large)), data)).isTrue();
        table.file().close();
        assertThatThrownBy(() -> edit.bytes(edit.stream(large))).hasMessageContaining("closed");
    }

    @Test
    void editsLeaveEarlierDocumentsAlone() {
        Edit edit = table.withLanguage("de").edit();
        Document german = edit.commit();
        Reference added = edit.add(Bool.TRUE);
        Document longer = edit.commit();
        edit.restore(german);

        assertThat(edit.resolve(added)).isEqualTo(Null.NULL);
        assertThat(edit.reserve()).isNotEqualTo(added);
        assertThat(german.resolve(added)).isEqualTo(Null.NULL);
        assertThat(longer.changed()).containsExactly(new Reference(1, 0), added);
    }

    @Test
    void hybridFileShowsTheObjectsThatItsTableHides() {
        String text = TestPdf.onePage(
                        "/Lang 7 0 R",
                        "",
                        "",
                        TestPdf.stream("/Type/ObjStm/N 1/First 4", "7 0 (hidden)"),
                        TestPdf.stream("/Type/XRef/W[1 1 0]/Index[7 1]/Size 8", "\2\5"))
                .text();
        String hybrid = text.replace(
                "trailer\n<</Size 7",
                "7 1\n0000000000 00000 f \ntrailer\n<</Size 8/XRefStm " + text.indexOf("6 0 obj"));
        Opened opened = Opened.of(hybrid.getBytes(ISO_8859_1), "", true);
        assertThat(opened.language()).isEqualTo("hidden");
        assertThat(Opened.of(opened.save(opened.withLanguage("de"), false), "", true)
                        .object(7))
                .isEqualTo(ByteString.ofText("hidden"));
    }

    @Test
    void threadsShareOneFile() {
        Opened shared = Opened.of(packedBytes, "", false);
        List<String> languages = IntStream.range(0, 200).mapToObj(i -> "l" + i).toList();
        assertThat(languages.parallelStream()
                        .map(language -> Opened.of(shared.save(shared.withLanguage(language), true), "", true)
                                .language()))
                .containsExactlyElementsOf(languages);
    }
}
