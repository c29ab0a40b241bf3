/** Whether a date lies on that side of now. One without an offset passes if it does in any time zone. */
export function liesIn(side: 'past' | 'future', orPresent = false) {
  const partsOf = (text: string) => /^([+-]?\d+)(.*?)(Z|[+-]\d\d:[\d:]+)?(?:\[.*)?$/.exec(text) ?? [];
  return (value: string | number | Date): boolean => {
    const [, year, rest = '', offset = side === 'past' ? '+14:00' : '-12:00'] = partsOf(value instanceof Date ? (value.toJSON() ?? '') : `${value}`);
    const [hours = 0, minutes = 0, seconds = 0] = offset.slice(1).split(':').map(Number);
    const ahead = (offset.startsWith('-') ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
    const [, yearNow, restNow = ''] = partsOf(new Date(Date.now() + ahead).toISOString());
    // A date is present all day, but a time without seconds only for an instant.
    const now = rest.includes('T') ? restNow : restNow.slice(0, rest.length);
    const order = Number(year) - Number(yearNow) || Number(rest > now) - Number(rest < now);
    return order === 0 ? orPresent : order < 0 === (side === 'past');
  };
}
