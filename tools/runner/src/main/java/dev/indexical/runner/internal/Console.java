package dev.indexical.runner.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;

/**
 * A command's standard output and error, in UTF-8. Unlike a PrintStream it does not hide a closed
 * pipe or a full disk: {@link #print} and {@link #flush} throw an {@link OutputException}.
 */
public final class Console {
  private static final int BUFFER_SIZE = 1 << 16;

  private volatile OutputStream out;
  private final OutputStream err;
  private final boolean ownsProcess;

  /** Standard output cannot be written. */
  public static final class OutputException extends UncheckedIOException {
    private static final long serialVersionUID = 1;

    OutputException(IOException cause) {
      super("cannot write the output: " + cause.getMessage(), cause);
    }
  }

  /** A console for a command that runs inside another program. */
  public Console(OutputStream out, OutputStream err) {
    this(out, err, false);
  }

  private Console(OutputStream out, OutputStream err, boolean ownsProcess) {
    this.out = new BufferedOutputStream(out, BUFFER_SIZE);
    this.err = err;
    this.ownsProcess = ownsProcess;
  }

  /** The console of a command that is the whole process, and so may answer its signals. */
  public static Console ofProcess() {
    return new Console(
        new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), true);
  }

  public boolean ownsProcess() {
    return ownsProcess;
  }

  /** Whether standard error is a terminal. Java cannot ask, so the launcher tells. */
  boolean errorIsTerminal() {
    if (!ownsProcess || "dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    return Boolean.getBoolean("idx.terminal");
  }

  /** Writes to standard output, which is buffered. */
  public void print(CharSequence text) {
    try {
      out.write(text.toString().getBytes(UTF_8));
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  public void println(CharSequence text) {
    print(text + "\n");
  }

  public void flush() {
    try {
      out.flush();
    } catch (IOException e) {
      throw new OutputException(e);
    }
  }

  /** Drops all further output, once the failure to write it has been dealt with. */
  void abandonOutput() {
    out = OutputStream.nullOutputStream();
  }

  /** Writes to standard error at once. */
  public void printError(String text) {
    try {
      err.write(text.getBytes(UTF_8));
      err.flush();
    } catch (IOException ignored) {
      // No stream is left on which to say so; the exit status still tells of an error.
    }
  }
}
