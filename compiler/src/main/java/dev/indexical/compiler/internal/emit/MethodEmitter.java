package dev.indexical.compiler.internal.emit;

import dev.indexical.compiler.internal.ir.Instruction;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Sites;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.internal.Faults;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Writes the instructions of one method, with its line table and exception handlers. */
final class MethodEmitter {
  private static final String CAUGHT = "java/lang/RuntimeException";
  private static final String LOCATE = "(L" + CAUGHT + ";Ljava/lang/String;)L" + CAUGHT + ";";

  private final MethodVisitor out;
  private final ValueEmitter values;
  private final IdentityHashMap<Label, org.objectweb.asm.Label> labels = new IdentityHashMap<>();

  /** The instructions from {@code from} up to {@code to}, which stand under one site. */
  private record Region(
      Instruction.Site site,
      int from,
      int to,
      org.objectweb.asm.Label start,
      org.objectweb.asm.Label end) {}

  MethodEmitter(MethodVisitor out) {
    this.out = out;
    this.values = new ValueEmitter(out);
  }

  void emit(List<Instruction> code) {
    out.visitCode();
    List<Region> regions = regionsOf(code);
    List<Instruction.Site> sites = new ArrayList<>();
    IdentityHashMap<Instruction.Site, org.objectweb.asm.Label> handlers = new IdentityHashMap<>();
    for (Region region : regions) {
      org.objectweb.asm.Label handler = handlers.get(region.site());
      if (handler == null) {
        handler = new org.objectweb.asm.Label();
        handlers.put(region.site(), handler);
        sites.add(region.site());
      }
      out.visitTryCatchBlock(region.start(), region.end(), handler, CAUGHT);
    }
    int next = 0;
    for (Region region : regions) {
      code.subList(next, region.from()).forEach(this::instruction);
      out.visitLabel(region.start());
      out.visitLineNumber(Math.min(region.site().span().line(), 0xFFFF), region.start());
      code.subList(region.from(), region.to()).forEach(this::instruction);
      out.visitLabel(region.end());
      next = region.to();
    }
    code.subList(next, code.size()).forEach(this::instruction);
    for (Instruction.Site site : sites) {
      out.visitLabel(handlers.get(site));
      handle(site);
    }
    out.visitMaxs(0, 0);
    out.visitEnd();
  }

  private static List<Region> regionsOf(List<Instruction> code) {
    List<Region> regions = new ArrayList<>();
    for (int i = 0; i < code.size(); i++) {
      if (code.get(i) instanceof Instruction.Site site) {
        int end = i + 1;
        boolean mayThrow = false;
        for (; end < code.size() && !(code.get(end) instanceof Instruction.Site); end++) {
          mayThrow |=
              !(code.get(end) instanceof Instruction.Mark
                  || code.get(end) instanceof Instruction.Jump);
        }
        if (mayThrow) {
          regions.add(
              new Region(
                  site, i + 1, end, new org.objectweb.asm.Label(), new org.objectweb.asm.Label()));
        }
      }
    }
    return regions;
  }

  private void handle(Instruction.Site site) {
    if (site.recovery() != null) {
      out.visitInsn(Opcodes.POP);
      out.visitJumpInsn(Opcodes.GOTO, label(site.recovery()));
      return;
    }
    out.visitLdcInsn(Sites.of(site.span()));
    String faults = Jvm.internalName(Jvm.of(Faults.class));
    out.visitMethodInsn(
        Opcodes.INVOKESTATIC, faults, site.posts() ? "locatePost" : "locate", LOCATE, false);
    out.visitInsn(Opcodes.ATHROW);
  }

  private org.objectweb.asm.Label label(Label label) {
    return labels.computeIfAbsent(label, unused -> new org.objectweb.asm.Label());
  }

  private void instruction(Instruction instruction) {
    if (instruction instanceof Instruction.Assign assign) {
      values.store(assign.place(), assign.value());
    } else if (instruction instanceof Instruction.Evaluate evaluate) {
      values.load(evaluate.value());
      String type = evaluate.value().type();
      if (!type.equals(Jvm.VOID)) {
        out.visitInsn(type.equals(Jvm.LONG) ? Opcodes.POP2 : Opcodes.POP);
      }
    } else if (instruction instanceof Instruction.Mark mark) {
      out.visitLabel(label(mark.label()));
    } else if (instruction instanceof Instruction.Jump jump) {
      out.visitJumpInsn(Opcodes.GOTO, label(jump.target()));
    } else if (instruction instanceof Instruction.Branch branch) {
      branch(branch);
    } else if (instruction instanceof Instruction.Throw thrown) {
      values.load(thrown.exception());
      out.visitInsn(Opcodes.ATHROW);
    } else if (instruction instanceof Instruction.Return exit) {
      Value result = exit.value();
      if (result != null) {
        values.load(result);
      }
      out.visitInsn(ValueEmitter.typed(Opcodes.IRETURN, result == null ? Jvm.VOID : result.type()));
    }
  }

  private void branch(Instruction.Branch branch) {
    int againstZero =
        switch (branch.comparison()) {
          case EQ -> Opcodes.IFEQ;
          case NE -> Opcodes.IFNE;
          case LT -> Opcodes.IFLT;
          case GE -> Opcodes.IFGE;
          case GT -> Opcodes.IFGT;
          case LE -> Opcodes.IFLE;
        };
    int opcode = againstZero;
    String type = branch.left().type();
    values.load(branch.left());
    if (type.equals(Jvm.LONG)) {
      values.load(branch.right());
      out.visitInsn(Opcodes.LCMP);
    } else if (!(branch.right() instanceof Value.Constant constant
        && Integer.valueOf(0).equals(constant.value()))) {
      values.load(branch.right());
      opcode += (type.length() == 1 ? Opcodes.IF_ICMPEQ : Opcodes.IF_ACMPEQ) - Opcodes.IFEQ;
    }
    out.visitJumpInsn(opcode, label(branch.target()));
  }
}
