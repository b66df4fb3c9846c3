import { fileURLToPath } from "node:url";

const NOTHING = fileURLToPath(new URL("no-plugin.ts", import.meta.url));

/** jsPDF's optional HTML and SVG converters. Reports use none of them. */
export const WITHOUT_PDF_PLUGINS: Record<string, string> = { html2canvas: NOTHING, dompurify: NOTHING, canvg: NOTHING };
