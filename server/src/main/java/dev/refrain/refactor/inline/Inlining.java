package dev.refrain.refactor.inline;

import dev.refrain.code.Code;
import dev.refrain.code.Token;
import dev.refrain.code.Trivia;
import dev.refrain.code.Variable;
import dev.refrain.dialect.Lowering;
import dev.refrain.program.Entry;
import dev.refrain.program.Global;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.FileEdits;
import dev.refrain.rewrite.GuessedUses;
import dev.refrain.rewrite.Verifier;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.rewrite.print.Spelling;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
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
import java.util.function.Function;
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
    CodeReader reader = new CodeReader(program, entry);
    Code form = inliner.rewrite(reader, chosen);
    requireUses(entry, reader.form(), form);
    write(entry, form, text -> verifier.check(entry, text));
  }

  /** Writes a form in which the value of a local has taken the place of some of its uses. */
  void substitute(LocalBinding local, Code form) {
    String reason =
        "the value of '%s' would be computed at another time, or more or less often"
            .formatted(local.binder().text());
    write(local.entry(), form, text -> verifier.checkTrial(local.entry(), text, reason));
  }

  private void write(Entry entry, Code form, Function<String, Verifier.Reading> check) {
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
    guessed.move(check.apply(text).moved());
    if (program.dialect().isHandWritten()) {
      requireNoWarning(page, entry, text);
    }
    edits.rewrite(entry, made);
    form.forEach(
        part -> {
          if (part.isReplacement()) {
            written.addAll(Trivia.comments(part));
          }
        });
  }

  /** Refuses to leave a {@code let} in written code with a binding that has lost its last use. */
  private void requireUses(Entry entry, Code before, Code after) {
    Set<Variable> lost = new HashSet<>();
    before.forEach(part -> lost.add(part.variable()));
    after.forEach(part -> lost.remove(part.variable()));
    after.forEach(
        part -> {
          for (Variable binder : part.binders()) {
            if (lost.contains(binder)
                && LocalBinding.isLet(part.op())
                && program.dialect().isHandWritten()) {
              throw new Refusal(
                  "at %s the binding of '%s' would be left unused"
                      .formatted(place(entry), binder.name()));
            }
          }
        });
  }

  /** Refuses text that the language's compiler has more to say against than the old. */
  private void requireNoWarning(Page page, Entry entry, String text) {
    Lowering lowering = page.lowering();
    Node form = SyntaxTree.parse(text, page.lexicon()).data().get(0);
    Set<String> warnings = lowering.warnings(lowering.lower(form));
    Set<String> known = warnings.isEmpty() ? Set.of() : lowering.warnings(entry.item());
    for (String warning : warnings) {
      if (!known.contains(warning)) {
        throw new Refusal("at " + place(entry) + " the compiler would warn that " + warning);
      }
    }
  }

  private static String place(Entry entry) {
    return entry.source().place(entry.placed().offset());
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
