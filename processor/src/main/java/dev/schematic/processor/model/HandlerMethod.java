package dev.schematic.processor.model;

import java.util.List;

/**
 * The Java method behind an endpoint, as the running application knows it.
 *
 * @param controller the binary name of the selected class or interface, which may have inherited the method
 * @param parameterTypes erased, as {@link Class#getTypeName()} has them for the nearest declaration
 * @param takesResponse whether it is handed the response, and so can send anything
 */
public record HandlerMethod(String controller, String name, List<String> parameterTypes, boolean takesResponse) {}
