/** `npm run coverage`: writes docs/supported.md. */
import { writeFileSync } from 'node:fs';
import { PAGE, supportedPage } from './page';

const page = supportedPage();
writeFileSync(PAGE, page);
console.log(page.match(/^\|.*(%|rest) \|$/gm)?.join('\n'));
