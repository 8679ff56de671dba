package dev.refrain.code;

import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import java.util.ArrayList;
import java.util.List;

/** Builds new code from left to right. Where its lines break is left to the printer. */
public final class Sketch {
  private final List<Token> tokens = new ArrayList<>();
  private final List<Slot> slots = new ArrayList<>();
  private final List<Code> children = new ArrayList<>();
  private final List<Variable> binders = new ArrayList<>();

  /** Starts a list with a keyword. */
  public static Sketch headed(String keyword) {
    return new Sketch().open("(").standard(keyword);
  }

  /** A whole call, with its function in the given slot. */
  public static Code call(Slot head, Code function, List<Code> arguments) {
    Sketch sketch = new Sketch().open("(").child(head, function);
    arguments.forEach(argument -> sketch.child(Slot.STRICT, argument));
    return sketch.close(")").call();
  }

  public Sketch open(String bracket) {
    return item(new Token.Open(bracket, Token.NEW, Node.Kind.LIST, 0));
  }

  /** Opens brackets whose first item is no head. */
  public Sketch openVector(String bracket) {
    return item(new Token.Open(bracket, Token.NEW, Node.Kind.VECTOR, 0));
  }

  /** A mark such as a quotation's. An empty bracket closes it. */
  public Sketch prefix(String mark) {
    return item(new Token.Open(mark, Token.NEW, Node.Kind.PREFIXED, 0));
  }

  /** A string that is no expression, with its quotation marks. Its lines end in LF. */
  public Sketch string(String text) {
    return item(new Token.Word(text, Token.NEW, Token.Word.Kind.STRING));
  }

  public Sketch close(String bracket) {
    tokens.add(new Token.Close(bracket, Token.NEW, 0));
    return this;
  }

  /** A name that must have its standard meaning wherever the code is written. */
  public Sketch standard(String name) {
    return item(new Token.Word(name, Token.NEW, Token.Word.Kind.STANDARD));
  }

  /** A word that refers to nothing, such as the name in a definition. */
  public Sketch word(String text) {
    return item(new Token.Word(text, Token.NEW, Token.Word.Kind.ATOM));
  }

  /** Stands for what cannot be written, with the reason for refusing any code that has it. */
  public Sketch missing(String reason) {
    return item(new Token.Word(reason, Token.NEW, Token.Word.Kind.MISSING));
  }

  /** How many tokens it has so far. */
  public int length() {
    return tokens.size();
  }

  public Sketch binder(Variable variable) {
    binders.add(variable);
    return item(new Token.Name(variable, Token.NEW));
  }

  public Sketch child(Slot slot, Code child) {
    slots.add(slot);
    children.add(child);
    return item(new Token.Child(children.size() - 1));
  }

  /** What comes next stays on this line. */
  public Sketch space() {
    if (!tokens.get(tokens.size() - 1).isBlank()) {
      tokens.add(new Token.Space(" ", Token.NEW));
    }
    return this;
  }

  /** What comes next starts a line, even if it would fit on this one. */
  public Sketch lineBreak() {
    tokens.add(Token.Break.BY_RULE);
    return this;
  }

  public Code form(Role role, Effect effect) {
    return code(Op.form("", effect, slots).withRole(role));
  }

  /** What has been built, as the call of its first child. */
  public Code call() {
    return code(Op.call(children.size() - 1, Effect.WRITES));
  }

  /** What has been built, as something that is no expression. */
  public Code part() {
    return code(Op.part("", 0, Effect.VALUE, slots));
  }

  private Code code(Op op) {
    return new Code(op, Token.NEW, tokens, children, binders);
  }

  private Sketch item(Token token) {
    Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
    if (last != null && !last.isBlank() && !(last instanceof Token.Open)) {
      tokens.add(new Token.Soft());
    }
    tokens.add(token);
    return this;
  }
}
