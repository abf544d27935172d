import type { VNode } from 'preact';
import { useEffect, useMemo } from 'preact/hooks';

/** A stored PNG. It only adorns what the text beside it says. */
export function Picture({ png }: { png: Uint8Array<ArrayBuffer> }): VNode {
  const url = useMemo(() => URL.createObjectURL(new Blob([png], { type: 'image/png' })), [png]);
  useEffect(() => () => URL.revokeObjectURL(url), [url]);
  return <img src={url} alt="" draggable={false} />;
}
