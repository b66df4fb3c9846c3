/** A table that screen and paper show alike. */
export interface Table {
  title?: string;
  /** A heading that starts with ">" makes its column right-aligned. */
  headings: string[];
  rows: Row[];
}

export interface Row {
  cells: string[];
  /** Stands out, also in black and white. */
  flag?: "exceeded" | "not-checked";
}

export function tableOf(title: string | undefined, headings: string[], rows: readonly string[][]): Table {
  return { title, headings, rows: rows.map((cells) => ({ cells })) };
}

export function isRightAligned(heading: string): boolean {
  return heading.startsWith(">");
}

export function headingText(heading: string): string {
  return heading.replace(/^>/, "");
}

/** Never "-0.0". */
export function fixed(value: number, places: number): string {
  const text = value.toFixed(places);
  return Number(text) === 0 ? text.replace("-", "") : text;
}

/** An angle or a period, which some rule sets do not give. */
export function stated(value: number | null | undefined, unit: string): string {
  return value === null || value === undefined ? "–" : `${fixed(value, 1)}${unit}`;
}
