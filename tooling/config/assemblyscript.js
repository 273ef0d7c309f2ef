import asc from 'assemblyscript/asc';
import { inlineBinary } from './inline-binary.js';

const FLAGS = '-O3 --converge --enable simd --runtime stub --noAssert --use abort='.split(' ');

/** Compiles an AssemblyScript entry into `binary.generated.ts` in `folder`. */
export async function compile(entry, folder) {
  let binary;
  const { error, stderr } = await asc.main([entry, '--outFile', 'kernel.wasm', ...FLAGS], {
    writeFile: (_, content) => void (binary = content),
  });
  if (error) throw new Error(`${entry} does not compile:\n${stderr}`);
  inlineBinary(binary, entry, folder);
}
