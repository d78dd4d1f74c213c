package dev.indexical.compiler.internal.expressions;

import dev.indexical.Model;
import dev.indexical.Scope;
import dev.indexical.compiler.internal.ir.ClassCode;
import dev.indexical.compiler.internal.ir.Code;
import dev.indexical.compiler.internal.ir.Instruction;
import dev.indexical.compiler.internal.ir.Ir;
import dev.indexical.compiler.internal.ir.Jvm;
import dev.indexical.compiler.internal.ir.Label;
import dev.indexical.compiler.internal.ir.Value;
import dev.indexical.compiler.internal.terms.Shapes;
import dev.indexical.compiler.internal.terms.Traits;
import dev.indexical.compiler.internal.terms.Trees;
import dev.indexical.compiler.internal.terms.Walk;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.ExternFunction;
import dev.indexical.lang.internal.tree.Generator;
import dev.indexical.lang.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The state of lowering one method: what names stand for, and where faults go. */
public final class Frame {
  public final Code code;
  public final TermLowering terms;
  public final ConditionLowering conditions;
  public final ValueLowering values;
  public final SetTests setTests;
  public final Windows windows;
  public final Buffers buffers;
  public final Loops loops;
  public final RelationLowering relations;
  public final Outlines outlines;
  final BoundLowering bounds;
  final FoldLowering folds;
  final Function<ExternFunction, String> javaDescriptors;

  /** The propagator that holds scratch sets and cached constants; null in code that runs once. */
  final @Nullable ClassCode propagator;

  private final Map<Symbol, Value> bindings;
  private final Set<Symbol> captures;
  private final Map<Symbol, Indexed> indexed = new HashMap<>();

  private final List<Symbol> openLoops = new ArrayList<>();

  /** Room at the start of the method, and at the start of each turn of each open loop. */
  private final List<List<Instruction>> gaps = new ArrayList<>();

  /** The binders that run over a set which was made from {@code val}. */
  private final Set<Symbol> fromVal = new HashSet<>();

  /** A variable that is fixed wherever the code being emitted runs. */
  private @Nullable Fixed knownFixed;

  private @Nullable Value scope;
  private @Nullable Value model;
  private @Nullable Supplier<Value> cursors;
  private @Nullable Label failure;
  private @Nullable Label undefined;

  /** Whether a comparison of an undefined term is false, as in {@code means} and in relations. */
  boolean lenient;

  Sharing sharing = Sharing.NONE;

  /**
   * Which folds may be computed once for several turns of a loop, though domains shrink between.
   */
  public enum Sharing {
    NONE,
    /** A share may not be taken from an older total: some guard relies on fixed elements. */
    WHOLE_FOLDS,
    ALL
  }

  private record Fixed(Expr variable, Value value) {}

  /** The arrays that a binder is an index of, and locals with their elements there, or none. */
  private record Indexed(List<Expr> arrays, List<Value> held) {}

  public Frame(
      Code code,
      Map<Symbol, Value> captures,
      @Nullable ClassCode propagator,
      Function<ExternFunction, String> javaDescriptors) {
    this.code = code;
    this.bindings = new HashMap<>(captures);
    this.captures = Set.copyOf(captures.keySet());
    this.propagator = propagator;
    this.javaDescriptors = javaDescriptors;
    gaps.add(code.gap());
    terms = new TermLowering(this);
    conditions = new ConditionLowering(this);
    values = new ValueLowering(this);
    setTests = new SetTests(this);
    windows = new Windows(this);
    buffers = new Buffers(this);
    loops = new Loops(this);
    relations = new RelationLowering(this);
    outlines = new Outlines(this);
    bounds = new BoundLowering(this);
    folds = new FoldLowering(this);
  }

  /** A frame like this one, for a method whose parameters are the symbols and then the model. */
  Frame continuedIn(Code method, List<Symbol> symbols, Label failed, Label notDefined) {
    method.enter(new Instruction.Site(code.site().span(), code.site().posts(), null));
    Frame inner = new Frame(method, Map.of(), propagator, javaDescriptors);
    for (int i = 0; i < symbols.size(); i++) {
      inner.bind(symbols.get(i), method.parameter(i));
    }
    inner.fromVal.addAll(fromVal);
    inner.model = model == null ? null : method.parameter(symbols.size());
    inner.failure = failure == null ? null : failed;
    inner.undefined = undefined == null ? null : notDefined;
    inner.lenient = lenient;
    inner.sharing = sharing;
    return inner;
  }

  boolean hasModel() {
    return model != null;
  }

  @Nullable Label failureIfAny() {
    return failure;
  }

  @Nullable Label undefinedIfAny() {
    return undefined;
  }

  public Value valueOf(Symbol symbol) {
    return Objects.requireNonNull(bindings.get(symbol), symbol.name());
  }

  public void bind(Symbol symbol, Value value) {
    bindings.put(symbol, value);
  }

  /** Emits one turn of a loop, whose binder is known to be an index of the given arrays. */
  public void turn(Symbol binder, Value value, List<Expr> arrays, Runnable body) {
    turn(binder, value, new Indexed(arrays, List.of()), body);
  }

  private void turn(Symbol binder, Value value, Indexed arrays, Runnable body) {
    Value outer = bindings.put(binder, value);
    Indexed outerArrays = indexed.put(binder, arrays);
    openLoops.add(binder);
    gaps.add(code.gap());
    body.run();
    gaps.remove(gaps.size() - 1);
    openLoops.remove(openLoops.size() - 1);
    bindings.compute(binder, (unused, inner) -> outer);
    indexed.compute(binder, (unused, inner) -> outerArrays);
  }

