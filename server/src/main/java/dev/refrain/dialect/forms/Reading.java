package dev.refrain.dialect.forms;

import dev.refrain.dialect.Meaning;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Guess;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One use of a special form, taken apart in text order. Nothing is lowered yet, so a reading that
 * does not fit costs little. The methods that add a part tell whether it fits.
 */
public final class Reading implements Use {
  /** As the number of binders that an operand sees: all of them. */
  public static final int ALL = Integer.MAX_VALUE;

  /** All of them or none, depending on the implementation. The operand must not mention one. */
  public static final int EITHER = ALL - 1;

  private final Names names;
  private final @Nullable Reading outer;
  private final List<Part> parts = new ArrayList<>();
  private final List<Node> binders = new ArrayList<>();
  private Role role;
  private Effect effect;
  private @Nullable Symbol keyword;
  private @Nullable Guess guess;
  private boolean unsettled;
  private final List<Node> unsettledAlone = new ArrayList<>();
  private boolean stepped;
  private boolean call;
  private boolean function;

  public Reading(Names names, Role role, Effect effect) {
    this(names, null, role, effect);
  }

  private Reading(Names names, @Nullable Reading outer, Role role, Effect effect) {
    this.names = names;
    this.outer = outer;
    this.role = role;
    this.effect = effect;
  }

  /** An empty reading for a {@link Part.Clause} of this one. */
  public Reading clause() {
    return new Reading(names, this, Role.NONE, Effect.VALUE);
  }

  public Names names() {
    return names;
  }

  public List<Part> parts() {
    return parts;
  }

  /** The names that the form binds for its operands. */
  public List<Node> binders() {
    return binders;
  }

