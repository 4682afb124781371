package org.inkfield.form.script.acrobat;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.inkfield.file.Document;
import org.inkfield.form.model.AcroForm;
import org.inkfield.form.model.FormField;
import org.inkfield.form.model.Widget;
import org.inkfield.object.Dictionary;
import org.inkfield.object.PdfDates;
import org.inkfield.problem.PdfException;
import org.inkfield.script.Arguments;
import org.inkfield.script.HostFunction;
import org.inkfield.script.HostObject;
import org.inkfield.script.ScriptFailure;
import org.inkfield.script.ScriptObject;
import org.inkfield.script.Values;
import org.jspecify.annotations.Nullable;

/** Acrobat's Doc object, which is also the global object of its scripts. */
final class DocObject implements HostObject {
    private static final Set<String> OUTSIDE = Set.of(
            "submitForm",
            "mailForm",
            "mailDoc",
            "saveAs",
            "getURL",
            "closeDoc",
            "exportAsFDF",
            "exportAsXFDF",
            "exportAsText",
            "exportXFAData",
            "exportDataObject",
            "importAnFDF",
            "importAnXFDF",
            "importTextData",
            "importXFAData",
            "importDataObject",
            "importIcon",
            "openDataObject",
            "extractPages",
            "insertPages",
            "replacePages");
    private static final Set<String> LEFT_OUT = Set.of(
            "removeField",
            "flattenPages",
            "addAnnot",
            "addIcon",
            "addScript",
            "addWatermarkFromText",
            "createDataObject",
            "setAction",
            "setPageAction");
    /** What a script goes on to use, or what changes the pages that it counts on. */
    private static final Set<String> LACKING = Set.of(
            "addField",
            "getTemplate",
            "createTemplate",
            "spawnPageFromTemplate",
            "deletePages",
            "movePage",
            "newPage",
            "getAnnot",
            "getAnnots",
            "getOCGs",
            "getIcon",
            "addLink",
            "getPageLabel",
            "getPageNthWord",
            "getPageNumWords",
            "getDataObject",
            "getDataObjectContents",
            "getPageBox");

    private static final Set<String> VIEWING = Set.of("scroll", "gotoNamedDest", "syncAnnotScan", "bringToFront");
    private static final Set<String> INFO = Set.of("title", "author", "subject", "keywords", "creator", "producer");
    private static final double XFA_VERSION = 3.3;

    private final Runner runner;
    private final AcroForm form;
    private final Map<String, FieldObject> fields = new HashMap<>();
    private final Map<String, HostObject> objects = new HashMap<>();
    private final AfFunctions functions;

    DocObject(Runner runner) {
        this.runner = runner;
        this.form = runner.values.form();
        this.functions = new AfFunctions(runner);
    }

    @Override
    public @Nullable Object get(String name) {
        return switch (name) {
            case "getField" ->
                (HostFunction) arguments -> field(arguments.named("cName").text(0));
            case "event", "app", "util", "color", "console", "global", "info", "identity", "ADBE" ->
                objects.computeIfAbsent(name, this::object);
            case "numFields" -> runner.actions.names().sorted().size();
            case "getNthFieldName" -> (HostFunction) this::nthFieldName;
            case "resetForm" -> procedure(this::reset);
            case "calculateNow" -> procedure(arguments -> runner.recalculation.calculateNow());
            case "calculate" -> runner.recalculation.isEnabled();
            case "print" -> procedure(arguments -> runner.host.print());
            case "getPrintParams" -> (HostFunction) arguments -> Constants.printParameters();
            case "numPages" -> form.pages().count();
            case "pageNum" -> runner.page - 1;
            // A script learns nothing of this computer, not even a folder's name.
            case "documentFileName", "path", "URL" -> fileName();
            case "doc" -> this;
            case "xfa" -> runner.xfa;
            case "xfa_installed" -> true;
            case "xfa_version" -> XFA_VERSION;
            case "dirty", "delay", "external", "disclosed", "nocache", "dynamicXFAForm" -> false;
            case "securityHandler" -> form.document().isEncrypted() ? "Standard" : null;
            case "creationDate", "modDate" -> info(name);
            case "eMailValidate" -> (HostFunction) AfFunctions::isMailAddress;
            case "numTemplates" -> 0;
            case "zoom" -> 100;
            default -> other(name);
        };
    }

