import { map } from 'iterator-exact';
import 'iterator-exact/install';

// @ts-expect-error the pure entries declare no global type
map([1].values(), String).toArray();
