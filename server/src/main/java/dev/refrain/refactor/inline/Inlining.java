package dev.refrain.refactor.inline;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Trivia;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.FileEdits;
import dev.refrain.rewrite.GuessedUses;
import dev.refrain.rewrite.Verifier;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.rewrite.print.Spelling;
import dev.refrain.text.Limits;
import dev.refrain.text.Span;
import dev.refrain.text.TextEdit;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Gathers the verified edits that inline some definitions, a form at a time. */
final class Inlining {
  private final Program program;
  private final Inliner inliner;
  private final Verifier verifier;
  private final GuessedUses guessed;
  private final FileEdits edits = new FileEdits();
  private final Set<Token.Comment> written = new HashSet<>();
  private final Map<Path, Long> growth = new HashMap<>();

  /** The last parameter says whether the definitions will be removed. */
  Inlining(Program program, Collection<Global> definitions, boolean going) {
    this.program = program;
    inliner = new Inliner(program, definitions);
    verifier = new Verifier(program);
    definitions.forEach(verifier::know);
    guessed =
        new GuessedUses(
            going
                ? definitions.stream()
                    .map(it -> Objects.requireNonNull(it.definition().value()).term())
                    .toList()
                : List.of());
  }

  /** Inlines at the chosen uses in a form. */
  void rewrite(Entry entry, Predicate<Span> chosen) {
    write(entry, inliner.rewrite(new CodeReader(program, entry), chosen));
  }

  /** Writes one expression of a form in the place of a variable. */
  void copy(Entry entry, Span expression, Span variable) {
    Code form = new CodeReader(program, entry).form();
    Code value = Trivia.without(form.find(expression), comment -> true);
    write(entry, form.replacing(variable, use -> value.inPlaceOf(variable, List.of())));
  }

  private void write(Entry entry, Code form) {
    if (form.depth() > Limits.MAX_NESTING) {
      throw Substitution.tooDeep();
    }
    Page page = Page.of(program, entry);
    List<TextEdit> made =
        Printer.form(page, entry, Spelling.of(page, form).requireHygiene()).edits();
    String text = TextEdit.apply(entry.form().text(), made);
    long added = text.length() - (long) entry.form().text().length();
    if (growth.merge(page.file(), added, Long::sum) > Limits.MAX_FILE_BYTES) {
      throw Substitution.tooLarge();
    }
    guessed.move(verifier.check(entry, text).moved());
    edits.rewrite(entry, made);
    form.forEach(
        part -> {
          if (part.isReplacement()) {
            written.addAll(Trivia.comments(part));
          }
        });
  }

  /** Removes definitions, once all else is done. Comments that went nowhere else stay behind. */
  void remove(List<Global> definitions) {
    Map<Path, Removal> removals = new HashMap<>();
    Map<Entry, CodeReader> readers = new HashMap<>();
    for (Global global : definitions) {
      Entry entry = global.entry();
      Span extent = Nodes.extent(global);
      List<String> left =
          readers
              .computeIfAbsent(entry, it -> new CodeReader(program, it))
              .commentsIn(extent)
              .stream()
              .filter(comment -> !written.contains(comment))
              .map(Token.Comment::text)
              .toList();
      removals
          .computeIfAbsent(entry.source().path(), path -> new Removal(entry.source().tree()))
          .remove(entry.locate(extent).span(), left);
    }
    removals.forEach((path, removal) -> edits.overrule(path, removal.edits()));
  }

  Change change() {
    return edits.change();
  }
}
