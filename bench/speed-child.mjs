// One run of the speed workloads, printed as JSON. Usage: speed-child.mjs [folder of ICU catalogs]
import { timeWorkloads } from './speed.mjs';
import { workloads } from './workloads.mjs';

const [catalogs] = process.argv.slice(2);
if (catalogs) workloads['ICU plurals'] = await (await import('./icu.mjs')).icuWorkload(catalogs);
console.log(JSON.stringify(await timeWorkloads(workloads)));
