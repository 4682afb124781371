package org.inkfield.xfa.model;

import org.inkfield.script.formcalc.Promotion;
import org.jspecify.annotations.Nullable;

/** The object {@code xfa.event}: what happened, and for a change the text that scripts may alter. XFA 3.3, "Events". */
public final class XfaEvent extends Node {
    private final String activity;
    private final @Nullable Container target;
    private String previous = "";
    private String change = "";
    private int start;
    private int end;
    private int limit;
    private boolean isCancelled;

    XfaEvent(XfaModel model, String activity, @Nullable Container target) {
        super(model);
        this.activity = activity;
        this.target = target;
    }

    /**
     * Says that part of a text is replaced.
     *
     * @param most the most characters that the field takes, or 0
     */
    public XfaEvent replacing(String text, int from, int to, String replacement, int most) {
        this.previous = text;
        this.start = from;
        this.end = to;
        this.change = replacement;
        this.limit = most;
        return this;
    }

    String activity() {
        return activity;
    }

    @Nullable
    Container target() {
        return target;
    }

    public String change() {
        return change;
    }

    public int start() {
        return Math.max(0, Math.min(start, previous.length()));
    }

    public int end() {
        return Math.max(start(), Math.min(end, previous.length()));
    }

    public boolean isCancelled() {
        return isCancelled;
    }

    private String fullText() {
        return previous.substring(0, start()) + change + previous.substring(end());
    }

    @Override
    String type() {
        return "eventPseudoModel";
    }

    @Override
    @Nullable
    Object property(String key) {
        return switch (key) {
            case "name" -> activity;
            case "target" -> target;
            case "change" -> change;
            case "prevText" -> previous;
            case "fullText" -> fullText();
            case "newText" ->
                limit > 0 && fullText().length() > limit ? fullText().substring(0, limit) : fullText();
            case "selStart" -> (double) start;
            case "selEnd" -> (double) end;
            case "cancelAction" -> isCancelled;
            case "commitKey" -> activity.equals("exit") ? 3.0 : 0.0;
            case "shift", "modifier", "keyDown", "reenter" -> false;
            case "prevContentType", "newContentType" -> "text/plain";
            default -> super.property(key);
        };
    }

    @Override
    boolean setProperty(String key, @Nullable Object value) {
        switch (key) {
            case "change" -> change = text(value);
            case "selStart" -> start = integer(value);
            case "selEnd" -> end = integer(value);
            case "cancelAction" -> isCancelled = Promotion.number(value) != 0;
            default -> {
                return false;
            }
        }
        return true;
    }
}
