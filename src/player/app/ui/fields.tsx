/** The rows that settings are made of. */
import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef } from 'preact/hooks';
import { Button, IconButton, type ButtonProps } from './buttons.tsx';
import './fields.css';

interface SectionProps {
  readonly title: string;
  readonly children: ComponentChildren;
  /** Notes and buttons, which go under the card. */
  readonly footer?: ComponentChildren;
}

export function Section({ title, children, footer }: SectionProps): VNode {
  return (
    <section class="section">
      <h3>{title}</h3>
      <div class="card">{children}</div>
      {footer}
    </section>
  );
}

interface FieldProps<T> {
  readonly label: string;
  readonly value: T;
  readonly onChange: (value: T) => void;
}

interface ChoiceProps<T> extends FieldProps<T> {
  readonly options: readonly (readonly [value: T, label: string])[];
}

/** A few options, all in sight. */
export function Choice<T>({ label, value, options, onChange }: ChoiceProps<T>): VNode {
  const id = useId();
  return (
    <div class="field" role="radiogroup" aria-labelledby={id}>
      <span id={id}>{label}</span>
      <div class="segments">
        {options.map(([option, text]) => (
          <label>
            <input
              type="radio"
              name={id}
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {text}
          </label>
        ))}
      </div>
    </div>
  );
}

export function Select({ label, value, options, onChange }: ChoiceProps<string>): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {options.map(([option, text]) => (
          <option value={option}>{text}</option>
        ))}
      </select>
    </div>
  );
}

interface TextProps extends FieldProps<string> {
  readonly placeholder: string;
  readonly suggestions?: readonly string[];
  /** Gets what `onChange` throws, and the old value comes back. */
  readonly onRefusal: (error: unknown) => void;
}

export function TextField(props: TextProps): VNode {
  const { label, value, placeholder, suggestions = [], onChange, onRefusal } = props;
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  // Not as a prop, or any other change on the page would wipe out what is being typed.
  useLayoutEffect(() => void (input.current!.value = value), [value]);

  const commit = (): void => {
    try {
      onChange(input.current!.value.trim());
    } catch (error) {
      input.current!.value = value;
      onRefusal(error);
    }
  };
  return (
    <label class="field">
      <span>{label}</span>
      <input
        ref={input}
        type="text"
        list={id}
        autocapitalize="off"
        spellcheck={false}
        placeholder={placeholder}
        onChange={commit}
      />
      <datalist id={id}>
        {suggestions.map((suggestion) => (
          <option value={suggestion} />
        ))}
      </datalist>
    </label>
  );
}

export function Switch({ label, value, onChange }: FieldProps<boolean>): VNode {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="checkbox"
        role="switch"
        checked={value}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
    </label>
  );
}

interface PickerProps extends Pick<ButtonProps, 'label' | 'icon' | 'look'> {
  readonly picks: 'file' | 'files' | 'folder';
  readonly onPick: (files: File[]) => void;
}

/** It names no file types: phones grey out any that they do not know, such as `.jad`. */
export function Picker({ picks, onPick, ...button }: PickerProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  const open = (): void => {
    input.current!.webkitdirectory = picks === 'folder';
    input.current!.click();
  };
  const take = (): void => {
    const files = [...input.current!.files!];
    // Otherwise the same file could not be picked twice running.
    input.current!.value = '';
    if (files.length > 0) onPick(files);
  };
  return (
    <>
      {picks === 'folder' ? (
        <IconButton {...button} icon="folder" onClick={open} />
      ) : (
        <Button {...button} onClick={open} />
      )}
      <input ref={input} type="file" hidden multiple={picks === 'files'} onChange={take} />
    </>
  );
}
