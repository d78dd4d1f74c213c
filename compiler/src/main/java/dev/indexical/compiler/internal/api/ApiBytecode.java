package dev.indexical.compiler.internal.api;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.V17;

import dev.indexical.Constraint;
import dev.indexical.Model;
import dev.indexical.compiler.internal.api.ApiClass.Slot;
import dev.indexical.internal.Arguments;
import dev.indexical.internal.JarFormat;
import dev.indexical.internal.ModelInstance;
import dev.indexical.internal.Script;
import dev.indexical.search.Search;
import java.lang.invoke.MethodType;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes an {@link ApiClass} as a class file. */
public final class ApiBytecode {
  private static final Type INSTANCE = Type.getType(ModelInstance.class);

  private final ApiClass api;
  private final String self;
  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);

  private ApiBytecode(ApiClass api) {
    this.api = api;
    this.self = internal(api.binaryName());
  }

  public static byte[] write(ApiClass api) {
    return new ApiBytecode(api).write();
  }

  private byte[] write() {
    writer.visit(V17, ACC_PUBLIC | ACC_FINAL | ACC_SUPER, self, null, "java/lang/Object", null);
    writer.visitSource(api.simpleName() + ".java", null);
    api.factories().forEach(this::factory);
    ApiClass.ModelPart model = api.model();
    if (model != null) {
      field(ACC_PRIVATE, ApiClass.INSTANCE_FIELD, ModelInstance.class);
      model.fields().forEach(slot -> field(ACC_PUBLIC, slot.javaName(), slot.type()));
      model.constructors().forEach(parameters -> constructor(model, parameters));
      delegate("model", Model.class);
      delegate("search", Search.class);
    }
    writer.visitEnd();
    return writer.toByteArray();
  }

  private void field(int access, String name, Class<?> type) {
    writer.visitField(access | ACC_FINAL, name, Type.getDescriptor(type), null, null).visitEnd();
  }

  private void factory(ApiClass.Factory factory) {
    List<Slot> parameters = factory.parameters();
    Body body = new Body(true, factory.javaName(), Constraint.class, parameters);
    body.requireFormat();
    String made = internal(factory.constraint().className());
    body.code.visitTypeInsn(NEW, made);
    body.code.visitInsn(DUP);
    parameters.forEach(body::loadOwned);
    String constructor = descriptor(void.class, parameters, Slot::canonicalType);
    body.code.visitMethodInsn(INVOKESPECIAL, made, "<init>", constructor, false);
    body.end(ARETURN);
  }

  private void constructor(ApiClass.ModelPart model, List<Slot> parameters) {
    Body body = new Body(false, "<init>", void.class, parameters);
    MethodVisitor code = body.code;
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    body.requireFormat();
    code.visitVarInsn(ALOAD, 0);
    code.visitTypeInsn(NEW, INSTANCE.getInternalName());
    code.visitInsn(DUP);
    code.visitTypeInsn(NEW, internal(model.scriptClass()));
    code.visitInsn(DUP);
    code.visitMethodInsn(INVOKESPECIAL, internal(model.scriptClass()), "<init>", "()V", false);
    body.array(String.class, slot -> code.visitLdcInsn(slot.name()));
    body.array(Object.class, body::loadBoxed);
    String build = descriptor(void.class, Script.class, String[].class, Object[].class);
    code.visitMethodInsn(INVOKESPECIAL, INSTANCE.getInternalName(), "<init>", build, false);
    code.visitFieldInsn(PUTFIELD, self, ApiClass.INSTANCE_FIELD, INSTANCE.getDescriptor());
    for (Slot field : model.fields()) {
      code.visitVarInsn(ALOAD, 0);
      body.loadInstance();
      code.visitLdcInsn(field.name());
      String lookUp = descriptor(Object.class, String.class);
      code.visitMethodInsn(INVOKEVIRTUAL, INSTANCE.getInternalName(), "variable", lookUp, false);
      code.visitTypeInsn(CHECKCAST, Type.getInternalName(field.type()));
      code.visitFieldInsn(PUTFIELD, self, field.javaName(), Type.getDescriptor(field.type()));
    }
    body.end(RETURN);
  }

  private void delegate(String name, Class<?> result) {
    Body body = new Body(false, name, result, List.of());
    body.loadInstance();
    body.code.visitMethodInsn(
        INVOKEVIRTUAL, INSTANCE.getInternalName(), name, descriptor(result), false);
    body.end(ARETURN);
  }

  private static String internal(String binaryName) {
    return binaryName.replace('.', '/');
  }

  private static String descriptor(Class<?> result, Class<?>... parameters) {
    return MethodType.methodType(result, parameters).toMethodDescriptorString();
  }

  private static String descriptor(
      Class<?> result, List<Slot> parameters, Function<Slot, Class<?>> type) {
    return descriptor(result, parameters.stream().map(type).toArray(Class<?>[]::new));
  }

  /** The code of one public method, whose parameters keep their names for IDEs. */
  private final class Body {
    final MethodVisitor code;
    private final List<Slot> parameters;
    private final int firstLocal;
    private final Label start = new Label();

    Body(boolean isStatic, String name, Class<?> result, List<Slot> parameters) {
      int access = isStatic ? ACC_PUBLIC | ACC_STATIC : ACC_PUBLIC;
      code =
          writer.visitMethod(access, name, descriptor(result, parameters, Slot::type), null, null);
      this.parameters = parameters;
      firstLocal = isStatic ? 0 : 1;
      parameters.forEach(slot -> code.visitParameter(slot.javaName(), 0));
      code.visitCode();
      code.visitLabel(start);
    }

    void requireFormat() {
      code.visitLdcInsn(JarFormat.VERSION);
      code.visitLdcInsn(api.binaryName());
      callStatic(JarFormat.class, "require", descriptor(void.class, int.class, String.class));
    }

    void loadInstance() {
      code.visitVarInsn(ALOAD, 0);
      code.visitFieldInsn(GETFIELD, self, ApiClass.INSTANCE_FIELD, INSTANCE.getDescriptor());
    }

    void loadOwned(Slot slot) {
      code.visitVarInsn(Type.getType(slot.type()).getOpcode(ILOAD), localOf(slot));
      if (!slot.type().isPrimitive()) {
        code.visitLdcInsn(slot.javaName());
        callStatic(Arguments.class, "own", descriptor(Object.class, Object.class, String.class));
        code.visitTypeInsn(CHECKCAST, Type.getInternalName(slot.canonicalType()));
      }
    }

    void loadBoxed(Slot slot) {
      loadOwned(slot);
      if (slot.type().isPrimitive()) {
        Class<?> box = slot.type() == long.class ? Long.class : Boolean.class;
        callStatic(box, "valueOf", descriptor(box, slot.type()));
      }
    }

    /** Pushes an array with an element for each parameter. */
    void array(Class<?> elementType, Consumer<Slot> pushElement) {
      code.visitLdcInsn(parameters.size());
      code.visitTypeInsn(ANEWARRAY, Type.getInternalName(elementType));
      for (int i = 0; i < parameters.size(); i++) {
        code.visitInsn(DUP);
        code.visitLdcInsn(i);
        pushElement.accept(parameters.get(i));
        code.visitInsn(AASTORE);
      }
    }

    void end(int returnOpcode) {
      code.visitInsn(returnOpcode);
      Label end = new Label();
      code.visitLabel(end);
      for (Slot slot : parameters) {
        String type = Type.getDescriptor(slot.type());
        code.visitLocalVariable(slot.javaName(), type, null, start, end, localOf(slot));
      }
      code.visitMaxs(0, 0);
      code.visitEnd();
    }

    private int localOf(Slot slot) {
      int local = firstLocal;
      for (Slot earlier : parameters.subList(0, parameters.indexOf(slot))) {
        local += Type.getType(earlier.type()).getSize();
      }
      return local;
    }

    private void callStatic(Class<?> owner, String name, String descriptor) {
      code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
    }
  }
}
