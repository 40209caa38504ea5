// One run of the workloads for `strictHtml` and messages, printed as JSON.
import { htmlWorkloads } from './html.mjs';
import { messagesWorkload } from './messages.mjs';
import { timeWorkloads } from './speed.mjs';

console.log(JSON.stringify(await timeWorkloads({ ...htmlWorkloads, messages: await messagesWorkload() })));
