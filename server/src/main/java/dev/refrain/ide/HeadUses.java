package dev.refrain.ide;

import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.program.Entry;
import dev.refrain.program.Program;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Location;
import java.util.ArrayList;
import java.util.List;

/**
 * What the uses of an unknown head in some copies allow it to be.
 *
 * <pre>
 * (with-open ((in (open path))) (read in))      like let or let*, and no procedure
 * </pre>
 */
public final class HeadUses {
  private record Use(Entry entry, Node node) {}

  private final Program program;
  private final List<Use> uses = new ArrayList<>();

  public HeadUses(Program program, String head, List<Location> sites) {
    this.program = program;
    for (Location site : sites) {
      Entry entry = program.entryAt(site.path(), site.span().start());
      if (entry != null) {
        entry
            .datum()
            .forEach(
                node -> {
                  if (node.isList()
                      && node.size() > 0
                      && node.child(0).isAtom(head)
                      && entry.placed().span(node).overlaps(site.span())) {
                    uses.add(new Use(entry, node));
                  }
                });
      }
    }
  }

  /** The known forms that every use would be a sound use of, the likeliest first. */
  public List<String> models() {
    return program.dialect().style().commonBinders().stream()
        .filter(model -> !uses.isEmpty() && uses.stream().allMatch(use -> readsAs(use, model)))
        .toList();
  }

  /** False if some operand looks like a list of bindings or clauses. */
  public boolean mayTakeExpressions() {
    return uses.stream()
        .flatMap(use -> use.node.from(1).stream())
        .noneMatch(it -> it.isList() && (it.size() == 0 || it.child(0).isList()));
  }

  private boolean readsAs(Use use, String model) {
    Lowering lowering = program.lowering(use.entry);
    String text = use.entry.form().text();
    Node head = use.node.child(0);
    String code =
        text.substring(use.node.start(), head.start())
            + model
            + text.substring(head.end(), use.node.end());
    List<Node> data = SyntaxTree.parse(code, use.entry.source().tree().lexicon()).data();
    if (!lowering.isKeyword(model) || data.size() != 1) {
      return false;
    }
    Item item = lowering.lower(data.get(0));
    return item.problems().isEmpty() && item.expr().obstacle() == null;
  }
}
