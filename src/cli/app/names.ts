import { stemOf } from '../evaluate/module.js';
import { ClassStub, Closure, Code } from '../evaluate/objects.js';
import { Foreign, isPrimitive, Opaque, optionsOf, type Value } from '../evaluate/values.js';
import { excerptOf } from '../source/source-file.js';

/** What to call a component, a guard or other code. Empty if it has no name. */
export function nameOfValue(value: Value): string {
  const names = optionsOf(value).map((option) => {
    if (isPrimitive(option)) {
      return option ? String(option) : '';
    }
    if (option instanceof Closure && option.madeBy && !option.name) {
      return excerptOf(option.madeBy);
    }
    if (option instanceof Code || option instanceof ClassStub) {
      return option.name ?? '';
    }
    if (option instanceof Foreign && !option.name.includes('(')) {
      return option.name.replace(/^(?:default\b|$)/, () => stemOf(option.origin.from));
    }
    if (option instanceof Opaque && option.label) {
      return option.label;
    }
    return 'site' in option ? excerptOf(option.site) : '';
  });
  return [...new Set(names.filter(Boolean))].join(' | ');
}
