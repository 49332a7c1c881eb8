import { serve } from '../work/threads.js';
import { parentThread } from './node.js';
import { SERVICES } from './services.js';

serve(parentThread, SERVICES);
