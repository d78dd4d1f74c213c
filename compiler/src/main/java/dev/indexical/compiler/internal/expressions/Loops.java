package dev.indexical.compiler.internal.expressions;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.Propagator;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.Faults;
import dev.indexical.internal.Infinite;
import dev.indexical.internal.RangeBuffer;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lowers generators to loops. */
public final class Loops {
  /** A rule's loop looks for an interrupt once in this many turns, plus one. */
  private static final long POLL_MASK = 0xFFF;

  private final Frame frame;
  private final Code code;

  Loops(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
  }

  /** Emits {@code body} for each binding that passes the filters. */
  public void over(List<Generator> generators, Runnable body) {
    if (generators.isEmpty()) {
      body.run();
      return;
    }
    Generator first = generators.get(0);
    frame.noteBinder(first);
    Runnable filtered =
        () ->
            frame.conditions.when(
                first.filter(), () -> over(generators.subList(1, generators.size()), body));
    if (first.over().type().isArray()) {
      Value array = code.hold(frame.values.anyArray(first.over()));
      code.count(
          Ir.ofInt(0),
          new Value.Length(array),
          index ->
              frame.turn(
                  first.binder(), code.hold(new Value.Element(array, index)), List.of(), filtered));
    } else {
      elements(
          first.over(),
          value -> frame.turn(first.binder(), value, arraysIndexedBy(first.over()), filtered));
    }
  }

  /** The arrays of which every element of the set is an index. */
  static List<Expr> arraysIndexedBy(Expr set) {
    List<Expr> arrays = new ArrayList<>();
    for (Expr operand : Trees.operands(set, Op.INTERSECTION)) {
      if (Trees.is(operand, Op.INDICES)) {
        arrays.add(Trees.arg(operand, 0));
      }
    }
    return arrays;
  }

  /**
   * Emits {@code body} for each value of an interval, up to and with the first for which {@code
   * step} is false. Where the frame allows, later runs skip the leading values that are {@code
   * finished}, which must imply the step and hold for good.
   */
  public void whilePrefix(Generator generator, Expr step, Expr finished, Runnable body) {
    Expr interval = Objects.requireNonNull(SetTests.asInterval(generator.over()));
    Value first = code.hold(frame.terms.finite(Trees.arg(interval, 0)));
    Value last = frame.terms.held(Trees.arg(interval, 1));
    Value cell = Trees.isFalse(finished) ? null : frame.newCursor();
    Value resume =
        cell == null
            ? first
            : code.variable(Ir.plus(first, Ir.call(Propagator.class, "cell", code.self(), cell)));
    Label done = new Label();
    between(
        resume,
        last,
        value ->
            frame.turn(
                generator.binder(),
                value,
                arraysIndexedBy(generator.over()),
                () -> {
                  body.run();
                  if (cell != null) {
                    code.when(
                        value, Comparison.EQ, resume, () -> skipIf(finished, resume, first, cell));
                  }
                  code.jumpIf(value, Comparison.EQ, last, done);
                  frame.conditions.jump(step, false, done);
                }));
    code.mark(done);
  }

  private void skipIf(Expr finished, Value resume, Value first, Value cell) {
    frame.withoutSharing(
        () ->
            frame.conditions.whenProvably(
                finished,
                () -> {
                  code.increment(resume, 1);
                  code.run(
                      Ir.call(
                          Propagator.class, "setCell", code.self(), cell, Ir.minus(resume, first)));
                }));
  }

