/** What a column can be for, and the headers that it usually goes by, in lower case and without spaces. */
export interface Role {
  /** What it holds, to follow "the column of". */
  readonly holds: string;
  readonly headers: readonly string[];
  /** Words that give it away inside a longer header, such as `store_lat`. */
  readonly words: readonly string[];
}

function role(holds: string, words: string, otherHeaders = ''): Role {
  const split = (list: string): string[] => list.split(' ').filter((word) => word !== '');
  return { holds, words: split(words), headers: split(`${words} ${otherHeaders}`) };
}

export const ROLES = {
  name: role('names', 'name label', 'title site station sensor target agent'),
  id: role('ids', 'id', 'code key objectid fid moteid nodeid siteid geoid'),
  longitude: role('longitudes', 'longitude lon long lng', 'longitud laengengrad langengrad intptlon'),
  latitude: role('latitudes', 'latitude lat', 'latitud breitengrad intptlat'),
  x: role('x coordinates', 'x easting', 'east xcoord xpos'),
  y: role('y coordinates', 'y northing', 'north ycoord ypos'),
  radius: role('radii', 'radius', 'range'),
  weight: role('weights', '', 'weight demand population pop'),
  agent: role('agents', ''),
  site: role('sites', 'site facility origin source', 'from store depot'),
  target: role('targets', 'target destination', 'to customer client'),
  distance: role('distances', 'distance dist', 'cost length time traveltime duration minutes'),
  from: role('sources', '', 'source from src origin parent sender node1'),
  to: role('targets', '', 'target to dst dest destination child receiver node2'),
} as const satisfies Record<string, Role>;
