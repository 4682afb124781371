package org.inkfield.ui.fill.model;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.inkfield.field.FieldKind;
import org.inkfield.form.model.FormField;
import org.inkfield.ui.fill.profile.Dates;
import org.inkfield.ui.fill.profile.Detail;
import org.inkfield.ui.fill.profile.DetailMatcher;
import org.inkfield.ui.fill.profile.Profile;
import org.jspecify.annotations.Nullable;

/** Finds the detail of the user's profile that an empty field asks for. It never fills a field itself. */
public final class ProfileSuggestions {
    private final Filling filling;
    private final Supplier<Profile> profile;
    private @Nullable DetailMatcher matcher;

    public ProfileSuggestions(Filling filling, Supplier<Profile> profile) {
        this.filling = filling;
        this.profile = profile;
    }

    /** Returns a text that the field would take. */
    public Optional<String> offer(FormField field, String label) {
        FormEntries entries = filling.entries();
        Profile details = profile.get();
        if (details.details().isEmpty()
                || field.kind() != FieldKind.TEXT
                || field.isPassword()
                || !entries.text(field).isEmpty()) {
            return Optional.empty();
        }
        if (matcher == null) {
            matcher = new DetailMatcher();
        }
        return matcher.match(label, field.name())
                .map(detail -> detail == Detail.BIRTH_DATE ? date(details.get(detail), field) : details.get(detail))
                .filter(text -> !text.isEmpty()
                        && entries.typed(field, text).unfinished(field).isEmpty());
    }

    private static String date(String stored, FormField field) {
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        return Dates.parse(stored, locale)
                .map(date -> field.scripts().datePattern().isEmpty()
                        ? Dates.numeric(date, locale)
                        : field.scripts().spell(date))
                .orElse("");
    }
}
