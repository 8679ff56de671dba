package dev.refrain;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.refrain.cli.Main;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayeringTest {
  /** Top to bottom. A package imports only from the rows below its own. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of("cli"),
          List.of("lsp"),
          List.of("lsp.handlers"),
          List.of("lsp.transport"),
          List.of("explain"),
          List.of("report"),
          List.of("corpus", "drawing"),
          List.of("workspace"),
          List.of("equations"),
          List.of("evaluation"),
          List.of("ide"),
          List.of("refactor.suggest", "refactor.selection"),
          List.of("refactor.dedupe"),
          List.of("refactor.compress"),
          List.of("refactor.extract"),
          List.of("refactor.reuse", "refactor.inline", "refactor.rename"),
          List.of("refactor.call"),
          List.of("naming", "copies", "placement"),
          List.of("rewrite"),
          List.of("rewrite.print"),
          List.of("program"),
          List.of("program.graph"),
          List.of(
              "dialect.scheme", "dialect.plain", "dialect.smt", "dialect.elisp", "dialect.clojure"),
          List.of("dialect.clojure.forms"),
          List.of("dialect.clojure.source"),
          List.of("dialect.scheme.forms", "dialect.elisp.forms", "dialect.lower"),
          List.of("dialect.macros"),
          List.of("dialect.forms"),
          List.of("dialect", "dialect.draft"),
          List.of("dialect.file"),
          List.of("learn.select", "learn.incremental"),
          List.of("learn.topdown", "learn.antiunify"),
          List.of("learn"),
          List.of("egraph", "code", "verify"),
          List.of("project", "syntax", "term"),
          List.of("text", "grammar", "memo"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  @Test
  void everyPackageHasARow() {
    classes().should().resideInAnyPackage(patterns(ROWS, "")).check(CLASSES);
  }

  @Test
  void packagesImportOnlyFromLowerRows() {
    for (int row = 0; row < ROWS.size(); row++) {
      for (String name : ROWS.get(row)) {
        noClasses()
            .that()
            .resideInAPackage(pattern(name))
            .should()
            .dependOnClassesThat()
            .resideInAnyPackage(patterns(ROWS.subList(0, row + 1), name))
            .allowEmptyShould(true)
            .check(CLASSES);
      }
    }
  }

  @Test
  void theEngineKnowsNoSyntax() {
    noClasses()
        .that()
        .resideInAnyPackage(pattern("learn.."), pattern("egraph"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(pattern("syntax"))
        .check(CLASSES);
  }

  @Test
  void theVerifierSharesNoAnalysisWithTheLearner() {
    noClasses()
        .that()
        .resideInAPackage(pattern("verify"))
        .or()
        .haveSimpleName("Verifier")
        .should()
        .dependOnClassesThat()
        .haveNameMatching(".*\\.(Abstraction|Parameter|ParameterAnalysis)")
        .check(CLASSES);
  }

  @Test
  void antlrStaysInSyntax() {
    noClasses()
        .that()
        .resideOutsideOfPackages(pattern("syntax"), pattern("grammar"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.antlr..", pattern("grammar"))
        .check(CLASSES);
  }

  @Test
  void onlyLspKnowsTheProtocol() {
    noClasses()
        .that()
        .resideOutsideOfPackage(pattern("lsp.."))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.eclipse.lsp4j..")
        .check(CLASSES);
  }

  private static String[] patterns(List<List<String>> rows, String except) {
    return rows.stream()
        .flatMap(List::stream)
        .filter(name -> !name.equals(except))
        .map(LayeringTest::pattern)
        .toArray(String[]::new);
  }

  private static String pattern(String name) {
    return "dev.refrain." + name;
  }
}
