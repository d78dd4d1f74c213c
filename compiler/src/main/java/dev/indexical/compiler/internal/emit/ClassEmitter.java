package dev.indexical.compiler.internal.emit;

import dev.indexical.compiler.internal.ir.ClassCode;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Tidier;
import java.util.Map;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/** Writes a class of the IR as a class file. */
public final class ClassEmitter {
  private ClassEmitter() {}

  public static byte[] emit(ClassCode code) {
    ClassWriter writer =
        new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
          // A local keeps one declared type for life, so no merge needs a finer answer.
          @Override
          protected String getCommonSuperClass(String first, String second) {
            return "java/lang/Object";
          }
        };
    String[] interfaces = new String[code.interfaces().size()];
    for (int i = 0; i < interfaces.length; i++) {
      interfaces[i] = Jvm.internalName(code.interfaces().get(i));
    }
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_SUPER,
        Jvm.internalName(code.type()),
        null,
        Jvm.internalName(code.parent()),
        interfaces);
    writer.visitSource(code.origin().source().name(), null);
    for (Map.Entry<String, String> field : code.fields().entrySet()) {
      writer.visitField(0, field.getKey(), field.getValue(), null, null).visitEnd();
    }
    for (Code method : code.methods()) {
      int access = Opcodes.ACC_PUBLIC | (method.isStatic() ? Opcodes.ACC_STATIC : 0);
      new MethodEmitter(writer.visitMethod(access, method.name(), method.descriptor(), null, null))
          .emit(Tidier.tidy(method.instructions()));
    }
    writer.visitEnd();
    return writer.toByteArray();
  }
}
