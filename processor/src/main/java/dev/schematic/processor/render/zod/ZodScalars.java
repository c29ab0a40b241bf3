package dev.schematic.processor.render.zod;

import static java.util.Objects.requireNonNull;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.model.Type;
import dev.schematic.processor.model.Value;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.render.checks.Checks;
import dev.schematic.processor.render.checks.RoundedBound;
import dev.schematic.processor.render.checks.ScalarForms;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;

/** The Zod schemas of scalars, and the calls that add constraints to a schema. */
final class ZodScalars {
    private static final String DECIMAL = "^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:[eE][+-]?\\d+)?$";

    private final Context context;
    final ZodModule module;
    private final Map<Scalar, String> schemas = new EnumMap<>(Scalar.class);
    private final Map<Check, String> spelt = new HashMap<>();

    /** All that decides the call for a constraint. A project has few of these for its many constraints. */
    private record Check(Rule rule, String demand, String message, boolean onText) {}

    ZodScalars(Context context, ZodModule module) {
        this.context = context;
        this.module = module;
    }

    String schemaOf(Scalar type) {
        return schemas.computeIfAbsent(type, this::spell);
    }

    private String spell(Scalar type) {
        Decoded decoded = context.decoded(type);
        if (decoded != null) {
            return switch (decoded) {
                case BIGINT -> module.z(type == Scalar.INT64 ? "int64()" : "bigint()");
                case DECIMAL -> module.share("decimal", matching(DECIMAL, "a number"));
                case DATE -> module.z("date()");
            };
        }
        ScalarForms.Form form = ScalarForms.of(type);
        if (form != null) {
            return module.share(form.name(), matching(form.regex(), form.noun()));
        }
        return switch (type.plain()) {
            case INT8 -> module.share("int8", module.z("int()") + rangeOf(type));
            case INT16 -> module.share("int16", module.z("int()") + rangeOf(type));
            case INT32 -> module.z("int32()");
            // It ends at 2^53, past which a number may have been rounded.
            case INT64, INTEGER -> module.z("int()");
            case NUMBER -> module.z("number()");
            case BOOLEAN -> module.z("boolean()");
            case KEY -> module.z("union([") + module.z("string(), ") + module.z("number()])");
            case NULL -> module.z("null()");
            case UNKNOWN -> module.z("unknown()");
            default -> module.z("string()");
        };
    }

    String numericKey() {
        return module.share("numericKey", matching(ScalarForms.NUMERIC_KEY, "a number"));
    }

    /** The calls that hold a value of this type to its constraints. */
    String callsFor(Type type, Checks checks) {
        // A decoded number is compared by its digits, as text is.
        boolean text = type instanceof Scalar scalar
                && (scalar.json() == Scalar.Json.STRING || context.decoded(scalar) != null);
        String calls = "";
        for (Constraint constraint : checks.onValue()) {
            Check check = new Check(constraint.rule(), constraint.demand(), constraint.message(), text);
            calls = calls.concat(spelt.computeIfAbsent(check, absent -> callFor(constraint, text)));
        }
        return calls;
    }

    /** The user's message as an argument; or nothing, which leaves the wording to Zod and its locale. */
    static String statedMessage(Constraint constraint) {
        return constraint.message().isEmpty() ? "" : CodeWriter.string(constraint.message());
    }

    /** The user's message as an argument; or ours, for a rule that Zod has no words for. */
    static String message(Constraint constraint) {
        return constraint.message().isEmpty()
                ? CodeWriter.string("Must " + constraint.demand().replace("`", ""))
                : statedMessage(constraint);
    }

    private String callFor(Constraint constraint, boolean text) {
        Rule rule = constraint.rule();
        if (rule instanceof Rule.Size size) {
            return size(size, statedMessage(constraint));
        } else if (rule instanceof Rule.Match match) {
            String literal = "/" + match.regex() + "/u";
            return ".regex(" + (match.name().isEmpty() ? literal : module.share(match.name(), literal)) + ", "
                    + message(constraint) + ")";
        } else if (rule instanceof Rule.Bound bound && !text) {
            return bound(bound, bound.single() ? message(constraint) : statedMessage(constraint));
        }
        return ".refine(" + predicateFor(rule) + ", " + message(constraint) + ")";
    }

    private String predicateFor(Rule rule) {
        if (rule instanceof Rule.Bound bound) {
            String operator = (bound.lower() ? ">" : "<") + (bound.inclusive() ? "=" : "");
            String limit = bound.limit().toString();
            return module.call("comparesTo", CodeWriter.string(operator), CodeWriter.string(limit));
        } else if (rule instanceof Rule.Digits digits) {
            String check =
                    module.call("hasDigits", String.valueOf(digits.integer()), String.valueOf(digits.fraction()));
            return digits.single() ? module.call("asFloat", check) : check;
        } else if (rule instanceof Rule.Moment moment) {
            return module.call("liesIn", moment.past() ? "'past'" : "'future'", moment.orPresent() ? "true" : "");
        }
        return rule == Rule.Plain.TRUE ? "(value): boolean => value" : "(value): boolean => !value";
    }

    private String size(Rule.Size size, String message) {
        Rule.Measure measure = size.measure();
        // Zod counts a string's code points, where Java counts UTF-16 units. They agree on what is empty.
        boolean builtIn =
                measure == Rule.Measure.ITEMS || (size.min() <= 1 && !size.hasMax() && measure != Rule.Measure.ENTRIES);
        String min = String.valueOf(size.min());
        String max = size.hasMax() ? String.valueOf(size.max()) : "Infinity";
        if (builtIn) {
            return (size.min() > 0 ? ".min" + ZodModule.parenthesize(min, message) : "")
                    + (size.hasMax() ? ".max" + ZodModule.parenthesize(max, message) : "");
        }
        String helper = switch (measure) {
            case BYTES -> "byteCount";
            case DISTINCT_ITEMS -> "distinctCount";
            case ENTRIES -> "entryCount";
            default -> "textLength";
        };
        return ".superRefine(" + module.call(helper, min, max, message) + ")";
    }

    private static String bound(Rule.Bound bound, String message) {
        RoundedBound limit = RoundedBound.of(bound);
        String inclusive = bound.lower() ? ".min" : ".max";
        String exclusive = bound.lower() ? ".gt" : ".lt";
        return (limit.inclusive() ? inclusive : exclusive) + ZodModule.parenthesize(number(limit.value()), message);
    }

    private String matching(String regex, String noun) {
        return module.z("string()") + ".regex(/" + regex + "/u, " + CodeWriter.string("Must be " + noun) + ")";
    }

    private static String rangeOf(Scalar type) {
        double maximum = requireNonNull(ScalarForms.maximumOf(type));
        return ".min(" + number(-maximum - 1) + ").max(" + number(maximum) + ")";
    }

    private static String number(double value) {
        return CodeWriter.literal(new Value.Numeric(value));
    }
}
