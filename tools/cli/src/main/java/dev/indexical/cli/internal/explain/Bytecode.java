package dev.indexical.cli.internal.explain;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.util.TraceClassVisitor;

/** Lists emitted classes, which are keyed by binary name. */
public final class Bytecode {
  private Bytecode() {}

  public static String ofAll(Map<String, byte[]> classes) {
    StringWriter text = new StringWriter();
    for (byte[] bytes : new TreeMap<>(classes).values()) {
      new ClassReader(bytes)
          .accept(new TraceClassVisitor(new PrintWriter(text)), ClassReader.SKIP_FRAMES);
    }
    return text.toString();
  }

  /** The text of one class and its helpers. */
  public static String of(String className, Map<String, byte[]> classes) {
    Map<String, byte[]> own = new TreeMap<>(classes);
    own.keySet().removeIf(name -> !name.equals(className) && !name.startsWith(className + "$"));
    return ofAll(own);
  }
}
