package dev.indexical.compiler.internal.expressions;

import dev.indexical.compiler.internal.analysis.AllButOne;
import dev.indexical.compiler.internal.analysis.Cost;
import dev.indexical.compiler.internal.analysis.Entailment;
import dev.indexical.compiler.internal.analysis.Prefix;
import dev.indexical.compiler.internal.analysis.Readiness;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Infinite;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import dev.indexical.lang.internal.tree.Type;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lowers folds to loops. Within a rule, a fold that the loops around it do not affect is computed
 * at its first use only, and one over all elements but one is the whole less that one's share.
 * Domains may shrink in between, but an older value of a monotone term only prunes less.
 */
final class FoldLowering {
  private final Frame frame;
  private final Code code;

  FoldLowering(Frame frame) {
    this.frame = frame;
    this.code = frame.code;
  }

  Value term(Expr.Fold fold) {
    Value shared = shared(fold);
    return shared != null ? shared : accumulate(fold);
  }

  void jump(Expr.Fold fold, boolean sense, Label target) {
    Value shared = shared(fold);
    if (shared == null) {
      search(fold, sense, target);
    } else {
      code.jumpIf(shared, sense, target);
    }
  }

  private Value accumulate(Expr.Fold fold) {
    if (fold.type().is(Type.Base.BOOL)) {
      return frame.choice(
          Jvm.BOOLEAN, no -> search(fold, false, no), () -> Ir.TRUE, () -> Ir.FALSE);
    }
    Expr.Fold.Kind kind = fold.kind();
    Value total =
        code.variable(
            Ir.ofLong(
                kind == Expr.Fold.Kind.SUM
                    ? 0
                    : kind == Expr.Fold.Kind.MIN ? Long.MAX_VALUE : Long.MIN_VALUE));
    frame.loops.over(
        fold.generators(),
        () -> code.set(total, combined(kind, fold.body(), total, frame.terms.of(fold.body()))));
    return total;
  }

  private static Value combined(Expr.Fold.Kind kind, Expr body, Value total, Value next) {
    if (kind != Expr.Fold.Kind.SUM) {
      return Ir.math(kind == Expr.Fold.Kind.MIN ? "min" : "max", total, next);
    }
    if (Trees.is(body, Op.INDICATOR)) {
      return Ir.plus(total, next);
    }
    return Traits.mayBeInfinite(body)
        ? Ir.call(Infinite.class, "add", total, next)
        : Ir.math("addExact", total, next);
  }

  /** Loops until an element decides an ALL or an EXISTS. */
  private void search(Expr.Fold fold, boolean sense, Label target) {
    boolean deciding = fold.kind() == Expr.Fold.Kind.EXISTS;
    Label past = new Label();
    Label decided = deciding == sense ? target : past;
    Prefix prefix = deciding && !frame.lenient ? Prefix.of(fold.generators(), fold.body()) : null;
    Generator first = fold.generators().get(0);
    Expr body = prefix == null ? fold.body() : prefix.rest();
    Runnable test = () -> frame.conditions.jump(body, deciding, decided);
    Expr step = prefix == null ? Trees.truth(true, fold.span()) : prefix.step();
    if (prefix != null || (frame.keepsProgress() && Prefix.isScan(fold.generators()))) {
      Expr finished =
          frame.keepsProgress() && !Traits.canFail(fold)
              ? Trees.and(Entailment.always(step, true), Entailment.always(body, !deciding))
              : Trees.truth(false, fold.span());
      frame.loops.whilePrefix(first, step, finished, test);
    } else {
      frame.loops.over(fold.generators(), test);
    }
    if (deciding != sense) {
      code.jump(target);
    }
    code.mark(past);
  }

  private @Nullable Value shared(Expr.Fold fold) {
    String type = Jvm.descriptor(fold.type());
    if (frame.isLifelong(fold)) {
      return frame.cached(type, () -> accumulate(fold));
    }
    if (frame.sharing == Frame.Sharing.NONE) {
      return null;
    }
    int loops = loopsAffecting(fold);
    if (loops < frame.openLoops().size()) {
      Value memo = frame.resetLocal(type, loops);
      once(loops, () -> code.set(memo, accumulate(fold)));
      return memo;
    }
    AllButOne allButOne = AllButOne.of(fold);
    if (allButOne == null || !maySubtract(fold)) {
      return null;
    }
    int wholeLoops = Cost.loopsRepeating(fold, frame.openLoops());
    if (wholeLoops == loops) {
      return null;
    }
    Expr ready = Readiness.of(Trees.fold(fold.kind(), List.of(single(allButOne)), fold.body()));
    if (Trees.isTrue(ready)) {
      return lessOwn(fold, allButOne, wholeLoops);
    }
    // The other elements are ready. If this one is too, every share is final; if not, no other
    // element's rule is ready, so the plain loop runs for this one only.
    return frame.choice(
        type,
        waiting -> frame.conditions.jump(ready, false, waiting),
        () -> lessOwn(fold, allButOne, wholeLoops),
        () -> accumulate(fold));
  }

