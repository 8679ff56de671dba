package dev.refrain.report;

import dev.refrain.equations.Proposal;
import dev.refrain.evaluation.Checker;
import java.util.List;

/** Proposed equations as a {@code .rewrites} file. */
public final class ProposalText {
  /** How every such file starts. */
  public static final String HEADING = "// Equations proposed by Refrain.";

  public static final String NONE_HELPS =
      "No equation was found that holds and makes the code smaller.";

  private ProposalText() {}

  public static String of(List<Proposal> proposals) {
    List<Proposal> some = proposals.stream().filter(it -> !it.equations().isEmpty()).toList();
    if (some.isEmpty()) {
      return HEADING + "\n// " + NONE_HELPS + "\n";
    }
    StringBuilder out =
        new StringBuilder(HEADING + " They take effect once they are in a .rewrites file\n")
            .append("// of the project, and are then taken on trust. Delete any that you doubt.\n");
    for (Proposal proposal : some) {
      out.append(
          "\n// With %s, learning leaves %s%s instead of %s.\n"
              .formatted(
                  proposals.size() > 1 ? "those for " + proposal.language() : "them",
                  Phrasing.count(proposal.improved(), "node"),
                  proposal.sampled() ? " of a sample" : "",
                  Phrasing.number(proposal.plain())));
      if (!proposal.primitives().isEmpty()) {
        out.append("// They rely on the built-in or declared meaning of: ")
            .append(String.join(" ", proposal.primitives()))
            .append("\n");
      }
      proposal.equations().forEach(equation -> out.append(paragraph(equation, proposal.sampled())));
    }
    return out.toString();
  }

  private static String paragraph(Proposal.Equation equation, boolean sampled) {
    Checker.Evidence evidence = equation.evidence();
    return "\n// %s%s. %s\n%s%s%s: %s => %s\n"
        .formatted(
            equation.gain() > 0
                ? "Saves about " + Phrasing.count(equation.gain(), "node")
                : "Saves nothing beside a full library, but without one "
                    + Phrasing.count(equation.shortening(), "node"),
            sampled ? " in the sample" : "",
            checked(evidence),
            evidence.needsSorts()
                ? "// Only for true and false: this code makes no other value.\n"
                : "",
            evidence.needsValues().isEmpty()
                ? ""
                : "// Only while its operands cannot fail, as none can in this code.\n",
            equation.name(),
            equation.left(),
            equation.right());
  }

  private static String checked(Checker.Evidence evidence) {
    if (!evidence.exhaustive()) {
      return "Checked on "
          + Phrasing.count(evidence.cases(), "example")
          + ", edge values among them.";
    }
    return evidence.cases() == 1
        ? "Checked on all cases: it has no variable, and both sides were computed."
        : "Checked on all " + Phrasing.count(evidence.cases(), "case") + ".";
  }
}
