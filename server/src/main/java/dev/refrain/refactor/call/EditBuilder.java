package dev.refrain.refactor.call;

import dev.refrain.naming.Vocabulary;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Aligner;
import dev.refrain.rewrite.CallEditor;
import dev.refrain.rewrite.Callee;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.EditCache;
import dev.refrain.rewrite.FileEdits;
import dev.refrain.rewrite.FormEdit;
import dev.refrain.rewrite.GuessedUses;
import dev.refrain.rewrite.NewDefinition;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Site;
import dev.refrain.rewrite.Verifier;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Turns rewritten terms into text edits. The new functions are placed ({@link Placement}), named
 * and written ({@link DefinitionWriter}); each form is aligned with its new term ({@link Aligner}),
 * written ({@link TermWriter}), and read back and judged ({@link Verifier}). {@link FileEdits} puts
 * it all together.
 */
public final class EditBuilder {
  /** A form that fails its check can change the names and places, so the rest are done again. */
  private static final int MAX_ATTEMPTS = 4;

  private final Program program;
  private final Options options;
  private final @Nullable EditCache cache;
  private final Cancellation cancellation;
  private final Predicate<Entry> edited;

  /** With a cache, forms are checked one by one and each site names its equations. */
  public EditBuilder(
      Program program, Options options, @Nullable EditCache cache, Cancellation cancellation) {
    this(program, options, cache, cancellation, form -> true);
  }

  private EditBuilder(
      Program program,
      Options options,
      @Nullable EditCache cache,
      Cancellation cancellation,
      Predicate<Entry> edited) {
    this.edited = edited;
    this.program = program;
    this.options = options;
    this.cache = cache;
    this.cancellation = cancellation;
  }

  public Options options() {
    return options;
  }

  public EditCache cache() {
    return Objects.requireNonNull(cache);
  }

  public EditBuilder with(Cancellation other) {
    return new EditBuilder(program, options, cache, other, edited);
  }

  /** A builder whose definitions suit all the forms that it is given, but that edits only some. */
  public EditBuilder editingOnly(Predicate<Entry> some) {
    return new EditBuilder(program, options, cache, cancellation, some);
  }

  /**
   * The few forms that settle a new function's name, text and place: an edit of these alone gives
   * the same definition as an edit of them all.
   */
  public Set<Entry> decisiveForms(List<Entry> forms) {
    Set<Entry> decisive =
        new HashSet<>(forms.subList(0, Math.min(forms.size(), DefinitionWriter.MAX_EXAMPLES)));
    decisive.add(forms.get(forms.size() - 1));
    Path home = forms.get(0).source().path();
    forms.stream()
        .filter(form -> !form.source().path().equals(home))
        .findFirst()
        .ifPresent(decisive::add);
    Path library = options.library();
    if (library != null && program.source(library) != null) {
      forms.stream()
          .filter(form -> form.source().path().equals(library))
          .findFirst()
          .ifPresent(decisive::add);
    }
    // Whether the first site's comments move into the function depends on all the others'.
    if (!forms.get(0).form().comments().isEmpty()) {
      forms.stream().filter(form -> !form.form().comments().isEmpty()).forEach(decisive::add);
    }
    return decisive;
  }

  /** Defines the functions, given by their bodies, that the rewritten forms call. */
  public Edit define(Map<Abstraction, Term> bodies, Map<Entry, Term> rewritten) {
    return define(bodies, rewritten, Map.of());
  }

  /**
   * The same, with some things decided. The forms may be in any files, each of which is taken to
   * see the new names. Those that cannot be rewritten stay as they are, and the edit says why.
   */
  public Edit define(
      Map<Abstraction, Term> bodies,
      Map<Entry, Term> rewritten,
      Map<Abstraction, Choices> choices) {
    Map<Entry, Term> wanted = new LinkedHashMap<>(rewritten);
    List<Refusal> refusals = new ArrayList<>();
    Set<Abstraction> unwritable = new HashSet<>();
    for (int attempt = 0; attempt < MAX_ATTEMPTS && !wanted.isEmpty(); attempt++) {
      Placement placement = new Placement(program, library(home(wanted)), bodies, wanted);
      DefinitionWriter writer = new DefinitionWriter(program, wanted, placement, choices);
      Set<Path> callers =
          wanted.keySet().stream().map(form -> form.source().path()).collect(Collectors.toSet());
      Map<Abstraction, NewDefinition> definitions =
          writer.write(bodies, new Vocabulary(program, callers, options.elsewhere()));
      if (!writer.refusals().isEmpty()) {
        refusals.addAll(writer.refusals().values());
        placement.functions().stream()
            .filter(it -> !definitions.containsKey(it))
            .forEach(unwritable::add);
        if (!wanted.keySet().removeIf(it -> writer.refusals().containsKey(it.source().path()))) {
          break;
        }
        continue;
      }
      try {
        Edit edit = attempt(wanted, definitions, refusals, unwritable);
        if (edit != null) {
          return edit.lacking(unwritable);
        }
      } catch (Refusal ofADefinition) {
        refusals.add(ofADefinition);
        break;
      }
    }
    return Edit.refused(refusals).lacking(unwritable);
  }

