package dev.schematic.processor.model;

import org.jspecify.annotations.Nullable;

/** Where something was written, so that a message can point at it. */
public sealed interface Origin {
    /** The place as a message names it. */
    String describe();

    /** A position in a schematic file. Lines and columns count from 1; a line of 0 means the whole file. */
    record InFile(String file, int line, int column) implements Origin {
        @Override
        public String describe() {
            return line == 0 ? file : file + ":" + line + ":" + column;
        }
    }

    /**
     * A Java declaration. Only the processor knows what {@code element} is.
     *
     * @param owner the simple name of the class that it is in, or is; empty where that was not asked
     */
    record InJava(Object element, String owner) implements Origin {
        public InJava(Object element) {
            this(element, "");
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof InJava java && element.equals(java.element);
        }

        @Override
        public int hashCode() {
            return element.hashCode();
        }

        @Override
        public String describe() {
            return element.toString();
        }
    }

    /** The options of the run, or the run as a whole. */
    enum Run implements Origin {
        INSTANCE;

        @Override
        public String describe() {
            return "schematic";
        }
    }
}
