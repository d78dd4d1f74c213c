package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.ClassCode;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The classes that are emitted for one definition, or for the statements of one program. */
public final class Unit {
  private final String className;
  private final String title;
  private final boolean reifiable;
  private final Function<ExternFunction, String> javaDescriptors;
  private final List<ClassCode> classes = new ArrayList<>();

  /** {@code title} is what traces call the unit's propagators. */
  public Unit(
      String className,
      String title,
      boolean reifiable,
      Function<ExternFunction, String> javaDescriptors) {
    this.className = className;
    this.title = title;
    this.reifiable = reifiable;
    this.javaDescriptors = javaDescriptors;
  }

  public List<ClassCode> classes() {
    return classes;
  }

  public boolean isReifiable() {
    return reifiable;
  }

  /** Adds the unit's own class if {@code role} is empty, and otherwise a helper class. */
  public ClassCode add(String role, String parent, List<String> interfaces, Span origin) {
    String name = role.isEmpty() ? className : className + "$" + classes.size() + role;
    ClassCode added = new ClassCode(Jvm.named(name), parent, interfaces, origin);
    classes.add(added);
    return added;
  }

  public Frame frame(
      Code code, Map<Symbol, Value> captures, @Nullable ClassCode propagator, Span origin) {
    code.at(origin);
    return new Frame(code, captures, propagator, javaDescriptors);
  }

  /** Gives a propagator's class the text that traces show for it. */
  void describe(ClassCode propagator) {
    Span origin = propagator.origin();
    String name = title.isEmpty() ? origin.text().lines().findFirst().orElse("") : title;
    String brief = name.length() > 60 ? name.substring(0, 57) + "..." : name;
    propagator.method("toString", "()" + Jvm.STRING).exit(Ir.of(brief));
  }
}
