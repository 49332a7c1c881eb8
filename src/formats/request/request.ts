import type { Network } from '../../model/network.js';
import type { Source } from '../common/source.js';

/** A file as a host read it. Its name says where a fault lies. */
export interface InputFile {
  readonly name: string;
  readonly bytes: Uint8Array;
  /** For a picture that the result is to show. */
  readonly pathFromResult?: string;
}

export type ImportKind = 'graph' | 'sites' | 'distances' | 'plan';

/** `main` is the file that the command is about. A plan needs none. `into` is a .subnet file to add to. */
export const FILE_ROLES = ['main', 'targets', 'walls', 'obstacles', 'region', 'picture', 'into'] as const;

export type FileRole = (typeof FILE_ROLES)[number];

/** The files that a plan can come from, what their features become, and the option for their layers. */
export const PLAN_FILES = [
  { file: 'walls', role: 'wall', option: 'wallLayers' },
  { file: 'obstacles', role: 'obstacle', option: 'obstacleLayers' },
  { file: 'region', role: 'region', option: 'regionLayers' },
  { file: 'main', role: undefined, option: 'layers' },
] as const;

export type InputFiles = Readonly<Partial<Record<FileRole, InputFile>>>;

/** Plain data, so that it can cross to a worker. */
export interface ImportRequest {
  readonly kind: ImportKind;
  readonly files: InputFiles;
  /** By their names in IMPORTS. */
  readonly options: object;
}

export type Sources = Readonly<Partial<Record<FileRole, Source>>>;

export interface ImportedNetwork {
  readonly network: Network;
  /** For the comment at the top of the file. */
  readonly remark?: string;
}
