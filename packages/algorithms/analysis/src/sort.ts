import type { SampleArray } from "@gil-ts/core";
import { RUN_LENGTH, type Work } from "./work.js";

/** The longest range that the built-in sort, which cannot pause, finishes in a few milliseconds. */
const NATIVE_LENGTH = 2 ** 15;

/** The part of a range that Hoare's partition has not yet reached, with both ends included. */
interface Gap {
  low: number;
  high: number;
}

/** Narrows the gap by one run, leaving nothing above `pivot` before it and nothing below `pivot` after it. */
function narrow(values: SampleArray, pivot: number, gap: Gap): void {
  let { low, high } = gap;
  for (let turn = 0; turn < RUN_LENGTH && low <= high; turn++) {
    const first = values[low];
    if (first < pivot) low++;
    else if (values[high] > pivot) high--;
    else {
      values[low++] = values[high];
      values[high--] = first;
    }
  }
  gap.low = low;
  gap.high = high;
}

/** The median of three values taken at random, so that no picture can make the sort quadratic. */
function pivotOf(values: SampleArray): number {
  const pick = () => values[Math.floor(Math.random() * values.length)];
  return [pick(), pick(), pick()].sort((a, b) => a - b)[1];
}

/** Sorts in place by a quicksort that can pause. There must be no NaN, and −0 and 0 end up in any order. */
export function* sort(values: SampleArray): Work<void> {
  const ranges = [values];
  for (let range = ranges.pop(); range; range = ranges.pop()) {
    if (range.length <= NATIVE_LENGTH) {
      range.sort();
      yield;
      continue;
    }
    const [pivot, gap] = [pivotOf(range), { low: 0, high: range.length - 1 }];
    while (gap.low <= gap.high) {
      narrow(range, pivot, gap);
      yield;
    }
    ranges.push(range.subarray(0, gap.high + 1), range.subarray(gap.low));
  }
}
