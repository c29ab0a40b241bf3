package dev.schematic.processor.compare;

import static java.util.Objects.requireNonNullElse;

import dev.schematic.processor.compare.document.Interval;
import dev.schematic.processor.compare.document.JsonKind;
import dev.schematic.processor.compare.document.OpaqueKeyword;
import dev.schematic.processor.compare.document.SchemaCase;
import dev.schematic.processor.compare.document.WireSchema;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a report calls types and limits: in Markdown for people, and as a code for the list of accepted breaks. */
final class ReportWords {
    private static final int MOST_LISTED = 5;

    private ReportWords() {}

    /** A span of code, in which a document's text cannot pass for markup. */
    static String code(String text) {
        String line = oneLine(text);
        String fence = fenceFor(line, "`");
        String padding = fence.length() > 1 || line.isEmpty() ? " " : "";
        return fence + padding + line + padding + fence;
    }

    /** The shortest run of backticks, from this one up, that the text does not have. */
    static String fenceFor(String text, String shortest) {
        String fence = shortest;
        while (text.contains(fence)) {
            fence += "`";
        }
        return fence;
    }

    /** With escapes for line breaks and all else that a terminal would act on or hide. */
    static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            int type = Character.getType(c);
            if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR) {
                line.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                line.append(c);
            }
        }
        return line.toString();
    }

    /** Such as "a, b and c". */
    static String join(Collection<String> parts, String lastWord) {
        List<String> all = List.copyOf(parts);
        int last = all.size() - 1;
        return last < 1
                ? String.join("", all)
                : String.join(", ", all.subList(0, last)) + " " + lastWord + " " + all.get(last);
    }

    /** The first parts, and then how many of the total are left out, as in "one of 3 more". */
    static List<String> abridge(Collection<String> parts, int total, int most, String beforeRest) {
        List<String> shown = new ArrayList<>(parts.stream().limit(most).toList());
        if (total > most) {
            shown.add(beforeRest + (total - most) + " more");
        }
        return shown;
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    static String of(WireSchema schema) {
        if (schema.allowsAnything()) {
            return "any value";
        }
        Set<String> cases = new LinkedHashSet<>();
        schema.cases().forEach(each -> cases.add(of(each, schema)));
        return cases.isEmpty() ? "not allowed" : some(cases);
    }

    static String of(SchemaCase each, WireSchema holder) {
        String name = nameOf(each, holder);
        return name != null ? code(name) : typeOf(each);
    }

    static String typeOf(SchemaCase each) {
        Set<Object> values = each.values();
        if (values != null) {
            return some(values.stream()
                    .map(value -> code(OpaqueKeyword.spell(value)))
                    .toList());
        } else if (each.isInteger()) {
            return each.bits() > 0 ? (each.bits() == 8 ? "an " : "a ") + each.bits() + "-bit integer" : "an integer";
        }
        return switch (each.format()) {
            case "" -> each.kind().noun();
            case "binary" -> "a file";
            case "byte" -> "Base64";
            case "uuid" -> "a UUID";
            case "uri" -> "a URL";
            case "email" -> "an email address";
            case "date" -> "a date";
            case "date-time" -> "a date and time";
            default -> "a string of the format " + code(each.format());
        };
    }

    static String codeOf(WireSchema schema) {
        if (schema.allowsAnything()) {
            return "any";
        }
        Set<String> cases = new TreeSet<>();
        schema.cases().forEach(each -> cases.add(codeOf(each, schema)));
        return cases.isEmpty() ? "none" : String.join("|", cases);
    }

    static String codeOf(SchemaCase each, WireSchema holder) {
        return requireNonNullElse(nameOf(each, holder), typeCodeOf(each));
    }

    static String typeCodeOf(SchemaCase each) {
        if (each.values() != null) {
            return "enum";
        } else if (each.isInteger()) {
            return each.bits() > 0 ? "int" + each.bits() : "integer";
        }
        return each.format().isEmpty() ? each.kind().text() : each.format();
    }

    /** Such as "at most 80 characters". The limits of an integer's width go without saying. */
    static String limitsOf(SchemaCase each) {
        Interval range = each.range();
        List<String> limits = new ArrayList<>();
        if (hasMin(each)) {
            limits.add((range.aboveMin() ? "more than " : "at least ") + OpaqueKeyword.spell(range.min()));
        }
        if (hasMax(each)) {
            limits.add((range.belowMax() ? "less than " : "at most ") + OpaqueKeyword.spell(range.max()));
        }
        if (each.kind() == JsonKind.NUMBER) {
            return limits.isEmpty() ? typeOf(each) + " of any size" : String.join(" and ", limits);
        }
        boolean one = (hasMax(each) ? range.max() : range.min()) == 1;
        String counted = switch (each.kind()) {
            case STRING -> one ? " character" : " characters";
            case ARRAY -> one ? " item" : " items";
            default -> one ? " entry" : " entries";
        };
        return (limits.isEmpty() ? "any number of" : String.join(" and ", limits)) + counted;
    }

    /** Such as {@code 1..80}, {@code 0<..} or {@code ..}. */
    static String codeOfLimits(SchemaCase each) {
        Interval range = each.range();
        return (hasMin(each) ? OpaqueKeyword.spell(range.min()) + (range.aboveMin() ? "<" : "") : "") + ".."
                + (hasMax(each) ? (range.belowMax() ? "<" : "") + OpaqueKeyword.spell(range.max()) : "");
    }

    /** That of the object or enum that the holder refers to; null where its type says more. */
    private static @Nullable String nameOf(SchemaCase each, WireSchema holder) {
        boolean named = each.kind() == JsonKind.OBJECT || each.values() != null;
        return named && !each.node().equals(holder.node()) ? each.node().componentName() : null;
    }

    private static boolean hasMin(SchemaCase each) {
        double min = each.range().min();
        return each.kind() == JsonKind.NUMBER
                ? Double.isFinite(min) && min != Integer.MIN_VALUE && min != (double) Long.MIN_VALUE
                : min > 0;
    }

    private static boolean hasMax(SchemaCase each) {
        return Double.isFinite(each.range().max()) && each.bits() < Integer.SIZE;
    }

    private static String some(Collection<String> choices) {
        return join(abridge(choices, choices.size(), MOST_LISTED, "one of "), "or");
    }
}
