package dev.indexical.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.compiler.internal.driver.JavaPaths;
import dev.indexical.compiler.internal.driver.Library;
import dev.indexical.compiler.internal.driver.Pipeline;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Stmt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Makes docs/library.md from the library's sources, and holds the page to that. */
class LibraryPageTest {
  private static final Path PAGE = Path.of("../docs/library.md");
  private static final String INTRODUCTION =
      """
      # The constraint library

      <!-- Made from the /// text in stdlib/src/main/idx. To make it again:
           mvn -Dquick test -Dtest=LibraryPageTest -Dsurefire.failIfNoSpecifiedTests=false -Didx.rewrite -->

      Every file sees these constraints, and a constraint of your own with the same name takes
      precedence. Arrays count from 0. All can be negated and reified unless their entry says otherwise.
      `idx explain NAME` shows the rules of one, and `idx verify NAME` tests it.

      *Strength* is what a constraint promises when its variables are distinct: with `domain`, every
      value left is part of a solution; with `bounds`, each least and greatest value is, if holes are
      ignored. One that promises neither may prune more in a later release.
      """;

  @Test
  void thePageIsCurrent() throws IOException {
    String page = page();
    if (System.getProperty("idx.rewrite") != null) {
      Files.writeString(PAGE, page);
    }

    assertThat(Files.readString(PAGE).replace("\r\n", "\n"))
        .as("docs/library.md; the comment at its top says how to make it again")
        .isEqualTo(page);
  }

  private static String page() {
    StringBuilder page = new StringBuilder(INTRODUCTION);
    for (Program file : new Pipeline(JavaPaths.none()).checkLibrary()) {
      if (file.packageName().equals(Library.PACKAGE)) {
        String stem = file.source().name().replaceAll("^.*/|\\.idx$", "").replace('_', ' ');
        page.append("\n## " + Character.toUpperCase(stem.charAt(0)) + stem.substring(1) + "\n\n");
        page.append("| constraint | meaning | strength |\n| --- | --- | --- |\n");
        file.definitions().forEach(definition -> page.append(row(definition)));
      }
    }
    return page.toString();
  }

  private static String row(Definition definition) {
    Signature signature = definition.signature();
    assertThat(signature.documentation()).as(signature.name()).isNotBlank();
    String parameters =
        signature.parameters().stream()
            .map(parameter -> parameter.type() + " " + parameter.name())
            .collect(Collectors.joining(", "));
    String meaning = signature.documentation().strip().replaceAll("\\s+", " ");
    return "| `%s(%s)` | %s%s | %s |\n"
        .formatted(
            signature.name(),
            parameters,
            meaning.replaceAll("[*|]|(?<=])\\[", "\\\\$0"),
            signature.reifiable() ? "" : " It cannot be reified.",
            strength(definition));
  }

  private static String strength(Definition definition) {
    if (definition instanceof Definition.Rules rules) {
      for (Stmt statement : rules.body()) {
        if (statement instanceof Stmt.Strength claim) {
          return claim.domain() ? "domain" : "bounds";
        }
      }
    }
    return "";
  }
}
