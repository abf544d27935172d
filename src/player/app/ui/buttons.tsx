import type { ButtonHTMLAttributes, VNode } from 'preact';
import { Icon, type IconName } from './icon.tsx';

type Attributes = Omit<ButtonHTMLAttributes<HTMLButtonElement>, 'icon' | 'class'>;

export interface ButtonProps extends Attributes {
  readonly label: string;
  readonly icon?: IconName;
  readonly look?: string;
}

export function Button({ label, icon, look = '', ...attributes }: ButtonProps): VNode {
  return (
    <button type="button" class={`button ${look}`} {...attributes}>
      {icon && <Icon name={icon} />}
      {label}
    </button>
  );
}

export function IconButton({
  label,
  icon,
  look = '',
  ...attributes
}: ButtonProps & { icon: IconName }): VNode {
  return (
    <button
      type="button"
      class={`icon-button ${look}`}
      aria-label={label}
      title={label}
      {...attributes}
    >
      <Icon name={icon} />
    </button>
  );
}
