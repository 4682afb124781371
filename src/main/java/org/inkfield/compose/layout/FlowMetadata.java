package org.inkfield.compose.layout;

import java.time.format.DateTimeFormatter;
import org.inkfield.compose.model.FlowContent;
import org.inkfield.compose.model.Isolates;
import org.inkfield.conformance.OutputIntent;
import org.inkfield.file.Edit;
import org.inkfield.object.Bool;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Null;
import org.inkfield.object.PdfDates;
import org.inkfield.xmp.Claims;
import org.inkfield.xmp.Xmp;
import org.inkfield.xmp.XmpProperty;

/** What a new document says about itself, in its information dictionary and equally in XMP. ISO 32000-2, 14.3. */
final class FlowMetadata {
    private static final String PRODUCER = "Inkfield";

    static void write(Edit edit, FlowContent flowContent, String title, Scripts scripts, Claims claims) {
        String language = scripts.main;
        Xmp xmp = new Xmp()
                .claim(claims)
                .set(XmpProperty.TITLE, Isolates.removed(title))
                .set(XmpProperty.AUTHOR, flowContent.author)
                .set(XmpProperty.SUBJECT, flowContent.subject)
                .set(XmpProperty.KEYWORDS, String.join(", ", flowContent.keywords))
                .set(XmpProperty.PRODUCER, PRODUCER)
                .set(XmpProperty.LANGUAGE, language);
        Dictionary.Builder info = edit.dictionary(edit.commit().trailer().get("Info")).toBuilder();
        xmp.infoEntries().forEach(info::text);
        if (flowContent.date != null) {
            String stamp = PdfDates.format(flowContent.date);
            info.text("CreationDate", stamp).text("ModDate", stamp);
            String iso = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(flowContent.date.withNano(0));
            xmp.set(XmpProperty.CREATED, iso).set(XmpProperty.MODIFIED, iso);
        }
        // PDF/A-4 allows the properties in XMP alone.
        if (Claims.of(edit, edit.catalog()).pdfAPart() < 4) {
            edit.setTrailer("Info", edit.add(info.build()));
        }
        xmp.write(edit);
        if (claims.pdfAPart() > 0) {
            OutputIntent.add(edit);
        }
        Dictionary earlier = edit.dictionary(edit.catalog().get("ViewerPreferences"));
        Dictionary preferences = earlier.toBuilder()
                .put("DisplayDocTitle", Bool.of(!title.isEmpty() || edit.isTrue(earlier.get("DisplayDocTitle"))))
                .put("Direction", scripts.isRightToLeft ? new Name("R2L") : Null.NULL)
                .build();
        edit.setCatalog(edit.catalog().toBuilder()
                .text("Lang", language)
                .put("ViewerPreferences", preferences)
                .build());
    }
}
