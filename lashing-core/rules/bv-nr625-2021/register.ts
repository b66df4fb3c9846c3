import { assumed, type Clause, type ClauseRegister, checked, demanded, noMatter } from "../shared/clause.ts";

const GUIDES_APPROVED = "The guides are built and approved so, and hold whatever the stack weight limits allow";
const BY_THE_SOCIETY = "The society approves the factor. The ship data state only the result";

const ARRANGEMENT: Clause[] = [
  checked("2.1.1", "Containers are secured against sliding and tipping", ["lock-shear", "lock-tension"]),
  checked("2.1.2", "Containers are carried and secured at their castings", [
    "uneven-support",
    "twenty-on-forty",
    "floating",
    "on-laden-platform",
  ]),
  demanded("2.1.3", "Locks, rods, wires, chains, buttresses and guides are the accepted means", "gear"),
  noMatter("2.1.4", "A container ship's holds usually have guides", "It describes ships. The demands are in 2.2"),
  noMatter(
    "2.1.5",
    "Other ships' holds usually have shored or lashed blocks",
    "It describes ships. The demands are in 2.3",
  ),
  assumed("2.2.1", "Fixed guides meet Ch 11 Sec 4, 7", GUIDES_APPROVED),
  assumed(
    "2.2.2",
    "Removable guides are as strong as fixed ones",
    "Guides that the ship data name, at mid-cell too, are in place",
  ),
  checked(
    "2.2.3",
    "20' containers in 40' guides are closed ones, on cones, and within a weight",
    ["guided-open", "guided-column"],
    "Ship data may state that the Cargo Securing Manual permits other types",
  ),
  demanded("2.3.1", "In a hold without guides, every corner of every tier is secured", "lock"),
  checked("2.3.2", "Cones are enough only where nothing lifts", ["lock-tension"]),
  checked(
    "2.3.3",
    "A block is shored at its corners",
    ["block-unshored"],
    "A stack on twistlocks needs no shores, as on deck",
  ),
  checked("2.3.4", "Buttresses are enough for the corners' limits, and both push and pull", [
    "link-compression",
    "link-tension",
    "top-corner",
    "bottom-corner",
    "buttress-one-way",
  ]),
  checked("2.3.5", "Each row of a block is joined to the next", [
    "block-unshored",
    "cones-alone",
    "link-cannot-be-fitted",
  ]),
  checked("2.3.6", "Lashings may stand in for buttresses", ["cones-alone"]),
  assumed(
    "2.4.1",
    "A deck stow allows for weights, sea, wind, strength and stability",
    "Stability and hull strength are checked by the loading computer",
  ),
  assumed(
    "2.4.2",
    "The crew can reach and inspect the lashings",
    "Every eye of the ship data can be reached, unless a container covers it",
  ),
  checked(
    "2.4.3",
    "Deck tiers are locked, or lashed on cones with the top tier locked. The locks' gaps count",
    ["top-tier-cones", "cones-alone", "beyond-rule-value"],
    "Bridge fittings are not asked of stacks on twistlocks, which are calculated as free-standing",
  ),
  checked("2.4.4", "Locks are used wherever a corner may lift", ["lock-tension"]),
  checked("2.4.5", "No container reaches beyond the ship's side", ["container-beyond-side", "beyond-side"]),
  checked("2.4.6", "2.2.3 holds for guides on deck too", ["guided-open", "guided-column", "above-guides"]),
  checked(
    "2.5.1",
    "Containers may rest on bearers along their sides",
    ["line-load"],
    "The bearers' limit takes the place of the sockets' limit in compression",
  ),
  checked("2.5.2", "At most 24 t stand above the first tier on bearers", ["line-load-tiers"]),
  checked("2.5.3", "Containers on bearers are secured against sliding and tipping", ["lock-shear", "lock-tension"]),
];

