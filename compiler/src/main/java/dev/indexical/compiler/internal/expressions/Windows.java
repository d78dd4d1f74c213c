package dev.indexical.compiler.internal.expressions;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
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
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Lowers sets to words: 64 values at a time, from some base on. */
public final class Windows {
  /** The widest domain that is covered by words, for a set without loops and for one with. */
  private static final int WIDEST = 4096;

  private static final int WIDEST_WITH_LOOPS = 256;

  private final Frame frame;
  private final Code code;

  /** Of the values of a variable within one window, those in the set and those outside it. */
  public record Split(Value kept, Value lost) {}

  Windows(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
  }

  /**
   * Emits {@code byWord} for each window of a narrow variable, and {@code byBuffer} for a wide one.
   *
   * @param variable the expression whose value is {@code x}
   */
  public void cover(
      Value x, Expr set, BiConsumer<Value, Split> byWord, Consumer<Value> byBuffer, Expr variable) {
    boolean repeatsLoop =
        !Traits.isFilter(set)
            && Walk.any(set, part -> part instanceof Expr.Fold || Trees.is(part, Op.SET_SUM));
    Value max = Ir.toLong(Ir.call(IntVar.class, "max", x));
    Value base = code.variable(Ir.toLong(Ir.call(IntVar.class, "min", x)));
    code.either(
        wide ->
            code.jumpIf(
                Ir.minus(max, base),
                Comparison.GE,
                Ir.ofLong(repeatsLoop ? WIDEST_WITH_LOOPS : WIDEST),
                wide),
        () -> {
          Label top = code.here();
          Value present = code.variable(Ir.call(IntVar.class, "window", x, base));
          Value word = code.hold(of(set, base, present));
          byWord.accept(
              base, new Split(Ir.and(present, word), Ir.and(present, Ir.complement(word))));
          code.increment(base, 64);
          code.jumpIf(base, Comparison.LE, max, top);
        },
        () -> byBuffer.accept(frame.buffers.of(within(set, variable))));
  }

  /** A set that agrees with this one on the variable's values, and may be cheaper to make. */
  private static Expr within(Expr set, Expr variable) {
    if (!Traits.isFilter(set) || Traits.canFail(set)) {
      return set;
    }
    Expr.Fold fold = (Expr.Fold) set;
    Generator all = fold.generators().get(0);
    Expr present = Trees.set(Op.INTERSECTION, Trees.set(Op.DOM, variable), all.over());
    return Trees.fold(
        fold.kind(), List.of(new Generator(all.binder(), present, all.filter())), fold.body());
  }

  /** The word of a set; only its bits that are also in {@code wanted} need be right. */
  private Value of(Expr set, Value base, Value wanted) {
    if (SetTests.isWhole(set, frame)) {
      return Ir.call(IntSet.class, "window", frame.values.of(set), base);
    }
    if (set instanceof Expr.Fold fold) {
      return Traits.isFilter(fold) && !Traits.canFail(fold)
          ? filtered(fold.generators().get(0), base, wanted)
          : folded(fold, base, wanted);
    }
    Expr.Apply apply = (Expr.Apply) set;
    return switch (apply.op()) {
      case DOM -> Ir.call(IntVar.class, "window", frame.values.variable(apply.arg(0)), base);
      case INDICES -> of(Objects.requireNonNull(SetTests.asInterval(set)), base, wanted);
      case INTERVAL ->
          Ir.call(
              IntSet.class,
              "windowOf",
              frame.terms.of(apply.arg(0)),
              frame.terms.of(apply.arg(1)),
              base);
      case SET_OF -> {
        Value word = code.variable(Ir.ofLong(0));
        apply.args().forEach(element -> setBit(word, element, base));
        yield word;
      }
      case UNION -> Ir.or(of(apply.arg(0), base, wanted), of(apply.arg(1), base, wanted));
      case INTERSECTION -> {
        Value left = code.hold(Ir.and(of(apply.arg(0), base, wanted), wanted));
        yield Ir.and(left, of(apply.arg(1), base, left));
      }
      case COMPLEMENT -> Ir.complement(of(apply.arg(0), base, wanted));
      case SHIFT ->
          of(
              apply.arg(0),
              code.hold(Ir.math("subtractExact", base, frame.terms.finite(apply.arg(1)))),
              wanted);
      case MIRROR -> {
        Value mirrored = code.hold(Ir.math("subtractExact", Ir.ofLong(-63), base));
        yield reversed(of(apply.arg(0), mirrored, code.hold(reversed(wanted))));
      }
      case IF -> frame.choice(Jvm.LONG, apply, branch -> of(branch, base, wanted));
      case SCALE -> {
        Symbol value = Trees.binder("value", Type.INT, set.span());
        yield select(wanted, base, value, List.of(), Trees.test(Op.MEMBER, Trees.ref(value), set));
      }
      default -> Ir.call(RangeBuffer.class, "window", frame.buffers.of(set), base);
    };
  }

