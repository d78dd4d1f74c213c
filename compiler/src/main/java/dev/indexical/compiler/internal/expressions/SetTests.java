package dev.indexical.compiler.internal.expressions;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Domains;
import dev.indexical.internal.RangeBuffer;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers tests on sets by their structure, so that few of them need the set itself. */
public final class SetTests {
  private static final int MOST_COMPARED = 4;

  private final Frame frame;
  private final Code code;

  SetTests(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
  }

  /** Whether the set is best had as an IntSet: it exists as one, or is a long constant list. */
  static boolean isWhole(Expr set, Frame frame) {
    boolean listed =
        (Trees.is(set, Op.SET_OF) && Walk.children(set).size() > MOST_COMPARED)
            || (set instanceof Expr.Fold fold
                && fold.kind() == Expr.Fold.Kind.SET
                && !Traits.isFilter(set));
    return set instanceof Expr.Ref
        || set instanceof Expr.JavaCall
        || Trees.is(set, Op.INDEX)
        || (listed && (frame.isLifelong(set) || Literals.isLong(set)));
  }

  /** Jumps if whether the set holds a value, which is a constant or a local, is {@code sense}. */
  public void jumpIfMember(Value value, Expr set, boolean sense, Label target) {
    if (isWhole(set, frame)) {
      code.jumpIf(Ir.call(IntSet.class, "contains", frame.values.of(set), value), sense, target);
      return;
    }
    Symbol sought = Trees.binder("value", Type.INT, set.span());
    Expr element = Trees.ref(sought);
    Expr test = membership(element, set);
    if (test != null) {
      frame.turn(sought, value, List.of(), () -> strictly(test, sense, target));
    } else if (Trees.is(set, Op.DOM)) {
      code.jumpIf(
          Ir.call(IntVar.class, "contains", frame.values.variable(Trees.arg(set, 0)), value),
          sense,
          target);
    } else {
      code.jumpIf(
          Ir.call(RangeBuffer.class, "contains", frame.buffers.of(set), value), sense, target);
    }
  }

  /** An undefined term makes the user's whole test false, not a part that was derived from it. */
  private void strictly(Expr test, boolean sense, Label target) {
    boolean lenient = frame.lenient;
    frame.lenient = false;
    frame.conditions.jump(test, sense, target);
    frame.lenient = lenient;
  }

  /** Membership as a simpler condition, or null if there is none. */
  private @Nullable Expr membership(Expr element, Expr set) {
    // Skipping a part must not skip the failure, or the undefined term, that it holds.
    if ((frame.lenient && Walk.any(set, SetTests::isPartial)) || Traits.canFail(set)) {
      return null;
    }
    if (set instanceof Expr.Fold fold) {
      return inFold(element, fold);
    }
    Expr.Apply apply = (Expr.Apply) set;
    if (apply.op() == Op.SET_OF) {
      Expr any = Trees.truth(false, set.span());
      for (Expr listed : apply.args()) {
        any = Trees.or(any, Trees.test(Op.EQ, element, listed));
      }
      return any;
    }
    Expr first = apply.arg(0);
    Expr last = apply.arg(apply.args().size() - 1);
    Expr zero = Trees.number(0, set);
    return switch (apply.op()) {
      case INTERVAL -> Trees.and(atMost(first, element), atMost(element, last));
      case INDICES ->
          Trees.and(
              atMost(zero, element), Trees.test(Op.LT, element, Trees.term(Op.LENGTH, first)));
      case UNION -> Trees.or(in(element, first), in(element, last));
      case INTERSECTION -> Trees.and(in(element, first), in(element, last));
      case COMPLEMENT -> Trees.not(in(element, first));
      case SHIFT ->
          Traits.mayBeInfinite(last) ? null : in(Trees.term(Op.SUB, element, last), first);
      case MIRROR -> in(Trees.term(Op.NEG, element), first);
      case IF -> Trees.choose(first, in(element, apply.arg(1)), in(element, last));
      case SCALE ->
          Trees.choose(
              Trees.test(Op.EQ, last, zero),
              Trees.and(Trees.test(Op.EQ, element, zero), Trees.not(Trees.test(Op.EMPTY, first))),
              Trees.and(
                  Trees.test(Op.EQ, Trees.term(Op.MOD, element, last), zero),
                  in(Trees.term(Op.DIV, element, last), first)));
      default -> null;
    };
  }

  private static boolean isPartial(Expr expr) {
    return expr instanceof Expr.Apply apply
        && switch (apply.op()) {
          case INDEX, DIV, MOD, FLOOR_DIV, CEIL_DIV, POW -> true;
          default -> false;
        };
  }

  private static Expr inFold(Expr element, Expr.Fold fold) {
    if (Traits.isFilter(fold)) {
      Generator generator = fold.generators().get(0);
      return Trees.and(
          in(element, generator.over()),
          Walk.substitute(generator.filter(), generator.binder(), element));
    }
    Expr each =
        fold.kind() == Expr.Fold.Kind.SET
            ? Trees.test(Op.EQ, element, fold.body())
            : in(element, fold.body());
    boolean universal = fold.kind() == Expr.Fold.Kind.INTERSECTION;
    return Trees.fold(
        universal ? Expr.Fold.Kind.ALL : Expr.Fold.Kind.EXISTS, fold.generators(), each);
  }

  private static Expr in(Expr element, Expr set) {
    return Trees.test(Op.MEMBER, element, set);
  }