const FORCES: Clause[] = [
  checked("4.1.1", "Weight, inertia, wind and the lashings' forces all count", [
    "foundation-compression",
    "post",
    "racking",
  ]),
  noMatter("4.2.1", "What a stack is", "A definition"),
  noMatter("4.2.2", "How the levels of lashings are numbered", "A definition, which stack cases follow"),
  checked("4.3.1", "The sea is that of the ship's notation", ["sea-area-unknown"]),
  checked("4.3.2", "Each container's weight acts downwards", ["post"]),
  checked("4.3.3", "Upright, inertia acts lengthwise, and 1.2 times as much in an unprotected forward block", [
    "lengthwise-racking",
  ]),
  checked("4.3.4", "Inclined, inertia acts across the ship", ["lock-shear"]),
  demanded(
    "4.3.5",
    "The four load cases hold for a container ship. One that is only equipped for containers has others",
    "service",
    "Such a ship must use its approved table. Ship data that do not say count as a container ship's, with a warning if a hold has no guides",
  ),
  checked(
    "4.4.1",
    "An anti-roll tank may reduce the roll angle",
    ["lock-shear"],
    "Only while the condition has it in service",
  ),
  noMatter("4.4.2", "The tank's geometry and guidance go to the society", BY_THE_SOCIETY),
  noMatter("4.4.3", "How the tank's factor is found", BY_THE_SOCIETY),
  checked("4.5.1", "Wind acts on containers on deck", ["racking"]),
  demanded("4.6.1", "Pretension over 5 kN counts", "pretensionKn", "It is not calculated, so such gear is refused"),
];

const LOADS: Clause[] = [
  checked("5.1.1", "A stack that lies athwartships is racked by the lengthwise forces", ["racking"]),
  checked("5.1.2", "Each stack has its own motions, and wind on the containers that are exposed", ["racking"]),
  checked("5.1.3", "Swaying stacks do not touch", ["stacks-may-touch"], "A notice, which does not change the result"),
  checked("5.1.4", "Wind acts with the inertial force, and never against it", ["racking"]),
  assumed("5.1.5", "The two ends of a stack do not act on each other", "Each end is a frame of its own"),
  noMatter("5.2.1", "Forces are spread over the containers' walls", "It introduces 5.2.2 to 5.2.4"),
  checked("5.2.2", "How the lengthwise force is spread", ["lengthwise-racking"]),
  checked("5.2.3", "Wind acts at all corners of a side, and inertia at the bottom ones", ["racking"]),
  checked("5.2.4", "How the vertical force and the container's own moment are spread", ["foundation-compression"]),
  checked(
    "5.3.1",
    "A stack without lashings is in equilibrium as a rigid body",
    ["foundation-compression"],
    "It tips about its castings, lengthwise too",
  ),
  checked("5.3.2", "Corners that lift are found", ["lock-tension", "lifting"]),
  checked("5.3.3", "Its loads are within the limits of article 6", ["lifting", "lock-tension", "post", "racking"]),
  checked("5.4.1", "The stiffness of containers and lashings shares the load between them", ["lashing-tension"]),
  checked("5.4.2", "The locks' gaps stretch the lashings, and a bridge gives way", ["lashing-tension"]),
  checked("5.4.3", "A lashed stack's loads are within the limits of article 6", ["lashing-tension", "racking", "post"]),
  checked("5.5.1", "A lashing's stiffness follows from its section, modulus and length", ["lashing-tension"]),
  demanded("5.5.2", "A lashing bridge has the standard factors, or calibrated ones", "alphaRef"),
  checked("5.5.3", "A container's stiffness follows from its height, unless it is known", ["lashing-tension"]),
];

