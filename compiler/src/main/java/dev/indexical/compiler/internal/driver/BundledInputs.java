package dev.indexical.compiler.internal.driver;

import dev.indexical.compiler.internal.jar.SourceBundle;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.TextFiles;
import java.io.File;
import java.nio.file.Path;
import java.util.List;

/** The sources that a jar carries. Nothing is read from the disk. */
final class BundledInputs implements Inputs {
  private final SourceBundle bundle;

  BundledInputs(SourceBundle bundle) {
    this.bundle = bundle;
  }

  List<Path> roots() {
    return bundle.roots().stream().map(Path::of).toList();
  }

  @Override
  public Path locate(Source importer, String written, Path beside) {
    for (SourceBundle.Import edge : bundle.imports()) {
      if (edge.importer().equals(importer.name()) && edge.written().equals(written)) {
        return Path.of(edge.target());
      }
    }
    return beside;
  }

  @Override
  public Source source(Path file) {
    return TextFiles.decode(nameOf(file), bytes(file));
  }

  @Override
  public byte[] jar(Path file) {
    return bytes(file);
  }

  private byte[] bytes(Path file) {
    byte[] bytes = bundle.files().get(nameOf(file));
    if (bytes == null) {
      throw new CompileException(Diagnostic.in(nameOf(file), "the jar does not carry this file"));
    }
    return bytes;
  }

  private static String nameOf(Path file) {
    return file.toString().replace(File.separatorChar, '/');
  }
}
