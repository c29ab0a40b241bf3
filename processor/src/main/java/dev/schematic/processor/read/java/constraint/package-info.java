/** Bean Validation's annotations as the model's constraints, with the meaning that Hibernate Validator gives them. */
package dev.schematic.processor.read.java.constraint;
