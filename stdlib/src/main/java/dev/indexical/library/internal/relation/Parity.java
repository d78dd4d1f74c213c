package dev.indexical.library.internal.relation;

import dev.indexical.IntVar;
import dev.indexical.library.internal.Literals;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** An odd or an even number of two or more conditions hold. Equivalence is the even pair. */
final class Parity extends Condition {
  private final boolean odd;
  private final Condition[] members;

  private Parity(boolean odd, Condition[] members) {
    this.odd = odd;
    this.members = members;
  }

  static Condition of(boolean odd, Condition... members) {
    List<Condition> open = new ArrayList<>(members.length);
    boolean oddRest = odd;
    for (Condition member : members) {
      if (member instanceof Decided decided) {
        oddRest ^= decided.holds;
      } else if (member instanceof Parity inner) {
        oddRest ^= !inner.odd;
        Collections.addAll(open, inner.members);
      } else {
        open.add(member);
      }
    }
    if (open.size() <= 1) {
      Condition only = open.isEmpty() ? Decided.FALSE : open.get(0);
      return oddRest ? only : only.negated();
    }
    return new Parity(oddRest, open.toArray(new Condition[0]));
  }

  @Override
  Condition negated() {
    return new Parity(!odd, members);
  }

  @Override
  void post(Poster poster) {
    if (members.length == 2) {
      int given = members[1] instanceof Literal ? 1 : 0;
      Literal literal = members[given].literal(poster);
      Condition other = members[1 - given];
      (odd == (literal.value == 1) ? other.negated() : other).postIff(poster, literal.x);
      return;
    }
    IntVar[] b = new IntVar[members.length];
    int negative = b.length - Literal.arrange(Literal.of(members, poster), b);
    int parity = (negative + (odd ? 1 : 0)) % 2;
    poster.post(
        b.length == 3
            ? Literals.tripleParity(b[0], b[1], b[2], parity)
            : Literals.sumParity(b, parity));
  }

  @Override
  void postIff(Poster poster, IntVar b) {
    Condition[] extended = Arrays.copyOf(members, members.length + 1);
    extended[members.length] = new Literal(b, 0);
    new Parity(odd, extended).post(poster);
  }

  @Override
  void postIf(Poster poster, IntVar b) {
    literal(poster).postIf(poster, b);
  }
}
