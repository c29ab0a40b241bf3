package dev.schematic.springtest;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says what a mismatch does to one test, or to all the tests of a class. Where there is none, the property
 * {@code schematic.test.mode} decides, and by default the test fails.
 */
@Documented
@Inherited
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface ContractCheck {
    /** The mode. A method's wins over its class's. */
    Mode value();

    /** What a mismatch does. */
    enum Mode {
        /** It fails the test. */
        FAIL,
        /** It is printed, and the test goes on. */
        REPORT,
        /** Nothing is checked. */
        OFF
    }
}
