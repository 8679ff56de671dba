package dev.refrain.program;

import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Lines;
import dev.refrain.text.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * What the uses of an unknown head in some copies allow it to be.
 *
 * <pre>
 * (with-open ((in (open path))) (read in))      like let or let*, and no procedure
 * </pre>
 */
public final class HeadUses {
  private record Use(Entry entry, Node node) {}

  /** How the macros that wrap a body are usually named, after any prefix of their package. */
  private static final Pattern WRAPPER =
      Pattern.compile("(.*[-/:])?(?<!call-)(with|without|when|unless|save)-(?!.*[!?]$).+");

  private static final Pattern DEFINER = Pattern.compile("(.*[-/:])?def(?!ault|er|ined).*");

  private final Program program;
  private final String head;
  private final List<Use> uses = new ArrayList<>();

  public HeadUses(Program program, String head, List<Location> sites) {
    this.program = program;
    this.head = head;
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
    return uses.stream().flatMap(use -> use.node.from(1).stream()).noneMatch(HeadUses::isClause);
  }

  /** Whether neither the name, the operands nor the layout are those of a macro. */
  public boolean lookLikeCalls() {
    return mayTakeExpressions() && !DEFINER.matcher(head).matches() && !lookLikeWrappers();
  }

  /** Whether the head seems to be a macro that runs a body, by its name or its indentation. */
  public boolean lookLikeWrappers() {
    return !DEFINER.matcher(head).matches()
        && (WRAPPER.matcher(head).matches()
            || (!uses.isEmpty() && uses.stream().allMatch(HeadUses::hasIndentedBody)));
  }

  /** Whether a list that may be bindings is followed by a body, and not by clauses. */
  public boolean lookLikeBinders() {
    return !DEFINER.matcher(head).matches()
        && uses.stream()
            .allMatch(
                use ->
                    use.node.size() > 2
                        && !use.node.child(1).isLeaf()
                        && use.node.from(2).stream().noneMatch(HeadUses::isClause));
  }

  private static boolean isClause(Node operand) {
    return operand.isList()
        && (operand.size() == 0
            || operand.child(0).isList()
            || operand.child(0).kind() == Node.Kind.PREFIXED);
  }

  /** The operands of a call line up with the first, and those of a body stand further left. */
  private static boolean hasIndentedBody(Use use) {
    String text = use.entry.form().text();
    Node list = use.node;
    return list.size() > 2
        && !Lines.hasBreak(text.substring(list.start(), list.child(1).start()))
        && list.from(2).stream().allMatch(Node::isList)
        && Lines.column(text, list.child(2).start()) == Lines.column(text, list.start()) + 2;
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
