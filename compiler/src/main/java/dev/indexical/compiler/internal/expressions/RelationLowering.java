package dev.indexical.compiler.internal.expressions;

import dev.indexical.Constraint;
import dev.indexical.Scope;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Instruction;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Sites;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.Warnings;
import dev.indexical.lang.internal.source.Span;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lowers relations to calls that describe them to the library, which collects the linear terms and
 * chooses the constraints when posting. The library is compiled by this compiler, so its classes
 * are named here rather than imported.
 */
public final class RelationLowering {
  private static final String PACKAGE = "dev.indexical.library.internal.relation.";
  static final String TERM = Jvm.named(PACKAGE + "Term");
  private static final String FORMULA = Jvm.named(PACKAGE + "Formula");
  private static final String TERMS = Jvm.named(PACKAGE + "Terms");
  private static final String FORMULAS = Jvm.named(PACKAGE + "Formulas");
  private static final String RELATIONS = Jvm.named(PACKAGE + "Relations");

  private final Frame frame;
  private final Code code;

  /** Room for making the current statement's Relations, should it turn out to need one. */
  private @Nullable List<Instruction> gap;

  private @Nullable Value relations;

  RelationLowering(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
  }

  static String termType(int rank) {
    return "[".repeat(rank) + TERM;
  }

  /** Posts a call or a relation. */
  public void post(Expr relation) {
    open();
    if (relation instanceof Expr.Call call) {
      Value constraint = frame.values.constraint(call);
      code.run(
          relations == null
              ? Ir.call(Scope.class, "post", frame.scope(), constraint)
              : posted(called(constraint)));
    } else if (relation instanceof Expr.Apply apply
        && isComparison(apply)
        && !Traits.readsVal(relation)) {
      Value warning =
          Ir.call(Warnings.class, "undefined", frame.scope(), Ir.of(Sites.of(relation.span())));
      frame.leniently(
          () ->
              code.run(
                  posted(
                      orIfUndefined(
                          FORMULA, () -> comparison(apply), makeFormula("constant", warning)))));
    } else {
      frame.leniently(() -> code.run(posted(formula(relation))));
    }
  }

  private static boolean isComparison(Expr.Apply apply) {
    return Traits.overVariables(apply)
        && switch (apply.op()) {
          case EQ, NE, LT, LE, GT, GE, MEMBER -> true;
          default -> false;
        };
  }

  /** The value of an expression that may need hidden variables, which must then be defined. */
  public Value defined(String type, Expr expr) {
    open();
    Value value = code.hold(frame.values.as(type, expr));
    if (relations != null) {
      code.run(Ir.callVirtual("postDefinedness", "()V", relations));
    }
    return value;
  }

  private void open() {
    gap = code.gap();
    relations = null;
  }

  private Value relations() {
    if (relations == null) {
      relations = code.local(RELATIONS);
      Value made =
          Ir.create(RELATIONS, List.of(frame.scope(), Ir.of(Sites.of(code.site().span()))));
      Objects.requireNonNull(gap).add(new Instruction.Assign(relations, made));
    }
    return relations;
  }

  private Value posted(Value formula) {
    return Ir.callVirtual("post", "(" + FORMULA + ")V", relations(), formula);
  }

  private Value called(Value constraint) {
    return code.hold(
        Ir.callVirtual(
            "call", "(" + Jvm.of(Constraint.class) + ")" + FORMULA, relations(), constraint));
  }

  /** The value, with a variable for each Term in it. */
  Value variables(Value value) {
    if (value.type().equals(TERM)) {
      return code.hold(Ir.callVirtual("variable", "(" + TERM + ")" + Jvm.VAR, relations(), value));
    }
    if (!value.type().endsWith(TERM)) {
      return value;
    }
    Value terms = code.hold(value);
    Value length = new Value.Length(terms);
    Value result = code.variable(new Value.NewArray(value.type().replace(TERM, Jvm.VAR), length));
    code.count(
        Ir.ofInt(0),
        length,
        i -> code.set(new Value.Element(result, i), variables(new Value.Element(terms, i))));
    return result;
  }

  private static Value makeTerm(String name, Value... args) {
    return Ir.callStatic(TERMS, name, Ir.descriptorFor(List.of(args), TERM), args);
  }

