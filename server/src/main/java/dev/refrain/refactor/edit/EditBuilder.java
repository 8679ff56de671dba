package dev.refrain.refactor.edit;

import dev.refrain.language.Entry;
import dev.refrain.language.Global;
import dev.refrain.language.Program;
import dev.refrain.refactor.Change;
import dev.refrain.refactor.NewFunction;
import dev.refrain.refactor.Options;
import dev.refrain.refactor.Site;
import dev.refrain.refactor.edit.Definitions.Draft;
import dev.refrain.term.Abstraction;
import dev.refrain.term.Cancellation;
import dev.refrain.term.Term;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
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
 * written ({@link FormWriter}), and read back and compared ({@link EditCheck}).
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
      Placement placement = new Placement(program, options.library(), bodies, wanted);
      Map<Abstraction, Draft> drafts =
          Definitions.draft(
              program, new Vocabulary(program, options.elsewhere()), bodies, wanted, placement);
      Map<Abstraction, Callee> callees = new HashMap<>();
      drafts.forEach((function, draft) -> callees.put(function, draft.callee()));
      EditCheck check = new EditCheck(program, callees, options.rules());
      int price = 0;
      for (Map.Entry<Abstraction, Draft> draft : drafts.entrySet()) {
        String text = layOut(draft.getValue(), "\n", 0);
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

  /** Rewrites forms to call a function that exists. */
  public Edit call(ExistingFunction existing, Map<Entry, Term> rewritten) {
    Global function = existing.global();
    Abstraction abstraction = existing.abstraction();
    Callee callee = existing.callee();
    Map<Abstraction, Callee> callees = Map.of(abstraction, callee);
    EditCheck check = new EditCheck(program, callees, options.rules());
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
    Map<Path, List<TextEdit>> edits = new HashMap<>();
    List<Site> sites = new ArrayList<>();
    int saving = -price;
    for (Map.Entry<Entry, FormEdit> form : forms.entrySet()) {
      Entry entry = form.getKey();
      for (TextEdit edit : form.getValue().edits()) {
        editsOf(edits, entry.source().path())
            .add(apart(edit.shift(entry.placed().offset()), entry));
      }
      form.getValue()
          .calls()
          .forEach(
              call -> sites.add(new Site(entry.locate(call.span()), call::text, call.equations())));
      saving += form.getValue().saving();
    }
    Map<Abstraction, NewFunction> functions = new LinkedHashMap<>();
    Map<Place, List<Abstraction>> byPlace = new LinkedHashMap<>();
    drafts.forEach(
        (function, draft) -> {
          functions.put(
              function,
              new NewFunction(
                  draft.callee().name(), draft.parameters(), draft.body(), layOut(draft, "\n", 0)));
          byPlace.computeIfAbsent(draft.place(), unused -> new ArrayList<>()).add(function);
        });
    Map<Abstraction, Location> namePlaces = new HashMap<>();
    List<Place> places = new ArrayList<>(byPlace.keySet());
    places.sort(Comparator.comparingInt(Place::offset));
    for (Place place : places) {
      insert(
          place,
          Objects.requireNonNull(byPlace.get(place)),
          drafts,
          editsOf(edits, place.path()),
          namePlaces);
    }
    List<String> equations =
        cache == null
            ? check
                .prover(cancellation)
                .explain(forms.values().stream().map(FormEdit::claim).toList())
            : sites.stream()
                .flatMap(site -> site.equations().stream())
                .distinct()
                .sorted()
                .toList();
    return new Edit(Change.of(edits), sites, functions, namePlaces, equations, saving, complete);
  }

  /**
   * Adds the definitions that share a place to a file's edits, which must hold all earlier ones.
   */
  private void insert(
      Place place,
      List<Abstraction> functions,
      Map<Abstraction, Draft> drafts,
      List<TextEdit> edits,
      Map<Abstraction, Location> namePlaces) {
    int start = place.offset();
    for (TextEdit edit : edits) {
      start +=
          edit.span().end() <= place.offset()
              ? edit.replacement().length() - edit.span().length()
              : 0;
    }
    StringBuilder text = new StringBuilder(place.before());
    for (Abstraction function : functions) {
      Draft draft = Objects.requireNonNull(drafts.get(function));
      text.append(function.equals(functions.get(0)) ? "" : place.between());
      int name =
          start + text.length() + (draft.callee().constant() ? "(define " : "(define (").length();
      namePlaces.put(
          function,
          new Location(place.path(), new Span(name, name + draft.callee().name().length())));
      text.append(layOut(draft, place.lineEnding(), place.column()));
    }
    text.append(place.after());
    // Joined with an edit that starts here, since editors disagree on the order of two such.
    for (int i = 0; i < edits.size(); i++) {
      if (edits.get(i).span().start() == place.offset()) {
        edits.set(i, new TextEdit(edits.get(i).span(), text + edits.get(i).replacement()));
        return;
      }
    }
    edits.add(TextEdit.insert(place.offset(), text.toString()));
  }

  private String layOut(Draft draft, String lineEnding, int column) {
    Pen pen = new Pen(lineEnding, column);
    Layout.write(draft.text(), program.language().lexicon(), pen);
    return pen.since(0);
  }

  /** Keeps a whole form that became an atom from running into the forms beside it. */
  private static TextEdit apart(TextEdit edit, Entry entry) {
    String text = entry.source().text();
    Span span = edit.span();
    if (!span.equals(entry.placed().span())) {
      return edit;
    }
    String replacement = edit.replacement();
    boolean before =
        span.start() > 0 && text.charAt(span.start() - 1) > ' ' && !replacement.startsWith("(");
    boolean after =
        span.end() < text.length() && text.charAt(span.end()) > ' ' && !replacement.endsWith(")");
    return new TextEdit(span, (before ? " " : "") + replacement + (after ? " " : ""));
  }

  private static List<TextEdit> editsOf(Map<Path, List<TextEdit>> edits, Path path) {
    return edits.computeIfAbsent(path, unused -> new ArrayList<>());
  }
}
