package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import dev.schematic.processor.render.module.SourceModule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes the union of the errors that exception handlers send, and its type guard: for each controller, and for all.
 *
 * @param namesByMembers most controllers have the same advice, and so share one guard
 */
record FailureGuards(
        Context context, ClientSyntax syntax, SourceModule module, Map<Set<String>, String> namesByMembers) {
    FailureGuards(Context context, ClientSyntax syntax, SourceModule module) {
        this(context, syntax, module, new HashMap<>());
    }

    /** A controller without a known error body gets none. */
    void declare(List<ClientExports> parts) {
        List<Failure> all = new ArrayList<>();
        parts.forEach(part -> all.addAll(failuresOf(part)));
        declare("Failure", "any controller", all);
        for (ClientExports part : parts) {
            List<Failure> failures = failuresOf(part);
            if (!failures.isEmpty()) {
                declare(part.stem() + "Failure", "this controller", failures);
            }
        }
    }

    private static List<Failure> failuresOf(ClientExports part) {
        Set<Failure> failures = new LinkedHashSet<>();
        part.endpoints().forEach(endpoint -> failures.addAll(endpoint.failures()));
        Set<ResponseBody.Kind> unknown = Set.of(ResponseBody.Kind.NONE, ResponseBody.Kind.ANY);
        return Lists.filter(failures, each -> !unknown.contains(each.body().kind()));
    }

    private void declare(String name, String subject, List<Failure> failures) {
        Set<String> members = new LinkedHashSet<>();
        Set<String> described = new LinkedHashSet<>();
        failures.sort(Comparator.comparingInt(Failure::status));
        for (Failure failure : failures) {
            boolean anyStatus = failure.status() == Failure.ANY_STATUS;
            String status = anyStatus ? "number" : String.valueOf(failure.status());
            Type body = failure.body().type();
            for (String outline : new BodyOutlines(context).of(body)) {
                members.add("| FailedWith<" + status + ", " + syntax.write(body) + ">");
                described.add("{ " + (anyStatus ? "" : "status: " + status + ", ") + outline + " }");
            }
        }
        String head = "export type " + name + " =";
        String earlier = namesByMembers.putIfAbsent(members, name);
        if (earlier != null) {
            module.declare(head + " " + earlier + ";\nexport const is" + name + " = is" + earlier + ";");
            return;
        }
        CodeWriter writer = context.writer();
        module.declare("/** An error that an exception handler sends for " + subject + ". */\n"
                + (members.isEmpty() ? head + " never" : writer.chain(head, List.copyOf(members))) + ";");
        String check = writer.list("return " + ClientRuntime.member("failedWith") + "(error, [", described, "])");
        module.declare(writer.function("export function is" + name + "(error: unknown): error is " + name, check));
    }
}
