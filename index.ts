// The package's public interface. Everything here keeps working in later releases.

export { bayScene } from "./app/documents/drawing/bay-scene.ts";
export type { Scene } from "./app/documents/drawing/shapes.ts";
export { makePdf, type PdfSettings } from "./app/documents/make-pdf.ts";
export { adviceJob } from "./app/documents/reports/advice-job.ts";
export type { PdfReport, PrintJob } from "./app/documents/reports/print-job.ts";
export { resultsCsv } from "./app/documents/results-csv.ts";
export { bayWorstTable, conditionTable, findingTables } from "./app/documents/tables/result-tables.ts";
export type { Table } from "./app/documents/tables/table.ts";
export { type Doubt, massDoubts } from "./lashing-core/advice/doubt.ts";
export { type LeastLashing, leastLashing } from "./lashing-core/advice/least-lashing.ts";
export { mendShip, type ShipAdvice } from "./lashing-core/advice/mend-ship.ts";
export { mendStack } from "./lashing-core/advice/mend-stack.ts";
export { applyRemedy, type Remedy } from "./lashing-core/advice/remedy.ts";
export { type Room, roomOnTop } from "./lashing-core/advice/room.ts";
export { type SecondOpinion, secondOpinion } from "./lashing-core/advice/second-opinion.ts";
export { type StowLimits, stowLimits } from "./lashing-core/advice/stow-limits.ts";
export { CalculationError } from "./lashing-core/calculation-error.ts";
export { CALCULATION_VERSION } from "./lashing-core/calculations.ts";
export type { Check } from "./lashing-core/checks/check.ts";
export { type ConditionResult, checkCondition } from "./lashing-core/condition/check-condition.ts";
export type { StackResult } from "./lashing-core/condition/check-stack.ts";
export { declaredFindings } from "./lashing-core/condition/declared-findings.ts";
export { markStack } from "./lashing-core/condition/marked-stack.ts";
export { type StackDetail, stackDetail } from "./lashing-core/condition/stack-detail.ts";
export { verdictLine } from "./lashing-core/condition/summary.ts";
export { MESSAGES } from "./lashing-core/messages/catalogue.ts";
export type { Finding } from "./lashing-core/messages/finding.ts";
export type { Condition, Container } from "./lashing-core/model/condition.ts";
export { type Ship, slotOf } from "./lashing-core/model/ship.ts";
export type { BlockCase } from "./lashing-core/stack/block-case.ts";
export {
  type BlockResult,
  calculateBlockCase,
  calculateStackCase,
  type ReferenceResult,
} from "./lashing-core/stack/reference-result.ts";
export type { StackCase } from "./lashing-core/stack/stack-case.ts";
export type { Verdict } from "./lashing-core/verdict.ts";
export { nextDeparture, type PlanRelation, relationOf } from "./lashing-core/voyage/next-departure.ts";
export { partialKind, withPartialPlan } from "./lashing-core/voyage/partial-plan.ts";
export { type PortWork, portWork } from "./lashing-core/voyage/port-work.ts";
export {
  encounterPeriodS,
  type RollAdvice,
  rollAdvice,
  rollZone,
  type SeaState,
} from "./lashing-core/voyage/rolling.ts";
export { parseBlockCase } from "./ship-data/block-case-file.ts";
export { parseCondition, writeCondition } from "./ship-data/condition/condition-file.ts";
export { type Plan, type ReadOptions, readAnyList, readPlan } from "./ship-data/condition/read-plan.ts";
export { DEMO_NAMES, demoCondition, demoPack } from "./ship-data/demo/demo-ships.ts";
export type { Heading } from "./ship-data/edifact/write/heading.ts";
export { type BaplieExport, exportBaplie, writeBaplie } from "./ship-data/edifact/write-baplie.ts";
export { InputError } from "./ship-data/files/input-error.ts";
export { type LoadedPack, loadPack, readPack } from "./ship-data/pack/load-pack.ts";
export { draftPack, readProfile } from "./ship-data/profiles/draft-pack.ts";
export { parseStackCase, readStackCase } from "./ship-data/stack-case-file.ts";
export { writeList } from "./ship-data/tables/write-list.ts";
export { verifiedPack } from "./test-conditions/verified-pack.ts";
export type { Verification } from "./test-conditions/verify.ts";
