package dev.schematic.processor.read.java.shape.scalar;

/** What {@code @JsonFormat} has an enum written as. */
enum EnumForm {
    NAME,
    INDEX,
    OBJECT,
    ARRAY;

    static EnumForm of(String shape) {
        return switch (shape) {
            case "OBJECT", "POJO" -> OBJECT;
            case "NUMBER", "NUMBER_INT", "NUMBER_FLOAT", "ARRAY" -> INDEX;
            default -> NAME;
        };
    }
}
