package dev.schematic.processor.compare;

import dev.schematic.processor.compare.document.WireSchema;

/** Which way a value goes, and in what form. It says which document speaks for the sender, and which for the receiver. */
enum WireDirection {
    /** The new server sends it, and the old front end has to take it. */
    RESPONSE,
    /** The old front end sends it as JSON, and the new server has to take it. */
    REQUEST,
    /** The same as an object whose properties are sent as text: a form, or the parameters in one place. */
    FORM,
    /** The same as text, where a number or a boolean is a string too. */
    TEXT;

    boolean isResponse() {
        return this == RESPONSE;
    }

    /** That of the properties of an object that goes this way. */
    WireDirection ofProperties() {
        return this == FORM ? TEXT : this == TEXT ? REQUEST : this;
    }

    <T> T older(T sent, T expected) {
        return isResponse() ? expected : sent;
    }

    <T> T newer(T sent, T expected) {
        return isResponse() ? sent : expected;
    }

    /** Whether a property is marked as going only the other way. */
    boolean leavesOut(WireSchema property) {
        return isResponse() ? property.isWriteOnly() : property.isReadOnly();
    }
}
