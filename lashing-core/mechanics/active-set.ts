/** A row counts as met within this many kN. */
const TOLERANCE = 1e-8;
/** A row depends on the free ones when projecting them out leaves less than this share of its squared length. */
const DEPENDENT = 1e-18;

/**
 * Minimises ½ TᵀHT − dᵀT + Σ max(lowerᵣ gᵣ, upperᵣ gᵣ) with gᵣ = cᵣ − aᵣ·T and H positive definite.
 *
 * This is the dual active-set method of Goldfarb and Idnani, with each multiplier xᵣ bounded on both sides. A step
 * moves one multiplier while the free rows stay at g = 0, and ends at the optimum of a new split into free and bound
 * rows. The objective improves strictly, so no split recurs and the method ends.
 *
 * The buffers are filled by the caller and reused, row by row with a stride of `size`.
 */
export class ActiveSetSolver {
  size = 0;
  rowCount = 0;
  /** H, lower triangle. `factorise` overwrites it with its Cholesky factor L. */
  readonly hessian: Float64Array;
  /** aᵣ. `factorise` overwrites each with L⁻¹aᵣ. */
  readonly rows: Float64Array;
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  /** d. `solve` overwrites it with T. */
  readonly vector: Float64Array;
  /** cᵣ */
  readonly offsets: Float64Array;
  /** xᵣ: a first guess at a bound before `solve`, the solution after. */
  readonly multipliers: Float64Array;

  private readonly squaredNorms: Float64Array;
  private readonly isFree: Uint8Array;
  private readonly free: Int32Array;
  private freeCount = 0;
  /** QR factors of the free rows: orthonormal vectors, and each row's parts along them. */
  private readonly basis: Float64Array;
  private readonly parts: Float64Array;
  private readonly response: Float64Array;

  constructor(maxSize: number, maxRows: number) {
    this.hessian = new Float64Array(maxSize * maxSize);
    this.rows = new Float64Array(maxRows * maxSize);
    this.lower = new Float64Array(maxRows);
    this.upper = new Float64Array(maxRows);
    this.vector = new Float64Array(maxSize);
    this.offsets = new Float64Array(maxRows);
    this.multipliers = new Float64Array(maxRows);
    this.squaredNorms = new Float64Array(maxRows);
    this.isFree = new Uint8Array(maxRows);
    this.free = new Int32Array(maxSize + 1);
    this.basis = new Float64Array((maxSize + 1) * maxSize);
    this.parts = new Float64Array((maxSize + 1) * (maxSize + 1));
    this.response = new Float64Array(maxSize);
  }

