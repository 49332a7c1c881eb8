/** Whole statements with places to fill in, in the snippet syntax of the Language Server Protocol. */
export interface Snippet {
  readonly prefix: string;
  readonly title: string;
  readonly fitsInAgent?: boolean;
  readonly lines: readonly string[];
}

export const SNIPPETS: readonly Snippet[] = [
  {
    prefix: 'agent',
    title: 'Agent with two disks',
    lines: [
      'agent ${1:name} {',
      '\tdisk ${2:left} at (${3:0}, ${4:0}) radius ${5:1}',
      '\tdisk ${6:right} at (${7:2}, ${8:0}) radius ${5:1}',
      '}',
    ],
  },
  {
    prefix: 'disk',
    title: 'Disk',
    fitsInAgent: true,
    lines: ['disk ${1:name} at (${2:0}, ${3:0}) radius ${4:1}'],
  },
  { prefix: 'set', title: 'Set of targets', fitsInAgent: true, lines: ['set ${1:name} covers ${2:school}'] },
  { prefix: 'target', title: 'Target', lines: ['target ${1:name} at (${2:0}, ${3:0}) weight ${4:1}'] },
  {
    prefix: 'region',
    title: 'Rectangular region',
    lines: ['region rect (${1:0}, ${2:0}) (${3:10}, ${4:10})'],
  },
  {
    prefix: 'polygon',
    title: 'Polygonal region',
    lines: ['region polygon (${1:0}, ${2:0}) (${3:10}, ${4:0}) (${5:5}, ${6:8})'],
  },
  { prefix: 'require', title: 'Required guarantee', lines: ['require guarantee ${1:1/3}'] },
  {
    prefix: 'camera',
    title: 'Camera with four directions',
    lines: [
      'agent ${1:name} at (${2:0}, ${3:0}) {',
      '\tsector north radius ${4:10} bearing 0 angle ${5:90}',
      '\tsector east radius ${4:10} bearing 90 angle ${5:90}',
      '\tsector south radius ${4:10} bearing 180 angle ${5:90}',
      '\tsector west radius ${4:10} bearing 270 angle ${5:90}',
      '}',
    ],
  },
  {
    prefix: 'sector',
    title: 'Sector',
    fitsInAgent: true,
    lines: ['sector ${1:name} at (${2:0}, ${3:0}) radius ${4:10} bearing ${5:0} angle ${6:90}'],
  },
  { prefix: 'fixed', title: 'Fixed disk', lines: ['fixed disk ${1:name} at (${2:0}, ${3:0}) radius ${4:1}'] },
  { prefix: 'wall', title: 'Wall', lines: ['wall (${1:0}, ${2:0}) (${3:10}, ${4:0})'] },
  { prefix: 'obstacle', title: 'Obstacle', lines: ['obstacle rect (${1:0}, ${2:0}) (${3:2}, ${4:2})'] },
  {
    prefix: 'zone',
    title: 'Weighted zone',
    lines: ['zone rect (${1:0}, ${2:0}) (${3:5}, ${4:5}) weight ${5:2}'],
  },
  {
    prefix: 'image',
    title: 'Plan image',
    lines: ['image "${1:plan.png}" rect (${2:0}, ${3:0}) (${4:10}, ${5:10})'],
  },
  {
    prefix: 'vary',
    title: 'Uncertainty for trials',
    lines: ['vary position ${1:0.5}', 'vary bearing ${2:5}', 'vary radius ${3:5}%'],
  },
  {
    prefix: 'fail',
    title: 'Failure rates for trials',
    lines: ['fail agents ${1:2}%', 'fail links ${2:10}%'],
  },
  { prefix: 'local', title: 'Required local guarantee', lines: ['require local guarantee ${1:1/3}'] },
];
