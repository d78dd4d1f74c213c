package dev.indexical.compiler.internal.propagators;

import dev.indexical.Outcome;
import dev.indexical.compiler.internal.analysis.Entailment;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Aggregate;
import dev.indexical.compiler.internal.plan.Aggregates;
import dev.indexical.compiler.internal.plan.Family;
import dev.indexical.compiler.internal.plan.Gate;
import dev.indexical.compiler.internal.plan.Slack;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the variants of a family share: the live elements, and the loop that prunes them. */
abstract class FamilyClass {

  /** Bit 2g+s: an element has retired with the share s, and gate g's body could still act on it. */
  private static final int RETIRED_SHARES = 0;

  /** {@link Family#plainProgress} when the plain statements last ran, or else 0. */
  private static final int PLAIN_PROGRESS = 1;

  static final int FIRST_OWN_CELL = 2;

  final PropagatorClass parent;
  final Family family;
  final Aggregates aggregates;
  final Closure closure;
  final LiveElements elements;
  private final Value cells;

  FamilyClass(PropagatorClass parent, Family family, String role, List<Symbol> reordered) {
    this.parent = parent;
    this.family = family;
    this.aggregates = family.aggregates();
    this.closure = parent.variant(role);
    this.elements = new LiveElements(closure, reordered);
    this.cells = closure.code().field("cells", Jvm.INT);
  }

  /** The number of cells that the variant uses from {@link #FIRST_OWN_CELL} on. */
  abstract int ownCells();

  /** Emits the rest of {@code subscribe}. */
  abstract void subscribeElements(Frame frame, Extent extent);

  /** Emits code that binds the totals, and returns a bound on the width of the slack's terms. */
  abstract Value totals(Frame frame, Value live);

  /** Emits the loop that runs {@code rules} for the live elements. */
  abstract void walk(Frame frame, Value live, Runnable rules);

  abstract void advise();

  final Closure emit() {
    Frame frame = closure.method("subscribe", "()V");
    Extent extent = Extent.of(frame, family.over());
    elements.reset(frame, extent);
    frame.code.set(
        cells, Subscriptions.inherited(frame, "newCells", Ir.ofInt(FIRST_OWN_CELL + ownCells())));

    Subscriptions.watch(frame, family.scalarReads(), parent.plan().rules().captures(), null);
    subscribeElements(frame, extent);
    frame.code.exit();
    Chunks.failingWith(
        closure.method("propagate", PropagatorClass.OUTCOME),
        Ir.of(Outcome.FAILED),
        this::propagate);
    advise();
    return closure;
  }

  final Value cell(Frame frame, int number) {
    return Subscriptions.inherited(frame, "cell", Ir.plus(cells, Ir.ofInt(number)));
  }

  final void setCell(Frame frame, int number, Value value) {
    frame.code.run(
        Subscriptions.inherited(frame, "setCell", Ir.plus(cells, Ir.ofInt(number)), value));
  }

  final void updateCell(Frame frame, int number, Value value) {
    frame.code.when(cell(frame, number), Comparison.NE, value, () -> setCell(frame, number, value));
  }

  /** Whether posting has shown that no sum of the aggregate's terms can overflow. */
  final boolean cannotOverflow(Aggregate aggregate) {
    Slack slack = family.slack();
    return aggregate.isCount()
        || (slack != null
            && (slack.isSumOfBounds(aggregate, false) || slack.isSumOfBounds(aggregate, true)));
  }

  /** The bounds of the slack's term at the element, if there is a slack. */
  final SlackPruning.@Nullable TermBounds slackBounds(Frame frame) {
    Slack slack = family.slack();
    return slack == null ? null : SlackPruning.termBounds(frame, slack);
  }

  /** The aggregate's term at the element; one of {@link #slackBounds} where it is that. */
  final Value termOf(Frame frame, Aggregate aggregate, SlackPruning.@Nullable TermBounds bounds) {
    Slack slack = family.slack();
    if (slack != null && bounds != null && slack.isSumOfBounds(aggregate, false)) {
      return bounds.least();
    }
    if (slack != null && bounds != null && slack.isSumOfBounds(aggregate, true)) {
      return bounds.greatest();
    }
    return frame.terms.held(aggregate.term());
  }

