package org.inkfield.compose.template;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.inkfield.compose.template.Scope.Found;
import org.inkfield.data.rows.Cell;
import org.inkfield.data.rows.Row;
import org.inkfield.data.rows.RowFile;
import org.inkfield.field.FieldValue;
import org.inkfield.form.model.YesNo;
import org.inkfield.io.Refusals;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/**
 * Takes a value as a text, a number, a date or a condition, or refuses it with its row and column. A value is a
 * {@link Found} cell, or what an expression gave: a {@code BigDecimal}, a {@code String}, a {@code Boolean} or a date.
 */
final class Values {
    private final RowFile.Origin origin;
    private final Supplier<String> language;
    private final Consumer<Warning> warnings;
    private final Set<List<String>> told = new HashSet<>();
    private final Set<String> compared = new HashSet<>();
    private final Map<String, LocalFormats> formats = new HashMap<>();

    Values(RowFile.Origin origin, Supplier<String> language, Consumer<Warning> warnings) {
        this.origin = origin;
        this.language = language;
        this.warnings = warnings;
    }

    /** Returns the formats of a language, or of the document's for an empty string. */
    LocalFormats formats(String own) {
        String tag = own.isEmpty() ? language.get() : own;
        return formats.computeIfAbsent(tag.isEmpty() ? "en" : tag.replace('_', '-'), wanted -> {
            var made = new LocalFormats(wanted);
            if (!made.isKnown()) {
                warn(Message.of("template.no-formats").with("language", wanted), wanted, Place.NONE);
            }
            return made;
        });
    }

    String text(Object value) {
        if (value instanceof Found found) {
            return single(found, false).text();
        }
        return value instanceof BigDecimal number ? Decimals.shown(number).toPlainString() : value.toString();
    }

    static boolean isBlank(Object value) {
        return value instanceof Found found
                ? found.cell().fault() == null
                        && found.isBlank()
                        && found.cell().value().number().isEmpty()
                        && found.cell().value().moment().isEmpty()
                : value.toString().isEmpty();
    }

    BigDecimal number(Object value) {
        if (value instanceof BigDecimal number) {
            return number;
        }
        if (!(value instanceof Found found)) {
            return Decimals.parse(value.toString(), assumed(value.toString(), RowFile.Origin.PROGRAM));
        }
        FieldValue given = single(found, found.cell().value().number().isPresent());
        try {
            if (isBlank(found)) {
                throw Refusals.invalidValue(Message.of("template.empty-number").with("name", found.name()));
            }
            return Decimals.bounded(given.number()
                    .orElseGet(() -> Decimals.parse(given.text(), assumed(given.text(), origin))));
        } catch (PdfException e) {
            throw e.at(found.place());
        }
    }

    /** An ambiguous text has decimals only where nothing suggests that its sign parts thousands. */
    private @Nullable Notation assumed(String text, RowFile.Origin from) {
        if (!Decimals.isAmbiguous(text)) {
            return null;
        }
        if (Decimals.latin(text).contains(",")) {
            return from == RowFile.Origin.SEMICOLONS && formats("").hasDecimalComma() ? Notation.DECIMAL_COMMA : null;
        }
        boolean hasDecimals = from == RowFile.Origin.PROGRAM
                || (from == RowFile.Origin.TABLE && !formats("").hasDecimalComma());
        return hasDecimals ? Notation.DECIMAL_POINT : null;
    }

    static boolean isMoment(Object value) {
        return value instanceof Found found
                ? found.cell().value().moment().isPresent()
                        || Moments.looksLikeOne(found.cell().text())
                : value instanceof Temporal || (value instanceof String text && Moments.looksLikeOne(text));
    }

    /** Returns a date with its time, and refuses one that lacks what a format shows. */
    LocalDateTime moment(Object value, ValueFormat format) {
        if (!(value instanceof Found found)) {
            return Moments.complete(
                    value instanceof Temporal moment ? moment : Moments.parse(text(value), null), format);
        }
        FieldValue given = single(found, found.cell().value().moment().isPresent());
        return Refusals.callAt(
                found.place(),
                () -> Moments.complete(given.moment().orElseGet(() -> Moments.parse(given.text(), null)), format));
    }

    /** Returns the items of a list. An empty cell is a list of none. */
    List<Row> items(Found found) {
        List<Row> items = found.cell().items();
        if (items == null && !single(found, false).text().isBlank()) {
            throw Refusals.invalidValue(Message.of("template.not-a-list").with("name", found.name()))
                    .at(found.place());
        }
        return items == null ? List.of() : items;
    }

    /**
     * Tells whether a value is neither empty, false nor zero.
     *
     * @param isPrinted whether it is text for the page, in which "NO" is Norway and no answer
     */
    boolean isTrue(Object value, boolean isPrinted) {
        if (!(value instanceof Found found)) {
            return value instanceof BigDecimal number
                    ? Decimals.settled(number).signum() != 0
                    : !value.equals(false) && !value.equals("");
        }
        if (found.isObject() || found.cell().items() != null) {
            return found.isObject() ? found.cell().value().isOn() : !found.isBlank();
        }
        FieldValue given = single(found, true);
        BigDecimal number = given.number().orElse(null);
        String text = given.text().strip();
        if (number != null || text.isEmpty() || isZero(text)) {
            return number != null && number.signum() != 0;
        }
        YesNo answer = isPrinted && !YesNo.isMark(text) ? YesNo.NEITHER : YesNo.of(text, language.get());
        if (answer == YesNo.EITHER && !isPrinted) {
            throw Refusals.invalidValue(Message.of("template.yes-or-no").with("value", text))
                    .at(found.place());
        }
        return answer != YesNo.NO;
    }

    private static boolean isZero(String text) {
        return text.length() < 40
                && text.chars().anyMatch(Character::isDigit)
                && Decimals.latin(text).matches("[-+]?0*[.,]?0+ ?%?");
    }

    /**
     * Returns one cell's value, with a warning if that is doubtful.
     *
     * @param ignoresText whether only the number or date behind the text is used
     */
    private FieldValue single(Found found, boolean ignoresText) {
        Cell cell = found.cell();
        PdfException fault = cell.fault();
        if (found.isObject() || (fault != null && cell.items() != null)) {
            throw Refusals.invalidValue(Message.of("template.not-one-value").with("name", found.name()))
                    .at(found.place());
        }
        if (fault != null) {
            throw fault.at(found.place());
        }
        Message doubt = cell.doubt(ignoresText);
        if (doubt != null) {
            warn(doubt, found.column(), found.place());
        }
        if (!found.scope().members().isEmpty() && compared.add(found.column())) {
            compareWithGroup(found);
        }
        return cell.value();
    }

    /** Later rows may leave the cell empty, as people do in spreadsheets. */
    private void compareWithGroup(Found found) {
        for (Row member : found.scope().members()) {
            int position = member.columns().indexOf(found.column());
            String text = position < 0 ? "" : member.cell(position).text().strip();
            if (!text.isEmpty() && !text.equals(found.cell().text().strip())) {
                Message differs = Message.of("template.group-differs")
                        .with("value", found.cell().text())
                        .with("row", member.number())
                        .with("other", text);
                warn(differs, found.column(), found.place());
                return;
            }
        }
    }

    /** Thousands of items must not each give the same warning. */
    void warn(Message message, String subject, Place place) {
        if (told.add(List.of(message.code(), subject))) {
            warnings.accept(new Warning(Warning.Kind.DATA, message).at(place));
        }
    }
}
