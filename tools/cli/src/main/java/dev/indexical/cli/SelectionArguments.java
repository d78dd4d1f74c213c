package dev.indexical.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The arguments {@code FILE [NAME]}, which stand for a {@link Selection}. */
final class SelectionArguments {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "An .idx file, a compiled jar, or the name of a library constraint.")
  Path file = Path.of("");

  @Parameters(index = "1", arity = "0..1", paramLabel = "NAME", description = "One constraint.")
  @Nullable String name;
}