  /** The names that it binds for the code around it. */
  public List<Node> defined() {
    List<Node> defined = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.Binder binder && binder.binding() == Part.Binding.DEFINED) {
        defined.add(binder.name());
      }
    }
    return defined;
  }

  /** The binders that a child in a slot sees. */
  public List<Node> seenFrom(Slot slot) {
    return binders.subList(0, Math.min(slot.binds(), binders.size()));
  }

  public Role role() {
    return role;
  }

  /** What the form does beyond evaluating its operands. */
  public Effect effect() {
    return effect;
  }

  /** The keyword at its head, unless that is a child. */
  public @Nullable Symbol keyword() {
    return keyword;
  }

  /** Whether any of its variables may change, or be read before they have a value. */
  public boolean isUnsettled() {
    return unsettled || stepped || !unsettledAlone.isEmpty();
  }

  /** Those that may do so at any time. */
  public List<Node> unsettled() {
    return unsettled ? binders : unsettledAlone;
  }

  /** Those that the form itself assigns, between one operand and the next. */
  public List<Node> stepped() {
    return stepped ? binders : List.of();
  }

  /**
   * Whether an operand may run after the form has given its value, as any of an unknown macro may.
   */
  public boolean mayDefer() {
    return (role == Role.NONE
            && parts.size() > 1
            && parts.get(1) instanceof Part.Operand head
            && (head.kind() == Part.Kind.HEAD || head.kind() == Part.Kind.FOREIGN)
            && parts.get(0) instanceof Part.Open open
            && open.node().isList())
        || parts.stream()
            .anyMatch(
                it ->
                    (it instanceof Part.Operand operand
                            && operand.slot().timing() == Slot.Timing.DELAYED)
                        || (it instanceof Part.Clause clause
                            && clause.slot().timing() == Slot.Timing.DELAYED));
  }

  /** What the reading rests on; null if the form is known. */
  public @Nullable Guess guess() {
    return guess;
  }

  void restOn(@Nullable Guess head) {
    guess = head;
  }

  /** Whether it is a call of its first child, with words of its own. */
  public boolean isCall() {
    return call;
  }

  public void markAsCall() {
    call = true;
  }

  /** Whether it is known to define a function of its binders, whatever else is written in it. */
  public boolean isPlainFunction() {
    return function;
  }

  public void markAsPlainFunction() {
    function = true;
  }

  public void does(Effect more) {
    effect = effect.max(more);
  }

  public void unsettle() {
    unsettled = true;
  }

  public void unsettle(Node binder) {
    unsettledAlone.add(binder);
  }

  public void step() {
    stepped = true;
  }

  void headedBy(Symbol symbol) {
    keyword = symbol;
  }

  public boolean add(Part part) {
    if (part instanceof Part.Binder binder && binder.binding() != Part.Binding.DEFINED) {
      if (binder.binding() == Part.Binding.DISTINCT && bindsItself(binder.name().text())) {
        return false;
      }
      binders.add(binder.name());
    }
    return parts.add(part);
  }

  public boolean word(Node word) {
    return word.isLeaf() && add(new Part.Word(word));
  }

  public boolean bind(Node name, Part.Binding binding) {
    return names.semantics().canBind(name, binding, names) && add(new Part.Binder(name, binding));
  }

  /** Adds an operand that sees the binders to its left. */
  public boolean operand(Part.Kind kind, List<Node> nodes, Slot slot) {
    return add(new Part.Operand(kind, nodes, slot.binding(binders.size())));
  }

  public boolean operand(Part.Kind kind, Node node, Slot slot) {
    return operand(kind, List.of(node), slot);
  }

  /** Reads all the children of a bracketed or prefixed node with a piece. */
  public boolean enter(Node node, Piece children) {
    return add(new Part.Open(node))
        && children.read(node.children(), 0, this) == node.size()
        && add(new Part.Close(node));
  }

  /** Whether a name is local here, as far as the form has been read. */
  public boolean isLocal(String name) {
    return bindsItself(name) || (outer == null ? names.isLocal(name) : outer.isLocal(name));
  }

  /**
   * Whether neither a local nor a definition has taken a word that the form knows by its spelling.
   */
  public boolean isUnclaimed(Node word) {
    if (!names.semantics().isName(word)) {
      return true;
    }
    Meaning meaning = names.meaning(word.text());
    return !isLocal(word.text())
        && (meaning instanceof Meaning.Keyword || !names.environment().isInSight(meaning.symbol()));
  }

  private boolean bindsItself(String name) {
    for (Node binder : binders) {
      if (binder.text().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The number of binders before the innermost bracket that is still open. */
  int bindersBeforeList() {
    int count = binders.size();
    for (int i = parts.size() - 1, depth = 0; i >= 0 && depth >= 0; i--) {
      Part part = parts.get(i);
      depth += part instanceof Part.Close ? 1 : part instanceof Part.Open ? -1 : 0;
      count -= isOwnBinder(part) ? 1 : 0;
    }
    return count;
  }

  /** Takes back all parts but so many. */
  void truncate(int size) {
    while (parts.size() > size) {
      if (isOwnBinder(parts.remove(parts.size() - 1))) {
        binders.remove(binders.size() - 1);
      }
    }
  }

  private static boolean isOwnBinder(Part part) {
    return part instanceof Part.Binder binder && binder.binding() != Part.Binding.DEFINED;
  }

  /** Whether it does not matter what the operands of doubtful scope see. */
  boolean isUnambiguous() {
    for (Part part : parts) {
      if (part instanceof Part.Operand operand && operand.slot().binds() == EITHER) {
        Set<String> words = new HashSet<>();
        operand.nodes().forEach(node -> node.forEach(inner -> words.add(inner.text())));
        if (binders.stream().anyMatch(binder -> words.contains(binder.text()))) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * Keeps only what holds of a macro that is merely like the form: which operands are expressions,
   * and what they see. It may run them at any time, do anything, and make more of a name that it
   * defines.
   */
  void weaken() {
    role = role == Role.DEFINITION ? role : Role.NONE;
    effect = names.semantics().traits().unknownEffect();
    parts.replaceAll(this::weakened);
  }

  private Part weakened(Part part) {
    if (part instanceof Part.Operand operand) {
      return operand.in(guarded(operand.slot()));
    }
    if (part instanceof Part.Clause clause) {
      clause.reading().weaken();
      return new Part.Clause(clause.node(), clause.reading(), guarded(clause.slot()));
    }
    return part instanceof Part.Binder binder && !isOwnBinder(binder)
        ? new Part.Operand(Part.Kind.MENTIONED, List.of(binder.name()), Slot.CLOSED)
        : part;
  }

  private static Slot guarded(Slot slot) {
    Slot.Opening opening =
        slot.opening() == Slot.Opening.ANY ? Slot.Opening.VALUES : slot.opening();
    return new Slot(slot.binds(), Slot.Timing.GUARDED, opening);
  }
}
