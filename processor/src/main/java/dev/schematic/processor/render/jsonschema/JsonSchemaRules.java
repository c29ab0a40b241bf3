package dev.schematic.processor.render.jsonschema;

import dev.schematic.processor.model.Constraint;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.render.checks.Checks;
import dev.schematic.processor.render.checks.RoundedBound;
import dev.schematic.processor.render.code.JsonObject;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;

/**
 * Constraints as the keywords of JSON Schema. Where those cannot be exact, they let more through.
 *
 * @param exact whether each rule is said as Java checks it, even if that takes keywords that only a validator can read
 */
record JsonSchemaRules(boolean exact) {
    private static final String BEYOND_ONE_UNIT = "[^\\u0000-\\uffff]";
    private static final int MOST_DIGITS_OF_A_DOUBLE = 308;

    /** Adds to the schema of a value, which has one {@code type} if there are constraints on it. */
    JsonObject apply(Checks checks, JsonObject schema) {
        boolean text = "string".equals(schema.get("type"));
        for (Constraint constraint : checks.onValue()) {
            Rule rule = constraint.rule();
            if (rule instanceof Rule.Size size) {
                addSize(size, schema);
            } else if (rule instanceof Rule.Match match) {
                add(schema, exact ? JsonObject.of("pattern", match.regex()) : OpenApiKeywords.keywordsOf(match));
                if (!exact && text && match.name().equals("notBlank")) {
                    tighten("minLength", 1, true, schema);
                }
            } else if (rule instanceof Rule.Bound bound && !text) {
                addBound(bound, schema);
            } else if (rule instanceof Rule.Digits digits && !text) {
                addDigits(digits, schema);
            } else if (rule instanceof Rule.Plain) {
                // With a const, a generator's type could not hold a form's box while it is not ticked.
                JsonObject value = JsonObject.of("const", (rule == Rule.Plain.TRUE) == exact);
                add(schema, exact ? value : JsonObject.of("not", value));
            }
        }
        return schema;
    }

    /** Adds keywords that must hold as well, whether or not the schema has the same ones. */
    static void add(JsonObject schema, JsonObject keywords) {
        if (Collections.disjoint(schema.keys(), keywords.keys())) {
            schema.putAll(keywords);
        } else {
            schema.append("allOf", keywords);
        }
    }

    private void addSize(Rule.Size size, JsonObject schema) {
        int min = size.min();
        int max = size.hasMax() ? size.max() : -1;
        switch (size.measure()) {
            case CHARACTERS -> {
                // A length counts code points here, and each may be two of Java's units.
                addRange("Length", exact ? Math.ceil(min / 2.0) : min, max, schema);
                if (exact && min > 1) {
                    JsonObject wide = JsonObject.of("pattern", BEYOND_ONE_UNIT);
                    add(schema, JsonObject.of("anyOf", List.of(JsonObject.of("minLength", min), wide)));
                }
            }
            case BYTES -> addRange("Length", base64Length(min), size.hasMax() ? base64Length(max) : -1, schema);
            case ITEMS -> addRange("Items", min, max, schema);
            case ENTRIES -> addRange("Properties", min, max, schema);
            case DISTINCT_ITEMS -> {
                addRange("Items", min, exact ? -1 : max, schema);
                if (size.hasMax() && exact) {
                    JsonObject ifUnique = JsonObject.of("if", JsonObject.of("uniqueItems", true));
                    add(schema, ifUnique.put("then", JsonObject.of("maxItems", max)));
                }
            }
        }
    }

    /** @param max negative where there is none */
    private static void addRange(String counted, double min, double max, JsonObject schema) {
        if (min > 0) {
            tighten("min" + counted, min, true, schema);
        }
        if (max >= 0) {
            tighten("max" + counted, max, false, schema);
        }
    }

    private static double base64Length(int bytes) {
        return 4 * Math.ceil(bytes / 3.0);
    }

    private static void addBound(Rule.Bound bound, JsonObject schema) {
        RoundedBound limit = RoundedBound.of(bound);
        String inclusive = bound.lower() ? "minimum" : "maximum";
        String exclusive = bound.lower() ? "exclusiveMinimum" : "exclusiveMaximum";
        tighten(limit.inclusive() ? inclusive : exclusive, limit.value(), bound.lower(), schema);
    }

    /** Validators work out {@code multipleOf} in binary, so it cannot stand for the digits of a fraction. */
    private static void addDigits(Rule.Digits digits, JsonObject schema) {
        if (digits.integer() < MOST_DIGITS_OF_A_DOUBLE) {
            BigDecimal limit = BigDecimal.ONE.scaleByPowerOfTen(digits.integer());
            addBound(new Rule.Bound(limit.negate(), true, false, digits.single()), schema);
            addBound(new Rule.Bound(limit, false, false, digits.single()), schema);
        }
        schema.putIf(digits.fraction() == 0 && !digits.single(), "type", "integer");
    }

    private static void tighten(String keyword, double limit, boolean lower, JsonObject schema) {
        if (!(schema.get(keyword) instanceof Double earlier) || (lower ? limit > earlier : limit < earlier)) {
            schema.put(keyword, limit);
        }
    }
}
