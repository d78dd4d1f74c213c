package dev.indexical.lang.internal.source;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Pieces of messages. */
public final class Wording {
  private static final int EXCERPT_LENGTH = 48;

  private Wording() {}

  /** The text of a span on one line, cut short if it is long. */
  public static String excerpt(Span span) {
    String text = span.source().text();
    StringBuilder out = new StringBuilder();
    for (int i = span.start(); i < span.end(); i = text.offsetByCodePoints(i, 1)) {
      int c = text.codePointAt(i);
      if (out.length() >= EXCERPT_LENGTH) {
        return out + "...";
      } else if (c > ' ') {
        out.appendCodePoint(c);
      } else if (out.length() > 0 && out.charAt(out.length() - 1) != ' ') {
        out.append(' ');
      }
    }
    return out.toString();
  }

  public static String quote(Span span) {
    return "'" + excerpt(span) + "'";
  }

  /** "1 argument", "2 arguments". */
  public static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "did you mean 'x'?" for the nearest of the candidates, or null if none is near. */
  public static @Nullable String didYouMean(String word, Collection<String> candidates) {
    if (word.length() > 2 * EXCERPT_LENGTH) {
      return null;
    }
    String wanted = word.toLowerCase(Locale.ROOT);
    String best = null;
    int least = (wanted.length() + 1) / 4 + 1;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - wanted.length()) <= least) {
        int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (distance < least
            || (distance == least && best != null && candidate.compareTo(best) < 0)) {
          best = candidate;
          least = distance;
        }
      }
    }
    return best == null ? null : "did you mean '" + best + "'?";
  }

  /** Insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replaced = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replaced, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
