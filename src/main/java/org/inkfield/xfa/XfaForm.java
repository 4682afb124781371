package org.inkfield.xfa;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Resolver;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;

/** Tells a hybrid form, whose fields can be filled, from a dynamic one, which only XFA describes. ISO 32000-2, annex K. */
public final class XfaForm {
    private XfaForm() {}

    public static boolean isDynamic(Resolver resolver, Dictionary catalog, boolean hasFields) {
        return XfaPackets.exist(resolver, resolver.dictionary(catalog.get("AcroForm")))
                && (!hasFields || resolver.isTrue(catalog.get("NeedsRendering")));
    }

    /** Refuses a dynamic form whose fields have not been read, going by /Fields. */
    public static void requireStatic(Resolver resolver, Dictionary catalog) {
        Dictionary form = resolver.dictionary(catalog.get("AcroForm"));
        requireStatic(resolver, catalog, !resolver.array(form.get("Fields")).isEmpty());
    }

    /** Refuses a dynamic form with an explanation. */
    public static void requireStatic(Resolver resolver, Dictionary catalog, boolean hasFields) {
        if (isDynamic(resolver, catalog, hasFields)) {
            throw new PdfException(PdfException.Kind.UNSUPPORTED, Message.of("xfa.dynamic"));
        }
    }

    /** Returns the labels that the template gives the named fields: spoken text, else tooltip, else caption. */
    public static Map<String, String> labels(Resolver resolver, Dictionary acroForm, List<String> fieldNames) {
        var labels = new HashMap<String, String>();
        try {
            XfaPackets packets = XfaPackets.read(resolver, acroForm);
            if (packets != null) {
                FormTree tree = new FormTree(TemplateReader.read(packets.template(), true), fieldNames);
                for (String name : fieldNames) {
                    FormNode node = tree.find(name);
                    if (node != null && !node.template.label().isEmpty()) {
                        labels.put(name, node.template.label());
                    }
                }
            }
            return labels;
        } catch (PdfException e) {
            // Labels are a nicety, and filling the form reports the damage.
            return Map.of();
        }
    }
}
