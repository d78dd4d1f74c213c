package dev.indexical.compiler.internal.expressions;

import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.internal.RangeBuffer;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lowers sets to lists of ranges, the form of last resort. */
public final class Buffers {
  private static final String BUFFER = Jvm.of(RangeBuffer.class);

  private final Frame frame;
  private final Code code;

  /** The range of a rule that is being lowered, of which a superset would still be sound. */
  private @Nullable Expr range;

  Buffers(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
  }

  /** Emits {@code body}, in which a huge scaled domain in this range may keep its holes filled. */
  public void pruningTo(Expr ruleRange, Runnable body) {
    range = ruleRange;
    body.run();
    range = null;
  }

  /** A buffer that holds the set until this code runs again. */
  public Value of(Expr set) {
    return of(set, set == range);
  }

  private Value of(Expr set, boolean roughly) {
    Value buffer = empty();
    add(set, buffer, roughly);
    return buffer;
  }

  public Value empty() {
    if (frame.propagator == null) {
      return code.variable(Ir.create(BUFFER, List.of()));
    }
    Value field = frame.propagator.field("buffer", BUFFER);
    code.when(
        field, Comparison.EQ, Ir.zero(BUFFER), () -> code.set(field, Ir.create(BUFFER, List.of())));
    run("clear", field);
    return code.variable(field);
  }

  private void run(String method, Value... args) {
    code.run(Ir.call(RangeBuffer.class, method, args));
  }

  private void add(Expr set, Value buffer, boolean roughly) {
    if (SetTests.isWhole(set, frame)) {
      run("addSet", buffer, frame.values.of(set));
    } else {
      addParts(set, buffer, roughly);
    }
  }

  /** Builds the set from its parts, even if it is one that would be cached. */
  Value built(Expr set) {
    Value buffer = empty();
    addParts(set, buffer, false);
    return buffer;
  }

  private void addParts(Expr set, Value buffer, boolean roughly) {
    if (set instanceof Expr.Fold fold) {
      addFold(fold, buffer);
      return;
    }
    Expr.Apply apply = (Expr.Apply) set;
    switch (apply.op()) {
      case DOM -> run("addDomain", buffer, frame.values.variable(apply.arg(0)));
      case INDICES -> add(Objects.requireNonNull(SetTests.asInterval(set)), buffer, false);
      case INTERVAL ->
          run("add", buffer, frame.terms.of(apply.arg(0)), frame.terms.of(apply.arg(1)));
      case SET_OF -> apply.args().forEach(element -> addElement(element, buffer));
      case UNION -> apply.args().forEach(operand -> add(operand, buffer, roughly));
      case IF ->
          code.either(
              otherwise -> frame.conditions.jump(apply.arg(0), false, otherwise),
              () -> add(apply.arg(1), buffer, roughly),
              () -> add(apply.arg(2), buffer, roughly));
      case MIRROR -> run("addScaled", buffer, of(apply.arg(0), roughly), Ir.ofLong(-1), Ir.FALSE);
      case SCALE -> {
        // Only a domain is sure to shrink until it is scaled exactly.
        Value rough = Ir.of(roughly && isDomain(apply.arg(0)));
        run("addScaled", buffer, of(apply.arg(0), false), frame.terms.finite(apply.arg(1)), rough);
      }
      case SET_SUM -> run("addSums", buffer, of(apply.arg(0), roughly), of(apply.arg(1), roughly));
      default -> run("addAll", buffer, changedInPlace(apply, roughly));
    }
  }

  private static boolean isDomain(Expr set) {
    return Trees.is(set, Op.DOM)
        || ((Trees.is(set, Op.SHIFT) || Trees.is(set, Op.MIRROR)) && isDomain(Trees.arg(set, 0)));
  }

  private Value changedInPlace(Expr.Apply apply, boolean roughly) {
    Value operand = of(apply.arg(0), roughly && apply.op() != Op.COMPLEMENT);
    switch (apply.op()) {
      case COMPLEMENT -> run("complement", operand);
      case SHIFT -> run("shift", operand, frame.terms.finite(apply.arg(1)));
      default -> run("retain", operand, of(apply.arg(1), roughly));
    }
    return operand;
  }

  private void addElement(Expr element, Value buffer) {
    Value value = frame.terms.held(element);
    run("add", buffer, value, value);
  }

  private void addFold(Expr.Fold fold, Value buffer) {
    switch (fold.kind()) {
      case SET -> frame.loops.over(fold.generators(), () -> addElement(fold.body(), buffer));
      case UNION -> frame.loops.over(fold.generators(), () -> add(fold.body(), buffer, false));
      default -> {
        Value common = empty();
        run("complement", common);
        frame.loops.over(fold.generators(), () -> run("retain", common, of(fold.body(), false)));
        run("addAll", buffer, common);
      }
    }
  }
}
