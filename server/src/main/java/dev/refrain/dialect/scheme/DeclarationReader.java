package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;
import static java.util.Objects.requireNonNull;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Declared.Nature;
import dev.refrain.dialect.Declared.Trait;
import dev.refrain.dialect.Declared.Value;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleSystem.Stretch;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.forms.Statements;
import dev.refrain.syntax.Node;
import dev.refrain.term.Effect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Reads off the forms of one top level, as they load, what each name that they define is. */
final class DeclarationReader {
  private static final Nature TWO_MEANINGS = new Declared.Doubtful("has two meanings");

  private final Loading loading = new Loading();
  private final Map<String, Declared> names = new HashMap<>();
  private final Map<String, List<Node>> forms = new HashMap<>();

  /** The names that are written in the forms read so far. */
  private final Set<String> written = new HashSet<>();

  /** Those of them that stand outside the definitions of macros, which expand only later. */
  private final Set<String> writtenAsCode = new HashSet<>();

  private final Set<String> madeUp = new HashSet<>();

  private Path file = Path.of("");

  private DeclarationReader() {}

  static Declarations read(List<Stretch> stretches) {
    DeclarationReader reader = new DeclarationReader();
    List<Node> members = new ArrayList<>();
    for (Stretch stretch : stretches) {
      reader.file = stretch.file().path();
      stretch.members().stream().filter(form -> !Modules.isDeclaration(form)).forEach(reader::read);
      members.addAll(stretch.members());
    }
    List<Source> files = stretches.stream().map(Stretch::file).distinct().toList();
    files.forEach(reader::doubtHiddenNames);
    AssignedGlobals assignments = new AssignedGlobals(reader.names, members, files);
    return new Declarations(
        new Declarations.Facts(
            reader.names, assignments.certain(), assignments.possible(), assignments.handedTo()),
        reader.forms);
  }

  private void read(Node form) {
    String name = form.size() > 1 ? Statements.definedName(form.child(1)).text() : "";
    RecordType record = RecordType.of(form);
    if (record != null) {
      define(name, form, new Value(Effect.READS, Effect.WRITES, true, true));
      record.procedures().forEach((it, does) -> defineExpanded(it.text(), form, does));
    } else if (form.head().equals("define-inlinable")) {
      defineExpanded(name, form, Effect.WRITES);
      loading.define(name, form);
    } else if (isProcedureDefinition(form)) {
      define(name, form, procedure(name));
      loading.define(name, form);
    } else if (SchemeDefiners.definesSyntax(form.head()) && form.size() > 2) {
      define(name, form, macro(form));
      loading.define(name, form);
    } else if (SchemeDefiners.isDefine(form)
        || (form.head().equals("define-values") && form.size() == 3)) {
      form.from(2).forEach(loading::run);
      written.addAll(SchemeAtoms.in(form.from(2)));
      for (String variable : SchemeAtoms.in(List.of(form.child(1)))) {
        define(variable, form, loading.hasReached(variable) ? Value.VARIABLE : Value.DATUM);
      }
    } else {
      boolean isClass =
          form.head().equals("define-class")
              && !names.containsKey(form.head())
              && SchemeAtoms.isName(name)
              && !Standard.has(name);
      defineMadeProcedures(form);
      if (isClass) {
        define(name, form, procedure(name));
      }
      loading.run(form);
      if (!isClass) {
        readUncertain(form);
      }
    }
    Set<String> words = SchemeAtoms.in(List.of(form));
    written.addAll(words);
    if (!SchemeDefiners.definesSyntax(form.head())) {
      writtenAsCode.addAll(words);
    }
  }

  /** Code from outside no more assigns a class than it does a procedure. */
  private Value procedure(String name) {
    return loading.hasReached(name) ? Value.VARIABLE : Value.PROCEDURE;
  }

  private static boolean isProcedureDefinition(Node form) {
    return SchemeDefiners.isDefine(form)
        && (form.child(1).isList() || (form.size() == 3 && Formals.isLambda(form.child(2))));
  }

  private static Nature macro(Node form) {
    Set<String> words = SchemeAtoms.in(form.from(2));
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    for (String word : words) {
      if (word.equals("set!") || word.equals("fluid-let")) {
        traits.add(Trait.ASSIGNS);
      } else if (SchemeAtoms.soundsDefining(word)) {
        traits.add(Trait.DEFINES);
      }
      if (SchemeDefiners.definesSyntax(word)) {
        traits.add(Trait.DEFINES_SYNTAX);
      }
    }
    return new Declared.Macro(traits, words);
  }

  private void define(String name, Node form, Nature nature) {
    Declared earlier = names.get(name);
    boolean doubtful =
        SCHEME.has("read-by-spelling", name) || (earlier == null && hasMeantOther(name, nature));
    names.put(
        name,
        Declared.after(earlier, doubtful ? TWO_MEANINGS : nature, file, DeclarationReader::again));
    forms.computeIfAbsent(name, unseen -> new ArrayList<>()).add(form);
  }

