export type { StyleOf } from '../../generate/shown/concealment.ts';
