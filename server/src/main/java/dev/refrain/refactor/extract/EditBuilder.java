package dev.refrain.refactor.extract;

import dev.refrain.naming.Vocabulary;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Program;
import dev.refrain.refactor.reuse.ExistingFunction;
import dev.refrain.rewrite.Aligner;
import dev.refrain.rewrite.CallEditor;
import dev.refrain.rewrite.Callee;
import dev.refrain.rewrite.Draft;
import dev.refrain.rewrite.Edit;
import dev.refrain.rewrite.EditCache;
import dev.refrain.rewrite.EditCheck;
import dev.refrain.rewrite.FileEdits;
import dev.refrain.rewrite.FormEdit;
import dev.refrain.rewrite.FormWriter;
import dev.refrain.rewrite.NewFunction;
import dev.refrain.rewrite.Options;
import dev.refrain.rewrite.Site;
import dev.refrain.syntax.Lexicon;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns rewritten terms into text edits. The new functions are placed ({@link Placement}), named
 * and written ({@link Definitions}); each form is aligned with its new term ({@link Aligner}),
 * written ({@link FormWriter}), and read back and compared ({@link EditCheck}). {@link FileEdits}
 * puts it all together.
 */
public final class EditBuilder {
  /** A form that fails its check can change the names and places, so the rest are done again. */
  private static final int MAX_ATTEMPTS = 4;

  private final Program program;
  private final Options options;
  private final @Nullable EditCache cache;
  private final Cancellation cancellation;

  /** With a cache, forms are checked one by one and each site names its equations. */
  public EditBuilder(
      Program program, Options options, @Nullable EditCache cache, Cancellation cancellation) {
    this.program = program;
    this.options = options;
    this.cache = cache;
    this.cancellation = cancellation;
  }

  public EditBuilder with(Cancellation other) {
    return new EditBuilder(program, options, cache, other);
  }

  /**
   * The few forms that settle a new function's name, text and place: an edit of these alone gives
   * the same definition as an edit of them all.
   */
  public Set<Entry> decisiveForms(List<Entry> forms) {
    Set<Entry> decisive =
        new HashSet<>(forms.subList(0, Math.min(forms.size(), Definitions.MAX_EXAMPLES)));
    Path home = forms.get(0).source().path();
    forms.stream()
        .filter(form -> !form.source().path().equals(home))
        .findFirst()
        .ifPresent(decisive::add);
    forms.stream()
        .filter(form -> form.source().path().equals(options.library()))
        .findFirst()
        .ifPresent(decisive::add);
    return decisive;
  }

  /** Where in a form a function is called, in text order, if no equation is involved. */
  public List<Span> siteSpans(Entry form, Abstraction function, Function<Entry, Term> rewrite) {
    return Objects.requireNonNull(cache)
        .spans(
            form,
            function,
            () -> {
              List<Span> spans = new ArrayList<>();
              new Aligner()
                  .align(rewrite.apply(form), form.expr())
                  .forEachCall(call -> spans.add(Objects.requireNonNull(call.source).span()));
              spans.sort(Comparator.comparingInt(Span::start));
              return List.copyOf(spans);
            });
  }

  /** Defines the functions, given by their bodies, that the rewritten forms call. */
  public Edit define(Map<Abstraction, Term> bodies, Map<Entry, Term> rewritten) {
    Map<Entry, Term> wanted = new LinkedHashMap<>(rewritten);
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
      Placement placement = new Placement(program, library(home(wanted)), bodies, wanted);
      Map<Abstraction, Draft> drafts =
          Definitions.draft(
              program,
              new Vocabulary(program, home(wanted), options.elsewhere()),
              bodies,
              wanted,
              placement);
      Map<Abstraction, Callee> callees = new HashMap<>();
      drafts.forEach((function, draft) -> callees.put(function, draft.callee()));
      EditCheck check = new EditCheck(program, home(wanted), callees, options.rules());
      int price = 0;
      for (Map.Entry<Abstraction, Draft> draft : drafts.entrySet()) {
        String text = draft.getValue().layOut(program.dialect().lexicon(), "\n", 0);
        // One that does not read back stays unknown to the check, so its callers fail.
        price +=
            Objects.requireNonNullElse(
                check.define(text, draft.getKey(), draft.getValue().callee()), 0);
      }
      List<String> texts = drafts.values().stream().map(Draft::text).toList();
      Map<Entry, FormEdit> edits = editForms(wanted, callees, texts, check);
      if (edits.size() == wanted.size()) {
        return assemble(edits, drafts, price, check, attempt == 0);
      }
      wanted.keySet().retainAll(edits.keySet());
    }
    return Edit.NONE;
  }

  private static Path home(Map<Entry, Term> forms) {
    return forms.keySet().stream()
        .map(form -> form.source().path())
        .findFirst()
        .orElse(Path.of(""));
  }

  /** The library file, if that is where a file's set of files shares its functions. */
  private @Nullable Path library(Path file) {
    return program.dialect().isPure() || program.graph().fileSet(file).library() != null
        ? options.library()
        : null;
  }

  /** Rewrites forms to call a function that exists. */
  public Edit call(ExistingFunction existing, Map<Entry, Term> rewritten) {
    Global function = existing.global();
    Abstraction abstraction = existing.abstraction();
    Callee callee = existing.callee();
    Map<Abstraction, Callee> callees = Map.of(abstraction, callee);
    EditCheck check = new EditCheck(program, function.location().path(), callees, options.rules());
    if (!check.define(function.definition(), abstraction, callee)) {
      return Edit.NONE;
    }
    Map<Entry, FormEdit> edits = editForms(rewritten, callees, List.of(abstraction), check);
    return assemble(edits, Map.of(), 0, check, edits.size() == rewritten.size());
  }

  private Map<Entry, FormEdit> editForms(
      Map<Entry, Term> rewritten,
      Map<Abstraction, Callee> callees,
      Object definitions,
      EditCheck check) {
    CallEditor editor = new CallEditor(program, callees, check, cancellation);
    if (cache == null) {
      return editor.editTogether(rewritten);
    }
    Object functions = cache.intern(List.of(callees, definitions, check.premises()));
    return editor.editEach(rewritten, functions, cache);
  }

  private Edit assemble(
      Map<Entry, FormEdit> forms,
      Map<Abstraction, Draft> drafts,
      int price,
      EditCheck check,
      boolean complete) {
    Lexicon lexicon = program.dialect().lexicon();
    FileEdits edits = new FileEdits(lexicon);
    List<Site> sites = new ArrayList<>();
    forms.forEach(
        (entry, form) -> {
          edits.rewrite(entry, form.edits());
          for (FormEdit.Call call : form.calls()) {
            sites.add(new Site(entry.locate(call.span()), call::text, call.equations()));
          }
        });
    Map<Abstraction, Location> namePlaces = edits.define(drafts);
    Map<Abstraction, NewFunction> functions = new LinkedHashMap<>();
    drafts.forEach((function, draft) -> functions.put(function, draft.describe(lexicon)));
    int saving = forms.values().stream().mapToInt(FormEdit::saving).sum() - price;
    List<String> equations = equations(forms, sites, check);
    return new Edit(edits.change(), sites, functions, namePlaces, equations, saving, complete);
  }

  /** Without a cache the sites do not name their equations, so the whole edit is explained. */
  private List<String> equations(Map<Entry, FormEdit> forms, List<Site> sites, EditCheck check) {
    return cache == null
        ? check.prover(cancellation).explain(forms.values().stream().map(FormEdit::claim).toList())
        : sites.stream().flatMap(site -> site.equations().stream()).distinct().sorted().toList();
  }
}
