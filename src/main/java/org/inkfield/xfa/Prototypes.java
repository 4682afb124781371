package org.inkfield.xfa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.problem.Message;
import org.jspecify.annotations.Nullable;

/**
 * Spells out what a template's containers and their properties inherit through {@code use} and {@code usehref}. XFA 3.3,
 * "Prototypes".
 */
final class Prototypes {
    private static final Set<String> NOT_INHERITED = Set.of("id", "name", "use", "usehref");

    /** Prototypes that use each other several times can multiply a small template without end. */
    private static final int MOST_GROWTH = 8 << 20;

    /** A container has children, and any other element the source of its content. */
    private static final class Element {
        final String type;
        final Map<String, String> attributes;
        final @Nullable Element parent;
        final List<Element> children = new ArrayList<>(0);
        String content = "";

        Element(XmlScanner xml, @Nullable Element parent) {
            this.type = xml.localName();
            this.attributes = xml.attributes();
            this.parent = parent;
        }

        String get(String attribute) {
            return attributes.getOrDefault(attribute, "").strip();
        }
    }

    private final Map<String, Element> byId = new HashMap<>();
    private final StringBuilder out = new StringBuilder();
    private final Consumer<String> missing;
    private final Element root;
    private long room;

    private Prototypes(String source, Consumer<String> missing) {
        this.missing = missing;
        this.room = (long) source.length() + MOST_GROWTH;
        var xml = new XmlScanner(source);
        xml.find("subform");
        this.root = read(xml, source, null, 0);
    }

    /** Returns the root subform's source with all that is inherited, and tells of each reference that leads nowhere. */
    static String expand(String source, Consumer<String> missing) {
        var prototypes = new Prototypes(source, missing);
        prototypes.write(List.of(prototypes.root), 0);
        return prototypes.out.toString();
    }

    /** Returns whether the present tag refers to a prototype. */
    static boolean isUsedBy(XmlScanner xml) {
        return xml.since(xml.start()).contains("use")
                && !(xml.attribute("use").isBlank() && xml.attribute("usehref").isBlank());
    }

    private Element read(XmlScanner xml, String source, @Nullable Element parent, int depth) {
        requireShallow(depth);
        var element = new Element(xml, parent);
        byId.putIfAbsent(element.get("id"), element);
        boolean hasChildren = element.type.equals("proto") || TemplateReader.CONTAINERS.contains(element.type);
        if (hasChildren && !xml.isEmpty()) {
            while (xml.nextChild()) {
                element.children.add(read(xml, source, element, depth + 1));
            }
        } else if (!xml.isEmpty()) {
            int start = xml.end();
            xml.skipElement();
            element.content = source.substring(start, xml.start());
        }
        return element;
    }

    /** Writes one element from those that make it up, of which the earlier override the later. */
    private void write(List<Element> given, int depth) {
        requireShallow(depth);
        List<Element> layers = new ArrayList<>();
        for (Element element : given) {
            for (Element layer = element; layer != null && !layers.contains(layer); layer = prototypeOf(layer)) {
                layers.add(layer);
                requireShallow(layers.size());
            }
        }
        Map<String, String> attributes =
                new LinkedHashMap<>(Map.of("name", layers.get(0).get("name")));
        Map<String, List<Element>> children = new LinkedHashMap<>();
        String content = "";
        for (Element layer : layers) {
            spend(1L + layer.attributes.size() + layer.children.size());
            layer.attributes.forEach((name, value) -> {
                if (!NOT_INHERITED.contains(name)) {
                    attributes.putIfAbsent(name, value);
                }
            });
            content = content.isBlank() ? layer.content : content;
            pairChildren(layer, children);
        }
        String type = layers.get(0).type;
        append("<" + type);
        attributes.forEach((name, value) -> append(" " + name + "=\"" + value.replace("\"", "&quot;") + "\""));
        append(">" + content);
        children.values().forEach(child -> write(child, depth + 1));
        append("</" + type + ">");
    }

