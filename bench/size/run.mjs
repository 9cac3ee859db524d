// Prints what each router adds to an app's production bundle. It measures dist/, so build first.
import { printTable } from '../support.mjs';
import { BUNDLES, gzippedSize, LAYERS, PEERS } from './bundles.mjs';

const rows = [['Imports', 'Bytes', 'Budget']];
for (const { title, imports, budget } of [...LAYERS, ...BUNDLES, ...PEERS]) {
  rows.push([title, (await gzippedSize(imports)).toLocaleString('en'), budget?.toLocaleString('en') ?? '']);
}
printTable(rows);
