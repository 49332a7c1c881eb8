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
  name: role('names', 'name label', 'title site station sensor target agent camera device'),
  id: role('ids', 'id', 'code key objectid fid moteid nodeid siteid geoid'),
  longitude: role(
    'longitudes',
    'longitude lon long lng',
    'longitud longitudine laengengrad langengrad lange laenge intptlon londeg longdeg lond',
  ),
  latitude: role('latitudes', 'latitude lat', 'latitud latitudine breitengrad breite intptlat latdeg latd'),
  x: role('x coordinates', 'x easting', 'east xcoord xpos xcoordinate rechtswert'),
  y: role('y coordinates', 'y northing', 'north ycoord ypos ycoordinate hochwert'),
  position: role(
    'positions',
    'wkt geometry geom',
    'position location coordinates coords point latlon latlng latlong lonlat lnglat',
  ),
  radius: role('radii', 'radius', 'range'),
  weight: role('weights', '', 'weight demand population pop'),
  agent: role('agents', ''),
  fixed: role('fixed sites', ''),
  angle: role("cameras' angles", '', 'angle cameraangle'),
  fieldOfView: role(
    "cameras' angles",
    '',
    'fov hfov fovh fovhorizontal horizontalfov fieldofview horizontalfieldofview aov haov angleofview horizontalangleofview viewangle viewingangle',
  ),
  direction: role(
    "cameras' directions",
    'direction bearing heading azimuth',
    'facing orientation pan panangle rotation rotationangle yaw theta',
  ),
  layer: role('layers', '', 'layer'),
  delivery: role('delivery rates', 'delivery pdr prr'),
  loss: role(
    'rates of loss',
    'loss losses lost fails failed failure failures dropped drop error errors plr packetloss',
    'per meanper',
  ),
  site: role('sites', 'site facility origin source', 'from store depot input infid'),
  target: role('targets', 'target destination', 'to customer client nearfid'),
  distance: role(
    'distances',
    'distance dist',
    'cost length time traveltime drivetime duration minutes totalcost totallength totaltime total km miles seconds',
  ),
  from: role('sources', '', 'source from src origin parent sender node1 tx tail start'),
  to: role('targets', '', 'target to dst dest destination child receiver node2 rx head end'),
} as const satisfies Record<string, Role>;
