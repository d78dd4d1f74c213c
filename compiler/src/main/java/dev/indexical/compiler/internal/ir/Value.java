package dev.indexical.compiler.internal.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression of the IR. It has no control flow, so the operand stack is empty at every jump, as
 * on-stack replacement needs. It is evaluated where an instruction uses it, not where it is made.
 */
public sealed interface Value {
  /** The JVM descriptor of the result. */
  String type();

  /** An Integer, Long or String, or null. Booleans are Integers. */
  record Constant(@Nullable Object value, String type) implements Value {}

  record Local(int slot, String type) implements Value {}

  /** A field of {@code target}, or a static one if that is null. */
  record Field(@Nullable Value target, String owner, String name, String type) implements Value {}

  record Element(Value array, Value index) implements Value {
    @Override
    public String type() {
      return array.type().substring(1);
    }
  }

  record Length(Value array) implements Value {
    @Override
    public String type() {
      return Jvm.INT;
    }
  }

  /** Arithmetic that wraps, on two ints or two longs; the count of a shift is always an int. */
  record Binary(Operator operator, Value left, Value right) implements Value {
    @Override
    public String type() {
      return left.type();
    }
  }

  /** Widens, narrows or casts. */
  record Convert(Value value, String type) implements Value {}

  record InstanceOf(Value value, String tested) implements Value {
    @Override
    public String type() {
      return Jvm.BOOLEAN;
    }
  }

  /** The receiver, if there is one, is the first argument. */
  record Invoke(Dispatch dispatch, String owner, String name, String descriptor, List<Value> args)
      implements Value {
    @Override
    public String type() {
      return Jvm.resultType(descriptor);
    }
  }

  record New(String type, String descriptor, List<Value> args) implements Value {}

  record NewArray(String type, Value length) implements Value {}

  /** The operators of {@link Binary}. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    REMAINDER,
    AND,
    OR,
    XOR,
    SHIFT_LEFT,
    SHIFT_RIGHT
  }

  /** How a call finds its method. */
  enum Dispatch {
    STATIC,
    VIRTUAL,
    SPECIAL,
    INTERFACE
  }
}
