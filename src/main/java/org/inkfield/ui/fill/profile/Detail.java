package org.inkfield.ui.fill.profile;

import java.util.Locale;

/** A fact about the user that forms often ask for. Tax and identity numbers are left out: the file is plain text. */
public enum Detail {
    GIVEN_NAME,
    MIDDLE_NAME,
    FAMILY_NAME,
    FULL_NAME,
    BIRTH_DATE,
    OCCUPATION,
    STREET,
    APARTMENT,
    CITY,
    REGION,
    POSTCODE,
    COUNTRY,
    PHONE,
    EMAIL;

    /** Returns its name in the profile's file and in the bundles. */
    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
