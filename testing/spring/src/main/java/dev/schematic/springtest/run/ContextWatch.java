package dev.schematic.springtest.run;

import dev.schematic.springtest.ContractCheck.Mode;
import java.util.List;

/** What the tests need of an application context that answers requests. */
interface ContextWatch {
    String BEAN_NAME = ContextWatch.class.getName();

    /** Called before each test that is not switched off. It gives what makes that test fail, whatever it does. */
    List<String> problemsFor(String test, Mode mode);
}
