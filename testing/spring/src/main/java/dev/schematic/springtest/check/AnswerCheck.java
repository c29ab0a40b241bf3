package dev.schematic.springtest.check;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.schematic.springtest.contract.Place;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.json.JsonText;
import dev.schematic.springtest.json.JsonValue;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Holds the bytes of one answer against the type that its endpoint promises. */
public final class AnswerCheck {
    private static final int MOST_SHOWN = 10;

    private AnswerCheck() {}

    /** One sentence or a few for each mismatch. The bytes are read as the client reads them: UTF-8, or null if empty. */
    public static List<String> of(byte[] body, Schema type, Place handler) {
        return of(body, type, handler, UnaryOperator.identity());
    }

    /** The same, for those of the mismatches that the filter keeps. */
    public static List<String> of(byte[] body, Schema type, Place handler, UnaryOperator<List<Mismatch>> filter) {
        try {
            JsonValue document = JsonValue.of(body.length == 0 ? null : JsonText.parse(new String(body, UTF_8)));
            List<Mismatch> mismatches = filter.apply(MismatchSearch.in(document, type, handler));
            if (body.length == 0 && !mismatches.isEmpty()) {
                return List.of("the body is empty, which the client reads as null, but " + promise(type, handler)
                        + ". Answer with an error status, or mark the result `@Nullable`.");
            }
            return describe(mismatches);
        } catch (IOException notJson) {
            return List.of("the body is " + notJson.getMessage() + ", but " + promise(type, handler)
                    + ". Look at the filters, advices and serializers that write it.");
        } catch (StackOverflowError tooDeep) {
            return List.of("the body is nested too deeply to be checked. Look for a cycle among its objects,"
                    + " or give the tests a larger stack with -Xss.");
        }
    }

    /** Whether the body is of the type's kind and, if it is an object, has any of the type's properties. */
    public static boolean resembles(byte[] body, Schema type) {
        try {
            JsonValue document = JsonValue.of(JsonText.parse(new String(body, UTF_8)));
            return type.members().stream()
                    .anyMatch(member -> member.hasKind(document.kind())
                            && (!member.hasProperties()
                                    || !Collections.disjoint(
                                            member.properties().keySet(),
                                            document.entries().keySet())));
        } catch (IOException | StackOverflowError unreadable) {
            return false;
        }
    }

    private static String promise(Schema type, Place handler) {
        return handler.describe() + " is typed `" + TypeText.of(type) + "`";
    }

    /** What is wrong in the same way throughout a list is said once. */
    private static List<String> describe(List<Mismatch> mismatches) {
        Map<List<Object>, List<Mismatch>> alike = new LinkedHashMap<>();
        for (Mismatch mismatch : mismatches) {
            String name = mismatch.kind() == Mismatch.Kind.UNDECLARED
                    ? mismatch.path().substring(mismatch.owner().path().length())
                    : "";
            alike.computeIfAbsent(List.of(mismatch.kind(), mismatch.expected(), name), key -> new ArrayList<>())
                    .add(mismatch);
        }
        List<String> lines = new ArrayList<>();
        for (List<Mismatch> group : alike.values()) {
            if (lines.size() == MOST_SHOWN) {
                lines.add((alike.size() - MOST_SHOWN) + " more mismatches are not shown.");
                break;
            }
            lines.add(MismatchText.of(group.get(0))
                    + (group.size() == 1 ? "" : " (The same in " + (group.size() - 1) + " more of its values.)"));
        }
        return lines;
    }
}
