// The script of the HTML report.

import { showChoice } from './page/choice-view.js';
import { addControls, goToPlace } from './page/controls.js';

addControls(showChoice);
showChoice();
goToPlace();
