package dev.schematic.processor.read.java.nullness;

import dev.schematic.processor.read.java.element.JavaMember;
import dev.schematic.processor.read.java.element.Nullness;
import javax.lang.model.element.ElementKind;

/** A getter whose code returns null. */
final class ReturnedNull implements Evidence {
    @Override
    public Nullness about(Candidate property) {
        JavaMember accessor = property.accessor();
        return accessor.kind() == ElementKind.METHOD && accessor.showsNullResult()
                ? Nullness.NULLABLE
                : Nullness.UNSPECIFIED;
    }
}
