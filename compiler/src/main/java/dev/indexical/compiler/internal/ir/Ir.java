package dev.indexical.compiler.internal.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Makes the values of the IR. */
public final class Ir {
  public static final Value TRUE = new Value.Constant(1, Jvm.BOOLEAN);
  public static final Value FALSE = new Value.Constant(0, Jvm.BOOLEAN);

  private static final ClassValue<java.lang.reflect.Method[]> METHODS =
      new ClassValue<>() {
        @Override
        protected java.lang.reflect.Method[] computeValue(Class<?> type) {
          return type.getDeclaredMethods();
        }
      };

  private Ir() {}

  public static Value ofLong(long value) {
    return new Value.Constant(value, Jvm.LONG);
  }

  public static Value ofInt(int value) {
    return new Value.Constant(value, Jvm.INT);
  }

  public static Value of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Value of(String value) {
    return new Value.Constant(value, Jvm.STRING);
  }

  public static Value of(Enum<?> constant) {
    String type = Jvm.of(constant.getDeclaringClass());
    return new Value.Field(null, type, constant.name(), type);
  }

  /** The value that a field of the type starts with. */
  public static Value zero(String type) {
    return switch (type) {
      case Jvm.LONG -> ofLong(0);
      case Jvm.INT, Jvm.BOOLEAN -> new Value.Constant(0, type);
      default -> new Value.Constant(null, type);
    };
  }

  /** A record's own equals would do, but linking it takes a tenth of a short run. */
  public static boolean isZero(Value value) {
    return value instanceof Value.Constant constant
        && constant.value() instanceof Long number
        && number == 0;
  }

  public static Value toLong(Value value) {
    if (value instanceof Value.Constant constant && constant.value() instanceof Integer number) {
      return ofLong(number);
    }
    return value.type().equals(Jvm.LONG) ? value : new Value.Convert(value, Jvm.LONG);
  }

  /** Narrows a value that is known to fit. */
  public static Value toInt(Value value) {
    if (value instanceof Value.Constant constant && constant.value() instanceof Long number) {
      return ofInt(number.intValue());
    }
    if (value instanceof Value.Convert widened && !widened.value().type().equals(Jvm.LONG)) {
      return widened.value();
    }
    return value.type().equals(Jvm.LONG) ? new Value.Convert(value, Jvm.INT) : value;
  }

  /** Whether a long is known to be within the range of an int. */
  public static boolean isNarrow(Value value) {
    return value instanceof Value.Constant constant
        ? constant.value() instanceof Long number && number == number.intValue()
        : value instanceof Value.Convert widened && widened.value().type().equals(Jvm.INT);
  }

  /** The value, widened if a long is wanted. */
  public static Value as(String type, Value value) {
    return type.equals(Jvm.LONG) ? toLong(value) : value;
  }

  /** Wrapping arithmetic, in longs if either operand is one. */
  public static Value binary(Value left, Value.Operator operator, Value right) {
    if (operator == Value.Operator.SHIFT_LEFT || operator == Value.Operator.SHIFT_RIGHT) {
      return new Value.Binary(operator, left, toInt(right));
    }
    return new Value.Binary(operator, as(right.type(), left), as(left.type(), right));
  }

  public static Value plus(Value left, Value right) {
    return binary(left, Value.Operator.ADD, right);
  }

  public static Value minus(Value left, Value right) {
    return binary(left, Value.Operator.SUBTRACT, right);
  }

  public static Value and(Value left, Value right) {
    return binary(left, Value.Operator.AND, right);
  }

  public static Value or(Value left, Value right) {
    return binary(left, Value.Operator.OR, right);
  }

  public static Value complement(Value word) {
    return binary(word, Value.Operator.XOR, ofLong(-1));
  }

  /** A method of {@link Math} on longs, such as {@code addExact}. */
  public static Value math(String name, Value... args) {
    return callStatic(Jvm.of(Math.class), name, "(" + "J".repeat(args.length) + ")J", args);
  }

  /**
   * Calls the method that a class of the runtime declares with that name and number of arguments.
   * The receiver of an instance method comes first.
   */
  public static Value call(Class<?> owner, String name, Value... args) {
    for (java.lang.reflect.Method method : METHODS.get(owner)) {
      boolean isStatic = java.lang.reflect.Modifier.isStatic(method.getModifiers());
      if (method.getName().equals(name)
          && method.getParameterCount() == args.length - (isStatic ? 0 : 1)) {
        StringJoiner descriptor = new StringJoiner("", "(", ")" + Jvm.of(method.getReturnType()));
        for (Class<?> parameter : method.getParameterTypes()) {
          descriptor.add(Jvm.of(parameter));
        }
        Value.Dispatch dispatch =
            isStatic
                ? Value.Dispatch.STATIC
                : owner.isInterface() ? Value.Dispatch.INTERFACE : Value.Dispatch.VIRTUAL;
        return invoke(dispatch, Jvm.of(owner), name, descriptor.toString(), args);
      }
    }
    throw new IllegalArgumentException(owner + " has no method " + name);
  }

  public static Value callStatic(String owner, String name, String descriptor, Value... args) {
    return invoke(Value.Dispatch.STATIC, owner, name, descriptor, args);
  }

  /** Calls a method of the first argument's own type. */
  public static Value callVirtual(String name, String descriptor, Value... args) {
    return invoke(Value.Dispatch.VIRTUAL, args[0].type(), name, descriptor, args);
  }

  public static Value invoke(
      Value.Dispatch dispatch, String owner, String name, String descriptor, Value... args) {
    List<String> types = Jvm.parameterTypes(descriptor);
    int receivers = args.length - types.size();
    List<Value> widened = new ArrayList<>();
    for (int i = 0; i < args.length; i++) {
      widened.add(i < receivers ? args[i] : as(types.get(i - receivers), args[i]));
    }
    return new Value.Invoke(dispatch, owner, name, descriptor, widened);
  }

  /** Calls the constructor whose parameters have exactly the types of the arguments. */
  public static Value create(String type, List<Value> args) {
    return new Value.New(type, descriptorFor(args, Jvm.VOID), args);
  }

  public static String descriptorFor(List<? extends Value> args, String result) {
    StringJoiner descriptor = new StringJoiner("", "(", ")" + result);
    for (Value arg : args) {
      descriptor.add(arg.type());
    }
    return descriptor.toString();
  }

  /** The value as an Object. */
  public static Value box(Value value) {
    return switch (value.type()) {
      case Jvm.LONG -> callStatic(Jvm.of(Long.class), "valueOf", "(J)Ljava/lang/Long;", value);
      case Jvm.BOOLEAN ->
          callStatic(Jvm.of(Boolean.class), "valueOf", "(Z)Ljava/lang/Boolean;", value);
      default -> value;
    };
  }

  /** An Object as a value of the type. */
  public static Value unbox(Value object, String type) {
    return switch (type) {
      case Jvm.LONG ->
          callVirtual("longValue", "()J", new Value.Convert(object, Jvm.of(Long.class)));
      case Jvm.BOOLEAN ->
          callVirtual("booleanValue", "()Z", new Value.Convert(object, Jvm.of(Boolean.class)));
      default -> new Value.Convert(object, type);
    };
  }
}
