package org.inkfield.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles the members of a class {@code p.A} as released and as changed, and compares their listings. */
class ApiListingTest {
    private static final String MODULE = "module m { exports p; }";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public class B {}                       | class B {}                                  | p.A$B: inner class
            protected class B {}                    | private class B {}                          | p.A$B: inner class
            public static class B {}                | public class B {}                           | p.A$B: class
            public static class B {}                | public interface B {}                       | p.A$B: class
            public class B {}                       | public final class B {}                     | "extensible
            public class B {}                       | public abstract class B {}                  | "concrete"
            public class B<T> {}                    | public class B<T extends Number> {}         | B<T extends Object>
            public class B extends Exception {}     | public class B extends Error {}             | "is a Exception"
            public interface B extends Set<Long> {} | public interface B extends Set<Byte> {}     | Set<Long>"
            public A() {}                           | A() {}                                      | p.A#new()
            public void f() {}                      | public void g() {}                          | p.A#f()
            protected void f() {}                   | void f() {}                                 | p.A#f()
            public void f() {}                      | protected void f() {}                       | "public"
            public void f(int i) {}                 | public void f(long i) {}                    | f(int)
            public void f(int... i) {}              | public void f(int[] i) {}                   | "varargs"
            public void f(Set<Long> s) {}           | public void f(Set<Byte> s) {}               | Set<Long>
            public abstract Object f();             | public abstract String f();                 | f(): Object
            public void f() {}                      | public static void f() {}                   | f(): void
            public static void f() {}               | public void f() {}                          | f(): static
            public void f() {}                      | public final void f() {}                    | "overridable"
            public void f() {}                      | public abstract void f();                   | "concrete"
            public void f() {}                      | public void f() {} abstract void g();       | "extensible
            public void f() {}                      | public void f() throws Exception {}         | f(): void
            public void f() throws Exception {}     | public void f() {}                          | throws Exception
            public void f(@Nullable Long l) {}      | public void f(Long l) {}                    | 1 takes null
            public void f(Set<@Nullable Long> s) {} | public void f(Set<Long> s) {}               | 1<1> takes null
            public abstract Long f();               | public abstract @Nullable Long f();         | "result not null"
            public void f() {}                      | /** @hidden */ public void f() {}           | p.A#f()
            public int n;                           | public final int n = 0;                     | "assignable"
            public int n;                           | public long n;                              | n: int
            public static final int N = 1;          | public static final int N = 2;              | value
            public enum E { X, Y }                  | public enum E { X }                         | E#Y
            public enum E { X, Y }                  | public enum E { Y, X }                      | "ordinal 0"
            public record R(int x, int y) {}        | public record R(int y, int x) {}            | R(int x, int y)
            public interface I { default void f() {} } | public interface I { void f(); }         | "concrete"
            @FunctionalInterface public interface I { void f(); } | public interface I { void f(); void g(); } | "extensible
            """)
    void aBreakIsNamed(String released, String changed, String named) throws Exception {
        assertThat(listing(MODULE, changed).breaks(listing(MODULE, released).lines()))
                .anyMatch(description -> description.contains(named));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            public void f() {}                      | public void f() {} public void f(int i) {} public class B {}
            protected final void f() {}             | public void f() throws IllegalStateException {}
            void f() {} private int n; class B {}   | int other;
            public interface I { void f(); }        | public interface I { void f(); void g(); }
            public interface I { void f(); }        | public interface I extends J {} public interface J { void f(); }
            public enum E { X }                     | public enum E { X, Y }
            public abstract @Nullable Long f(Long l); | public abstract Long f(@Nullable Long l);
            public String toString() { return null; } | int other;
            /** @hidden */ public class B {}        | int other;
            /** @hidden */ public void f(java.util.Set<Long> s, @Nullable Long l, int... i) {} | int other;
            """)
    void additionsAndInternalsBreakNothing(String released, String changed) throws Exception {
        assertThat(listing(MODULE, changed).breaks(listing(MODULE, released).lines()))
                .isEmpty();
    }

    @Test
    void aPackageMustStayExportedToAll() throws Exception {
        List<String> released = listing(MODULE, "").lines();

        for (String module : List.of("module m {}", "module m { exports p to n; }", "module n { exports p; }")) {
            assertThat(listing(module, "").breaks(released)).contains("removed or changed: module m exports p");
        }
    }

    private Listing listing(String module, String members) throws Exception {
        Path root = Files.createTempDirectory(folder, "module");
        Files.writeString(root.resolve("module-info.java"), module);
        compile(Files.createDirectory(root.resolve("p")).resolve("A.java"), members);
        try (var classes = new URLClassLoader(new URL[] {root.toUri().toURL()}, Nullable.class.getClassLoader())) {
            return ApiListing.of(root, classes);
        }
    }

    private static void compile(Path source, String members) throws IOException, URISyntaxException {
        Files.writeString(
                source,
                "package p; import java.util.Set; import org.jspecify.annotations.Nullable; public abstract class A {"
                        + members + "}");
        URL annotations = Nullable.class.getProtectionDomain().getCodeSource().getLocation();
        String[] arguments = {"-proc:none", "-cp", Path.of(annotations.toURI()).toString(), source.toString()};
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }
}