    private @Nullable Object other(String name) {
        if (name.startsWith("AF")) {
            return functions.get(name);
        } else if (OUTSIDE.contains(name)) {
            return runner.outside(name);
        } else if (LEFT_OUT.contains(name)) {
            return runner.leftOut(name);
        } else if (LACKING.contains(name)) {
            return lacking(name);
        } else if (VIEWING.contains(name)) {
            return procedure(arguments -> {});
        }
        return INFO.contains(name) ? info(name) : Constants.named(name);
    }

    /** Any other name becomes a variable, so that a form may have its own "title", or a function "calculate". */
    @Override
    public boolean set(String name, @Nullable Object value) {
        if (name.equals("calculate") && !(value instanceof ScriptObject)) {
            runner.recalculation.setEnabled(Values.flag(value));
            return true;
        }
        return false;
    }

    private HostObject object(String name) {
        return switch (name) {
            case "event" -> new EventObject(runner, this);
            case "app" -> new AppObject(runner, this);
            case "util" -> new UtilObject(runner);
            case "color" -> new Colors();
            case "console" -> idle("println", "show", "hide", "clear");
            case "global" -> idle("setPersistent", "subscribe");
            // What Adobe's check of the viewer's version would have made.
            case "ADBE" -> idle();
            case "identity" ->
                key -> List.of("name", "loginName", "email", "corporation").contains(key) ? "" : Values.ABSENT;
            default -> this::info;
        };
    }

    private Object info(String name) {
        Document document = form.document();
        Dictionary info = document.dictionary(document.trailer().get("Info"));
        for (String key : info.keys()) {
            if (key.equalsIgnoreCase(name)) {
                String text = document.text(info.get(key));
                return key.equals("CreationDate") || key.equals("ModDate") ? date(text) : text;
            }
        }
        return INFO.contains(name.toLowerCase(Locale.ROOT)) ? "" : Values.ABSENT;
    }

    private Object date(String text) {
        try {
            return runner.sandbox()
                    .date((double) PdfDates.parse(text).toInstant().toEpochMilli());
        } catch (PdfException unreadable) {
            return text;
        }
    }

    private String fileName() {
        String path = form.document().fileName();
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    FieldObject field(FormField field) {
        return fields.computeIfAbsent(
                field.literalName().equals(field.name()) ? field.name() : field.name() + "\0",
                key -> new FieldObject(runner, this, field.literalName(), List.of(field), null));
    }

    /** A number after a field's name means one of its widgets. */
    private @Nullable FieldObject field(String given) {
        String name = given.endsWith(".") && runner.actions.names().below(given).isEmpty()
                ? given.substring(0, given.length() - 1)
                : given;
        List<FormField> below = runner.actions.names().below(name);
        if (!below.isEmpty()) {
            return fields.computeIfAbsent(name, key -> new FieldObject(runner, this, name, below, null));
        }
        String stem = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        for (FormField field : runner.actions.names().below(stem)) {
            for (Widget widget : field.literalName().equals(stem) ? field.widgets() : List.<Widget>of()) {
                if (name.equals(stem + "." + widget.position())) {
                    return fields.computeIfAbsent(
                            name, key -> new FieldObject(runner, this, stem, List.of(field), widget));
                }
            }
        }
        return null;
    }

    private @Nullable Object nthFieldName(Arguments arguments) {
        List<String> names = runner.actions.names().sorted();
        int index = arguments.named("nIndex").integer(0, -1);
        return index >= 0 && index < names.size() ? names.get(index) : null;
    }

    private void reset(Arguments given) {
        Arguments arguments = given.named("aFields");
        List<List<FormField>> groups = arguments.has(0)
                ? FieldTexts.all(arguments.get(0)).stream()
                        .map(runner.actions.names()::below)
                        .toList()
                : List.of(form.fields());
        for (List<FormField> group : groups) {
            runner.sandbox().charge(group.size());
            runner.change(() -> runner.values.reset(group));
        }
    }

    static HostFunction procedure(Consumer<Arguments> body) {
        return arguments -> {
            body.accept(arguments);
            return Values.UNDEFINED;
        };
    }

    static HostFunction lacking(String name) {
        return arguments -> {
            throw ScriptFailure.lacking(name);
        };
    }

    /** An object whose functions have nothing to do here. */
    static HostObject idle(String... functions) {
        List<String> names = List.of(functions);
        return name -> names.contains(name) ? procedure(arguments -> {}) : Values.ABSENT;
    }

    @Override
    public String className() {
        return "Doc";
    }
}
