import type { Mapping } from '../../core/import/remember-schema.ts';
import { request } from '../bridge.ts';

export interface MappingStore {
  list(): Promise<Mapping[]>;
  forget(mapping: Mapping): Promise<void>;
}

export const userMappings: MappingStore = {
  list: () => request('mappings'),
  forget: (mapping) => request('forgetMapping', mapping),
};
