package dev.indexical.compiler.internal.emit;

import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the bytecode that loads a value of the IR, or stores into one. */
final class ValueEmitter {
  private final MethodVisitor out;

  ValueEmitter(MethodVisitor out) {
    this.out = out;
  }

  /** The form of an int instruction for another type. */
  static int typed(int opcode, String type) {
    return org.objectweb.asm.Type.getType(type).getOpcode(opcode);
  }

  void store(Value place, Value value) {
    if (place instanceof Value.Field field && field.target() != null) {
      load(field.target());
      load(value);
      access(Opcodes.PUTFIELD, field);
    } else if (place instanceof Value.Element element) {
      load(element.array());
      load(element.index());
      load(value);
      out.visitInsn(typed(Opcodes.IASTORE, place.type()));
    } else {
      load(value);
      out.visitVarInsn(typed(Opcodes.ISTORE, place.type()), ((Value.Local) place).slot());
    }
  }

  void load(Value value) {
    if (value instanceof Value.Constant constant) {
      constant(constant.value());
    } else if (value instanceof Value.Local local) {
      out.visitVarInsn(typed(Opcodes.ILOAD, local.type()), local.slot());
    } else if (value instanceof Value.Field field) {
      if (field.target() != null) {
        load(field.target());
      }
      access(field.target() == null ? Opcodes.GETSTATIC : Opcodes.GETFIELD, field);
    } else if (value instanceof Value.Element element) {
      load(element.array());
      load(element.index());
      out.visitInsn(typed(Opcodes.IALOAD, element.type()));
    } else if (value instanceof Value.Length length) {
      load(length.array());
      out.visitInsn(Opcodes.ARRAYLENGTH);
    } else if (value instanceof Value.Binary binary) {
      load(binary.left());
      load(binary.right());
      out.visitInsn(typed(opcode(binary.operator()), binary.type()));
    } else if (value instanceof Value.Convert convert) {
      convert(convert);
    } else if (value instanceof Value.InstanceOf test) {
      load(test.value());
      out.visitTypeInsn(Opcodes.INSTANCEOF, Jvm.internalName(test.tested()));
    } else if (value instanceof Value.Invoke call) {
      invoke(call);
    } else if (value instanceof Value.New creation) {
      String owner = Jvm.internalName(creation.type());
      out.visitTypeInsn(Opcodes.NEW, owner);
      out.visitInsn(Opcodes.DUP);
      creation.args().forEach(this::load);
      out.visitMethodInsn(Opcodes.INVOKESPECIAL, owner, "<init>", creation.descriptor(), false);
    } else {
      newArray((Value.NewArray) value);
    }
  }

  private void access(int opcode, Value.Field field) {
    out.visitFieldInsn(opcode, Jvm.internalName(field.owner()), field.name(), field.type());
  }

  private void constant(@Nullable Object constant) {
    if (constant == null) {
      out.visitInsn(Opcodes.ACONST_NULL);
    } else if (constant instanceof Integer small && small >= -1 && small <= 5) {
      out.visitInsn(Opcodes.ICONST_0 + small);
    } else if (constant instanceof Integer medium && medium == medium.shortValue()) {
      out.visitIntInsn(Opcodes.SIPUSH, medium);
    } else if (constant instanceof Long bit && (bit == 0 || bit == 1)) {
      out.visitInsn(Opcodes.LCONST_0 + bit.intValue());
    } else {
      out.visitLdcInsn(constant);
    }
  }

  private void convert(Value.Convert convert) {
    load(convert.value());
    switch (convert.type()) {
      case Jvm.LONG -> out.visitInsn(Opcodes.I2L);
      case Jvm.INT -> out.visitInsn(Opcodes.L2I);
      default -> out.visitTypeInsn(Opcodes.CHECKCAST, Jvm.internalName(convert.type()));
    }
  }

  private void invoke(Value.Invoke call) {
    call.args().forEach(this::load);
    int opcode =
        switch (call.dispatch()) {
          case STATIC -> Opcodes.INVOKESTATIC;
          case VIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case SPECIAL -> Opcodes.INVOKESPECIAL;
          case INTERFACE -> Opcodes.INVOKEINTERFACE;
        };
    boolean onInterface = opcode == Opcodes.INVOKEINTERFACE;
    out.visitMethodInsn(
        opcode, Jvm.internalName(call.owner()), call.name(), call.descriptor(), onInterface);
  }

  private void newArray(Value.NewArray array) {
    load(array.length());
    String element = array.type().substring(1);
    switch (element) {
      case Jvm.LONG -> out.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_LONG);
      case Jvm.INT -> out.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_INT);
      case Jvm.BOOLEAN -> out.visitIntInsn(Opcodes.NEWARRAY, Opcodes.T_BOOLEAN);
      default -> out.visitTypeInsn(Opcodes.ANEWARRAY, Jvm.internalName(element));
    }
  }

  private static int opcode(Value.Operator operator) {
    return switch (operator) {
      case ADD -> Opcodes.IADD;
      case SUBTRACT -> Opcodes.ISUB;
      case MULTIPLY -> Opcodes.IMUL;
      case DIVIDE -> Opcodes.IDIV;
      case REMAINDER -> Opcodes.IREM;
      case AND -> Opcodes.IAND;
      case OR -> Opcodes.IOR;
      case XOR -> Opcodes.IXOR;
      case SHIFT_LEFT -> Opcodes.ISHL;
      case SHIFT_RIGHT -> Opcodes.IUSHR;
    };
  }
}