    /** A child overrides the prototype's of the same type and name, and of several such the first the first. */
    private static void pairChildren(Element layer, Map<String, List<Element>> children) {
        Map<String, Integer> counts = new HashMap<>();
        for (Element child : layer.children) {
            boolean isContainer = TemplateReader.CONTAINERS.contains(child.type);
            if (!child.type.equals("proto")) {
                boolean isNamed = isContainer || child.type.equals("draw") || child.type.equals("event");
                String key = isNamed ? child.type + " " + child.get("name") : child.type;
                children.computeIfAbsent(key + " " + counts.merge(key, 1, Integer::sum), first -> new ArrayList<>())
                        .add(child);
            }
        }
    }

    private @Nullable Element prototypeOf(Element element) {
        String href = element.get("usehref");
        String reference = href.isEmpty() ? element.get("use") : href;
        if (reference.isEmpty()) {
            return null;
        }
        String local = href.startsWith(".#") ? href.substring(1) : reference;
        Element found = null;
        if (local.startsWith("#som(") && local.endsWith(")")) {
            found = byPath(local.substring("#som(".length(), local.length() - 1), element);
        } else if (local.length() > 1 && local.startsWith("#") && byId.containsKey(local.substring(1))) {
            found = byId.get(local.substring(1));
        } else if (href.isEmpty()) {
            found = byPath(local, element);
        }
        if (found != null && found.type.equals(element.type)) {
            return found;
        }
        // A fragment from another file is copied in when the PDF is made, and a style says nothing about data.
        boolean isCopiedIn = !href.isEmpty() && !local.startsWith("#") && !element.children.isEmpty();
        if (!isCopiedIn && (element.type.equals("bind") || TemplateReader.CONTAINERS.contains(element.type))) {
            missing.accept(XmlText.decode(reference));
        }
        return null;
    }

    /** A path that does not start at the template starts in the nearest scope that has it. */
    private @Nullable Element byPath(String path, Element from) {
        List<String> steps = List.of(path.replace("xfa.template.", "$template.").split("\\.", -1));
        boolean isAbsolute = steps.size() > 1 && steps.get(0).endsWith("$template");
        for (Element scope = isAbsolute ? null : from.parent; scope != null; scope = scope.parent) {
            Element found = follow(scope.children, steps);
            if (found != null && !found.equals(from)) {
                return found;
            }
        }
        return follow(List.of(root), steps.subList(isAbsolute ? 1 : 0, steps.size()));
    }

    private @Nullable Element follow(List<Element> among, List<String> steps) {
        String step = steps.get(0);
        int bracket = step.indexOf('[');
        List<Element> namesakes = new ArrayList<>();
        collect(among, bracket < 0 ? step : step.substring(0, bracket), namesakes);
        for (int i = 0; i < namesakes.size(); i++) {
            if (bracket < 0 || step.endsWith("[" + i + "]")) {
                Element found = namesakes.get(i);
                return steps.size() == 1 ? found : follow(found.children, steps.subList(1, steps.size()));
            }
        }
        return null;
    }

    /** Names reach through containers that have none, and a property goes by its type. */
    private void collect(List<Element> among, String name, List<Element> namesakes) {
        spend(among.size());
        for (Element element : among) {
            String own = element.get("name");
            if (name.equals("#" + element.type) || name.equals(own.isEmpty() ? element.type : own)) {
                namesakes.add(element);
            } else if (own.isEmpty()) {
                collect(element.children, name, namesakes);
            }
        }
    }

    private void append(String text) {
        spend(text.length());
        out.append(text);
    }

    private void spend(long work) {
        room -= work;
        if (room < 0) {
            throw XmlScanner.malformed(Message.of("xfa.too-many-repeats"));
        }
    }

    private static void requireShallow(int depth) {
        if (depth > XmlScanner.DEEPEST) {
            throw XmlScanner.malformed(Message.of("xfa.template-too-deep"));
        }
    }
}
