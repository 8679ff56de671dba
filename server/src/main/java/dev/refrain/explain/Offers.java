package dev.refrain.explain;

import dev.refrain.code.Code;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.file.Key;
import dev.refrain.explain.Explanation.Item;
import dev.refrain.program.Entry;
import dev.refrain.program.Guesses;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.program.Skip;
import dev.refrain.refactor.extract.Extraction;
import dev.refrain.refactor.extract.SimilarCode;
import dev.refrain.refactor.inline.Inline;
import dev.refrain.refactor.inline.InlineVariable;
import dev.refrain.refactor.rename.Rename;
import dev.refrain.refactor.reuse.Reuse;
import dev.refrain.refactor.selection.ExtractFunction;
import dev.refrain.refactor.selection.ExtractVariable;
import dev.refrain.report.Phrasing;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.syntax.Node;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Location;
import dev.refrain.workspace.Analysis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Tries each refactoring at a place, and keeps its offer or its reason for refusing. */
final class Offers {
  private static final String REPEATS = "Extract common abstraction";
  private static final int MAX_OBSTACLES = 5;
  private static final int MAX_SITES = 4;

  private final Analysis analysis;
  private final Entry entry;
  private final Quoting quoting;
  private final Cancellation cancellation;
  private final List<Item> offered = new ArrayList<>();
  private final List<Item> heldBack = new ArrayList<>();

  /** The form is what a refactoring of a selection gets; the others get the cursor. */
  Offers(
      Analysis analysis,
      Entry entry,
      Node form,
      Location cursor,
      Quoting quoting,
      Cancellation cancellation) {
    this.analysis = analysis;
    this.entry = entry;
    this.quoting = quoting;
    this.cancellation = cancellation;
    Program program = analysis.program();
    addRestrictions(form);
    addRepeats(cursor, entry.locate(form.span()));
    for (Reuse reuse : analysis.suggestions().reuseAt(cursor, cancellation)) {
      offered.add(
          new Item(
              "Use existing function",
              "calls '" + reuse.name() + "' " + gain(reuse.sites().size(), reuse.saving())));
    }
    Location selection = entry.locate(form.span());
    attempt(
        "Extract function",
        () ->
            "makes "
                + call(
                    ExtractFunction.of(
                            analysis.scope(), analysis.options(), selection, cancellation)
                        .get(0))
                + " of this form");
    attempt(
        "Extract variable",
        () -> "names this form '" + ExtractVariable.of(analysis.scope(), selection).name() + "'");
    attempt(
        "Inline",
        () ->
            "puts the body of '"
                + Inline.one(program, cursor).name()
                + "' in the place of this use");
    attempt(
        "Inline everywhere",
        () -> "replaces each use of '" + Inline.all(program, cursor).name() + "', and removes it");
    attempt(
        "Inline variable",
        () ->
            "writes the value of '" + InlineVariable.at(program, cursor).name() + "' at each use");
    attempt(
        "Rename",
        () -> "renames '" + Rename.prepare(program, cursor).of(entry.source().text()) + "'");
  }

  List<Item> offered() {
    return offered;
  }

  List<Item> heldBack() {
    return heldBack;
  }

  private void attempt(String refactoring, Supplier<String> offer) {
    try {
      offered.add(new Item(refactoring, offer.get()));
    } catch (Refusal refusal) {
      heldBack.add(new Item(refactoring, refusal.reason()));
    }
  }

