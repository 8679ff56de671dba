package dev.refrain.refactor.extract;

import dev.refrain.naming.Example;
import dev.refrain.naming.FunctionNamer;
import dev.refrain.naming.ParameterNamer;
import dev.refrain.naming.Vocabulary;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Aligner;
import dev.refrain.rewrite.Callee;
import dev.refrain.rewrite.Draft;
import dev.refrain.rewrite.FlatPrinter;
import dev.refrain.rewrite.Names;
import dev.refrain.rewrite.Piece;
import dev.refrain.rewrite.Place;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Names the new functions and writes their definitions, in the words of their first sites. */
final class Definitions {
  static final int MAX_EXAMPLES = 12;
  private static final int MAX_FORMS_SAMPLED = 200;

  private final Program program;
  private final Aligner aligner = new Aligner();
  private final Map<Abstraction, List<Example>> examples = new HashMap<>();
  private final Map<Abstraction, Callee> callees = new HashMap<>();

  private Definitions(Program program) {
    this.program = program;
  }

  /** In order of rank. */
  static Map<Abstraction, Draft> draft(
      Program program,
      Vocabulary vocabulary,
      Map<Abstraction, Term> bodies,
      Map<Entry, Term> rewritten,
      Placement placement) {
    return placement.functions().isEmpty()
        ? Map.of()
        : new Definitions(program).draftAll(vocabulary, bodies, rewritten, placement);
  }

  private Map<Abstraction, Draft> draftAll(
      Vocabulary vocabulary,
      Map<Abstraction, Term> bodies,
      Map<Entry, Term> rewritten,
      Placement placement) {
    List<Abstraction> functions = new ArrayList<>(placement.functions());
    int sampled = 0;
    for (Map.Entry<Entry, Term> form : rewritten.entrySet()) {
      boolean wanted =
          sampled++ < MAX_FORMS_SAMPLED
              ? lacksExamples(form.getValue(), MAX_EXAMPLES)
              : lacksExamples(form.getValue(), 1);
      if (wanted) {
        collect(form.getKey(), aligner.align(form.getValue(), form.getKey().expr()));
      }
    }
    // A function that only other functions call finds its examples in their bodies.
    Map<Abstraction, Piece> pieces = new HashMap<>();
    Map<Abstraction, Example> models = new HashMap<>();
    Collections.reverse(functions);
    for (Abstraction function : functions) {
      Example model = examplesOf(function).stream().findFirst().orElse(null);
      Piece body =
          aligner.align(
              Objects.requireNonNull(bodies.get(function)), model == null ? null : model.site());
      pieces.put(function, body);
      if (model != null) {
        models.put(function, model);
        collect(model.entry(), body);
      }
    }
    Collections.reverse(functions);
    FunctionNamer namer = new FunctionNamer(program, vocabulary, callees);
    Map<Abstraction, Draft> drafts = new LinkedHashMap<>();
    for (Abstraction function : functions) {
      Piece body = Objects.requireNonNull(pieces.get(function));
      Example model = models.get(function);
      Place place = placement.place(function);
      Callee callee =
          Callee.inOrder(
              namer.name(body.term, examplesOf(function)),
              function.arity(),
              placement.canBeConstant(function, place));
      callees.put(function, callee);
      drafts.put(
          function,
          draft(function, callee, body, model == null ? "" : model.entry().form().text(), place));
    }
    return drafts;
  }

  private Draft draft(
      Abstraction function, Callee callee, Piece body, String sourceText, Place place) {
    // Written once with blanks for the parameters, to learn which names the body holds.
    Set<String> inBody = new HashSet<>();
    function.pattern().forEach(part -> inBody.add(part.op().name()));
    String blank = print(body, Collections.nCopies(function.arity(), " "), inBody, sourceText);
    inBody.addAll(List.of(blank.split("[\\s()\\[\\]'`,@]+")));
    inBody.add(callee.name());
    List<String> parameters =
        new ParameterNamer(program, place.path(), examplesOf(function), inBody).names(function);
    Set<String> taken = new HashSet<>(parameters);
    function.pattern().forEach(part -> taken.add(part.op().name()));
    return new Draft(callee, parameters, print(body, parameters, taken, sourceText), place);
  }

  private String print(Piece body, List<String> parameters, Set<String> taken, String sourceText) {
    return new FlatPrinter(callees, parameters, new Names(taken::contains), sourceText).print(body);
  }

  private boolean lacksExamples(Term term, int enough) {
    return term.hasLearnedCall()
        && ((term.op().kind() == Op.Kind.LEARNED
                && examplesOf(term.op().abstraction()).size() < enough)
            || term.children().stream().anyMatch(child -> lacksExamples(child, enough)));
  }

  private void collect(Entry entry, Piece piece) {
    piece.forEachCall(
        call -> {
          List<Example> known = examplesOf(call.op().abstraction());
          if (known.size() < MAX_EXAMPLES) {
            known.add(new Example(entry, call));
          }
        });
  }

  private List<Example> examplesOf(Abstraction function) {
    return examples.computeIfAbsent(function, unused -> new ArrayList<>());
  }
}
