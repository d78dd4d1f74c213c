package dev.indexical.tests;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The arrows between modules and packages point one way. */
class ArchitectureTest {
  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.indexical");

  private static final String[] RUNTIME = {
    "dev.indexical", "dev.indexical.internal..", "dev.indexical.search.."
  };
  private static final String[] LANG = {"dev.indexical.lang.."};
  private static final String[] PLATFORM = {"java..", "org.jspecify.annotations"};

  private static void confine(String[] layer, String[]... allowed) {
    Stream<String> others = Stream.of(allowed).flatMap(Stream::of);
    String[] packages =
        Stream.of(Stream.of(layer), Stream.of(PLATFORM), others)
            .flatMap(stream -> stream)
            .toArray(String[]::new);
    classes()
        .that()
        .resideInAnyPackage(layer)
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(packages)
        .check(PRODUCT);
  }

  @Test
  void theRuntimeDependsOnNothing() {
    confine(RUNTIME);
  }

  @Test
  void theFrontEndKnowsNeitherBytecodeNorTheRuntime() {
    confine(LANG, new String[] {"org.antlr.v4.runtime.."});
  }

  @Test
  void theLibraryNeedsOnlyTheRuntime() {
    confine(new String[] {"dev.indexical.library.."}, RUNTIME);
  }

  @Test
  void theCompilerKnowsNeitherTheLibraryNorTheTools() {
    String[] libraries = {"org.objectweb.asm..", "com.github.javaparser.."};
    confine(new String[] {"dev.indexical.compiler.."}, LANG, RUNTIME, libraries);
  }

  @Test
  void theHarnessSharesNoCodeWithTheCompilerThatItChecks() {
    confine(new String[] {"dev.indexical.verify.."}, LANG, RUNTIME);
  }

  @Test
  void onlyTheFrontEndSeesTheParser() {
    noClasses()
        .that()
        .resideOutsideOfPackages(LANG)
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.antlr..")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.(**)").should().beFreeOfCycles().check(PRODUCT);
  }
}
