package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.problem.Message;

/** Reads a template's containers and their bindings, and skips all that is only drawn. XFA 3.3, "Template Reference". */
final class TemplateReader {
    static final Set<String> CONTAINERS =
            Set.of("subform", "field", "exclGroup", "area", "subformSet", "pageSet", "pageArea");

    /** The properties that are read. */
    static final Set<String> PROPERTIES =
            Set.of("bind occur ui para value calculate format items assist caption event validate".split(" ", 0));

    private final String source;
    private final XmlScanner xml;
    private final boolean withLabels;
    private boolean usesPrototypes;

    private TemplateReader(String source, boolean withLabels) {
        this.source = source;
        this.xml = new XmlScanner(source);
        this.withLabels = withLabels;
    }

    /** Returns the root subform, and tells of each reference to a prototype that the template lacks. */
    static TemplateNode read(String source, boolean withLabels, Consumer<String> missing) {
        var reader = new TemplateReader(source, withLabels);
        TemplateNode root = reader.root();
        return reader.usesPrototypes ? new TemplateReader(Prototypes.expand(source, missing), withLabels).root() : root;
    }

    private TemplateNode root() {
        // In a whole XDP document the configuration has a template element too, but no subform.
        if (!xml.find("subform")) {
            throw XmlScanner.malformed(Message.of("xfa.no-template"));
        }
        return container("subform", "", 0);
    }

    private TemplateNode container(String element, String locale, int depth) {
        if (depth > XmlScanner.DEEPEST) {
            throw XmlScanner.malformed(Message.of("xfa.template-too-deep"));
        }
        usesPrototypes |= Prototypes.isUsedBy(xml);
        Map<String, String> attributes = xml.attributes();
        var node = new TemplateNode(element, XmlText.decode(attributes.getOrDefault("name", "")));
        node.source = new Element(source, xml.start());
        node.scopeless = "none".equals(attributes.get("scope"));
        node.matchesTemplate = "matchTemplate".equals(attributes.get("mergeMode"));
        node.repeatable = element.equals("pageArea");
        node.locale = attributes.getOrDefault("locale", locale);
        boolean open = !xml.isEmpty();
        while (open && xml.nextChild()) {
            String child = xml.localName();
            if (CONTAINERS.contains(child)) {
                node.children.add(container(child, node.locale, depth + 1));
            } else if (PROPERTIES.contains(child)) {
                usesPrototypes |= Prototypes.isUsedBy(xml);
                property(child, node);
            } else {
                xml.skipElement();
            }
        }
        return node;
    }

    private void property(String element, TemplateNode node) {
        switch (element) {
            case "bind" -> {
                String match = xml.attribute("match");
                node.match = match.isEmpty() ? node.match : match;
                node.dataRef = xml.attribute("ref").strip();
                node.match = node.match.equals("dataRef") && node.dataRef.isEmpty() ? "none" : node.match;
                node.bindPicture = xml.elementText().strip();
            }
            case "occur" -> occurrence(node);
            case "ui" -> {
                int start = xml.start();
                widget(node);
                node.layout = xml.since(start) + node.layout;
            }
            case "para" -> {
                int start = xml.start();
                xml.skipElement();
                node.layout += xml.since(start);
            }
            case "value" -> value(node);
            case "calculate", "validate" -> action(element, node);
            case "event" -> {
                String activity = xml.attribute("activity");
                String named = activity.isEmpty() ? "click" : activity;
                action(Scripts.isAboutAnother(named, xml.attribute("ref")) ? Scripts.ANOTHER : named, node);
            }
            case "format" -> node.picture = xml.elementText().strip();
            case "items" -> {
                if (node.items.isEmpty() && !node.widget.equals("choiceList")) {
                    node.items = childTexts();
                } else {
                    xml.skipElement();
                }
            }
            case "assist", "caption" -> label(node);
            default -> xml.skipElement();
        }
    }

    private void action(String activity, TemplateNode node) {
        boolean open = !xml.isEmpty();
        while (open && xml.nextChild()) {
            String kind = xml.localName();
            String text = xml.elementText();
            node.calculated |= activity.equals("calculate") && !text.isBlank();
            boolean isText = kind.equals("script") || kind.equals("picture");
            if (isText ? Scripts.isLive(text) : !kind.equals("message") && !kind.equals("extras")) {
                node.activities.add(activity);
            }
        }
    }

    private void occurrence(TemplateNode node) {
        int least = count("min", 1);
        int most = count("max", Math.max(1, least));
        if (!node.element.startsWith("page")) {
            node.initialCount = Math.max(least, count("initial", least));
            node.repeatable = most != node.initialCount;
        }
        xml.skipElement();
    }

    private int count(String attribute, int otherwise) {
        String text = xml.attribute(attribute);
        try {
            return text.isEmpty() ? otherwise : Integer.parseInt(text);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    private void widget(TemplateNode node) {
        boolean open = !xml.isEmpty();
        while (open && xml.nextChild()) {
            String element = xml.localName();
            if (element.equals("picture")) {
                node.editPicture = xml.elementText().strip();
                continue;
            }
            if (!element.equals("extras")) {
                node.widget = element;
                node.multiSelect =
                        element.equals("choiceList") && xml.attribute("open").equals("multiSelect");
            }
            xml.skipElement();
        }
    }

    private void label(TemplateNode node) {
        if (!withLabels) {
            xml.skipElement();
            return;
        }
        boolean open = !xml.isEmpty();
        while (open && xml.nextChild()) {
            String source = xml.localName();
            node.labels.put(
                    source, xml.elementText().replaceAll("[\\s\\p{Z}]+", " ").strip());
        }
    }

    private void value(TemplateNode node) {
        boolean open = !xml.isEmpty();
        while (open && xml.nextChild()) {
            if (xml.localName().equals("image")) {
                xml.skipElement();
            } else {
                node.valueType = xml.localName();
                node.defaultValue = xml.elementText().strip();
            }
        }
    }

    private List<String> childTexts() {
        var texts = new ArrayList<String>();
        boolean open = !xml.isEmpty();
        while (open && xml.nextChild()) {
            texts.add(xml.elementText());
        }
        return texts;
    }
}
