/** States that nothing is null, which the rows of the shelf do not keep to. */
@org.jspecify.annotations.NullMarked
package shop;
