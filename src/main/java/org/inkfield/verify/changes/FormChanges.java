package org.inkfield.verify.changes;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.inkfield.fieldtree.FormDictionary;
import org.inkfield.file.Document;
import org.inkfield.form.model.FormField;
import org.inkfield.object.Array;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Null;
import org.inkfield.object.Reference;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.xfa.XfaData;

/** What filling and signing change in the interactive form dictionary. ISO 32000-2, 12.7.3 and annex K. */
record FormChanges(Comparison comparison) {
    /** The packets of XFA that hold what was filled in. */
    private static final List<String> DATA = List.of("datasets", "form");

    /** Acrobat also rewrites these when it saves. */
    private static final List<String> OF_A_SAVE = List.of("xmpmeta", "xfdf");

    void find() {
        Dictionary old = comparison.oldForm.dictionary();
        Dictionary now = comparison.newForm.dictionary();
        Set<String> changed = comparison.sameness.changedKeys(old, now, "Fields", "SigFlags", "NeedAppearances");
        changed.removeIf(key -> (key.equals("DA") && !old.has(key))
                || (key.equals("DR") && onlyAddsResources(old.get(key), now.get(key)))
                || (key.equals("XFA") && onlyFillsData(old.get(key), now.get(key))));
        if (!keepsItems(comparison, old.get("Fields"), now.get("Fields"))
                || !comparison.sameness.isReachedAlike(
                        comparison.signed.catalog().get(FormDictionary.KEY),
                        comparison.current.catalog().get(FormDictionary.KEY))) {
            changed.add("Fields");
        }
        if (!changed.isEmpty()) {
            comparison.found.other(Message.of("verify.form-changed").with("entries", changed));
        }
    }

    /** Returns whether a list of fields still has all that it had. Those written into it are compared as fields. */
    static boolean keepsItems(Comparison comparison, Value old, Value now) {
        Set<Value> kept = new HashSet<>(comparison.current.array(now).items());
        return comparison.sameness.isReachedAlike(old, now)
                && comparison.signed.array(old).items().stream()
                        .filter(item -> item instanceof Reference
                                && !comparison.signed.dictionary(item).isEmpty())
                        .allMatch(item -> kept.contains(item)
                                ? comparison.sameness.isReachedAlike(item, item)
                                : kept.stream().anyMatch(other -> isNamesake(comparison, item, other)));
    }

    private static boolean isNamesake(Comparison comparison, Value old, Value now) {
        Value name = comparison.signed.dictionary(old).get("T");
        return name != Null.NULL
                && comparison.sameness.isSame(
                        "T", name, comparison.current.dictionary(now).get("T"));
    }

    private boolean onlyAddsResources(Value old, Value now) {
        Dictionary before = comparison.signed.dictionary(old);
        Dictionary after = comparison.current.dictionary(now);
        for (String category : before.keys()) {
            Dictionary named = comparison.signed.dictionary(before.get(category));
            Dictionary later = comparison.current.dictionary(after.get(category));
            for (String name : named.keys()) {
                if (!comparison.sameness.isSame("DR", named.get(name), later.get(name))) {
                    return false;
                }
            }
        }
        Dictionary known = comparison.signed.dictionary(before.get("Font"));
        Dictionary fonts = comparison.current.dictionary(after.get("Font"));
        return fonts.keys().stream()
                .noneMatch(name -> !known.has(name)
                        && !AppearanceFonts.isStandard(comparison.current, fonts.get(name))
                        && isWantedBySignedValue(name));
    }

    /** A font that was lacking would now draw a value that the signer saw in another. */
    private boolean isWantedBySignedValue(String font) {
        return comparison.oldForm.fields().stream()
                .filter(field -> field.showsText()
                        && !field.storedValue().isEmpty()
                        && !comparison.found.filled.contains(field.name()))
                .map(field -> field.inherited("DA"))
                .map(style -> style != Null.NULL
                        ? style
                        : comparison.oldForm.dictionary().get("DA"))
                .anyMatch(style -> comparison.signed.text(style).contains("/" + font + " "));
    }

