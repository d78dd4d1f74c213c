package dev.indexical.tests.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.Model;
import dev.indexical.compiler.IdxCompiler;
import dev.indexical.library.Linear;
import dev.indexical.tests.Run;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Holds what Java programs may use to the listings in {@code resources/api}. A line that goes or
 * changes breaks them, and a new one is promised for good. {@code -Didx.rewrite} writes the
 * listings again.
 */
class PublicApiTest {
  private static final Path LISTINGS = Path.of("src/test/resources/api");

  @ParameterizedTest
  @ValueSource(classes = {Model.class, Linear.class, IdxCompiler.class})
  void aModuleKeepsItsSignatures(Class<?> member) throws Exception {
    Path home = Path.of(member.getProtectionDomain().getCodeSource().getLocation().toURI());
    ModuleReference module = ModuleFinder.of(home).findAll().iterator().next();
    Set<String> promised =
        module.descriptor().exports().stream()
            .map(ModuleDescriptor.Exports::source)
            .filter(name -> !name.contains(".internal"))
            .collect(Collectors.toSet());

    StringBuilder listing = new StringBuilder();
    for (String name : classNames(module)) {
      if (promised.contains(name.replaceAll("\\.?[^.]*$", ""))) {
        listing.append(Listing.of(Class.forName(name)));
      }
    }

    assertListed(module.descriptor().name(), listing.toString());
  }

  @Test
  void aTypedClassKeepsItsShape(@TempDir Path folder) throws Exception {
    Path jar = folder.resolve("typed.jar");
    Run run = Run.idx("compile", LISTINGS.resolve("job-shop.idx").toString(), "-o", jar.toString());
    assertThat(run.err()).isEmpty();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {jar.toUri().toURL()}, Model.class.getClassLoader())) {
      assertListed("job-shop", Listing.of(loader.loadClass("com.acme.JobShop")));
    }
  }

  private static List<String> classNames(ModuleReference module) throws IOException {
    try (ModuleReader reader = module.open()) {
      return reader
          .list()
          .filter(file -> file.endsWith(".class"))
          .map(file -> file.replaceAll("\\.class$", "").replace('/', '.'))
          .sorted()
          .toList();
    }
  }

  private static void assertListed(String name, String listing) throws IOException {
    assertThat(listing).as("a signature names an internal class").doesNotContain(".internal.");
    Path file = LISTINGS.resolve(name + ".txt");
    String text = listing.strip() + "\n";
    if (System.getProperty("idx.rewrite") != null) {
      Files.writeString(file, text);
    }
    assertThat(file).hasContent(text);
  }
}
