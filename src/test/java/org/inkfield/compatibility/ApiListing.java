package org.inkfield.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lists a module's exported API. What may change in neither direction is part of an entry, and what may only be gained
 * is a promise. The Java Language Specification, chapter 13.
 */
final class ApiListing {
    private final ApiSources sources;
    private final Listing listing = new Listing();

    private ApiListing(ApiSources sources) {
        this.sources = sources;
    }

    static Listing of(Path sourceRoot, ClassLoader classes) throws IOException, ReflectiveOperationException {
        var api = new ApiListing(new ApiSources(sourceRoot));
        api.sources.exports().forEach(name -> api.listing.add("module " + api.sources.module() + " exports " + name));
        for (String name : api.sources.types()) {
            Class<?> type = Class.forName(name, false, classes);
            if (isVisible(type)) {
                api.addType(type);
                api.addMembers(type);
            }
        }
        return api.listing;
    }

    private void addType(Class<?> type) {
        List<String> promises = access(type.getModifiers());
        if (!Modifier.isAbstract(type.getModifiers())) {
            promises.add("concrete");
        }
        if (isExtensible(type)) {
            List<String> demanded = methods(type).stream()
                    .filter(method -> Modifier.isAbstract(method.getModifiers()))
                    .map(method -> method.getName() + parameters(method))
                    .sorted()
                    .toList();
            promises.add("extensible by implementing " + demanded);
        }
        supertypes(type).stream()
                .filter(supertype -> supertype != Object.class && isVisible(raw(supertype)))
                // The JDK adds interfaces to its own classes from version to version.
                .filter(supertype -> !raw(supertype).getPackageName().equals("java.lang.constant"))
                .forEach(supertype -> promises.add("is a " + name(supertype)));
        String components = type.isRecord()
                ? Stream.of(type.getRecordComponents())
                        .map(component -> name(component.getGenericType()) + " " + component.getName())
                        .collect(joining(", ", "(", ")"))
                : "";
        listing.add(name(type) + variables(type.getTypeParameters()) + components + ": " + kind(type), promises);
    }

    private void addMembers(Class<?> type) throws IllegalAccessException {
        Stream.concat(Stream.of(type.getDeclaredConstructors()), methods(type).stream())
                .filter(this::isOffered)
                .forEach(executable -> addExecutable(type, executable));
        for (Class<?> owner : lineage(type)) {
            for (Field field : owner.getDeclaredFields()) {
                if (isOffered(field)) {
                    addField(type, field);
                }
            }
        }
    }

    private void addExecutable(Class<?> type, Executable executable) {
        int modifiers = executable.getModifiers();
        List<String> promises = access(modifiers);
        String entry = "new" + variables(executable.getTypeParameters()) + parameters(executable);
        if (executable instanceof Method method) {
            entry = method.getName() + variables(method.getTypeParameters()) + parameters(method) + ": "
                    + (Modifier.isStatic(modifiers) ? "static " : "") + name(method.getGenericReturnType());
            nullness(method.getAnnotatedReturnType(), "result", false, promises);
            if (isExtensible(type) && !Modifier.isFinal(modifiers)) {
                promises.add("overridable");
            }
            if (!Modifier.isAbstract(modifiers) && (type.isInterface() || isExtensible(type))) {
                promises.add("concrete");
            }
        }
        if (executable.isVarArgs()) {
            promises.add("varargs");
        }
        AnnotatedType[] parameters = executable.getAnnotatedParameterTypes();
        for (int i = 0; i < parameters.length; i++) {
            nullness(parameters[i], "parameter " + (i + 1), true, promises);
        }
        String checked = Stream.of(executable.getExceptionTypes())
                .filter(thrown -> !RuntimeException.class.isAssignableFrom(thrown))
                .filter(thrown -> !Error.class.isAssignableFrom(thrown))
                .map(ApiListing::name)
                .sorted()
                .collect(joining(", "));
        listing.add(name(type) + "#" + entry + (checked.isEmpty() ? "" : " throws " + checked), promises);
    }

    private void addField(Class<?> type, Field field) throws IllegalAccessException {
        int modifiers = field.getModifiers();
        List<String> promises = access(modifiers);
        boolean isStatic = Modifier.isStatic(modifiers);
        field.setAccessible(true);
        if (!Modifier.isFinal(modifiers)) {
            promises.add("assignable");
        } else if (field.isEnumConstant()) {
            promises.add("ordinal " + ((Enum<?>) field.get(null)).ordinal());
        } else if (isStatic && (field.getType().isPrimitive() || field.getType() == String.class)) {
            String value = String.valueOf(field.get(null));
            promises.add(
                    "value '" + value.replace("\n", "\\n").replace("\r", "\\r").replace("|", "\\|") + "'");
        }
        nullness(field.getAnnotatedType(), "value", false, promises);
        listing.add(
                name(type) + "#" + field.getName() + ": " + (isStatic ? "static " : "") + name(field.getGenericType()),
                promises);
    }

