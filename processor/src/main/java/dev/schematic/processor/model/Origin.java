package dev.schematic.processor.model;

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
     * A Java class, or something that it declares.
     *
     * @param className the canonical name
     * @param member identifies a member or a parameter within the class; empty for the class itself
     */
    record InClass(String className, String member) implements Origin {
        public String simpleClassName() {
            return className.substring(className.lastIndexOf('.') + 1);
        }

        @Override
        public String describe() {
            return member.isEmpty() ? className : member;
        }
    }

    /** Any other place in Java, such as a package or a line of code. Only the processor knows what {@code element} is. */
    record InJava(Object element) implements Origin {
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
