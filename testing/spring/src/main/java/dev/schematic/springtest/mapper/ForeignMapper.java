package dev.schematic.springtest.mapper;

import dev.harrel.jsonschema.SimpleType;
import dev.schematic.springtest.check.Mismatch;
import dev.schematic.springtest.check.MismatchSearch;
import dev.schematic.springtest.contract.Schema;
import dev.schematic.springtest.json.JsonValue;
import org.springframework.util.ClassUtils;

/**
 * A mapper that need not be the application's, as that of a standalone MockMvc. What it writes otherwise than the types
 * say proves nothing about the application.
 */
public record ForeignMapper(ApplicationMappers mappers, ClassLoader loader) {
    /** Whether the way in which this mapper is set up could be the cause. */
    public boolean mayCause(Mismatch mismatch) {
        Mismatch.Owner owner = mismatch.owner();
        if (mismatch.kind() == Mismatch.Kind.NULL) {
            // The application's mapper may leave it out.
            return owner.optional() && owner.path().equals(mismatch.path());
        } else if (mismatch.kind() == Mismatch.Kind.UNKNOWN_TYPE_ID) {
            // The application may register subtypes and mix-ins, without which the id is missing.
            return mismatch.value() == null;
        } else if (mismatch.kind() != Mismatch.Kind.UNDECLARED && owner.path().equals("$")) {
            return !swapsContainers(mismatch);
        }
        try {
            return !owner.place().isJava()
                    || owner.type().contract().isFrameworkClass(owner.place().className())
                    || mayCauseIn(ClassUtils.forName(owner.place().className(), loader), mismatch);
        } catch (Exception | LinkageError cannotBeDescribed) {
            return true;
        }
    }

    private boolean mayCauseIn(Class<?> type, Mismatch mismatch) throws Exception {
        MapperView mapper = mappers.writing(type);
        MapperView.Bean bean = mapper == null ? null : mapper.beanOf(type);
        if (bean == null) {
            return true;
        }
        boolean undeclared = mismatch.kind() == Mismatch.Kind.UNDECLARED;
        String path = undeclared ? mismatch.path() : mismatch.owner().path();
        MapperView.Property written = bean.properties().stream()
                .filter(property -> MismatchSearch.endsIn(path, property.name()))
                .findFirst()
                .orElse(null);
        if (undeclared) {
            return written != null || bean.unwraps();
        } else if (written == null) {
            return true;
        } else if (mismatch.kind() == Mismatch.Kind.MISSING) {
            return written.omitsNull()
                    || written.omitsEmpty()
                    || written.omitsDefault()
                    || !path.equals(mismatch.path());
        }
        Schema declared = mismatch.owner().type();
        Boolean asTyped =
                new BeanComparison(type, bean, declared, mismatch.owner().place()).writesAsTyped(written, declared);
        return asTyped == null ? !swapsContainers(mismatch) : !asTyped;
    }

    /** A serializer may make a scalar of anything, but hardly a list of an object. */
    private static boolean swapsContainers(Mismatch mismatch) {
        JsonValue value = mismatch.value();
        return mismatch.kind() == Mismatch.Kind.WRONG_KIND
                && value != null
                && (value.isArray() || value.isObject())
                && mismatch.expected().hasKind(value.isArray() ? SimpleType.OBJECT : SimpleType.ARRAY);
    }
}
