package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.inkfield.format.TypedNumber;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** A value in the datasets or a field in the saved state, and the PDF fields that it stands for. */
final class BoundValue {
    /**
     * One PDF field.
     *
     * @param index its position among the form's fields
     * @param name its full name
     * @param template its container
     * @param option whether the container is one button of the field, and is on only if the value is its own
     */
    record Member(int index, String name, TemplateNode template, boolean option) {}

    private final DataNode node;
    private final boolean inState;
    private final List<Member> members = new ArrayList<>();

    /** In the saved state, the field's other properties. */
    private final StringBuilder properties = new StringBuilder(0);

    BoundValue(DataNode node, boolean inState) {
        for (DataNode child : inState ? node.children : List.<DataNode>of()) {
            properties.append(child.tag.equals("value") ? "" : Splice.source(child));
        }
        this.node = node;
        this.inState = inState;
    }

    List<Member> members() {
        return members;
    }

    /** Returns what the data holds for one member, spelled as {@link #append} takes it. */
    String held(int index) {
        if (node.created || (node.content.isEmpty() && node.children.isEmpty())) {
            return "";
        }
        String text = node.children.isEmpty() ? node.text() : node.text().strip();
        for (Member member : members) {
            TemplateNode template = member.template();
            if (member.index() == index && template.isCheckButton() && !text.equals(template.onValue())) {
                return "";
            }
            if (member.index() == index && !template.bindPicture.isEmpty()) {
                text = new BindPicture(template).fromData(text);
            }
        }
        return text.isBlank() ? "" : text;
    }

    /** Appends the node's new content and its end, or returns false if none of the values changes it. */
    boolean append(FieldTexts texts, StringBuilder xml, Consumer<Warning> warnings) {
        @Nullable String[] values = texts.values();
        Member chosen = choose(values, warnings);
        String given = chosen == null ? null : values[chosen.index()];
        if (chosen == null || given == null) {
            return false;
        }
        ValuePictures pictures = texts.pictures(chosen.index());
        String value = dataValue(chosen, pictures == null ? given : pictures.canonical(given), warnings);
        if (!inState && !value.isEmpty() && !chosen.template().bindPicture.isEmpty()) {
            value = inPicture(chosen, value, pictures, warnings);
        }
        int forbidden = XmlText.firstForbidden(value);
        if (forbidden >= 0) {
            String code = "U+" + HexFormat.of().withUpperCase().toHexDigits((char) forbidden);
            warnings.accept(
                    warning(chosen, Message.of("xfa.forbidden-character").with("codePoint", code)));
        }
        if (node.attribute) {
            xml.append(XmlText.encode(value, true));
            return true;
        }
        xml.append('>');
        if (inState) {
            String type = chosen.template().valueType;
            xml.append(
                    "<value override=\"1\"><" + type + (type.equals("exData") ? " contentType=\"text/plain\">" : ">"));
            xml.append(XmlText.encode(value, false))
                    .append("</" + type + "></value>")
                    .append(properties);
        } else if (chosen.template().multiSelect) {
            for (String option : value.lines().toList()) {
                xml.append("<value>").append(XmlText.encode(option, false)).append("</value>");
            }
        } else {
            xml.append(XmlText.encode(value, false));
        }
        xml.append("</").append(node.tag).append('>');
        return true;
    }

    /** Returns the member whose value counts: the last that has one, or else one that is cleared. */
    private @Nullable Member choose(@Nullable String[] values, Consumer<Warning> warnings) {
        Member filled = null;
        Member cleared = null;
        for (int i = 0; i < members.size(); i++) {
            Member member = members.get(i);
            String value = values[member.index()];
            if (value == null) {
                continue;
            }
            if (value.isEmpty()) {
                cleared = member;
                continue;
            }
            if (filled != null && !value.equals(values[filled.index()])) {
                warnings.accept(warning(filled, Message.of("xfa.shared-value").with("other", member.name())));
            }
            filled = member;
        }
        return filled != null || cleared == null || anotherStaysOn(values) ? filled : cleared;
    }

    /** Turning one of several check boxes off must not turn off the one that is on. */
    private boolean anotherStaysOn(@Nullable String[] values) {
        boolean stays = false;
        for (Member member : members) {
            if (member.template().isCheckButton() && member.template().onValue().equals(XmlText.decode(node.content))) {
                if (values[member.index()] != null) {
                    return false;
                }
                stays = true;
            }
        }
        return stays;
    }

    private static String dataValue(Member member, String value, Consumer<Warning> warnings) {
        TemplateNode template = member.template();
        if (template.isCheckButton()) {
            boolean on = member.option() ? value.equals(template.onValue()) : !value.isEmpty();
            return on ? template.onValue() : template.offValue();
        }
        if (value.isEmpty() || !template.widget.equals("numericEdit")) {
            return value;
        }
        try {
            return TypedNumber.read(value);
        } catch (PdfException e) {
            warnings.accept(warning(member, Message.of("xfa.not-a-number").with("cause", e.details())));
            return value;
        }
    }

    private static String inPicture(
            Member member, String value, @Nullable ValuePictures pictures, Consumer<Warning> warnings) {
        String converted = pictures == null ? null : pictures.inData(value);
        if (converted != null) {
            return converted;
        }
        var picture = new BindPicture(member.template());
        if (!picture.isUnderstood()) {
            warnings.accept(
                    warning(member, Message.of("xfa.data-format").with("format", member.template().bindPicture)));
        }
        return picture.toData(value);
    }

    private static Warning warning(Member member, Message message) {
        return new Warning(Warning.Kind.FORM, message).at(Place.field(member.name()));
    }
}
