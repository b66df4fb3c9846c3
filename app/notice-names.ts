// The build writes these beside the hosted app and the package's code, and into the single file.

export const LICENCES_FILE: string = "licences.txt";
export const SBOM_FILE: string = "sbom.cdx.json";
