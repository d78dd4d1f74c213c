package dev.indexical.compiler.internal.propagators;

import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Aggregate;
import dev.indexical.compiler.internal.plan.Family;
import dev.indexical.compiler.internal.plan.Slack;
import dev.indexical.internal.Elements;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Emits the variant that keeps its totals up to date as elements change, so that an event which
 * leads to no pruning costs constant time. Each element's last share is in a cell.
 */
final class TrackedClass extends FamilyClass {
  /** A bound on the width of the slack's terms, as of the last walk. */
  private static final int WIDEST = FIRST_OWN_CELL;

  private static final int FIRST_TOTAL = WIDEST + 1;

  // The bits of what refresh returns.
  private static final int MOVED = 1;
  private static final int SETTLED = 2;

  /** For each aggregate, where its cell for the index 0 would be. */
  private final List<Value> shares = new ArrayList<>();

  TrackedClass(PropagatorClass parent, Family family) {
    super(parent, family, "Tracked", List.of());
    for (int k = 0; k < aggregates.all().size(); k++) {
      shares.add(closure.code().field("shares", Jvm.INT));
    }
  }

  @Override
  int ownCells() {
    return 1 + aggregates.all().size();
  }

  @Override
  void subscribeElements(Frame frame, Extent extent) {
    Code code = frame.code;
    setCell(frame, WIDEST, Ir.ofLong(family.slack() == null ? 0 : Long.MAX_VALUE));
    for (int k = 0; k < shares.size(); k++) {
      Value made = Subscriptions.inherited(frame, "newCells", extent.count());
      code.set(shares.get(k), Ir.minus(made, extent.first()));
    }
    Value live = elements.load(frame);
    eachLive(
        frame,
        live,
        retire -> {
          Value index = Ir.toInt(frame.valueOf(aggregates.index()));
          Value state = Ir.callVirtual("refresh", "(I)I", code.self(), index);
          code.either(
              settled ->
                  code.jumpIf(
                      Ir.and(state, Ir.ofInt(SETTLED)), Comparison.NE, Ir.ofInt(0), settled),
              () -> Subscriptions.watch(frame, family.elementReads(), aggregates.known(), index),
              retire);
        });
    elements.save(frame, live);
  }

  /** Emits the method that brings one element's shares up to date, and says what became of it. */
  private void refresh() {
    Frame frame = closure.method("refresh", "(I)I");
    Code code = frame.code;
    Value index = code.parameter(0);
    Value result = code.variable(Ir.ofInt(0));
    at(
        frame,
        index,
        () -> {
          SlackPruning.TermBounds bounds = slackBounds(frame);
          for (int k = 0; k < shares.size(); k++) {
            refreshShare(frame, k, index, bounds, result);
          }
          frame.conditions.whenProvably(
              family.settled(), () -> code.set(result, Ir.or(result, Ir.ofInt(SETTLED))));
        });
    code.exit(result);
  }

  private void refreshShare(
      Frame frame, int k, Value index, SlackPruning.@Nullable TermBounds bounds, Value result) {
    Code code = frame.code;
    Aggregate aggregate = aggregates.all().get(k);
    Value share = termOf(frame, aggregate, bounds);
    Value place = code.hold(Ir.plus(shares.get(k), index));
    Value old = code.hold(Subscriptions.inherited(frame, "cell", place));
    code.when(
        share,
        Comparison.NE,
        old,
        () -> {
          code.run(Subscriptions.inherited(frame, "setCell", place, share));
          Value total = cell(frame, FIRST_TOTAL + k);
          setCell(
              frame,
              FIRST_TOTAL + k,
              cannotOverflow(aggregate)
                  ? Ir.plus(Ir.minus(total, old), share)
                  : Ir.math("addExact", Ir.math("subtractExact", total, old), share));
          if (aggregate.prunes()) {
            code.set(result, Ir.or(result, Ir.ofInt(MOVED)));
          }
        });
  }

  @Override
  Value totals(Frame frame, Value live) {
    return bindTotals(frame);
  }

  private Value bindTotals(Frame frame) {
    for (int k = 0; k < shares.size(); k++) {
      Aggregate aggregate = aggregates.all().get(k);
      Value total = cell(frame, FIRST_TOTAL + k);
      frame.bind(
          aggregate.total(),
          frame.code.hold(aggregate.isCount() ? Ir.toLong(Ir.toInt(total)) : total));
    }
    return cell(frame, WIDEST);
  }

  @Override
  void walk(Frame frame, Value live, Runnable rules) {
    Code code = frame.code;
    Slack slack = family.slack();
    Value widest = code.variable(Ir.ofLong(0));
    eachLive(
        frame,
        live,
        retire -> {
          rules.run();
          if (slack != null) {
            code.set(widest, Ir.math("max", widest, SlackPruning.termBounds(frame, slack).width()));
          }
          frame.conditions.whenProvably(family.settled(), retire);
        });
    elements.save(frame, live);
    updateCell(frame, WIDEST, widest);
  }

  @Override
  void advise() {
    refresh();
    Frame frame = closure.method("advise", PropagatorClass.ADVISE);
    Code code = frame.code;
    Value result = code.hold(Ir.callVirtual("refresh", "(I)I", code.self(), code.parameter(0)));
    Value settled = Ir.binary(result, Value.Operator.SHIFT_RIGHT, Ir.ofInt(1));
    Label run = new Label();
    code.when(
        Ir.and(result, Ir.ofInt(MOVED)),
        Comparison.NE,
        Ir.ofInt(0),
        () -> {
          Value widest = bindTotals(frame);
          Slack slack = family.slack();
          frame.tolerating(
              run,
              () -> {
                for (Slack.Side side : slack == null ? List.<Slack.Side>of() : slack.sides()) {
                  code.jumpIf(SlackPruning.room(frame, side), Comparison.LT, widest, run);
                }
                frame.conditions.jump(family.mayAct(), true, run);
              });
        });
    code.exit(Ir.call(Elements.class, "advice", Ir.FALSE, settled));
    code.mark(run);
    code.exit(Ir.call(Elements.class, "advice", Ir.TRUE, settled));
  }
}
