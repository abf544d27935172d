import pyramid from '../../../examples/pyramid/app.ts';
import { createPlayer } from '../index.ts';

const player = createPlayer(document.querySelector('main')!, pyramid, { autofocus: true });
const picker = document.querySelector('input')!;

async function play(files: readonly File[]): Promise<void> {
  const jad = files.find((file) => /\.jad$/i.test(file.name));
  const jar = files.find((file) => file !== jad);
  const named = jar ?? jad;
  if (named === undefined) return;
  const read = async (file?: File): Promise<Uint8Array | undefined> =>
    file && new Uint8Array(await file.arrayBuffer());

  player.focus();
  await player.load({ jar: await read(jar), jad: await read(jad), fileName: named.name });
}

picker.addEventListener('change', () => {
  void play([...(picker.files ?? [])]);
  picker.value = '';
});
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  event.preventDefault();
  void play([...(event.dataTransfer?.files ?? [])]);
});
