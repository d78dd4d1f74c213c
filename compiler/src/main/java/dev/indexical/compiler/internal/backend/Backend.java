package dev.indexical.compiler.internal.backend;

import dev.indexical.compiler.internal.emit.ClassEmitter;
import dev.indexical.compiler.internal.ir.ClassCode;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.posting.ConstraintClass;
import dev.indexical.compiler.internal.posting.ScriptClass;
import dev.indexical.compiler.internal.propagators.Unit;
import dev.indexical.lang.internal.source.CompileException;
import dev.indexical.lang.internal.source.Diagnostic;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Program;
import dev.indexical.lang.internal.tree.Signature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/**
 * Turns checked programs into classes. Each body is normalised, divided into rules and posting
 * code, analysed and planned; then it is lowered to the IR, whose jumps are tidied as it is
 * emitted.
 */
public final class Backend {
  private final JavaLinks links;

  public Backend(JavaLinks links) {
    this.links = links;
  }

  /** The classes of a program's own definitions and statements, by binary name. */
  public Map<String, byte[]> compile(Program program) {
    Map<String, byte[]> classes = new LinkedHashMap<>();
    for (Definition definition : program.definitions()) {
      Signature signature = definition.signature();
      Unit unit =
          new Unit(
              signature.className(),
              signature.name(),
              signature.reifiable(),
              links::methodDescriptor);
      if (definition instanceof Definition.Extern extern) {
        ConstraintClass.emit(unit, extern, links.constructorDescriptor(extern));
      } else {
        ConstraintClass.emit(unit, (Definition.Rules) definition);
      }
      emit(unit, classes);
    }
    if (!program.statements().isEmpty()) {
      Unit unit = new Unit(program.className(), "", false, links::methodDescriptor);
      ScriptClass.emit(unit, program.statements());
      emit(unit, classes);
    }
    return classes;
  }

  private static void emit(Unit unit, Map<String, byte[]> classes) {
    for (ClassCode code : unit.classes()) {
      try {
        classes.put(Jvm.internalName(code.type()).replace('/', '.'), ClassEmitter.emit(code));
      } catch (MethodTooLargeException | ClassTooLargeException e) {
        throw new CompileException(
            List.of(
                Diagnostic.at(code.origin(), "the code from here on is too large for the JVM")
                    .withRepair("put the repeated parts in arrays, and loop over them")));
      }
    }
  }

  /** What is inferred of each constraint that the program defines as rules. */
  public static List<Report> explain(Program program) {
    List<Report> reports = new ArrayList<>();
    for (Definition definition : program.definitions()) {
      if (definition instanceof Definition.Rules rules) {
        reports.add(Explainer.explain(rules));
      }
    }
    return reports;
  }
}
