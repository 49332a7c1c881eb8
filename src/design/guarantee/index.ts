export { designForGuarantee } from './best-design.js';
export type { GuaranteeDesign, GuaranteeLimits } from './limits.js';
export { reachGuarantee } from './reach.js';
