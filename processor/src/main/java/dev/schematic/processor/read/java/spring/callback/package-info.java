/** What the application's advices and resolvers decide when Spring asks them about a handler. */
package dev.schematic.processor.read.java.spring.callback;
