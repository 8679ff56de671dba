package dev.refrain.lsp.handlers;

import dev.refrain.ide.Signature;
import dev.refrain.lsp.transport.Client;
import dev.refrain.program.Program;
import dev.refrain.text.Span;
import java.util.List;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.jspecify.annotations.Nullable;

/** The parameters of the call being written. */
public final class SignatureRequests {
  private SignatureRequests() {}

  public static @Nullable SignatureHelp at(Context context, SignatureHelpParams params) {
    return context
        .ownCursor(params)
        .flatMap(
            cursor ->
                Signature.at(cursor.program(), cursor.location())
                    .map(signature -> help(context.client(), cursor.program(), signature)))
        .orElse(null);
  }

  private static SignatureHelp help(Client client, Program program, Signature signature) {
    String header = signature.header().text();
    String documentation = signature.function().documentation(program);
    SignatureInformation information = new SignatureInformation(header);
    information.setDocumentation(documentation.isBlank() ? null : documentation);
    information.setParameters(
        signature.parameterSpans().stream().map(span -> parameter(client, header, span)).toList());
    return new SignatureHelp(List.of(information), 0, signature.argument());
  }

  private static ParameterInformation parameter(Client client, String header, Span span) {
    ParameterInformation parameter = new ParameterInformation(span.of(header));
    if (client.takesLabelOffsets()) {
      parameter.setLabel(Tuple.two(span.start(), span.end()));
    }
    return parameter;
  }
}
