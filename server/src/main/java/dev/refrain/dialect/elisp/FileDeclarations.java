package dev.refrain.dialect.elisp;

import static dev.refrain.dialect.file.WordTables.EMACS_LISP;

import dev.refrain.dialect.Declared;
import dev.refrain.dialect.Outline;
import dev.refrain.dialect.elisp.forms.Trees;
import dev.refrain.memo.Memo;
import dev.refrain.project.FileVariables;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.PlacedForm;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Symbol.Namespace;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What one file declares, read from its text alone. */
final class FileDeclarations {
  private static final Memo<SyntaxTree, FileDeclarations> BY_TREE = Memo.weak();

  static final String AUTOLOAD_COOKIE = ";;;###";
  private static final Pattern WITH_CODE = Pattern.compile(";;;###[\\w-]+ *\\(.*\\)\\s*");

  /**
   * All that the lowering of the file's forms depends on, beside the other files.
   *
   * @param special the variables that its top level declares before it binds them
   * @param byPosition those that are special in only a part of it
   * @param boundEarly those that it binds above a {@code require}
   * @param prefixes the first words of the names of the packages that it requires
   * @param announced the functions that it says are defined elsewhere
   * @param lateMacros the macros that it uses above their definitions
   * @param autoloaded the functions whose call may be what loads it
   * @param copied the forms that are autoloaded whole
   */
  record Rules(
      FileVariables.Binding binding,
      SymbolShorthands shorthands,
      Set<String> special,
      Set<String> byPosition,
      Set<String> boundEarly,
      Set<String> prefixes,
      Set<String> announced,
      Set<String> lateMacros,
      Set<String> autoloaded,
      Set<Node> copied) {
    boolean lexical() {
      return binding == FileVariables.Binding.LEXICAL;
    }
  }

  final Map<String, Declared.Nature> functions = new HashMap<>();
  final Map<String, Declared.Nature> variables = new HashMap<>();

  /** The definitions of its macros, and of the functions that say how they are indented. */
  final Map<String, Node> forms = new HashMap<>();

  /** The functions that it advises, aliases or defines in a way that is not understood. */
  final Set<String> changed = new HashSet<>();

  /** For a name, the head of the top-level form that may define it, or what it is an alias of. */
  final Map<String, String> madeBy = new HashMap<>();

  final Map<String, String> aliases = new HashMap<>();
  final List<Outline.Load> loads = new ArrayList<>();

  /** The variables through which its functions surely talk to others. */
  final Set<String> shared;

  final GlobalChanges changes;

  /** Where the top level first declares each variable, and where it last requires a file. */
  private final Map<String, Integer> declaredAt = new HashMap<>();

  private int lastRequire = -1;
  private int offset;
  private final Rules rules;
  private final List<Node> data;
  private final Set<String> bound = new HashSet<>();
  private final Set<String> called = new HashSet<>();
  private volatile @Nullable Set<String> free;

  static FileDeclarations of(SyntaxTree file) {
    return BY_TREE.get(file, FileDeclarations::new);
  }

  private FileDeclarations(SyntaxTree file) {
    data = file.data();
    shared = SharedVariables.in(data);
    changes = GlobalChanges.in(data);
    rules =
        new Rules(
            FileVariables.binding(file.text()),
            SymbolShorthands.in(file.text()),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>());
    boolean cookie = false;
    boolean alone = false;
    int position = 0;
    for (PlacedForm placed : file.forms()) {
      Node form = placed.form().datum();
      if (form == null) {
        String comment = placed.form().text();
        cookie |= comment.startsWith(AUTOLOAD_COOKIE);
        // A cookie with code after it on its line has that copied instead.
        alone |= comment.startsWith(AUTOLOAD_COOKIE) && !WITH_CODE.matcher(comment).matches();
        continue;
      }
      if (cookie && EMACS_LISP.has("defines", "autoload", form.head())) {
        rules.autoloaded.add(ElispDefiners.name(form));
      } else if (alone || placed.form().text().contains("\n" + AUTOLOAD_COOKIE)) {
        rules.copied.add(form);
      }
      cookie = false;
      alone = false;
      offset = placed.offset();
      topLevel(form, position++);
    }
    bound.clear();
    called.clear();
  }

  Rules rules() {
    return rules;
  }

