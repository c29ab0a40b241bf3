/** Reads a number as BigDecimal does. It is `sign` times 0.`digits` times ten to the power of `point`. */
export function readDecimal(text: string): { sign: number; digits: string; point: number } | undefined {
  // Every script has its digits in a run that starts with zero.
  const digitAt = (code: number): number => (/\p{Nd}/u.test(String.fromCharCode(code)) ? digitAt(code - 1) + 1 : -1);
  const ascii = text.replace(/[^ -~]/g, (unit) => `${digitAt(unit.charCodeAt(0))}`.replace('-1', '?'));
  const [, sign, whole, fraction = '', exponent = '0'] = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(ascii) ?? [];
  if (whole === undefined) {
    return undefined;
  }
  const digits = (whole + fraction).replace(/^0+(?=\d)/, '');
  const point = digits.length - fraction.length + Number(exponent);
  return { sign: digits === '0' ? 0 : Number(`${sign}1`), digits, point };
}
