package org.inkfield.script.formcalc;

import java.time.Clock;
import java.util.List;
import org.inkfield.format.picture.PictureLocale;
import org.jspecify.annotations.Nullable;

/** Everything that a FormCalc script can reach. */
public interface Environment {
    /** Returns what the first name of a path means where the script stands, such as {@code $} or {@code Price[*]}. */
    List<@Nullable Object> find(Step first);

    PictureLocale locale();

    Clock clock();

    /** Is told of the steps that the script takes, and may end it by throwing. */
    void charge(long steps);
}
