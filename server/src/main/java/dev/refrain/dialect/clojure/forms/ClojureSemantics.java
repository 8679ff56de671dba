package dev.refrain.dialect.clojure.forms;

import static dev.refrain.dialect.file.WordTables.CLOJURE;

import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.clojure.source.FileSetting;
import dev.refrain.dialect.clojure.source.Libraries;
import dev.refrain.dialect.clojure.source.Namespace;
import dev.refrain.dialect.clojure.source.Words;
import dev.refrain.dialect.forms.FormTable;
import dev.refrain.dialect.forms.Names;
import dev.refrain.dialect.forms.Part;
import dev.refrain.dialect.forms.Reading;
import dev.refrain.dialect.forms.Semantics;
import dev.refrain.dialect.forms.Use;
import dev.refrain.syntax.Node;
import dev.refrain.term.Op;
import dev.refrain.term.Role;
import org.jspecify.annotations.Nullable;

/** What the lowerer needs to know of Clojure, and what it finds out about one top-level form. */
final class ClojureSemantics implements Semantics {

  private final FormTable table;
  private final Namespace namespace;
  private final FileSetting file;
  private final LocalTypes binders = new LocalTypes();
  private final SyntaxQuoteMacros macros;

  ClojureSemantics(FormTable table, Namespace namespace, FileSetting file, int macroDepth) {
    this.table = table;
    this.namespace = namespace;
    this.file = file;
    macros = new SyntaxQuoteMacros(file, macroDepth);
  }

  static ClojureSemantics of(Reading reading) {
    return (ClojureSemantics) reading.names().semantics();
  }

  /** Whether a name can be called like any other. */
  static boolean isFunction(Meaning meaning) {
    return meaning instanceof Meaning.Value
        && !(meaning.symbol().home().equals(Libraries.CORE)
            && CLOJURE.has("compiling", meaning.symbol().name()));
  }

  /** Whether a head is a member, or a function of JavaScript, which is called on its module. */
  boolean callsHost(String head, boolean local) {
    return namespace.isMember(head) || (!local && namespace.javaScript().absolute(head) != null);
  }

  Namespace namespace() {
    return namespace;
  }

  FileSetting file() {
    return file;
  }

  LocalTypes binders() {
    return binders;
  }

  SyntaxQuoteMacros macros() {
    return macros;
  }

  @Override
  public FormTable table() {
    return table;
  }

  @Override
  public boolean isName(Node node) {
    return Words.isName(node);
  }

  @Override
  public @Nullable Op literal(Node leaf) {
    String text = leaf.text();
    if (isName(leaf)) {
      return null;
    }
    Role role =
        switch (text.charAt(0)) {
          case '"' -> Role.STRING;
          case '#' -> leaf.isAtom() ? Role.NUMBER : Role.QUOTED_DATA;
          case '\\' -> Role.CHARACTER;
          case 't', 'f' -> Role.BOOLEAN;
          case ':', 'n' -> Role.CONSTANT;
          default -> Role.NUMBER;
        };
    return Op.literal(text, role);
  }

  @Override
  public @Nullable Use notation(Node node, Names names) {
    return new Notation(node, names, this).use();
  }

  @Override
  public boolean isPunctuation(Node node, Names names) {
    return Notation.isPartial(node);
  }

  @Override
  public boolean isCallable(Node literal) {
    return Words.isKeyword(literal);
  }

  /** Before a method, the name of a class means the class even where a local has it. */
  @Override
  public boolean canBind(Node node, Part.Binding binding, Names names) {
    String name = node.text();
    return isName(node)
        && !name.equals("&")
        && name.indexOf('/') < 0
        && name.indexOf('.') < 0
        && !Words.isArgument(name)
        && namespace.className(name) == null;
  }

  @Override
  public Use macroUse(Node use, Names names) {
    return macros.read(use, names);
  }

  @Override
  public boolean mayDefine(Node list, Names names) {
    return CLOJURE.has("definitions", names.row(list.head()));
  }
}
