import { withNumbers } from "../base/working.ts";

/** Works out a step's printed formula, as a surveyor would with a calculator. Angles are in degrees. */
export function evaluate(step) {
  const code = withNumbers(step, String)
    .replaceAll("×", "*")
    .replaceAll("−", "-")
    .replaceAll("^", "**")
    .replaceAll("√", "sqrt");
  const names = {
    sqrt: Math.sqrt,
    min: Math.min,
    max: Math.max,
    abs: Math.abs,
    π: Math.PI,
    cos: (degrees) => Math.cos((degrees * Math.PI) / 180),
    sin: (degrees) => Math.sin((degrees * Math.PI) / 180),
  };
  return new Function(...Object.keys(names), `return ${code}`)(...Object.values(names));
}
