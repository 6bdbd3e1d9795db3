import { move, transferableSymbol, valueSymbol, workerData } from 'piscina';
import { type ChunkTask, PARTS, screenChunk } from './chunk.ts';
import { makePlan } from './plan.ts';

const plan = await makePlan(workerData);

/** The entry of a screening thread. The result's buffers are handed over, not copied. */
export default function run(task: ChunkTask): unknown {
  const result = screenChunk(plan, task);
  const buffers = [...PARTS.map((part) => result[part].buffer), result.keys.buffer];
  return move({ [transferableSymbol]: buffers, [valueSymbol]: result } as never);
}
