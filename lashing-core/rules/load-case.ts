export interface Point {
  xM: number;
  yM: number;
  zM: number;
}

/** Accelerations in m/s² at a stack's centre of gravity: forward, to port and upward. */
export interface LoadCase {
  name: string;
  wave: string;
  aX: number;
  aY: number;
  aZ: number;
}
