/** Reads controllers as Spring MVC and WebFlux do: what a request must look like, and what comes back. */
package dev.schematic.processor.read.java.spring;
