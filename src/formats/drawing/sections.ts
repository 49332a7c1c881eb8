import { enforceImportLimit } from '../common/limits.js';
import { unitCalled, type Unit } from '../table/units.js';
import { dxfRecords, type DxfRecord } from './records.js';

/** By the number in $INSUNITS. */
const UNITS: Readonly<Record<number, string>> = {
  1: 'in',
  2: 'ft',
  3: 'mi',
  4: 'mm',
  5: 'cm',
  6: 'm',
  7: 'km',
  10: 'yd',
  13: 'um',
  14: 'dm',
  21: 'ftUS',
};
const ANNOTATION =
  /^(M?TEXT|(ARC_)?DIMENSION|ATT(RIB|DEF)|(M|MULTI)?LEADER|TOLERANCE|POINT|VIEWPORT|SEQEND|ACAD_TABLE|XLINE|RAY|WIPEOUT)$/;
const FROZEN = 1;

export interface Block {
  readonly head: DxfRecord;
  readonly entities: DxfRecord[];
}

/** The sections of a DXF file, as far as a plan needs them. Names are in lower case. */
export class Drawing {
  unit?: Unit;
  /** Those outside blocks, without annotations. */
  readonly entities: DxfRecord[] = [];
  readonly blocks = new Map<string, Block>();
  readonly frozenLayers = new Set<string>();
  /** Frozen, or switched off. */
  readonly hiddenLayers = new Set<string>();
  private readonly ownerOfDictionary = new Map<string | undefined, string | undefined>();
  private readonly filters: DxfRecord[] = [];
  private filterInDictionary?: Map<string | undefined, DxfRecord>;
  /** Where the entities that follow belong. */
  private open?: DxfRecord[];
  private entityCount = 0;

  constructor(text: string) {
    for (const record of dxfRecords(text)) this.read(record);
  }

  /** What XCLIP left on a block reference: its dictionary owns another, which owns the filter. */
  clipFilterOf(insert: DxfRecord): DxfRecord | undefined {
    this.filterInDictionary ??= new Map(
      this.filters.map((filter) => [this.ownerOfDictionary.get(filter.text(330)), filter]),
    );
    const dictionary = insert.text(360);
    return dictionary === undefined ? undefined : this.filterInDictionary.get(dictionary);
  }

  private read(record: DxfRecord): void {
    switch (record.type) {
      case 'SECTION':
        this.open = nameOf(record) === 'entities' ? this.entities : undefined;
        if (nameOf(record) === 'header') this.unit = unitOf(record);
        return;
      case 'BLOCK':
        this.open = [];
        return void this.blocks.set(nameOf(record), { head: record, entities: this.open });
      case 'ENDBLK':
      case 'ENDSEC':
        return void (this.open = undefined);
      case 'LAYER':
        return this.readLayer(record);
      case 'DICTIONARY':
        return void this.ownerOfDictionary.set(record.text(5), record.text(330));
      case 'SPATIAL_FILTER':
        return void this.filters.push(record);
      default:
        return this.readEntity(record);
    }
  }

  /** A layer that is switched off has a negative colour. */
  private readLayer(layer: DxfRecord): void {
    const isFrozen = layer.hasFlag(70, FROZEN);
    if (isFrozen) this.frozenLayers.add(nameOf(layer));
    if (isFrozen || layer.number(62, 0) < 0) this.hiddenLayers.add(nameOf(layer));
  }

  private readEntity(entity: DxfRecord): void {
    if (!this.open || ANNOTATION.test(entity.type)) return;
    enforceImportLimit('points in a drawing, blocks included', ++this.entityCount, entity.line);
    const last = this.open.at(-1);
    if (entity.type === 'VERTEX' && last) (last.vertices ??= []).push(entity);
    else this.open.push(entity);
  }
}

export function nameOf(record: DxfRecord): string {
  return record.name(2).toLowerCase();
}

function unitOf(header: DxfRecord): Unit | undefined {
  const code = header
    .splitAt(9)
    .find((variable) => variable.text(9) === '$INSUNITS')
    ?.number(70, 0);
  if (!code) return undefined;
  return unitCalled(UNITS[code] ?? '') ?? { name: `$INSUNITS ${code}`, measures: 'unknown', size: 1 };
}
