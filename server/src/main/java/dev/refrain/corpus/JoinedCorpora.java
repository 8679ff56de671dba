package dev.refrain.corpus;

import dev.refrain.learn.Library;
import dev.refrain.learn.Rewriter;
import dev.refrain.learn.Task;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Rule;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The corpora of one run as one, with equations that spell their numbers as it does. */
final class JoinedCorpora {
  private final List<List<Term>> tasks = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final NumberSpellings numbers = new NumberSpellings();
  private final Pricing pricing;
  private final boolean numbersByValue;
  private String binder = "";

  JoinedCorpora(List<Corpus> corpora, List<Rule> written, Measure measure) {
    numbersByValue = corpora.stream().allMatch(Corpus::numbersByValue);
    boolean respelling = !written.isEmpty() || corpora.stream().anyMatch(Corpus::numbersByValue);
    boolean tagged = false;
    for (Corpus corpus : corpora) {
      if (respelling && !corpus.numbersByValue()) {
        corpus.tasks().forEach(programs -> programs.forEach(numbers::keep));
      }
      binder = binder.isEmpty() ? corpus.binder() : binder;
      tagged |= corpus.tagged();
    }
    for (Corpus corpus : corpora) {
      for (List<Term> programs : corpus.tasks()) {
        tasks.add(
            corpus.numbersByValue() ? programs.stream().map(numbers::respell).toList() : programs);
      }
    }
    for (Rule rule : written) {
      rules.add(new Rule(rule.name(), numbers.respell(rule.left()), numbers.respell(rule.right())));
    }
    // Passing code as a function of a variable puts another in its place, and the tag would be
    // lost.
    pricing = new Pricing(measure, true, Effect.VALUE, tagged ? 0 : Integer.MAX_VALUE);
  }

  Pricing pricing() {
    return pricing;
  }

  /** A term from elsewhere, with its numbers spelled to meet those of {@code .bab} files. */
  Term spelledAlike(Term term) {
    return numbersByValue ? numbers.respell(term) : term;
  }

  Task task(int maxArity) {
    return new Task(tasks, rules, pricing, maxArity, Cancellation.NEVER);
  }

  /** The size as given, with the first program of each task. */
  int size() {
    return pricing.base() + tasks.stream().mapToInt(programs -> pricing.of(programs.get(0))).sum();
  }

  /** For each task, the smallest of its programs once they call a library. */
  List<Term> rewritten(Library library) {
    Rewriter rewriter = Rewriter.shortening(library);
    List<Term> rewritten = new ArrayList<>();
    for (List<Term> programs : tasks) {
      rewritten.add(
          Collections.min(
              programs.stream().map(rewriter::rewrite).toList(),
              Comparator.comparingInt(pricing::of)));
    }
    return rewritten;
  }

  CurriedPrinter printer(Map<Abstraction, String> names) {
    return new CurriedPrinter(names, binder.isEmpty() ? "lambda" : binder);
  }
}
