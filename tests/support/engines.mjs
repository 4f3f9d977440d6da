export { ENGINES, NODES } from '../../scripts/engine-paths.ts';
