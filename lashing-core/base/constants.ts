/** m/s² */
export const GRAVITY: number = 9.81;
export const ISO_WIDTH_M: number = 2.438;
export const STANDARD_HEIGHT_M: number = 2.591;
export const TWENTY_LENGTH_M: number = 6.058;
export const FORTY_LENGTH_M: number = 12.192;
export const FORTY_FIVE_LENGTH_M: number = 13.716;
/** From the centre of a 40' to the centre of each 20' under it. */
export const TWENTY_OFFSET_M: number = 3.067;
/** Between the centres of the castings at one end. */
export const CORNER_SPACING_M: number = 2.259;
/** The most that one end frame may hold. */
export const MAX_TIERS: number = 30;
export const MAX_FRAME_LASHINGS: number = 32;
/** The most that one block may hold. */
export const MAX_BLOCK_STACKS: number = 100;
export const MAX_BLOCK_LINKS: number = 1000;

export const RADIANS_PER_DEGREE: number = Math.PI / 180;
