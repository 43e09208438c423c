import type { Figure } from '../../core/figure/figure.js';
import { pythonOf } from '../../core/python/script.js';

export const PYTHON_OPERATIONS = { python: ({ figure }: { figure: Figure }) => pythonOf(figure) };
