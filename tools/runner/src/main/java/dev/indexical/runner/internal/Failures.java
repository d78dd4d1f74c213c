package dev.indexical.runner.internal;

import dev.indexical.IdxException;
import dev.indexical.lang.internal.source.CompileException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;

/** Turns whatever a command throws into a message and an exit status, never a stack trace. */
public final class Failures {
  /** The status for an error in the user's files, or a counterexample. */
  public static final int ERROR = 1;

  /** The status for a wrong call. */
  public static final int WRONG_CALL = 2;

  private static final String PREFIX = "idx: error: ";

  private Failures() {}

  /** Prints the message after any output that is still buffered, and returns the status. */
  public static int report(Throwable failure, Console console) {
    try {
      console.flush();
    } catch (Console.OutputException e) {
      // The failure in hand is the one to report, and is often this very one.
      console.abandonOutput();
    }
    console.printError(describe(failure) + "\n");
    boolean wrongCall = failure instanceof UsageException;
    return wrongCall || failure instanceof InvalidPathException ? WRONG_CALL : ERROR;
  }

  /** The message, with no line feed at its end. */
  public static String describe(Throwable failure) {
    if (failure instanceof CompileException
        || (failure instanceof IdxException fault && !fault.place().isEmpty())) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof IdxException
        || failure instanceof UsageException
        || failure instanceof Console.OutputException) {
      return PREFIX + failure.getMessage();
    }
    if (failure instanceof InvalidPathException path) {
      return PREFIX + "'" + path.getInput() + "' is not a file name: " + path.getReason();
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return PREFIX
          + ("out of memory in a heap of " + megabytes + " MB; make the model smaller, or allow")
          + (" more with IDX_JAVA_OPTS=-Xmx" + 2 * megabytes + "m (or java -Xmx)");
    }
    if (failure instanceof StackOverflowError) {
      return PREFIX + "out of stack; something nests too deeply, or recurses without end";
    }
    if (failure instanceof NoClassDefFoundError missing) {
      String name = String.valueOf(missing.getMessage()).replace('/', '.');
      return PREFIX + "cannot load the Java class " + name + "; is it on the --classpath?";
    }
    if (failure instanceof ExceptionInInitializerError) {
      return PREFIX + "a Java class threw " + failure.getCause() + " while it was initialised";
    }
    if (System.getenv("IDX_TRACE") != null) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      return PREFIX + trace.toString().stripTrailing();
    }
    String firstLine = failure.toString().lines().findFirst().orElse("");
    return PREFIX + "unexpected " + firstLine + " (set IDX_TRACE=1 to see where)";
  }
}
