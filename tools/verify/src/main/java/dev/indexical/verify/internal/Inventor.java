package dev.indexical.verify.internal;

import dev.indexical.IntSet;
import dev.indexical.Model;
import dev.indexical.lang.internal.tree.Signature;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds arguments that a constraint accepts. It varies one recipe at a time, keeps a variation that
 * gets at least as far through the {@code require} statements, and remembers those that got past.
 */
final class Inventor {
  private static final int PATIENT_ATTEMPTS = 3_000;
  private static final int HASTY_ATTEMPTS = 30;
  private static final int RESTART_EVERY = 300;
  private static final int PATIENT_SEARCHES = 3;

  private final Subject subject;
  private final Options options;
  private final Tally tally;
  private final SplittableRandom random;
  private final List<List<Recipe>> accepted = new ArrayList<>();
  private final boolean takesArrays;
  private int patientSearches;

  Inventor(Subject subject, Options options, Tally tally, SplittableRandom random) {
    this.subject = subject;
    this.options = options;
    this.tally = tally;
    this.random = random;
    boolean arrays = false;
    for (Signature.Parameter parameter : subject.signature().parameters()) {
      arrays |= parameter.type().isArray();
    }
    this.takesArrays = arrays;
  }

  boolean takesArrays() {
    return takesArrays;
  }

  /** Arguments whose arrays have about {@code n} elements, or null if none were found. */
  @Nullable Draft invent(Scale scale, int n) {
    // Nearly any recipe passes on arrays that are empty or nearly so, which teaches nothing.
    boolean telling = n >= 2 || !takesArrays;
    boolean patient = telling && accepted.isEmpty() && patientSearches++ < PATIENT_SEARCHES;
    long workBefore = tally.work;
    List<Recipe> best = opening();
    List<Recipe> recipes = best;
    int reached = 0;
    for (int attempt = 1; attempt <= (patient ? PATIENT_ATTEMPTS : HASTY_ATTEMPTS); attempt++) {
      Draft draft = new Draft(subject, options, scale, n, random);
      for (int i = 0; i < recipes.size(); i++) {
        draft.add(subject.signature().parameters().get(i).type(), recipes.get(i));
      }
      int line = refusingLine(draft);
      if (line < 0) {
        if (telling) {
          accepted.add(recipes);
        }
        tally.work = patient ? workBefore : tally.work;
        return draft;
      }
      if (line >= reached || attempt % RESTART_EVERY == 0) {
        best = recipes;
        reached = line;
      }
      boolean fallsBack = !accepted.isEmpty() && attempt % 3 == 0;
      recipes = fallsBack ? accepted.get(random.nextInt(accepted.size())) : varied(best);
    }
    tally.work = patient ? workBefore : tally.work;
    return null;
  }

  private List<Recipe> opening() {
    if (!accepted.isEmpty() && random.nextInt(3) == 0) {
      return varied(accepted.get(random.nextInt(accepted.size())));
    }
    List<Recipe> recipes = new ArrayList<>();
    for (int i = 0; i < subject.signature().parameters().size(); i++) {
      recipes.add(
          tally.cases == 0
              ? new Recipe(Recipe.Length.N, Recipe.Length.N, Recipe.Spread.ANY, Recipe.Order.ANY)
              : Recipe.random(random));
    }
    return recipes;
  }

  private List<Recipe> varied(List<Recipe> recipes) {
    List<Recipe> varied = new ArrayList<>(recipes);
    if (!varied.isEmpty()) {
      int which = random.nextInt(varied.size());
      varied.set(which, varied.get(which).varied(random));
    }
    return varied;
  }

  /** The line that refuses the draft, 0 if that is unknown, and -1 if it is accepted. */
  private int refusingLine(Draft draft) {
    List<IntSet> domains = new ArrayList<>();
    for (IntSet range : draft.ranges) {
      domains.add(Shapes.within(range, Sets.pick(range, random), random));
    }
    try {
      Posting unused =
          new Posting(
              subject, Call.plain(draft.arguments), Domains.of(domains), new Model(), tally);
      return -1;
    } catch (Refusal refusal) {
      tally.work += 100;
      tally.skip(refusal);
      return refusal.line;
    }
  }
}