  private void elements(Expr set, Consumer<Value> body) {
    if (Trees.is(set, Op.INDICES)) {
      code.count(
          Ir.ofInt(0),
          frame.values.length(Trees.arg(set, 0)),
          index -> {
            if (frame.propagator == null) {
              poll(index);
            }
            body.accept(Ir.toLong(index));
          });
      return;
    }
    List<Expr> operands = Trees.operands(set, Op.INTERSECTION);
    List<Expr> tested = new ArrayList<>();
    Value from = null;
    Value to = null;
    Expr domain = null;
    boolean bounded = false;
    for (Expr operand : operands) {
      Expr interval = SetTests.asInterval(operand);
      if (interval != null) {
        Value min = frame.terms.of(Trees.arg(interval, 0));
        Value max = frame.terms.of(Trees.arg(interval, 1));
        from = from == null ? min : Ir.math("max", from, min);
        to = to == null ? max : Ir.math("min", to, max);
        bounded |=
            !Trees.isInfinity(Trees.arg(interval, 0)) && !Trees.isInfinity(Trees.arg(interval, 1));
      } else if (domain == null && Trees.is(operand, Op.DOM)) {
        domain = Trees.arg(operand, 0);
      } else {
        tested.add(operand);
      }
    }
    if (Traits.canFail(set) || (domain == null && !(bounded && tested.isEmpty()))) {
      ranges(set, body);
      return;
    }
    Consumer<Value> checked =
        value -> {
          Label skip = new Label();
          tested.forEach(operand -> frame.setTests.jumpIfMember(value, operand, false, skip));
          body.accept(value);
          code.mark(skip);
        };
    if (domain == null) {
      finiteRange(Objects.requireNonNull(from), Objects.requireNonNull(to), checked);
    } else {
      values(code.hold(frame.values.variable(domain)), from, to, checked);
    }
  }

  /** Takes the values a word at a time, so it may meet one that has just been removed. */
  private void values(Value x, @Nullable Value from, @Nullable Value to, Consumer<Value> body) {
    Value min = Ir.call(IntVar.class, "min", x);
    Value max = Ir.call(IntVar.class, "max", x);
    Value last = code.hold(to == null ? Ir.toLong(max) : Ir.math("min", max, to));
    Value base = code.variable(from == null ? Ir.toLong(min) : Ir.math("max", min, from));
    Label done = new Label();
    Label nextWord = code.here();
    code.jumpIf(base, Comparison.GT, last, done);
    Windows.eachBit(
        code,
        Ir.call(IntVar.class, "window", x, base),
        bit -> {
          Value value = code.hold(Ir.plus(base, bit));
          if (to != null) {
            code.jumpIf(value, Comparison.GT, last, done);
          }
          body.accept(value);
        });
    code.jumpIf(Ir.minus(last, base), Comparison.LT, Ir.ofLong(64), done);
    code.run(Ir.call(Faults.class, "poll"));
    code.set(base, Ir.call(IntVar.class, "next", x, Ir.plus(base, Ir.ofLong(63))));
    code.jump(nextWord);
    code.mark(done);
  }

  private void ranges(Expr set, Consumer<Value> body) {
    boolean whole = SetTests.isWhole(set, frame);
    Class<?> kind = whole ? IntSet.class : RangeBuffer.class;
    Value ranges = code.hold(whole ? frame.values.of(set) : frame.buffers.of(set));
    code.count(
        Ir.ofInt(0),
        Ir.call(kind, "rangeCount", ranges),
        range ->
            finiteRange(
                Ir.call(kind, "rangeMin", ranges, range),
                Ir.call(kind, "rangeMax", ranges, range),
                body));
  }

  private void finiteRange(Value from, Value to, Consumer<Value> body) {
    Value first = code.hold(from);
    Value last = code.hold(to);
    code.run(Ir.call(Infinite.class, "requireBounded", first, last));
    between(first, last, body);
  }

  private void between(Value first, Value last, Consumer<Value> body) {
    Value value = code.variable(Ir.toLong(first));
    Label done = new Label();
    Label top = code.here();
    code.jumpIf(value, Comparison.GT, last, done);
    poll(value);
    body.accept(value);
    code.increment(value, 1);
    code.jump(top);
    code.mark(done);
  }

  private void poll(Value counter) {
    Runnable poll = () -> code.run(Ir.call(Faults.class, "poll"));
    if (frame.propagator == null) {
      poll.run();
    } else {
      code.when(
          Ir.and(counter, Ir.ofInt((int) POLL_MASK)),
          Comparison.EQ,
          Ir.ofInt((int) POLL_MASK),
          poll);
    }
  }
}
