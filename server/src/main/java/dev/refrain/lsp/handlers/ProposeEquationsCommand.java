package dev.refrain.lsp.handlers;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import dev.refrain.equations.Proposal;
import dev.refrain.lsp.transport.Errors;
import dev.refrain.report.ProposalText;
import dev.refrain.workspace.Analysis;
import dev.refrain.workspace.ProposedEquations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;

/** The command that proposes equations. It changes nothing in the project. */
public final class ProposeEquationsCommand {
  public static final String NAME = "refrain.proposeEquations";

  /**
   * What the command answers.
   *
   * @param text a {@code .rewrites} file
   * @param equations the names of those in it
   */
  public record Outcome(String text, List<String> equations) {}

  private ProposeEquationsCommand() {}

  public static Outcome run(Context context, ExecuteCommandParams params) {
    List<Object> arguments =
        new ArrayList<>(Objects.requireNonNullElse(params.getArguments(), List.of()));
    List<String> operators = takeOperators(arguments);
    List<Analysis> programs = LearnLibraryCommand.programs(context, arguments);
    List<Proposal> proposals;
    try (WorkDone bar =
        new WorkDone(context.session(), params.getWorkDoneToken(), "Trying equations")) {
      proposals =
          ProposedEquations.of(
              context.snapshot(),
              programs,
              operators,
              (fraction, size) -> bar.report(fraction, Wording.count(size, "node")),
              () -> {
                bar.checkCancelled();
                context.cancellation().check();
              });
    }
    List<String> names =
        proposals.stream()
            .flatMap(it -> it.equations().stream())
            .map(Proposal.Equation::name)
            .toList();
    Outcome outcome = new Outcome(ProposalText.of(proposals), names);
    if (names.isEmpty()) {
      context.client().show(MessageType.Info, ProposalText.NONE_HELPS);
    } else if (!context.client().isExtension()) {
      showElsewhere(context, outcome);
    }
    return outcome;
  }

  /** Removes the last argument if that is a list of operators. */
  private static List<String> takeOperators(List<Object> arguments) {
    if (arguments.isEmpty() || !(arguments.get(arguments.size() - 1) instanceof JsonArray names)) {
      return List.of();
    }
    if (!names.asList().stream().allMatch(JsonElement::isJsonPrimitive)) {
      throw Errors.invalidParams(NAME + " takes the operators as a list of names");
    }
    arguments.remove(arguments.size() - 1);
    return names.asList().stream().map(JsonElement::getAsString).toList();
  }

  /**
   * The protocol has no way to open unsaved text. Any {@code .rewrites} file that is open takes
   * effect, so this one has another ending, and lies outside the project.
   */
  private static void showElsewhere(Context context, Outcome outcome) {
    Path file;
    try {
      file = Files.writeString(Files.createTempFile("refrain-equations-", ".txt"), outcome.text);
    } catch (IOException failure) {
      throw Errors.refused(
          "The equations could not be put in a temporary file: " + failure.getMessage());
    }
    file.toFile().deleteOnExit();
    if (context.client().showsDocuments()) {
      ShowDocumentParams document = new ShowDocumentParams(context.uri(file));
      document.setTakeFocus(true);
      var unused = context.client().remote().showDocument(document);
    }
    context
        .client()
        .show(
            MessageType.Info,
            "Proposed %s in %s. To use them, save that in the project as a .rewrites file."
                .formatted(Wording.count(outcome.equations.size(), "equation"), file));
  }
}
