package dev.indexical.compiler.internal.ir;

import dev.indexical.lang.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One method of the IR, built by appending instructions. */
public final class Code {
  private final ClassCode owner;
  private final String name;
  private final String descriptor;
  private final boolean isStatic;
  private final List<Value.Local> parameters = new ArrayList<>();
  private final List<Instruction> instructions = new ArrayList<>();
  private final Value.Local self;
  private Instruction.@Nullable Site site;
  private int slots;

  Code(ClassCode owner, String name, String descriptor, boolean isStatic) {
    this.owner = owner;
    this.name = name;
    this.descriptor = descriptor;
    this.isStatic = isStatic;
    this.self = new Value.Local(0, owner.type());
    slots = isStatic ? 0 : 1;
    for (String type : Jvm.parameterTypes(descriptor)) {
      parameters.add(local(type));
    }
  }

  public ClassCode owner() {
    return owner;
  }

  public String name() {
    return name;
  }

  public String descriptor() {
    return descriptor;
  }

  public boolean isStatic() {
    return isStatic;
  }

  public List<Instruction> instructions() {
    return instructions;
  }

  public Value self() {
    return self;
  }

  public List<Value> parameters() {
    return List.copyOf(parameters);
  }

  public Value parameter(int index) {
    return parameters.get(index);
  }

  public Value.Local local(String type) {
    Value.Local local = new Value.Local(slots, type);
    slots += type.equals(Jvm.LONG) ? 2 : 1;
    return local;
  }

  /** A new local that starts with the value. */
  public Value variable(Value initial) {
    Value local = local(initial.type());
    set(local, initial);
    return local;
  }

  /** Evaluates the value here, so that it can be used several times or after a pruning. */
  public Value hold(Value value) {
    Value core = value instanceof Value.Convert widened ? widened.value() : value;
    boolean widens = core.type().equals(Jvm.INT) && value.type().equals(Jvm.LONG);
    if (widens) {
      return Ir.toLong(hold(core));
    }
    return value instanceof Value.Constant || value instanceof Value.Local
        ? value
        : variable(value);
  }

  public void set(Value place, Value value) {
    instructions.add(new Instruction.Assign(place, Ir.as(place.type(), value)));
  }

  public void increment(Value place, int by) {
    set(place, Ir.plus(place, Ir.ofInt(by)));
  }

  public void run(Value value) {
    instructions.add(new Instruction.Evaluate(value));
  }

  public void mark(Label label) {
    instructions.add(new Instruction.Mark(label));
  }

  /** A new label, marked here. */
  public Label here() {
    Label label = new Label();
    mark(label);
    return label;
  }

  public void jump(Label target) {
    instructions.add(new Instruction.Jump(target));
  }

  public void jumpIf(Value left, Comparison comparison, Value right, Label target) {
    Value narrowLeft = Ir.toInt(left);
    Value narrowRight = Ir.toInt(right);
    if (fitsInt(left) && fitsInt(right)) {
      instructions.add(new Instruction.Branch(narrowLeft, comparison, narrowRight, target));
    } else {
      instructions.add(
          new Instruction.Branch(
              Ir.as(right.type(), left), comparison, Ir.as(left.type(), right), target));
    }
  }

  private static boolean fitsInt(Value value) {
    if (value instanceof Value.Constant constant && constant.value() instanceof Long number) {
      return number == number.intValue();
    }
    return value.type().equals(Jvm.INT)
        || (value instanceof Value.Convert widened && widened.value().type().equals(Jvm.INT));
  }

  /** Jumps if a boolean equals {@code sense}. */
  public void jumpIf(Value flag, boolean sense, Label target) {
    jumpIf(flag, sense ? Comparison.NE : Comparison.EQ, Ir.FALSE, target);
  }

  /** Emits {@code body} to run only where the comparison holds. */
  public void when(Value left, Comparison comparison, Value right, Runnable body) {
    Label skip = new Label();
    jumpIf(left, comparison.negated(), right, skip);
    body.run();
    mark(skip);
  }

  /**
   * Emits {@code then}, and {@code otherwise} for where {@code test} jumps to the label it gets.
   */
  public void either(Consumer<Label> test, Runnable then, Runnable otherwise) {
    Label second = new Label();
    Label end = new Label();
    test.accept(second);
    then.run();
    jump(end);
    mark(second);
    otherwise.run();
    mark(end);
  }

  /** Emits {@code body} for each int from {@code from} up to, but without, {@code end}. */
  public void count(Value from, Value end, Consumer<Value> body) {
    Value limit = hold(end);
    Value counter = variable(from);
    Label done = new Label();
    Label top = here();
    jumpIf(counter, Comparison.GE, limit, done);
    body.accept(counter);
    increment(counter, 1);
    jump(top);
    mark(done);
  }

  public void exit() {
    instructions.add(new Instruction.Return(null));
  }

  public void exit(Value result) {
    instructions.add(new Instruction.Return(result));
  }

  public void raise(Value exception) {
    instructions.add(new Instruction.Throw(exception));
  }

  /** Leaves room here for instructions that the caller adds later. */
  public List<Instruction> gap() {
    List<Instruction> later = new ArrayList<>();
    instructions.add(new Instruction.Gap(later));
    return later;
  }

  public void at(Span span) {
    enter(new Instruction.Site(span, false, null));
  }

  /** The statement that instructions now belong to. */
  public Instruction.Site site() {
    return Objects.requireNonNull(site);
  }

  public void enter(Instruction.Site next) {
    site = next;
    instructions.add(next);
  }

  /** Emits {@code body} so that an exception in it goes on at {@code recovery}. */
  public void attempt(Label recovery, Runnable body) {
    Instruction.Site outer = site();
    enter(new Instruction.Site(outer.span(), false, recovery));
    body.run();
    enter(outer);
  }
}
