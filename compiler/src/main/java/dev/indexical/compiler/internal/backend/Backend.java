package dev.indexical.compiler.internal.backend;

import dev.indexical.lang.internal.tree.Program;
import java.util.List;
import java.util.Map;
/** Turns checked programs into classes. */
public final class Backend {
  private final JavaLinks links;

  public Backend(JavaLinks links) {
    this.links = links;
  }

  /** The classes of a program's own definitions and statements, by binary name. */
  public Map<String, byte[]> compile(Program program) {
    throw new UnsupportedOperationException(links + " cannot yet link " + program.className());
  }

  /** What is inferred of each constraint that the program defines as rules. */
  public static List<Report> explain(Program program) {
    throw new UnsupportedOperationException("cannot yet explain " + program.className());
  }
}
