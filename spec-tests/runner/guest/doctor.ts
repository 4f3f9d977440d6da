import { detect } from '../../../polyfill/detect/report.js';

declare const print: (text: string) => void;

print(JSON.stringify(detect()));
