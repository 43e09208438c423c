"""graphink beside its peers. `npm run bench -- --help` lists the options."""

import sys
from pathlib import Path

# The browser tests' harness, `lab`, drives JupyterLab here too.
sys.path.append(str(Path(__file__).parent.parent / "tests" / "browser"))
