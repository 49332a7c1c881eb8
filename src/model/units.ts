import { formatValue, type Rounding } from '../text/numbers.js';
import type { Field, LengthUnit } from './network.js';
import { OBJECTIVE_TRAITS } from './objective-kinds.js';

export const METRES_IN: Readonly<Record<LengthUnit, number>> = {
  m: 1,
  cm: 0.01,
  mm: 0.001,
  km: 1000,
  ft: 0.3048,
  in: 0.0254,
  yd: 0.9144,
  mi: 1609.344,
};

export const LENGTH_UNITS = Object.keys(METRES_IN) as readonly LengthUnit[];

type Measured = Pick<Field, 'unit' | 'origin'>;

/** A file with an origin is in metres, whether or not it says so. */
export function unitOf({ unit, origin }: Measured): LengthUnit | undefined {
  return unit ?? (origin && 'm');
}

/** "12.5 m", or "12.5" for a file without a unit. */
export function formatLength(length: number, field: Measured): string {
  const unit = unitOf(field);
  return unit ? `${formatValue(length)} ${unit}` : formatValue(length);
}

/** "80 m²", or "80" for a file without a unit. */
export function formatArea(area: number, field: Measured, rounding?: Rounding): string {
  const unit = unitOf(field);
  return unit ? `${formatValue(area, rounding)} ${unit}²` : formatValue(area, rounding);
}

/** That of a value or a gain, which is an area only if it is of ground, and no zone weights that ground. */
export function coverageUnitOf(field: Field): string | undefined {
  const unit = unitOf(field);
  const isWeighted = field.zones?.some(({ weight }) => weight !== 1);
  return unit && OBJECTIVE_TRAITS[field.objective].scoresGround && !isWeighted ? `${unit}²` : undefined;
}

export function formatCoverage(value: number, field: Field, rounding?: Rounding): string {
  return coverageUnitOf(field) ? formatArea(value, field, rounding) : formatValue(value, rounding);
}