const CRITERIA: Clause[] = [
  checked("6.1.1", "A stack weighs less than its design value", ["stack-mass", "column-mass", "mixed-mass"]),
  checked("6.1.2", "A 20' column in 40' guides weighs no more than F / aY", ["guided-column", "guided-tiers"]),
  checked("6.2.1", "The loads on an ISO container are less than those of Figs 11 to 14", [
    "racking",
    "lengthwise-racking",
    "post",
    "lifting",
    "top-corner",
    "bottom-corner",
    "beyond-rule-value",
  ]),
  checked("6.2.2", "Open containers have a stated limit of lengthwise racking", [
    "open-limit-missing",
    "lengthwise-racking",
  ]),
  checked("6.2.3", "Other containers have the limits of their CSC plate", ["post", "racking", "csc-missing"]),
  checked("6.2.4", "A longer container on a 40' has a lower post limit", ["post"]),
  checked("6.3.1", "The lashings on a casting pull less than Fig 17 allows", ["casting-across", "casting-vertical"]),
  checked("6.3.2", "So does their resultant, by Fig 18", ["casting-resultant"]),
  checked("6.4.1", "A twistlock takes 80 % of its SWL in tension, more beside a slack reducer, and its SWL in shear", [
    "lock-tension",
    "lock-shear",
  ]),
  checked("6.4.2", "All other gear takes its SWL", [
    "foundation-tension",
    "foundation-compression",
    "lashing-tension",
    "link-tension",
    "link-compression",
  ]),
];

const SOFTWARE: Clause[] = [
  checked("7.1.1", "The software is for one ship", ["other-ship", "other-ship-unconfirmed"]),
  noMatter("7.1.2", "Some notations need approved software on board", "Approval is the society's. Stackfast has none"),
  noMatter("7.1.3", "Software on board is approved", "Approval is the society's. Stackfast has none"),
  checked("7.2.1", "Speed, GM, draught, containers and gear are input, with no default for GM and draught", [
    "input-missing",
    "mass-unusable",
    "size-unknown",
    "csc-missing",
  ]),
  checked(
    "7.2.2",
    "Weights, accelerations, displacements, forces and the design angles are output",
    ["verification-failed"],
    "The full report prints them, and verification compares them",
  ),
  checked("7.2.3", "The user chooses among the seas of the notation, and is shown the choice", ["sea-area-unknown"]),
  checked("7.2.4", "Exceeded limits and wrong input give clear warnings", ["input-out-of-range", "limit-exceeded"]),
  demanded(
    "7.3.1",
    "A test case is a printout of inputs and outputs",
    "testConditions",
    "Ship data without one cannot be signed",
  ),
  assumed(
    "7.3.2",
    "Test cases cover GMs, places, sizes, wind and exceeded limits",
    "The surveyor accepts the test conditions. Signing and verification list what they lack",
  ),
  checked("7.3.3", "Results are within 5 % of the society's", ["verification-failed"]),
];

const CITED: Clause[] = [
  checked("Ch 4 Sec 3", "Motions and accelerations follow from the ship, her GM, draught and roll radius", [
    "lock-shear",
    "outside-wave-formula",
  ]),
  checked("Ch 4 Sec 5, 5.1.1", "Wind presses with 1.2 kN/m²", ["racking", "beyond-rule-value"]),
  checked(
    "Ch 4 Sec 6, 4.1.1",
    "A container's centre of gravity is at 45 % of its height",
    ["foundation-compression"],
    "A declared one counts only if it is higher",
  ),
  checked("Ch 4 Sec 6, 4.2.2", "An empty container counts with a least weight", ["post"]),
  assumed("Ch 11 Sec 4, 7", "The build and strength of cell guides", GUIDES_APPROVED),
  demanded(
    "Ch 11 Sec 4, 8.3.2",
    "The standard factors need a bridge of a least stiffness",
    "alphaRef",
    "The ship data declare it, or give calibrated factors",
  ),
];

export const register: ClauseRegister = {
  rule: "bv-nr625-2021",
  title: "Bureau Veritas NR625, Ch 14 Sec 1",
  clauses: [...ARRANGEMENT, ...FORCES, ...LOADS, ...CRITERIA, ...SOFTWARE, ...CITED],
};
