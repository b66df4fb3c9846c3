/** Local time with its zone, as "2026-03-01 14:05:09 UTC+01:00". */
export function timeStamp(date: Date): string {
  const offsetMinutes = -date.getTimezoneOffset();
  const clock = (ms: number): string => new Date(ms).toISOString();
  const local = clock(date.getTime() + offsetMinutes * 60_000)
    .slice(0, 19)
    .replace("T", " ");
  return `${local} UTC${offsetMinutes < 0 ? "-" : "+"}${clock(Math.abs(offsetMinutes) * 60_000).slice(11, 16)}`;
}