  /** Whether the code above has been expanded or compiled with what a name meant until now. */
  private boolean hasMeantOther(String name, Nature nature) {
    if (nature instanceof Declared.Macro) {
      return writtenAsCode.contains(name);
    }
    return written.contains(name)
        && (Standard.has(name)
            || StandardLibraries.builtIn(Implementation.R7RS, name) instanceof Meaning.Keyword);
  }

  private static Nature again(Nature earlier, Nature now) {
    if (earlier instanceof Value one
        && now instanceof Value other
        && !one.expanded()
        && !other.expanded()) {
      return Value.VARIABLE;
    }
    if (earlier instanceof Declared.Macro one && now instanceof Declared.Macro other) {
      Set<Trait> traits = new HashSet<>(one.traits());
      traits.addAll(other.traits());
      Set<String> words = new HashSet<>(one.words());
      words.addAll(other.words());
      return new Declared.Macro(traits, words);
    }
    return earlier.equals(now) && now instanceof Declared.MadeBy ? now : TWO_MEANINGS;
  }

  /**
   * The accessors of a class are generic, so a method may be added to one above it or elsewhere.
   */
  private void defineMadeProcedures(Node form) {
    if (names.containsKey(form.head())) {
      return;
    }
    MadeProcedures.of(form)
        .forEach(
            (name, calling) -> {
              madeUp.add(name);
              if (form.head().equals("define-class")) {
                define(name, form, Standard.has(name) ? TWO_MEANINGS : procedure(name));
              } else if (written.contains(name)) {
                define(name, form, new Value(Effect.READS, Effect.WRITES, true, false));
              } else {
                defineExpanded(name, form, calling);
              }
            });
  }

  /** Guile makes a macro of such a procedure, which the code above its definition cannot use. */
  private void defineExpanded(String name, Node form, Effect calling) {
    define(
        name,
        form,
        written.contains(name) ? TWO_MEANINGS : new Value(Effect.VALUE, calling, true, false));
  }

  /** A definition in a branch, or by a definer that is not known, may be absent or anything. */
  private void readUncertain(Node form) {
    String head = form.head();
    if (!(SchemeAtoms.soundsDefining(head) || SchemeDefiners.definesSyntax(head))
        || form.size() < 2) {
      if (form.isList() && !Modules.isScoping(head)) {
        form.children().forEach(this::readUncertain);
      }
      return;
    }
    RecordType record = RecordType.of(form);
    List<String> defined = new ArrayList<>(List.of(Statements.definedName(form.child(1)).text()));
    if (record != null) {
      record.procedures().keySet().forEach(it -> defined.add(it.text()));
    } else if (head.equals("define-values")) {
      defined.addAll(SchemeAtoms.in(List.of(form.child(1))));
    } else if (!SchemeDefiners.definesVariable(head) && !SchemeDefiners.definesSyntax(head)) {
      form.from(2).stream().map(Node::text).filter(Standard::has).forEach(defined::add);
    }
    Nature nature =
        SchemeDefiners.definesSyntax(head)
            ? macro(form)
            : SchemeDefiners.definesVariable(head) && !head.equals("define-inlinable")
                ? Value.VARIABLE
                : new Declared.MadeBy(head);
    defined.stream()
        .distinct()
        .filter(SchemeAtoms::isName)
        .forEach(name -> define(name, form, Standard.has(name) ? TWO_MEANINGS : nature));
  }

  /** A form whose reading is in doubt may assign a name, or define it under another spelling. */
  private void doubtHiddenNames(Source source) {
    Set<String> hidden = source.tree().hiddenNames();
    for (String name : hidden.isEmpty() ? Set.<String>of() : Set.copyOf(names.keySet())) {
      Declared known = requireNonNull(names.get(name));
      if (hidden.contains(name) && !madeUp.contains(name) && known.nature() instanceof Value) {
        names.put(name, new Declared(again(known.nature(), Value.VARIABLE), known.files()));
      }
    }
    for (Node form : hidden.isEmpty() ? List.<Node>of() : source.tree().data()) {
      form.forEach(node -> doubtOddDefinition(node, source));
    }
  }

  private void doubtOddDefinition(Node form, Source source) {
    String head = plain(form.head());
    String name = form.size() > 1 ? Statements.definedName(form.child(1)).text() : "";
    if ((SchemeAtoms.soundsDefining(head) || head.equals("set!"))
        && !(head.equals(form.head()) && plain(name).equals(name))
        && source.tree().hiddenNames().contains(plain(name))) {
      names.put(
          plain(name),
          new Declared(new Declared.Doubtful("is spelled in two ways"), List.of(source.path())));
    }
  }

  private static String plain(String spelling) {
    return Spellings.unescaped(spelling).toLowerCase(Locale.ROOT);
  }
}
