package dev.schematic.springtest.mapper;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.MonthDay;
import java.time.Period;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Date;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** A value for each everyday type. Writing one shows a serializer's kind, which it need not declare truly or at all. */
final class Samples {
    private static final LocalDateTime TIME = LocalDateTime.of(2020, 11, 22, 10, 20, 30);
    private static final Instant INSTANT = TIME.toInstant(ZoneOffset.UTC);
    private static final int DEEPEST = 4;
    private static final List<Object> SCALARS = List.of(
            "text",
            't',
            true,
            (byte) 1,
            (short) 1,
            1,
            1L,
            1.5f,
            1.5,
            BigInteger.ONE,
            new BigDecimal("1.5"),
            new UUID(1, 1),
            URI.create("urn:sample"),
            Locale.UK,
            Date.from(INSTANT),
            INSTANT,
            TIME,
            TIME.toLocalDate(),
            TIME.toLocalTime(),
            TIME.atOffset(ZoneOffset.UTC),
            TIME.atOffset(ZoneOffset.UTC).toOffsetTime(),
            TIME.atZone(ZoneOffset.UTC),
            Year.from(TIME),
            YearMonth.from(TIME),
            MonthDay.from(TIME),
            Duration.ofSeconds(90),
            Period.ofDays(2));

    private Samples() {}

    /** Null for other types, and for containers of them. */
    static @Nullable Object of(ResolvableType type) {
        return of(type, 0);
    }

    private static @Nullable Object of(ResolvableType type, int depth) {
        Class<?> raw = ClassUtils.resolvePrimitiveIfNecessary(type.toClass());
        if (raw == Object.class || depth > DEEPEST) {
            return null;
        } else if (raw.isEnum()) {
            return raw.getEnumConstants().length == 0 ? null : raw.getEnumConstants()[0];
        } else if (raw.isArray()) {
            Object item = of(type.getComponentType(), depth + 1);
            Object array = Array.newInstance(raw.getComponentType(), 1);
            if (item != null) {
                Array.set(array, 0, item);
            }
            return item == null ? null : array;
        } else if (raw == Map.class) {
            Object key = of(type.getGeneric(0), depth + 1);
            Object value = of(type.getGeneric(1), depth + 1);
            return key == null || value == null ? null : new HashMap<>(Map.of(key, value));
        }
        Object item = type.getGenerics().length == 1 ? of(type.getGeneric(0), depth + 1) : null;
        if (item == null) {
            return SCALARS.stream()
                    .filter(sample -> sample.getClass() == raw)
                    .findFirst()
                    .orElse(null);
        }
        return List.of(Optional.of(item), new ArrayList<>(List.of(item)), new HashSet<>(List.of(item))).stream()
                .filter(raw::isInstance)
                .findFirst()
                .orElse(null);
    }
}
