package dev.indexical.compiler.internal.propagators;

import dev.indexical.IntVar;
import dev.indexical.compiler.internal.analysis.Idempotence;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.expressions.SetTests;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Domains;
import dev.indexical.internal.RangeBuffer;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Stmt;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lowers one rule to the cheapest calls that prune its target. */
final class Pruner {
  private final Frame frame;
  private final Code code;
  private final Stmt.Rule rule;
  private final Idempotence.Effect effect;
  private final @Nullable Value unfinished;
  private final Value x;

  /** {@code unfinished}, if there is one, is set when the pruning has the given effect. */
  Pruner(Frame frame, Stmt.Rule rule, Idempotence.Effect effect, @Nullable Value unfinished) {
    this.frame = frame;
    this.code = frame.code;
    this.rule = rule;
    this.effect = effect;
    this.unfinished = effect == Idempotence.Effect.NONE ? null : unfinished;
    this.x = code.hold(frame.values.variable(rule.variable()));
  }

  void prune() {
    Expr range = rule.range();
    boolean unit = Trees.isNumber(rule.scale(), 1);
    Expr interval = unit && Traits.isSingleton(range) ? null : SetTests.asInterval(range);
    if (interval != null) {
      Expr from = Trees.arg(interval, 0);
      if (unit) {
        bounds(from, Trees.arg(interval, 1), unfinished);
      } else {
        scaledBounds(from, Trees.arg(interval, 1));
      }
      return;
    }
    if (unit && unfinished != null && pruneOneValue(range, unfinished)) {
      return;
    }
    Value before = unfinished == null ? null : code.hold(Ir.call(IntVar.class, "size", x));
    if (!unit) {
      scaledSet(range);
    } else if (rule.trusted() && !Traits.isConstant(range)) {
      // Its parts need not be monotone, so all of it is evaluated before anything is pruned.
      demand(Ir.call(RangeBuffer.class, "restrict", frame.buffers.of(range), x));
    } else {
      keep(range);
    }
    if (unfinished != null && before != null) {
      Value flag = unfinished;
      code.when(
          Ir.call(IntVar.class, "size", x), Comparison.NE, before, () -> code.set(flag, Ir.TRUE));
    }
  }

  /** Emits a range of one value or of all but one, if it is that: a cheap test shows a change. */
  private boolean pruneOneValue(Expr range, Value flag) {
    if (Traits.isSingleton(range)) {
      Value value = frame.terms.held(Trees.arg(range, 0));
      code.when(
          Ir.call(IntVar.class, "isFixed", x),
          Comparison.EQ,
          Ir.FALSE,
          () -> code.set(flag, Ir.TRUE));
      change("fix", value);
      return true;
    }
    if (Trees.is(range, Op.COMPLEMENT) && Traits.isSingleton(Trees.arg(range, 0))) {
      Value value = frame.terms.held(Trees.arg(Trees.arg(range, 0), 0));
      code.when(
          Ir.call(IntVar.class, "contains", x, value),
          Comparison.NE,
          Ir.FALSE,
          () -> {
            change("remove", value);
            code.set(flag, Ir.TRUE);
          });
      return true;
    }
    return false;
  }

  private void demand(Value pruning) {
    code.jumpIf(pruning, false, frame.failure());
  }

  private void change(String method, Value... args) {
    List<Value> all = new ArrayList<>(List.of(args));
    all.add(0, x);
    demand(Ir.call(IntVar.class, method, all.toArray(new Value[0])));
  }

  private void bounds(Expr from, Expr to, @Nullable Value flag) {
    Value min = Trees.is(from, Op.MINUS_INFINITY) ? null : frame.terms.held(from);
    Value max = Trees.is(to, Op.PLUS_INFINITY) ? null : frame.terms.held(to);
    if (min != null) {
      bound(min, "min", Comparison.GT, "removeBelow", flag);
    }
    if (max != null) {
      bound(max, "max", Comparison.LT, "removeAbove", flag);
    }
  }

  private void bound(
      Value end, String accessor, Comparison tighter, String method, @Nullable Value flag) {
    Value current = Ir.call(IntVar.class, accessor, x);
    code.when(
        end,
        tighter,
        current,
        () -> {
          change(method, end);
          if (flag != null && effect == Idempotence.Effect.IF_INEXACT) {
            code.when(current, Comparison.NE, end, () -> code.set(flag, Ir.TRUE));
          } else if (flag != null) {
            code.set(flag, Ir.TRUE);
          }
        });
  }

  private void scaledBounds(Expr from, Expr to) {
    Value scale = frame.terms.finite(rule.scale());
    Value result =
        code.hold(
            Ir.call(
                Domains.class, "keepScaled", x, scale, frame.terms.of(from), frame.terms.of(to)));
    code.jumpIf(result, Comparison.LT, Ir.ofInt(0), frame.failure());
    Value flag = unfinished;
    if (flag != null) {
      int harmless = effect == Idempotence.Effect.IF_INEXACT ? Domains.EXACT : Domains.UNCHANGED;
      code.when(result, Comparison.GT, Ir.ofInt(harmless), () -> code.set(flag, Ir.TRUE));
    }
  }

