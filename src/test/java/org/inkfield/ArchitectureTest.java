package org.inkfield;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the layers of docs/architecture.md. */
class ArchitectureTest {
    private static final String FRONT_DOOR = "";
    private static final List<String> LAYERS = List.of(
            "problem",
            "geometry",
            "style",
            "field",
            "reading",
            "inspection",
            "io",
            "object",
            "file",
            "fieldtree",
            "signature",
            "format",
            "xfa",
            "font",
            "typeset",
            "page",
            "conformance",
            "info",
            "save",
            "text",
            "annotation",
            "form",
            "detect",
            "data",
            "compose",
            FRONT_DOOR,
            "sample",
            "batch",
            "render",
            "ui",
            "cli");
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .importUrl(Pdf.class.getProtectionDomain().getCodeSource().getLocation());

    private static int layer(JavaClass type) {
        String below = type.getPackageName().replaceFirst("^org\\.inkfield\\.?", "");
        return LAYERS.indexOf(below.split("\\.")[0]);
    }

    @Test
    void everyPackageBelongsToALayer() {
        assertThat(PRODUCT).isNotEmpty().allMatch(type -> layer(type) >= 0);
    }

    @Test
    void packagesUseOnlyEarlierLayers() {
        List<String> upward = PRODUCT.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(use -> use.getTargetClass().getPackageName().startsWith("org.inkfield"))
                .filter(use -> layer(use.getTargetClass()) > layer(use.getOriginClass()))
                .map(use -> use.getDescription())
                .toList();
        assertThat(upward).isEmpty();
    }

    @Test
    void librariesStayWhereTheyBelong() {
        confine("org.apache.pdfbox.pdmodel..", "org.inkfield.render..");
        confine("org.apache.pdfbox.cos..", "org.inkfield.render..");
        confine("org.apache.fontbox..", "org.inkfield.font..", "org.inkfield.render..");
        confine("org.lwjgl..", "org.inkfield.font..", "org.inkfield.typeset..");
        confine("picocli..", "org.inkfield.cli..");
        confine("javafx..", "org.inkfield.ui..");
    }

    @Test
    void nothingOpensANetworkConnection() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|Inet.*|.*Connection)")
                .check(PRODUCT);
    }

    /**
     * Usage rights have an /Annots of their own, and the inventory of fonts follows every entry that can lead to one.
     * Locks, actions and FDF have a /Fields of their own, other trees have /Kids and /Parent, and opening a file cuts loops.
     */
    @ParameterizedTest
    @CsvSource({
        "Annots, annotation/Annotations signature/UsageRights info/FontInventory",
        "Fields, fieldtree/ signature/FieldLock data/fdf/ file/TreeLoops ui/",
        "CO, fieldtree/ ui/",
        "Kids, fieldtree/ data/fdf/ file/ page/ object/NameTree",
        "Parent, fieldtree/ file/TreeLoops page/ batch/merge/MergedBookmarks compose/ ui/",
        "StructTreeRoot, page/structure/StructureReader",
        "ParentTree, page/structure/",
        "Nums, page/structure/NumberTree",
        "adobe:ns:meta/, conformance/"
    })
    void onlyItsOwnerSpellsTheKeyOfAStructure(String key, String owners) throws IOException {
        Path root = Path.of("src/main/java/org/inkfield");
        List<String> spellers = new ArrayList<>();
        try (var files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (Files.readString(file).contains('"' + key + '"')) {
                    spellers.add(root.relativize(file).toString().replace('\\', '/'));
                }
            }
        }
        assertThat(spellers)
                .isNotEmpty()
                .allMatch(file -> List.of(owners.split(" ")).stream().anyMatch(file::startsWith));
    }

    private static void confine(String library, String... users) {
        noClasses()
                .that()
                .resideOutsideOfPackages(users)
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library)
                .check(PRODUCT);
    }
}
