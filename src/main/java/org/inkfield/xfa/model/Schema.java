package org.inkfield.xfa.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The elements and attributes that scripts can reach although a template leaves them out, and their defaults. XFA 3.3,
 * "Template Reference".
 */
final class Schema {
    private static final String BOXES = "field draw subform exclGroup";
    private static final String EDITS = "textEdit numericEdit dateTimeEdit passwordEdit";
    private static final String WIDGETS = EDITS + " choiceList checkButton button signature imageEdit barcode";
    private static final List<String> CONTENT = words(
            "text decimal float integer date time dateTime boolean exData " + "image picture toolTip speak script");
    private static final List<String> OWN_NAMES =
            words("rawValue formattedValue isNull presence access mandatory parent "
                    + "instanceManager somExpression fillColor fontColor borderColor selectedIndex border font caption ui "
                    + "validate assist");

    /** By the holder's tag, a space, and the element's tag or an at sign and the attribute's name. */
    private static final Map<String, String> DEFAULTS = new HashMap<>();

    static {
        declare(BOXES, "border margin para assist extras desc keep traversal");
        declare(BOXES, "@x=0in @y=0in @w= @h= @minW=0in @minH=0in @maxW=0in @maxH=0in @anchorType=topLeft @colSpan=1");
        declare(BOXES, "@presence=visible @relevant= @id= @rotate=0");
        declare("field subform exclGroup", "validate calculate bind @access=open");
        declare("field draw exclGroup", "caption");
        declare("field draw", "ui font value");
        declare("field", "format");
        declare("subform exclGroup", "@layout=position");
        declare("subform", "@restoreState=manual @scope=name");
        declare("subform subformSet pageArea", "occur");
        declare("occur", "@min=1 @max=1 @initial=1");
        declare("keep", "@intact=none @next=none @previous=none");
        declare("caption", "value font para margin @presence=visible @placement=left @reserve=-1in");
        declare("value", "text decimal float integer date time dateTime boolean exData image @override=0");
        declare("text", "@maxChars=0");
        declare("decimal", "@fracDigits=2 @leadDigits=-1");
        declare("image exData", "@contentType= @href=");
        declare("ui", WIDGETS + " picture");
        declare(WIDGETS, "border margin");
        declare(EDITS, "comb @hScrollPolicy=auto @vScrollPolicy=auto @multiLine=0");
        declare("choiceList", "@open=userControl @textEntry=0 @commitOn=select");
        declare("checkButton", "@shape=square @mark=default @size=10pt");
        declare("barcode", "@dataLength= @type=");
        declare("comb", "@numberOfCells=0");
        declare("border", "edge corner fill margin @presence=visible @hand=even @relevant=");
        declare("edge corner", "color @presence=visible @stroke=solid @thickness=0.5pt @radius=0in");
        declare("fill", "color @presence=visible");
        declare("color", "@value=0,0,0");
        declare("font", "fill @typeface=Courier @size=10pt @weight=normal @posture=normal @underline=0 @lineThrough=0");
        declare("margin", "@leftInset=0in @rightInset=0in @topInset=0in @bottomInset=0in");
        declare("para", "@hAlign=left @vAlign=top @marginLeft=0in @marginRight=0in @spaceAbove=0in @spaceBelow=0in");
        declare("assist", "toolTip speak @role=");
        declare("speak", "@disable=0 @priority=custom");
        declare("validate", "message picture script @nullTest=disabled @formatTest=warning @scriptTest=error");
        declare("validate", "@disableAll=0");
        declare("calculate", "message script @override=error");
        declare("format bind", "picture");
        declare("bind", "@match=once @ref=");
    }

    private Schema() {}

    private static List<String> words(String all) {
        return List.of(all.split(" ", 0));
    }

    private static void declare(String holders, String members) {
        for (String member : words(members)) {
            int equals = member.indexOf('=');
            for (String holder : words(holders)) {
                DEFAULTS.put(
                        holder + " " + (equals < 0 ? member : member.substring(0, equals)),
                        equals < 0 ? "" : member.substring(equals + 1));
            }
        }
    }

    /** Returns the default of an attribute or of an element's text, or null if the holder has no such member. */
    static @Nullable String defaultOf(String holder, String member) {
        return DEFAULTS.get(holder + " " + member);
    }

    /** Tells whether an element's {@code value} is its text. */
    static boolean isContent(String tag) {
        return CONTENT.contains(tag);
    }

    /** Tells whether a name alone means this property of the script's own container, before any container further out. */
    static boolean isOwnName(String name) {
        return OWN_NAMES.contains(name);
    }

    /** Returns the values that an attribute may have, the default first, and none if it may have any. */
    static List<String> choices(String attribute) {
        return switch (attribute) {
            case "@access" -> List.of("open", "readOnly", "protected", "nonInteractive");
            case "@presence" -> List.of("visible", "invisible", "hidden", "inactive");
            case "@nullTest", "@formatTest", "@scriptTest" -> List.of("disabled", "warning", "error");
            default -> List.of();
        };
    }
}