  private boolean maySubtract(Expr.Fold fold) {
    boolean readsOnlyFixed =
        !Walk.any(
            fold,
            part -> Traits.isAccess(part) && !Trees.is(part, Op.FIXED) && !Trees.is(part, Op.VAL));
    return (frame.sharing == Frame.Sharing.ALL || readsOnlyFixed)
        && (AllButOne.isAdditive(fold) || fold.kind() != Expr.Fold.Kind.SUM)
        && !Traits.canFail(fold);
  }

  private int loopsAffecting(Expr.Fold fold) {
    List<Symbol> open = frame.openLoops();
    int count = open.size();
    while (count > 0 && !Walk.mentions(fold, open.get(count - 1))) {
      count--;
    }
    return count;
  }

  private void once(int loops, Runnable compute) {
    Value known = frame.resetLocal(Jvm.BOOLEAN, loops);
    Label done = new Label();
    code.jumpIf(known, true, done);
    compute.run();
    code.set(known, Ir.TRUE);
    code.mark(done);
  }

  /** The generator of the excluded element alone, if the whole fold has it. */
  private static Generator single(AllButOne allButOne) {
    Generator others = allButOne.others();
    Expr only =
        Trees.set(
            Op.INTERSECTION,
            Trees.set(Op.INTERVAL, allButOne.excluded(), allButOne.excluded()),
            others.over());
    return new Generator(others.binder(), only, others.filter());
  }

  private Value lessOwn(Expr.Fold fold, AllButOne allButOne, int loops) {
    Generator others = allButOne.others();
    if (!AllButOne.isAdditive(fold)) {
      return bestOfOthers(fold, allButOne, loops);
    }
    Expr share = AllButOne.share(fold, others.filter());
    Value total = frame.resetLocal(Jvm.LONG, loops);
    Expr.Fold whole =
        Trees.fold(Expr.Fold.Kind.SUM, List.of(Trees.over(others.binder(), others.over())), share);
    once(loops, () -> code.set(total, accumulate(whole)));
    Value rest = code.variable(total);
    Label absent = new Label();
    frame.conditions.jump(
        Trees.test(Op.MEMBER, allButOne.excluded(), others.over()), false, absent);
    List<Expr> arrays =
        Trees.is(others.over(), Op.INDICES) ? Walk.children(others.over()) : List.of();
    frame.turn(
        others.binder(),
        frame.terms.held(allButOne.excluded()),
        arrays,
        () -> code.set(rest, Ir.math("subtractExact", rest, frame.terms.of(share))));
    code.mark(absent);
    Symbol sum = Trees.binder("rest", Type.INT, fold.span());
    frame.bind(sum, rest);
    return frame.values.of(AllButOne.fromShares(fold, Trees.ref(sum)));
  }

  /** Keeps the two best values, and who has the best. */
  private Value bestOfOthers(Expr.Fold fold, AllButOne allButOne, int loops) {
    boolean least = fold.kind() == Expr.Fold.Kind.MIN;
    Value best = frame.resetLocal(Jvm.LONG, loops);
    Value second = frame.resetLocal(Jvm.LONG, loops);
    Value holder = frame.resetLocal(Jvm.LONG, loops);
    once(
        loops,
        () -> {
          code.set(best, Ir.ofLong(least ? Long.MAX_VALUE : Long.MIN_VALUE));
          code.set(second, best);
          frame.loops.over(
              List.of(allButOne.others()),
              () -> {
                Value next = frame.terms.held(fold.body());
                code.set(
                    second,
                    Ir.math(
                        least ? "min" : "max", second, Ir.math(least ? "max" : "min", best, next)));
                code.when(
                    next,
                    least ? Comparison.LT : Comparison.GT,
                    best,
                    () -> {
                      code.set(best, next);
                      code.set(holder, frame.valueOf(allButOne.others().binder()));
                    });
              });
        });
    return frame.choice(
        Jvm.LONG,
        other -> code.jumpIf(holder, Comparison.NE, frame.terms.of(allButOne.excluded()), other),
        () -> second,
        () -> best);
  }
}
