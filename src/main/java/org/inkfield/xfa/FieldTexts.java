package org.inkfield.xfa;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The values that one document's data is to get, by the positions of their fields.
 *
 * @param values null for a field that is unchanged
 * @param pictures how to read a field's value, or null where it is stored as it is
 */
@SuppressWarnings("ArrayRecordComponent")
record FieldTexts(@Nullable String[] values, IntFunction<@Nullable ValuePictures> pictures) {}
