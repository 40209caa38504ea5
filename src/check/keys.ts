// Quoted keys, as in `sort:"price"`, that were probably meant as something else.
import { quote } from '../diagnostics/error';

const EXPRESSION = /[<>=]|&&|\|\||\s[-+*/%|]\s|\w\*\w|^!/;
const ORDER = /^[-+]\D|(^|[\s:,])(a|de)sc(ending)?$/i;

/** What to write instead, if the key of a list function looks like an expression or an order. */
export function keyAdvice(by: string, key: string): string {
  if (by === 'sort' && ORDER.test(key)) {
    const name = key.replace(/^[-+]|[\s:,]?(a|de)sc(ending)?$/gi, '').trim();
    const written = [name && quote(name), /^-|desc(ending)?$/i.test(key) && 'desc=true'].filter(Boolean);
    return ` A key holds no order. Write sort(${written.join(', ')}).`;
  }
  if (!EXPRESSION.test(key)) return '';
  const example = /[<>=!&|]/.test(key) ? 'item.price > 3' : 'item.price * 2';
  return ` A key is not worked out. Write an item expression, as in ${by === 'pluck' ? 'map' : by}(item => ${example}).`;
}
