package dev.refrain.explain;

import dev.refrain.program.Entry;
import dev.refrain.program.Nodes;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.term.Cancellation;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import dev.refrain.text.Span;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.Snapshot;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * How the form at a place is read, what is offered there, and what holds back the rest.
 *
 * @param title the place and its code
 * @param sections none of them empty
 */
public record Explanation(String title, List<Section> sections) {
  /** A heading, and what is said under it. */
  public record Section(String heading, List<Item> items) {}

  /** Something to explain, mostly a piece of code, and what is said of it. */
  public record Item(String subject, String text) {}

  private static final int WIDTH = 100;
  private static final int SUBJECT_WIDTH = 30;

  /**
   * Explains the innermost bracket around a place in one of an analysis's files.
   *
   * @param shown gives the name that the user knows a file by
   */
  public static Explanation at(
      Snapshot snapshot,
      Analysis analysis,
      Location location,
      UnaryOperator<Path> shown,
      Cancellation cancellation) {
    Program program = analysis.program();
    Quoting quoting = new Quoting(snapshot, program, shown);
    Entry entry = program.entryAt(location.path(), location.span().start());
    Section language = new Section("Language", List.of(Heads.language(program.dialect(), quoting)));
    Span character =
        entry == null
            ? Span.at(0)
            : new Span(location.span().start(), location.span().start() + 1)
                .shift(-entry.placed().offset());
    if (entry == null || !entry.datum().span().contains(character)) {
      return new Explanation(
          quoting.place(location) + ": there is no code here", List.of(language));
    }
    List<Node> around = Nodes.around(entry.datum(), character);
    Node innermost = around.get(around.size() - 1);
    Node form = innermost.isLeaf() && around.size() > 1 ? around.get(around.size() - 2) : innermost;
    Parts parts = new Parts(program, entry, quoting);
    Offers offers = new Offers(analysis, entry, form, location, quoting, cancellation);
    List<Section> sections =
        List.of(
            language,
            new Section(
                "This word", innermost.isLeaf() ? List.of(parts.word(innermost)) : List.of()),
            new Section("How it is read", parts.of(form)),
            new Section("Variables in scope", parts.scope(form)),
            new Section(
                "Heads around it and in it", new Heads(program, entry, quoting).of(around, form)),
            new Section("Offered here", offers.offered()),
            new Section("Held back", offers.heldBack()));
    return new Explanation(
        quoting.place(entry.locate(form.span()))
            + ": "
            + Quoting.brief(form.flat(), 2 * SUBJECT_WIDTH),
        sections.stream().filter(it -> !it.items.isEmpty()).toList());
  }

  /** As plain text, with the items of each section in two columns. */
  public String text() {
    StringBuilder text = new StringBuilder(title + "\n");
    for (Section section : sections) {
      text.append('\n').append(section.heading).append('\n');
      int width = section.items.stream().mapToInt(it -> subject(it).length()).max().orElse(0) + 4;
      for (Item item : section.items) {
        String start = "  " + subject(item);
        text.append(
            Lines.wrapped(
                start + " ".repeat(width - start.length()), " ".repeat(width), item.text, WIDTH));
      }
    }
    return text.toString();
  }

  private static String subject(Item item) {
    return Quoting.brief(item.subject, SUBJECT_WIDTH);
  }
}