  private static Value reversed(Value word) {
    return Ir.callStatic(Jvm.of(Long.class), "reverse", "(J)J", word);
  }

  private void setBit(Value word, Expr element, Value base) {
    code.set(
        word, Ir.or(word, Ir.call(Domains.class, "bit", Ir.minus(frame.terms.of(element), base))));
  }

  private Value filtered(Generator generator, Value base, Value wanted) {
    Value candidates = Ir.and(of(generator.over(), base, wanted), wanted);
    return select(
        candidates,
        base,
        generator.binder(),
        Loops.arraysIndexedBy(generator.over()),
        generator.filter());
  }

  /** The bits of {@code candidates} whose values pass the test. */
  private Value select(Value candidates, Value base, Symbol binder, List<Expr> arrays, Expr test) {
    Value word = code.variable(candidates);
    eachBit(
        code,
        word,
        bit ->
            frame.turn(
                binder,
                code.hold(Ir.plus(base, bit)),
                arrays,
                () ->
                    code.set(
                        word,
                        Ir.binary(
                            word,
                            Value.Operator.XOR,
                            Ir.binary(failed(test), Value.Operator.SHIFT_LEFT, bit)))));
    return word;
  }

  /** 1 if the test is false, and otherwise 0; without a branch where it asks for a value. */
  private Value failed(Expr test) {
    if (!Trees.is(test, Op.MEMBER) || !Trees.is(Trees.arg(test, 1), Op.DOM)) {
      return frame.terms.of(Trees.term(Op.INDICATOR, Trees.not(test)));
    }
    Value x = frame.values.variable(Trees.arg(Trees.arg(test, 1), 0));
    return Ir.binary(
        Ir.toLong(Ir.call(IntVar.class, "contains", x, frame.terms.of(Trees.arg(test, 0)))),
        Value.Operator.XOR,
        Ir.ofLong(1));
  }

  /** Emits {@code body} for the place of each bit that a word has now, the lowest first. */
  public static void eachBit(Code code, Value word, Consumer<Value> body) {
    Value rest = code.variable(word);
    Label done = new Label();
    Label top = code.here();
    code.jumpIf(rest, Comparison.EQ, Ir.ofLong(0), done);
    Value place =
        code.hold(Ir.callStatic(Jvm.of(Long.class), "numberOfTrailingZeros", "(J)I", rest));
    code.set(rest, Ir.and(rest, Ir.minus(rest, Ir.ofLong(1))));
    body.accept(place);
    code.jump(top);
    code.mark(done);
  }

  private Value folded(Expr.Fold fold, Value base, Value wanted) {
    boolean meets = fold.kind() == Expr.Fold.Kind.INTERSECTION;
    Value word = code.variable(Ir.ofLong(meets ? -1 : 0));
    Label done = new Label();
    frame.loops.over(
        fold.generators(),
        () -> {
          if (fold.kind() == Expr.Fold.Kind.SET) {
            setBit(word, fold.body(), base);
          } else {
            Value next = of(fold.body(), base, wanted);
            code.set(word, meets ? Ir.and(word, next) : Ir.or(word, next));
          }
          if (!Traits.canFail(fold)) {
            code.jumpIf(Ir.and(word, wanted), Comparison.EQ, meets ? Ir.ofLong(0) : wanted, done);
          }
        });
    code.mark(done);
    return word;
  }
}
