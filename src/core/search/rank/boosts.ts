// What `near` and `prefer` do to a row's weight. Every other rule of the order then uses that weight.
// For `hal`, typed in Leeds:
//
//   Halifax, England   104,000 people      23 km away   104,000 ÷ 1.23² = 69,000
//   Halle, Germany     238,000 people     940 km away   238,000 ÷ 10.4² =  2,200
//   Halifax, Canada    440,000 people   4,400 km away   440,000 ÷ 45²   =    217
import { FARTHEST_KM } from '../../location.js';

/** A row that meets `prefer` counts as this many times as heavy. */
export const PREFERRED_BOOST = 100;

/** At this distance, a row counts a quarter as much as it would right here. */
export const NEARBY_KM = 100;

/** What every row weighs in a list without weights. */
export const DEFAULT_WEIGHT = 1000;

/**
 * Stands in for a missing weight. It is below any other, but finite, so a boost can still change
 * it.
 */
export const LEAST_WEIGHT = -1e300;

/** Scaled to be 1 at the far side of the Earth, where a row without coordinates is taken to be. */
export function nearBoost(km: number): number {
  const ratio = (NEARBY_KM + FARTHEST_KM) / (NEARBY_KM + km);
  return ratio * ratio;
}

/** `boost` is 1 or more. It multiplies the weight plus one, so that a weight of 0 rises too. */
export function boosted(weight: number, boost: number): number {
  return weight >= 0 ? weight * boost + (boost - 1) : Math.max(weight, LEAST_WEIGHT) / boost;
}
