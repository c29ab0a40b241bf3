package dev.schematic.processor.read.java.element;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import org.jspecify.annotations.Nullable;

/** The annotations in one place. Where two have the same name, the first counts. */
public record Annotations(List<Annotation> all) {
    /** Most places have none, and a loop over this list makes no iterator. */
    public static final Annotations NONE = new Annotations(Collections.emptyList());

    private static final Annotation BLANK = new Annotation("", Map.of());

    static Annotations of(List<? extends AnnotationMirror> mirrors) {
        if (mirrors.isEmpty()) {
            return NONE;
        }
        List<Annotation> all = new ArrayList<>(mirrors.size());
        for (AnnotationMirror mirror : mirrors) {
            all.add(new Annotation(mirror));
        }
        return new Annotations(all);
    }

    public @Nullable Annotation find(String name) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).name().equals(name)) {
                return all.get(i);
            }
        }
        return null;
    }

    /** For a caller to whom a missing annotation says as much as one without members. */
    public Annotation findOrBlank(String name) {
        return requireNonNullElse(find(name), BLANK);
    }

    public boolean has(String name) {
        return find(name) != null;
    }

    public boolean isEmpty() {
        return all.isEmpty();
    }

    /** These, followed by the weaker ones. */
    public Annotations then(Annotations weaker) {
        if (isEmpty() || weaker.isEmpty()) {
            return isEmpty() ? weaker : this;
        }
        List<Annotation> both = new ArrayList<>(all);
        both.addAll(weaker.all);
        return new Annotations(both);
    }
}
