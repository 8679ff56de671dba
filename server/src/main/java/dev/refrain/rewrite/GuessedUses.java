package dev.refrain.rewrite;

import dev.refrain.program.Refusal;
import dev.refrain.term.Guess;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * Keeps the number of uses of each guessed head. A macro may give each place of use a state of its
 * own, so a use may move between a form and a definition, but only once.
 */
public final class GuessedUses {
  private List<Guess> free = new ArrayList<>();

  /** For an edit that adds or removes these definitions. */
  public GuessedUses(Collection<Term> definitions) {
    definitions.forEach(definition -> free.addAll(in(definition)));
  }

  /** Accounts for the uses that one form gains or loses. Refuses if no definition has them. */
  public void move(List<Guess> uses) {
    List<Guess> left = new ArrayList<>(free);
    for (Guess use : uses) {
      if (!left.remove(use)) {
        throw new Refusal(
            "the edit would merge or copy uses of '" + use.head() + "', which " + use.reason());
      }
    }
    free = left;
  }

  /** The uses that only one of two terms has. */
  static List<Guess> moved(Term before, Term after) {
    List<Guess> lost = in(before);
    List<Guess> gained = in(after);
    for (Guess use : List.copyOf(gained)) {
      if (lost.remove(use)) {
        gained.remove(use);
      }
    }
    lost.addAll(gained);
    return lost;
  }

  private static List<Guess> in(Term term) {
    List<Guess> uses = new ArrayList<>();
    term.forEach(
        part -> {
          if (part.op().guess() != null) {
            uses.add(part.op().guess());
          }
        });
    return uses;
  }
}
