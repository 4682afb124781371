package org.inkfield.testing;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Loads our classes anew, and so sees every class that they ask for. */
public final class ClassWatcher extends ClassLoader {
    private final Set<String> asked = new TreeSet<>();

    private ClassWatcher() {
        super(ClassWatcher.class.getClassLoader());
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!asked.add(name) && findLoadedClass(name) != null) {
            return findLoadedClass(name);
        }
        if (!name.startsWith("org.inkfield.")) {
            return super.loadClass(name, resolve);
        }
        try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
            byte[] bytes = in.readAllBytes();
            return defineClass(name, bytes, 0, bytes.length);
        } catch (IOException e) {
            throw new ClassNotFoundException(name, e);
        }
    }

    /** Returns the names of the classes that some work asks for. */
    @SuppressWarnings("unchecked")
    public static String classesFor(Class<? extends Consumer<String>> work, String argument)
            throws ReflectiveOperationException {
        var watcher = new ClassWatcher();
        ((Consumer<String>) watcher.loadClass(work.getName()).getConstructor().newInstance()).accept(argument);
        return String.join(" ", watcher.asked);
    }
}
