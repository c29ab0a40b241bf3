package dev.schematic.processor.read.java.shape.walk;

import dev.schematic.processor.read.java.element.JavaClass;
import dev.schematic.processor.read.java.element.JavaClasses;
import dev.schematic.processor.read.java.finding.Site;
import java.util.function.Predicate;

/** Makes a {@link QueueRequest} again, and tells whether the answer is the same. */
record QueueReplay(DeclarationQueue queue, JavaClasses classes) implements Predicate<Object> {
    @Override
    public boolean test(Object request) {
        if (request instanceof QueueRequest.OfClass whole) {
            JavaClass wanted = classes.named(whole.className());
            if (wanted != null) {
                queue.include(wanted, siteOf(whole, wanted));
            }
            return wanted != null;
        } else if (request instanceof QueueRequest.OfVariant part) {
            JavaClass wanted = classes.named(part.whole().className());
            return wanted != null
                    && queue.include(wanted, part.variant(), part.ownTag(), siteOf(part.whole(), wanted))
                            .equals(part.id());
        } else if (request instanceof QueueRequest.IsDeclared question) {
            JavaClass asked = classes.named(question.className());
            return asked != null && queue.isDeclared(asked) == question.answer();
        } else if (request instanceof QueueRequest.OfRead read) {
            queue.includeRead(read.id());
        } else {
            queue.noteOneWay();
        }
        return true;
    }

    /** Only the first use of a class counts, and finding a place loads its class. */
    private Site siteOf(QueueRequest.OfClass request, JavaClass wanted) {
        Site site = request.from() == null || queue.isDeclared(wanted) ? null : Site.at(request.from(), classes);
        return site == null ? Site.of(wanted) : site;
    }
}
