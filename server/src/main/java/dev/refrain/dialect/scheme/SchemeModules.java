package dev.refrain.dialect.scheme;

import static dev.refrain.dialect.file.WordTables.SCHEME;

import dev.refrain.dialect.Declarations;
import dev.refrain.dialect.Listing;
import dev.refrain.dialect.Meaning;
import dev.refrain.dialect.ModuleEditor;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.Outline;
import dev.refrain.syntax.Node;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Symbol;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Scheme's libraries, modules and loads, as the project's graph needs them. */
final class SchemeModules implements ModuleSystem {
  static final SchemeModules INSTANCE = new SchemeModules();

  private SchemeModules() {}

  @Override
  public Outline outline(SyntaxTree file) {
    return OutlineReader.read(file);
  }

  @Override
  public List<Node> members(SyntaxTree file) {
    return Modules.members(file);
  }

  @Override
  public boolean onlyDeclares(Node form) {
    return Modules.isDeclaration(form)
        || SchemeDefiners.definesSyntax(form.head())
        || form.head().equals("quote");
  }

  @Override
  public boolean definesProceduralMacro(Node form) {
    return SchemeDefiners.definesSyntax(form.head()) && form.head().contains("macro");
  }

  @Override
  public Set<String> data(SyntaxTree file) {
    return Reflections.dataIn(file);
  }

  @Override
  public @Nullable List<Listing> listings(Node form) {
    return Listings.in(form);
  }

  @Override
  public Declarations declare(List<Stretch> stretches) {
    return DeclarationReader.read(stretches);
  }

  @Override
  public @Nullable Map<String, Meaning> library(String module) {
    return StandardLibraries.exports(module);
  }

  @Override
  public @Nullable String wellKnownRow(String module, String macro) {
    Map<String, Meaning> exports =
        library(Objects.requireNonNullElse(SCHEME.detail("kin", module), module));
    boolean tests = SCHEME.has("testing-libraries", module) && SCHEME.has("tests", macro);
    return tests || (exports != null && exports.get(macro) instanceof Meaning.Keyword)
        ? macro
        : null;
  }

  @Override
  public String assumedLibrary() {
    return StandardLibraries.PORTABLE;
  }

  @Override
  public @Nullable Meaning undefined(String name) {
    Symbol symbol = Symbol.topLevel(name);
    if (SCHEME.has("auxiliary-syntax", name)) {
      return new Meaning.Keyword(symbol, name);
    }
    return StandardLibraries.isSyntaxSomewhere(name)
        ? new Meaning.Unknown(
            symbol, "is syntax in some Schemes, and not imported here", !Standard.isSyntax(name))
        : null;
  }

  @Override
  public boolean isKnownProcedure(String name) {
    return StandardLibraries.isCommonValue(name) || SCHEME.has("host-procedures", name);
  }

  @Override
  public Set<String> passedAsFunctions(SyntaxTree file) {
    return PassedProcedures.in(file);
  }

  @Override
  public ModuleEditor editor() {
    return SchemeModuleEditor.INSTANCE;
  }

  @Override
  public List<Path> installedAt(String module) {
    String name =
        module
            .replaceFirst("^\\(srfi (\\d+)\\)$", "(srfi srfi-$1)")
            .replaceAll("[()]", "")
            .replace(' ', '/');
    List<String> folders = new ArrayList<>();
    folders.addAll(
        List.of(
            Objects.requireNonNullElse(System.getenv("GUILE_LOAD_PATH"), "")
                .split(File.pathSeparator)));
    folders.addAll(SCHEME.list("guile-folders"));
    try {
      return folders.stream()
          .filter(folder -> !folder.isEmpty() && !name.contains(".."))
          .map(folder -> Path.of(folder, name + ".scm"))
          .toList();
    } catch (InvalidPathException notAFile) {
      return List.of();
    }
  }
}
