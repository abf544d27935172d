import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { Image } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';
import { Command } from '../lcdui/command.ts';

const CUSTOM_ICONS = -1;

/** One of the phone's own icons by its number, or the app's pictures. */
type Icon = number | { readonly unselected: Image; readonly selected: Image | null };

/** A command with an icon. Soft keys and menus show its label, as on phones with keypads. */
export class IconCommand extends Command {
  static readonly ICON_ADD_CONTACT = 0;
  static readonly ICON_BACK = 1;
  static readonly ICON_OPTIONS = 2;
  static readonly ICON_SEND_SMS = 3;
  static readonly ICON_OK = 4;

  private readonly icon: Icon;

  constructor(label: string, longLabel: string | null, type: number, priority: number, icon: Icon) {
    super(label, longLabel, type, priority);
    if (typeof icon !== 'number') requireNonNull(icon.unselected);
    else if (!suits(icon, type)) throw new IllegalArgumentException(`Icon ${icon} does not suit`);
    this.icon = icon;
  }

  getIconId(): number {
    return typeof this.icon === 'number' ? this.icon : CUSTOM_ICONS;
  }

  getUnselectedIcon(): Image | null {
    return typeof this.icon === 'number' ? null : this.icon.unselected;
  }

  getSelectedIcon(): Image | null {
    return typeof this.icon === 'number' ? null : this.icon.selected;
  }
}

function suits(icon: number, type: number): boolean {
  if (icon === IconCommand.ICON_BACK) return type === Command.BACK || type === Command.EXIT;
  return icon >= IconCommand.ICON_ADD_CONTACT && icon <= IconCommand.ICON_OK;
}
