package dev.indexical.cli.internal.repl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp;

/** Opens terminals, leaving out what would delay the first prompt. */
final class Terminals {
  private Terminals() {}

  /** Whether both standard input and output are a terminal. */
  @SuppressWarnings("SystemConsoleNull") // Before Java 22 null is the only sign.
  static boolean isAttached() {
    java.io.Console system = System.console();
    if (system == null || Runtime.version().feature() < 22) {
      return system != null;
    }
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(system);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("Java 22 has Console.isTerminal", e);
    }
  }

  static Terminal ofSystem() throws IOException {
    String type = System.getenv("TERM");
    String bundled = type == null ? null : InfoCmp.getDefaultInfoCmp(type);
    if (bundled != null) {
      // This spares running infocmp.
      InfoCmp.setLoadedInfoCmp(type, bundled);
    }
    try {
      return builder().system(true).provider("jni").dumb(false).build();
    } catch (IllegalStateException noNativeLibrary) {
      // The other providers are tried only now, since probing them starts processes.
      return builder().system(true).dumb(true).build();
    }
  }

  /** A terminal that nobody sees, on which some keys are typed. */
  static Terminal unseen(InputStream keys) throws IOException {
    return builder()
        .system(false)
        .provider("exec")
        .type("xterm")
        .size(Size.of(80, 24))
        .streams(keys, OutputStream.nullOutputStream())
        .build();
  }

  private static TerminalBuilder builder() {
    // Asking about grapheme clusters would wait for the terminal's answer.
    return TerminalBuilder.builder().encoding(UTF_8).graphemeCluster(false);
  }
}
