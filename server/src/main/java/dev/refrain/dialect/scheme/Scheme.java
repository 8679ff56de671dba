package dev.refrain.dialect.scheme;

import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.SchemeNotation;
import dev.refrain.dialect.Source;
import dev.refrain.dialect.Style;
import dev.refrain.dialect.scheme.forms.SchemeTable;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * R7RS-small, tolerant of the extensions of Guile and Chez. What it cannot be sure of is opaque.
 */
public final class Scheme implements Dialect {
  public static final Scheme LANGUAGE = new Scheme();

  /**
   * People have to read the result, so a call and each argument must earn more than their atoms.
   */
  private static final int RELUCTANCE = 1;

  private final NamingCustoms naming =
      NamingCustoms.load(SchemeNotation.class, "notation.names", "scheme/scheme.names");

  private Scheme() {}

  @Override
  public String id() {
    return "scheme";
  }

  @Override
  public List<String> extensions() {
    return List.of(".scm", ".sld", ".ss", ".sls", ".sps");
  }

  @Override
  public Lexicon lexicon() {
    return Reading.ANY;
  }

  @Override
  public List<Source> read(Map<Path, String> texts, Function<Path, @Nullable Source> previous) {
    return Readers.read(texts, previous);
  }

  @Override
  public Pricing pricing(Measure measure) {
    return new Pricing(measure, false, Effect.WRITES, 1, RELUCTANCE);
  }

  @Override
  public boolean isName(String spelling) {
    return Atoms.isName(spelling);
  }

  @Override
  public boolean isPortableName(String spelling, Lexicon file) {
    return Atoms.isPortableName(spelling, Implementation.of(file));
  }

  @Override
  public boolean hasForm(String name) {
    return SchemeTable.TABLE.keywords().contains(name) || Standard.isSyntax(name);
  }

  @Override
  public boolean isPure() {
    return false;
  }

  @Override
  public CodeBuilder builder() {
    return SchemeNotation.INSTANCE;
  }

  @Override
  public Style style() {
    return SchemeNotation.INSTANCE;
  }

  @Override
  public NamingCustoms naming() {
    return naming;
  }

  @Override
  public ModuleSystem modules() {
    return SchemeModules.INSTANCE;
  }

  @Override
  public Lowering lowering(SyntaxTree file, Environment environment) {
    return SchemeLowering.of(file, environment);
  }
}