  /** Null if some forms are refused, which are then no longer wanted. */
  private @Nullable Edit attempt(
      Map<Entry, Term> wanted,
      Map<Abstraction, NewDefinition> definitions,
      List<Refusal> refusals,
      Set<Abstraction> unwritable) {
    Map<Abstraction, Callee> callees = new HashMap<>();
    definitions.forEach((function, definition) -> callees.put(function, definition.callee()));
    Set<String> names = callees.values().stream().map(Callee::name).collect(Collectors.toSet());
    Verifier verifier = new Verifier(program, names, options.rules());
    List<Term> terms = new ArrayList<>();

    definitions.forEach(
        (function, definition) -> {
          try {
            terms.add(
                verifier
                    .define(
                        definition.place().path(), definition.place().offset(), definition.text())
                    .expr()
                    .term());
          } catch (Refusal refusal) {
            unwritable.add(function);
            throw refusal;
          }
        });
    Map<Entry, Term> chosen = new LinkedHashMap<>(wanted);
    chosen.keySet().removeIf(edited.negate());
    Map<Entry, FormEdit> edits = editForms(chosen, callees, terms, verifier, refusals);
    return wanted.keySet().removeIf(form -> edited.test(form) && !edits.containsKey(form))
        ? null
        : assemble(edits, definitions, terms, verifier, refusals);
  }

  private static Path home(Map<Entry, Term> forms) {
    return forms.keySet().stream()
        .map(form -> form.source().path())
        .findFirst()
        .orElse(Path.of(""));
  }

  /** The library file, if that is where a file's set of files shares its functions. */
  private @Nullable Path library(Path file) {
    return program.dialect().modules().isFlat() || program.graph().fileSet(file).library() != null
        ? options.library()
        : null;
  }

  /** Rewrites forms to call a function that exists. */
  public Edit call(
      Global function, Abstraction abstraction, Callee callee, Map<Entry, Term> rewritten) {
    return call(List.of(function), Map.of(abstraction, callee), rewritten);
  }

  /** The same for several. The known functions are these, and those whose calls they spell out. */
  public Edit call(
      List<Global> known, Map<Abstraction, Callee> callees, Map<Entry, Term> rewritten) {
    Set<String> names = known.stream().map(Global::name).collect(Collectors.toSet());
    Verifier verifier = new Verifier(program, names, options.rules());
    for (Global function : known) {
      verifier.know(function);
      if (rewritten.keySet().stream()
          .anyMatch(
              form -> !function.equals(program.global(form.source().path(), function.name())))) {
        verifier.knowOnceImported(function);
      }
    }
    List<Refusal> refusals = new ArrayList<>();
    Object symbols = known.stream().map(Global::symbol).toList();
    Map<Entry, FormEdit> edits = editForms(rewritten, callees, symbols, verifier, refusals);
    return assemble(edits, Map.of(), List.of(), verifier, refusals);
  }

  private Map<Entry, FormEdit> editForms(
      Map<Entry, Term> rewritten,
      Map<Abstraction, Callee> callees,
      Object definitions,
      Verifier verifier,
      List<Refusal> refusals) {
    CallEditor editor = new CallEditor(program, callees, verifier, cancellation);
    Map<Entry, FormEdit> edits =
        cache == null
            ? editor.editTogether(rewritten)
            : editor.editEach(
                rewritten, cache.intern(List.of(callees, definitions, verifier.premises())), cache);
    refusals.addAll(editor.refusals());
    return edits;
  }

  private Edit assemble(
      Map<Entry, FormEdit> forms,
      Map<Abstraction, NewDefinition> definitions,
      List<Term> definitionsRead,
      Verifier verifier,
      List<Refusal> refusals) {
    try {
      new GuessedUses(definitionsRead)
          .move(forms.values().stream().flatMap(it -> it.moved().stream()).toList());
    } catch (Refusal merges) {
      return Edit.refused(List.of(merges));
    }
    FileEdits edits = new FileEdits();
    List<Site> sites = new ArrayList<>();
    forms.forEach(
        (entry, form) -> {
          edits.rewrite(entry, form.edits());
          for (FormEdit.Call call : form.calls()) {
            sites.add(new Site(entry.locate(call.span()), call::text, call.equations()));
          }
        });
    Map<Abstraction, Location> namePlaces = edits.define(definitions);
    Map<Abstraction, NewFunction> functions = new LinkedHashMap<>();
    definitions.forEach((function, it) -> functions.put(function, it.description()));
    int price = definitionsRead.stream().mapToInt(Term::atoms).sum();
    int saving = forms.values().stream().mapToInt(FormEdit::saving).sum() - price;
    List<String> equations = equations(forms, sites, verifier);
    return new Edit(
        edits.change(),
        sites,
        functions,
        namePlaces,
        equations,
        saving,
        List.copyOf(refusals),
        Set.of());
  }

  /** Without a cache the sites do not name their equations, so the whole edit is explained. */
  private List<String> equations(Map<Entry, FormEdit> forms, List<Site> sites, Verifier verifier) {
    return cache == null
        ? verifier
            .prover(cancellation)
            .explain(forms.values().stream().map(FormEdit::claim).toList())
        : Site.equations(sites);
  }
}
