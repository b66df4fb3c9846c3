/** One line of the working. `formula` is empty for a value that is given, or that the solver finds. */
export interface Step {
  topic: string;
  /** Absent for a step that all load cases share. */
  loadCase?: string;
  /** It gives a limit, not a force. */
  ofLimit?: true;
  symbol: string;
  formula: string;
  inputs: Record<string, number>;
  value: number;
  unit: string;
  clause: string;
}

/** Collects the steps of a calculation as it makes them. Called as `working?.step(…)`, it costs nothing when absent. */
export class Working {
  readonly steps: Step[] = [];
  private heading: Pick<Step, "topic" | "clause" | "loadCase" | "ofLimit"> = { topic: "", clause: "" };

  topic(topic: string, clause: string, loadCase?: string): void {
    this.heading = { topic, clause, loadCase };
  }

  limits(clause: string): void {
    this.heading = { topic: "Limits that are calculated", clause, ofLimit: true };
  }

  step(symbol: string, value: number, unit: string, formula: string = "", inputs: Record<string, number> = {}): void {
    this.steps.push({ ...this.heading, symbol, formula, inputs, value, unit });
  }
}

export function fiveDigits(value: number): string {
  return String(Math.abs(value) < 1e-9 ? 0 : Number(value.toPrecision(Math.abs(value) >= 1e5 ? 7 : 5))).replace(
    "-",
    "−",
  );
}

/** A step's formula with the numbers put in. */
export function withNumbers({ formula, inputs }: Step, format: (value: number) => string = fiveDigits): string {
  return formula.replace(/[\p{L}][\p{L}\d]*/gu, (name) => {
    if (!Object.hasOwn(inputs, name)) return name;
    const text = format(inputs[name]);
    return /^[−-]/.test(text) ? `(${text})` : text;
  });
}