  /** Done once for all loads on the same H and rows. False if H is not positive definite. */
  factorise(): boolean {
    const { size, hessian, rows } = this;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j <= i; j++) {
        const rest = hessian[i * size + j] - dot(hessian, i * size, hessian, j * size, j);
        if (i === j && !(rest > 0)) return false;
        hessian[i * size + j] = i === j ? Math.sqrt(rest) : rest / hessian[j * size + j];
      }
    }
    for (let row = 0; row < this.rowCount; row++) {
      this.forwardSubstitute(rows, row * size);
      this.squaredNorms[row] = dot(rows, row * size, rows, row * size, size);
    }
    return true;
  }

  /** False only if rounding or a value that is not finite defeats the method. */
  solve(): boolean {
    const { size, rowCount, vector, rows, multipliers, hessian } = this;
    this.forwardSubstitute(vector, 0);
    for (let row = 0; row < rowCount; row++) {
      this.isFree[row] = 0;
      if (multipliers[row] !== 0) addScaled(vector, 0, rows, row * size, multipliers[row], size);
    }
    this.freeCount = 0;

    let stepsLeft = 50 * (rowCount + 1);
    for (let row = this.worstRow(); row >= 0; row = this.worstRow()) {
      if (stepsLeft-- === 0 || !this.meetRow(row)) return false;
    }
    for (let i = size - 1; i >= 0; i--) {
      for (let j = i + 1; j < size; j++) vector[i] -= hessian[j * size + i] * vector[j];
      vector[i] /= hessian[i * size + i];
      if (!Number.isFinite(vector[i])) return false;
    }
    return true;
  }

  private forwardSubstitute(values: Float64Array, start: number): void {
    const { size, hessian } = this;
    for (let i = 0; i < size; i++) {
      values[start + i] = (values[start + i] - dot(hessian, i * size, values, start, i)) / hessian[i * size + i];
    }
  }

  private residual(row: number): number {
    return this.offsets[row] - dot(this.rows, row * this.size, this.vector, 0, this.size);
  }

  /** The bound row that pulls hardest away from its bound, or −1 at the optimum. */
  private worstRow(): number {
    const { size, rowCount, rows, vector, offsets, multipliers, lower, upper, isFree, squaredNorms } = this;
    let worst = -1;
    let worstScore = 0;
    for (let row = 0, start = 0; row < rowCount; row++, start += size) {
      if (isFree[row]) continue;
      let residual = offsets[row];
      for (let i = 0; i < size; i++) residual -= rows[start + i] * vector[i];
      const wantsUp = residual > TOLERANCE && multipliers[row] < upper[row];
      if (!wantsUp && !(residual < -TOLERANCE && multipliers[row] > lower[row])) continue;
      const score = (residual * residual) / squaredNorms[row];
      if (score > worstScore) {
        worst = row;
        worstScore = score;
      }
    }
    return worst;
  }

  /** Moves a row's multiplier until the row is met or the other bound is reached, binding free rows on the way. */
  private meetRow(row: number): boolean {
    const { size, multipliers, lower, upper, free, response } = this;
    const direction = Math.sign(this.residual(row));
    const target = direction > 0 ? upper[row] : lower[row];
    for (;;) {
      const count = this.freeCount;
      const remainder = this.project(row);
      const independent = count < size && remainder > DEPENDENT * this.squaredNorms[row];
      const toMeet = independent ? Math.abs(this.residual(row)) / remainder : Number.POSITIVE_INFINITY;
      const toBound = Math.abs(target - multipliers[row]);
      let step = Math.min(toMeet, toBound);
      let blocking = -1;
      this.findResponse();
      for (let k = 0; k < count; k++) {
        const rate = -direction * response[k];
        if (rate === 0) continue;
        const room = Math.max(0, ((rate > 0 ? upper[free[k]] : lower[free[k]]) - multipliers[free[k]]) / rate);
        if (room < step) {
          step = room;
          blocking = k;
        }
      }
      if (!Number.isFinite(step)) return false;

      multipliers[row] += direction * step;
      for (let k = 0; k < count; k++) multipliers[free[k]] -= direction * step * response[k];
      if (independent) addScaled(this.vector, 0, this.basis, count * size, direction * step, size);
      if (blocking < 0) {
        if (toMeet < toBound) this.release(row, remainder);
        else multipliers[row] = target;
        return true;
      }
      this.bind(blocking, -direction * response[blocking] > 0);
    }
  }

  /** Splits a row into its parts along the basis and a remainder, both stored next in line. Gives |remainder|². */
  private project(row: number): number {
    const { size, basis, parts, rows, freeCount } = this;
    const start = freeCount * size;
    for (let i = 0; i < size; i++) basis[start + i] = rows[row * size + i];
    for (let k = 0; k < freeCount; k++) {
      const part = dot(basis, k * size, basis, start, size);
      parts[freeCount * (size + 1) + k] = part;
      addScaled(basis, start, basis, k * size, -part, size);
    }
    return dot(basis, start, basis, start, size);
  }

  /** The projected row as a combination of the free rows. */
  private findResponse(): void {
    const { parts, response, freeCount } = this;
    const stride = this.size + 1;
    for (let k = freeCount - 1; k >= 0; k--) {
      let sum = parts[freeCount * stride + k];
      for (let j = k + 1; j < freeCount; j++) sum -= parts[j * stride + k] * response[j];
      response[k] = sum / parts[k * stride + k];
    }
  }

  /** Frees the row that was projected last. */
  private release(row: number, remainder: number): void {
    const { size, freeCount } = this;
    const norm = Math.sqrt(remainder);
    for (let i = 0; i < size; i++) this.basis[freeCount * size + i] /= norm;
    this.parts[freeCount * (size + 1) + freeCount] = norm;
    this.free[freeCount] = row;
    this.isFree[row] = 1;
    this.freeCount++;
  }

  private bind(position: number, atUpper: boolean): void {
    const row = this.free[position];
    const count = this.freeCount;
    this.multipliers[row] = atUpper ? this.upper[row] : this.lower[row];
    this.isFree[row] = 0;
    this.freeCount = position;
    for (let k = position + 1; k < count; k++) this.release(this.free[k], this.project(this.free[k]));
  }
}

function dot(a: Float64Array, aStart: number, b: Float64Array, bStart: number, length: number): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += a[aStart + i] * b[bStart + i];
  return sum;
}

function addScaled(
  to: Float64Array,
  toStart: number,
  from: Float64Array,
  fromStart: number,
  scale: number,
  length: number,
): void {
  for (let i = 0; i < length; i++) to[toStart + i] += scale * from[fromStart + i];
}
