package dev.indexical.compiler.internal.propagators;

import dev.indexical.Event;
import dev.indexical.Propagator;
import dev.indexical.compiler.internal.analysis.Access;
import dev.indexical.compiler.internal.analysis.Reads;
import dev.indexical.compiler.internal.expressions.Frame;
import dev.indexical.compiler.internal.ir.Comparison;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.internal.Variables;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Emits what a propagator does with its roots: watching them, and listing them. */
public final class Subscriptions {
  private Subscriptions() {}

  /** Calls a protected method of Propagator on {@code this}. */
  static Value inherited(Frame frame, String name, Value... args) {
    Value[] all = new Value[args.length + 1];
    all[0] = frame.code.self();
    System.arraycopy(args, 0, all, 1, args.length);
    return Ir.call(Propagator.class, name, all);
  }

  /** Watches each root for the events that the accesses imply. */
  public static void watch(
      Frame frame, List<Access> reads, Collection<Symbol> known, @Nullable Value tag) {
    for (Expr root : Reads.roots(reads)) {
      List<Access> ofRoot = ofRoot(reads, root);
      eachVariable(frame, root, (x, index) -> watchVariable(frame, x, ofRoot, known, tag));
    }
  }

  /** Watches one value of the variable, if the reads ask about no other. */
  private static void watchVariable(
      Frame frame, Value x, List<Access> reads, Collection<Symbol> known, @Nullable Value tag) {
    Access.OneValue first = reads.get(0).only();
    boolean oneValue = first != null && known.containsAll(Walk.free(first.value()));
    int changes = 0;
    for (Access read : reads) {
      Access.OneValue only = read.only();
      oneValue =
          oneValue && first != null && only != null && Shapes.same(only.value(), first.value());
      changes |= only != null && only.leaves() ? Propagator.VALUE_LEAVES : Propagator.VALUE_REMAINS;
    }
    Runnable plainly = () -> watchOne(frame, x, event(frame, reads, known), tag);
    if (first == null || !oneValue) {
      plainly.run();
      return;
    }
    Value value = frame.code.local(Jvm.LONG);
    Value watch =
        inherited(
            frame, "watchValue", x, value, Ir.ofInt(changes), tag == null ? Ir.ofInt(-1) : tag);
    frame.code.either(
        undefined ->
            frame.tolerating(undefined, () -> frame.code.set(value, frame.terms.of(first.value()))),
        () -> frame.code.run(watch),
        plainly);
  }

  /** Watches the variables of a root under a tag, for advice that keeps no state. */
  static void watchWhileIdle(
      Frame frame,
      Expr root,
      List<Access> reads,
      Collection<Symbol> known,
      UnaryOperator<Value> tagOfPlace) {
    List<Access> ofRoot = ofRoot(reads, root);
    eachVariable(
        frame,
        root,
        (x, place) ->
            frame.code.run(
                inherited(
                    frame,
                    "watchWhileIdle",
                    x,
                    event(frame, ofRoot, known),
                    tagOfPlace.apply(place))));
  }

  private static List<Access> ofRoot(List<Access> reads, Expr root) {
    List<Access> ofRoot = new ArrayList<>(reads);
    ofRoot.removeIf(read -> !Shapes.same(read.root(), root));
    return ofRoot;
  }

  private static void watchOne(Frame frame, Value x, Value event, @Nullable Value tag) {
    frame.code.run(
        tag == null
            ? inherited(frame, "watch", x, event)
            : inherited(frame, "watch", x, event, tag));
  }

  private static Value event(Frame frame, List<Access> reads, Collection<Symbol> known) {
    Access first = reads.get(0);
    Expr factor = first.factor();
    boolean bySign = factor != null && first.isScalar() && known.containsAll(Walk.free(factor));
    int events = 0;
    for (Access read : reads) {
      events |= read.possibleEvents();
      bySign =
          bySign
              && read.events() == first.events()
              && read.factor() != null
              && Shapes.same(read.factor(), Objects.requireNonNull(factor));
    }
    if (!bySign || factor == null) {
      return Ir.of(Access.covering(events));
    }
    Value event = frame.code.variable(Ir.of(Event.BC));
    Label done = new Label();
    frame.tolerating(
        done,
        () ->
            frame.code.either(
                negative ->
                    frame.code.jumpIf(
                        frame.terms.of(factor), Comparison.LT, Ir.ofLong(0), negative),
                () -> frame.code.set(event, Ir.of(Access.covering(first.events()))),
                () ->
                    frame.code.set(
                        event, Ir.of(first.events() == Access.LBC ? Event.UBC : Event.LBC))));
    frame.code.mark(done);
    return event;
  }

  /** Emits {@code body} with the value of a root, unless only a guard keeps its index valid. */
  static void withRoot(Frame frame, Expr root, Consumer<Value> body) {
    if (root instanceof Expr.Ref) {
      body.accept(frame.values.of(root));
      return;
    }
    Label undefined = new Label();
    Value value = frame.code.local(Jvm.descriptor(root.type()));
    frame.tolerating(undefined, () -> frame.code.set(value, frame.values.of(root)));
    body.accept(value);
    frame.code.mark(undefined);
  }

  /** Emits {@code body} for each variable of a root, with its place there. */
  static void eachVariable(Frame frame, Expr root, BiConsumer<Value, Value> body) {
    withRoot(
        frame,
        root,
        value -> {
          if (root.type().isArray()) {
            Value all =
                frame.code.hold(
                    root.type().rank() == 1 ? value : Ir.call(Variables.class, "flatten", value));
            frame.code.count(
                Ir.ofInt(0), new Value.Length(all), i -> body.accept(new Value.Element(all, i), i));
          } else {
            body.accept(value, Ir.ofInt(0));
          }
        });
  }

  /** Emits the method {@code variables}. */
  public static void variablesMethod(Closure closure, List<Expr> roots) {
    Frame frame = closure.method("variables", "()[" + Jvm.VAR);
    Value all = frame.code.variable(new Value.NewArray("[" + Jvm.OBJECT, Ir.ofInt(roots.size())));
    for (int i = 0; i < roots.size(); i++) {
      Value slot = new Value.Element(all, Ir.ofInt(i));
      withRoot(frame, roots.get(i), value -> frame.code.set(slot, value));
    }
    frame.code.exit(Ir.call(Variables.class, "flatten", all));
  }
}
