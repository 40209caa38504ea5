import { compile } from 'pipelet';
import { Template, toReact } from 'pipelet/react';

interface User {
  name: string;
}
declare const user: User;
const greet = compile('Hi {{ name }}');

export const accepted = [
  <Template key="source" source="{{ a }}" data={user} locale="de" onError={(error) => error.code} />,
  <Template key="wrappers" source="" data={{ a: (body) => <b>{body}</b>, b: <b />, c: 1, d: null }} />,
  <Template key="arguments" source="" data={{ link: (body, to: string) => <a href={to}>{body}</a> }} />,
  <Template key="template" template={greet} data={{ name: <b>Ida</b> }} />,
  <p key="parts">{toReact(greet.parts(user))}</p>,
  <p key="rich">{toReact(greet.rich(user))}</p>,
];

export const refused = [
  // @ts-expect-error
  <Template key="neither" data={user} />,
  // @ts-expect-error
  <Template key="both" source="" template={greet} />,
  // @ts-expect-error
  <Template key="options" template={greet} locale="de" />,
];
