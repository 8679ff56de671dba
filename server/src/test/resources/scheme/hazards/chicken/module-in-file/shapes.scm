(module shapes (small large)
  (import (except scheme let) (only (chicken base) include add1))
  (include "body.scm"))
