package dev.indexical.library.internal.relation;

import dev.indexical.IntSet;
import dev.indexical.IntVar;
import org.jspecify.annotations.Nullable;

/** Adds a multiple of {@code a[k]}, or of {@code if c then a else b}, to a collector. */
final class Selections {
  private final Collector into;
  private final Poster poster;
  private final long factor;

  /** The index is {@code k - first}, and always in range. */
  private record Index(IntVar k, long first) {}

  Selections(Collector into, long factor) {
    this.into = into;
    this.poster = into.poster;
    this.factor = factor;
  }

  void add(Term term) {
    if (term instanceof Term.Choice choice) {
      addChoice(choice);
    } else if (term instanceof Term.Lookup lookup) {
      addLookup(into.operand(lookup.index), lookup.array);
    } else {
      Term.Element element = (Term.Element) term;
      addElement(into.operand(element.index), element.array);
    }
  }

  private void addChoice(Term.Choice choice) {
    Condition condition = into.flattener.flatten(choice.condition);
    if (condition instanceof Decided decided) {
      into.add(factor, decided.holds ? choice.then : choice.otherwise);
      return;
    }
    Literal literal = condition.literal(poster);
    Term atZero = literal.value == 0 ? choice.then : choice.otherwise;
    Term atOne = literal.value == 0 ? choice.otherwise : choice.then;
    if (atZero instanceof Term.Constant zero && atOne instanceof Term.Constant one) {
      into.addConstant(factor, zero.value);
      into.sum.add(
          Math.multiplyExact(factor, Math.subtractExact(one.value, zero.value)), literal.x);
    } else {
      addElement(new Index(literal.x, 0), new Term[] {atZero, atOne});
    }
  }

  private void addLookup(LinearSum position, long[] array) {
    if (position.size == 0) {
      if (needInRange(position.constant, array.length)) {
        into.addConstant(factor, array[(int) position.constant]);
      }
      return;
    }
    Index index = index(position, array.length);
    if (index != null) {
      into.add(factor, new Definition.Lookup(index.k(), index.first(), array));
    }
  }

  private void addElement(LinearSum position, Term[] array) {
    if (position.size == 0) {
      if (needInRange(position.constant, array.length)) {
        into.add(factor, array[(int) position.constant]);
      }
      return;
    }
    Index index = index(position, array.length);
    if (index != null) {
      addElement(index, array);
    }
  }

  private void addElement(Index index, Term[] array) {
    long[] constants = constants(array);
    if (constants != null) {
      into.add(factor, new Definition.Lookup(index.k(), index.first(), constants));
      return;
    }
    IntVar[] x = new IntVar[array.length];
    for (int i = 0; i < x.length; i++) {
      Definedness own = new Definedness(poster, false);
      x[i] = into.flattener.variable(array[i], own);
      Condition hasValue = own.and(Decided.TRUE);
      if (hasValue != Decided.TRUE) {
        Condition chosen = Range.value(index.k(), index.first() + i);
        into.defined.need(Junction.any(chosen.negated(), hasValue));
      }
    }
    into.add(factor, new Definition.Element(index.k(), index.first(), x));
  }

  private static long @Nullable [] constants(Term[] array) {
    long[] values = new long[array.length];
    for (int i = 0; i < values.length; i++) {
      if (array[i] instanceof Term.Constant constant) {
        values[i] = constant.value;
      } else if (array[i] instanceof Term.Variable variable && variable.x.index() < 0) {
        values[i] = Math.addExact(variable.x.min(), variable.offset);
      } else {
        return null;
      }
    }
    return values;
  }

  private boolean needInRange(long position, int length) {
    boolean inRange = position >= 0 && position < length;
    into.defined.need(Decided.of(inRange));
    return inRange;
  }

  /** Null if the position is never in range. */
  private @Nullable Index index(LinearSum position, int length) {
    boolean shifted = position.size == 1 && position.a[0] == 1;
    long first = shifted ? Math.negateExact(position.constant) : 0;
    if (!shifted && into.defined.assumed && poster.prunesAtOnce()) {
      // The array bounds its index, however wide the expression for it may be.
      Definition sum = new Definition.Sum(position);
      if (length > 0 && sum.bounds().isKnown()) {
        return new Index(poster.define(sum, new Bounds(0, length - 1L)), 0);
      }
    }
    IntVar k =
        into.defined.within(
            shifted ? position.x[0] : poster.variable(position),
            IntSet.range(first, Math.addExact(first, length - 1L)));
    return k == null ? null : new Index(k, first);
  }
}