    private boolean onlyFillsData(Value old, Value now) {
        Stream single = comparison.signed.stream(old);
        Stream later = comparison.current.stream(now);
        if (single != null && later != null) {
            if (!withoutData(comparison.signed, single).equals(withoutData(comparison.current, later))) {
                return false;
            }
            noteData();
            return true;
        }
        Dictionary before = packets(comparison.signed, old);
        Dictionary after = packets(comparison.current, now);
        Set<String> changed = comparison.sameness.changedKeys(before, after);
        for (String name : changed) {
            if (!(DATA.contains(name) || OF_A_SAVE.contains(name)) || !isOnePacket(name, after.get(name))) {
                return false;
            }
        }
        if (DATA.stream().anyMatch(changed::contains)) {
            noteData();
        }
        return !before.isEmpty() && order(before).equals(order(after));
    }

    private static List<String> order(Dictionary packets) {
        return packets.keys().stream()
                .filter(name -> !DATA.contains(name) && !OF_A_SAVE.contains(name))
                .toList();
    }

    private static Dictionary packets(Document document, Value xfa) {
        Array items = document.array(xfa);
        Dictionary.Builder packets = Dictionary.builder();
        Set<String> seen = new HashSet<>();
        for (int i = 0; i < items.size(); i += 2) {
            String name = document.text(items.get(i));
            packets.put(seen.add(name) ? name : name + seen.size() + "/" + i, items.get(i + 1));
        }
        return packets.build();
    }

    /** The packets are read as one text, so one could end itself and go on with a template. */
    private boolean isOnePacket(String name, Value packet) {
        Stream stream = comparison.current.stream(packet);
        String rest = stream == null ? "" : without(name, text(comparison.current, stream));
        return !Pattern.compile("<[^?!]").matcher(rest).find();
    }

    private static String withoutData(Document document, Stream xdp) {
        String rest = without("datasets", text(document, xdp));
        // The template has no element of this name.
        return without("xmpmeta", without("form", rest)).replaceAll(">\\s+<", "><");
    }

    private static String text(Document document, Stream stream) {
        return new String(document.bytes(stream), ISO_8859_1).replace("\0", "");
    }

    /** Takes the first element of a name out of some XML. */
    private static String without(String element, String xml) {
        Matcher tag = Pattern.compile("<(/?)(?:[\\w.-]++:)?" + element + "(?=[\\s/>])[^<>]*+>")
                .matcher(xml);
        int start = -1;
        int depth = 0;
        while (tag.find()) {
            start = start < 0 ? tag.start() : start;
            depth += !tag.group(1).isEmpty() ? -1 : tag.group().endsWith("/>") ? 0 : 1;
            if (depth <= 0) {
                return xml.substring(0, start) + xml.substring(tag.end());
            }
        }
        return xml;
    }

    /** Acrobat shows the data in place of the fields' own values, so locks must hold there too. */
    private void noteData() {
        comparison.found.hasNewData = true;
        XfaData old = comparison.oldForm.xfa().data();
        XfaData now = comparison.newForm.xfa().data();
        if (comparison.oldForm.isDynamic() || old == null || now == null) {
            List<String> signatures = comparison.oldForm.fields().stream()
                    .filter(FormField::isSigned)
                    .map(FormField::literalName)
                    .toList();
            if (comparison.oldForm.protection().locksMoreThan(signatures)) {
                comparison.found.forbid(Message.of("verify.locks-uncheckable"));
            }
            return;
        }
        Map<String, FormField> later = new LinkedHashMap<>();
        comparison.newForm.fields().forEach(field -> later.put(field.name(), field));
        for (FormField field : comparison.oldForm.fields()) {
            FormField twin = later.get(field.name());
            if (twin != null
                    && field.kind().holdsValue()
                    && !old.held(field.index()).equals(now.held(twin.index()))) {
                // Acrobat copies a value that only the field had, and writes out that a box is not ticked.
                boolean isCopied = old.held(field.index()).isEmpty()
                        && comparison
                                .oldForm
                                .xfa()
                                .value(field)
                                .equals(comparison.newForm.xfa().value(twin))
                        && !comparison.newForm.xfa().differing().contains(twin);
                if (!isCopied) {
                    comparison.found.filled.add(field.name());
                    comparison.found.touch(field, comparison.oldForm.protection());
                }
            }
        }
    }
}