  final void at(Frame frame, Value index, Runnable body) {
    frame.turnHolding(aggregates.index(), index, aggregates.arrays(), body);
  }

  /** Emits {@code body} for each live element; it gets what retires that element. */
  final void eachLive(Frame frame, Value live, Consumer<Runnable> body) {
    elements.each(
        frame,
        live,
        (index, retire) ->
            at(
                frame,
                index,
                () ->
                    body.accept(
                        () -> {
                          noteShares(frame);
                          retire.run();
                        })));
  }

  private void noteShares(Frame frame) {
    for (int g = 0; g < family.gates().size(); g++) {
      Gate gate = family.gates().get(g);
      Label inert = new Label();
      frame.conditions.whenProvably(
          Entailment.inert(gate.stmt().body(), gate.stmt().span()), () -> frame.code.jump(inert));
      Value share = gate.count() == null ? Ir.ofLong(0) : frame.terms.of(gate.count().term());
      Value bit = Ir.binary(Ir.ofLong(1L << (2 * g)), Value.Operator.SHIFT_LEFT, share);
      updateCell(frame, RETIRED_SHARES, frame.code.hold(Ir.or(cell(frame, RETIRED_SHARES), bit)));
      frame.code.mark(inert);
    }
  }

  private void propagate(Frame frame) {
    Code code = frame.code;
    Value live = elements.load(frame);
    Value widest = totals(frame, live);
    Value unfinished = code.variable(Ir.FALSE);
    RuleLowering rules = RuleLowering.pruning(frame).reporting(family.idempotence(), unfinished);
    rules.block(family.scalars());
    Label work = new Label();
    Label done = new Label();
    Slack slack = family.slack();
    SlackPruning pruning =
        slack == null ? null : new SlackPruning(frame, slack, family.slackEffect(), unfinished);
    if (pruning != null) {
      pruning.jumpIfAnyIsTooWide(widest, work);
    }
    jumpIfPlainHasWork(frame, work);
    family.gates().forEach(gate -> frame.conditions.jump(gate.forAny(), true, work));
    code.jump(done);
    code.mark(work);
    Runnable pass =
        () ->
            walk(
                frame,
                live,
                () -> {
                  if (pruning != null) {
                    pruning.narrowTerm();
                  }
                  rules.block(family.plain());
                  family.gates().forEach(gate -> runGate(frame, gate, rules));
                });
    if (pruning == null) {
      pass.run();
    } else {
      pruning.passes(pass);
    }
    code.mark(done);
    for (int g = 0; g < family.gates().size(); g++) {
      runRetired(frame, g, live, rules);
    }
    parent.finish(frame, family.entailed(), unfinished);
  }

  /** Plain statements read no element, so they have work only after what they do read has moved. */
  private void jumpIfPlainHasWork(Frame frame, Label work) {
    if (family.plain().isEmpty()) {
      return;
    }
    Value progress = frame.code.local(Jvm.LONG);
    frame.tolerating(work, () -> frame.code.set(progress, frame.terms.of(family.plainProgress())));
    frame.code.when(
        cell(frame, PLAIN_PROGRESS),
        Comparison.NE,
        progress,
        () -> {
          setCell(frame, PLAIN_PROGRESS, progress);
          frame.code.jump(work);
        });
  }

  private void runGate(Frame frame, Gate gate, RuleLowering rules) {
    if (gate.count() != null) {
      frame.bind(gate.count().own(), frame.terms.held(gate.count().term()));
    }
    rules.statement(gate.stmt());
  }

  /** A guard that holds for a retired element nearly always means failure, so this is rare. */
  private void runRetired(Frame frame, int g, Value live, RuleLowering rules) {
    Code code = frame.code;
    Gate gate = family.gates().get(g);
    Label work = new Label();
    Label done = new Label();
    for (int share = 0; share < 2; share++) {
      Expr guard = share == 0 ? gate.ifZero() : gate.ifOne();
      Value bit = Ir.and(cell(frame, RETIRED_SHARES), Ir.ofLong(1L << (2 * g + share)));
      code.when(bit, Comparison.NE, Ir.ofLong(0), () -> frame.conditions.jump(guard, true, work));
    }
    code.jump(done);
    code.mark(work);
    elements.eachRetired(frame, live, index -> at(frame, index, () -> runGate(frame, gate, rules)));
    code.mark(done);
  }
}
