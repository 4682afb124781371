package org.inkfield.data.rows;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file of rows. Whatever is empty or null is found out.
 *
 * @param sheet a sheet's name, or its number from 1
 * @param encoding the encoding of a text without a byte-order mark
 * @param separator what stands between the cells of a text
 * @param keepsLists whether JSON's arrays are read as lists, for a template's sections
 */
public record RowOptions(String sheet, @Nullable Charset encoding, String separator, boolean keepsLists) {
    public RowOptions(String sheet, @Nullable Charset encoding, String separator) {
        this(sheet, encoding, separator, false);
    }
}
