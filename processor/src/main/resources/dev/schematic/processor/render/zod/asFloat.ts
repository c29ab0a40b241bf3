/** Checks a number as it is once the server has rounded it to a float. */
export function asFloat(check: (value: number) => boolean) {
  return (value: number): boolean =>
    [1, 2, 3, 4, 5, 6, 7, 8, 9]
      .map((digits) => Number(Math.fround(value).toPrecision(digits)))
      .some((rounded) => Math.fround(rounded) === Math.fround(value) && check(rounded));
}
