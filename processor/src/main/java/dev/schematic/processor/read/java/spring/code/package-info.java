/** Follows the application's own code: what a handler returns, and what a resolver or an advice decides about it. */
package dev.schematic.processor.read.java.spring.code;
