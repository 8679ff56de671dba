package dev.refrain.program;

import dev.refrain.learn.Rewriter;
import dev.refrain.term.Term;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Hands a program's sound forms to the learner, and takes them back rewritten. */
public final class FormTerms {
  private FormTerms() {}

  public static List<Term> terms(List<Entry> entries) {
    return entries.stream().filter(Entry::isSound).map(entry -> entry.expr().term()).toList();
  }

  /** The new term of each chosen form that changes, in the program's order. */
  public static Map<Entry, Term> rewritten(
      List<Entry> entries, Rewriter rewriter, Predicate<Entry> chosen) {
    Map<Entry, Term> rewritten = new LinkedHashMap<>();
    for (Entry entry : entries) {
      Term before = entry.expr().term();
      Term after = entry.isSound() && chosen.test(entry) ? rewriter.rewrite(before) : before;
      if (!after.equals(before)) {
        rewritten.put(entry, after);
      }
    }
    return rewritten;
  }
}
