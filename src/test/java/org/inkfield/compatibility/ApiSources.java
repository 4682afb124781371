package org.inkfield.compatibility;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExportsTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;

/** What a module's sources say of its API: the exports, the types in them, and what Javadoc marks as hidden. */
final class ApiSources {
    private final List<String> exports = new ArrayList<>();
    private final List<String> types = new ArrayList<>();
    private final Set<String> hidden = new HashSet<>();
    private String module = "";

    ApiSources(Path root) throws IOException {
        parse(List.of(root.resolve("module-info.java")));
        for (String exported : exports) {
            try (Stream<Path> files = Files.list(root.resolve(exported.replace('.', '/')))) {
                parse(files.filter(file -> file.toString().endsWith(".java")).toList());
            }
        }
    }

    String module() {
        return module;
    }

    /** Returns the packages that every module may use. */
    List<String> exports() {
        return exports;
    }

    /** Returns the binary names of the exported packages' types, public or not, without the hidden ones. */
    List<String> types() {
        return types;
    }

    boolean hides(Member member) {
        String name = member instanceof Constructor ? "<init>" : member.getName();
        if (member instanceof Executable executable) {
            name += Stream.of(executable.getParameterTypes())
                    .map(Class::getSimpleName)
                    .toList();
        }
        return hidden.contains(member.getDeclaringClass().getName() + "#" + name);
    }

    private void parse(List<Path> files) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        try (var manager = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
            var task = (JavacTask) compiler.getTask(
                    null, manager, null, List.of("-proc:none"), null, manager.getJavaFileObjectsFromPaths(files));
            for (CompilationUnitTree unit : task.parse()) {
                if (unit.getModule() != null) {
                    module = unit.getModule().getName().toString();
                }
                new Declarations(Trees.instance(task)).scan(new TreePath(unit), unit.getPackageName() + ".");
            }
        }
    }

    /** Passes down the start of the names: a package's with a dot, or a type's with a dollar sign. */
    private final class Declarations extends TreePathScanner<Void, String> {
        private final Trees trees;

        Declarations(Trees trees) {
            this.trees = trees;
        }

        @Override
        public Void visitExports(ExportsTree export, String prefix) {
            if (export.getModuleNames() == null) {
                exports.add(export.getPackageName().toString());
            }
            return null;
        }

        @Override
        public Void visitClass(ClassTree type, String prefix) {
            if (isHidden()) {
                return null;
            }
            types.add(prefix + type.getSimpleName());
            return scan(type.getMembers(), prefix + type.getSimpleName() + "$");
        }

        @Override
        public Void visitMethod(MethodTree method, String prefix) {
            List<String> parameters = method.getParameters().stream()
                    .map(parameter -> parameter.getType().toString())
                    .map(type -> type.replace("...", "[]").replaceAll("<.*>|@\\w+ ?|\\w+\\.", ""))
                    .toList();
            return note(prefix, method.getName().toString() + parameters);
        }

        @Override
        public Void visitVariable(VariableTree field, String prefix) {
            return note(prefix, field.getName().toString());
        }

        private Void note(String prefix, String member) {
            if (isHidden()) {
                hidden.add(prefix.substring(0, prefix.length() - 1) + "#" + member);
            }
            return null;
        }

        private boolean isHidden() {
            String comment = trees.getDocComment(getCurrentPath());
            return comment != null
                    && comment.lines().anyMatch(line -> line.strip().startsWith("@hidden"));
        }
    }
}
