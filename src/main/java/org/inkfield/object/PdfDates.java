package org.inkfield.object;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;

/** Writes dates as the standard says, and reads them as producers have written them. ISO 32000-2, 7.9.4. */
public final class PdfDates {
    private static final int LARGEST_OFFSET = 14 * 60;
    private static final int MINUTES_A_DAY = 24 * 60;
    private static final int LONGEST = 100;
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("'D:'uuuuMMddHHmmssxxx''", Locale.ROOT);

    private PdfDates() {}

    /** Returns {@code D:YYYYMMDDHHmmSS+hh'mm'}. The last apostrophe, which PDF 2.0 dropped, is one that Acrobat needs. */
    public static String format(OffsetDateTime date) {
        OffsetDateTime kept =
                date.withOffsetSameInstant(keptInRange(date.getOffset().getTotalSeconds() / 60));
        if (kept.getYear() < 0 || kept.getYear() > 9999) {
            throw Refusals.invalidValue(Message.of("syntax.year-out-of-range").with("year", kept.getYear()));
        }
        return "D:" + FORMAT.format(kept).substring(2).replace(':', '\'');
    }

    /** Reads a date. One without a zone is in UT, as the standard says; one that does not exist is refused. */
    public static OffsetDateTime parse(String text) {
        DateParts date = text.length() > LONGEST ? null : DateParts.read(text);
        if (date == null) {
            String shown = text.length() > LONGEST ? text.substring(0, LONGEST) + "…" : text;
            throw Refusals.invalidValue(Message.of("syntax.unknown-date").with("value", shown));
        }
        try {
            LocalDateTime local = date.local();
            int minutes = date.offsetMinutes();
            return local.atOffset(ZoneOffset.UTC).minusMinutes(minutes).withOffsetSameInstant(keptInRange(minutes));
        } catch (DateTimeException e) {
            throw Refusals.invalidValue(Message.of("syntax.impossible-date").with("value", text));
        }
    }

    /** An offset that no place on Earth has becomes the one a day away, with the same instant and time of day. */
    private static ZoneOffset keptInRange(int minutes) {
        int kept = Math.abs(minutes) <= LARGEST_OFFSET ? minutes : minutes - Integer.signum(minutes) * MINUTES_A_DAY;
        return ZoneOffset.ofTotalSeconds(60 * kept);
    }
}
