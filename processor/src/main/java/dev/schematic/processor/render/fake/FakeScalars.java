package dev.schematic.processor.render.fake;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.model.Rule;
import dev.schematic.processor.model.Scalar;
import dev.schematic.processor.options.Decoded;
import dev.schematic.processor.render.code.CodeWriter;
import dev.schematic.processor.render.module.Context;
import java.math.BigDecimal;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The expressions that make scalars, in the terms of random.ts. */
final class FakeScalars {

    private final Context context;
    private final Map<Wanted, Optional<String>> known = new HashMap<>();

    private record Wanted(Scalar scalar, String property, List<Rule> rules) {}

    FakeScalars(Context context) {
        this.context = context;
    }

    /** Fakes do not depend on the clock, so the future is a long way off. */
    static int yearFor(boolean past) {
        return past ? 2020 : 2090;
    }

    /** Null where no value is found that keeps the rules. */
    @Nullable
    String of(Scalar scalar, String property, List<Rule> rules) {
        Wanted wanted = new Wanted(scalar, property, rules);
        return known.computeIfAbsent(wanted, first -> Optional.ofNullable(write(scalar, property, rules)))
                .orElse(null);
    }

    private @Nullable String write(Scalar scalar, String property, List<Rule> rules) {
        boolean future = Lists.any(rules, rule -> rule instanceof Rule.Moment moment && !moment.past());
        String date = "random.moment(" + yearFor(!future) + ")";
        String iso = date + ".toISOString()";
        if (context.decoded(scalar) == Decoded.DATE) {
            return date;
        }
        return switch (scalar) {
            case STRING, UNKNOWN -> text(property, rules);
            case CHAR -> "random.pick(['A', 'B', 'C'])";
            case BASE64 -> bytes(rules);
            case UUID -> "random.uuid()";
            case INSTANT, LEGACY_DATE_TIME, OFFSET_DATE_TIME, ZONED_DATE_TIME, MOMENT -> iso;
            case LOCAL_DATE -> iso + ".slice(0, 10)";
            case LOCAL_TIME -> iso + ".slice(11, 19)";
            case LOCAL_DATE_TIME -> iso + ".slice(0, 19)";
            case OFFSET_TIME -> iso + ".slice(11)";
            case YEAR_MONTH -> iso + ".slice(0, 7)";
            case MONTH_DAY -> "'-' + " + iso + ".slice(4, 10)";
            case DURATION -> "`PT${random.between(1, 59)}M`";
            case PERIOD -> "`P${random.between(1, 30)}D`";
            case EPOCH_MILLIS -> date + ".getTime()";
            case EPOCH_SECONDS -> date + ".getTime() / 1000";
            case NUMBER, DECIMAL, INT8, INT16, INT32, INT64, INTEGER, KEY -> number(scalar, property, rules);
            case BOOLEAN -> truth(rules.contains(Rule.Plain.TRUE), rules.contains(Rule.Plain.FALSE));
            case NULL -> "null";
        };
    }

    private static @Nullable String truth(boolean mustBeTrue, boolean mustBeFalse) {
        if (mustBeTrue == mustBeFalse) {
            return mustBeTrue ? null : "random.pick([true, false])";
        }
        return String.valueOf(mustBeTrue);
    }

    private @Nullable String text(String property, List<Rule> rules) {
        if (rules.isEmpty() && property.equals("id")) {
            return "String(random.id())";
        }
        SampleWords lexicon = SampleWords.suiting(property);
        List<String> texts = TextSamples.of(lexicon, property, rules);
        if (texts.equals(lexicon.texts())) {
            return "random.pick(random." + lexicon.constant() + ")";
        }
        return pick(texts, context.writer());
    }

    static @Nullable String pick(List<String> texts, CodeWriter writer) {
        return texts.isEmpty() ? null : writer.fit("random.pick([", CodeWriter.strings(texts), "])");
    }

    private static @Nullable String bytes(List<Rule> rules) {
        ItemCount count = ItemCount.of(rules);
        byte[] zeros = count.isPossible() ? new byte[count.usual()] : null;
        return zeros == null ? null : CodeWriter.string(Base64.getEncoder().encodeToString(zeros));
    }

    private @Nullable String number(Scalar scalar, String property, List<Rule> rules) {
        Decoded decoded = context.decoded(scalar);
        boolean isWhole = scalar.plain() != Scalar.NUMBER;
        boolean isId = (property.equals("id") && isWhole && scalar != Scalar.INT8) || scalar == Scalar.KEY;
        NumberRange range = NumberRange.of(scalar, property, rules);
        if (range == null) {
            return null;
        } else if (!range.isSafe()) {
            return exactly(range.least(), decoded, isWhole);
        }
        int scale = range.least().scale();
        String number = isId && rules.isEmpty()
                ? "random.id()"
                : "random.between(" + range.least().unscaledValue() + ", "
                        + range.most().unscaledValue() + ")" + (scale == 0 ? "" : " / 1" + "0".repeat(scale));
        return decoded == null
                ? number
                : decoded == Decoded.BIGINT ? "BigInt(" + number + ")" : "(" + number + ").toFixed(" + scale + ")";
    }

    /** The one value; null where it would be rounded. */
    private static @Nullable String exactly(BigDecimal value, @Nullable Decoded decoded, boolean isWhole) {
        if (decoded != null) {
            String digits = CodeWriter.string(value.toPlainString());
            return decoded == Decoded.BIGINT ? "BigInt(" + digits + ")" : digits;
        }
        boolean isExact = isWhole
                ? value.toBigInteger().abs().bitLength() <= 53
                : Double.isFinite(value.doubleValue())
                        && BigDecimal.valueOf(value.doubleValue()).compareTo(value) == 0;
        return isExact ? value.toPlainString() : null;
    }
}
