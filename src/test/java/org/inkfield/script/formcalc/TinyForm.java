package org.inkfield.script.formcalc;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.inkfield.format.picture.PictureLocale;

/** A form without objects, on 15 March 1996 and one hour east of Greenwich. */
public final class TinyForm implements Environment {
    @Override
    public List<Object> find(Step first) {
        return List.of();
    }

    @Override
    public PictureLocale locale() {
        return PictureLocale.of(Map.of());
    }

    @Override
    public Clock clock() {
        return Clock.fixed(Instant.parse("1996-03-15T10:00:00Z"), ZoneOffset.ofHours(1));
    }

    @Override
    public void charge(long steps) {}
}
