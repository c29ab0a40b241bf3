package dev.schematic.processor.read.java.settings.library;

import static dev.schematic.processor.read.java.settings.library.LibraryForm.DATE_FIELDS;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.EITHER;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.INTEGER;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.LONG;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.MAP;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.MOMENT;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.MULTIMAP;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.OMISSIBLE;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.OTHER;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.RANGE;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.REFERENCE;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.SEQUENCE;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.SPAN;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.TABLE;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.TEXT;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.TUPLE;
import static dev.schematic.processor.read.java.settings.library.LibraryForm.VALUE;

import dev.schematic.processor.model.Lists;
import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.kotlin.KotlinNames;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Each library's modules for Jackson, and what they write for its types. To add a type or a library, add a row. A row
 * covers subtypes too, and the first that fits counts. What implements one of the JDK's collections needs none.
 */
@SuppressWarnings("ImmutableEnumChecker") // The lists are immutable.
public enum LibraryModule {
    JSON_NULLABLE(
            List.of(
                    "org.openapitools.jackson.nullable.JsonNullableModule",
                    "org.openapitools.jackson.nullable.JsonNullableJackson3Module"),
            "org.openapitools.jackson.nullable.",
            row(OMISSIBLE, "JsonNullable")),
    GUAVA(
            inBothVersions("guava.GuavaModule"),
            "com.google.common.",
            row(REFERENCE, "base.Optional"),
            row(SEQUENCE, "collect.FluentIterable"),
            row(MAP, "cache.Cache"),
            row(MULTIMAP, "collect.Multimap"),
            row(TABLE, "collect.Table"),
            row(RANGE, "collect.Range"),
            row(TEXT, "net.HostAndPort", "net.InternetDomainName", "hash.HashCode", "cache.CacheBuilderSpec"),
            row(OTHER, "collect.RangeSet", "collect.RangeMap")),
    VAVR(
            List.of("io.vavr.jackson.datatype.VavrModule"),
            "io.vavr.",
            row(REFERENCE, "control.Option"),
            row(VALUE, "Lazy"),
            row(EITHER, "control.Either"),
            row(TEXT, "collection.CharSeq"),
            row(MAP, "collection.Map"),
            row(MULTIMAP, "collection.Multimap"),
            row(SEQUENCE, "collection.Seq", "collection.Set", "collection.PriorityQueue"),
            row(TUPLE, "Tuple0", "Tuple1", "Tuple2", "Tuple3", "Tuple4", "Tuple5", "Tuple6", "Tuple7", "Tuple8"),
            row(OTHER, "Value", "Tuple")),
    JODA(
            inBothVersions("joda.JodaModule"),
            "org.joda.time.",
            row(MOMENT, "DateTime", "Instant"),
            row(DATE_FIELDS, "LocalDate", "LocalTime", "LocalDateTime", "DateMidnight"),
            row(SPAN, "Duration"),
            row(TEXT, "DateTimeZone", "Interval", "MonthDay", "YearMonth", "Period"),
            row(INTEGER, "Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"),
            row(
                    OTHER,
                    "ReadableInstant",
                    "ReadablePartial",
                    "ReadablePeriod",
                    "ReadableDuration",
                    "ReadableInterval",
                    "Chronology")),
    /** It also changes how the properties and the constructors of Kotlin's classes are found. */
    KOTLIN(
            List.of("com.fasterxml.jackson.module.kotlin.KotlinModule", "tools.jackson.module.kotlin.KotlinModule"),
            KotlinNames.PREFIX,
            row(INTEGER, "UByte", "UShort"),
            row(LONG, "UInt"),
            row(OTHER, "ULong", "time.Duration", "sequences.Sequence", "ranges.ClosedRange", "text.Regex")),
    /** It has no types, but changes how the lazy relations of entities are written. */
    HIBERNATE(
            inBothVersions(
                    "hibernate5.Hibernate5Module",
                    "hibernate5.jakarta.Hibernate5JakartaModule",
                    "hibernate6.Hibernate6Module",
                    "hibernate7.Hibernate7Module"),
            "org.hibernate.");

    private record Row(LibraryForm form, List<String> types) {}

    /** A type of a library's, seen as the class that its row names. */
    public record Match(LibraryModule module, LibraryForm form, JavaType type) {}

    private static final List<LibraryModule> ALL = List.of(values());

    private final List<String> classNames;
    private final String packagePrefix;
    private final List<Row> rows;

    LibraryModule(List<String> classNames, String packagePrefix, Row... rows) {
        this.classNames = classNames;
        this.packagePrefix = packagePrefix;
        this.rows = List.of(rows);
    }

    private static Row row(LibraryForm form, String... types) {
        return new Row(form, List.of(types));
    }

    private static List<String> inBothVersions(String... datatypes) {
        List<String> names = new ArrayList<>();
        for (String datatype : datatypes) {
            names.add("com.fasterxml.jackson.datatype." + datatype);
            names.add("tools.jackson.datatype." + datatype);
        }
        return List.copyOf(names);
    }

    /** The classes of its modules. */
    public List<String> classNames() {
        return classNames;
    }

    public static @Nullable LibraryModule of(String moduleClass) {
        for (LibraryModule module : ALL) {
            if (module.classNames.contains(moduleClass)) {
                return module;
            }
        }
        return null;
    }

    /** Null for a type that no row covers. */
    public static @Nullable Match find(JavaType type) {
        if (type.isBuiltIn()) {
            return null;
        }
        for (LibraryModule module : ALL) {
            for (Row row : module.isRelatedTo(type.javaClass()) ? module.rows : List.<Row>of()) {
                for (String name : row.types()) {
                    JavaType seen = type.as(module.packagePrefix + name);
                    if (seen != null) {
                        return new Match(module, row.form(), seen);
                    }
                }
            }
        }
        return null;
    }

    private boolean isRelatedTo(JavaClass javaClass) {
        return Lists.any(javaClass.ancestorNames(), name -> name.startsWith(packagePrefix))
                || javaClass.name().startsWith(packagePrefix);
    }
}
