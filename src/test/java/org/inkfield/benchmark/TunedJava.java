package org.inkfield.benchmark;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;

/** Starts a peer as Inkfield is started: with the options of packaging/jvm, and a class-data archive of a training run. */
public final class TunedJava {
    /** Runs a command line once. */
    public interface TrainingRun {
        void run(List<String> program) throws Exception;
    }

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final Path OPTIONS = Path.of(System.getProperty("inkfield.command", "packaging/inkfield"))
            .resolveSibling("jvm");

    private final Class<?> main;
    private final Path folder;
    private final String classPath;

    /** Takes the libraries whose paths match, so that the peer is not slowed by searching ours. */
    public TunedJava(Class<?> main, String libraries, Path folder) throws Exception {
        this.main = main;
        this.folder = folder;
        // An archive holds only classes from jars.
        String jar = folder.resolve("peer.jar").toString();
        String classes = Path.of(
                        main.getProtectionDomain().getCodeSource().getLocation().toURI())
                .toString();
        String own = main.getPackageName().replace('.', '/');
        ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, "-cf", jar, "-C", classes, own);
        this.classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar") && entry.matches(".*(" + libraries + ").*"))
                .collect(Collectors.joining(File.pathSeparator, jar + File.pathSeparator, ""));
    }

    /** Returns the start of a command line with Java's own choice of compilers and collector. */
    public List<String> plain() {
        return program("-Djava.awt.headless=true");
    }

    /** Returns the start of a command line with one of packaging/jvm's files of options, and a new archive. */
    public List<String> tuned(String options, TrainingRun training) throws Exception {
        Path list = folder.resolve("classes.list");
        String archive = "-XX:SharedArchiveFile=" + folder.resolve("peer.jsa");
        String common = "@" + OPTIONS.resolve("common");
        String own = "@" + OPTIONS.resolve(options);
        training.run(program(common, own, "-XX:DumpLoadedClassList=" + list));
        var dump = new ProcessBuilder(
                JAVA, "-Xshare:dump", "-Xlog:disable", "-XX:SharedClassListFile=" + list, archive, "-cp", classPath);
        if (dump.inheritIO().start().waitFor() != 0) {
            throw new IllegalStateException("The peer's classes could not be archived");
        }
        return program(common, own, archive, "-Xshare:on", "-Djava.awt.headless=true");
    }

    private List<String> program(String... options) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-Dpdfbox.fontcache=" + folder));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", classPath, main.getName()));
        return command;
    }
}
