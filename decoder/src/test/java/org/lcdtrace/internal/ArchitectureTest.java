package org.lcdtrace.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lcdtrace.internal.protocols.Catalogue;
import org.lcdtrace.internal.protocols.module.BuildsOn;

class ArchitectureTest {
    private static final String INTERNAL = "org.lcdtrace.internal";
    private static final String PROTOCOLS = INTERNAL + ".protocols";
    private static final String CONTROLLERS = PROTOCOLS + ".controllers.";

    /** Each may use only those before it. */
    private static final List<String> LAYERS = List.of(
            "signal",
            "diagnosis",
            "link",
            "adapter",
            "emulation",
            "advice",
            "module",
            "table",
            "panels",
            "controllers");

    private static final List<String> DECODER_LAYERS = List.of(
            "settings",
            "picture",
            "identify",
            "explain",
            "analysis",
            "live",
            "output",
            "report",
            "listing",
            "compare",
            "index",
            "viewer",
            "html",
            "server",
            "repl",
            "cli");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.lcdtrace");

    @Test
    void aLayerUsesOnlyThoseBeforeIt() {
        requireOrder(PROTOCOLS, LAYERS);
        requireOrder(INTERNAL, DECODER_LAYERS);
    }

    private static void requireOrder(String parent, List<String> layers) {
        for (int layer = 0; layer < layers.size(); layer++) {
            String[] later = Stream.concat(
                            Stream.of(parent), layers.stream().skip(layer + 1).map(name -> parent + "." + name + ".."))
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(parent + "." + layers.get(layer) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void everyPackageOfTheDecoderHasItsPlaceInTheOrder() {
        assertThat(CLASSES.getPackage(INTERNAL).getSubpackages().stream()
                        .map(JavaPackage::getRelativeName)
                        .filter(name -> !DECODER_LAYERS.contains(name)))
                .containsOnly("traces", "timing", "protocols");
    }

    @Test
    void onlyThePipelineAndTheCatalogueAreOutsideTheLayers() {
        assertThat(CLASSES.stream()
                        .filter(type -> type.getPackageName().startsWith(PROTOCOLS) && type.isTopLevelClass())
                        .map(type -> type.getName().substring(PROTOCOLS.length() + 1))
                        .filter(name -> LAYERS.stream().noneMatch(layer -> name.startsWith(layer + "."))))
                .containsOnly("Pipeline", "Catalogue", "package-info");
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.lcdtrace.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void aControllerIsUsedOnlyByTheCatalogueAndByThoseThatBuildOnIt() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith(CONTROLLERS))
                        .filter(use -> !mayUse(
                                use.getOriginClass(), use.getTargetClass().getPackageName()))
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    private static boolean mayUse(JavaClass user, String controller) {
        return user.getPackageName().equals(controller)
                || user.isEquivalentTo(Catalogue.class)
                || user.getPackage()
                        .tryGetAnnotationOfType(BuildsOn.class)
                        .filter(base -> controller.equals(CONTROLLERS + base.value()))
                        .isPresent();
    }
}