    /** Promises that a type which callers pass takes null, or that one which they get is never null. */
    private static void nullness(AnnotatedType type, String place, boolean isPassed, List<String> promises) {
        List<AnnotatedType> inner = List.of();
        if (type instanceof AnnotatedWildcardType wildcard) {
            nullness(wildcard.getAnnotatedUpperBounds()[0], place, isPassed, promises);
            return;
        } else if (type instanceof AnnotatedParameterizedType generic) {
            inner = List.of(generic.getAnnotatedActualTypeArguments());
        } else if (type instanceof AnnotatedArrayType array) {
            inner = List.of(array.getAnnotatedGenericComponentType());
        }
        boolean isPrimitive = type.getType() instanceof Class<?> plain && plain.isPrimitive();
        if (!isPrimitive && type.isAnnotationPresent(Nullable.class) == isPassed) {
            promises.add(place + (isPassed ? " takes null" : " not null"));
        }
        for (int i = 0; i < inner.size(); i++) {
            nullness(inner.get(i), place + "<" + (i + 1) + ">", isPassed, promises);
        }
    }

    /** Returns the methods that a type declares or inherits, without what a supertype in the JDK promises anyway. */
    private static List<Method> methods(Class<?> type) {
        List<Method> methods = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Class<?> owner : lineage(type)) {
            for (Method method : owner.getDeclaredMethods()) {
                boolean isInherited = !(owner.isInterface() && Modifier.isStatic(method.getModifiers()));
                if (!method.isSynthetic()
                        && (owner == type || isInherited)
                        && !repeatsTheJdk(type, method)
                        && seen.add(method.getName() + List.of(method.getParameterTypes()))) {
                    methods.add(method);
                }
            }
        }
        return methods;
    }

    private static boolean repeatsTheJdk(Class<?> type, Method method) {
        return supertypes(type).stream()
                .map(ApiListing::raw)
                .filter(ApiListing::isInJdk)
                .flatMap(supertype -> Stream.of(supertype.getMethods()))
                .anyMatch(other -> other.getName().equals(method.getName())
                        && other.getReturnType() == method.getReturnType()
                        && List.of(other.getParameterTypes()).equals(List.of(method.getParameterTypes()))
                        && List.of(other.getExceptionTypes()).equals(List.of(method.getExceptionTypes())));
    }

    /** Returns a type and its supertypes outside the JDK, the nearest first. */
    private static List<Class<?>> lineage(Class<?> type) {
        return Stream.concat(Stream.of(type), supertypes(type).stream())
                .<Class<?>>map(ApiListing::raw)
                .filter(owner -> !isInJdk(owner))
                .toList();
    }

    private static List<Type> supertypes(Class<?> type) {
        return Stream.concat(Stream.of(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(Objects::nonNull)
                .flatMap(direct -> Stream.concat(Stream.of(direct), supertypes(raw(direct)).stream()))
                .toList();
    }

    /** Callers implement no interface but a functional one, so the others may gain methods. */
    private static boolean isExtensible(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotationPresent(FunctionalInterface.class);
        }
        return !Modifier.isFinal(type.getModifiers())
                && !type.isSealed()
                && Stream.of(type.getDeclaredConstructors()).anyMatch(maker -> isVisible(maker.getModifiers()));
    }

    private boolean isOffered(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic() && !sources.hides(member);
    }

    private static boolean isVisible(Class<?> type) {
        return type == null || (isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static boolean isInJdk(Class<?> type) {
        return type.getName().startsWith("java.");
    }

    private static List<String> access(int modifiers) {
        return new ArrayList<>(Modifier.isPublic(modifiers) ? List.of("public") : List.of());
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "annotation" : "interface";
        }
        if (type.isEnum() || type.isRecord()) {
            return type.isEnum() ? "enum" : "record";
        }
        return type.isMemberClass() && !Modifier.isStatic(type.getModifiers()) ? "inner class" : "class";
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(ApiListing::name)
                .collect(joining(", ", "(", ")"));
    }

    private static String variables(TypeVariable<?>[] variables) {
        return variables.length == 0
                ? ""
                : Stream.of(variables)
                        .map(variable -> variable.getName() + " extends "
                                + Stream.of(variable.getBounds())
                                        .map(ApiListing::name)
                                        .collect(joining(" & ")))
                        .collect(joining(", ", "<", ">"));
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static String name(Type type) {
        return type.getTypeName().replaceAll("\\b(org\\.inkfield|java\\.lang)\\.", "");
    }
}
