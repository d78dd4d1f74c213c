package dev.indexical.library.internal.relation;

import dev.indexical.IdxException;
import dev.indexical.IntVar;
import dev.indexical.internal.Infinite;
import org.jspecify.annotations.Nullable;

/**
 * Collects terms into one linear sum. Each function in them gets a hidden variable, the last one
 * only at the end, since an equation may offer a variable for it.
 */
final class Collector {
  final Flattener flattener;
  final Poster poster;
  final Definedness defined;
  final LinearSum sum = new LinearSum();
  @Nullable Definition last;
  long lastFactor;

  /** The sign of an infinite term, which absorbs the rest; 0 if there is none. */
  int infinity;

  Collector(Flattener flattener, Poster poster, Definedness defined) {
    this.flattener = flattener;
    this.poster = poster;
    this.defined = defined;
  }

  /** Adds {@code factor*term}. A long written sum leans left, so that side is a loop. */
  void add(long factor, Term term) {
    long scale = factor;
    Term rest = term;
    while (true) {
      if (rest instanceof Term.Sum pair) {
        add(Math.multiplyExact(scale, pair.sign), pair.right);
        rest = pair.left;
      } else if (rest instanceof Term.Scaled scaled) {
        scale = Math.multiplyExact(scale, scaled.factor);
        rest = scaled.term;
      } else {
        addOperand(scale, rest);
        return;
      }
    }
  }

  private void addOperand(long factor, Term term) {
    if (term instanceof Term.Variable variable) {
      sum.add(factor, poster.use(variable.x));
      addConstant(factor, variable.offset);
    } else if (term instanceof Term.Constant constant) {
      addConstant(factor, constant.value);
    } else if (term instanceof Term.Weighted weighted) {
      sum.reserve(weighted.x.length);
      for (int i = 0; i < weighted.x.length; i++) {
        sum.add(Math.multiplyExact(factor, weighted.a[i]), poster.use(weighted.x[i]));
      }
    } else if (term instanceof Term.Apply apply) {
      new Operations(this, factor).add(apply);
    } else {
      new Selections(this, factor).add(term);
    }
  }

  void addConstant(long factor, long value) {
    sum.add(Math.multiplyExact(factor, value));
  }

  void addInfinity(long factor) {
    if (factor == 0 || infinity == -Long.signum(factor)) {
      throw new IdxException(
          "infinity " + (factor == 0 ? "times zero" : "minus infinity") + " has no value");
    }
    infinity = Long.signum(factor);
  }

  void add(long factor, Definition definition) {
    if (factor != 0) {
      if (last != null) {
        defineLast(last.bounds());
      }
      last = definition;
      lastFactor = factor;
    }
  }

  /** Gives the last function its hidden variable. */
  void defineLast(Bounds bounds) {
    if (last != null) {
      sum.add(lastFactor, poster.define(last, bounds));
      last = null;
    }
  }

  LinearSum finish() {
    if (infinity != 0) {
      throw Infinite.whereIntegerIsNeeded();
    }
    if (last != null) {
      defineLast(last.bounds());
    }
    return sum.merged();
  }

  /** An operand of a function in this sum, as a merged sum of its own. */
  LinearSum operand(Term term) {
    return flattener.sum(term, defined);
  }

  IntVar variable(Term term) {
    return flattener.variable(term, defined);
  }
}
