export const DEMO_NAMES = ["demo-feeder", "demo-midsize", "demo-ultra", "demo-panamax", "demo-multipurpose"] as const;
export type DemoName = (typeof DEMO_NAMES)[number];

export function isDemoName(name: string): name is DemoName {
  return DEMO_NAMES.some((demo) => demo === name);
}
