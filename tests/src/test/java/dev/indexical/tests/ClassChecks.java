package dev.indexical.tests;

import static org.assertj.core.api.Assertions.assertThat;

import dev.indexical.lang.internal.source.Source;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.CheckClassAdapter;

/** What every emitted class must satisfy. */
public final class ClassChecks {
  private ClassChecks() {}

  /** The class is well formed, its data flow is sound, and its lines are those of the source. */
  public static void check(byte[] bytes, Source source) {
    ClassReader reader = new ClassReader(bytes);
    reader.accept(new CheckClassAdapter(new ClassWriter(0), true), 0);

    ClassNode node = new ClassNode();
    reader.accept(node, 0);
    assertThat(source.name()).as("source of " + node.name).endsWith(node.sourceFile);
    int lastLine = source.lineOf(source.text().length());
    for (MethodNode method : node.methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof LineNumberNode line && (line.line < 1 || line.line > lastLine)) {
          throw new AssertionError(node.name + "." + method.name + " has the line " + line.line);
        }
      }
    }
  }
}