  private void addRestrictions(Node form) {
    Path path = entry.source().path();
    Dialect dialect = analysis.program().dialect();
    Skip skip = analysis.program().skip(path);
    if (!dialect.isEditable(path)) {
      heldBack.add(
          new Item(
              "Every edit",
              "this file is only read, by "
                  + dialect.file().lines(Key.NEVER_EDIT).stream()
                      .map(quoting::line)
                      .collect(Collectors.joining(" and "))));
    } else if (skip != null) {
      heldBack.add(new Item("Every edit", "this file is " + skip.phrase()));
    }
    entry
        .source()
        .tree()
        .doubtAbout(entry.form())
        .ifPresent(doubt -> heldBack.add(new Item("Every edit", "the top-level form " + doubt)));
    entry
        .item()
        .problems()
        .forEach(
            problem ->
                heldBack.add(
                    new Item(
                        "Every edit", "the top-level form has an error: " + problem.message())));
    Map<Obstacle, Expr> obstacles = new LinkedHashMap<>();
    Parts.formAround(entry, form)
        .forEach(
            part ->
                Optional.ofNullable(part.obstacleOrGuess())
                    .ifPresent(it -> obstacles.putIfAbsent(it, part)));
    obstacles.entrySet().stream()
        .limit(MAX_OBSTACLES)
        .forEach(
            it ->
                heldBack.add(
                    new Item(
                        entry.text(it.getValue().span()),
                        (it.getValue().obstacle() == null
                                ? "no value may cross its brackets, because "
                                : "nothing in it is rewritten, because ")
                            + it.getKey())));
  }

  private void addRepeats(Location cursor, Location form) {
    List<Extraction> extractions = analysis.extractionsAt(cursor, cancellation);
    for (Extraction extraction : extractions) {
      String verb = extraction.existing() == null ? "makes " : "calls ";
      offered.add(
          new Item(
              REPEATS,
              verb
                  + call(extraction)
                  + " "
                  + gain(extraction.copies().size(), extraction.saving())
                  + ": "
                  + places(extraction.copies())
                  + Guesses.sentences(extraction.guesses()).stream()
                      .map(it -> ". " + it.replaceFirst("\\.$", ""))
                      .collect(Collectors.joining())));
    }
    int least = analysis.settings().minSavings();
    if (!extractions.isEmpty() && extractions.get(0).saving() < least) {
      heldBack.add(
          new Item(
              "A hint", "it needs a saving of " + least + ", by \"minSavings\" in the settings"));
    } else if (!extractions.isEmpty() && !analysis.isHeard(extractions.get(0))) {
      heldBack.add(new Item("A hint", "a comment silences it"));
    }
    List<SimilarCode> similar =
        analysis.suggestions().similar(0, cancellation).stream()
            .filter(
                it ->
                    it.sitesIn(cursor.path()).stream()
                        .anyMatch(site -> site.span().touches(cursor.span().start())))
            .toList();
    if (similar.isEmpty()) {
      similar = analysis.suggestions().heldBackAt(form, cancellation).stream().toList();
    }
    similar.forEach(
        it ->
            heldBack.add(
                new Item(
                    extractions.isEmpty() ? REPEATS : "A hint",
                    "the copies at "
                        + places(it.sites())
                        + " stay: "
                        + it.reason()
                        + " ["
                        + it.blocker().id()
                        + "]")));
    if (extractions.isEmpty() && similar.isEmpty()) {
      heldBack.add(
          new Item(
              REPEATS,
              analysis.program().dialect().isPure()
                  ? "nothing that is read around this place repeats enough to pay for a definition"
                  : "nothing that is read around this place has a copy that is large enough, and alike enough, to be worth a function"));
    }
  }

  private String call(Extraction extraction) {
    List<Code> parameters = extraction.parameters().stream().map(Code::atom).toList();
    return "'"
        + Printer.flat(
            analysis
                .program()
                .dialect()
                .builder()
                .call(extraction.name(), extraction.parameters(), parameters)
                .allTokens())
        + "'";
  }

  private static String gain(int sites, int saving) {
    return "at "
        + Phrasing.count(sites, "site")
        + ", and "
        + (saving < 0 ? "costs " : "saves ")
        + Phrasing.count(Math.abs(saving), "node");
  }

  private String places(List<Location> sites) {
    return sites.stream().limit(MAX_SITES).map(quoting::place).collect(Collectors.joining(", "))
        + (sites.size() > MAX_SITES ? ", …" : "");
  }
}
