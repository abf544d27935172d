import type { ApiPackage } from '../../vm/binding/binding.ts';

export default { bindings: [] } satisfies ApiPackage;