  private static Expr atMost(Expr left, Expr right) {
    return Trees.is(left, Op.MINUS_INFINITY) || Trees.is(right, Op.PLUS_INFINITY)
        ? Trees.truth(true, left.span())
        : Trees.test(Op.LE, left, right);
  }

  /** The set as an interval, if it is written as one or as one value. */
  public static @Nullable Expr asInterval(Expr set) {
    if (Trees.is(set, Op.INDICES)) {
      Expr length = Trees.term(Op.LENGTH, Trees.arg(set, 0));
      return Trees.set(
          Op.INTERVAL, Trees.number(0, set), Trees.minus(length, Trees.number(1, set)));
    }
    if (Traits.isSingleton(set)) {
      return Trees.set(Op.INTERVAL, Trees.arg(set, 0), Trees.arg(set, 0));
    }
    return Trees.is(set, Op.INTERVAL) ? set : null;
  }

  void jumpIfSubset(Expr part, Expr whole, boolean sense, Label target) {
    Expr interval = asInterval(whole);
    if (Trees.is(part, Op.DOM)
        && Traits.isSingleton(whole)
        && !Traits.canFail(whole)
        && !frame.lenient) {
      Value x = code.hold(frame.values.variable(Trees.arg(part, 0)));
      code.jumpIf(
          Ir.call(Domains.class, "isFixedTo", x, frame.terms.of(Trees.arg(whole, 0))),
          sense,
          target);
    } else if (Trees.is(part, Op.DOM) && interval != null && !Traits.canFail(whole)) {
      Expr x = Trees.arg(part, 0);
      Expr within =
          Trees.and(
              atMost(Trees.arg(interval, 0), Trees.bound(x, false)),
              atMost(Trees.bound(x, true), Trees.arg(interval, 1)));
      frame.conditions.jump(within, sense, target);
    } else {
      jumpIfEmpty(Trees.set(Op.INTERSECTION, part, Trees.complement(whole)), sense, target);
    }
  }

  public void jumpIfEmpty(Expr set, boolean sense, Label target) {
    List<Expr> operands = Trees.operands(set, Op.INTERSECTION);
    for (int i = 0; i < operands.size() && operands.size() > 1; i++) {
      if (Trees.is(operands.get(i), Op.DOM)) {
        Expr x = Trees.arg(operands.remove(i), 0);
        jumpIfMeets(
            x,
            operands.stream().reduce((a, b) -> Trees.set(Op.INTERSECTION, a, b)).orElseThrow(),
            !sense,
            target);
        return;
      }
    }
    Expr interval = asInterval(set);
    if (interval != null && Walk.children(interval).stream().noneMatch(Traits::mayBeInfinite)) {
      strictly(Trees.test(Op.GT, Trees.arg(interval, 0), Trees.arg(interval, 1)), sense, target);
    } else if (isWhole(set, frame)) {
      code.jumpIf(Ir.call(IntSet.class, "isEmpty", frame.values.of(set)), sense, target);
    } else {
      Value ranges = Ir.call(RangeBuffer.class, "rangeCount", frame.buffers.of(set));
      code.jumpIf(ranges, sense ? Comparison.EQ : Comparison.NE, Ir.ofInt(0), target);
    }
  }

  /** Jumps if whether a variable has a value in the set is {@code sense}. */
  public void jumpIfMeets(Expr variable, Expr set, boolean sense, Label target) {
    Expr interval = asInterval(set);
    if (Trees.is(set, Op.COMPLEMENT)
        && asInterval(Trees.arg(set, 0)) != null
        && !Traits.canFail(set)) {
      jumpIfSubset(Trees.set(Op.DOM, variable), Trees.arg(set, 0), !sense, target);
      return;
    }
    Value x = code.hold(frame.values.variable(variable));
    if (Traits.isSingleton(set)) {
      code.jumpIf(
          Ir.call(IntVar.class, "contains", x, frame.terms.of(Trees.arg(set, 0))), sense, target);
    } else if (interval != null) {
      meetsInterval(x, Trees.arg(interval, 0), Trees.arg(interval, 1), sense, target);
    } else if (Trees.is(set, Op.DOM)) {
      code.jumpIf(
          Ir.call(IntVar.class, "meets", x, frame.values.variable(Trees.arg(set, 0))),
          sense,
          target);
    } else {
      Label past = new Label();
      Label meets = sense ? target : past;
      frame.windows.cover(
          x,
          set,
          (base, word) -> code.jumpIf(word.kept(), Comparison.NE, Ir.ofLong(0), meets),
          within -> code.jumpIf(Ir.call(RangeBuffer.class, "meets", within, x), true, meets),
          variable);
      if (!sense) {
        code.jump(target);
      }
      code.mark(past);
    }
  }

  private void meetsInterval(Value x, Expr from, Expr to, boolean sense, Label target) {
    if (Trees.is(from, Op.MINUS_INFINITY)) {
      code.jumpIf(
          Ir.call(IntVar.class, "min", x),
          sense ? Comparison.LE : Comparison.GT,
          frame.terms.of(to),
          target);
    } else if (Trees.is(to, Op.PLUS_INFINITY)) {
      code.jumpIf(
          Ir.call(IntVar.class, "max", x),
          sense ? Comparison.GE : Comparison.LT,
          frame.terms.of(from),
          target);
    } else {
      code.jumpIf(
          Ir.call(Domains.class, "meetsRange", x, frame.terms.of(from), frame.terms.of(to)),
          sense,
          target);
    }
  }
}
