package org.inkfield.verify.changes;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.inkfield.file.Change;
import org.inkfield.form.model.FormField;
import org.inkfield.inspection.SignatureCheck.Changes;
import org.inkfield.problem.Message;
import org.inkfield.signature.Protection;

/** What changed after a signature, gathered by kind, and whether it is allowed. ISO 32000-2, 12.8.2.2 and 12.8.2.4. */
public final class Differences {
    final Set<String> filled = new LinkedHashSet<>();
    /** Fields whose values stayed, and which were redrawn, locked, shown or hidden. */
    final Set<String> adjusted = new LinkedHashSet<>();
    /** Fields that held a value when they were signed, and now show another or none. */
    final Set<String> overwritten = new LinkedHashSet<>();

    /** Filled fields whose appearance is still the signed one. */
    final Set<String> notRedrawn = new LinkedHashSet<>();

    final Set<String> signed = new LinkedHashSet<>();
    final Set<String> timeStamped = new LinkedHashSet<>();
    final Set<String> prepared = new LinkedHashSet<>();
    final Set<Integer> annotated = new TreeSet<>();
    final Set<Integer> reannotated = new TreeSet<>();
    boolean hasNewData;
    boolean hasValidationData;
    boolean isSavedAgain;

    private final Set<String> locked = new LinkedHashSet<>();
    private final Set<Message> forbidden = new LinkedHashSet<>();
    private final Set<Message> others = new LinkedHashSet<>();

    /** Notes a change that no signature allows. */
    public void other(Message what) {
        others.add(what);
    }

    /** Notes that a field of the signed revision was touched, which a lock may forbid. */
    void touch(FormField field, Protection protection) {
        if (isLocked(field, protection)) {
            locked.add(field.name());
        }
    }

    /** Where all filling is forbidden, that is said instead. */
    static boolean isLocked(FormField field, Protection protection) {
        return protection.allows(Change.FILL)
                && (protection.isLocked(field.literalName()) || protection.isLocked(field.name()));
    }

    void forbid(Message why) {
        forbidden.add(why);
    }

    boolean hasFilling() {
        return !filled.isEmpty() || !adjusted.isEmpty() || hasNewData;
    }

    boolean hasAnnotations() {
        return !annotated.isEmpty() || !reannotated.isEmpty();
    }

    boolean hasSigning() {
        return !signed.isEmpty() || !prepared.isEmpty();
    }

    public Changes kind() {
        if (!others.isEmpty() || !locked.isEmpty()) {
            return Changes.OTHER;
        }
        if (hasSigning() || !timeStamped.isEmpty()) {
            return Changes.SIGNATURES;
        }
        if (hasAnnotations() || hasFilling()) {
            return hasAnnotations() ? Changes.ANNOTATIONS : Changes.FILLING;
        }
        return hasValidationData ? Changes.SIGNATURES : Changes.NONE;
    }

    public boolean areAllowed() {
        return others.isEmpty() && forbidden.isEmpty() && locked.isEmpty();
    }

    /** Returns a sentence for each kind of change that is not allowed, the gravest first. */
    public List<Message> faults() {
        List<Message> words = new ArrayList<>(others);
        addIf(!locked.isEmpty(), Message.of("verify.locked-fields-changed").with("fields", locked), words);
        words.addAll(forbidden);
        return words;
    }

    /** Returns a sentence for each kind of change, the gravest first. */
    public List<Message> inWords() {
        List<Message> words = faults();
        addIf(!overwritten.isEmpty(), Message.of("verify.overwritten").with("fields", overwritten), words);
        addIf(!filled.isEmpty(), Message.of("verify.filled").with("fields", filled), words);
        addIf(!notRedrawn.isEmpty(), Message.of("verify.not-redrawn").with("fields", notRedrawn), words);
        addIf(!adjusted.isEmpty(), Message.of("verify.adjusted").with("fields", adjusted), words);
        addIf(hasNewData && filled.isEmpty(), Message.of("verify.data-changed"), words);
        addIf(!annotated.isEmpty(), Message.of("verify.annotated").with("pages", annotated), words);
        addIf(!reannotated.isEmpty(), Message.of("verify.annotations-changed").with("pages", reannotated), words);
        addIf(!signed.isEmpty(), Message.of("verify.signed-later").with("fields", signed), words);
        addIf(!prepared.isEmpty(), Message.of("verify.signature-fields-added").with("fields", prepared), words);
        addIf(!timeStamped.isEmpty(), Message.of("verify.time-stamped-later").with("fields", timeStamped), words);
        addIf(hasValidationData, Message.of("verify.validation-data-added"), words);
        addIf(words.isEmpty(), isSavedAgain ? Message.of("verify.saved-again") : Message.of("verify.unchanged"), words);
        return words;
    }

    private static void addIf(boolean applies, Message message, List<Message> words) {
        if (applies) {
            words.add(message);
        }
    }
}
