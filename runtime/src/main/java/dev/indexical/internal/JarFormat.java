package dev.indexical.internal;

import dev.indexical.IdxException;

/**
 * The version of the contract between emitted code and the runtime and library that it calls. The
 * name and signature of {@link #require} never change, since jars of every format call it.
 */
public final class JarFormat {
  /** Rises with every change that code emitted earlier would not survive. */
  public static final int VERSION = 1;

  private JarFormat() {}

  /**
   * Refuses a class of another format. Each method of a typed class calls this before it touches
   * anything else; a static initialiser would turn the refusal into a linkage error.
   */
  public static void require(int format, String className) {
    if (format != VERSION) {
      throw new IdxException(
          className
              + " was compiled to jar format "
              + format
              + ", but this Idx runtime reads format "
              + VERSION
              + "; upgrade its jar with 'idx compile FILE.jar', using the idx of the runtime's"
              + " version");
    }
  }
}
