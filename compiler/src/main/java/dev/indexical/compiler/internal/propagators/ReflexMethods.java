package dev.indexical.compiler.internal.propagators;

import dev.indexical.IntVar;
import dev.indexical.Outcome;
import dev.indexical.Propagator;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.plan.Exclusion;
import dev.indexical.compiler.internal.plan.Plan;
import dev.indexical.compiler.internal.plan.Reflex;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.lang.internal.tree.Expr;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;

/**
 * Emits a propagator whose rules run straight from the variables that they wait for. A tag is the
 * number of a reflex, plus the number of reflexes times the place of the element.
 */
final class ReflexMethods {
  private static final String FIRE = "(II)Z";

  private final Closure closure;
  private final Plan plan;
  private final List<Reflex> reflexes;

  /** For each exclusion, the elements that have not reacted yet. */
  private final IdentityHashMap<Reflex, LiveElements> others = new IdentityHashMap<>();

  ReflexMethods(Closure closure, Plan plan) {
    this.closure = closure;
    this.plan = plan;
    this.reflexes = plan.reflexes();
  }

  void emit() {
    Frame subscribe = closure.method("subscribe", "()V");
    for (Reflex reflex : reflexes) {
      if (reflex.exclusion() != null) {
        LiveElements elements = new LiveElements(closure);
        others.put(reflex, elements);
        elements.reset(subscribe, new Extent(Ir.ofInt(0), subscribe.values.length(reflex.root())));
      }
    }
    eachTag(
        subscribe,
        (x, tag) -> subscribe.code.run(Subscriptions.inherited(subscribe, "reactTo", x, tag)));
    subscribe.code.exit();
    Chunks.failingWith(
        closure.method("propagate", PropagatorClass.OUTCOME),
        Ir.of(Outcome.FAILED),
        this::propagate);
    Chunks.failingWith(closure.method("fire", FIRE), Ir.FALSE, this::fire);
    react();
  }

  private void eachTag(Frame frame, BiConsumer<Value, Value> body) {
    for (int i = 0; i < reflexes.size(); i++) {
      Value number = Ir.ofInt(i);
      Expr root = reflexes.get(i).root();
      BiConsumer<Value, Value> tagged =
          (x, place) ->
              body.accept(
                  x,
                  Ir.plus(
                      Ir.binary(place, Value.Operator.MULTIPLY, Ir.ofInt(reflexes.size())),
                      number));
      if (root.type().isArray()) {
        Subscriptions.eachVariable(frame, root, tagged);
      } else {
        tagged.accept(frame.code.hold(frame.values.variable(root)), Ir.ofInt(0));
      }
    }
  }

  private void propagate(Frame frame) {
    Code code = frame.code;
    eachTag(
        frame,
        (x, tag) ->
            code.when(
                Ir.call(IntVar.class, "isFixed", x),
                Comparison.NE,
                Ir.FALSE,
                () ->
                    code.jumpIf(
                        Ir.callVirtual(
                            "fire", FIRE, code.self(), tag, Ir.call(IntVar.class, "min", x)),
                        false,
                        frame.failure())));
    frame.conditions.whenProvably(plan.subsumed(), () -> code.exit(Ir.of(Outcome.SUBSUMED)));
    code.exit(Ir.of(Outcome.UNFINISHED));
  }

  private void fire(Frame frame) {
    Code code = frame.code;
    Value tag = code.parameter(0);
    Value count = Ir.ofInt(reflexes.size());
    boolean arrays = reflexes.stream().anyMatch(reflex -> reflex.index() != null);
    Value number = arrays ? Ir.binary(tag, Value.Operator.REMAINDER, count) : tag;
    for (int i = 0; i < reflexes.size(); i++) {
      Reflex reflex = reflexes.get(i);
      Label other = new Label();
      if (i < reflexes.size() - 1) {
        code.jumpIf(number, Comparison.NE, Ir.ofInt(i), other);
      }
      Exclusion exclusion = reflex.exclusion();
      Runnable rules =
          exclusion == null
              ? () -> RuleLowering.pruning(frame).block(reflex.body())
              : () -> exclude(frame, reflex, exclusion);
      if (reflex.index() == null) {
        frame.onceFixed(reflex.root(), code.parameter(1), rules);
      } else {
        Value place = code.hold(Ir.binary(tag, Value.Operator.DIVIDE, count));
        frame.turn(reflex.index(), Ir.toLong(place), List.of(reflex.root()), rules);
      }
      code.exit(Ir.TRUE);
      code.mark(other);
    }
  }

  private void exclude(Frame frame, Reflex reflex, Exclusion exclusion) {
    Code code = frame.code;
    LiveElements elements = Objects.requireNonNull(others.get(reflex));
    Expr source = Trees.ref(exclusion.source());
    frame.bind(exclusion.value(), Ir.toLong(code.parameter(1)));
    Value live = elements.load(frame);
    elements.each(
        frame,
        live,
        (index, retire) ->
            code.either(
                other -> code.jumpIf(index, Comparison.NE, frame.terms.of(source), other),
                retire,
                () ->
                    frame.turn(
                        exclusion.target(),
                        Ir.toLong(index),
                        List.of(reflex.root()),
                        () -> RuleLowering.pruning(frame).statement(exclusion.rule()))));
    elements.save(frame, live);
  }

  /** Within this loop the call of {@code fire} has one target, so the JIT can inline it. */
  private void react() {
    String type = closure.code().type();
    Code code = closure.code().method("react", "([" + Jvm.of(Propagator.class) + "[IIII)I");
    Value end = code.parameter(3);
    code.count(
        code.parameter(2),
        end,
        slot -> {
          Value next = code.hold(new Value.Element(code.parameter(0), slot));
          code.when(
              new Value.InstanceOf(next, type), Comparison.EQ, Ir.FALSE, () -> code.exit(slot));
          Value fired =
              Ir.callVirtual(
                  "fire",
                  FIRE,
                  new Value.Convert(next, type),
                  new Value.Element(code.parameter(1), slot),
                  code.parameter(4));
          code.when(fired, Comparison.EQ, Ir.FALSE, () -> code.exit(Ir.minus(Ir.ofInt(0), slot)));
        });
    code.exit(end);
  }
}
