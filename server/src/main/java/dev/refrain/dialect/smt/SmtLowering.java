package dev.refrain.dialect.smt;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Expr;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.syntax.Node;
import dev.refrain.term.Pricing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Lowers the commands of a script that stand at one time in it.
 *
 * @param barred the names that the script spells with bars
 * @param added the new functions, or the variables of an equation
 * @param logic null for the one that the script has set
 * @param equated the sorts at which equations are to be stated
 */
record SmtLowering(
    SmtLib language,
    Environment environment,
    Script script,
    Set<String> barred,
    int time,
    Map<String, Script.Symbol> added,
    @Nullable Logic logic,
    Set<Sort> equated)
    implements Lowering {
  private static final Set<String> WITH_TERMS =
      Set.of("assert", "rule", "define-fun", "define-fun-rec", "define-const");

  static SmtLowering of(
      SmtLib language, Environment environment, Script script, Set<String> barred) {
    return new SmtLowering(language, environment, script, barred, 0, Map.of(), null, Set.of());
  }

  Logic logicInForce() {
    return logic != null ? logic : script.scopes.moments.get(time).logic();
  }

  /** The declarations of a name that hold here. */
  List<Script.Symbol> functions(String name) {
    Script.Symbol own = added.get(name);
    return own != null && script.scopes.lasts(own.from(), time)
        ? List.of(own)
        : script.functions(name, time);
  }

  @Override
  public Item lower(Node form) {
    if (logic != null) {
      return new Item(sorter(form).expression(), List.of(), List.of());
    }
    List<Definition> declared =
        script.declaredBy(form).stream().map(name -> new Definition(name, null, null)).toList();
    if (!WITH_TERMS.contains(form.head())) {
      return new Item(Shape.sealed(form), declared, List.of());
    }
    Sorter sorter = sorter(form);
    Expr command = sorter.expression();
    if (!form.head().startsWith("define") || command.children().isEmpty()) {
      return new Item(command, declared, List.of());
    }
    Node name = form.child(1);
    if (script.printsModel && script.count(name.text()) == 0 && command.binders().isEmpty()) {
      Obstacle listed =
          new Obstacle("get-model", "would list a new constant among the script's own");
      return new Item(command.blockedBy(listed), List.of(), List.of());
    }
    Rank rank = new Commands(script, time, form).ofDefinition();
    Expr body = command.child(0);
    boolean once = script.count(name.text()) <= 1;
    boolean inlines =
        once
            && rank != null
            && rank.result().equals(sorter.sortOfBody())
            && !body.term().contains(it -> it.op().staysInPlace());
    List<Definition> definitions =
        new ArrayList<>(
            List.of(new Definition(name, inlines ? body : null, once ? command : null)));
    declared.stream().filter(it -> !it.name().equals(name)).forEach(definitions::add);
    return new Item(command, definitions, List.of());
  }

  Sorter sorter(Node form) {
    SmtSemantics semantics = new SmtSemantics(this);
    return new Sorter(this, semantics, TopLevelForm.lower(form, semantics, environment).expr());
  }

  @Override
  public Lowering at(int offset) {
    return new SmtLowering(
        language, environment, script, barred, script.scopes.timeAt(offset), added, logic, equated);
  }

  @Override
  public Lowering defining(Node definition, int offset) {
    int from = script.scopes.timeAt(offset);
    String name = definition.child(1).text();
    Map<String, Script.Symbol> more = new HashMap<>(added);
    more.put(
        name,
        new Script.Symbol(
            name,
            Script.Kind.DEFINED,
            new Commands(script, from, definition).ofDefinition(),
            from));
    return new SmtLowering(language, environment, script, barred, time, more, logic, equated);
  }

  @Override
  public Lowering forEquations(List<Source> project) {
    Set<Sort> sorts = Instances.sortsOf(project.stream().map(it -> language.script(it.tree())));
    return new SmtLowering(
        language, environment, language.empty(), Set.of(), 0, Map.of(), Logic.NONE, sorts);
  }

  /** The same, with sorts for an equation's variables. */
  SmtLowering instance(Map<String, Script.Symbol> variables, Logic under) {
    return new SmtLowering(language, environment, script, barred, time, variables, under, equated);
  }

  @Override
  public List<Lowering> instances(Node left, Node right) {
    return language.instances.of(left, right, this);
  }

  @Override
  public int seenFrom(int first, int last) {
    return script.scopes.seenFrom(first, last);
  }

  @Override
  public Pricing pricing(Pricing usual) {
    return script.printsModel ? usual.withoutConstants() : usual;
  }

  @Override
  public boolean isKeyword(String name) {
    return language.hasForm(name);
  }

  @Override
  public boolean isReserved(String name) {
    String plain = Symbols.canonical(name);
    return isKeyword(plain)
        || language.theories.has(plain)
        || language.file.list("taken").contains(plain)
        || plain.matches(
            "(is|get|set|declare|define)-.*|(re|str|seq|fp|int|real|set|bag|rel|table|ff)\\..*|bv[a-z0-9]+|[@.].*")
        || barred.contains(plain);
  }

  /** No new local hides a name of the script or of a theory, under either spelling. */
  @Override
  public boolean isSpecial(String name) {
    return script.count(name) > 0
        || language.theories.has(Symbols.canonical(name))
        || barred.contains(Symbols.canonical(name))
        || name.matches("[@.].*");
  }

  @Override
  public Set<String> keywords() {
    return language.table.keywords().stream().filter(Symbols::isName).collect(Collectors.toSet());
  }

  @Override
  public int leadingOperands(String head, boolean firstOperandIsAtom) {
    return language.style.leadingOperands(head, LIKE_A_CALL);
  }
}
