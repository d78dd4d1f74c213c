package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Aggregate;
import dev.indexical.compiler.internal.plan.Family;
import dev.indexical.internal.Elements;
import dev.indexical.lang.internal.tree.Expr;
import java.util.ArrayList;
import java.util.List;

/**
 * Emits the variant that computes its totals afresh in each run, from the live elements and a
 * constant for the retired ones. For a least or greatest it remembers which element gives it, and
 * wakes for another only if that one overtakes it.
 */
final class ScannedClass extends FamilyClass {
  private static final int CELLS_PER_AGGREGATE = 3;
  private static final int FOLDED = 0;
  private static final int BEST = 1;
  private static final int SUPPORT = 2;

  ScannedClass(PropagatorClass parent, Family family) {
    super(parent, family, "Scanned", family.reorderable());
  }

  @Override
  int ownCells() {
    return (family.onlySumsBounds() ? 1 : CELLS_PER_AGGREGATE) * aggregates.all().size();
  }

  private int cellOf(int aggregate, int which) {
    return FIRST_OWN_CELL + which * aggregates.all().size() + aggregate;
  }

  private static Value identity(Aggregate aggregate) {
    return Ir.ofLong(
        aggregate.isSum()
            ? 0
            : aggregate.kind() == Expr.Fold.Kind.MIN ? Long.MAX_VALUE : Long.MIN_VALUE);
  }

  private static Comparison better(Aggregate extreme) {
    return extreme.kind() == Expr.Fold.Kind.MIN ? Comparison.LT : Comparison.GT;
  }

  private Value combined(Aggregate aggregate, Value left, Value right) {
    if (cannotOverflow(aggregate)) {
      return Ir.plus(left, right);
    }
    return Ir.math(
        aggregate.isSum() ? "addExact" : aggregate.kind() == Expr.Fold.Kind.MIN ? "min" : "max",
        left,
        right);
  }

  @Override
  void subscribeElements(Frame frame, Extent extent) {
    for (int k = 0; k < aggregates.all().size(); k++) {
      updateCell(frame, cellOf(k, FOLDED), identity(aggregates.all().get(k)));
    }
    frame.code.count(
        extent.first(), extent.end(), index -> at(frame, index, () -> watchElement(frame, index)));
  }

  private void watchElement(Frame frame, Value index) {
    List<Access> reads = family.elementReads();
    if (family.onlySumsBounds()) {
      Subscriptions.watch(frame, reads, aggregates.known(), null);
    } else {
      Reads.roots(reads)
          .forEach(
              root ->
                  Subscriptions.watchWhileIdle(
                      frame, root, reads, aggregates.known(), place -> index));
    }
  }

  @Override
  Value totals(Frame frame, Value live) {
    Code code = frame.code;
    List<Aggregate> all = aggregates.all();
    List<Value> folded = new ArrayList<>();
    List<Value> open = new ArrayList<>();
    List<Value> supports = new ArrayList<>();
    for (int k = 0; k < all.size(); k++) {
      folded.add(code.variable(cell(frame, cellOf(k, FOLDED))));
      open.add(code.variable(identity(all.get(k))));
      supports.add(all.get(k).isSum() ? Ir.ofLong(-1) : code.variable(Ir.ofLong(-1)));
    }
    Value before = code.variable(live);
    Value widest = code.variable(Ir.ofLong(0));
    eachLive(frame, live, retire -> scanOne(frame, retire, folded, open, supports, widest));
    code.when(live, Comparison.NE, before, () -> saveFolded(frame, live, folded));
    for (int k = 0; k < all.size(); k++) {
      Value total = code.hold(combined(all.get(k), folded.get(k), open.get(k)));
      frame.bind(all.get(k).total(), total);
      if (!all.get(k).isSum()) {
        updateCell(frame, cellOf(k, BEST), open.get(k));
        updateCell(frame, cellOf(k, SUPPORT), supports.get(k));
      }
    }
    if (parent.plan().rules().statedRank() < 0) {
      Value arity = Ir.plus(live, Ir.ofInt(Reads.roots(family.scalarReads()).size()));
      code.run(
          Subscriptions.inherited(
              frame, "suggestPriority", Ir.call(Elements.class, "priority", arity)));
    }
    return widest;
  }

  private void scanOne(
      Frame frame,
      Runnable retire,
      List<Value> folded,
      List<Value> open,
      List<Value> supports,
      Value widest) {
    Code code = frame.code;
    List<Aggregate> all = aggregates.all();
    SlackPruning.TermBounds bounds = slackBounds(frame);
    List<Value> terms = new ArrayList<>();
    for (Aggregate aggregate : all) {
      terms.add(termOf(frame, aggregate, bounds));
    }
    Label next = new Label();
    frame.conditions.whenProvably(
        family.settled(),
        () -> {
          for (int k = 0; k < all.size(); k++) {
            code.set(folded.get(k), combined(all.get(k), folded.get(k), terms.get(k)));
          }
          retire.run();
          code.jump(next);
        });
    for (int k = 0; k < all.size(); k++) {
      Value support = supports.get(k);
      if (!all.get(k).isSum()) {
        code.when(
            terms.get(k),
            better(all.get(k)),
            open.get(k),
            () -> code.set(support, frame.valueOf(aggregates.index())));
      }
      code.set(open.get(k), combined(all.get(k), open.get(k), terms.get(k)));
    }
    if (bounds != null) {
      code.set(widest, Ir.math("max", widest, bounds.width()));
    }
    code.mark(next);
  }

  private void saveFolded(Frame frame, Value live, List<Value> folded) {
    elements.save(frame, live);
    for (int k = 0; k < folded.size(); k++) {
      setCell(frame, cellOf(k, FOLDED), folded.get(k));
    }
  }

  @Override
  void walk(Frame frame, Value live, Runnable rules) {
    eachLive(frame, live, retire -> rules.run());
  }

  @Override
  void advise() {
    if (family.onlySumsBounds()) {
      return;
    }
    Frame frame = closure.method("advise", PropagatorClass.ADVISE);
    Code code = frame.code;
    Value index = code.parameter(0);
    at(
        frame,
        index,
        () -> {
          Value settled = code.variable(Ir.FALSE);
          frame.conditions.whenProvably(family.settled(), () -> code.set(settled, Ir.TRUE));
          Label matters = new Label();
          for (int k = 0; k < aggregates.all().size(); k++) {
            if (aggregates.all().get(k).prunes()) {
              jumpIfMoved(frame, k, index, matters);
            }
          }
          code.exit(Ir.call(Elements.class, "advice", Ir.FALSE, settled));
          code.mark(matters);
          code.exit(Ir.call(Elements.class, "advice", Ir.TRUE, settled));
        });
  }

  private void jumpIfMoved(Frame frame, int k, Value index, Label moved) {
    Code code = frame.code;
    Aggregate aggregate = aggregates.all().get(k);

    if (!aggregate.isSum()) {
      Value term = frame.terms.held(aggregate.term());
      Value best = code.hold(cell(frame, cellOf(k, BEST)));
      code.jumpIf(term, better(aggregate), best, moved);
      code.when(
          index,
          Comparison.EQ,
          cell(frame, cellOf(k, SUPPORT)),
          () -> code.jumpIf(term, Comparison.NE, best, moved));
    } else if (aggregate.isOneWayCount()) {
      frame.conditions.jump(aggregate.undecided(), false, moved);
    } else {
      code.jump(moved);
    }
  }
}
