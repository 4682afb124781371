package org.inkfield.font.pdf;

import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.inkfield.font.encoding.CMap;
import org.inkfield.object.Dictionary;
import org.inkfield.object.Name;
import org.inkfield.object.Outline;
import org.inkfield.object.Reference;
import org.inkfield.object.Resolver;
import org.inkfield.object.Stream;
import org.inkfield.object.Value;
import org.inkfield.problem.Message;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Place;
import org.inkfield.problem.Warning;
import org.jspecify.annotations.Nullable;

/** Reads the streams of one font when they are first needed. A damaged one is reported once and then done without. */
final class FontObjects {
    private static final int MOST_NESTED_CMAPS = 8;

    /** What can be damaged while the rest of the font is used. */
    enum Role {
        DICTIONARY,
        PROGRAM,
        GLYPH_PROCEDURE,
        CMAP,
        TO_UNICODE,
        CID_TO_GID
    }

    final Resolver resolver;
    final Dictionary font;

    /** The font itself or, for a composite one, its CIDFont. */
    final Dictionary descendant;

    final Dictionary descriptor;
    final String name;

    private final Consumer<Warning> warnings;
    private final Set<Role> reported = ConcurrentHashMap.newKeySet();
    private volatile @Nullable CMap toUnicode;
    private @Nullable EmbeddedProgram program;
    private boolean isProgramRead;

    FontObjects(Resolver resolver, Value resource, Consumer<Warning> warnings) {
        this.resolver = resolver;
        font = resolver.dictionary(resource);
        this.warnings = warnings;
        Value descendants = font.get("DescendantFonts");
        Value first = resolver.array(descendants).isEmpty()
                ? descendants
                : resolver.array(descendants).get(0);
        descendant = font.has("DescendantFonts") ? resolver.dictionary(first) : font;
        descriptor = resolver.dictionary(descendant.get("FontDescriptor"));
        String given = firstName(descendant.get("BaseFont"), font.get("BaseFont"), descriptor.get("FontName"));
        // Type 3 fonts seldom have names, and reports must tell them apart.
        name = !given.isEmpty() ? given : resource instanceof Reference own ? "Unnamed-" + own.number() : "Unnamed";
    }

    private String firstName(Value... candidates) {
        for (Value candidate : candidates) {
            String text = resolver.resolve(candidate) instanceof Name given ? given.text() : resolver.text(candidate);
            if (!text.isEmpty()) {
                return text;
            }
        }
        return "";
    }

    /** Returns the name without a tag such as ABCDEF+. */
    String untaggedName() {
        return name.indexOf('+') == 6 && name.length() > 7 ? name.substring(7) : name;
    }

    boolean isEmbedded() {
        return programStream() != null;
    }

    private @Nullable Stream programStream() {
        for (String key : new String[] {"FontFile2", "FontFile3", "FontFile"}) {
            if (resolver.resolve(descriptor.get(key)) instanceof Stream stream) {
                return stream;
            }
        }
        return null;
    }

    /**
     * Puts a question to the embedded program. It is parsed bit by bit, so any question may be the first to meet
     * damage.
     *
     * @param otherwise the answer where the program is absent or damaged
     */
    <T> T ask(Function<EmbeddedProgram, T> question, T otherwise) {
        try {
            EmbeddedProgram read = program();
            return read == null ? otherwise : question.apply(read);
        } catch (PdfException e) {
            report(Role.PROGRAM, e);
            return otherwise;
        }
    }

    /** Returns null where there is no program or the glyph is damaged. */
    @Nullable
    Outline outline(int glyph) {
        return ask(read -> Optional.of(read.glyphs().outline(glyph)), Optional.<Outline>empty())
                .orElse(null);
    }

    private synchronized @Nullable EmbeddedProgram program() {
        if (!isProgramRead) {
            isProgramRead = true;
            Stream stream = programStream();
            program = stream == null ? null : EmbeddedProgram.read(resolver.bytes(stream));
        }
        return program;
    }

    CMap toUnicode() {
        if (toUnicode == null) {
            toUnicode = cmap(font.get("ToUnicode"), Role.TO_UNICODE, 0);
        }
        return toUnicode;
    }

    /** Returns a predefined or embedded CMap, and otherwise the empty one. */
    CMap cmap(Value value, Role role, int depth) {
        Value resolved = resolver.resolve(value);
        if (resolved instanceof Name given) {
            CMap predefined = CMap.predefined(given.raw());
            return predefined == null ? CMap.EMPTY : predefined;
        }
        if (!(resolved instanceof Stream stream) || depth > MOST_NESTED_CMAPS) {
            return CMap.EMPTY;
        }
        try {
            CMap parent = cmap(stream.dictionary().get("UseCMap"), role, depth + 1);
            return CMap.parse(resolver.bytes(stream), parent.hasCids() || parent.hasText() ? parent : null);
        } catch (PdfException e) {
            report(role, e);
            return CMap.EMPTY;
        }
    }

    /** Reports a damaged object. A file that cannot be read at all is no fault of the font's. */
    void report(Role role, PdfException cause) {
        if (cause.kind() == PdfException.Kind.IO) {
            throw cause;
        }
        report(role, cause.details());
    }

    void report(Role role, Message cause) {
        if (!reported.add(role)) {
            return;
        }
        Message details = switch (role) {
            case DICTIONARY -> Message.of("font.unusable-dictionary").with("cause", cause);
            case PROGRAM -> Message.of("font.unusable-program").with("cause", cause);
            case GLYPH_PROCEDURE -> Message.of("font.unusable-glyph-procedure").with("cause", cause);
            case CMAP -> Message.of("font.unusable-cmap").with("cause", cause);
            case TO_UNICODE -> Message.of("font.unusable-to-unicode").with("cause", cause);
            case CID_TO_GID -> Message.of("font.unusable-cid-to-gid").with("cause", cause);
        };
        warnings.accept(new Warning(Warning.Kind.FONT, details).at(Place.of(Place.Kind.FONT, name)));
    }
}
