import { type Component, idOf } from "./component.ts";
import type { Manifest } from "./packages.ts";

// CycloneDX 1.6, without the optional serial number and time, so that the same source gives the same file.

const PART = "stackfast:part";
const INSIDE = "stackfast:inside";

type Licence = { expression: string } | { license: { id: string } | { name: string } };

interface Entry {
  type: "library";
  "bom-ref": string;
  name: string;
  version: string;
  purl: string;
  description?: string;
  licenses: [Licence];
  properties: { name: string; value: string }[];
  evidence: { licenses: { license: { name: string; text: { content: string } } }[] };
}

function identityOf({ name, version }: Pick<Component, "name" | "version">) {
  const purl = `pkg:npm/${name.replace("@", "%40")}@${encodeURIComponent(version)}`;
  return { "bom-ref": idOf({ name, version }), name, version, purl };
}

function licenceOf(declared: string): Licence {
  if (/^SEE LICENSE/.test(declared)) return { license: { name: declared } };
  return declared.includes(" ") ? { expression: declared } : { license: { id: declared } };
}

function entryOf(component: Component): Entry {
  const { licence, parts, inside, texts, remark } = component;
  return {
    type: "library",
    ...identityOf(component),
    description: remark,
    licenses: [licenceOf(licence)],
    properties: [
      ...parts.map((value) => ({ name: PART, value })),
      ...(inside ? [{ name: INSIDE, value: inside }] : []),
    ],
    evidence: { licenses: texts.map(({ name, content }) => ({ license: { name, text: { content } } })) },
  };
}

export function writeSbom(product: Manifest, components: readonly Component[]): string {
  const heldBy = (host: string | undefined): string[] => components.filter(({ inside }) => inside === host).map(idOf);
  const hosts = components.map(idOf).filter((id) => heldBy(id).length > 0);
  const sbom = {
    bomFormat: "CycloneDX",
    specVersion: "1.6",
    version: 1,
    metadata: {
      lifecycles: [{ phase: "build" }],
      component: {
        type: "application",
        ...identityOf(product),
        licenses: product.license ? [licenceOf(product.license)] : [],
      },
    },
    components: components.map(entryOf),
    dependencies: [
      { ref: idOf(product), dependsOn: heldBy(undefined) },
      ...hosts.map((ref) => ({ ref, dependsOn: heldBy(ref) })),
    ],
  };
  return `${JSON.stringify(sbom, null, 2)}\n`;
}

/** Reads what `writeSbom` wrote. */
export function readSbom(json: string): Component[] {
  const { components }: { components: Entry[] } = JSON.parse(json);
  return components.map(({ name, version, description, licenses: [licence], properties, evidence }) => ({
    name,
    version,
    licence:
      "expression" in licence
        ? licence.expression
        : "id" in licence.license
          ? licence.license.id
          : licence.license.name,
    texts: evidence.licenses.map(({ license }) => ({ name: license.name, content: license.text.content })),
    parts: properties.filter((property) => property.name === PART).map(({ value }) => value),
    inside: properties.find((property) => property.name === INSIDE)?.value,
    remark: description,
  }));
}
