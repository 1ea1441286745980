import sys

from railplan_gui.app import main

sys.exit(main())