  private void scaledSet(Expr range) {
    Value scale = code.hold(frame.terms.finite(rule.scale()));
    Expr gap = Trees.is(range, Op.COMPLEMENT) ? SetTests.asInterval(Trees.arg(range, 0)) : null;
    if (gap != null) {
      demand(
          Ir.call(
              Domains.class,
              "removeScaled",
              x,
              scale,
              frame.terms.of(Trees.arg(gap, 0)),
              frame.terms.of(Trees.arg(gap, 1))));
    } else {
      frame.buffers.pruningTo(
          range,
          () -> demand(Ir.call(RangeBuffer.class, "restrict", preimage(frame, range, scale), x)));
    }
  }

  /** A buffer of the values whose product with the scale is in the range. */
  static Value preimage(Frame frame, Expr range, Value scale) {
    Value products = frame.buffers.of(range);
    Value values = frame.buffers.empty();
    frame.code.run(Ir.call(RangeBuffer.class, "addQuotients", values, products, scale));
    return values;
  }

  private void keep(Expr set) {
    Expr interval = SetTests.asInterval(set);
    if (Traits.isSingleton(set)) {
      change("fix", frame.terms.of(Trees.arg(set, 0)));
    } else if (interval != null) {
      bounds(Trees.arg(interval, 0), Trees.arg(interval, 1), null);
    } else if (Trees.is(set, Op.COMPLEMENT)) {
      exclude(Trees.arg(set, 0));
    } else if (Trees.is(set, Op.INTERSECTION)) {
      Walk.children(set).forEach(this::keep);
    } else if (Trees.is(set, Op.IF)) {
      choose(set, this::keep);
    } else if (set instanceof Expr.Fold fold && fold.kind() == Expr.Fold.Kind.INTERSECTION) {
      frame.loops.over(fold.generators(), () -> keep(fold.body()));
    } else if (Traits.isPlain(set)) {
      change("keep", frame.values.of(set));
    } else {
      general(set);
    }
  }

  private void exclude(Expr set) {
    Expr interval = SetTests.asInterval(set);
    if (Traits.isSingleton(set)) {
      change("remove", frame.terms.of(Trees.arg(set, 0)));
    } else if (Trees.is(set, Op.SET_OF) && Walk.children(set).size() <= 16) {
      excludeEach(Walk.children(set).stream().map(frame.terms::held).toList());
    } else if (interval != null) {
      change(
          "removeRange",
          frame.terms.of(Trees.arg(interval, 0)),
          frame.terms.of(Trees.arg(interval, 1)));
    } else if (Trees.is(set, Op.COMPLEMENT)) {
      keep(Trees.arg(set, 0));
    } else if (Trees.is(set, Op.UNION)) {
      Walk.children(set).forEach(this::exclude);
    } else if (Trees.is(set, Op.IF)) {
      choose(set, this::exclude);
    } else if (set instanceof Expr.Fold fold
        && fold.kind() != Expr.Fold.Kind.INTERSECTION
        && !Traits.isFilter(set)) {
      Expr each =
          fold.kind() == Expr.Fold.Kind.SET ? Trees.set(Op.SET_OF, fold.body()) : fold.body();
      frame.loops.over(fold.generators(), () -> exclude(each));
    } else {
      general(Trees.complement(set));
    }
  }

  /** On a narrow domain, one word stands for all the values, and so takes one test. */
  private void excludeEach(List<Value> values) {
    Value min = code.hold(Ir.toLong(Ir.call(IntVar.class, "min", x)));
    code.either(
        wide ->
            code.jumpIf(
                Ir.minus(Ir.call(IntVar.class, "max", x), min), Comparison.GE, Ir.ofLong(64), wide),
        () -> {
          Value word = Ir.ofLong(0);
          for (Value value : values) {
            word = Ir.or(word, Ir.call(Domains.class, "bit", Ir.minus(value, min)));
          }
          change("removeWindow", min, word);
        },
        () -> values.forEach(value -> change("remove", value)));
  }

  private void choose(Expr choice, Consumer<Expr> branch) {
    code.either(
        otherwise -> frame.conditions.jump(Trees.arg(choice, 0), false, otherwise),
        () -> branch.accept(Trees.arg(choice, 1)),
        () -> branch.accept(Trees.arg(choice, 2)));
  }

  private void general(Expr set) {
    frame.buffers.pruningTo(
        set,
        () ->
            frame.windows.cover(
                x,
                set,
                (base, split) -> {
                  Value lost = code.hold(split.lost());
                  code.when(
                      lost, Comparison.NE, Ir.ofLong(0), () -> change("removeWindow", base, lost));
                },
                buffer -> demand(Ir.call(RangeBuffer.class, "restrict", buffer, x)),
                rule.variable()));
  }
}
