package dev.schematic.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Each stage is a package, and imports point one way. */
class ArchitectureTest {
    private static final String ROOT = "dev.schematic.processor";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(SchematicProcessor.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation());

    @Test
    void stagesMeetOnlyInTheModel() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("model")
                .definedBy(ROOT + ".model..")
                .layer("read.java")
                .definedBy(ROOT + ".read.java..")
                .layer("read.file")
                .definedBy(ROOT + ".read.file..")
                .layer("link")
                .definedBy(ROOT + ".link..")
                .layer("render")
                .definedBy(ROOT + ".render..")
                .layer("output")
                .definedBy(ROOT + ".output..")
                .layer("compare")
                .definedBy(ROOT + ".compare..")
                .layer("shared")
                .definedBy(ROOT + ".options..", ROOT + ".diagnostic..", ROOT + ".mark..")
                .layer("entry points")
                .definedBy(ROOT, ROOT + ".compile..", ROOT + ".cli..")
                .whereLayer("model")
                .mayNotAccessAnyLayer()
                .whereLayer("shared")
                .mayOnlyAccessLayers("model")
                .whereLayer("read.java")
                .mayOnlyAccessLayers("model", "shared")
                .whereLayer("read.file")
                .mayOnlyAccessLayers("model", "shared")
                .whereLayer("link")
                .mayOnlyAccessLayers("model", "shared")
                .whereLayer("render")
                .mayOnlyAccessLayers("model", "shared")
                .whereLayer("compare")
                .mayOnlyAccessLayers("model", "shared", "read.file")
                .whereLayer("output")
                .mayOnlyAccessLayers("model", "shared", "render")
                .check(CLASSES);
    }

    @Test
    void eachPackageOfTheJavaReaderUsesOnlyThoseBeforeIt() {
        assertOrder(
                ROOT + ".read.java.",
                "kotlin",
                "element",
                "finding",
                "config",
                "application",
                "code",
                "constant",
                "doc",
                "constraint",
                "settings",
                "nullness",
                "jackson",
                "flow",
                "shape",
                "spring");
        assertOrder(ROOT + ".read.java.shape.", "walk", "scalar", "container", "library", "custom", "union", "object");
    }

    @Test
    void onlyTheInterpreterSeesInstructions() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".read.java.code..")
                .should()
                .dependOnClassesThat()
                .haveSimpleNameEndingWith("InsnNode")
                .check(CLASSES);
    }

    private static void assertOrder(String parent, String... packages) {
        for (int i = 0; i + 1 < packages.length; i++) {
            String[] later = Stream.of(packages)
                    .skip(i + 1L)
                    .map(name -> parent + name + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(parent + packages[i] + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void rulesReadTheSettingsAndNeverTheOptions() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".read.java.*..")
                .and()
                .resideOutsideOfPackage(ROOT + ".read.java.settings..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(ROOT + ".options..")
                .check(CLASSES);
    }

    @Test
    void noTwoClassesShareAName() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.isTopLevelClass()
                                && !type.getSimpleName().equals("package-info")
                                && !type.getModifiers().contains(JavaModifier.SYNTHETIC))
                        .map(type -> type.getSimpleName())
                        .toList())
                .containsNoDuplicates();
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyTheJavaReaderAndTheProcessorKnowTheCompiler() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT, ROOT + ".compile..", ROOT + ".read.java..", ROOT + ".render.java..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.lang.model..", "javax.annotation.processing..", "com.sun.source..")
                .check(CLASSES);
    }

    @Test
    void jacksonIsOnlyForFilesAndNoRendererTouchesThem() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT + ".read.file..", ROOT + ".cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.fasterxml..")
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(ROOT + ".model..", ROOT + ".link..", ROOT + ".render..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("java.nio.file..")
                .check(CLASSES);
    }
}
