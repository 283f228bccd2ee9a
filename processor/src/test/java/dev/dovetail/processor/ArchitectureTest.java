package dev.dovetail.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.dovetail.processor.testing.CompileJob;
import java.util.List;
import javax.lang.model.element.Modifier;
import org.junit.jupiter.api.Test;

/** Holds the published modules to the layout that docs/architecture.md describes. */
class ArchitectureTest {
  private static final String ROOT = "dev.dovetail.processor";

  /** Each may use those before it, and none after. */
  private static final List<String> ORDER =
      List.of(
          "declared",
          "model",
          "explain",
          "validate",
          "parts",
          "settle",
          "derive",
          "verify",
          "carry",
          "write",
          "report");

  private static final String TESTS =
      CompileJob.libraryOf(ArchitectureTest.class).toUri().getRawPath();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(location -> !location.contains("/shaded/") && !location.contains(TESTS))
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_PACKAGE_INFOS)
          .importPackages("dev.dovetail");

  @Test
  void noPackagesFormACycle() {
    assertThat(CLASSES.contain(dev.dovetail.runtime.Merge.class)).isTrue();
    slices().matching("dev.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theStepsReferOnlyBackward() {
    for (int i = 0; i + 1 < ORDER.size(); i++) {
      String[] later =
          ORDER.subList(i + 1, ORDER.size()).stream()
              .map(step -> ROOT + "." + step)
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(ROOT + "." + ORDER.get(i))
          .should()
          .dependOnClassesThat(resideInAnyPackage(later))
          .check(CLASSES);
    }
  }

  @Test
  void onlyReadAndTheRootSeeMirrors() {
    noClasses()
        .that()
        .resideOutsideOfPackages(ROOT, ROOT + ".read")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(
                    ROOT + ".read",
                    "javax.annotation.processing",
                    "javax.lang.model.element",
                    "javax.lang.model.type",
                    "javax.lang.model.util")
                // JavaPoet takes its modifiers from there.
                .and(
                    describe(
                        "other than Modifier",
                        type -> !type.getBaseComponentType().isEquivalentTo(Modifier.class))))
        .check(CLASSES);
  }

  @Test
  void onlyWriteSeesJavaPoet() {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + ".write")
        .should()
        .dependOnClassesThat(resideInAnyPackage("..javapoet.."))
        .check(CLASSES);
  }
}
