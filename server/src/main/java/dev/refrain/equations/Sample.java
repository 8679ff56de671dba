package dev.refrain.equations;

import dev.refrain.program.FormTerms;
import dev.refrain.program.Program;
import dev.refrain.program.graph.FileSet;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * The code on which equations are weighed: all of a program, or forms from all over a large one.
 *
 * @param parts one for each set of files that can share functions
 */
record Sample(List<Part> parts, boolean isWhole) {
  private static final int MAX_DISTINCT_SUBTERMS = 3_500;
  private static final int MAX_PARTS = 16;

  record Part(List<Term> forms, Pricing pricing) {}

  static Sample of(Program program) {
    List<Part> parts = new ArrayList<>();
    for (FileSet files : program.graph().fileSets()) {
      List<Term> forms = FormTerms.terms(program.entries(files));
      if (!forms.isEmpty()) {
        parts.add(new Part(forms, program.pricing(files, Measure.ATOMS).withoutReluctance()));
      }
    }
    Sample sample = new Sample(spread(parts, MAX_PARTS), parts.size() <= MAX_PARTS);
    while (Subterms.of(sample.forms()).size() > MAX_DISTINCT_SUBTERMS
        && sample.forms().size() > 2 * sample.parts.size()) {
      List<Part> fewer =
          sample.parts.stream()
              .map(it -> new Part(spread(it.forms, (2 * it.forms.size() + 2) / 3), it.pricing))
              .toList();
      sample = new Sample(fewer, false);
    }
    return sample;
  }

  List<Term> forms() {
    return parts.stream().flatMap(part -> part.forms.stream()).toList();
  }

  private static <T> List<T> spread(List<T> all, int most) {
    List<T> some = new ArrayList<>();
    int count = Math.min(most, all.size());
    for (long i = 0; i < count; i++) {
      some.add(all.get((int) (i * all.size() / count)));
    }
    return some;
  }
}
