package org.inkfield.form.script.acrobat;

import org.inkfield.script.HostObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Acrobat's {@code event}, which is always the one whose script is running. */
final class EventObject implements HostObject {
    private static final int BY_A_CLICK_ELSEWHERE = 1;

    private final Runner runner;
    private final DocObject document;

    EventObject(Runner runner, DocObject document) {
        this.runner = runner;
        this.document = document;
    }

    @Override
    public @Nullable Object get(String name) {
        Event event = runner.event();
        Event.Answer answer = event.answer;
        return switch (name) {
            case "value" -> answer.value;
            case "rc" -> answer.isAccepted;
            case "change" -> answer.change;
            case "changeEx" -> event.keystroke.export().isEmpty() ? event.keystroke.change() : event.keystroke.export();
            case "selStart" -> answer.selectionStart;
            case "selEnd" -> answer.selectionEnd;
            case "willCommit" -> event.willCommit;
            case "commitKey" -> event.willCommit || event.trigger == Trigger.VALIDATE ? BY_A_CLICK_ELSEWHERE : 0;
            case "target" -> event.field == null ? document : document.field(event.field);
            case "source" -> event.source == null ? null : document.field(event.source);
            case "targetName" -> event.field == null ? "" : event.field.literalName();
            case "name" -> event.trigger.eventName;
            case "type" -> event.trigger.type;
            case "fieldFull", "keyDown", "modifier", "shift" -> false;
            default -> Values.ABSENT;
        };
    }

    @Override
    public boolean set(String name, @Nullable Object value) {
        Event event = runner.event();
        switch (name) {
            case "value" ->
                event.assign(value instanceof Double || value instanceof Boolean ? value : text(value, event.text()));
            case "rc" -> event.answer.isAccepted = Values.flag(value);
            case "change" -> event.answer.change = text(value, event.answer.change);
            case "selStart" -> event.answer.selectionStart = (int) Values.number(value);
            case "selEnd" -> event.answer.selectionEnd = (int) Values.number(value);
            case "richValue", "richChange" -> runner.leaveOut("event." + name);
            default -> {
                return get(name) != Values.ABSENT;
            }
        }
        return true;
    }

    /** A script does not pay for handing back what it was given. */
    private String text(@Nullable Object value, String earlier) {
        String text = FieldTexts.of(value, null);
        return text.equals(earlier) ? text : runner.stored(text);
    }

    @Override
    public String className() {
        return "Event";
    }
}
