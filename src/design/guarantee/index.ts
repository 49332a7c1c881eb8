export { designForGuarantee } from './best-design.js';
export { reachGuarantee } from './reach.js';
