package dev.indexical.cli.internal.repl;

import dev.indexical.IntVar;
import dev.indexical.lang.internal.tree.Expr;
import dev.indexical.lang.internal.tree.Op;
import dev.indexical.lang.internal.tree.Symbol;
import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the variables that the names and indices in a rule stood for, in one run of it. */
final class Operands {
  private final Function<Symbol, @Nullable Object> arguments;

  /**
   * A value that an expression may have stood for.
   *
   * @param indices the values of binders under which it did
   * @param isExact whether it is the only one
   */
  record Choice(Object value, Map<Symbol, Long> indices, boolean isExact) {}

  Operands(Function<Symbol, @Nullable Object> arguments) {
    this.arguments = arguments;
  }

  /** All that a name or an element may stand for. An index that is not known ranges over all. */
  List<Choice> choices(Expr expr, Map<Symbol, Long> indices) {
    if (expr instanceof Expr.Ref ref) {
      Long bound = indices.get(ref.symbol());
      Object value = bound != null ? bound : arguments.apply(ref.symbol());
      return value == null ? List.of() : List.of(new Choice(value, indices, true));
    }
    List<Choice> choices = new ArrayList<>();
    if (expr instanceof Expr.Apply element && element.op() == Op.INDEX) {
      for (Choice array : choices(element.arg(0), indices)) {
        addElements(array, element.arg(1), choices);
      }
    }
    return choices;
  }

  private void addElements(Choice array, Expr index, List<Choice> choices) {
    Long known = number(index, array.indices);
    int length = Array.getLength(array.value);
    if (known != null) {
      if (known >= 0 && known < length) {
        choices.add(
            new Choice(Array.get(array.value, known.intValue()), array.indices, array.isExact));
      }
      return;
    }
    for (int i = 0; i < length; i++) {
      Map<Symbol, Long> indices = new HashMap<>(array.indices);
      bind(index, i, indices);
      choices.add(new Choice(Array.get(array.value, i), indices, false));
    }
  }

  /** Solves an index such as {@code i} or {@code i + 1} for its binder. */
  private void bind(Expr index, long value, Map<Symbol, Long> indices) {
    if (index instanceof Expr.Ref ref) {
      indices.put(ref.symbol(), value);
    } else if (index instanceof Expr.Apply sum && (sum.op() == Op.ADD || sum.op() == Op.SUB)) {
      Long offset = number(sum.arg(1), indices);
      if (offset != null) {
        bind(sum.arg(0), sum.op() == Op.ADD ? value - offset : value + offset, indices);
      }
    }
  }

  /** The value of an index or a coefficient, if it is simple enough to tell. */
  @Nullable Long number(Expr expr, Map<Symbol, Long> indices) {
    if (expr instanceof Expr.Int literal) {
      return literal.value();
    }
    if (!(expr instanceof Expr.Apply apply) || apply.op() == Op.INDEX) {
      return exactly(expr, indices) instanceof Long number ? number : null;
    }
    if (apply.op() == Op.VAL) {
      return exactly(apply.arg(0), indices) instanceof IntVar x && x.isFixed()
          ? Long.valueOf(x.min())
          : null;
    }
    if (apply.args().isEmpty()) {
      return null;
    }
    Long first = number(apply.arg(0), indices);
    Long second = apply.args().size() == 2 ? number(apply.arg(1), indices) : first;
    if (first == null || second == null) {
      return null;
    }
    return switch (apply.op()) {
      case ADD -> Long.valueOf(first + second);
      case SUB -> Long.valueOf(first - second);
      case MUL -> Long.valueOf(first * second);
      case NEG -> Long.valueOf(-first);
      default -> null;
    };
  }

  private @Nullable Object exactly(Expr expr, Map<Symbol, Long> indices) {
    List<Choice> choices = choices(expr, indices);
    return choices.size() == 1 && choices.get(0).isExact ? choices.get(0).value : null;
  }
}
