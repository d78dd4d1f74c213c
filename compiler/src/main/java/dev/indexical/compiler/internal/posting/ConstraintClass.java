package dev.indexical.compiler.internal.posting;

import dev.indexical.IdxException;
import dev.indexical.Model;
import dev.indexical.Scope;
import dev.indexical.Truth;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.expressions.ValueLowering;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Blocks;
import dev.indexical.compiler.internal.propagators.Closure;
import dev.indexical.compiler.internal.propagators.Unit;
import dev.indexical.compiler.internal.terms.Grounding;
import dev.indexical.compiler.internal.terms.Normaliser;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Values;
import dev.indexical.lang.internal.tree.Definition;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Signature;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;

/** Emits the class that stands for a constraint on its arguments. */
public final class ConstraintClass {
  private ConstraintClass() {}

  public static void emit(Unit unit, Definition.Rules definition) {
    Closure closure = start(unit, definition, definition.parameters());
    List<Stmt> body = new ArrayList<>();
    List<Stmt> negation = null;
    for (Stmt stmt : Normaliser.of(definition.body())) {
      if (stmt instanceof Stmt.Negation block) {
        negation = block.body();
      } else if (!(stmt instanceof Stmt.Means)) {
        body.add(stmt);
      }
    }
    Frame frame = closure.postingMethod("postIn", Jvm.VOID);
    if (!unit.isReifiable()) {
      String reason =
          definition.signature().name() + " declares a variable, so it cannot be reified";
      Value refusal = Ir.create(Jvm.of(IdxException.class), List.of(Ir.of(reason)));
      frame.code.when(
          Ir.call(Scope.class, "isConditional", frame.scope()),
          Comparison.NE,
          Ir.FALSE,
          () -> frame.code.raise(refusal));
    }
    Posting.method(unit, frame, body, Blocks.statedRank(body), () -> {}, null);
    if (negation != null && unit.isReifiable()) {
      List<Stmt> block = withPreamble(negation, body);
      Posting.method(
          unit,
          closure.postingMethod("postNegationIn", Jvm.BOOLEAN),
          block,
          Blocks.statedRank(negation),
          () -> {},
          Ir.TRUE);
    }
    meaning(closure, definition);
  }

  /** {@code constructor} is the descriptor of the Java propagator's constructor. */
  public static void emit(Unit unit, Definition.Extern definition, String constructor) {
    List<Symbol> parameters = new ArrayList<>();
    for (Signature.Parameter parameter : definition.signature().parameters()) {
      parameters.add(
          new Symbol(
              parameter.name(), parameter.type(), Symbol.Kind.PARAMETER, definition.span(), null));
    }
    Closure closure = start(unit, definition, parameters);
    Frame frame = closure.postingMethod("postIn", Jvm.VOID);
    List<Value> args = ValueLowering.narrowed(closure.arguments(frame), constructor);
    frame.code.run(
        Ir.call(
            Scope.class,
            "post",
            frame.scope(),
            new Value.New(Jvm.named(definition.javaClass()), constructor, args)));
    frame.code.exit();
  }

  private static Closure start(Unit unit, Definition definition, List<Symbol> parameters) {
    Closure closure = Closure.constraint(unit, "", parameters, definition.span());
    Frame frame = closure.method("toString", "()" + Jvm.STRING);
    Value args = frame.values.listed("[" + Jvm.OBJECT, closure.arguments(frame), Ir::box);
    frame.code.exit(Ir.call(Values.class, "showCall", Ir.of(definition.signature().name()), args));
    return closure;
  }

  /** The negation, after the demands of the constraint and the lets that either of them uses. */
  private static List<Stmt> withPreamble(List<Stmt> negation, List<Stmt> body) {
    List<Stmt> block = new ArrayList<>(negation);
    for (int i = body.size() - 1; i >= 0; i--) {
      Stmt stmt = body.get(i);
      if (stmt instanceof Stmt.Require
          || (stmt instanceof Stmt.Let let && Walk.free(block).contains(let.symbol()))) {
        block.add(0, stmt);
      }
    }
    return block;
  }

  private static void meaning(Closure closure, Definition.Rules definition) {
    List<Stmt> clauses = new ArrayList<>(definition.body());
    clauses.removeIf(stmt -> !(stmt instanceof Stmt.Means));
    if (clauses.isEmpty()) {
      return;
    }
    Frame frame = closure.method("meaning", "(" + Jvm.of(Model.class) + ")" + Jvm.of(Truth.class));
    frame.useModel(frame.code.parameter(0));
    Label violated = new Label();
    for (Stmt clause : clauses) {
      Expr condition = Grounding.of(Normaliser.standalone(((Stmt.Means) clause).condition()));
      frame.code.at(clause.span());
      frame.ifUndefined(
          violated, () -> frame.leniently(() -> frame.conditions.jump(condition, false, violated)));
    }
    frame.code.exit(Ir.of(Truth.TRUE));
    frame.code.mark(violated);
    frame.code.exit(Ir.of(Truth.FALSE));
  }
}
