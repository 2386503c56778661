import { MINUTES_PER_DAY, MINUTES_PER_YEAR } from '../series/calendar.js';
import type { ColdDevice, DeviceRuns, Flexibility, WetDevice } from './flexibility.js';

/** Programmes are put off to a quarter of an hour. */
const SLOT_MINUTES = 15;
/** A run stays unless moving it takes this share of its energy off the deficit. Our assumption. */
const LEAST_GAIN_SHARE = 0.1;

/** One run as mean power per minute, in a buffer that is used again. */
class Footprint {
  kw = new Float64Array(256);
  first = 0;
  length = 0;
  kwMinutes = 0;

  draw(device: DeviceRuns, run: number, start: number, lengthening: number): void {
    const { phaseKw, phaseMinutes } = device;
    const stretch = device.stretches[run] * lengthening;
    this.first = Math.floor(start);
    const end = start - this.first + device.minutes[run] * lengthening;
    this.length = Math.ceil(end);
    if (this.length > this.kw.length) this.kw = new Float64Array(2 * this.length);
    const kw = this.kw.fill(0, 0, this.length);
    let kwMinutes = 0;
    for (let at = start - this.first, phase = 0; at < end; phase = (phase + 1) % phaseKw.length) {
      const until = Math.min(end, at + phaseMinutes[phase] * stretch);
      const drawnKw = phaseKw[phase];
      kwMinutes += drawnKw * (until - at);
      let minute = at | 0;
      for (; minute + 1 < until; at = ++minute) kw[minute] += drawnKw * (minute + 1 - at);
      kw[minute] += drawnKw * (until - at);
      at = until;
    }
    this.kwMinutes = kwMinutes;
  }
}

class Shifter {
  shiftedKwh = 0;
  extraKwh = 0;
  private readonly before = new Footprint();
  private readonly after = new Footprint();
  private readonly slotsKw = new Float64Array(MINUTES_PER_DAY / SLOT_MINUTES);
  private readonly surplusKw = new Float64Array((2 * MINUTES_PER_DAY) / SLOT_MINUTES);

  constructor(
    private readonly netKw: Float32Array,
    private readonly deltaKw: Float32Array,
  ) {}

  /** Puts each programme off to the start at which the surplus covers most of it, but not into the next one. */
  putOff(device: WetDevice): void {
    const { starts, minutes } = device;
    for (let run = 0; run < starts.length; run++) {
      const start = starts[run];
      const nextStart = Math.min(MINUTES_PER_YEAR, run + 1 < starts.length ? starts[run + 1] : Infinity);
      const latest = Math.min(start + device.laterMinutes, nextStart - minutes[run]);
      if (start < 0 || latest <= start) continue;
      this.before.draw(device, run, start, 1);
      const best = this.bestStart(device, start, latest);
      if (best === undefined) continue;
      this.after.draw(device, run, best, 1);
      const waitingFrom = Math.ceil(start);
      const waitingKwMinutes = device.waitingKw * (best - waitingFrom);
      if (!this.moveIfItPays(waitingKwMinutes)) continue;
      const { deltaKw } = this;
      for (let minute = waitingFrom; minute < best; minute++) deltaKw[minute] += device.waitingKw;
      this.extraKwh += waitingKwMinutes / 60;
    }
  }

  /** Adds a compressor run that the surplus misses to the latest earlier run that has surplus and room after it. */
  coolAhead(device: ColdDevice): void {
    const { starts, minutes } = device;
    const lengthening = 1 + device.extraShare;
    const neededKw = Math.min(...device.phaseKw) / 2;
    const busyUntil = starts.map((start, run) => start + minutes[run]);
    for (let run = 1; run < starts.length; run++) {
      const start = starts[run];
      if (start + minutes[run] > MINUTES_PER_YEAR || this.netAt(start + minutes[run] / 2) <= 0) continue;
      const length = minutes[run] * lengthening;
      for (let host = run - 1; host >= 0 && busyUntil[host] >= start - device.earlierMinutes; host--) {
        const at = busyUntil[host];
        if (at + length > starts[host + 1] || this.netAt(at + length / 2) > -neededKw) continue;
        this.before.draw(device, run, start, 1);
        this.after.draw(device, run, at, lengthening);
        if (!this.moveIfItPays(0)) continue;
        busyUntil[host] += length;
        break;
      }
    }
  }

