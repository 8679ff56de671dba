package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Definition;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Item;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.Obstacle;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.dialect.lower.PluginLowering;
import dev.refrain.dialect.lower.TopLevelForm;
import dev.refrain.memo.Memo;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Role;
import dev.refrain.term.Slot;
import dev.refrain.term.Symbol;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    implements PluginLowering, Environment.Layer {

  /** What a file's text says of how it is lowered. */
  private record Text(Set<Node> outside, boolean mayResume) {
    static Text of(SyntaxTree file) {
      Set<Node> outside = new HashSet<>(file.data());
      Modules.firstNamespace(file).forEach(outside::remove);
      return new Text(
          Set.copyOf(outside),
          file.text().contains("(shift ")
              || SCHEME.list("resuming").stream().anyMatch(file.text()::contains));
    }
  }

  private static final Memo<SyntaxTree, Text> TEXTS = Memo.weak();

  static SchemeLowering of(FormTable table, SyntaxTree file, Environment environment) {
    Text text = TEXTS.get(file, Text::of);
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
        new SchemeSemantics(table, new MacroTraits(environment), text.mayResume),
        strange ? Set.copyOf(file.data()) : text.outside);
  }

  @Override
  public Meaning meaning(String name, Symbol.Namespace namespace) {
    return declared.contains(name) && !(environment.meaning(name) instanceof Meaning.Value)
        ? new Meaning.Value(Symbol.topLevel(name), Effect.VALUE, Effect.WRITES)
        : environment.meaning(name);
  }

  @Override
  public Environment project() {
    return environment;
  }

  @Override
  public Names names() {
    return new Names(semantics, this);
  }

  @Override
  public Item lower(Node form) {
    String reason =
        "is outside the first module of its file, or where 'define' has another meaning";
    return sealed.contains(form)
        ? Item.sealed(form, new Obstacle(form.head(), reason))
        : group(form, false);
  }

  /** Among a library's declarations, {@code begin} needs no import. */
  private Item group(Node form, boolean inLibrary) {
    boolean library = Modules.isLibrary(form);
    boolean block =
        form.head().equals("begin") && (inLibrary || names().row("begin").equals("begin"));
    return !library && !block
        ? member(form)
        : Item.group(
            form,
            library ? Role.NONE : Role.BLOCK,
            Slot.CLOSED,
            Modules.contents(form),
            it -> Modules.isLibrary(it) ? member(it) : group(it, library));
  }

  private Item member(Node form) {
    if (Modules.isDeclaration(form)) {
      return Item.sealed(form, null);
    }
    Item item = TopLevelForm.lower(form, semantics, this);
    List<Definition> found = item.definitions();
    if (Loads.exposesLocals(form)) {
      return Item.sealed(
              form,
              new Obstacle(form.head(), "shows its local variables to code that is elsewhere"))
          .defining(found.stream().map(it -> Definition.unseen(it.name())).toList());
    }
    return item.defining(
        found.isEmpty()
            ? namesDefinedBy(form).stream().map(Definition::unseen).toList()
            : found.stream().map(it -> trusted(it, form)).toList());
  }

  /** A procedure can be seen into if its name never means anything else. */
  private Definition trusted(Definition definition, Node form) {
    return meaning(definition.name().text()) instanceof Meaning.Value value
            && value.isSettled()
            && !names().row(form.head()).equals("define-inlinable")
        ? definition
        : Definition.unseen(definition.name());
  }

  private List<Node> namesDefinedBy(Node form) {
    RecordType record = RecordType.of(form);
    if (record != null) {
      return record.names();
    }
    if (!names().mayDefine(form) || form.size() < 2) {
      return List.of();
    }
    Node target = form.child(1);
    List<Node> defined =
        names().row(form.head()).equals("define-values") && target.isList()
            ? target.children()
            : List.of(Statements.definedName(target));
    return defined.stream().filter(SchemeAtoms::isName).toList();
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
        || SCHEME.has("unbound-words", name)
        || isKeyword(name)
        || StandardLibraries.builtIn(implementation, name) != null
        || (meaning(name) instanceof Meaning.Value value
            && !isInSight(value.symbol())
            && !declared.contains(name));
  }
}
