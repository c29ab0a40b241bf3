package dev.schematic.processor.render.client;

import dev.schematic.processor.model.Endpoint;
import dev.schematic.processor.model.Failure;
import dev.schematic.processor.model.ResponseBody;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes the union of the errors that exception handlers send, and its type guard: for each controller, and for all. */
final class FailureGuards {
    private final CodeWriter writer;
    private final ClientSyntax syntax;
    private final BodyOutlines outlines;

    /** Most controllers have the same advice, and so share one guard. */
    private final Map<Set<String>, String> namesByMembers = new HashMap<>();

    private final List<String> statements = new ArrayList<>();

    FailureGuards(Context context, ClientSyntax syntax) {
        this.writer = context.writer();
        this.syntax = syntax;
        outlines = new BodyOutlines(context);
    }

    /** The statements. A controller without a known error body has none. */
    List<String> of(List<ClientExports> parts) {
        List<Failure> all = new ArrayList<>();
        for (ClientExports part : parts) {
            all.addAll(failuresOf(part));
        }
        declare("Failure", "any controller", all);
        for (ClientExports part : parts) {
            List<Failure> failures = failuresOf(part);
            if (!failures.isEmpty()) {
                declare(part.stem() + "Failure", "this controller", failures);
            }
        }
        return statements;
    }

    private static List<Failure> failuresOf(ClientExports part) {
        Set<Failure> failures = new LinkedHashSet<>();
        for (Endpoint endpoint : part.controller().endpoints()) {
            for (Failure failure : endpoint.failures()) {
                if (failure.body().kind() != ResponseBody.Kind.NONE
                        && failure.body().kind() != ResponseBody.Kind.ANY) {
                    failures.add(failure);
                }
            }
        }
        return new ArrayList<>(failures);
    }

    private void declare(String name, String subject, List<Failure> failures) {
        Set<String> members = new LinkedHashSet<>();
        Set<String> described = new LinkedHashSet<>();
        failures.sort(Comparator.comparingInt(Failure::status));
        for (Failure failure : failures) {
            boolean anyStatus = failure.status() == Failure.ANY_STATUS;
            Type body = failure.body().payload().type();
            List<String> known = outlines.of(body);
            if (!known.isEmpty()) {
                members.add(
                        "| FailedWith<" + (anyStatus ? "number" : failure.status()) + ", " + syntax.write(body) + ">");
            }
            for (String outline : known) {
                described.add("{ " + (anyStatus ? "" : "status: " + failure.status() + ", ") + outline + " }");
            }
        }
        String earlier = namesByMembers.putIfAbsent(members, name);
        if (earlier != null) {
            statements.add(
                    "export type " + name + " = " + earlier + ";\nexport const is" + name + " = is" + earlier + ";");
            return;
        }
        String head = "export type " + name + " =";
        statements.add("/** An error that an exception handler sends for " + subject + ". */\n"
                + (members.isEmpty() ? head + " never" : writer.chain(head, List.copyOf(members))) + ";");
        statements.add(writer.block(
                "export function is" + name + "(error: unknown): error is " + name + " {",
                List.of(writer.list("return " + ClientRuntime.member("failedWith") + "(error, [", described, "])")),
                ";",
                "}"));
    }
}
