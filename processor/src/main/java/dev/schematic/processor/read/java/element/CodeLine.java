package dev.schematic.processor.read.java.element;

import javax.lang.model.element.Element;

/**
 * A line of code, as the place of a message.
 *
 * @param around a member or a class whose source has the line
 * @param description what a message calls it
 */
public record CodeLine(Element around, int line, String description) {

    @Override
    public String toString() {
        return description;
    }
}
