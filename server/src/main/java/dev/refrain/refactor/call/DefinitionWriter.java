package dev.refrain.refactor.call;

import static java.util.Objects.requireNonNull;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Trivia;
import dev.refrain.code.Variable;
import dev.refrain.dialect.DeclaredTypes;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Plugin;
import dev.refrain.naming.Example;
import dev.refrain.naming.FunctionNamer;
import dev.refrain.naming.ParameterNamer;
import dev.refrain.naming.Vocabulary;
import dev.refrain.program.Entry;
import dev.refrain.program.Portability;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Aligner;
import dev.refrain.rewrite.Alignment;
import dev.refrain.rewrite.Callee;
import dev.refrain.rewrite.NewDefinition;
import dev.refrain.rewrite.Place;
import dev.refrain.rewrite.Rewordings;
import dev.refrain.rewrite.TermWriter;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Op;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names the new functions and writes their definitions. A body is the code of one of the function's
 * sites, its model, with parameters in the holes.
 */
final class DefinitionWriter {
  static final int MAX_EXAMPLES = 12;
  private static final int MAX_FORMS_SAMPLED = 200;

  /** A function's body, as aligned with its model if it has one, and the comments that it takes. */
  private record Body(Alignment code, @Nullable CodeReader model, List<Token.Comment> comments) {}

  /** A call of a new function, and the form that it is in. */
  private record Use(Entry entry, Alignment call) {
    Expr site() {
      return requireNonNull(call.source);
    }
  }

  private final Program program;
  private final Map<Entry, Term> rewritten;
  private final Placement placement;
  private final Map<Abstraction, Choices> choices;
  private final Aligner aligner = new Aligner();
  private final Map<Abstraction, List<Use>> uses = new HashMap<>();
  private final Map<Entry, CodeReader> readers = new HashMap<>();
  private final Map<Abstraction, Callee> callees = new HashMap<>();
  private final Map<Abstraction, NewDefinition> written = new LinkedHashMap<>();
  private final Map<Path, Refusal> refusals = new LinkedHashMap<>();

  DefinitionWriter(
      Program program,
      Map<Entry, Term> rewritten,
      Placement placement,
      Map<Abstraction, Choices> choices) {
    this.program = program;
    this.rewritten = rewritten;
    this.placement = placement;
    this.choices = choices;
  }

  /** The definitions of the functions that are called, in order of rank, but for those refused. */
  Map<Abstraction, NewDefinition> write(Map<Abstraction, Term> terms, Vocabulary vocabulary) {
    List<Abstraction> functions = new ArrayList<>(placement.functions());
    Map<Abstraction, Body> bodies = bodies(functions, terms);
    FunctionNamer namer = new FunctionNamer(program, vocabulary, callees);
    for (Abstraction function : functions) {
      Body body = requireNonNull(bodies.get(function));
      Choices chosen = choices.getOrDefault(function, Choices.NONE);
      Place place = chosen.place() != null ? chosen.place() : placement.place(function);
      FunctionNamer.Name name =
          chosen.name() != null
              ? new FunctionNamer.Name(chosen.name(), false)
              : namer.name(function, body.code.term, examplesOf(function), place.path());
      Callee callee =
          new Callee(
              name.text(),
              chosen.order() != null
                  ? chosen.order()
                  : IntStream.range(0, function.arity()).boxed().toList(),
              List.of(),
              chosen.place() == null && placement.canBeConstant(function, place),
              Callee.texts(body.comments),
              place.path());
      callees.put(function, callee);
      try {
        NewDefinition definition =
            define(function, callee, body, chosen.parameters(), place, name.isGuess());
        written.put(function, definition);
        callees.put(function, definition.callee());
      } catch (Refusal refusal) {
        refusals.putIfAbsent(place.path(), refusal);
      }
    }
    return written;
  }

  /** The files that could not take a definition, each with the reason. */
  Map<Path, Refusal> refusals() {
    return refusals;
  }

  private Map<Abstraction, Body> bodies(List<Abstraction> functions, Map<Abstraction, Term> terms) {
    int sampled = 0;
    for (Map.Entry<Entry, Term> form : rewritten.entrySet()) {
      if (lacksExamples(form.getValue(), sampled++ < MAX_FORMS_SAMPLED ? MAX_EXAMPLES : 1)) {
        collect(form.getKey(), aligner.align(form.getValue(), form.getKey().expr()));
      }
    }
    functions.forEach(this::putRewordedSitesLast);
    functions.forEach(this::putChosenModelFirst);
    Set<Abstraction> calledByForms = new HashSet<>(uses.keySet());
    calledByForms.removeIf(function -> usesOf(function).isEmpty());
    // A function that only other functions call finds its examples in their bodies.
    Map<Abstraction, Body> bodies = new HashMap<>();
    for (int i = functions.size() - 1; i >= 0; i--) {
      Abstraction function = functions.get(i);
      Term term = requireNonNull(terms.get(function));
      Use model = usesOf(function).stream().findFirst().orElse(null);
      if (model == null) {
        bodies.put(function, new Body(aligner.align(term, null), null, List.of()));
        continue;
      }
      Alignment code = aligner.align(term, model.site());
      List<Token.Comment> comments =
          calledByForms.contains(function) ? commentsToTake(function, model) : List.of();
      bodies.put(function, new Body(code, reader(model.entry()), comments));
      collect(model.entry(), code);
    }
    return bodies;
  }

  /** A body keeps the layout and the names of its model only where it has the model's words. */
  private void putRewordedSitesLast(Abstraction function) {
    if (!program.dialect().paraphrases().isEmpty()) {
      usesOf(function).sort(Comparator.comparing(this::isReworded));
    }
  }

