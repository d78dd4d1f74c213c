package dev.indexical.compiler.internal.driver;

import dev.indexical.lang.internal.source.Source;
import java.io.IOException;
import java.nio.file.Path;

/** Where the files of a compilation come from. */
interface Inputs {
  /** The file that an import means; {@code beside} is the written path beside the importer. */
  Path locate(Source importer, String written, Path beside);

  /** Throws a CompileException if the source cannot be read. */
  Source source(Path file);

  /** Throws with a message for the user if the jar cannot be read. */
  byte[] jar(Path file) throws IOException;
}
