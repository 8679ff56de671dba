package dev.refrain.workspace;

import dev.refrain.equations.Inference;
import dev.refrain.equations.Proposal;
import dev.refrain.learn.Progress;
import dev.refrain.term.Cancellation;
import dev.refrain.text.InputException;
import java.util.List;
import java.util.Objects;

/** Asks for the equations of one project, whose languages all share its {@code .rewrites} files. */
public final class ProposedEquations {
  private ProposedEquations() {}

  /** See {@link Inference#run}. */
  public static List<Proposal> of(
      Snapshot snapshot,
      List<Analysis> chosen,
      List<String> operators,
      Progress progress,
      Cancellation cancellation) {
    if (chosen.stream().map(snapshot::settingsFile).distinct().count() > 1) {
      throw new InputException(
          "equations are proposed for one project at a time, and there are several here; choose one");
    }
    List<Inference.Subject> languages =
        snapshot.analyses().stream()
            .filter(
                it ->
                    chosen.stream()
                        .anyMatch(
                            one ->
                                Objects.equals(
                                    snapshot.settingsFile(one), snapshot.settingsFile(it))))
            .map(it -> new Inference.Subject(it.program(), it.scope(), it.options()))
            .toList();
    return Inference.run(languages, operators, progress, cancellation);
  }
}