  /** As {@link #turn}, for a body that reads the arrays' elements often: they are loaded once. */
  public void turnHolding(Symbol binder, Value index, List<Expr> arrays, Runnable body) {
    List<Value> elements = new ArrayList<>();
    for (Expr array : arrays) {
      elements.add(code.hold(new Value.Element(values.anyArray(array), index)));
    }
    turn(binder, Ir.toLong(index), new Indexed(arrays, elements), body);
  }

  List<Symbol> openLoops() {
    return openLoops;
  }

  /** A local that is reset whenever one of the first {@code loops} open loops turns. */
  Value resetLocal(String type, int loops) {
    Value local = code.local(type);
    gaps.get(loops).add(new Instruction.Assign(local, Ir.zero(type)));
    return local;
  }

  boolean isIndexOf(Expr index, Expr array) {
    Indexed known = indexedBy(index);
    return known != null && Shapes.indexOf(known.arrays(), array) >= 0;
  }

  /** The local that {@link #turnHolding} has loaded an element into, if there is one. */
  @Nullable Value heldElement(Expr index, Expr array) {
    Indexed known = indexedBy(index);
    int place =
        known == null || known.held().isEmpty() ? -1 : Shapes.indexOf(known.arrays(), array);
    return known == null || place < 0 ? null : known.held().get(place);
  }

  private @Nullable Indexed indexedBy(Expr index) {
    return index instanceof Expr.Ref ref ? indexed.get(ref.symbol()) : null;
  }

  /** Whether the expression is in a propagator, and has one value for all its life. */
  boolean isLifelong(Expr expr) {
    return propagator != null && Traits.isStatic(expr) && captures.containsAll(Walk.free(expr));
  }

  /** Emits {@code compute} to run at the first use only, and keeps its value in a field. */
  Value cached(String type, Supplier<Value> compute) {
    ClassCode owner = Objects.requireNonNull(propagator);
    Value known = owner.field("known", Jvm.BOOLEAN);
    Value cache = owner.field("cache", type);
    Label done = new Label();
    code.jumpIf(known, true, done);
    code.set(cache, compute.get());
    code.set(known, Ir.TRUE);
    code.mark(done);
    return cache;
  }

  /**
   * Lets scans that stand in no loop keep their progress in the cells that {@code source} gives.
   */
  public void keepProgress(Supplier<Value> source) {
    cursors = source;
  }

  boolean keepsProgress() {
    return cursors != null && openLoops.isEmpty();
  }

  @Nullable Value newCursor() {
    return cursors != null && keepsProgress() ? cursors.get() : null;
  }

  public void postInto(Value target) {
    scope = target;
    model = Ir.call(Scope.class, "model", target);
  }

  public Value scope() {
    return Objects.requireNonNull(scope);
  }

  public void useModel(Value value) {
    model = value;
  }

  /** A rule needs one only for a constant among variables, which may belong to any model. */
  public Value model() {
    return model != null ? model : Ir.create(Jvm.of(Model.class), List.of());
  }

  /** Sets where the code goes when a rule fails. */
  public void failTo(Label label) {
    failure = label;
  }

  public Label failure() {
    return Objects.requireNonNull(failure);
  }

  /** Where an index or a divisor that is invalid leads; null if that is an error. */
  @Nullable Label escapeFor(Expr operand) {
    if (undefined != null) {
      return undefined;
    }
    return comesFromVal(operand) ? failure : null;
  }

  private boolean comesFromVal(Expr operand) {
    return Traits.readsVal(operand)
        || Traits.overVariables(operand)
        || Walk.mentionsAny(operand, fromVal);
  }

  void noteBinder(Generator generator) {
    if (Traits.readsVal(generator.over()) || Walk.mentionsAny(generator.over(), fromVal)) {
      fromVal.add(generator.binder());
    }
  }

  /** Emits {@code body} so that an undefined term in it jumps to the label. */
  public void ifUndefined(Label target, Runnable body) {
    Label outer = undefined;
    undefined = target;
    body.run();
    undefined = outer;
  }

  /** Emits {@code body}, which the user did not write, so that any fault jumps to the label. */
  public void tolerating(Label target, Runnable body) {
    code.attempt(target, () -> ifUndefined(target, body));
  }

  /** Emits {@code body}, which runs only once the variable is fixed to the value. */
  public void onceFixed(Expr variable, Value value, Runnable body) {
    Fixed outer = knownFixed;
    knownFixed = new Fixed(variable, value);
    body.run();
    knownFixed = outer;
  }

  /** The value of a variable that is known to be fixed here, or else null. */
  @Nullable Value knownValue(Expr variable) {
    return knownFixed != null && Shapes.same(variable, knownFixed.variable())
        ? knownFixed.value()
        : null;
  }

  public void leniently(Runnable body) {
    boolean outer = lenient;
    lenient = true;
    body.run();
    lenient = outer;
  }

  public void share(Sharing allowed) {
    sharing = allowed;
  }

  public void withoutSharing(Runnable body) {
    Sharing outer = sharing;
    sharing = Sharing.NONE;
    body.run();
    sharing = outer;
  }

  /** The value that {@code then} gives, or {@code otherwise} where {@code test} jumps. */
  Value choice(String type, Consumer<Label> test, Supplier<Value> then, Supplier<Value> otherwise) {
    Value result = code.local(type);
    code.either(test, () -> code.set(result, then.get()), () -> code.set(result, otherwise.get()));
    return result;
  }

  /** The value of an {@code if}, whose branches are lowered by {@code branch}. */
  Value choice(String type, Expr ifExpr, Function<Expr, Value> branch) {
    return choice(
        type,
        otherwise -> conditions.jump(Trees.arg(ifExpr, 0), false, otherwise),
        () -> branch.apply(Trees.arg(ifExpr, 1)),
        () -> branch.apply(Trees.arg(ifExpr, 2)));
  }
}
