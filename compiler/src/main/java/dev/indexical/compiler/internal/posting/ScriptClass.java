package dev.indexical.compiler.internal.posting;

import dev.indexical.IdxException;
import dev.indexical.Model;
import dev.indexical.compiler.internal.analysis.Readiness;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.ClassCode;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Instruction;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.propagators.Chunks;
import dev.indexical.compiler.internal.propagators.Unit;
import dev.indexical.compiler.internal.terms.Normaliser;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Problem;
import dev.indexical.internal.Script;
import dev.indexical.lang.internal.source.Source;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Emits the class for the statements of a program. Its top-level symbols are fields, so that the
 * statements can be spread over many methods.
 */
public final class ScriptClass {
  private static final String BUILD = "(" + Jvm.of(Problem.class) + ")V";

  private final Unit unit;
  private final ClassCode script;
  private final Map<Symbol, Value> fields = new HashMap<>();

  private ScriptClass(Unit unit, Span origin) {
    this.unit = unit;
    this.script = unit.add("", Jvm.OBJECT, List.of(Jvm.of(Script.class)), origin);
  }

  public static void emit(Unit unit, List<Stmt> statements) {
    new ScriptClass(unit, statements.get(0).span()).emit(Normaliser.of(statements));
  }

  private void emit(List<Stmt> statements) {
    Code constructor = script.method("<init>", "()V");
    constructor.run(
        Ir.invoke(Value.Dispatch.SPECIAL, Jvm.OBJECT, "<init>", "()V", constructor.self()));
    constructor.exit();
    // Each build has fields of its own, so that threads may share one script.
    Code build = script.method("build", BUILD);
    Value state = build.variable(Ir.create(script.type(), List.of()));
    for (List<Stmt> part : Chunks.of(statements)) {
      String name = "part" + script.methods().size();
      part(script.method(name, BUILD), part);
      build.run(Ir.callVirtual(name, BUILD, state, build.parameter(0)));
    }
    build.exit();
  }

  private void part(Code code, List<Stmt> statements) {
    Value problem = code.parameter(0);
    Frame frame = unit.frame(code, Map.of(), null, script.origin());
    frame.postInto(
        code.hold(Ir.call(Model.class, "scope", Ir.call(Problem.class, "model", problem))));
    for (Symbol symbol : used(statements)) {
      Value field = fields.get(symbol);
      Value earlier =
          Ir.unbox(
              Ir.call(Problem.class, "valueOf", problem, Ir.of(key(symbol))),
              Jvm.descriptor(symbol.type()));
      frame.bind(symbol, code.variable(field != null ? field : earlier));
    }
    for (Stmt stmt : statements) {
      code.enter(new Instruction.Site(stmt.span(), true, null));
      topLevel(frame, stmt, problem);
    }
    code.exit();
  }

  private static List<Symbol> used(List<Stmt> statements) {
    List<Stmt> spelt = new ArrayList<>();
    for (Stmt stmt : statements) {
      spelt.add(
          stmt instanceof Stmt.Output output
              ? new Stmt.Let(output.symbols().get(0), stmt.span())
              : stmt);
    }
    return Walk.free(spelt);
  }

  /** Tells a symbol from others of its name, in this entry and in earlier ones. */
  private static String key(Symbol symbol) {
    Source source = symbol.span().source();
    return symbol.name()
        + " "
        + source.name()
        + " "
        + source.text().hashCode()
        + " "
        + symbol.span().start();
  }

  private void topLevel(Frame frame, Stmt stmt, Value problem) {
    Code code = frame.code;
    if (stmt instanceof Stmt.Param param) {
      parameter(frame, param, problem);
      define(frame, param.symbol(), problem);
    } else if (stmt instanceof Stmt.Let let) {
      new Posting(unit, frame, -1).statement(stmt);
      define(frame, let.symbol(), problem);
    } else if (stmt instanceof Stmt.Declare declare) {
      new Posting(unit, frame, -1).statement(stmt);
      define(frame, declare.symbol(), problem);
      code.run(
          Ir.call(
              Problem.class,
              "declare",
              problem,
              Ir.of(declare.symbol().name()),
              frame.valueOf(declare.symbol())));
    } else if (stmt instanceof Stmt.Output output) {
      Symbol symbol = output.symbols().get(0);
      Value value = shown(frame, Objects.requireNonNull(symbol.definition()));
      code.run(Ir.call(Problem.class, "output", problem, Ir.of(symbol.name()), value));
    } else if (stmt instanceof Stmt.Show show) {
      Expr value = show.value();
      boolean compound = value.type().is(Type.Base.VAR) && !Traits.isPlain(value);
      Expr printed =
          compound
              ? Trees.set(Op.INTERVAL, Trees.bound(value, false), Trees.bound(value, true))
              : value;
      code.run(Ir.call(Problem.class, "print", problem, shown(frame, printed)));
    } else if (stmt instanceof Stmt.Solve solve) {
      solve(frame, solve, problem);
    } else {
      new TopLevelRules(unit, frame).statement(stmt);
    }
  }

  private static Value shown(Frame frame, Expr value) {
    Value waiting =
        Ir.create(Jvm.of(IdxException.class), List.of(Ir.of("val needs a variable that is fixed")));
    frame.conditions.when(Trees.not(Readiness.of(value)), () -> frame.code.raise(waiting));
    if (value.type().is(Type.Base.RELATION)) {
      return frame.relations.defined(Jvm.VAR, Trees.apply(Op.INDICATOR, Type.VAR, value));
    }
    return Ir.box(frame.relations.defined(Jvm.descriptor(value.type()), value));
  }

  private void define(Frame frame, Symbol symbol, Value problem) {
    Value field = script.field(symbol.name(), Jvm.descriptor(symbol.type()));
    fields.put(symbol, field);
    frame.code.set(field, frame.valueOf(symbol));
    frame.code.run(Ir.call(Problem.class, "define", problem, Ir.of(key(symbol)), Ir.box(field)));
  }

  private static void parameter(Frame frame, Stmt.Param param, Value problem) {
    Code code = frame.code;
    Symbol symbol = param.symbol();
    String type = Jvm.descriptor(symbol.type());
    Expr fallback = param.fallback();
    Value given =
        code.hold(
            Ir.call(
                Problem.class,
                "parameter",
                problem,
                Ir.of(symbol.name()),
                Ir.of(symbol.type().toString()),
                Ir.of(fallback == null)));
    Value value = code.local(type);
    if (fallback == null) {
      code.set(value, Ir.unbox(given, type));
    } else {
      code.either(
          absent -> code.jumpIf(given, Comparison.EQ, Ir.zero(Jvm.OBJECT), absent),
          () -> code.set(value, Ir.unbox(given, type)),
          () -> code.set(value, frame.values.as(type, fallback)));
    }
    frame.bind(symbol, value);
  }

  private static void solve(Frame frame, Stmt.Solve solve, Value problem) {
    Code code = frame.code;
    if (solve.objective() == null) {
      code.run(Ir.call(Problem.class, "satisfy", problem));
    } else {
      code.run(
          Ir.call(
              Problem.class,
              "optimize",
              problem,
              frame.relations.defined(Jvm.VAR, solve.objective()),
              Ir.of(solve.maximize())));
    }
    for (Stmt.Solve.Phase phase : solve.phases()) {
      Value variables =
          frame.relations.defined(
              "[".repeat(phase.variables().type().rank()) + Jvm.VAR, phase.variables());
      code.run(
          Ir.call(
              Problem.class,
              "search",
              problem,
              variables,
              Ir.of(phase.variableChoice()),
              Ir.of(phase.valueChoice())));
    }
  }
}