  private boolean isReworded(Use use) {
    Term site = use.site().term();
    return !new Rewordings(program, use.entry.source().path())
        .after(Abstraction.inline(use.call.term), site)
        .equals(site);
  }

  private void putChosenModelFirst(Abstraction function) {
    Location model = choices.getOrDefault(function, Choices.NONE).model();
    Entry entry = model == null ? null : program.entryAt(model.path(), model.span().start());
    if (model == null || entry == null || !rewritten.containsKey(entry)) {
      return;
    }
    int start = model.span().start() - entry.placed().offset();
    List<Use> known = usesOf(function);
    known.removeIf(it -> it.entry().equals(entry) && it.site().start() == start);
    aligner
        .align(rewritten.get(entry), entry.expr())
        .forEachCall(
            call -> {
              if (call.op().abstraction().equals(function) && call.replaced().start() == start) {
                known.add(0, new Use(entry, call));
              }
            });
  }

  /** The comments of the model's shared part, if every other site has the same or none. */
  private List<Token.Comment> commentsToTake(Abstraction function, Use model) {
    List<Token.Comment> comments = model.call().sharedComments(reader(model.entry()));
    if (comments.isEmpty()) {
      return comments;
    }
    Set<List<String>> variants = new HashSet<>(Set.of(List.of(), Callee.texts(comments)));
    rewritten.forEach(
        (entry, term) -> {
          if (!entry.form().comments().isEmpty()) {
            aligner
                .align(term, entry.expr())
                .forEachCall(
                    call -> {
                      if (call.op().abstraction().equals(function)) {
                        variants.add(Callee.texts(call.sharedComments(reader(entry))));
                      }
                    });
          }
        });
    return variants.size() == 2 ? comments : List.of();
  }

  private NewDefinition define(
      Abstraction function,
      Callee callee,
      Body body,
      @Nullable List<String> chosen,
      Place place,
      boolean nameIsGuess) {
    Page page = Page.of(program, place.path());
    List<String> names = chosen != null ? chosen : parameterNames(function, body, page);
    List<Variable> parameters = names.stream().map(Variable::new).toList();
    Code code = code(body, parameters, page);
    if (program.dialect().isHandWritten()) {
      Plugin.Procedure tidy =
          BoundParameters.merged(
              page.builder(),
              new Plugin.Procedure(parameters, code),
              chosen == null,
              hole ->
                  usesOf(function).stream()
                      .allMatch(use -> use.call.term.child(hole).op().kind() == Op.Kind.VARIABLE));
      parameters = tidy.parameters();
      code = tidy.body();
    }
    List<String> words =
        code.allTokens().stream()
            .filter(Token.Word.class::isInstance)
            .map(Token::text)
            .distinct()
            .toList();
    Optional<String> early = Portability.notYetKnown(program, words, place.path(), place.offset());
    if (early.isPresent()) {
      throw new Refusal(
          "a function must be defined above its use, and there '"
              + early.get()
              + "' is not defined yet");
    }
    return new NewDefinition(
        page,
        place,
        callee,
        callee.holes().stream().map(parameters::get).toList(),
        code,
        DeclaredTypes.of(function.pattern(), parameters),
        body.model != null && Printer.indentsWithTabs(body.model.entry()),
        new NewDefinition.Origin(
            Example.callers(examplesOf(function)),
            rewritten.keySet().stream()
                .anyMatch(form -> !form.source().path().equals(place.path())),
            nameIsGuess));
  }

  /** The body is written once with nameless parameters, to learn its variables' names. */
  private List<String> parameterNames(Abstraction function, Body body, Page page) {
    Set<String> inBody = new HashSet<>();
    code(body, Collections.nCopies(function.arity(), new Variable("")), page).allTokens().stream()
        .filter(Token.Name.class::isInstance)
        .forEach(token -> inBody.add(token.text()));
    Set<String> functions =
        callees.values().stream().map(Callee::name).collect(Collectors.toCollection(HashSet::new));
    body.code.term.forEach(
        part ->
            functions.addAll(
                part.op().kind() == Op.Kind.ATOM
                    ? page.lowering().namesHiddenIn(part.op().name())
                    : Set.of()));
    return new ParameterNamer(
            program, page.file(), function, examplesOf(function), inBody, functions)
        .names(choices.getOrDefault(function, Choices.NONE).model() != null);
  }

  private Code code(Body body, List<Variable> parameters, Page page) {
    Code code = new TermWriter(page, body.model, callees, parameters).write(body.code);
    return Trivia.without(code, comment -> !body.comments.contains(comment));
  }

  private boolean lacksExamples(Term term, int enough) {
    return term.hasLearnedCall()
        && ((term.op().kind() == Op.Kind.LEARNED && usesOf(term.op().abstraction()).size() < enough)
            || term.children().stream().anyMatch(child -> lacksExamples(child, enough)));
  }

  private void collect(Entry entry, Alignment code) {
    code.forEachCall(
        call -> {
          List<Use> known = usesOf(call.op().abstraction());
          if (known.size() < MAX_EXAMPLES) {
            known.add(new Use(entry, call));
          }
        });
  }

  private List<Use> usesOf(Abstraction function) {
    return uses.computeIfAbsent(function, unused -> new ArrayList<>());
  }

  private List<Example> examplesOf(Abstraction function) {
    return usesOf(function).stream().map(use -> Example.of(use.entry, use.call)).toList();
  }

  private CodeReader reader(Entry entry) {
    return readers.computeIfAbsent(entry, unread -> new CodeReader(program, entry));
  }
}
