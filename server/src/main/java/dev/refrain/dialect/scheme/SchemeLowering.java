package dev.refrain.dialect.scheme;

import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.Shape;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.scheme.forms.SchemeTable;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PerTree;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Lowers the forms of one Scheme file.
 *
 * @param declared the new functions, which the graph does not know yet
 * @param sealed the top-level forms to leave alone
 */
record SchemeLowering(
    Environment environment,
    Implementation implementation,
    Set<String> declared,
    SchemeSemantics semantics,
    Set<Node> sealed)
    implements Lowering, Environment {

  /** Signs of continuations that may be called more than once. */
  private static final List<String> RESUMING = List.of("/cc", "continuation", "prompt", "(shift ");

  /** What a file's text says of how it is lowered. */
  private record Text(Set<Node> outside, boolean mayResume) {
    static Text of(SyntaxTree file) {
      Set<Node> outside = new HashSet<>(file.data());
      Modules.firstNamespace(file).forEach(outside::remove);
      return new Text(Set.copyOf(outside), RESUMING.stream().anyMatch(file.text()::contains));
    }
  }

  private static final PerTree<Text> TEXTS = new PerTree<>(Text::of);

  static SchemeLowering of(SyntaxTree file, Environment environment) {
    Text text = TEXTS.of(file);
    boolean strange =
        Stream.of("define", "lambda")
            .anyMatch(
                it ->
                    !(environment.meaning(it) instanceof Meaning.Keyword keyword
                        && keyword.row().equals(it)));
    return new SchemeLowering(
        environment,
        Implementation.of(file),
        Set.of(),
        new SchemeSemantics(new Macros(environment), text.mayResume),
        strange ? Set.copyOf(file.data()) : text.outside);
  }

  @Override
  public Meaning meaning(String name, Symbol.Namespace namespace) {
    return declared.contains(name) && !(environment.meaning(name) instanceof Meaning.Value)
        ? new Meaning.Value(Symbol.topLevel(name), Effect.VALUE, Effect.WRITES)
        : environment.meaning(name);
  }

  @Override
  public List<Node> definitions(Symbol symbol) {
    return environment.definitions(symbol);
  }

  @Override
  public boolean isInSight(Symbol symbol) {
    return environment.isInSight(symbol);
  }

  @Override
  public Environment home(Symbol symbol) {
    return environment.home(symbol);
  }

  @Override
  public boolean keepsLiterals(String name) {
    return environment.keepsLiterals(name);
  }

  Names names() {
    return new Names(semantics, this);
  }

  @Override
  public Item lower(Node form) {
    Obstacle obstacle =
        new Obstacle(
            form.head(),
            "is outside the first module of its file, or where 'define' has another meaning");
    return sealed.contains(form)
        ? new Item(Shape.sealed(form).blockedBy(obstacle), List.of(), List.of())
        : TopLevel.lower(form, names());
  }

  @Override
  public Lowering declaring(Set<String> functions) {
    return new SchemeLowering(environment, implementation, functions, semantics, sealed);
  }

  @Override
  public Node host(Node form, int offset) {
    List<Node> members = Modules.members(form);
    // What a begin defines or imports is not there yet for the code above it.
    if (!Modules.isLibrary(form) && members.stream().allMatch(this::isExpression)) {
      return form;
    }
    for (Node member : members) {
      // In an R6RS library, no definition may follow an expression.
      if (offset < member.end() || (isExpression(member) && form.head().equals("library"))) {
        return member;
      }
    }
    return form;
  }

  private boolean isExpression(Node member) {
    return !Modules.isDeclaration(member)
        && !names().mayDefine(member)
        && !semantics.macros().mayDefine(member.head());
  }

  @Override
  public boolean isKeyword(String name) {
    return Standard.isSyntax(name) || meaning(name) instanceof Meaning.Keyword;
  }

  @Override
  public boolean isReserved(String name) {
    return Standard.has(name)
        || SchemeTable.UNBOUND_WORDS.contains(name)
        || isKeyword(name)
        || StandardLibraries.builtIn(implementation, name) != null
        || (meaning(name) instanceof Meaning.Value value
            && !isInSight(value.symbol())
            && !declared.contains(name));
  }

  @Override
  public Set<String> namesHiddenIn(String macro) {
    return semantics.macros().capturedBy(macro);
  }

  @Override
  public Set<String> keywords() {
    return SchemeTable.TABLE.keywords().stream()
        .filter(this::isKeyword)
        .collect(Collectors.toSet());
  }

  @Override
  public int leadingOperands(String head, boolean firstOperandIsAtom) {
    boolean takesBody =
        head.startsWith("define") || head.startsWith("with-") || head.startsWith("call-with-");
    return SchemeTable.TABLE.leadingOperands(
        head, names(), firstOperandIsAtom, takesBody ? 1 : LIKE_A_CALL);
  }
}
