package org.inkfield.compose.layout;

import java.time.format.DateTimeFormatter;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.Isolates;
import org.inkfield.conformance.Xmp;
import org.inkfield.conformance.XmpProperty;
import org.inkfield.file.Edit;
import org.inkfield.object.Bool;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.PdfDates;

/** What a new document says about itself, in its information dictionary and equally in XMP. ISO 32000-2, 14.3. */
final class FlowMetadata {
    private static final String PRODUCER = "Inkfield";

    static void write(Edit edit, FlowContent flowContent, String title, String language, boolean rightToLeft) {
        Xmp xmp = new Xmp()
                .set(XmpProperty.TITLE, Isolates.removed(title))
                .set(XmpProperty.AUTHOR, flowContent.author)
                .set(XmpProperty.SUBJECT, flowContent.subject)
                .set(XmpProperty.KEYWORDS, String.join(", ", flowContent.keywords))
                .set(XmpProperty.PRODUCER, PRODUCER)
                .set(XmpProperty.LANGUAGE, language);
        Dictionary.Builder info = Dictionary.builder();
        xmp.infoEntries().forEach(info::text);
        if (flowContent.date != null) {
            String stamp = PdfDates.format(flowContent.date);
            info.text("CreationDate", stamp).text("ModDate", stamp);
            String iso = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(flowContent.date.withNano(0));
            xmp.set(XmpProperty.CREATED, iso).set(XmpProperty.MODIFIED, iso);
        }
        edit.setTrailer("Info", edit.add(info.build()));
        xmp.write(edit);
        Dictionary preferences = Dictionary.builder()
                .put("DisplayDocTitle", Bool.of(!title.isEmpty()))
                .put("Direction", rightToLeft ? new Name("R2L") : Null.NULL)
                .build();
        edit.setCatalog(edit.catalog().toBuilder()
                .text("Lang", language)
                .put("ViewerPreferences", preferences)
                .build());
    }
}
