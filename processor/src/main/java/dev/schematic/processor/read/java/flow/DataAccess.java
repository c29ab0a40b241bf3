package dev.schematic.processor.read.java.flow;

import dev.schematic.processor.read.java.code.Interpreters;
import dev.schematic.processor.read.java.code.run.Execution;
import dev.schematic.processor.read.java.code.run.Invocation;
import dev.schematic.processor.read.java.code.value.Instance;
import dev.schematic.processor.read.java.code.value.Item;
import dev.schematic.processor.read.java.code.value.Provenance;
import dev.schematic.processor.read.java.code.value.ValueSet;
import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.JavaType;
import dev.schematic.processor.read.java.element.Nullness;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The calls that have no code to read: repositories, mappers, JDBC and other services. What do they give, and what do they change? */
record DataAccess(Execution execution, Entities entities) {
    private static final String REPOSITORY = "org.springframework.data.repository.Repository";
    private static final Pattern JPA =
            Pattern.compile("((jakarta|javax)/persistence|org/hibernate|com/querydsl/jpa)/.*");
    private static final Pattern SQL = Pattern.compile(
            "(org/springframework/(jdbc|r2dbc|data)|org/apache/ibatis|org/mybatis|com/baomidou|org/jooq)/.*");
    private static final Pattern NEVER_NULL = Pattern.compile(
            "getReference(ById)?|getSingleResult|single|.*[cC]ount.*|(exists|create|insert|update|delete).*");
    private static final Pattern SETS_PROPERTIES = Pattern.compile(
            ".*(BeanUtils|BeanWrapper|Binder|Accessor|Reflection|Copier|ObjectReader|[uU]pdat(eValue|ing)).*");
    private static final Pattern ONLY_LOOKS =
            Pattern.compile("to(Json|JSON|String).*|(write|is|log|send|publish|validate).*");

    /** The result of a call that stores an entity, or maps rows by a function; null for any other. */
    @Nullable
    ValueSet intercept(Invocation call) {
        if (call.count() == 0
                || call.isStatic()
                || call.self().instances().stream().anyMatch(Instance::isExact)) {
            return null;
        }
        return switch (call.method()) {
            case "persist", "merge" ->
                JPA.matcher(call.className()).matches()
                        ? call.asResult(
                                entities.store(call.lastValue(), call.method().equals("persist") ? true : null))
                        : null;
            case "save", "saveAndFlush", "saveAll", "saveAllAndFlush" ->
                call.owner().isSubtypeOf(REPOSITORY) ? save(call) : null;
            case "query", "queryForObject" ->
                call.className().startsWith("org/springframework/jdbc/") ? mapRows(call) : null;
            default -> null;
        };
    }

    private ValueSet save(Invocation call) {
        ValueSet given = execution.dereference(call.value(0));
        JavaType result = call.erasedResultType();
        if (call.method().startsWith("saveAll")) {
            return ValueSet.of(execution.create(result, entities.storeAll(given, null)));
        }
        ValueSet saved = entities.store(given, null);
        return result.isSubtypeOf("org.reactivestreams.Publisher")
                ? ValueSet.of(execution.create(result, List.of(Item.once(saved))))
                : saved;
    }

    private @Nullable ValueSet mapRows(Invocation call) {
        for (int i = 0; i < call.count(); i++) {
            ValueSet mapper = call.value(i);
            if (call.parameterType(i).simpleName().equals("RowMapper")) {
                long before = ValueSet.nextSerial();
                ValueSet row = execution.attempt(
                        () -> execution.callBack(mapper, "mapRow", List.of(ValueSet.UNKNOWN, ValueSet.UNKNOWN)));
                if (row == null || call.method().equals("queryForObject")) {
                    return row;
                }
                execution.access().markMany(execution.current(row), before);
                return call.erasedResultType().isSubtypeOf("java.util.List")
                        ? ValueSet.of(execution.create(
                                call.erasedResultType(), List.of(Item.repeated(execution.current(row)))))
                        : null;
            }
        }
        return null;
    }

    ValueSet resultOf(Invocation call) {
        Object kind = kindOf(call);
        if (kind != null) {
            // A mapper hands back the keys that the database has made.
            call.values()
                    .forEach(argument ->
                            execution.access().forget(argument, call.provenance(Provenance.NO_NULLS), false));
        }
        Object inherited = call.self().instances().stream()
                .flatMap(self -> execution.heap().stateOf(self).sources().stream())
                .map(source -> source instanceof Provenance known ? known.kind() : source)
                .filter(source -> source.equals(Entities.LOADED) || source.equals(Provenance.ROW))
                .findFirst()
                .orElse(call.namedClass() != null ? Provenance.ROW : Provenance.UNKNOWN_KIND);
        ValueSet result = call.unknownResult(call.provenance(kind != null ? kind : inherited));
        JavaType type = call.resultType();
        boolean present = type.nullness() != Nullness.NULLABLE
                && (type.isSubtypeOf("java.lang.Iterable")
                        || type.isSubtypeOf("java.util.Map")
                        || type.simpleName().endsWith("Page")
                        || NEVER_NULL.matcher(call.method()).matches());
        return kind != null && present ? result.withoutNull() : result;
    }

    /** The kind of provenance of what a call of a database gives; null for any other call. */
    private @Nullable Object kindOf(Invocation call) {
        if (call.owner().isSubtypeOf(REPOSITORY)
                || JPA.matcher(call.className()).matches()) {
            return Entities.LOADED;
        }
        JavaMember method = call.member();
        boolean ofSql = SQL.matcher(
                        method == null ? call.className() : method.owner().internalName())
                .matches();
        // A framework implements this interface of the application's: it is a mapper, or the client of another service.
        boolean generated = call.receiver() instanceof Instance bean
                && bean.isShared()
                && bean.type().javaClass().isInterface()
                && execution.environment().isApplication(bean.className());
        return (ofSql && !call.className().startsWith("org/springframework/data/domain/")) || generated
                ? Provenance.ROW
                : null;
    }

    boolean mayChangeArguments(Invocation call) {
        if (SETS_PROPERTIES.matcher(call.describe()).matches()) {
            return true;
        }
        return kindOf(call) == null
                && !Interpreters.isFramework(
                        call.className(), execution.program().classes())
                && !ONLY_LOOKS.matcher(call.method()).matches();
    }
}