  private netAt(minute: number): number {
    return this.netKw[minute | 0] + this.deltaKw[minute | 0];
  }

  /** The earliest allowed start with the most cover, judged by quarter hours. */
  private bestStart({ opens, openMinutes }: WetDevice, earliest: number, latest: number): number | undefined {
    const { before, slotsKw, surplusKw } = this;
    const slots = Math.ceil(before.length / SLOT_MINUTES);
    slotsKw.fill(0, 0, slots);
    for (let at = 0; at < before.length; at++) slotsKw[(at / SLOT_MINUTES) | 0] += before.kw[at] / SLOT_MINUTES;
    let best: number | undefined;
    let bestCoverKw = 0;
    for (let day = Math.floor(earliest / MINUTES_PER_DAY); day <= latest / MINUTES_PER_DAY; day++) {
      const first = SLOT_MINUTES * Math.ceil(Math.max(earliest, opens[day]) / SLOT_MINUTES);
      const choices = Math.floor((Math.min(latest, opens[day] + openMinutes) - first) / SLOT_MINUTES) + 1;
      if (!(choices > 0)) continue;
      for (let slot = 0; slot < choices + slots - 1; slot++)
        surplusKw[slot] = this.surplusOf(first + slot * SLOT_MINUTES);
      for (let choice = 0; choice < choices; choice++) {
        let coverKw = 0;
        for (let slot = 0; slot < slots; slot++) coverKw += Math.min(slotsKw[slot], surplusKw[choice + slot]);
        if (coverKw <= bestCoverKw) continue;
        bestCoverKw = coverKw;
        best = first + choice * SLOT_MINUTES;
      }
    }
    return best;
  }

  /** Of one quarter hour, from three of its minutes: enough to choose by, as each move is then checked in full. */
  private surplusOf(from: number): number {
    if (from >= MINUTES_PER_YEAR) return 0;
    return Math.max(0, -(this.netAt(from + 2) + this.netAt(from + 7) + this.netAt(from + 12)) / 3);
  }

  /** Replaces `before` by `after` if that lowers the deficit, minute by minute, by enough to pay for it. */
  private moveIfItPays(costKwMinutes: number): boolean {
    const { before, after, netKw, deltaKw } = this;
    let gain = -costKwMinutes;
    for (let at = 0; at < before.length; at++) {
      const minute = before.first + at;
      gain += Math.min(before.kw[at], Math.max(0, netKw[minute] + deltaKw[minute]));
    }
    for (let at = 0; at < after.length; at++) {
      const minute = after.first + at;
      const inBefore = minute - before.first;
      const freedKw = inBefore >= 0 && inBefore < before.length ? before.kw[inBefore] : 0;
      gain -= Math.min(after.kw[at], Math.max(0, netKw[minute] + deltaKw[minute] - freedKw + after.kw[at]));
    }
    if (gain <= LEAST_GAIN_SHARE * before.kwMinutes) return false;
    for (let at = 0; at < before.length; at++) deltaKw[before.first + at] -= before.kw[at];
    for (let at = 0; at < after.length; at++) deltaKw[after.first + at] += after.kw[at];
    this.shiftedKwh += before.kwMinutes / 60;
    this.extraKwh += (after.kwMinutes - before.kwMinutes) / 60;
    return true;
  }
}

/**
 * Moves runs into the surplus, knowing the weather ahead, and adds the change of load to `deltaKw`.
 * `netKw` is load less generation before any shifting. What `deltaKw` already holds counts on top of it, so several
 * loads can take turns with the same two arrays. Both have one value per minute of the year.
 *
 * @returns The energy of the runs that moved, and what moving them takes on top, which is the sum of the change.
 */
export function shiftIntoSurplus(
  flexibility: Flexibility,
  netKw: Float32Array,
  deltaKw: Float32Array,
): { shiftedKwh: number; extraKwh: number } {
  const shifter = new Shifter(netKw, deltaKw);
  // Programmes need the widest gaps, so they choose first.
  for (const device of flexibility) if (device.kind === 'wet') shifter.putOff(device);
  for (const device of flexibility) if (device.kind === 'cold') shifter.coolAhead(device);
  return { shiftedKwh: shifter.shiftedKwh, extraKwh: shifter.extraKwh };
}
