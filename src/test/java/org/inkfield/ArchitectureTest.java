package org.inkfield;

import static com.tngtech.archunit.core.domain.JavaCall.Predicates.target;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.type;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.core.domain.properties.HasOwner.Predicates.With.owner;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.inkfield.file.DocumentWriter;
import org.inkfield.problem.PdfException;
import org.inkfield.problem.Warning;
import org.inkfield.signature.Protection;
import org.inkfield.signing.cms.TimestampServer;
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
            "xmp",
            "attachment",
            "fieldtree",
            "format",
            "script",
            "xfa",
            "font",
            "typeset",
            "page",
            "signature",
            "conformance",
            "info",
            "save",
            "text",
            "annotation",
            "form",
            "signing",
            "verify",
            "raster",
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
    void noPackagesFormACycle() {
        slices().matching("org.inkfield.(**)").should().beFreeOfCycles().check(PRODUCT);
        slices().matching("org.inkfield.(*).(*)..").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void everySavePassesTheFinishingStep() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.inkfield.save")
                .should()
                .callMethodWhere(target(owner(type(DocumentWriter.class))).and(target(name("write"))))
                .orShould()
                .callMethodWhere(target(owner(type(Protection.class))).and(target(name("permit"))))
                .check(PRODUCT);
    }

    @Test
    void problemsAreMadeFromCodesAndPlacesNotFromText() {
        List<String> worded = PRODUCT.stream()
                .filter(type -> !type.getPackageName().equals(Warning.class.getPackageName()))
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(call -> call.getTargetOwner().isEquivalentTo(Warning.class)
                        || call.getTargetOwner().isEquivalentTo(PdfException.class))
                .filter(call -> call.getTarget().getRawParameterTypes().stream()
                        .anyMatch(type -> type.isEquivalentTo(String.class)))
                .map(call -> call.getDescription())
                .toList();
        assertThat(worded).isEmpty();
    }

    @Test
    void librariesStayWhereTheyBelong() {
        confine("org.apache.pdfbox.pdmodel..", "org.inkfield.raster");
        confine("org.apache.pdfbox.cos..", "org.inkfield.raster");
        confine("org.apache.fontbox..", "org.inkfield.font..", "org.inkfield.raster");
        confine("org.lwjgl..", "org.inkfield.io", "org.inkfield.font..", "org.inkfield.typeset..");
        confine("uk.org.okapibarcode..", "org.inkfield.page.barcode");
        confine("picocli..", "org.inkfield.cli..");
        confine("org.mozilla..", "org.inkfield.script");
        confine("javafx..", "org.inkfield.ui..");
    }

    @Test
    void onlyATimeStampOpensANetworkConnection() {
        noClasses()
                .that()
                .doNotHaveFullyQualifiedName(TimestampServer.class.getName())
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.net\\.(http\\..*|.*Socket|Inet.*|.*Connection)")
                .check(PRODUCT);
    }

    /**
     * Signatures are sought below the owner of /Annots, and the inventory of fonts follows every entry that can lead to one.
     * Locks, actions and FDF have a /Fields of their own, other trees have /Kids and /Parent, and opening a file cuts loops.
     * Comparing revisions names the entries that may change.
     */
    @ParameterizedTest
    @CsvSource({
        "Annots, annotation/Annotations signature/ info/FontInventory conformance/AnnotationRules",
        "Fields, fieldtree/ verify/changes/FormChanges signature/FieldLock data/fdf/ file/TreeLoops form/script/acrobat/Actions",
        "CO, fieldtree/ ui/design/NewFormCommands",
        "AcroForm, fieldtree/ file/",
        "Kids, fieldtree/ verify/changes/FieldChanges data/fdf/ file/ page/ object/NameTree",
        "Parent, fieldtree/ file/TreeLoops page/ batch/merge/MergedBookmarks compose/layout/HeadingBookmarks",
        "StructTreeRoot, page/structure/StructureReader",
        "ParentTree, page/structure/",
        "Nums, page/structure/NumberTree",
        "EmbeddedFiles, attachment/",
        "adobe:ns:meta/, xmp/"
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
