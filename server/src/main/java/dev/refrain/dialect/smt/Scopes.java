package dev.refrain.dialect.smt;

import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.text.Bisection;
import dev.refrain.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * When a script's names come and go. Time is counted in steps: a step is a command that declares a
 * name, opens or closes a scope, or sets the logic. So most edits leave the {@link #moments} equal.
 */
final class Scopes {
  private static final Set<String> STEPS =
      Set.of("push", "pop", "reset", "reset-assertions", "set-logic");

  /**
   * What holds after some number of steps.
   *
   * @param until the first later time at which the names that are declared now are gone
   */
  record Moment(int until, int resets, Logic logic) {}

  /** The commands that are steps, in order. */
  final List<Node> steps = new ArrayList<>();

  final List<Moment> moments = new ArrayList<>();
  private final List<Span> spans = new ArrayList<>();

  Scopes(SyntaxTree script) {
    List<Long> depths = new ArrayList<>(List.of(0L));
    boolean ordered =
        script.data().stream().anyMatch(command -> command.head().equals("declare-var"));
    UnaryOperator<Logic> own = logic -> ordered ? logic.inOrder() : logic;
    moments.add(new Moment(Integer.MAX_VALUE, 0, own.apply(Logic.NONE)));
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    boolean global = false;
    for (PlacedForm placed : script.forms()) {
      Node command = placed.form().datum();
      if (command != null
          && command.head().equals("set-option")
          && command.size() == 3
          && command.child(1).text().matches(":global-decl(aration)?s")) {
        global = command.child(2).isAtom("true");
      }
      if (command == null || !isStep(command, placed.form().text())) {
        continue;
      }
      steps.add(command);
      spans.add(placed.span());
      int now = moments.size();
      Moment last = moments.get(now - 1);
      boolean resets =
          command.head().equals("reset") || (!global && command.head().equals("reset-assertions"));
      long depth = resets ? 0 : Math.max(0, depths.get(now - 1) + (global ? 0 : levels(command)));
      while (!open.isEmpty() && (resets || depths.get(open.peek()) > depth)) {
        Moment over = moments.get(open.peek());
        moments.set(open.pop(), new Moment(now, over.resets, over.logic));
      }
      global &= !command.head().equals("reset");
      depths.add(depth);
      open.push(now);
      moments.add(
          new Moment(
              Integer.MAX_VALUE,
              last.resets + (resets ? 1 : 0),
              own.apply(logicAfter(command, last.logic))));
    }
  }

  private static boolean isStep(Node command, String text) {
    String head = command.head();
    return STEPS.contains(head)
        || head.startsWith("declare-")
        || head.startsWith("define-")
        || text.contains(":named");
  }

  private static long levels(Node command) {
    int sign = command.head().equals("push") ? 1 : command.head().equals("pop") ? -1 : 0;
    String count = sign != 0 && command.size() > 1 ? command.child(1).text() : "1";
    return sign * (count.matches("[0-9]{1,9}") ? Long.parseLong(count) : Integer.MAX_VALUE);
  }

  private static Logic logicAfter(Node command, Logic before) {
    if (command.head().equals("set-logic") && command.size() > 1) {
      return Logic.named(Symbols.canonical(command.child(1).text()));
    }
    return command.head().equals("reset") ? Logic.NONE : before;
  }

  /** How many steps end before an offset. */
  int timeAt(int offset) {
    return Bisection.firstFailing(0, spans.size(), i -> spans.get(i).end() <= offset);
  }

  /** Whether what is declared by one time is still there at another. */
  boolean lasts(int declared, int used) {
    return declared <= used && used < moments.get(declared).until;
  }

  /** The first offset, or else that of the {@code push} whose scope would close before the last. */
  int seenFrom(int first, int last) {
    int time = timeAt(first);
    while (time > 0 && !lasts(time, Math.max(time, timeAt(last)))) {
      time--;
    }
    return time == timeAt(first) ? first : spans.get(time).start();
  }
}