  private static Value makeFormula(String name, Value... args) {
    return Ir.callStatic(FORMULAS, name, Ir.descriptorFor(List.of(args), FORMULA), args);
  }

  Value term(Expr expr) {
    if (!Traits.overVariables(expr)) {
      return makeTerm("constant", frame.terms.finite(expr));
    }
    if (frame.outlines.wants(expr)) {
      return frame.outlines.of(expr, TERM, inner -> inner.relations.term(expr));
    }
    if (expr instanceof Expr.Fold fold) {
      String name = fold.kind().name().toLowerCase(Locale.ROOT);
      return makeTerm(
          name, frame.values.collected(termType(1), fold.generators(), () -> term(fold.body())));
    }
    if (!(expr instanceof Expr.Apply apply)) {
      return wrapped(frame.values.picked(expr));
    }
    Expr first = apply.arg(0);
    return switch (apply.op()) {
      case INDEX -> element(apply);
      case NEG -> makeTerm("negate", term(first));
      case ABS -> makeTerm("abs", term(first));
      case INDICATOR -> makeTerm("indicator", lenientFormula(first));
      case MIN, MAX ->
          makeTerm(
              apply.op() == Op.MIN ? "min" : "max",
              frame.values.listed(
                  termType(1),
                  Outlines.isLarge(apply) ? apply.args() : Trees.operands(apply, apply.op()),
                  this::term));
      case IF ->
          Traits.overVariables(first)
              ? makeTerm(
                  "choose", lenientFormula(first), branch(apply.arg(1)), branch(apply.arg(2)))
              : frame.choice(TERM, apply, this::term);
      default -> makeTerm(operator(apply.op()), term(first), term(apply.arg(1)));
    };
  }

  private static Value wrapped(Value variable) {
    return variable.type().equals(TERM) ? variable : makeTerm("variable", variable);
  }

  /** A term that is undefined only if it is chosen. */
  private Value branch(Expr expr) {
    return orIfUndefined(TERM, () -> term(expr), makeTerm("undefined"));
  }

  private Value orIfUndefined(String type, Supplier<Value> value, Value otherwise) {
    Value result = code.local(type);
    code.either(
        undefined -> frame.ifUndefined(undefined, () -> code.set(result, value.get())),
        () -> {},
        () -> code.set(result, otherwise));
    return result;
  }

  private static String operator(Op op) {
    return switch (op) {
      case ADD -> "add";
      case SUB -> "subtract";
      case MUL -> "multiply";
      case DIV -> "divide";
      case MOD -> "remainder";
      case FLOOR_DIV -> "floorDivide";
      case CEIL_DIV -> "ceilDivide";
      case POW -> "power";
      default -> throw new IllegalStateException("no relation has " + op);
    };
  }

  private Value element(Expr.Apply indexing) {
    Expr array = indexing.arg(0);
    if (Trees.is(array, Op.INDEX) && Traits.overVariables(Trees.arg(array, 1))) {
      return term(column(array, indexing.arg(1)));
    }
    if (!Traits.overVariables(indexing.arg(1))) {
      return wrapped(frame.values.picked(indexing));
    }
    Value index = term(indexing.arg(1));
    return makeTerm(
        "element",
        index,
        Traits.overVariables(array) ? frame.values.as(termType(1), array) : frame.values.of(array));
  }

  /** {@code m[k][j]}, for a variable k, as {@code [m[r][j] for r in indices(m)][k]}. */
  private static Expr column(Expr chosenRow, Expr j) {
    Expr matrix = Trees.arg(chosenRow, 0);
    Symbol row = Trees.binder("row", Type.INT, chosenRow.span());
    Type type = chosenRow.type().element();
    Expr cell = Trees.element(Trees.element(matrix, Trees.ref(row)), j);
    Expr typed =
        Traits.overVariables(j) ? Trees.apply(Op.INDEX, type, Trees.arg(cell, 0), j) : cell;
    Expr cells =
        Trees.fold(
            Expr.Fold.Kind.ARRAY, List.of(Trees.over(row, Trees.set(Op.INDICES, matrix))), typed);
    return Trees.apply(Op.INDEX, type, cells, Trees.arg(chosenRow, 1));
  }

