package dev.refrain.dialect.rfn;

import dev.refrain.dialect.CodeBuilder;
import dev.refrain.dialect.Dialect;
import dev.refrain.dialect.Environment;
import dev.refrain.dialect.Lowering;
import dev.refrain.dialect.ModuleSystem;
import dev.refrain.dialect.NamingCustoms;
import dev.refrain.dialect.Numbers;
import dev.refrain.dialect.SchemeNotation;
import dev.refrain.dialect.Style;
import dev.refrain.syntax.Lexicon;
import dev.refrain.syntax.SyntaxTree;
import dev.refrain.term.Effect;
import dev.refrain.term.Measure;
import dev.refrain.term.Pricing;
import java.util.List;
import java.util.regex.Pattern;

/** The {@code .rfn} language: pure, strict, and with any undefined name as a primitive. */
public final class Rfn implements Dialect {
  public static final Rfn LANGUAGE = new Rfn();

  private static final Pattern NUMBER = Pattern.compile("[-+.0-9]+([/eE][-+]?[0-9]+)?");

  private final NamingCustoms naming = NamingCustoms.load(SchemeNotation.class, "notation.names");

  private Rfn() {}

  @Override
  public String id() {
    return "refrain";
  }

  @Override
  public List<String> extensions() {
    return List.of(".rfn");
  }

  @Override
  public Lexicon lexicon() {
    return Lexicon.of("Rfn");
  }

  @Override
  public Pricing pricing(Measure measure) {
    return new Pricing(measure, false, Effect.PURE, Integer.MAX_VALUE);
  }

  @Override
  public boolean isName(String spelling) {
    boolean number = Numbers.looksNumeric(spelling) && NUMBER.matcher(spelling).matches();
    return !number
        && !spelling.startsWith("#")
        && !spelling.startsWith("\"")
        && !spelling.equals(".");
  }

  @Override
  public boolean hasForm(String name) {
    return RfnModules.KEYWORDS.contains(name);
  }

  @Override
  public boolean isPure() {
    return true;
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
    return RfnModules.INSTANCE;
  }

  @Override
  public Lowering lowering(SyntaxTree file, Environment environment) {
    return new RfnLowering(environment);
  }
}
