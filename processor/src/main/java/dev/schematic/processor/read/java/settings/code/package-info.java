/** Follows the code that sets an application up, on stand-ins for its objects. It runs none of the application's code. */
package dev.schematic.processor.read.java.settings.code;
