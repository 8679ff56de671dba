package dev.refrain.refactor.compress;

import dev.refrain.code.Code;
import dev.refrain.learn.Workers;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.program.Refusal;
import dev.refrain.refactor.extract.LearnedLibrary;
import dev.refrain.rewrite.Change;
import dev.refrain.rewrite.FileEdits;
import dev.refrain.rewrite.Verifier;
import dev.refrain.rewrite.print.CodeReader;
import dev.refrain.rewrite.print.Page;
import dev.refrain.rewrite.print.Printer;
import dev.refrain.rewrite.print.Spelling;
import dev.refrain.term.Cancellation;
import dev.refrain.text.TextEdit;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** A step of the batch job, where a language asks for it: makes each form's {@code let}s pay. */
final class SharedLocals {
  private static final int MAX_ROUNDS = 8;

  private record Saving(Entry entry, List<TextEdit> edits, int atoms) {}

  private record Rebound(Change change, int saving) {}

  private SharedLocals() {}

  /**
   * First for terms with variables, so that no function hides their repeats; then for all that is
   * left.
   */
  static LearnedLibrary around(
      Program program, Function<Program, LearnedLibrary> learning, Cancellation cancellation) {
    Rebound first = rebound(program, /* closedToo= */ false, cancellation);
    Program shared = first.change.apply(program);
    LearnedLibrary learned = learning.apply(shared);
    Rebound last = rebound(learned.change().apply(shared), /* closedToo= */ true, cancellation);
    return new LearnedLibrary(
        learned.sizeBefore() + first.saving,
        learned.sizeAfter() - last.saving,
        learned.functions(),
        learned.equations(),
        learned.notices(),
        first.change.then(program, learned.change()).then(program, last.change));
  }

  private static Rebound rebound(Program program, boolean closedToo, Cancellation cancellation) {
    List<Entry> forms =
        program.entries().stream()
            .filter(
                it ->
                    it.isSound()
                        && program.isEditable(it.source().path())
                        && !it.expr().children().isEmpty())
            // A comment would have to choose between the copies of its code.
            .filter(it -> it.form().comments().stream().noneMatch(it.expr().span()::contains))
            .toList();
    List<Saving> savings =
        Workers.map(
                forms,
                entry -> {
                  cancellation.check();
                  return rebind(program, entry, closedToo);
                })
            .stream()
            .flatMap(Optional::stream)
            .toList();
    FileEdits edits = new FileEdits();
    savings.forEach(it -> edits.rewrite(it.entry, it.edits));
    return new Rebound(edits.change(), savings.stream().mapToInt(Saving::atoms).sum());
  }

  private static Optional<Saving> rebind(Program program, Entry entry, boolean closedToo) {
    Page page = Page.of(program, entry);
    Iterator<String> names =
        Stream.iterate(1, n -> n + 1)
            .map(n -> GeneratedLets.OURS + n)
            .filter(
                name ->
                    !entry.source().words().containsKey(name) && !page.lowering().isSpecial(name))
            .iterator();
    Code form = new CodeReader(page, entry).form();
    try {
      Code rebound = form;
      // Two locals with one value become one, and then the values that use them are equal too.
      for (int round = 0; round < MAX_ROUNDS; round++) {
        Code next =
            Repeats.bound(
                GeneratedLets.inlined(rebound, page.builder()),
                page.builder(),
                names::next,
                closedToo);
        if (next.equals(rebound)) {
          break;
        }
        rebound = next;
      }
      if (rebound.equals(form)) {
        return Optional.empty();
      }
      List<TextEdit> edits =
          Printer.form(page, entry, Spelling.keepingOuterNames(page, rebound)).edits();
      int atoms =
          new Verifier(program)
              .checkTrial(
                  entry,
                  TextEdit.apply(entry.form().text(), edits),
                  "a term must keep its spelling")
              .atoms();
      return Optional.of(new Saving(entry, edits, entry.expr().term().atoms() - atoms))
          .filter(it -> it.atoms > 0);
    } catch (Refusal refusal) {
      return Optional.empty();
    }
  }
}
