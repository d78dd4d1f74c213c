package dev.indexical.cli.internal.repl;

import dev.indexical.Model;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A line of Idx source, as the stack of emitted code shows it. */
record Site(String className, String file, int line) {
  /** The innermost emitted frame of the run, or of the posting, that is going on. */
  static @Nullable Site ofPruning() {
    return innermost(name -> name.endsWith("Scheduler"), name -> true);
  }

  /** The top-level statement that is being posted, if one is. */
  static @Nullable Site ofStatement(Catalog catalog) {
    return innermost(name -> false, catalog::isScript);
  }

  /** Whether the change at hand only cuts the holes of a variable that is being declared. */
  static boolean isDeclaring() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .takeWhile(frame -> !isEmitted(frame) && !isBoard(frame))
                    .anyMatch(
                        frame ->
                            frame.getClassName().equals(Model.class.getName())
                                && frame.getMethodName().equals("intVar")));
  }

  private static @Nullable Site innermost(Predicate<String> stop, Predicate<String> wanted) {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .takeWhile(
                        frame ->
                            !isBoard(frame)
                                && (isEmitted(frame) || !stop.test(frame.getClassName())))
                    .filter(frame -> wanted.test(frame.getClassName()) && isEmitted(frame))
                    .findFirst())
        .map(frame -> new Site(frame.getClassName(), frame.getFileName(), frame.getLineNumber()))
        .orElse(null);
  }

  private static boolean isBoard(StackWalker.StackFrame frame) {
    return frame.getClassName().equals(Board.class.getName());
  }

  /** The front end puts every emitted class in a package called {@code internal}. */
  private static boolean isEmitted(StackWalker.StackFrame frame) {
    if (!frame.getClassName().contains(".internal.")) {
      return false;
    }
    String file = frame.getFileName();
    return file != null && !file.endsWith(".java");
  }
}