  /** {@code m[k]}, for a variable k, as the array of its elements. */
  static Expr byColumns(Expr chosenRow) {
    Symbol j = Trees.binder("column", Type.INT, chosenRow.span());
    Expr firstRow = Trees.element(Trees.arg(chosenRow, 0), Trees.number(0, chosenRow));
    return Trees.fold(
        Expr.Fold.Kind.ARRAY,
        List.of(Trees.over(j, Trees.set(Op.INDICES, firstRow))),
        column(chosenRow, Trees.ref(j)));
  }

  private Value lenientFormula(Expr expr) {
    Value result = code.local(FORMULA);
    frame.leniently(() -> code.set(result, formula(expr)));
    return result;
  }

  private Value formula(Expr expr) {
    if (!Traits.overVariables(expr)) {
      return makeFormula("constant", frame.conditions.of(expr));
    }
    if (frame.outlines.wants(expr)) {
      return frame.outlines.of(expr, FORMULA, inner -> inner.relations.formula(expr));
    }
    if (expr instanceof Expr.Fold fold) {
      return makeFormula(
          fold.kind() == Expr.Fold.Kind.ALL ? "all" : "exists",
          frame.values.collected("[" + FORMULA, fold.generators(), () -> formula(fold.body())));
    }
    if (!(expr instanceof Expr.Apply apply)) {
      return atom(() -> called(frame.values.constraint((Expr.Call) expr)));
    }
    return switch (apply.op()) {
      case NOT -> makeFormula("not", formula(apply.arg(0)));
      case IFF -> makeFormula("iff", formula(apply.arg(0)), formula(apply.arg(1)));
      case IF -> frame.choice(FORMULA, apply, this::formula);
      case AND, OR, IMPLIES -> connective(apply);
      default -> atom(() -> comparison(apply));
    };
  }

  private Value atom(Supplier<Value> atom) {
    return orIfUndefined(FORMULA, atom, makeFormula("constant", Ir.FALSE));
  }

  private Value connective(Expr.Apply apply) {
    Expr first = apply.arg(0);
    if (!Traits.overVariables(first)) {
      Expr needed = apply.op() == Op.OR ? Trees.not(first) : first;
      Expr decided = Trees.truth(apply.op() != Op.AND, apply.span());
      return frame.choice(
          FORMULA, Trees.apply(Op.IF, Type.RELATION, needed, apply.arg(1), decided), this::formula);
    }
    if (apply.op() == Op.IMPLIES) {
      return makeFormula("implies", formula(first), formula(apply.arg(1)));
    }
    return makeFormula(
        apply.op() == Op.AND ? "all" : "exists",
        frame.values.listed(
            "[" + FORMULA,
            Outlines.isLarge(apply) ? apply.args() : parts(apply, apply.op()),
            this::formula));
  }

  /** The operands of a chain, but for those that a constant left side may spare. */
  private static List<Expr> parts(Expr expr, Op op) {
    List<Expr> parts = new ArrayList<>();
    Expr rest = expr;
    while (Trees.is(rest, op) && Traits.overVariables(Trees.arg(rest, 0))) {
      parts.add(Trees.arg(rest, 1));
      rest = Trees.arg(rest, 0);
    }
    parts.add(rest);
    Collections.reverse(parts);
    return parts;
  }

  private Value comparison(Expr.Apply apply) {
    Value left = term(apply.arg(0));
    if (apply.op() == Op.MEMBER) {
      return makeFormula("member", left, frame.values.of(apply.arg(1)));
    }
    // The checker marks a variable used as a condition by giving the implicit 1 its place.
    Span place = apply.arg(1).span();
    Span subject = apply.arg(0).span();
    if (apply.op() == Op.EQ
        && Trees.isNumber(apply.arg(1), 1)
        && (place.start() == apply.span().start() || place.start() == subject.start())) {
      return makeFormula("isTrue", left);
    }
    Value right = term(apply.arg(1));
    return switch (apply.op()) {
      case EQ -> makeFormula("equal", left, right);
      case NE -> makeFormula("notEqual", left, right);
      case LT -> makeFormula("less", left, right);
      case LE -> makeFormula("lessOrEqual", left, right);
      case GT -> makeFormula("less", right, left);
      default -> makeFormula("lessOrEqual", right, left);
    };
  }
}
