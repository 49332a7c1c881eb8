import type { PlanImage, Point } from '../../model/network.js';
import { enforceImportLimit } from '../common/limits.js';
import { cleanName } from '../common/names.js';
import type { CoordinateSystem } from '../places/system.js';
import { cellOf, rowsFrom, type Rows } from '../table/rows.js';
import type { Rings, Shapes } from './shapes.js';

export interface Arc {
  readonly center: Point;
  readonly points: readonly Point[];
}

/** What was done to a feature that could not be taken as it is: "Left out" an "invisible entity". */
export interface Remark {
  readonly verb: string;
  readonly singular: string;
  readonly plural: string;
  /** Present if the result may differ from what the user sees, which makes it a warning. */
  readonly advice?: string;
}

export interface Feature {
  readonly line: number;
  /** Absent for a JSON record, whose position is among its properties. */
  readonly shapes?: Shapes;
  readonly properties: ReadonlyMap<string, unknown>;
  /** Its layer in a drawing, or the path of its folders in KML. */
  readonly layer?: string;
  /** It is switched off, though its layer is not. */
  readonly isHidden?: boolean;
  /** What a drawing shows of it as filled: a hatch, or a line with a width. */
  readonly solids?: () => Rings[];
  /** Its shapes run along the middle of its solids, and not around them. */
  readonly isCenterLine?: boolean;
  /** Its arc, if it has just one. */
  readonly arc?: Arc;
  /** Of its lowest point. */
  readonly elevation?: number;
  readonly remark?: Remark;
}

export interface FeatureSet {
  readonly features: readonly Feature[];
  /** Absent if the file does not say, so that its coordinates must. */
  readonly system?: CoordinateSystem;
  /** Each line was a list of corners, so an outline need not end where it starts. */
  readonly listsCorners?: boolean;
  /** The layers of a drawing that are frozen or switched off, in lower case. */
  readonly hiddenLayers?: ReadonlySet<string>;
  /** The external references of a drawing, whose content lies in other files. */
  readonly missingFiles?: readonly string[];
  readonly image?: PlanImage;
}

/** A row for each feature, and a column for each property. */
export function featureRows(features: readonly Feature[]): Rows {
  const names = new Set<string>();
  for (const { properties, line } of features) {
    for (const name of properties.keys()) enforceImportLimit('columns', names.add(name).size, line);
  }
  enforceImportLimit('cells', names.size * features.length);
  const keys = [...names];
  return rowsFrom(
    function* () {
      for (const { line, properties, shapes } of features) {
        const values = keys.map((key) => properties.get(key));
        yield { line, values, cells: values.map(cellOf), shapes };
      }
    },
    { header: { line: 0, cells: keys.map(cleanName) } },
  );
}
