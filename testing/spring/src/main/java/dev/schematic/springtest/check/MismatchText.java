package dev.schematic.springtest.check;

import static java.util.Objects.requireNonNull;

import dev.schematic.springtest.check.Mismatch.Kind;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.json.JsonValue;
import java.util.List;

/** What came, what was promised and by whom, and the fix. No value is shown but an enum's or a type id. */
final class MismatchText {
    private static final String STATE_IT = "state what is written with `@SchematicSource(mappings = ...)`.";

    private MismatchText() {}

    static String of(Mismatch mismatch) {
        String union = mismatch.union().isEmpty() ? "" : mismatch.union() + " ";
        return "`" + mismatch.path() + "` " + whatCame(mismatch) + ", but " + promise(mismatch) + ". " + union
                + fix(mismatch);
    }

    private static String whatCame(Mismatch mismatch) {
        JsonValue value = mismatch.value();
        if (value == null) {
            return "is missing";
        }
        return switch (mismatch.kind()) {
            case UNDECLARED, UNKNOWN_KEY -> "is sent";
            case UNKNOWN_VALUE, UNKNOWN_TYPE_ID ->
                "is " + (value.isObject() || value.isArray() ? TypeText.kindOf(value) : TypeText.literal(value));
            case WRONG_FORM -> "is " + wrongForm(value, mismatch.expected());
            default -> "is " + TypeText.kindOf(value);
        };
    }

    private static String wrongForm(JsonValue value, Schema expected) {
        if (value.isArray()) {
            return "an array of " + value.items().size();
        } else if (value.isNumber()) {
            return value.isInteger() ? "a number out of range" : "a number with a fraction";
        }
        String form = expected.resolved().json().text("x-form");
        return TypeText.kindOf(value) + (form.isEmpty() ? " of another form" : " that is not " + form);
    }

    private static String promise(Mismatch mismatch) {
        String owner = mismatch.owner().place().describe();
        if (mismatch.kind() == Kind.UNDECLARED) {
            return owner + " does not declare it";
        }
        String typed = owner + " is typed `" + TypeText.of(mismatch.owner().type()) + "`";
        Schema expected = mismatch.expected();
        return switch (mismatch.kind()) {
            case MISSING -> typed + " and always there";
            case UNKNOWN_VALUE ->
                expected.members().stream().anyMatch(member -> !member.name().isEmpty())
                        ? typed + ", whose values are " + TypeText.valuesOf(List.of(expected))
                        : typed;
            case WRONG_FORM ->
                requireNonNull(mismatch.value()).isNumber()
                        ? typed + ", and is a whole number of its Java size"
                        : typed;
            default -> typed;
        };
    }

    private static String fix(Mismatch mismatch) {
        boolean isOwners = mismatch.owner().path().equals(mismatch.path());
        boolean ofHandler = mismatch.owner().path().equals("$") && mismatch.kind() != Kind.UNDECLARED;
        if (!mismatch.owner().place().isJava()) {
            return "Correct the answer or the schematic.";
        } else if (mismatch.kind() != Kind.UNKNOWN_TYPE_ID && !mismatch.union().isEmpty()) {
            return "Send one of the union's members, or list this class in `@JsonSubTypes` with an id of its own.";
        } else if (mismatch.kind() == Kind.NULL && isOwners && mismatch.owner().optional()) {
            return "It may be left out, but not null: look for what overrides its inclusion.";
        }
        return switch (mismatch.kind()) {
            case NULL -> isOwners ? "Mark it `@Nullable`." : "Mark its element type `@Nullable`.";
            case MISSING -> "Send it, or mark it `@Attribute(optional = true)`.";
            case UNDECLARED -> "Keep it from being sent, as `@JsonIgnore` does, or declare it.";
            case UNKNOWN_VALUE -> "Send one of those values, or add this one to the type.";
            case UNKNOWN_KEY -> "Send only such keys, or correct the type of the keys.";
            case UNKNOWN_TYPE_ID -> "Send one of them, or list the class in `@JsonSubTypes`.";
            case WRONG_KIND, WRONG_FORM ->
                (ofHandler ? "Correct the handler's return type, or " : "Send that type, or ") + STATE_IT;
        };
    }
}
