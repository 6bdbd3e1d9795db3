// The library under Node: the core, and what needs the gazetteer or the regional speeds on disk.

export * from './index.ts';
export { placeOf } from './places/locate.ts';
export { buildingOutlook } from './places/outlook.ts';
export { regionalSpeed } from './places/regional.ts';