  /** Whether the compiler may learn of a word only after it has read the form at an offset. */
  boolean declaresAfter(String word, int place) {
    return declaredAt.getOrDefault(word, -1) > place
        || (lastRequire > place && !Emacs.isPreloaded(word, Namespace.FUNCTION));
  }

  /** The variables that some function uses without binding them. */
  Set<String> free() {
    Set<String> known = free;
    if (known == null) {
      known = FreeNames.in(data, rules.lexical());
      free = known;
    }
    return known;
  }

  private void topLevel(Node form, int position) {
    String head = form.head();
    if (EMACS_LISP.has("compiler", "group", head)) {
      form.from(1).forEach(inner -> topLevel(inner, position));
      return;
    }
    if (head.equals("declare-function") || (head.equals("autoload") && form.size() < 6)) {
      rules.announced.add(
          head.equals("autoload") ? Trees.quoted(form, 1) : ElispDefiners.name(form));
    }
    if (head.equals("provide")) {
      rules.prefixes.add(ElispAtoms.firstWord(Trees.quoted(form, 1)));
    }
    if (ElispDefiners.soundsDefining(head)
        && !ElispDefiners.isFunction(form)
        && !ElispDefiners.isMacro(form)
        && ElispDefiners.variables(form).isEmpty()
        && !ElispDefiners.name(form).isEmpty()) {
      madeBy.put(ElispDefiners.name(form), head);
    }
    boolean runs = !ElispDefiners.isFunction(form) && !ElispDefiners.isMacro(form);
    Trees.forEachInCode(
        form,
        node -> {
          if (!node.head().isEmpty()) {
            if (runs && node.head().equals("require")) {
              require(node, position, node.equals(form) && node.size() == 2);
            }
            list(node, node.equals(form));
          }
        });
  }

  private void require(Node form, int position, boolean certain) {
    String feature = Trees.quoted(form, 1);
    if (!feature.isEmpty()) {
      loads.add(new Outline.Load(feature, position, false, certain, false));
      rules.boundEarly.addAll(bound);
      lastRequire = certain ? offset : lastRequire;
      if (!Emacs.isFeature(feature)) {
        rules.prefixes.add(ElispAtoms.firstWord(feature));
      }
    }
  }

  private void list(Node list, boolean atTopLevel) {
    String head = list.head();
    called.add(head);
    if ((head.equals("let") || head.equals("let*")) && list.size() > 1) {
      list.child(1).children().forEach(it -> bound.add(it.isList() ? it.head() : it.text()));
    }
    for (String variable : ElispDefiners.variables(list)) {
      (atTopLevel && !bound.contains(variable) ? rules.special : rules.byPosition).add(variable);
      declaredAt.putIfAbsent(variable, offset);
      if (!ElispDefiners.onlyDeclares(list)) {
        variables.put(variable, atTopLevel ? Declared.Value.VARIABLE : new Declared.MadeBy(head));
      }
    }
    Structures.functions(list).forEach(this::define);
    if (ElispDefiners.isMacro(list) || ElispDefiners.isFunction(list)) {
      function(list, atTopLevel);
    } else if (head.equals("autoload") && list.size() == 6 && !list.child(5).isAtom("nil")) {
      madeBy.put(Trees.quoted(list, 1), "an autoload of a macro");
    } else if (head.equals("defalias") || head.equals("define-obsolete-function-alias")) {
      aliases.put(
          Trees.quoted(list, 1), list.count("macro") > 0 ? "defmacro" : Trees.quoted(list, 2));
    }
    String other = ElispDefiners.changed(list);
    if (!other.isEmpty()) {
      changed.add(other);
    }
  }

  private void function(Node form, boolean atTopLevel) {
    String name = ElispDefiners.name(form);
    if (ElispDefiners.isMacro(form) || Trees.declared(form, "indent") != null) {
      forms.put(name, form);
    }
    if (!ElispDefiners.isMacro(form)) {
      define(
          name,
          atTopLevel && !form.head().equals("cl-defmethod")
              ? Declared.Value.PROCEDURE
              : Declared.Value.VARIABLE);
      return;
    }
    define(
        name,
        atTopLevel
            ? new Declared.Macro(Set.of(), Set.of())
            : new Declared.Doubtful("is a macro that may not be defined"));
    if (called.contains(name)) {
      rules.lateMacros.add(name);
    }
  }

  private void define(String name, Declared.Nature nature) {
    functions.merge(name, nature, Definitions::either);
  }
}
