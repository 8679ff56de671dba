package dev.refrain.dialect.forms;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Obstacle.Remedy;
import dev.refrain.dialect.Scope;
import dev.refrain.syntax.Node;
import dev.refrain.term.Guess;
import dev.refrain.term.Role;
import dev.refrain.term.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** What the names mean at one place in a form, and so what a list there is. */
public final class Names {
  /** Parts a name that a macro's template brings in from the mark that keeps it apart. */
  public static final char MARK = '\0';

  private final Semantics semantics;
  private final Environment environment;
  private final Scope scope;

  /** For each body around with a macro use that may be a definition: what, and by which macro. */
  private final List<Map<String, String>> suspects = new ArrayList<>();

  private final Map<List<Object>, Use> macroUses = new HashMap<>();

  public Names(Semantics semantics, Environment environment) {
    this.semantics = semantics;
    this.environment = environment;
    scope = new Scope(semantics.traits().sigil(), semantics::canonical);
  }

  public Semantics semantics() {
    return semantics;
  }

  public Environment environment() {
    return environment;
  }

  public Scope scope() {
    return scope;
  }

  /** A name without its {@link #MARK}. */
  public static String spelling(String name) {
    int mark = name.indexOf(MARK);
    return mark < 0 ? name : name.substring(0, mark);
  }

  /** Whether a name is a local as the head of a list. */
  public boolean isLocal(String name) {
    return scope.binderOf(name, semantics.traits().headNamespace()) != null;
  }

  /** What a name that is no local means as the head of a list. */
  public Meaning meaning(String name) {
    return meaning(name, semantics.traits().headNamespace());
  }

  public Meaning meaning(String name, Symbol.Namespace namespace) {
    Meaning meaning = environment.meaning(name, namespace);
    if (suspects.isEmpty() || meaning instanceof Meaning.Keyword) {
      return meaning;
    }
    // A macro may make names up, so it may define whatever nothing else does.
    boolean undefined =
        meaning instanceof Meaning.Presumed
            || (meaning instanceof Meaning.Unknown unknown && unknown.undefined());
    for (Map<String, String> suspected : suspects) {
      String macro = suspected.get(name);
      if (macro != null || (undefined && !suspected.containsValue(name))) {
        String by = macro != null ? macro : suspected.values().iterator().next();
        return new Meaning.Unknown(
            meaning.symbol(), "may be defined by the use of '" + by + "' in its body", false);
      }
    }
    return meaning;
  }

  /** Does some work while macro uses nearby may have defined names, each given with its macro. */
  public <T> T suspecting(Map<String, String> names, Supplier<T> work) {
    if (names.isEmpty()) {
      return work.get();
    }
    suspects.add(names);
    T result = work.get();
    suspects.remove(suspects.size() - 1);
    return result;
  }

  /** The key in the table of the keyword that a name is here; empty if it is none. */
  public String row(String name) {
    return !name.isEmpty()
            && !isLocal(name)
            && environment.meaning(name, semantics.traits().headNamespace())
                instanceof Meaning.Keyword keyword
        ? keyword.row()
        : "";
  }

  /** The role that the table gives to the head of a list. */
  public Role role(Node list) {
    return hasGlobalHead(list) && meaning(list.head()) instanceof Meaning.Keyword keyword
        ? semantics.table().role(keyword)
        : Role.NONE;
  }

  public boolean hasGlobalHead(Node node) {
    return !node.head().isEmpty() && semantics.isName(node.child(0)) && !isLocal(node.head());
  }

  /** Whether a name at the head of a list makes that list a call. */
  public boolean isCallable(String name) {
    return isLocal(name) || meaning(name) instanceof Meaning.Value;
  }

  /** Whether an operand is a message, which a tool such as xgettext finds by the head before it. */
  public boolean staysWithHead(Node operand, Node list) {
    return operand.isString() && environment.keepsLiterals(list.head());
  }

  /** Whether a node is, or may be, a definition. */
  public boolean mayDefine(Node node) {
    return hasGlobalHead(node)
        && !isCallable(node.head())
        && (role(node) == Role.DEFINITION || semantics.mayDefine(node, this));
  }

  /** What a node is that is no leaf. */
  public Use use(Node node) {
    Use notation = semantics.notation(node, this);
    if (notation != null) {
      return notation;
    }
    if (!node.isList() || node.size() == 0) {
      return new Use.Opaque(new Obstacle(node.isList() ? node.flat() : node.text(), "is not read"));
    }
    if (!hasGlobalHead(node)) {
      return call(node, new Use.Call(semantics.traits().unknownEffect()));
    }
    Meaning meaning = meaning(node.head());
    if (meaning instanceof Meaning.Value value) {
      return call(node, new Use.Call(semantics.calling(value, node)));
    }
    if (meaning instanceof Meaning.Keyword keyword) {
      return semantics.table().read(node, keyword, this);
    }
    if (meaning instanceof Meaning.Macro) {
      // Finding out what a statement is takes the same expansion as lowering it.
      List<Object> place = List.of(node, scope.depth(), suspects.size());
      Use use =
          macroUses.containsKey(place) ? macroUses.get(place) : semantics.macroUse(node, this);
      macroUses.put(place, use);
      return use;
    }
    String doubt = semantics.doubt(node, this);
    if (meaning instanceof Meaning.Unknown unknown) {
      Remedy remedy = doubt == null && !unknown.isMacro() ? Remedy.PROCEDURE : Remedy.LIKE;
      return new Use.Opaque(new Obstacle(node.head(), unknown.reason(), remedy));
    }
    boolean vouched = meaning instanceof Meaning.Presumed presumed && presumed.vouched();
    Guess guess = vouched ? null : Guess.procedure(spelling(node.head()));
    return doubt == null
        ? call(node, new Use.Call(semantics.traits().unknownEffect(), guess))
        : new Use.Opaque(new Obstacle(node.head(), doubt, Remedy.LIKE));
  }

  private Use call(Node list, Use.Call call) {
    for (Node child : list.children()) {
      if (semantics.isPunctuation(child, this)) {
        return new Use.Opaque(new Obstacle(child.text(), "does not belong in a call"));
      }
    }
    return call;
  }
}
