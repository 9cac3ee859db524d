const NOT_FOR_TEXT = ['checkbox', 'radio', 'range', 'button', 'submit'];

type Field = HTMLInputElement | HTMLTextAreaElement;

/** Knows the field that the user is typing in, until it loses the focus. */
export class Typing {
  field: Field | undefined;
  /** An input method has a word under way. Any change to the field's text would break it off. */
  isComposing = false;
  readonly #onEnd: () => void;

  /** `onEnd` is called when the field is left, and when a composition ends. */
  constructor(onEnd: () => void) {
    this.#onEnd = onEnd;
  }

  /** The field that `value` has just been typed into, if any. */
  sourceOf(value: unknown): Field | undefined {
    // The app hands over a value and no event, so this is the only way to the event.
    const event = globalThis.window?.event as InputEvent | undefined;
    const isEdit = event?.type === 'input' || event?.type === 'change';
    const field = isEdit ? event.composedPath()[0] : focusedElement();
    if (!isField(field)) return undefined;
    const isItsText = typeof value === 'string' && (isEdit || value === field.value);
    if (!isItsText && !Object.is(value, parseFloat(field.value))) return undefined;

    this.field = field;
    // Safari 16.0 has no `isComposing` on an input event.
    // Feature-detected: isComposing
    this.isComposing = event?.isComposing ?? event?.inputType === 'insertCompositionText';
    field.addEventListener('blur', this.#end);
    field.addEventListener('compositionend', this.#end);
    return field;
  }

  readonly #end = ({ type, currentTarget }: Event): void => {
    if (currentTarget !== this.field) return;
    this.isComposing = false;
    // `blur` also fires when the whole window loses the focus, and the user then comes back to the same text.
    if (type === 'blur' && focusedElement() !== this.field) this.field = undefined;
    this.#onEnd();
  };
}

function focusedElement(): Element | null | undefined {
  let element = globalThis.document?.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

function isField(target: EventTarget | null | undefined): target is Field {
  const { localName, type = '' } = (target ?? {}) as Partial<Field>;
  return localName === 'textarea' || (localName === 'input' && !NOT_FOR_TEXT.includes(type));
}
